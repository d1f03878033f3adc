"""From a study to a fitted model, with the blind test that vouches for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from ..messages import tr
from ..model import Floats
from ..progress import Progress
from ..workers import Workers
from .levelled_seismic import AMPLITUDE, Source
from .model import CubeModel, WellWeights
from .selection.blind_wells import BlindTest
from .selection.candidates import Weights, most_wells, nugget_reach
from .selection.choice import LEAST_WELLS_TO_CHOOSE, Choice, choose_model
from .selection.error_model import ErrorModel, unresolved_variance
from .selection.trials import Candidate
from .settings import CubeSettings
from .solver.double_kriging import Weighting
from .solver.unknown import UnknownComponent
from .study import Study
from .ties import estimate_ties
from .value_scale import ValueScale

# Shifts must lower the blind wells' squared misses by this share, or they are not used.
_LEAST_GAIN_FROM_TIES = 0.1
# Two wells may be alike by chance.
_DOUBT_OF_ONE_PAIR = 1.3
_LEAST_BLIND_CELLS = 10


@dataclass(frozen=True, eq=False)
class BlindResult:
    """The chosen model at the blind cells, on the scale on which it was modelled."""

    choice: Choice
    predicted: Floats
    errors: Floats


@dataclass(frozen=True, eq=False)
class Fit:
    study: Study
    """With the shifts applied."""
    shifts: Mapping[str, float]
    chosen: Candidate
    unknown_window: float
    model: CubeModel
    blind: BlindResult | None
    """None when the wells share next to no levels."""

    @property
    def is_tested(self) -> bool:
        return self.blind is not None and len(self.blind.choice.fair_misfits) >= LEAST_WELLS_TO_CHOOSE


def fit_model(
    study: Study,
    settings: CubeSettings,
    sources: Sequence[Source],
    workers: Workers,
    progress: Progress,
    *,
    hasty: bool = False,
) -> Fit:
    """Tie the wells, choose a model on blind ones, and learn its error from how they were missed."""
    scale = ValueScale.suiting(_measured(study), settings)
    shifts = _clear_shifts(study, settings, progress.step(tr("Checking the well ties"), 0.1))
    testing = progress.step(tr("Testing on blind wells"))

    def choice_on(study: Study, progress: Progress) -> Choice | None:
        blind = BlindTest.on(study, hasty=hasty)
        is_enough = len(blind) >= _LEAST_BLIND_CELLS
        return choose_model(blind, scale, settings, sources, workers.local, progress) if is_enough else None

    choice = choice_on(study, testing.step("", 0.45 if shifts else 0.95))
    if shifts and choice is not None:
        tied_study = study.shifted(shifts, testing.step("", 0.05))
        tied = choice_on(tied_study, testing.step("", 0.45))
        if (
            tied is not None
            and tied.chosen.uses_seismic
            and _score(tied) < (1 - _LEAST_GAIN_FROM_TIES) * _score(choice)
        ):
            study, choice = tied_study, tied
        else:
            shifts = {}

    logs = scale.modelled(study.logs.values)
    chosen = choice.chosen if choice else Candidate(Weights.settled(study, settings, sources[0]))
    errors, blind = _errors(choice) if choice else (ErrorModel.untested(study, logs), None)
    trend = choice.trials.trend.whole if choice and choice.trials.trend and chosen.trend else None
    residuals = logs - chosen.trend * trend.at_wells(study, testing) if trend else logs
    carried = chosen.softening.carried(residuals, study)
    unknown_source = chosen.weights.source if settings.method == "published" else AMPLITUDE
    unknown_window = settings.unknown_window or settings.window or study.usual_window
    seismic_alone = Weighting(
        study.layering.half_window(unknown_window),
        study.extent,
        nugget_range=nugget_reach(study),
        most_wells=most_wells(study, settings),
    )
    model = CubeModel(
        well_weights(study, chosen.weights, settings),
        carried,
        residuals - carried if chosen.softening.width else None,
        trend,
        chosen.trend,
        scale,
        errors,
        unresolved_variance(study, logs),
        unknown_source,
        UnknownComponent(study.well_traces(unknown_source), seismic_alone),
    )
    return Fit(study, shifts if choice else {}, chosen, unknown_window, model, blind)


def well_weights(study: Study, weights: Weights, settings: CubeSettings) -> WellWeights:
    source = weights.source if weights.uses_seismic else AMPLITUDE
    return WellWeights(study.levelled, source, study.well_traces(source), weights.weighting(study, settings))


def _measured(study: Study) -> Floats:
    """The logs' own samples within the cube, whose extremes the levels average away."""
    found = [study.logs.values.ravel()]
    for index, (well, curve) in enumerate(zip(study.wells, study.curves, strict=True)):
        levels = np.flatnonzero(study.logs.bins[:, index] >= 0)[[0, -1]]
        top, base = study.layering.position_of(study.levelled.indices(study.logs.bins[levels, index]), levels)
        position = well.at(curve.md)[2]
        found.append(curve.values[(position >= top) & (position <= base)])
    return np.concatenate(found)


def _clear_shifts(study: Study, settings: CubeSettings, progress: Progress) -> dict[str, float]:
    if (
        settings.method != "auto"
        or not settings.tie_wells
        or study.has_seismic.any(axis=0).sum() < LEAST_WELLS_TO_CHOOSE
    ):
        return {}
    ties = estimate_ties(study, progress)
    return {study.logs.names[well]: round(float(ties.shifts[well]), 2) for well in np.flatnonzero(ties.mistied)}


def _score(choice: Choice) -> float:
    return choice.trials.rmse(choice.fair_misfits) ** 2


def _errors(choice: Choice) -> tuple[ErrorModel, BlindResult]:
    trials = choice.trials
    evidence = trials.evidence(choice.chosen)
    model, errors = ErrorModel.fitted(trials.blind, evidence, trials.logs)
    # The winner was also lucky, and will not be so between the wells.
    luck = max(trials.rmse(choice.fair_misfits) / (trials.rmse(trials.misfits[choice.chosen]) or 1.0), 1.0)
    if trials.blind.pad_count < LEAST_WELLS_TO_CHOOSE:
        luck *= _DOUBT_OF_ONE_PAIR
    return model.widened(luck), BlindResult(choice, evidence.estimate, luck * errors)
