"""Following the reflectors: dips, levels solved from them (relative geologic time), and tracked horizons.

Start at `build.py`.
"""
