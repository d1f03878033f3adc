"""Anisotropy, variograms and the gridders that use them."""
