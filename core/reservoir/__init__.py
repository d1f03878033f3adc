"""Volumes of a reservoir."""
