"""Choosing a cube's model, and learning its error, on blind wells."""
