"""Realizations, and what is made from them."""
