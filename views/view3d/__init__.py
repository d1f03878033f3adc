"""The 3D view. pyvista is loaded with `renderer` and `isosurface`, when something is first drawn."""
