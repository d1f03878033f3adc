"""Wells against seismic: their logs and paths, time and depth along them, ties, and cubes read along them."""
