"""The parts of the page of well ties."""
