"""Choosing a cube's model by leaving out whole wells."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...model import Floats
from ...progress import Progress
from ...seismic.levelled import AMPLITUDE, Source
from ...workers import Workers
from ..settings import CubeSettings
from ..value_scale import ValueScale
from .blind_wells import BlindTest
from .candidates import SMOOTHINGS, Candidate, Weights
from .trend_folds import TrendFolds
from .trials import Trials

# Separate wells, or pads. With one left out, two must remain to be weighed against each other.
LEAST_WELLS_TO_CHOOSE = 3

# The grid that is searched: windows, ranges, nuggets, shares of distance and strengths of the trend. Judgements.
_WINDOWS_IN_PERIODS = (1.0, 2.0, 4.0)
_RANGES_IN_SPACINGS = (0.5, 1.0, 2.0, 4.0, 10.0)
_NUGGETS = (0.0, 0.25, 0.6)
_BLENDS = (0.25, 0.5, 0.75, 0.9)
_STRENGTHS = (0.0, 0.5, 0.75, 1.0)
# The trend filters the amplitudes as it likes, so these would tell it nothing new.
_FILTERED = (AMPLITUDE, "quadrature", "impedance")
# The seismic is used only if it lowers the squared misses by this share, and by this many standard errors. Judgements.
_LEAST_GAIN, _LEAST_CONFIDENCE = 0.04, 1.3
# The share of the squared misses that the best of many models gains on pure noise, times the root of the effective
# sample size: among trends alone, and among all models. Judgements.
_SELECTION_BIAS_OF_TREND, _SELECTION_BIAS_OF_ALL = 1.5, 2.8


@dataclass(frozen=True, eq=False)
class Choice:
    """The winner, its two baselines, and every candidate's score."""

    trials: Trials
    chosen: Candidate
    nested_misfits: Floats
    """For each tested pad, with the choice itself made without it."""
    plain: Candidate
    """Ordinary kriging at its best range."""
    published: Candidate
    ranking: Sequence[Candidate]
    """The best window for each attribute, the best attribute first."""

    @property
    def nested_rmse(self) -> float:
        """The blind RMSE by nested cross-validation, which the choice does not flatter."""
        return self.trials.rmse(self.nested_misfits)


def choose_model(
    blind: BlindTest,
    scale: ValueScale,
    settings: CubeSettings,
    sources: Sequence[Source],
    workers: Workers,
    progress: Progress,
) -> Choice:
    """Grid search in stages, scored by leave-one-out: baselines, attributes, the trend, distance, and the blend.

    `sources` are what the wells may be compared by. What the settings fix is not searched.
    """
    study = blind.study
    can_choose = blind.pad_count >= LEAST_WELLS_TO_CHOOSE
    searches = can_choose and settings.method == "auto"
    trials = Trials(blind, scale.modelled(study.logs.values), scale, settings, workers)
    safe = Weights.settled(study, settings, sources[0])
    windows = [safe.window] if settings.window or not can_choose else [study.window_of(n) for n in _WINDOWS_IN_PERIODS]
    ranges = [study.well_spacing * times for times in _RANGES_IN_SPACINGS]

    plain = [Weights(AMPLITUDE, safe.window, 1.0, reach) for reach in ranges]
    paper_source = safe.source if settings.method == "published" else AMPLITUDE
    published = [Weights(paper_source, window, 0.0, study.extent) for window in windows]
    trials.run([*plain, *published], progress.step("", 0.1 if searches else 0.8))
    best_plain, best_published = (trials.best([*map(Candidate, many)]) for many in (plain, published))

    ranges = [safe.range] if settings.range or not can_choose else ranges
    ranking: Sequence[Candidate] = ()
    if searches:
        ranking = _rank_attributes(
            trials, replace(safe, range=settings.range or best_plain.weights.range), sources, windows, progress
        )
        trials, eligible = _search(trials, ranking, ranges, [best_plain.weights, best_published.weights], progress)
    else:
        many = published if settings.method == "published" else [replace(safe, range=reach) for reach in ranges]
        trials.run(many, progress.step(""))
        eligible = [*map(Candidate, many)]
    return Choice(trials, trials.best(eligible), trials.nested_misfits(eligible), best_plain, best_published, ranking)


