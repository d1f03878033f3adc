"""The inner loop of double kriging: down the levels of a few neighbouring traces at once."""

import math
from typing import NamedTuple

import numpy as np
from numba import njit

from ...kernels import kernel
from ...model import Flags, Floats, Indices, Singles
from .active_set import NON_NEGATIVE, RIDGE, Systems, list_members, solve
from .lanes import LANES, Lanes, broadcast, inlined, load, load_broadcast, maximum, store, where
from .neighbourhood import Neighbourhood, SpatialTerm, Wells, choose_wells, meet_trace, slide_window

# Rows of the results. While a group is solved, its answers are followed by rows to work in.
ESTIMATE, INTERPOLATION_VARIANCE, VARIANCE, MULTIPLIER, DOMINANT, _OFFSET, _SCALE, WORKING_ROWS = range(8)


class Options(NamedTuple):
    """A `Weighting`, as the kernel takes it."""

    signs: int
    correlations: bool
    half_window: int
    most_wells: int
    spatial: SpatialTerm
    level_power: Floats
    """ψ² times the number of levels in the window."""
    moves: Flags
    """The levels at which any well begins, ends or passes to another trace."""
    lanes: tuple[int, ...] = tuple(range(LANES))
    """Its length puts the SIMD width in the kernel's signature, so that each width is cached on its own."""


class Targets(NamedTuple):
    """The traces to solve."""

    traces: Singles
    places: Floats
    gaps: Floats
    """By trace and well: how far the well is, or infinity if it must not be used."""
    nearest_first: Indices


class Cells(NamedTuple):
    """What is asked and answered. Trace t has the cells from `starts[t]` to `stops[t]`, from the top down."""

    starts: Indices
    """Used up as the cells are solved."""
    stops: Indices
    levels: Singles
    logs: Floats
    """By level and well: the value, and the changes to the levels above and below; then the same of any detail."""
    results: Singles
    weights: Singles
    """By cell and well; empty unless wanted."""


@kernel(error_model="numpy", _nrt=False)
def krige_batch(
    rows: Indices,
    wells: Wells,
    targets: Targets,
    options: Options,
    cells: Cells,
    near: Neighbourhood,
    systems: Systems,
    answers: Floats,
) -> None:
    """Solve the cells of the traces in `rows`, a SIMD group at a time. The last three arguments are scratch."""
    for start in range(0, len(rows), LANES):
        _krige_group(rows[start : start + LANES], wells, targets, options, cells, near, systems, answers)


