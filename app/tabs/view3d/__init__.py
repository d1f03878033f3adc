"""The parts of the 3D tab: its controls, and the making of a scene from what the session shows."""
