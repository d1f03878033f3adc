"""Pinning steered levels to the tops that several wells share."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from ...model import Floats, Indices
from .steered_levels import SteeredLayering, held_levels, resampled

# Ranges of the drift, over which its correlation falls to 1/e: of the survey's side, and in periods. Judgements.
_LATERAL_RANGE, _VERTICAL_RANGE = 1.0, 6.0
# Of the drift's variance: that of a pick. Two tops that contradict each other are then both missed. A judgement.
_PICK_VARIANCE = 0.002
# The best shared tops are used, up to so many picks, which bounds the system's size. A judgement.
_MOST_PICKS = 1500


@dataclass(frozen=True, eq=False)
class Picks:
    """Points in a cube: flat indices of bins, each with a time or depth."""

    bins: Indices
    positions: Floats


def pinned(layering: SteeredLayering, tops: Mapping[str, Picks], period: float) -> SteeredLayering:
    """Levels on which each top lies at one level in all its wells. `period` is in levels.

    The level at which a well meets a top is that top's mean level, plus the drift of the steering there. The drift is
    spread by simple kriging with the covariance exp(−distance / a − |Δ level| / b), given that it is zero on the
    horizons. Each level is then moved by it.
    """
    shared = sorted((picks for picks in tops.values() if len(picks.bins) > 1), key=lambda picks: -len(picks.bins))
    shared = shared[: max(int((np.cumsum([len(picks.bins) for picks in shared]) <= _MOST_PICKS).sum()), 1)]
    shape, held = layering.horizons.shape[:2], held_levels(layering)
    met = [(picks.bins, layering.level_at(np.divmod(picks.bins, shape[1]), picks.positions)) for picks in shared]
    # A top beside a horizon is that horizon.
    met = [(bins, levels) for bins, levels in met if (np.abs(np.median(levels) - held) > period / 2).all()]
    if not met:
        return layering
    bins, levels = (np.concatenate(each) for each in zip(*met, strict=True))
    top_of = np.repeat(np.arange(len(met)), [len(each) for each, _ in met])
    usual = (np.bincount(top_of, levels) / np.bincount(top_of))[top_of]
    places = (bins // shape[1] + 1j * (bins % shape[1])) / (_LATERAL_RANGE * max(shape))

    def down(first: Floats, second: Floats) -> Floats:
        return np.exp(-np.abs(first[:, None] - second) / (_VERTICAL_RANGE * period))

    def given_horizons(first: Floats) -> Floats:
        return down(first, usual) - down(first, held) @ np.linalg.solve(down(held, held), down(held, usual))

    covariance = np.exp(-np.abs(places[:, None] - places)) * given_horizons(usual) + _PICK_VARIANCE * np.eye(len(bins))
    dual = np.linalg.solve(covariance, levels - usual)

    knots = np.union1d(layering.knots, np.rint(usual))
    inlines, crosslines = layering.nodes
    nodes = (inlines[:, None] + 1j * crosslines) / (_LATERAL_RANGE * max(shape))
    drift = (np.exp(-np.abs(nodes[..., None] - places)) * dual) @ given_horizons(knots).T
    rows = zip(layering.shifts.reshape(nodes.size, -1), (knots + drift).reshape(nodes.size, -1), strict=True)
    shifts = drift + np.reshape([np.interp(at, layering.knots, row) for row, at in rows], drift.shape)
    confidence = resampled(layering.confidence, layering.knots, knots)
    return replace(layering, knots=knots, confidence=confidence).with_shifts(shifts)
