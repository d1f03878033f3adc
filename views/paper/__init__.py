"""Scenes as PDF, SVG and PNG files."""