@njit(inline="always")
def _krige_group(
    rows: Indices,
    wells: Wells,
    targets: Targets,
    options: Options,
    cells: Cells,
    near: Neighbourhood,
    systems: Systems,
    answers: Floats,
) -> None:
    """Weights are solved at every other level, and wherever a well moves. Logs are weighed at each cell's own level."""
    half, levels, uses_seismic = options.half_window, len(wells.trace_of), options.spatial.sill < 1
    top, base, next_cell = levels, 0, math.inf
    for lane in range(len(rows)):
        row = rows[lane]
        while cells.starts[row] < cells.stops[row] and cells.levels[cells.starts[row]] < -0.5:
            cells.starts[row] += 1
        if cells.starts[row] < cells.stops[row]:
            next_cell = min(next_cell, cells.levels[cells.starts[row]])
            top = min(top, int(cells.levels[cells.starts[row]] + 0.5) // 2 * 2)
            base = min(max(base, int(cells.levels[cells.stops[row] - 1] + 1.5)), levels)
    for lane in range(len(rows)):
        for axis in range(len(near.places)):
            near.places[axis, lane] = targets.places[axis, rows[lane]]
        for level in range(max(top - half, 0), min(base + half, levels)):
            near.samples[level + half + 1, lane] = targets.traces[rows[lane], level]
    for well in range(len(near.slot_of)):
        near.slot_of[well] = -1
    power, slots, size, is_stale = broadcast(0.0), 0, 0, True
    for level in range(top + 1, top + 2 * half + 2):
        power += load(near.samples, level, 0) * load(near.samples, level, 0)

    for level in range(top, base):
        if uses_seismic and level > top:
            entering, leaving = load(near.samples, level + 2 * half + 1, 0), load(near.samples, level, 0)
            power += entering * entering - leaving * leaving
            slide_window(near, level, level + 2 * half + 1, slots)
        if level == top or options.moves[level]:
            present, regroups = wells.trace_of[level], level == top
            for well in range(len(present)):
                regroups |= near.matters[well] & ((present[well] < 0) != (wells.trace_of[level - 1, well] < 0))
            if regroups:
                slots = choose_wells(
                    present, targets.gaps, targets.nearest_first, rows, options.most_wells, near, systems, slots
                )
            for slot in range(slots):
                if systems.allowed[slot] == 0:
                    near.met[slot] = -1
                elif near.met[slot] != present[near.well_in[slot]]:
                    meet_trace(wells, near, slot, level, half, slots, options.spatial)
            is_stale = True
        is_stale |= uses_seismic and level % 2 == 0
        if is_stale and next_cell < level + 1.5 - level % 2:
            own = _set_level(options, near, systems, answers, power, level, slots)
            solve(systems, own, slots, options.signs)
            size = list_members(systems, slots, -1)
            _sum_up(near, systems, answers, own, size, options.signs)
            is_stale = False
        while next_cell < level + 0.5:
            next_cell = _answer(rows, cells, near, systems, answers, level, size)


@inlined
def _set_level(
    options: Options, near: Neighbourhood, systems: Systems, answers: Floats, power: Lanes, level: int, slots: int
) -> Lanes:
    """Blend the covariances; returns each trace's with itself."""
    level_power, share = options.level_power[level], 1 - options.spatial.sill
    usual = math.sqrt(share / level_power)
    for lane in range(0, LANES + slots, LANES):
        store(answers, _SCALE, broadcast(usual), lane)
    if options.correlations:
        store(answers, _SCALE, power, 0)
        for column in range(LANES + slots):
            own = answers[_SCALE, column] if column < LANES else near.products[column - LANES, column]
            answers[_SCALE, column] = math.sqrt(share / max(own, 1e-6 * level_power))
    for slot in range(slots):
        for lane in range(0, LANES + slots if systems.allowed[slot] else 0, LANES):
            scale = load(answers, _SCALE, lane) * load_broadcast(answers, _SCALE, LANES + slot)
            blended = load(near.spatial, slot, lane) + scale * load(near.products, slot, lane)
            if lane:
                store(systems.matrix, slot, blended, lane - LANES)
            else:
                store(systems.targets, slot, blended, 0)
        systems.matrix[slot, slot] += RIDGE
    return power * load(answers, _SCALE, 0) * load(answers, _SCALE, 0) + (options.spatial.sill + options.spatial.nugget)


@inlined
def _sum_up(near: Neighbourhood, systems: Systems, answers: Floats, own: Lanes, size: int, signs: int) -> None:
    """Turn the solution into weights, and answer what does not depend on the logs."""
    total = explained = penalised = greatest = dominant = zero = broadcast(0.0)
    least = broadcast(0.0 if signs == NON_NEGATIVE else -math.inf)
    for member in range(size):
        total += maximum(load(systems.weights, systems.members[member], 0), least)
    # Where a trace has no well, this is NaN, and so is every answer.
    inverse = where(total > 0.0, 1.0 / total, broadcast(math.nan))
    for member in range(size):
        slot = systems.members[member]
        weight = maximum(load(systems.weights, slot, 0), least) * inverse
        store(systems.solution, member, weight, 0)
        explained += weight * load(systems.targets, slot, 0)
        penalised += weight * weight * load(systems.penalties, slot, 0)
        dominant = where(weight > greatest, broadcast(np.float64(near.well_in[slot])), dominant)
        greatest = maximum(weight, greatest)
    store(answers, VARIANCE, maximum(zero, inverse - 1.0 - penalised), 0)
    store(answers, MULTIPLIER, own - explained - (inverse - 1.0), 0)
    store(answers, DOMINANT, dominant + 0.0 * inverse, 0)


@inlined
def _answer(
    rows: Indices, cells: Cells, near: Neighbourhood, systems: Systems, answers: Floats, level: int, size: int
) -> float:
    """Give each trace its next cell, if that is on this level. Returns the level of the highest cell left."""
    if len(cells.logs):
        for lane in range(len(rows)):
            answers[_OFFSET, lane] = cells.levels[min(cells.starts[rows[lane]], len(cells.levels) - 1)] - level
        mean = sizes = sized_mean = sized_square = zero = broadcast(0.0)
        up, down = maximum(zero - load(answers, _OFFSET, 0), zero), maximum(load(answers, _OFFSET, 0), zero)
        logs = cells.logs[level]
        for member in range(size):
            slot, weight = systems.members[member], load(systems.solution, member, 0)
            well = near.well_in[slot]
            value = (
                load_broadcast(logs, well, 0)
                + up * load_broadcast(logs, well, 1)
                + down * load_broadcast(logs, well, 2)
            )
            if logs.shape[1] > 3:
                detail = (
                    load_broadcast(logs, well, 3)
                    + up * load_broadcast(logs, well, 4)
                    + down * load_broadcast(logs, well, 5)
                )
                value += load(near.nugget_correlation, slot, 0) * detail
            size_of_weight = maximum(weight, zero - weight)
            mean += weight * value
            sizes += size_of_weight
            sized_mean += size_of_weight * value
            sized_square += size_of_weight * value * value
        store(answers, ESTIMATE, mean, 0)
        store(
            answers, INTERPOLATION_VARIANCE, maximum(zero, sized_square + mean * (sizes * mean - 2.0 * sized_mean)), 0
        )
    next_cell = math.inf
    for lane in range(len(rows)):
        row = rows[lane]
        cell = cells.starts[row]
        if cell < cells.stops[row] and cells.levels[cell] < level + 0.5:
            if answers[DOMINANT, lane] >= 0:
                for result in range(DOMINANT + 1):
                    cells.results[result, np.uint64(cell)] = answers[result, lane]
                for member in range(size if len(cells.weights) else 0):
                    cells.weights[cell, near.well_in[systems.members[member]]] = systems.solution[member, lane]
            cell = cells.starts[row] = cell + 1
        if cell < cells.stops[row]:
            next_cell = min(next_cell, cells.levels[cell])
    return next_cell
