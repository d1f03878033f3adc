"""Users' files. `format.py` defines a format, `registry.py` lists them, and `reading.py` and `writing.py` ask it."""
