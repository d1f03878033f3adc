"""Predicting a log from the surrounding seismic: a linear inversion, sharpened by what the logs look like."""
