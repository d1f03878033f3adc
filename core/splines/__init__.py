"""Variational spline gridding and realizations. Start at `build.py`."""
