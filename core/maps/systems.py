"""The compiled kernels under kriging and its likelihood."""

import math
from functools import cache

import numpy as np
from numba import njit
from scipy.interpolate import CubicSpline

from ..model import Floats, Indices
from .covariance import Shape

_PIECES = 4096
# Small systems are solved this many at a time, side by side, so that each step is one vector instruction.
_LANES = 32


@cache
def correlation_table(shape: Shape) -> tuple[Floats, float]:
    """Cubic pieces in the root of distance, and the pieces in one unit of it. Good to about 10⁻¹¹.

    Against the root every model is smooth at zero, and one kernel serves them all, Bessel functions included.
    """
    last_root = 1.0 if shape.model == "spherical" else 3.2
    knots = np.arange(_PIECES + 1.0)
    pieces = CubicSpline(knots, shape.correlation((knots * last_root / _PIECES) ** 2)).c.T
    return np.ascontiguousarray(np.vstack([pieces, np.zeros(4)])), _PIECES / last_root


@njit(nogil=True, cache=True)
def _look_up(squares: Floats, table: Floats, density: float) -> None:
    """Turn squared distances into correlations, in place."""
    for index in range(len(squares)):
        squares[index] = min(math.sqrt(math.sqrt(abs(squares[index]))) * density, _PIECES)
    for index in range(len(squares)):
        piece = np.uint32(squares[index])
        part = squares[index] - piece
        squares[index] = ((table[piece, 0] * part + table[piece, 1]) * part + table[piece, 2]) * part + table[piece, 3]


@njit(nogil=True, cache=True)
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


@njit(nogil=True, cache=True, error_model="numpy", fastmath={"contract"})
def neighbourhood_products(
    targets: Floats,
    metrics: Floats,
    neighbours: Indices,
    shares: Floats,
    places: Floats,
    columns: Floats,
    nugget: float,
    table: Floats,
    density: float,
) -> Floats:
    """For each target, `Bᵀ C⁻¹ B`: C correlates its neighbours, and B is c₀ followed by their rows of `columns`.

    A neighbour's share fades it out as noise: none at 1, without limit towards 0.
    """
    size, extra = neighbours.shape[1], 1 + columns.shape[1]
    products = np.zeros((len(targets), extra, extra))
    factor = np.zeros((size + extra, size, _LANES))
    east, north, kept = np.zeros((size, _LANES)), np.zeros((size, _LANES)), np.zeros((size, _LANES))
    metric, total, scale = np.zeros((3, _LANES)), np.zeros(_LANES), np.zeros(_LANES)
    for start in range(0, len(targets), _LANES):
        lanes = min(_LANES, len(targets) - start)
        for lane in range(lanes):
            target = start + lane
            for term in range(3):
                metric[term, lane] = metrics[target, term]
            for row in range(size):
                well = neighbours[target, row]
                east[row, lane] = places[well, 0] - targets[target, 0]
                north[row, lane] = places[well, 1] - targets[target, 1]
                kept[row, lane] = shares[target, row]
                for column in range(1, extra):
                    factor[size + column, row, lane] = columns[well, column - 1]
        for row in range(1, size + 1):
            for column in range(row):
                for lane in range(_LANES):
                    x, y = east[column, lane], north[column, lane]
                    if row < size:
                        x, y = x - east[row, lane], y - north[row, lane]
                    factor[row, column, lane] = (metric[0, lane] * x + metric[1, lane] * y) * x + metric[
                        2, lane
                    ] * y * y
            _look_up(factor[row].reshape(-1)[: row * _LANES], table, density)
        for row in range(size):
            for lane in range(_LANES):
                share = max(kept[row, lane], 1e-30)
                fading = (1 + nugget - factor[size, row, lane] + 1e-12) * (1 / share - 1)
                factor[row, row, lane] = 1 + nugget + fading
        # Cholesky's method; the rows under the square come out solved forward.
        for column in range(size):
            for row in range(column, size + extra):
                for lane in range(_LANES):
                    total[lane] = factor[row, column, lane]
                for earlier in range(column):
                    for lane in range(_LANES):
                        total[lane] -= factor[row, earlier, lane] * factor[column, earlier, lane]
                if row == column:
                    for lane in range(_LANES):
                        scale[lane] = 1 / math.sqrt(total[lane]) if total[lane] > 1e-11 else 0.0
                for lane in range(_LANES):
                    factor[row, column, lane] = total[lane] * scale[lane]
        for one in range(extra):
            for other in range(one + 1):
                total[:] = 0.0
                for column in range(size):
                    for lane in range(_LANES):
                        total[lane] += factor[size + one, column, lane] * factor[size + other, column, lane]
                for lane in range(lanes):
                    products[start + lane, one, other] = products[start + lane, other, one] = total[lane]
    return products
