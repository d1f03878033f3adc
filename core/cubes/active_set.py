"""Weights that sum to 1 and minimise `wᵀ A w − 2 wᵀ b`, with or without the sign constraint.

The first active well takes whatever weight the others leave, which removes the constraint on the sum. The others are
eliminated one at a time (LDLᵀ), across all wells at once, so what remains of `b` is the gain from adding each well.
"""

from typing import NamedTuple

import numpy as np
from numba import njit

from ..model import Floats, Indices
from .lanes import LANES, add_multiple, lane_of, larger, largest, load, padded_rows, spread, store

# For the inside of kernels: no reference counting and no checks for division by zero.
inner = njit(nogil=True, error_model="numpy", forceinline=True, _nrt=False, no_cpython_wrapper=True)

BARRED = -1e30
"""In `b`, keeps a well out of the solution."""
RIDGE = 1e-9
"""On the diagonal of `A`, whose entries are near 1. It shares a weight evenly between exact twins."""
_LEAST_GAIN = 1e-3 * RIDGE


class Systems(NamedTuple):
    """One matrix and several traces' problems with it. Wells are numbered by slot."""

    matrix: Floats
    target: Floats
    """One row: `b` for the trace in hand."""
    penalty: Floats
    """For each trace, an addition to the diagonal."""
    active: Indices
    """For each trace, the slots that have a weight."""
    weights: Floats
    columns: Floats
    gains: Floats
    """Row k is what remains of `b` once the first k + 1 active wells are in."""
    steps: Floats
    inverse_pivots: Floats
    trial: Floats


def room_for_systems(traces: int, wells: int) -> Systems:
    return Systems(
        padded_rows(wells, wells),
        padded_rows(1, wells),
        padded_rows(traces, wells),
        np.empty((traces, wells), np.int64),
        padded_rows(traces, wells),
        padded_rows(wells, wells),
        padded_rows(wells, wells),
        *np.empty((3, wells)),
    )


@inner
def solve_on_active(systems: Systems, trace: int, count: int, width: int, factored: int, eliminated: int) -> float:
    """Put the best weights of the active wells, of any sign, in `trial`; return the least of them.

    The first `factored` columns and `eliminated` rows of gains are still right from the last call.
    """
    matrix, target, penalty, active, _, columns, gains, steps, inverse_pivots, trial = systems
    first = active[trace, 0]
    own = matrix[first, first] + penalty[trace, first]
    if eliminated == 0:
        offset = spread(own - target[0, first])
        for lane in range(0, width, LANES):
            gain = add_multiple(load(target, 0, lane), -1.0, load(matrix, first, lane))
            store(gains, 0, lane, add_multiple(gain, 1.0, offset))
    for rank in range(max(eliminated, 1), count):
        well = active[trace, rank]
        if rank >= factored:
            offset = spread(own - matrix[first, well])
            for lane in range(0, width, LANES):
                column = add_multiple(load(matrix, well, lane), -1.0, load(matrix, first, lane))
                column = add_multiple(column, 1.0, offset)
                for earlier in range(1, rank):
                    factor = -columns[earlier, well] * inverse_pivots[earlier]
                    column = add_multiple(column, factor, load(columns, earlier, lane))
                store(columns, rank, lane, column)
            inverse_pivots[rank] = 1.0 / max(columns[rank, well] + penalty[trace, well], RIDGE)
        step = steps[rank] = gains[rank - 1, well] * inverse_pivots[rank]
        for lane in range(0, width, LANES):
            store(gains, rank, lane, add_multiple(load(gains, rank - 1, lane), -step, load(columns, rank, lane)))
    rest, least = 1.0, 1.0
    for rank in range(count - 1, 0, -1):
        later_share = 0.0
        for later in range(count - 1, rank, -1):
            later_share += columns[rank, active[trace, later]] * trial[later]
        weight = trial[rank] = steps[rank] - later_share * inverse_pivots[rank]
        rest -= weight
        least = min(least, weight)
    trial[0] = rest
    return min(least, rest)


@inner
def solve_non_negative(systems: Systems, trace: int, count: int, width: int) -> int:
    """The exact solution, reached from the trace's last weights; returns how many wells are active."""
    active, weights, trial = systems.active, systems.weights, systems.trial
    valid = 0
    for _ in range(8 * width):
        if solve_on_active(systems, trace, count, width, valid, valid) < 0:
            valid = _step_to_boundary(systems, trace, count)
            count -= 1
            continue
        for rank in range(count):
            weights[trace, rank] = trial[rank]
        well = _best_newcomer(systems, trace, count, width)
        if well < 0:
            break
        active[trace, count], weights[trace, count] = well, 0.0
        valid = count
        count += 1
    return count


@inner
def solve_by_exclusion(systems: Systems, trace: int, count: int, width: int, factored: int, exclude: bool) -> int:
    """Ordinary kriging; with `exclude`, the paper's rule: drop the wells of negative weight and solve again."""
    active, trial = systems.active, systems.trial
    while solve_on_active(systems, trace, count, width, factored, 0) < 0 and exclude:
        kept = 0
        for rank in range(count):
            active[trace, kept] = active[trace, rank]
            kept += trial[rank] >= 0
        count, factored = kept, 0
    for rank in range(count):
        systems.weights[trace, rank] = trial[rank]
    return count


@inner
def _step_to_boundary(systems: Systems, trace: int, count: int) -> int:
    """Move toward the trial weights until one reaches zero; drop that well and return the rank that it had."""
    active, weights, trial = systems.active, systems.weights, systems.trial
    leaving, share = 0, 2.0
    for rank in range(count):
        reach = weights[trace, rank] / (weights[trace, rank] - trial[rank]) if trial[rank] < 0 else 2.0
        leaving = rank if reach < share else leaving
        share = min(share, reach)
    for rank in range(count - 1):
        source = rank + (rank >= leaving)
        weights[trace, rank] = max(weights[trace, source] + share * (trial[source] - weights[trace, source]), 0.0)
        active[trace, rank] = active[trace, source]
    return leaving


@inner
def _best_newcomer(systems: Systems, trace: int, count: int, width: int) -> int:
    """The idle well that would lower the misfit fastest, or -1 if none would."""
    gains, active = systems.gains, systems.active
    while True:
        best = load(gains, count - 1, 0)
        for lane in range(LANES, width, LANES):
            best = larger(best, load(gains, count - 1, lane))
        gain = largest(best)
        if not gain > _LEAST_GAIN:
            return -1
        well = 0
        for lane in range(0, width, LANES):
            found = lane_of(load(gains, count - 1, lane), gain)
            well = lane + found if found < LANES else well
        is_active = False
        for rank in range(count):
            is_active |= active[trace, rank] == well
        if not is_active:
            return well
        # An active well's entry is its penalty's pull, or rounding. It is never read again.
        gains[count - 1, well] = BARRED
