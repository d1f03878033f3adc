"""Which wells a block of traces draws on at a level, and their covariances, carried from one level to the next."""

import math
from typing import NamedTuple

import numpy as np

from ..model import Flags, Floats, Indices, Singles
from .active_set import BARRED, Systems, inner
from .lanes import LANES, add_multiple, load, padded_rows, spread, store

# Past this share of the way to the first well left out, a well fades, so that it leaves without a seam.
_FADE_FROM = 0.7
_FADED = 1e6


class Wells(NamedTuple):
    values: Floats
    """By level and well."""
    detail: Floats
    """What is added to `values` near each well; empty if nothing is."""
    trace_of: Indices
    """By level and well: the row of `traces`, `x` and `y` that the well meets there, or -1 where it has no data."""
    traces: Singles
    x: Floats
    """In units of the range, as are all distances in the kernel."""
    y: Floats


class Block(NamedTuple):
    """Traces that are solved together; `rows` picks them from the other arrays."""

    rows: Indices
    traces: Singles
    x: Floats
    y: Floats
    gaps: Floats
    """By trace and well: how far the well is, or infinity if it must not be used."""
    nearest_first: Indices


class Neighbourhood(NamedTuple):
    """The wells in use are packed into slots. Arrays with a row for each trace continue with one for each slot."""

    well_in: Indices
    slot_of: Indices
    matters: Flags
    """Wells whose coming or going would change the choice."""
    limits: Floats
    """For each trace, the gaps to its nearest well and to the first one left out."""
    counts: Indices
    """For each trace, how many wells are active."""
    products: Floats
    """Sums over the window of a trace times each well's trace."""
    powers: Floats
    closeness: Floats
    """1 at a well's own trace, falling to 0 over the nugget's range."""
    spatial: Floats
    window: Floats


def room_for_neighbourhood(traces: int, wells: int, half_window: int) -> Neighbourhood:
    return Neighbourhood(
        np.zeros(wells, np.int64),
        np.zeros(wells, np.int64),
        np.zeros(wells, np.bool_),
        np.empty((traces, 2)),
        np.zeros(traces, np.int64),
        padded_rows(traces + wells, wells),
        np.empty(traces + wells),
        padded_rows(traces + wells, wells),
        padded_rows(traces + wells, wells),
        padded_rows(2 * half_window + 2, wells),
    )


@inner
def choose_wells(wells: Wells, block: Block, near: Neighbourhood, systems: Systems, level: int, most: int) -> int:
    """Give a slot to each well that is among the `most` nearest to any trace; return how many there are."""
    total = len(near.slot_of)
    for well in range(total):
        near.slot_of[well], near.matters[well] = -1, False
    for trace in range(len(block.rows)):
        row, seen, nearest, reach = block.rows[trace], 0, math.inf, math.inf
        for rank in range(total):
            well = block.nearest_first[row, rank]
            near.matters[well] = True
            if wells.trace_of[level, well] >= 0:
                nearest = min(nearest, block.gaps[row, well])
                if seen >= most and block.gaps[row, well] > nearest:
                    reach = block.gaps[row, well]
                    break
                near.slot_of[well] = 0
                seen += 1
        near.limits[trace, 0], near.limits[trace, 1] = nearest, reach
        for rank in range(near.counts[trace]):
            systems.active[trace, rank] = near.well_in[systems.active[trace, rank]]
    slots = 0
    for well in range(total):
        if near.slot_of[well] == 0:
            near.slot_of[well], near.well_in[slots] = slots, well
            slots += 1
    for trace in range(len(block.rows)):
        _fade_far_wells(block, near, systems, trace, slots)
        _carry_weights_over(near, systems, trace, slots)
    return slots


@inner
def _fade_far_wells(block: Block, near: Neighbourhood, systems: Systems, trace: int, slots: int) -> None:
    nearest, reach = near.limits[trace, 0], near.limits[trace, 1]
    for slot in range(slots):
        gap = block.gaps[block.rows[trace], near.well_in[slot]]
        faded = max((gap - nearest) / (reach - nearest) - _FADE_FROM, 0.0) / (1 - _FADE_FROM)
        systems.penalty[trace, slot] = min((faded / (1 - faded)) ** 2, _FADED) if gap < reach else math.inf


