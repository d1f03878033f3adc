"""Maps from values at wells."""
