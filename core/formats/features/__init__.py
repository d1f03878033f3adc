"""The vector formats of geographic information systems: points, lines and polygons with attributes."""