@inner
def _carry_weights_over(near: Neighbourhood, systems: Systems, trace: int, slots: int) -> None:
    """Renumber the active wells, and leave weights from which the solver can start."""
    count, rest = 0, 1.0
    for rank in range(near.counts[trace]):
        slot = near.slot_of[systems.active[trace, rank]]
        if slot >= 0 and systems.penalty[trace, slot] < math.inf:
            systems.active[trace, count], systems.weights[trace, count] = slot, systems.weights[trace, rank]
            rest -= systems.weights[trace, count]
            count += 1
    for slot in range(slots):
        if count == 0 and systems.penalty[trace, slot] == 0:
            systems.active[trace, 0], systems.weights[trace, 0], count = slot, 0.0, 1
    systems.weights[trace, 0] += rest
    near.counts[trace] = count


@inner
def measure_distances(
    wells: Wells, block: Block, near: Neighbourhood, systems: Systems, level: int, slots: int, slot: int, shape: Floats
) -> None:
    """From the well in `slot` to every trace and well. `shape` is the blend, the nugget and the nugget's range."""
    traces, place = len(block.rows), wells.trace_of[level, near.well_in[slot]]
    for row in range(traces + slots):
        if row < traces:
            east, north = block.x[block.rows[row]], block.y[block.rows[row]]
        else:
            other = wells.trace_of[level, near.well_in[row - traces]]
            east, north = wells.x[other], wells.y[other]
        distance = math.sqrt((east - wells.x[place]) ** 2 + (north - wells.y[place]) ** 2)
        closeness = near.closeness[row, slot] = math.exp(-distance / shape[2]) if distance < 30 * shape[2] else 0.0
        covariance = shape[0] * math.exp(-3 * distance) + shape[1] * closeness
        near.spatial[row, slot] = BARRED if row < traces and systems.penalty[row, slot] == math.inf else covariance
        if row >= traces:
            near.spatial[traces + slot, row - traces] = covariance


@inner
def clear_padding(near: Neighbourhood, traces: int, slots: int, width: int) -> None:
    for slot in range(slots, width):
        for row in range(traces + slots):
            near.spatial[row, slot] = BARRED if row < traces else 0.0
        for row in range(len(near.window)):
            near.window[row, slot] = 0.0


@inner
def sum_window(
    wells: Wells, block: Block, near: Neighbourhood, level: int, half_window: int, slots: int, start: int, stop: int
) -> None:
    """Sum afresh: for traces, the products with the slots from `start` to `stop`; for wells, all products."""
    top, base = max(level - half_window, 0), min(level + half_window + 1, len(wells.values))
    traces = len(block.rows)
    for slot in range(slots):
        place = wells.trace_of[level, near.well_in[slot]]
        for sample in range(top, base):
            near.window[sample - top, slot] = wells.traces[place, sample]
    for row in range(traces + slots):
        source = block.traces if row < traces else wells.traces
        place = block.rows[row] if row < traces else wells.trace_of[level, near.well_in[row - traces]]
        for lane in range(start if row < traces else 0, stop if row < traces else slots, LANES):
            total, power = spread(0.0), 0.0
            for sample in range(top, base):
                value = np.float64(source[place, sample])
                total = add_multiple(total, value, load(near.window, sample - top, lane))
                power += value * value
            store(near.products, row, lane, total)
            near.powers[row] = power


@inner
def slide_window(wells: Wells, block: Block, near: Neighbourhood, level: int, half_window: int, slots: int) -> None:
    """Take in the level that enters the window and give up the one that leaves."""
    entering, leaving = min(level + half_window, len(wells.values) - 1), max(level - half_window - 1, 0)
    enters, leaves = np.float64(entering == level + half_window), np.float64(leaving == level - half_window - 1)
    traces, window = len(block.rows), near.window
    for slot in range(slots):
        place = wells.trace_of[level, near.well_in[slot]]
        window[0, slot], window[1, slot] = enters * wells.traces[place, entering], leaves * wells.traces[place, leaving]
    for trace in range(traces):
        row = block.rows[trace]
        _slide_row(near, trace, slots, enters * block.traces[row, entering], leaves * block.traces[row, leaving])
    for slot in range(slots):
        _slide_row(near, traces + slot, slots, window[0, slot], window[1, slot])


@inner
def _slide_row(near: Neighbourhood, row: int, slots: int, entering: float, leaving: float) -> None:
    for lane in range(0, slots, LANES):
        total = add_multiple(load(near.products, row, lane), entering, load(near.window, 0, lane))
        store(near.products, row, lane, add_multiple(total, -leaving, load(near.window, 1, lane)))
    near.powers[row] += entering * entering - leaving * leaving
