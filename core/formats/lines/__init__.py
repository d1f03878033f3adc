"""Formats of faults, boundaries and outlines."""
