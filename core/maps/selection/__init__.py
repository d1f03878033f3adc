"""Choosing and averaging gridders by cross-validation."""
