"""The parts of wells that files hold, and how they are put together."""
