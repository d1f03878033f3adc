"""Wells against seismic: their logs, their paths, and time and depth along them."""
