"""The 3D view. VTK is loaded with `stage` and `isosurface`, when something is first drawn."""
