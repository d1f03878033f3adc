"""A property cube from start to end. Read `build_cube` and `fit_cube` first; the rest are their steps, in order."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from ..messages import tr
from ..model import Allocate, Survey
from ..progress import Progress
from ..seismic.attributes import ATTRIBUTE_TITLES
from ..seismic.filling import Filled, fill_cubes
from ..seismic.levelled import AMPLITUDE, Source
from ..seismic.region import Region
from ..workers import Workers
from .model import BlindResult, CubeModel, Estimator, Fit, WellWeights
from .selection.blind_wells import BlindTest
from .selection.candidates import Candidate, Weights, most_wells, nugget_range
from .selection.choice import LEAST_WELLS_TO_CHOOSE
from .selection.error_model import ErrorModel, unresolved_variance
from .selection.layerings import Layerings
from .selection.members import Selection, select_models
from .selection.stacking import STANDING_IN
from .selection.trend_folds import TrendFolds
from .settings import PARTS, CubeSettings, Levels
from .solver.double_kriging import Weighting
from .solver.unknown import UnknownComponent
from .study import CubeData, Study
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
    layerings = Layerings(ties.tied if ties else data, settings, workers)
    study = layerings.study(layerings.first, progress.step(tr("Laying the logs on the levels"), 0.1))
    layerings.steer_if_untested(progress.step("", 0.02))
    scale, sources = ValueScale.suiting(study.log_samples(), settings), _attributes_to_try(data, settings)

    testing = progress.step(tr("Testing on blind wells"))
    select = partial(_select_by_blind_wells, scale, sources, workers, subsampled)
    # A well's depth is measured, where its time is not: it is moved along a depth axis only if that clearly helps.
    must_help = ties is not None and bool(ties.moved) and study.survey.vertical.domain == "depth"
    selection = select(layerings, testing.step("", 0.4 if must_help else 0.8))
    if must_help:
        untied_layerings = Layerings(data, settings, workers, layerings.steered)
        if not _ties_help(selection, untied := select(untied_layerings, testing.step("", 0.4))):
            layerings, selection, ties = untied_layerings, untied, None

    levels = selection.levels if selection else layerings.first
    study = layerings.study(levels, testing.silent())
    chosen = selection.choice.chosen if selection else Candidate(Weights.settled(study, settings, sources[0]))
    errors, blind = _calibrate_errors(study, scale, selection)
    if ties and blind:
        blind = _placed_blind(blind, ties, scale, testing.step("", 0.15))
    model = _condition_on_all_wells(study, scale, chosen, selection, errors, settings, testing)
    if layerings.first != "proportional" and not settings.levels:
        # Proportional levels fill the cells whose steered level no well meets.
        flat = _estimator(layerings.study("proportional", testing), scale, chosen, None, settings, testing)
        model = replace(model, estimators=[*model.estimators, flat], shares=np.r_[model.shares, STANDING_IN])
    return Fit(study, ties, levels, chosen, _unknown_window(study, settings), model, blind)


def place_as_built(
    data: CubeData, settings: CubeSettings, was_tied: bool, levels: Levels, workers: Workers, progress: Progress
) -> Study:
    """The wells where a finished cube had them, on its levels. Ties and levels come out the same each time."""
    ties = CubeTies.of(data, settings, progress.step(tr("Tying the wells"), 0.5)) if was_tied else None
    return Layerings(ties.tied if ties else data, settings, workers).study(levels, progress.step(""))


def weigh_wells(study: Study, data: CubeData, settings: CubeSettings) -> WellWeights:
    """How a finished cube weighed its wells, from the settings that it chose. Nothing is searched."""
    return _well_weights(study, Weights.settled(study, settings, data.compared_cube), settings)


def _attributes_to_try(data: CubeData, settings: CubeSettings) -> list[Source]:
    """What the wells may be compared by, the safest first."""
    if fixed := data.compared_cube or settings.attribute:
        return [fixed]
    return [*ATTRIBUTE_TITLES, *data.attribute_cubes] if settings.method == "auto" else [AMPLITUDE]


def _select_by_blind_wells(
    scale: ValueScale,
    sources: Sequence[Source],
    workers: Workers,
    subsampled: bool,
    layerings: Layerings,
    progress: Progress,
) -> Selection | None:
    """None when the wells share next to no levels."""
    blind = BlindTest.on(layerings.study(layerings.first, progress.silent()), subsampled=subsampled)
    if len(blind) < _LEAST_BLIND_CELLS:
        return None
    return select_models(layerings, blind, scale, sources, workers.local, progress)


def _ties_help(tied: Selection | None, untied: Selection | None) -> bool:
    if tied is None or untied is None or not tied.choice.chosen.uses_seismic:
        return False
    return tied.nested_rmse**2 < (1 - _LEAST_GAIN_FROM_TIES) * untied.nested_rmse**2


def _calibrate_errors(
    study: Study, scale: ValueScale, selection: Selection | None
) -> tuple[ErrorModel, BlindResult | None]:
    """Fit the error to the stack's blind misses, and widen it by the selection bias.

    The winner among many models flatters its own score: bias = RMSE by nested cross-validation / RMSE as chosen.
    """
    if selection is None:
        return ErrorModel.untested(study, scale.modelled(study.logs.values)), None
    trials, stack = selection.choice.trials, selection.stack
    model, errors = ErrorModel.fitted(trials.blind, stack.predictors, stack.measured, trials.logs)
    bias = stack.selection_bias
    widening = bias * (_WIDENING_FOR_ONE_PAIR if trials.blind.pad_count < LEAST_WELLS_TO_CHOOSE else 1.0)
    return model.widened(widening), BlindResult(
        selection, stack.measured, stack.predictors.estimate, widening * errors, bias
    )


def _placed_blind(result: BlindResult, ties: CubeTies, scale: ValueScale, progress: Progress) -> BlindResult:
    """Score each left-out well where it lies when its modelled curve takes no part in its tie.

    Its predictions stand, since they come from its trace and the other wells alone.
    """
    blind = result.selection.baseline.trials.blind
    logs, displacement = ties.blind_logs(blind.study, blind.tested_wells, progress)
    return replace(result, measured=blind.at_cells(scale.modelled(logs)), displacement=displacement)


def _condition_on_all_wells(
    study: Study,
    scale: ValueScale,
    chosen: Candidate,
    selection: Selection | None,
    errors: ErrorModel,
    settings: CubeSettings,
    progress: Progress,
) -> CubeModel:
    if selection is None:
        estimators, shares = [_estimator(study, scale, chosen, None, settings, progress)], np.ones(1)
    else:
        members, shares = selection.stack.members, selection.stack.shares
        estimators = [
            _estimator(each.trials.blind.study, scale, each.chosen, each.trials.trend, settings, progress)
            for each in members
        ]
    unknown_source = chosen.weights.source if settings.method == "published" else AMPLITUDE
    return CubeModel(
        _well_weights(study, chosen.weights, settings),
        estimators,
        shares,
        scale,
        errors,
        unresolved_variance(study, scale.modelled(study.logs.values)),
        unknown_source,
        _unknown_component(study, unknown_source, settings),
    )


def _estimator(
    study: Study,
    scale: ValueScale,
    chosen: Candidate,
    folds: TrendFolds | None,
    settings: CubeSettings,
    progress: Progress,
) -> Estimator:
    """Split each log into the trend, the residual that is kriged between wells, and detail that stays near its well."""
    logs, trend = scale.modelled(study.logs.values), folds.whole if folds and chosen.trend else None
    residuals = logs - chosen.trend * trend.at_wells(study, progress) if trend else logs
    carried = chosen.smoothing.carried(residuals, study)
    detail = residuals - carried if chosen.smoothing.width else None
    return Estimator(_well_weights(study, chosen.weights, settings), carried, detail, trend, chosen.trend)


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
