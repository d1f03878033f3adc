"""Property cubes, and what is made from them."""
