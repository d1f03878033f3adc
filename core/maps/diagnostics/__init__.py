"""How good a map is, and why."""
