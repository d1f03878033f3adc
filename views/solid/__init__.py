"""The 3D view. Only `canvas` and the modules that it imports load VTK."""
