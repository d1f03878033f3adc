"""Pinning steered levels to the tops that several wells share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...model import Flags, Floats, Indices
from .steered_levels import SteeredLayering, held_levels, resampled

# Ranges of the drift, over which its correlation falls to 1/e: of the survey's side, and in periods. Judgements.
_LATERAL_RANGE, _VERTICAL_RANGE = 1.0, 6.0
# Of the drift's variance: that of a pick. Two tops that contradict each other are then both missed. A judgement.
_PICK_VARIANCE = 0.002
# Of the same: that of a drift common to all wells. It is large, so that a top's own level does not matter.
_COMMON_VARIANCE = 10.0
# The best shared tops are used, up to so many picks, which bounds the system's size. A judgement.
_MOST_PICKS = 1500


@dataclass(frozen=True, eq=False)
class Picks:
    """Points in a cube: flat indices of bins, each with a time or depth."""

    bins: Indices
    positions: Floats
    wells: Indices | None = None
    """For tops: the number of each pick's well."""


def pinned(
    layering: SteeredLayering, tops: Mapping[str, Picks], period: float, left_out: Flags | None = None
) -> SteeredLayering:
    """Levels on which each top lies at one level in all its wells. `period` is in levels.

    The picks of wells that are `left_out` pin nothing, but each top keeps the level that it has with them.

    The level at which a well meets a top is that top's mean level, plus the drift of the steering there. The drift is
    spread by simple kriging with the covariance (c + exp(−distance / a)) exp(−|Δ level| / b), given that it is zero on
    the horizons. Each level is then moved by it.
    """
    shared = sorted((picks for picks in tops.values() if len(picks.bins) > 1), key=lambda picks: -len(picks.bins))
    shared = shared[: max(int((np.cumsum([len(picks.bins) for picks in shared]) <= _MOST_PICKS).sum()), 1)]
    shape, held = layering.horizons.shape[:2], held_levels(layering)
    met = {picks: layering.level_at(np.divmod(picks.bins, shape[1]), picks.positions) for picks in shared}
    # A top beside a horizon is that horizon.
    met = {picks: levels for picks, levels in met.items() if (np.abs(np.median(levels) - held) > period / 2).all()}
    if not met:
        return layering
    is_used = np.concatenate(
        [np.ones(len(each.bins), bool) if left_out is None else ~left_out[each.wells] for each in met]
    )
    bins, levels = (np.concatenate(each)[is_used] for each in ([picks.bins for picks in met], [*met.values()]))
    usual = np.concatenate([np.full(len(each), each.mean()) for each in met.values()])[is_used]
    places = (bins // shape[1] + 1j * (bins % shape[1])) / (_LATERAL_RANGE * max(shape))

    def across(first: Any) -> Floats:
        return np.asarray(_COMMON_VARIANCE + np.exp(-np.abs(first[..., None] - places)))

    def down(first: Floats, second: Floats) -> Floats:
        return np.exp(-np.abs(first[:, None] - second) / (_VERTICAL_RANGE * period))

    def given_horizons(first: Floats) -> Floats:
        return down(first, usual) - down(first, held) @ np.linalg.solve(down(held, held), down(held, usual))

    covariance = across(places) * given_horizons(usual) + _PICK_VARIANCE * np.eye(len(bins))
    dual = np.linalg.solve(covariance, levels - usual)

    knots = np.union1d(layering.knots, np.rint(usual))
    inlines, crosslines = layering.nodes
    nodes = (inlines[:, None] + 1j * crosslines) / (_LATERAL_RANGE * max(shape))
    drift = (across(nodes) * dual) @ given_horizons(knots).T
    rows = zip(layering.shifts.reshape(nodes.size, -1), (knots + drift).reshape(nodes.size, -1), strict=True)
    shifts = drift + np.reshape([np.interp(at, layering.knots, row) for row, at in rows], drift.shape)
    confidence = resampled(layering.confidence, layering.knots, knots)
    return replace(layering, knots=knots, confidence=confidence).with_shifts(shifts)
