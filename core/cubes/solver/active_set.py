"""Non-negative least squares by an active-set method, for a SIMD group of traces at once.

The weights sum to 1 and minimise `own − 2 wᵀ b + wᵀ A w`.

With `M = A − b 1ᵀ − 1 bᵀ + own + 1`, the weights are `u / Σ u` where `M u = 1`, and the minimum is `1 / Σ u − 1`: the
constraint on the sum is gone. Neighbouring traces use much the same wells, so each factors `M` over the wells that any
of them uses, and passes over those that are not its own.
"""

from typing import NamedTuple

import numpy as np

from ...model import Floats, Indices
from .lanes import Lanes, broadcast, inlined, load, load_broadcast, maximum, padded_rows, store, where

# What is done about negative weights: forbid them, drop their wells as the paper does, or allow them.
NON_NEGATIVE, EXCLUSION, ANY_SIGN = range(3)
RIDGE = 1e-9
"""On the diagonal of `A`, whose entries are near 1. It shares a weight evenly between exact twins. A judgement."""
# A smaller gradient is rounding, and lets no well in. It must lie under the ridge. A judgement.
_LEAST_GAIN = 1e-2 * RIDGE
# Wells that would gain this share of the most that any would are let in together. A judgement.
_NEARLY_BEST = 0.8
# Swapping many wells at once is quick, but can cycle. After so many attempts one is swapped at a time, the lowest first
# (Murty's rule), which cannot. A judgement.
_BLOCK_PIVOT_ATTEMPTS = 24
# After these, a trace lets no well in while it still has one to drop. A judgement.
_EAGER_ATTEMPTS = 3


class Systems(NamedTuple):
    """Wells are numbered by slot. Rows hold a lane for each trace, and integers a bit for each."""

    matrix: Floats
    """`A`, which the traces share."""
    targets: Floats
    penalties: Floats
    """Additions to the diagonal."""
    allowed: Indices
    active: Indices
    """Kept from level to level, since few wells come or go."""
    weights: Floats
    """`u`."""
    members: Indices
    """The slots that are active for any trace still being solved. The arrays below follow their order."""
    solution: Floats
    factor: Floats
    work: Floats
    inverse_pivots: Floats


def allocate_systems(slots: int) -> Systems:
    """Scratch arrays for so many wells; the kernel allocates nothing."""
    targets, penalties, weights, solution, work, pivots = np.split(padded_rows(6 * slots), 6)
    allowed, active, members = np.zeros((3, slots), np.int64)
    matrix, factor = padded_rows(slots, slots), padded_rows(slots * (slots + 1) // 2)
    return Systems(matrix, targets, penalties, allowed, active, weights, members, solution, factor, work, pivots)


@inlined
def solve(systems: Systems, own: Lanes, slots: int, signs: int) -> None:
    """Block principal pivoting: swap wells in and out until u ≥ 0 and no idle well has 1 − M u > 0.

    These are the Karush–Kuhn–Tucker conditions. A trace that meets them drops out of the work.
    """
    allowed, active, unsolved = systems.allowed, systems.active, -1
    for slot in range(slots):
        active[slot] = allowed[slot] & (active[slot] if signs == NON_NEGATIVE else -1)
    for attempt in range(_BLOCK_PIVOT_ATTEMPTS + 20 * slots):
        size = list_members(systems, slots, unsolved)
        _factor(systems, own, size, unsolved)
        total, along_targets, negative = _substitute_back(systems, slots, size, unsolved)
        if signs == ANY_SIGN:
            return
        pivots_in_blocks = attempt < _BLOCK_PIVOT_ATTEMPTS or signs == EXCLUSION
        may_grow = unsolved & ~(negative * (attempt >= _EAGER_ATTEMPTS)) if signs == NON_NEGATIVE else 0
        best = _gains(systems, 1.0 + along_targets - (own + 1.0) * total, total, slots, size, may_grow)
        enough, changed = maximum(best * (_NEARLY_BEST * pivots_in_blocks), (own + 1.0) * total * _LEAST_GAIN), 0
        for slot in range(slots):
            swapped = (load(systems.weights, slot, 0) < 0.0) | (load(systems.work, slot, 0) > enough)
            swapped &= -1 if pivots_in_blocks else ~changed
            active[slot] ^= swapped
            changed |= swapped
        unsolved = changed
        if not unsolved:
            return


@inlined
def list_members(systems: Systems, slots: int, lanes: int) -> int:
    """List the slots that are active in any of these lanes, and return how many they are."""
    size = 0
    for slot in range(slots):
        systems.members[np.uint64(size)] = slot
        size += systems.active[slot] & lanes != 0
    return size


@inlined
def _factor(systems: Systems, own: Lanes, size: int, unsolved: int) -> None:
    """M = L D Lᵀ row by row, with the forward substitution. A zero inverse pivot passes a well over."""
    matrix, targets, penalties, _, active, _, members, solution, factor, work, inverse_pivots = systems
    row_start = 0
    for row in range(size):
        slot, column_start = members[row], 0
        shift = own + 1.0 - load(targets, slot, 0)
        pivot = shift - load(targets, slot, 0) + load_broadcast(matrix, slot, slot) + load(penalties, slot, 0)
        rest = broadcast(1.0)
        for column in range(row):
            entry = shift - load(targets, members[column], 0) + load_broadcast(matrix, slot, members[column])
            for earlier in range(column):
                entry -= load(work, earlier, 0) * load(factor, column_start + earlier, 0)
            scaled = entry * load(inverse_pivots, column, 0)
            store(work, column, entry, 0)
            store(factor, row_start + column, scaled, 0)
            pivot -= entry * scaled
            rest -= scaled * load(solution, column, 0)
            column_start += column
        inverse = where(active[np.uint64(slot)] & unsolved, 1.0 / maximum(pivot, broadcast(RIDGE)), broadcast(0.0))
        store(inverse_pivots, row, inverse, 0)
        store(solution, row, rest, 0)
        row_start += row


@inlined
def _substitute_back(systems: Systems, slots: int, size: int, unsolved: int) -> tuple[Lanes, Lanes, int]:
    """Returns Σ u, bᵀ u, and the traces that have a negative weight."""
    total = along_targets = zero = broadcast(0.0)
    negative = 0
    for slot in range(slots):
        store(systems.weights, slot, where(unsolved, zero, load(systems.weights, slot, 0)), 0)
    for row in range(size - 1, -1, -1):
        part = load(systems.solution, row, 0) * load(systems.inverse_pivots, row, 0)
        slot, place = systems.members[row], size * (size - 1) // 2 + row
        for later in range(size - 1, row, -1):
            place -= later
            part -= load(systems.factor, place, 0) * load(systems.solution, later, 0)
        store(systems.solution, row, part, 0)
        store(systems.weights, slot, part + load(systems.weights, slot, 0), 0)
        total += part
        along_targets += part * load(systems.targets, slot, 0)
        negative |= part < 0.0
    return total, along_targets, negative


@inlined
def _gains(systems: Systems, common: Lanes, total: Lanes, slots: int, size: int, lanes: int) -> Lanes:
    """Put in `work` what each idle well would gain, 1 − M u, and return the most."""
    best = zero = broadcast(0.0)
    for slot in range(slots):
        gain, idle = zero, systems.allowed[slot] & ~systems.active[slot] & lanes
        if idle:
            gain = common + load(systems.targets, slot, 0) * total
            for row in range(size):
                gain -= load_broadcast(systems.matrix, slot, systems.members[row]) * load(systems.solution, row, 0)
            gain = where(idle, gain, zero)
            best = maximum(best, gain)
        store(systems.work, slot, gain, 0)
    return best
