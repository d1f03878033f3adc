"""The inner loop of double kriging: down the levels of a block of neighbouring traces."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ..model import Floats, Indices, Singles
from .active_set import RIDGE, Systems, inner, solve_by_exclusion, solve_non_negative
from .lanes import LANES, add_multiple, load, multiply, store
from .neighbourhood import (
    Block,
    Neighbourhood,
    Wells,
    choose_wells,
    clear_padding,
    measure_distances,
    slide_window,
    sum_window,
)

NON_NEGATIVE, EXCLUSION, ANY_SIGN = range(3)
ESTIMATE, DISAGREEMENT, VARIANCE, MULTIPLIER, DOMINANT = range(5)
# Rows of `by_slot`. The logs' detail follows the logs, in the same order.
_SCALE, _ABOVE, _HERE, _BELOW = range(4)
_DETAIL = 3


class Rules(NamedTuple):
    signs: int
    correlations: bool
    half_window: int
    most_wells: int
    shape: Floats
    """The share of distance in the covariance, the nugget, and the nugget's range."""
    level_power: Floats
    """ψ² times the number of levels in the window."""


class Cells(NamedTuple):
    """What is asked and answered. Trace t has the cells from `starts[t]` to `stops[t]`, from the top down."""

    starts: Indices
    """Used up as the cells are solved."""
    stops: Indices
    levels: Singles
    results: Singles
    weights: Singles
    """By cell and well; empty unless wanted."""


