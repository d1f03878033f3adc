"""A property cube from start to end. Read `build_cube` and `fit_cube` first; the rest are their steps, in order."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from ..messages import tr
from ..model import Allocate, Survey
from ..progress import Progress
from ..seismic.attributes import ATTRIBUTE_TITLES
from ..seismic.filling import Filled, fill_cubes
from ..seismic.levelled import AMPLITUDE, Source
from ..seismic.region import Region
from ..workers import Workers
from .model import BlindResult, CubeModel, Fit, WellWeights
from .selection.blind_wells import BlindTest
from .selection.candidates import Candidate, Weights, most_wells, nugget_range
from .selection.choice import LEAST_WELLS_TO_CHOOSE, Choice, choose_model
from .selection.error_model import ErrorModel, unresolved_variance
from .settings import PARTS, CubeSettings
from .solver.double_kriging import Weighting
from .solver.unknown import UnknownComponent
from .study import CubeData, Study, prepare_study
from .value_scale import ValueScale
from .well_ties import CubeTies

# In depth, ties must lower the blind wells' mean squared error by this share, or they are not used. A judgement.
_LEAST_GAIN_FROM_TIES = 0.1
# The error is widened by this when only two pads were tested, since two may be alike by chance. A judgement.
_WIDENING_FOR_ONE_PAIR = 1.3
# With fewer cells than this there is no blind test. A judgement.
_LEAST_BLIND_CELLS = 10
# Filling about so many cells takes as long as choosing the model. A judgement, which only paces the progress bar.
_CELLS_WORTH_A_FIT = 5e6


@dataclass(frozen=True, eq=False)
class BuiltCube:
    """The fitted model, and the cubes that it filled on `survey`, by the keys of `PARTS` and of any extras."""

    fit: Fit
    survey: Survey
    parts: Mapping[str, Filled]


def build_cube(
    data: CubeData, region: Region, settings: CubeSettings, allocate: Allocate, workers: Workers, progress: Progress
) -> BuiltCube:
    """Spread a log along the beds, trusting most the wells whose seismic looks alike: fit a model, and fill tiles."""
    fitting = max(1 / (1 + math.prod(data.seismic.survey.shape) / _CELLS_WORTH_A_FIT), 0.02)
    fit = fit_cube(data, settings, workers, progress.step("", fitting))
    predict, parts = partial(fit.model.predict, extras=settings.extras), [*PARTS, *dict.fromkeys(settings.extras)]
    filled = fill_cubes(predict, parts, region, allocate, workers, progress.step(tr("Building the cube")))
    return BuiltCube(fit, region.survey, filled)


def fit_cube(
    data: CubeData, settings: CubeSettings, workers: Workers, progress: Progress, *, subsampled: bool = False
) -> Fit:
    """Tie the wells, upscale the logs, choose a model by leaving wells out, and learn its error from their misses.

    `subsampled` tests fewer wells and cells, for a preview.
    """
    is_tying = settings.method == "auto" and settings.tie_wells
    ties = CubeTies.of(data, settings, progress.step(tr("Tying the wells"), 0.2)) if is_tying else None
    study = prepare_study(
        ties.tied if ties else data, settings, progress.step(tr("Laying the logs on the levels"), 0.1)
    )
    scale, sources = ValueScale.suiting(study.log_samples(), settings), _attributes_to_try(data, settings)

    testing = progress.step(tr("Testing on blind wells"))
    choose = partial(_choose_by_blind_wells, scale, sources, settings, workers, subsampled)
    # A well's depth is measured, where its time is not: it is moved along a depth axis only if that clearly helps.
    must_help = ties is not None and bool(ties.moved) and study.survey.vertical.domain == "depth"
    choice = choose(study, testing.step("", 0.4 if must_help else 0.8))
    if must_help:
        untied_study = prepare_study(data, settings, testing.step("", 0.05))
        if not _ties_help(choice, untied := choose(untied_study, testing.step("", 0.35))):
            study, choice, ties = untied_study, untied, None

    chosen = choice.chosen if choice else Candidate(Weights.settled(study, settings, sources[0]))
    errors, blind = _calibrate_errors(study, scale, choice)
    if ties and blind:
        blind = _placed_blind(blind, ties, scale, testing.step("", 0.15))
    model = _condition_on_all_wells(study, scale, chosen, choice, errors, settings, testing)
    return Fit(study, ties, chosen, _unknown_window(study, settings), model, blind)


def place_as_built(data: CubeData, settings: CubeSettings, was_tied: bool, progress: Progress) -> Study:
    """The wells where a finished cube had them. Ties come out the same each time."""
    ties = CubeTies.of(data, settings, progress.step(tr("Tying the wells"), 0.7)) if was_tied else None
    return prepare_study(ties.tied if ties else data, settings, progress.step(tr("Laying the logs on the levels")))


def weigh_wells(study: Study, data: CubeData, settings: CubeSettings) -> WellWeights:
    """How a finished cube weighed its wells, from the settings that it chose. Nothing is searched."""
    return _well_weights(study, Weights.settled(study, settings, data.compared_cube), settings)


def _attributes_to_try(data: CubeData, settings: CubeSettings) -> list[Source]:
    """What the wells may be compared by, the safest first."""
    if fixed := data.compared_cube or settings.attribute:
        return [fixed]
    return [*ATTRIBUTE_TITLES, *data.attribute_cubes] if settings.method == "auto" else [AMPLITUDE]


def _choose_by_blind_wells(
    scale: ValueScale,
    sources: Sequence[Source],
    settings: CubeSettings,
    workers: Workers,
    subsampled: bool,
    study: Study,
    progress: Progress,
) -> Choice | None:
    """None when the wells share next to no levels."""
    blind = BlindTest.on(study, subsampled=subsampled)
    if len(blind) < _LEAST_BLIND_CELLS:
        return None
    return choose_model(blind, scale, settings, sources, workers.local, progress)


def _ties_help(tied: Choice | None, untied: Choice | None) -> bool:
    if tied is None or untied is None or not tied.chosen.uses_seismic:
        return False
    return tied.nested_rmse**2 < (1 - _LEAST_GAIN_FROM_TIES) * untied.nested_rmse**2


def _calibrate_errors(study: Study, scale: ValueScale, choice: Choice | None) -> tuple[ErrorModel, BlindResult | None]:
    """Fit the error to the chosen model's blind misses, and widen it by the selection bias.

    The winner among many models flatters its own score: bias = RMSE by nested cross-validation / RMSE as chosen.
    """
    if choice is None:
        return ErrorModel.untested(study, scale.modelled(study.logs.values)), None
    trials = choice.trials
    predictors = trials.predictors(choice.chosen)
    model, errors = ErrorModel.fitted(trials.blind, predictors, trials.logs)
    selection_bias = max(choice.nested_rmse / (trials.rmse(trials.misfits[choice.chosen]) or 1.0), 1.0)
    widening = selection_bias * (_WIDENING_FOR_ONE_PAIR if trials.blind.pad_count < LEAST_WELLS_TO_CHOOSE else 1.0)
    return model.widened(widening), BlindResult(
        choice, trials.measured, predictors.estimate, widening * errors, selection_bias
    )


def _placed_blind(result: BlindResult, ties: CubeTies, scale: ValueScale, progress: Progress) -> BlindResult:
    """Score each left-out well where it lies when its modelled curve takes no part in its tie.

    Its predictions stand, since they come from its trace and the other wells alone.
    """
    blind = result.choice.trials.blind
    logs, displacement = ties.blind_logs(blind.study, blind.tested_wells, progress)
    return replace(result, measured=blind.at_cells(scale.modelled(logs)), displacement=displacement)


def _condition_on_all_wells(
    study: Study,
    scale: ValueScale,
    chosen: Candidate,
    choice: Choice | None,
    errors: ErrorModel,
    settings: CubeSettings,
    progress: Progress,
) -> CubeModel:
    """Split each log into the trend, the residual that is kriged between wells, and detail that stays near its well."""
    logs = scale.modelled(study.logs.values)
    trend = choice.trials.trend.whole if choice and choice.trials.trend and chosen.trend else None
    residuals = logs - chosen.trend * trend.at_wells(study, progress) if trend else logs
    carried = chosen.smoothing.carried(residuals, study)
    unknown_source = chosen.weights.source if settings.method == "published" else AMPLITUDE
    return CubeModel(
        _well_weights(study, chosen.weights, settings),
        carried,
        residuals - carried if chosen.smoothing.width else None,
        trend,
        chosen.trend,
        scale,
        errors,
        unresolved_variance(study, logs),
        unknown_source,
        _unknown_component(study, unknown_source, settings),
    )


def _well_weights(study: Study, weights: Weights, settings: CubeSettings) -> WellWeights:
    source = weights.source if weights.uses_seismic else AMPLITUDE
    return WellWeights(study.levelled, source, study.well_traces(source), weights.weighting(study, settings))


def _unknown_component(study: Study, source: Source, settings: CubeSettings) -> UnknownComponent:
    weighting = Weighting(
        study.layering.half_window(_unknown_window(study, settings)),
        replace(study.covariance, range=study.extent, sill=0.0, nugget=0.0),
        nugget_range=nugget_range(study),
        most_wells=most_wells(study, settings),
    )
    return UnknownComponent(study.well_traces(source), weighting)


def _unknown_window(study: Study, settings: CubeSettings) -> float:
    """Never chosen on blind wells, or the unknown weight would change its scale with the wells."""
    return settings.unknown_window or settings.window or study.usual_window
