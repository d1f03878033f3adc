"""The parts of the Wells tab: its controls, and the making of a panel from what the session shows."""
