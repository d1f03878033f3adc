"""Covariance, its fitting, and kriging: what cubes, maps and splines share."""