@njit(nogil=True, cache=True, error_model="numpy", _nrt=False)
def krige_block(
    wells: Wells, block: Block, rules: Rules, cells: Cells, near: Neighbourhood, systems: Systems, by_slot: Floats
) -> None:
    """Solve each cell at its nearest level, and weigh the logs as they are at the cell's own."""
    traces, slots, width = len(block.rows), 0, 0
    top, base = _span(block, cells, near, len(wells.values))
    uses_seismic = rules.shape[0] < 1
    for level in range(top, base):
        regroup = level == top or _wells_come_or_go(wells, near, level)
        if regroup:
            slots = choose_wells(wells, block, near, systems, level, rules.most_wells)
            width = -(-slots // LANES) * LANES
            clear_padding(near, traces, slots, width)
        elif uses_seismic:
            slide_window(wells, block, near, level, rules.half_window, slots)
        first_moved, last_moved = slots, -1
        for slot in range(slots):
            well = near.well_in[slot]
            if regroup or wells.trace_of[level, well] != wells.trace_of[level - 1, well]:
                measure_distances(wells, block, near, systems, level, slots, slot, rules.shape)
                first_moved, last_moved = min(first_moved, slot), slot
        if last_moved >= 0:
            sum_window(
                wells, block, near, level, rules.half_window, slots, first_moved // LANES * LANES, last_moved + 1
            )
        _set_level(wells, rules, near, systems, by_slot, level, traces, slots, width)

        factored = 0
        for trace in range(traces):
            row, solved, own = block.rows[trace], False, 0.0
            while cells.starts[row] < cells.stops[row] and cells.levels[cells.starts[row]] < level + 0.5:
                if near.counts[trace] > 0:
                    if not solved:
                        own = _set_target(rules, near, systems, by_slot, level, trace, width)
                        factored = _solve(rules, near, systems, trace, slots, width, factored)
                        solved = True
                    _answer(cells, near, systems, by_slot, level, trace, cells.starts[row], own)
                cells.starts[row] += 1


@inner
def _span(block: Block, cells: Cells, near: Neighbourhood, levels: int) -> tuple[int, int]:
    top, base = levels, 0
    for trace in range(len(block.rows)):
        row = block.rows[trace]
        near.counts[trace] = 0
        while cells.starts[row] < cells.stops[row] and cells.levels[cells.starts[row]] < -0.5:
            cells.starts[row] += 1
        if cells.starts[row] < cells.stops[row]:
            top = min(top, int(cells.levels[cells.starts[row]] + 0.5))
            base = max(base, int(cells.levels[cells.stops[row] - 1] + 1.5))
    return top, min(base, levels)


@inner
def _wells_come_or_go(wells: Wells, near: Neighbourhood, level: int) -> bool:
    changed = False
    for well in range(len(near.matters)):
        changed |= near.matters[well] & ((wells.trace_of[level, well] < 0) != (wells.trace_of[level - 1, well] < 0))
    return changed


@inner
def _scale(rules: Rules, near: Neighbourhood, level: int, row: int) -> float:
    """What a trace is multiplied by, for its products to be the seismic's share of a covariance near 1."""
    power = rules.level_power[level]
    return math.sqrt((1 - rules.shape[0]) / (max(near.powers[row], 1e-6 * power) if rules.correlations else power))


@inner
def _set_level(
    wells: Wells,
    rules: Rules,
    near: Neighbourhood,
    systems: Systems,
    by_slot: Floats,
    level: int,
    traces: int,
    slots: int,
    width: int,
) -> None:
    """The matrix between the wells, and their logs at this level and the two beside it."""
    above, below = max(level - 1, 0), min(level + 1, len(wells.values) - 1)
    for slot in range(slots):
        well = near.well_in[slot]
        by_slot[_SCALE, slot] = _scale(rules, near, level, traces + slot)
        for row, beside in ((_ABOVE, above), (_HERE, level), (_BELOW, below)):
            source = beside if wells.trace_of[beside, well] >= 0 else level
            by_slot[row, slot] = wells.values[source, well]
            by_slot[row + _DETAIL, slot] = wells.detail[source, well] if len(wells.detail) else 0.0
    for slot in range(slots, width):
        by_slot[_SCALE, slot] = 0.0
    for slot in range(slots):
        _blend(near, by_slot, traces + slot, by_slot[_SCALE, slot], width, systems.matrix, slot)
        systems.matrix[slot, slot] += RIDGE


@inner
def _set_target(
    rules: Rules, near: Neighbourhood, systems: Systems, by_slot: Floats, level: int, trace: int, width: int
) -> float:
    """The trace's covariances with the wells; returns that with itself."""
    scale = _scale(rules, near, level, trace) if rules.correlations else by_slot[_SCALE, 0]
    _blend(near, by_slot, trace, scale, width, systems.target, 0)
    return near.powers[trace] * scale * scale + rules.shape[0] + rules.shape[1]


@inner
def _blend(near: Neighbourhood, by_slot: Floats, row: int, scale: float, width: int, into: Floats, at: int) -> None:
    for lane in range(0, width, LANES):
        seismic = multiply(load(near.products, row, lane), load(by_slot, _SCALE, lane))
        store(into, at, lane, add_multiple(load(near.spatial, row, lane), scale, seismic))


@inner
def _solve(
    rules: Rules, near: Neighbourhood, systems: Systems, trace: int, slots: int, width: int, factored: int
) -> int:
    """Returns how many columns of the factor the next trace can reuse."""
    if rules.signs == NON_NEGATIVE:
        near.counts[trace] = solve_non_negative(systems, trace, near.counts[trace], width)
        return 0
    count = 0
    for slot in range(slots):
        if systems.penalty[trace, slot] == 0:
            systems.active[trace, count] = slot
            count += 1
    is_shared = count == slots
    for slot in range(slots):
        if 0 < systems.penalty[trace, slot] < math.inf:
            systems.active[trace, count] = slot
            count += 1
    reusable = factored if is_shared else 0
    near.counts[trace] = solve_by_exclusion(systems, trace, count, width, reusable, rules.signs == EXCLUSION)
    return slots if is_shared and near.counts[trace] == slots else 0


@inner
def _answer(
    cells: Cells, near: Neighbourhood, systems: Systems, by_slot: Floats, level: int, trace: int, cell: int, own: float
) -> None:
    offset = cells.levels[cell] - level
    side, share = _BELOW if offset > 0 else _ABOVE, abs(offset)
    first = systems.active[trace, 0]
    origin = by_slot[_HERE, first]
    multiplier = systems.target[0, first] - systems.penalty[trace, first] * systems.weights[trace, 0]
    mean = sizes = sized_mean = sized_square = explained = greatest = 0.0
    dominant = first
    for rank in range(near.counts[trace]):
        slot, weight = systems.active[trace, rank], systems.weights[trace, rank]
        value = by_slot[_HERE, slot] + share * (by_slot[side, slot] - by_slot[_HERE, slot]) - origin
        detail = by_slot[_HERE + _DETAIL, slot]
        value += near.closeness[trace, slot] * (detail + share * (by_slot[side + _DETAIL, slot] - detail))
        mean += weight * value
        sizes += abs(weight)
        sized_mean += abs(weight) * value
        sized_square += abs(weight) * value * value
        explained += weight * (systems.target[0, slot] + systems.penalty[trace, slot] * weight)
        multiplier -= weight * systems.matrix[first, slot]
        dominant = slot if weight > greatest else dominant
        greatest = max(greatest, weight)
    results = cells.results
    results[ESTIMATE, cell] = origin + mean
    results[DISAGREEMENT, cell] = max(sized_square - 2 * mean * sized_mean + sizes * mean * mean, 0.0)
    results[VARIANCE, cell] = max(own - explained - multiplier, 0.0)
    results[MULTIPLIER, cell] = multiplier
    results[DOMINANT, cell] = np.float32(near.well_in[dominant])
    if len(cells.weights):
        for rank in range(near.counts[trace]):
            cells.weights[cell, near.well_in[systems.active[trace, rank]]] = systems.weights[trace, rank]
