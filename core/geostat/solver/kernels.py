"""The compiled kernels under kriging and its likelihood. They read a `Shape` from its `correlation_table`."""

import math
from functools import cache

import numpy as np
from scipy.interpolate import CubicSpline

from ...kernels import kernel
from ...model import Floats, Indices
from ..covariance import Shape

# Cubic pieces in a correlation table, of 32 bytes each. A judgement between accuracy and the processor's cache.
_PIECES = 4096
# Small systems are solved this many at a time, side by side, so that each step is SIMD. A judgement.
_LANES = 64
# Targets whose sums are kept in the processor's cache while the wells go by. A judgement.
_TARGETS_AT_ONCE = 512


@cache
def correlation_table(shape: Shape) -> tuple[Floats, float]:
    """Cubic pieces in the root of distance, and the pieces in one unit of it. Good to about 10⁻¹¹.

    Against the root every model is smooth at zero, and one kernel serves them all, Bessel functions included.
    """
    last_root = 1.0 if shape.model == "spherical" else 3.2
    knots = np.arange(_PIECES + 1.0)
    pieces = CubicSpline(knots, shape.correlation((knots * last_root / _PIECES) ** 2)).c.T
    return np.ascontiguousarray(np.vstack([pieces, np.zeros(4)])), _PIECES / last_root


@kernel()
def _look_up(squares: Floats, table: Floats, density: float) -> None:
    """Turn squared distances into correlations, in place."""
    for index in range(len(squares)):
        squares[index] = min(math.sqrt(math.sqrt(abs(squares[index]))) * density, _PIECES)
    for index in range(len(squares)):
        piece = np.uint32(squares[index])
        part = squares[index] - piece
        squares[index] = ((table[piece, 0] * part + table[piece, 1]) * part + table[piece, 2]) * part + table[piece, 3]


@kernel()
def correlations(targets: Floats, places: Floats, table: Floats, density: float) -> Floats:
    """Between each target and each place, both in ranges."""
    found = np.empty((len(targets), len(places)))
    east, north = places[:, 0].copy(), places[:, 1].copy()
    for target in range(len(targets)):
        row, x, y = found[target], targets[target, 0], targets[target, 1]
        for place in range(len(east)):
            row[place] = (east[place] - x) ** 2 + (north[place] - y) ** 2
        _look_up(row, table, density)
    return found


@kernel()
def correlated_sums(targets: Floats, places: Floats, weights: Floats, table: Floats, density: float) -> Floats:
    """`(correlations(targets, places) @ weights).T`, without ever holding that matrix."""
    sums = np.zeros((weights.shape[1], len(targets)))
    for start in range(0, len(targets), _TARGETS_AT_ONCE):
        east, north = (
            targets[start : start + _TARGETS_AT_ONCE, 0].copy(),
            targets[start : start + _TARGETS_AT_ONCE, 1].copy(),
        )
        row = np.empty(len(east))
        for place in range(len(places)):
            x, y = places[place, 0], places[place, 1]
            for target in range(len(row)):
                row[target] = (east[target] - x) ** 2 + (north[target] - y) ** 2
            _look_up(row, table, density)
            for column in range(len(sums)):
                weight, total = weights[place, column], sums[column, start : start + _TARGETS_AT_ONCE]
                for target in range(len(row)):
                    total[target] += weight * row[target]
    return sums


@kernel(error_model="numpy")
def neighbourhood_products(
    targets: Floats,
    metrics: Floats,
    neighbours: Indices,
    tapers: Floats,
    places: Floats,
    columns: Floats,
    relative_nugget: float,
    table: Floats,
    density: float,
) -> Floats:
    """For each target, `Bᵀ C⁻¹ B`: C correlates its neighbours, and B is c₀ followed by their rows of `columns`.

    These are the products that a `KrigingSystem` needs, for thousands of small systems at once. A neighbour's taper t
    acts as noise, added to its diagonal entry: (1 + relative nugget − c₀) (1 / t − 1).
    """
    size, extra = neighbours.shape[1], 1 + columns.shape[1]
    # A constant here would be unrolled instead of vectorised.
    lanes = min(_LANES, len(targets))
    products = np.zeros((len(targets), extra, extra))
    factor = np.zeros((size + extra, size, lanes))
    east, north, taper = np.zeros((size + 1, lanes)), np.zeros((size + 1, lanes)), np.zeros((size, lanes))
    for start in range(0, len(targets), max(lanes, 1)):
        start = min(start, len(targets) - lanes)
        for lane in range(lanes):
            target = start + lane
            # The Cholesky factor of the metric, which turns offsets into ranges.
            scale_x = math.sqrt(metrics[target, 0])
            shear = metrics[target, 1] / (2 * scale_x)
            scale_y = math.sqrt(metrics[target, 2] - shear * shear)
            for row in range(size):
                well = neighbours[target, row]
                x, y = places[well, 0] - targets[target, 0], places[well, 1] - targets[target, 1]
                east[row, lane], north[row, lane] = scale_x * x + shear * y, scale_y * y
                taper[row, lane] = max(tapers[target, row], 1e-30)
                for column in range(1, extra):
                    factor[size + column, row, lane] = columns[well, column - 1]
        for row in range(1, size + 1):
            for column in range(row):
                for lane in range(lanes):
                    x, y = east[row, lane] - east[column, lane], north[row, lane] - north[column, lane]
                    factor[row, column, lane] = x * x + y * y
            _look_up(factor[row].reshape(-1)[: row * lanes], table, density)
        for row in range(size):
            for lane in range(lanes):
                taper_noise = (1 + relative_nugget - factor[size, row, lane] + 1e-12) * (1 / taper[row, lane] - 1)
                factor[row, row, lane] = 1 + relative_nugget + taper_noise
        _factorise(factor)
        for one in range(extra):
            for other in range(one + 1):
                total = np.zeros(lanes)
                for column in range(size):
                    for lane in range(lanes):
                        total[lane] += factor[size + one, column, lane] * factor[size + other, column, lane]
                for lane in range(lanes):
                    products[start + lane, one, other] = products[start + lane, other, one] = total[lane]
    return products


@kernel(error_model="numpy")
def _factorise(factor: Floats) -> None:
    """Cholesky's method in each lane, in place. The rows under the square come out solved forward."""
    rows, size, lanes = factor.shape
    total, scale = np.zeros(lanes), np.zeros(lanes)
    for column in range(size):
        for row in range(column, rows):
            for lane in range(lanes):
                total[lane] = factor[row, column, lane]
            for earlier in range(column):
                for lane in range(lanes):
                    total[lane] -= factor[row, earlier, lane] * factor[column, earlier, lane]
            if row == column:
                for lane in range(lanes):
                    # A neighbour that the others already determine is passed over.
                    scale[lane] = (total[lane] > 1e-11) / math.sqrt(max(total[lane], 1e-11))
            for lane in range(lanes):
                factor[row, column, lane] = total[lane] * scale[lane]
