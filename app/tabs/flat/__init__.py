"""The parts of the Map and Section tabs."""
