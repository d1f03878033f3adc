"""Maps from scattered values. Start at `build.py`."""
