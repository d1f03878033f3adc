"""The models that may be stacked: double kriging and regression kriging, each on the levels that suit it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import partial

from ...model import Ellipse
from ...progress import Progress
from ...seismic.levelled import AMPLITUDE, Source
from ...workers import Workers
from ..settings import Levels
from ..value_scale import ValueScale
from .blind_wells import BlindTest
from .candidates import SMOOTHINGS, Smoothing, Weights
from .choice import LEAST_WELLS_TO_CHOOSE, Choice, choose_model, clearly_better
from .layerings import Layerings
from .regression_folds import RegressionFolds
from .stacking import Member, Stack
from .trials import Trials

# The grid that kriging by distance searches: ranges in well spacings, nuggets, smoothings and strengths of the
# regression. Judgements.
_RANGES, _NUGGETS = (0.5, 1.2, 3.0, 10.0), (0.0, 0.25, 0.6)
_SMOOTHINGS, _STRENGTHS = (*SMOOTHINGS, Smoothing(1.0, 0.15)), (0.0, 0.5, 1.0)
# The ellipses that are tried, and the pads that it takes to tell them apart. Judgements.
_ELLIPSES, _PADS_FOR_ELLIPSE = tuple(Ellipse(azimuth, 0.4) for azimuth in range(0, 180, 30)), 8
# In degrees: an ellipse that wins is tried again half as wide, turned by each of these.
_TURNS = (-15, 0, 15)
# The share of the squared misses that other levels must save to be searched in full; and that regression must save
# where double kriging finds no use for the seismic. A judgement.
_LEAST_GAIN = 0.04


@dataclass(frozen=True, eq=False)
class Selection:
    """What the blind wells chose."""

    baseline: Choice
    """On proportional levels, unless others were asked for. Its plain kriging is what the cube is compared with."""
    levels: Levels
    choice: Choice
    """The best double kriging, on `levels`."""
    stack: Stack
    members: Sequence[Member]
    """All that were tried."""

    @property
    def nested_rmse(self) -> float:
        """The stack's blind RMSE by nested cross-validation."""
        return self.baseline.trials.rmse(self.stack.nested_misfits)


def select_models(
    layerings: Layerings,
    blind: BlindTest,
    scale: ValueScale,
    sources: Sequence[Source],
    workers: Workers,
    progress: Progress,
) -> Selection:
    """Krige by distance on each set of levels; search double kriging on the first and the best; add regression; stack.

    `blind` is the test on the first set of levels.
    """
    settings, first = layerings.settings, layerings.first
    search = partial(choose_model, scale=scale, settings=settings, sources=sources, workers=workers)
    can_choose = settings.method == "auto" and blind.pad_count >= LEAST_WELLS_TO_CHOOSE
    choices = {first: search(blind, progress=progress.step("", 0.3 if can_choose else 1.0))}
    measured, members = choices[first].trials.measured, []
    if can_choose:
        tests = {first: blind, **layerings.other_tests(blind, progress.step("", 0.25))}
        trials = {
            levels: Trials(test, scale.modelled(test.study.logs.values), scale, settings, workers, _SMOOTHINGS)
            for levels, test in tests.items()
        }
        members = [_by_distance(levels, each, progress.silent()) for levels, each in trials.items()]
        # A blind well's trace would lie on levels that its own tops had pinned.
        searchable = [each for each in members if each.levels != "pinned" or first == "pinned"]
        best = min(searchable, key=lambda each: each.nested_misfits.sum()).levels
        gain = 1 - min(each.nested_misfits.sum() for each in searchable) / (members[0].nested_misfits.sum() or 1.0)
        if best != first and gain > _LEAST_GAIN:
            choices[best] = search(tests[best], progress=progress.step("", 0.25))
        if settings.stacks:
            regression = RegressionFolds.best(tests[best], trials[best].logs, workers, progress.step("", 0.1))
            for levels, each in trials.items():
                trend = regression.on(each.blind, each.logs, progress.silent())
                with_trend = replace(each, strengths=_STRENGTHS[1:], trend=trend, misfits={})
                members.append(_by_distance(levels, with_trend, progress.silent()))

    searched = [Member(levels, each.trials, each.chosen, each.nested_misfits) for levels, each in choices.items()]
    leader = min(searched, key=lambda each: each.nested_misfits.sum())
    members = (
        [*members[:1], *searched, *members[1:]] if settings.stacks else [*members[: leader.levels != first], leader]
    )
    # The search may have come to the very kriging that is a member already.
    members = list({(each.levels, each.chosen, each.has_regression): each for each in members}.values())
    stack = Stack.of(members, measured) if settings.stacks else Stack.of_last(members, measured)
    if not any(each.chosen.uses_seismic for each in searched) and any(each.has_regression for each in members):
        without = Stack.of([each for each in members if not each.has_regression], measured)
        stack = stack if clearly_better(stack.nested_misfits, without.nested_misfits, _LEAST_GAIN) else without
    return Selection(choices[first], leader.levels, choices[leader.levels], stack, members)


def _by_distance(levels: Levels, trials: Trials, progress: Progress) -> Member:
    """The best ordinary kriging of the logs, or of what a trend leaves: its range, nugget, smoothing and ellipse."""
    study = trials.blind.study
    start = Weights(AMPLITUDE, study.usual_window, 1.0, study.well_spacing)
    trials.run([replace(start, range=r * start.range, nugget=n) for r in _RANGES for n in _NUGGETS], progress)
    if trials.blind.pad_count >= _PADS_FOR_ELLIPSE and not study.survey.is_line and study.covariance.ellipse.ratio == 1:
        round_one = trials.best(list(trials.misfits)).weights
        trials.run(
            [replace(round_one, range=round_one.range / each.ratio**0.5, ellipse=each) for each in _ELLIPSES], progress
        )
        if found := (leader := trials.best(list(trials.misfits)).weights).ellipse:
            narrower = [Ellipse((found.azimuth + turn) % 180, found.ratio / 2) for turn in _TURNS]
            trials.run([replace(leader, range=2**0.5 * leader.range, ellipse=each) for each in narrower], progress)
    every = list(trials.misfits)
    return Member(levels, trials, trials.best(every), trials.nested_misfits(every))
