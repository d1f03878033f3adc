"""The loops of the trend that NumPy would make slow.

They stand apart from their callers because a kernel is compiled again when anything that its module imports changes.
"""

import numpy as np

from ...kernels import kernel
from ...model import Indices, Singles

_kernel = kernel(error_model="numpy", _nrt=False)


@_kernel
def mix_rows(rows: Singles, picks: Indices, weights: Singles, into: Singles) -> None:
    """Add to each row of `into` the rows that it picks, by their weights."""
    for target in range(len(picks)):
        for pick in range(picks.shape[1]):
            source, weight = picks[target, pick], weights[pick]
            for column in range(into.shape[1]):
                into[target, column] += weight * rows[source, column]


@_kernel
def add_curve(values: Singles, origins: Singles, scale: float, curve: Singles, gains: Singles, into: Singles) -> None:
    """Add `gains * curve((values - origins) * scale)`. It is linear between whole numbers, flat past its ends."""
    last, factor = np.float32(len(curve) - 1), np.float32(scale)
    for trace in range(len(values)):
        for point in range(values.shape[1]):
            place = min(max((values[trace, point] - origins[point]) * factor, np.float32(0)), last)
            knot = np.uint32(min(place, last - np.float32(1)))
            low = curve[knot]
            into[trace, point] += gains[point] * (low + (place - np.float32(knot)) * (curve[knot + 1] - low))


@_kernel
def read_between(points: Singles, levels: Singles, points_per_level: float, values: Singles, slopes: Singles) -> None:
    """Each trace at its own fractional levels, and how steep it is there."""
    last, factor = np.float32(points.shape[1] - 1), np.float32(points_per_level)
    for trace in range(len(levels)):
        for cell in range(levels.shape[1]):
            place = min(max(levels[trace, cell] * factor, np.float32(0)), last)
            point = np.uint32(min(place, last - np.float32(1)))
            low = points[trace, point]
            slopes[trace, cell] = slope = points[trace, point + 1] - low
            values[trace, cell] = low + (place - np.float32(point)) * slope
