"""Attributes, horizons, levels, slices and sections of a cube."""
