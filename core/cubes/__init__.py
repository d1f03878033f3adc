"""Property cubes by double kriging, and what is derived from them."""
