"""SEG-Y: 3D cubes and 2D lines, in time or depth."""
