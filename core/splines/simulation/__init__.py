"""Conditional realizations, and their statistics."""
