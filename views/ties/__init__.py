"""One well against the seismic: tracks side by side on one vertical axis."""
