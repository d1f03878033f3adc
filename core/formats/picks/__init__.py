"""Formats of points and horizons with a layout of their own, each read into tables."""
