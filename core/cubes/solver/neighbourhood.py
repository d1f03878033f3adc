"""Which wells a group of traces draws on, and their covariances, carried from one level to the next."""

import math
from typing import NamedTuple

import numpy as np

from ...geostat.covariance import RANGE_DECAY
from ...model import Flags, Floats, Indices, Singles
from .active_set import Systems
from .lanes import LANES, broadcast, inlined, load, load_broadcast, padded_rows, store

# Past this share of the way to the first well left out, a well fades, so that it leaves without a seam. A judgement.
_FADE_FROM = 0.7
# The greatest addition to a fading well's diagonal, beside entries near 1. A judgement.
_FADED = 1e6
# exp(−30) is 10⁻¹³, which is taken for zero.
_NEGLIGIBLE_EXPONENT = 30.0


class SpatialTerm(NamedTuple):
    """A `Covariance`, as the kernel takes it."""

    sill: float
    nugget: float
    table: Floats
    """From `correlation_table`; empty for the exponential model, which is computed directly."""
    density: float


class Wells(NamedTuple):
    """The seismic that the wells meet, as the kernel takes it."""

    trace_of: Indices
    """By level and well: the row of `traces` and `places` that the well meets there, or -1 where it has no data."""
    traces: Singles
    places: Floats
    """Rows of X and Y in the covariance's ranges, then of X and Y in the nugget's."""


class Neighbourhood(NamedTuple):
    """A well keeps its slot once it has one. Tables have a row for each slot; their first `LANES` columns are the
    group's traces, and the rest are the slots again."""

    well_in: Indices
    slot_of: Indices
    matters: Flags
    """Wells whose coming or going would change the choice."""
    met: Indices
    """The trace for which each slot's row was worked out."""
    products: Floats
    """Sums over the window of one trace times another."""
    spatial: Floats
    nugget_correlation: Floats
    """For the group's traces only: 1 on the well, falling to 0 over the nugget's range."""
    samples: Floats
    """A row for each level, with zeros for half a window past both ends."""
    places: Floats
    """As in `Wells`."""


def allocate_neighbourhood(slots: int, wells: int, levels: int) -> Neighbourhood:
    """Scratch arrays; `levels` includes the padding at both ends."""
    products, spatial = np.split(padded_rows(2 * slots, LANES + slots), 2)
    return Neighbourhood(
        np.zeros(slots, np.int64),
        np.zeros(wells, np.int64),
        np.zeros(wells, np.bool_),
        np.zeros(slots, np.int64),
        products,
        spatial,
        padded_rows(slots),
        padded_rows(levels, LANES + slots),
        padded_rows(4, LANES + slots),
    )


@inlined
def choose_wells(
    present: Indices,
    gaps: Floats,
    nearest_first: Indices,
    rows: Indices,
    most: int,
    near: Neighbourhood,
    systems: Systems,
    slots: int,
) -> int:
    """Allow each trace its `most` nearest wells that have data, giving slots to new ones; returns the slots in use."""
    for well in range(len(present)):
        near.matters[well] = False
    for slot in range(slots):
        systems.allowed[slot] = 0
    for lane in range(len(rows)):
        row, seen, nearest, reach, stop = rows[lane], 0, math.inf, math.inf, 0
        while stop < len(present):
            well = nearest_first[row, stop]
            near.matters[well] = True
            if present[well] >= 0:
                nearest = min(nearest, gaps[row, well])
                if seen >= most and gaps[row, well] > nearest:
                    reach = gaps[row, well]
                    break
                seen += 1
            stop += 1
        for rank in range(stop):
            well = nearest_first[row, rank]
            if present[well] < 0 or not gaps[row, well] < reach:
                continue
            if near.slot_of[well] < 0:
                if slots == len(near.well_in):
                    continue
                near.slot_of[well], near.well_in[slots], near.met[slots] = slots, well, -1
                systems.allowed[slots] = systems.active[slots] = 0
                slots += 1
            faded = max((gaps[row, well] - nearest) / (reach - nearest) - _FADE_FROM, 0.0) / (1 - _FADE_FROM)
            systems.penalties[near.slot_of[well], lane] = min((faded / (1 - faded)) ** 2, _FADED)
            systems.allowed[near.slot_of[well]] |= 1 << lane
    return slots


@inlined
def meet_trace(
    wells: Wells, near: Neighbourhood, slot: int, level: int, half: int, slots: int, spatial: SpatialTerm
) -> None:
    """The well in `slot` is on a new trace: work out its row and column afresh."""
    well, column, levels = near.well_in[slot], LANES + slot, len(wells.trace_of)
    near.met[slot] = trace = wells.trace_of[level, well]
    last = level
    while last + 1 < levels and wells.trace_of[last + 1, well] == trace:
        last += 1
    for each in range(max(level - half, 0), min(last + half + 2, levels)):
        near.samples[each + half + 1, column] = wells.traces[trace, each]
    for lane in range(0, LANES + slots, LANES):
        total = broadcast(0.0)
        for each in range(level + 1, level + 2 * half + 2):
            total += load(near.samples, each, lane) * load_broadcast(near.samples, each, column)
        store(near.products, slot, total, lane)

    for axis in range(len(near.places)):
        near.places[axis, column] = wells.places[axis, trace]
    for other in range(LANES + slots):
        lag, nugget_correlation = _distance(near.places, 0, other, column), 0.0
        # Between two wells it matters only to a nugget; at a trace it also fades the log's detail.
        if other < LANES or spatial.nugget:
            nugget_lag = _distance(near.places, 2, other, column)
            nugget_correlation = math.exp(-nugget_lag) if nugget_lag < _NEGLIGIBLE_EXPONENT else 0.0
        near.spatial[slot, other] = spatial.sill * _correlation(spatial, lag) + spatial.nugget * nugget_correlation
        if other < LANES:
            near.nugget_correlation[slot, other] = nugget_correlation
        else:
            near.spatial[other - LANES, column] = near.spatial[slot, other]
            near.products[other - LANES, column] = near.products[slot, other]


@inlined
def _distance(places: Floats, row: int, first: int, second: int) -> float:
    east, north = places[row, first] - places[row, second], places[row + 1, first] - places[row + 1, second]
    return math.sqrt(east * east + north * north)


@inlined
def _correlation(spatial: SpatialTerm, lag: float) -> float:
    """ρ at a lag in ranges. The table holds a cubic for each step of the lag's root, and ends with zeros."""
    table = spatial.table
    if not len(table):
        return math.exp(-RANGE_DECAY * lag)
    place = min(math.sqrt(lag) * spatial.density, len(table) - 1.0)
    piece, part = int(place), place % 1
    return ((table[piece, 0] * part + table[piece, 1]) * part + table[piece, 2]) * part + table[piece, 3]


@inlined
def slide_window(near: Neighbourhood, leaving: int, entering: int, slots: int) -> None:
    """Update the running sums Σ sᵢ sⱼ: take in one row of `samples`, and give up another."""
    for lane in range(0, LANES + slots, LANES):
        new, old = load(near.samples, entering, lane), load(near.samples, leaving, lane)
        for slot in range(slots):
            total = load(near.products, slot, lane) + new * load_broadcast(near.samples, entering, LANES + slot)
            store(near.products, slot, total - old * load_broadcast(near.samples, leaving, LANES + slot), lane)
