"""Double kriging in plain NumPy, one cell at a time and straight from the definitions."""

import numpy as np
from scipy.optimize import brentq, nnls

MATERN_RATE = brentq(lambda rate: np.log1p(rate) - rate + 3, 1, 10)


def ordinary(matrix, target):
    """Weights that sum to 1, and the Lagrange multiplier."""
    count = len(target)
    system = np.block([[matrix, np.ones((count, 1))], [np.ones((1, count)), np.zeros((1, 1))]])
    solution = np.linalg.solve(system, np.r_[target, 1.0])
    return solution[:-1], solution[-1]


def by_exclusion(matrix, target):
    kept = np.arange(len(target))
    while (found := ordinary(matrix[np.ix_(kept, kept)], target[kept])[0]).min() < 0:
        kept = kept[found >= 0]
    weights = np.zeros(len(target))
    weights[kept] = found
    return weights


def non_negative(matrix, target, own):
    """The point of a convex hull nearest the origin, through Lawson and Hanson's least squares."""
    gram = matrix - target[:, None] - target[None, :] + own + 1
    sizes, axes = np.linalg.eigh(gram)
    root = np.sqrt(sizes.clip(1e-300))[:, None] * axes.T
    weights = nnls(root, np.linalg.lstsq(root.T, np.ones(len(target)))[0], maxiter=10_000)[0]
    return weights / weights.sum()


def correlations(x, y, spatial):
    """The exponential model, or Matérn's of smoothness 1.5, over an ellipse."""
    east, north, turn = x[:, None] - x, y[:, None] - y, np.radians(spatial.ellipse.azimuth)
    along, across = east * np.sin(turn) + north * np.cos(turn), east * np.cos(turn) - north * np.sin(turn)
    lag = np.hypot(along, across / spatial.ellipse.ratio) / spatial.range
    if spatial.shape.model == "exponential":
        return np.exp(-3 * lag)
    assert (spatial.shape.model, spatial.shape.smoothness) == ("matern", 1.5)
    return (1 + MATERN_RATE * lag) * np.exp(-MATERN_RATE * lag)


def covariances(windows, x, y, power, weighting):
    """Between all pairs of traces, each given by its window and place."""
    seismic = windows @ windows.T / windows.shape[1]
    scale = np.sqrt(np.diag(seismic)) if weighting.correlations else np.full(len(x), np.sqrt(power))
    distance = np.hypot(x[:, None] - x, y[:, None] - y)
    spatial, blend = weighting.spatial, max(weighting.spatial.sill, 1e-6)
    total = (1 - blend) * seismic / np.outer(scale, scale) + blend * correlations(x, y, spatial)
    return total + spatial.nugget * np.exp(-distance / weighting.nugget_range)


def solve_cell(wells, traces, trace, level, weighting):
    """The weight of every well, and σ² over ψ²."""
    window = slice(max(level - weighting.half_window, 0), level + weighting.half_window + 1)
    present = np.flatnonzero(wells.trace_of[level] >= 0)
    rows = wells.trace_of[level, present]
    whole = covariances(
        np.vstack([traces.values[trace, window], wells.traces.values[rows, window]]).astype(float),
        np.r_[traces.x[trace], wells.traces.x[rows]],
        np.r_[traces.y[trace], wells.traces.y[rows]],
        wells.level_variance[window].mean(),
        weighting,
    )
    matrix, target, own = whole[1:, 1:] + 1e-9 * np.eye(len(rows)), whole[0, 1:], whole[0, 0]
    if weighting.signs == "non_negative":
        found = non_negative(matrix, target, own)
    else:
        found = by_exclusion(matrix, target) if weighting.signs == "exclusion" else ordinary(matrix, target)[0]
    weights = np.zeros(wells.trace_of.shape[1])
    weights[present] = found
    return weights, own - 2 * found @ target + found @ matrix @ found
