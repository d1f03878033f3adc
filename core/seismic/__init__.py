"""Seismic alone: attributes, wavelets, horizons, levels, slices and sections, and filling a cube tile by tile."""
