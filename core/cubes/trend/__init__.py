"""The trend: a log predicted from the seismic by a Wiener filter, then sharpened toward the values that logs take."""
