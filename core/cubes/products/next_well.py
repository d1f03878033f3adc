"""Where one more well would lower the unknown weight most. No log is needed, only the seismic there.

Every place is screened by a closed form, and the best are then scored by solving again with a well added.
"""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ...errors import DataError
from ...messages import tr
from ...model import TILE, Flags, Floats, Indices, Singles
from ...progress import Progress
from ...seismic.intervals import Interval
from ...workers import Workers
from ..solver.double_kriging import TargetCells, Traces, Weighting, WellTraces, krige, seismic_alone
from ..solver.unknown import unknown_on_levels
from ..study import Study

# Levels that stand for the interval. A judgement.
_LEVELS = 10
# Traces over which the gain is averaged, in screening and in full scoring. Judgements.
_SCREENING_TRACES, _SCORING_TRACES = 300, 1200
# Places scored in full: so many for each one proposed, and so many at random as a baseline. Judgements.
_SHORTLIST_A_PLACE, _RANDOM_PLACES = 10, 30


@dataclass(frozen=True, eq=False)
class Places:
    """A gain is the fall in the interval's mean unknown weight."""

    bins: Indices
    """The proposed places, the best first."""
    gains: Floats
    screened: Floats
    """An estimate of the gain at each candidate."""
    before: float
    usual_gain: float
    """The median at random places."""

    def percent(self, gains: Floats) -> Floats:
        """Gains as a percentage of the mean unknown weight before the well."""
        return 100 * gains / (self.before or 1.0)


@dataclass(frozen=True, eq=False)
class _Sample:
    """Traces spread over the area, at a few levels of the interval."""

    traces: Traces
    levels: Indices
    inside: Flags
    half_window: int

    @classmethod
    def of(cls, study: Study, interval: Interval, bins: Indices, half_window: int, progress: Progress) -> Self:
        places = study.levelled.indices(bins)
        top, base = (study.layering.level_at(places, end[places])[:, None] for end in (interval.top, interval.base))
        level = np.arange(study.layering.count)
        inside = (level >= top - 0.5) & (level <= base + 0.5) & (study.trace_of >= 0).any(axis=1)
        if not inside.any():
            raise DataError("No well is logged in this interval, so it has no unknown weight. Choose another.")
        # Each chosen level stands for an equal share of the interval's cells.
        reached = np.cumsum(inside.sum(axis=0)) / inside.sum()
        levels = np.unique(np.searchsorted(reached, (np.arange(_LEVELS) + 0.5) / _LEVELS))
        return cls(_read(study, bins, progress), levels, inside[:, levels], half_window)

    def every(self, step: int) -> Self:
        rows = np.arange(0, len(self.inside), step)
        return replace(self, traces=self.traces.rows(rows), inside=self.inside[rows])

    def mean(self, by_trace_and_level: Singles) -> float:
        counts = self.inside.sum(axis=0)
        return float(((by_trace_and_level * self.inside).sum(axis=0)[counts > 0] / counts[counts > 0]).mean())

    def unknown(self, wells: WellTraces) -> float:
        return self.mean(unknown_on_levels(wells, self.traces, self.levels, self.half_window))


@dataclass(frozen=True, eq=False)
class _Level:
    """The sampled traces in one window, scaled so that a squared misfit is v² once a well is added."""

    window: slice
    scale: np.float32
    rebuilt: Singles
    misfit: Singles


