"""Double kriging on levels, and the weight of the unknown component. Start at `double_kriging.krige`.

Each cell has a kriging matrix of its own, and mostly a constraint on the weights' signs, so geostat's `KrigingSystem`,
which factorises one matrix for many targets, does not serve. `kernel` walks down the traces, `neighbourhood` keeps
their covariances, `active_set` solves, and `lanes` is the SIMD arithmetic under them.
"""
