"""From logs as they were recorded to slowness, density and impedance. Start at `acoustic.py`."""
