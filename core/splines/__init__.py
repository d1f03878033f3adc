"""Variational spline gridding, realizations and volumes."""
