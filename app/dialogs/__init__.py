"""Dialogs, most of them laid out from the settings that they edit."""
