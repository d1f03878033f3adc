"""How good a cube is, and why."""
