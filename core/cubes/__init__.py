"""Property cubes by double kriging. Start at `build`.

`study` brings wells and seismic onto common levels, `selection` chooses a `model` on blind wells, and that model joins
a `trend` to the weights from `solver`. `diagnostics` says how good the cube is, and `products` are made from it.
"""