def _rank_attributes(
    trials: Trials, start: Weights, sources: Sequence[Source], windows: Sequence[float], progress: Progress
) -> list[Candidate]:
    """On an equal footing: half seismic and half distance, with no trend."""
    grid = [[replace(start, source=source, window=window, blend=0.5) for window in windows] for source in sources]
    trials.run([weights for row in grid for weights in row], progress.step("", 0.25))
    return sorted((trials.best([*map(Candidate, row)]) for row in grid), key=lambda best: trials.misfits[best].sum())


def _search(
    first: Trials,
    ranking: Sequence[Candidate],
    ranges: Sequence[float],
    baselines: Sequence[Weights],
    progress: Progress,
) -> tuple[Trials, list[Candidate]]:
    """Fit the trend, then the weights of what it leaves. Returns the candidates that may be chosen."""
    settings, leader = first.settings, ranking[0].weights
    trend, strengths = None, _STRENGTHS if settings.trend is None else (settings.trend,)
    if any(strengths):
        inputs = [AMPLITUDE, *(each.weights.source for each in ranking[:3] if each.weights.source not in _FILTERED)]
        trend = TrendFolds.run(first.blind, first.logs, inputs, first.workers, progress.step("", 0.3))
    trials = replace(first, smoothings=SMOOTHINGS, strengths=strengths, trend=trend, misfits={})

    nuggets = _NUGGETS if settings.nugget is None else (settings.nugget,)
    blend = 1.0 if settings.blend is None else settings.blend
    start = leader if blend < 1 else baselines[0]
    trials.run(
        [replace(start, blend=blend, range=r, nugget=n) for r in ranges for n in nuggets], progress.step("", 0.15)
    )
    if settings.blend is None:
        spatial = trials.best(list(trials.misfits)).weights
        # What the trend leaves may follow another attribute than the logs did.
        seismic = [replace(each.weights, range=spatial.range, nugget=spatial.nugget) for each in ranking[:3]]
        trials.run([replace(weights, blend=share) for weights in seismic for share in _BLENDS], progress.step(""))
    eligible = _worth_choosing_from(trials)
    trials.misfits |= {Candidate(peer): first.misfits[Candidate(peer)] for peer in baselines}
    trials.misfits |= {each: first.misfits[each] for each in ranking}
    return trials, eligible


def _worth_choosing_from(trials: Trials) -> list[Candidate]:
    """All the candidates if the seismic clearly helps, and otherwise those that do without it."""
    every, without = list(trials.misfits), trials.among(lambda candidate: not candidate.uses_seismic)
    if not without:
        return every
    baseline, sampling_error = (
        trials.nested_misfits(without),
        trials.effective_sample_size(trials.best(without)) ** -0.5,
    )
    by_trend = trials.among(lambda candidate: not candidate.weights.uses_seismic)
    for eligible, allowance in ((by_trend, _SELECTION_BIAS_OF_TREND), (every, _SELECTION_BIAS_OF_ALL)):
        if clearly_better(
            trials.nested_misfits(eligible), baseline, float(np.clip(allowance * sampling_error, _LEAST_GAIN, 0.5))
        ):
            return every
    return without


def clearly_better(misfits: Floats, baseline: Floats, share: float) -> bool:
    """By this share overall, and steadily from well to well: a paired t-test on the relative gains."""
    gains = (baseline - misfits) / (baseline + misfits + 1e-300)
    is_steady = gains.mean() > _LEAST_CONFIDENCE * gains.std(ddof=1) / np.sqrt(len(gains))
    return bool(is_steady and misfits.sum() < (1 - share) * baseline.sum())
