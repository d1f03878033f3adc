"""The kernel that grows a horizon outward from its seeds, the surest traces first."""

import heapq
import math
from typing import Any, NamedTuple

import numpy as np
from numba import njit

from ...kernels import kernel
from ...model import Floats, Indices, Singles


class Growth(NamedTuple):
    """How picks are compared. Lengths are in points of the slab."""

    above: int
    """The window begins so far above a pick."""
    taper: Floats
    reach: int
    """The largest step from a trace to the next."""
    smooth_step: float
    jump_cost: float
    """In correlation: what a step costs once it is well past `smooth_step`, as across a fault."""
    renewal: float
    """The share of the reference waveform that each new trace replaces."""
    recall: float
    """A pick is expected this share of the way from its neighbour's point in the slab to its seed's."""


@kernel(error_model="numpy")
def grow(slab: Any, seeds: Indices, seed_picks: Floats, growth: Growth) -> tuple[Floats, Floats]:
    """Best-first region growing on a slab by inline, crossline and point. Gives the picks and their correlations.

    Each pick hands its neighbours a reference waveform, which is a running mean along the path from the seed. A
    neighbour is picked where it best matches that, and picks are accepted in order of the match. So growth goes round
    a fault or a noisy patch while it can, and crosses it last, where the two sides are most alike.
    """
    rows, columns = slab.shape[:2]
    picks, matches = np.full((rows, columns), np.nan), np.zeros((rows, columns))
    homes = np.zeros(rows * columns)
    offered = np.full((rows, columns), -math.inf)
    references = np.zeros((rows * columns, len(growth.taper)), np.float32)
    window, scores = np.zeros(len(growth.taper), np.float32), np.zeros(2 * growth.reach + 1)
    queue = [(-2.0, seeds[seed], seeds[seed], seed_picks[seed], 1.0) for seed in range(len(seeds))]
    heapq.heapify(queue)
    while queue:
        _, here, parent, pick, match = heapq.heappop(queue)
        row, column = divmod(here, columns)
        if not math.isnan(picks[row, column]):
            continue
        picks[row, column], matches[row, column] = pick, match
        _read_window(slab[row, column], pick - growth.above, window)
        references[here] = references[parent] + growth.renewal * (window - references[parent])
        if here == parent:
            references[here], homes[here] = window, pick
        homes[here] = homes[parent]
        expected = pick + growth.recall * (homes[here] - pick)
        for i, j in ((row - 1, column), (row + 1, column), (row, column - 1), (row, column + 1)):
            if 0 <= i < rows and 0 <= j < columns and math.isnan(picks[i, j]):
                found, correlation, score = _best_match(slab[i, j], references[here], expected, growth, scores)
                if score > offered[i, j]:
                    offered[i, j] = score
                    heapq.heappush(queue, (-score, i * columns + j, here, found, correlation))
    return picks, matches


@njit(nogil=True, error_model="numpy")
def _read_window(trace: Any, start: float, into: Singles) -> None:
    first = math.floor(start)
    for point in range(len(into)):
        into[point] = 0
        if 0 <= first + point < len(trace) - 1:
            upper, lower = float(trace[first + point]), float(trace[first + point + 1])
            into[point] = upper + (start - first) * (lower - upper)


@njit(nogil=True, error_model="numpy", fastmath=True)
def _best_match(
    trace: Any, reference: Singles, expected: float, growth: Growth, correlations: Floats
) -> tuple[float, float, float]:
    """The pick, its correlation, and that less the cost of the step. A dead trace is picked where expected."""
    lowest, own = round(expected) - growth.reach, 0.0
    for point in range(len(reference)):
        own += growth.taper[point] * reference[point] ** 2
    for lag in range(len(correlations)):
        start, product, power = lowest + lag - growth.above, 0.0, 0.0
        for point in range(max(-start, 0), min(len(reference), len(trace) - start)):
            value = float(trace[start + point])
            product += growth.taper[point] * value * reference[point]
            power += growth.taper[point] * value * value
        correlations[lag] = product / math.sqrt(own * power + 1e-9)
    best = expected, 0.0, 0.0
    for lag in range(1, len(correlations) - 1):
        above, at, below = correlations[lag - 1], correlations[lag], correlations[lag + 1]
        if above < at >= below:
            offset = 0.5 * (below - above) / (2 * at - above - below)
            peak, step = at + 0.25 * (below - above) * offset, (lowest + lag + offset - expected) / growth.smooth_step
            score = peak - growth.jump_cost * step**2 / (1 + step**2)
            if score > best[2]:
                best = lowest + lag + offset, min(peak, 1.0), score
    return best
