"""Formats of wells other than LAS and tables."""
