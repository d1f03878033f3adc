"""Widgets that draw. Private."""