def best_places(
    study: Study,
    interval: Interval,
    candidates: Indices,
    window: float,
    count: int,
    spacing: float,
    workers: Workers,
    progress: Progress,
) -> Places:
    """Up to `count` of the candidate bins, at least `spacing` apart, each judged as the only new well."""
    random, wells = np.random.default_rng(0), study.well_traces()
    spread = random.permutation(candidates)[:_SCORING_TRACES]
    reading = progress.step(tr("Reading the seismic"), 0.15)
    sample = _Sample.of(study, interval, spread, study.layering.half_window(window), reading)
    levels = _levels(sample.every(-(-len(spread) // _SCREENING_TRACES)), wells)
    groups = _by_tile(study, candidates)
    screened = np.empty(len(candidates))
    step = progress.step(tr("Trying every place"), 0.55)
    found = workers.local.map(_screen, (study, levels), [candidates[group] for group in groups], step)
    screened[np.concatenate(groups)] = np.concatenate(list(found))
    if not np.isfinite(screened).any():
        raise DataError("There is no live trace in the area.")

    live = np.flatnonzero(np.isfinite(screened))
    ranked = live[np.argsort(-screened[live], kind="stable")]
    place = study.survey.x.flat[candidates] + 1j * study.survey.y.flat[candidates]
    by_chance = random.permutation(live)[:_RANDOM_PLACES]
    shortlist = np.r_[
        by_chance, _apart(ranked, place, spacing / 4, _SHORTLIST_A_PLACE * count), _apart(ranked, place, spacing, count)
    ]
    step = progress.step(tr("Scoring the best places"))
    shared, before = (sample, wells, _read(study, candidates[shortlist], step.step("", 0.2))), sample.unknown(wells)
    gains = before - np.array(list(workers.local.map(_unknown_with, shared, range(len(shortlist)), step.step(""))))

    best = _apart(np.argsort(-gains, kind="stable"), place[shortlist], spacing, count)
    # The screen holds the old wells' weights in proportion, so it needs scaling to the full solution.
    offset, slope = np.linalg.lstsq(np.column_stack([np.ones(len(gains)), screened[shortlist]]), gains, rcond=None)[0]
    usual = float(np.median(gains[: len(by_chance)]))
    return Places(candidates[shortlist[best]], gains[best], offset + slope * screened, before, usual)


def _levels(sample: _Sample, wells: WellTraces) -> list[_Level]:
    traces, half, count = sample.traces, sample.half_window, wells.trace_of.shape[1]
    wanted = TargetCells.everywhere(len(traces.x), sample.levels)
    weighting = Weighting(half, seismic_alone(float(np.hypot(np.ptp(traces.x), np.ptp(traces.y))) or 1.0))
    weights = krige(np.zeros(wells.trace_of.shape), wells, traces, wanted, weighting, keep_weights=True).weights
    weights, power, levels = weights.reshape(len(traces.x), -1, count), wells.power(half), []
    for column, level in enumerate(sample.levels):
        # Levels are half a sample apart, so every other one loses nothing.
        window, inside = slice(max(level - half, 0), level + half + 1, 2), sample.inside[:, column]
        rebuilt = weights[inside, column] @ wells.traces.values[wells.trace_of[level], window]
        logged = (wells.trace_of[level] >= 0).sum() + 1
        scale = np.float32((power[level] * rebuilt.shape[1] * (1 + 1 / logged)) ** -0.5)
        if inside.any():
            levels.append(_Level(window, scale, scale * rebuilt, scale * (traces.values[inside, window] - rebuilt)))
    return levels


def _screen(shared: tuple[Study, list[_Level]], bins: Indices) -> Floats:
    """Minus the mean unknown weight when each trace is rebuilt from its present mixture and the new well alone."""
    study, levels = shared
    traces = study.levelled.traces(bins)
    total = np.zeros(len(bins))
    for level in levels:
        new, rebuilt, misfit = level.scale * traces.values[:, level.window], level.rebuilt, level.misfit
        toward = new @ misfit.T - (rebuilt * misfit).sum(axis=1)
        gap = (new * new).sum(axis=1)[:, None] - 2 * new @ rebuilt.T + (rebuilt * rebuilt).sum(axis=1)
        share = (toward / gap.clip(1e-6)).clip(0, 1)
        variance = (misfit * misfit).sum(axis=1) - share * (2 * toward - share * gap)
        total += np.sqrt(variance.clip(0, 1)).mean(axis=1)
    return np.where(traces.live, -total / max(len(levels), 1), np.nan)


def _unknown_with(shared: tuple[_Sample, WellTraces, Traces], row: int) -> float:
    sample, wells, planned = shared
    return sample.unknown(wells.with_well(planned, row))


def _apart(ranked: Indices, place: np.ndarray, spacing: float, count: int) -> Indices:
    """The best, then the best of those not near it, and so on."""
    chosen: list[int] = []
    while len(ranked) and len(chosen) < count:
        chosen.append(ranked[0])
        ranked = ranked[np.abs(place[ranked] - place[ranked[0]]) > spacing]
    return np.array(chosen, np.int64)


def _by_tile(study: Study, bins: Indices) -> list[Indices]:
    """Places in `bins`, grouped by the stored tile that holds them."""
    inline, crossline = study.levelled.indices(bins)
    tile = inline // TILE * study.survey.shape[1] + crossline // TILE
    order = np.argsort(tile, kind="stable")
    return np.split(order, np.flatnonzero(np.diff(tile[order])) + 1)


def _read(study: Study, bins: Indices, progress: Progress) -> Traces:
    stored = np.empty((len(bins), study.survey.vertical.count), np.float32)
    groups = _by_tile(study, bins)
    for done, group in enumerate(groups):
        progress.report(done / len(groups))
        stored[group] = study.levelled.read(bins[group])
    return study.levelled.traces(bins, stored=stored)
