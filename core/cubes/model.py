"""A fitted model, which gives the cube's values at any traces."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass

import numpy as np

from ..model import Flags, Floats, Indices, Singles
from ..progress import Progress
from ..seismic.levelled import LevelledSeismic, Source
from ..seismic.region import Cells
from .selection.candidates import Candidate
from .selection.choice import LEAST_WELLS_TO_CHOOSE, Choice
from .selection.error_model import ErrorModel, ErrorPredictors, steering_doubt
from .selection.members import Selection
from .settings import Levels
from .solver.double_kriging import Kriged, TargetCells, Traces, Weighting, WellTraces, in_batches, krige
from .solver.unknown import UnknownComponent
from .study import Study
from .trend.regression import SeismicRegression
from .trend.seismic_trend import SeismicTrend
from .value_scale import ValueScale
from .well_ties import CubeTies

# Traces are taken in squares of this side, so that those solved together mostly use the same wells. A judgement.
_PATCH = 4
# Cells finished at once, few enough to stay in the processor's cache. A judgement.
_CELLS_IN_CACHE = 2**15


@dataclass(frozen=True, eq=False)
class WellWeights:
    """How the wells are weighed: the attribute that is compared, its traces at the wells, and the covariance."""

    levelled: LevelledSeismic
    source: Source
    wells: WellTraces
    weighting: Weighting

    def traces(self, bins: Indices) -> Traces:
        """The compared attribute at some bins, on the levels. Kriging by distance needs only their places."""
        if self.weighting.spatial.sill < 1:
            return self.levelled.traces(bins, self.source)
        return self.levelled.blank(bins)

    def wanted(self, cells: Cells) -> TargetCells:
        """Results come by trace and sample, flattened, with NaN outside each trace's stretch."""
        inline, crossline = self.levelled.indices(cells.bins)
        levels = self.levelled.layering.levels_of_samples((inline, crossline))
        starts = levels.shape[1] * np.arange(len(levels))
        order = np.lexsort((crossline // _PATCH, inline // _PATCH))
        return TargetCells(levels.ravel(), starts + cells.firsts, starts + cells.stops, in_batches(order))

    def at(self, cells: Cells, progress: Progress, *, every_well: bool) -> Kriged:
        """The dominant well, and if asked every well's weight."""
        traces, wanted = self.traces(cells.bins), self.wanted(cells)
        return krige(None, self.wells, traces, wanted, self.weighting, keep_weights=every_well, progress=progress)


@dataclass(frozen=True, eq=False)
class Estimator:
    """Regression kriging: z = strength · trend + Σ wᵢ (residualᵢ + detailᵢ · exp(−distanceᵢ / nugget range))."""

    weights: WellWeights
    residuals: Floats
    """By level and well: what is carried between the wells."""
    detail: Floats | None
    """The rest of the residuals, which fades away from the wells."""
    trend: SeismicTrend | SeismicRegression | None
    strength: float

    def at(
        self, cells: Cells, wanted: TargetCells, traces: Traces, progress: Progress
    ) -> tuple[Kriged, ErrorPredictors]:
        """The solve, and the estimate with what its error may depend on."""
        weights, levels, slope = self.weights, wanted.levels.reshape(len(cells.bins), -1), None
        kriged = krige(
            self.residuals, weights.wells, traces, wanted, weights.weighting, detail=self.detail, progress=progress
        )
        if self.trend is not None:
            trend, slope = (each.ravel() for each in self.trend.at(cells.bins, levels))
            np.add(kriged.estimate, self.strength * trend, out=kriged.estimate)
            progress.check()
        doubt = steering_doubt(weights.levelled.layering, weights.levelled.indices(cells.bins), levels)
        return kriged, ErrorPredictors(kriged.estimate, kriged.interpolation_variance, kriged.variance, slope, doubt)


@dataclass(frozen=True, eq=False)
class CubeModel:
    """A stack of estimators, each on its own levels: z = Σ shareₖ zₖ."""

    weights: WellWeights
    """Those of the best double kriging. The unknown weight and the error are on its levels."""
    estimators: Sequence[Estimator]
    shares: Floats
    scale: ValueScale
    errors: ErrorModel
    unresolved: Floats
    """By level: a variance that no well removes."""
    unknown_source: Source
    unknown: UnknownComponent

    def predict(self, cells: Cells, progress: Progress, extras: Collection[str] = ()) -> dict[str, Singles]:
        """The property, its unknown weight and error, and any extras; each by trace and sample."""
        levelled = self.weights.levelled
        wanted, seismic = self.weights.wanted(cells), levelled.traces(cells.bins, self.unknown_source)
        targets, solved, members = {levelled: wanted}, None, []
        for estimator in self.estimators:
            weights = estimator.weights
            if weights.levelled not in targets:
                targets[weights.levelled] = weights.wanted(cells)
            is_same_input = weights.levelled is levelled and weights.source == self.unknown_source
            traces = seismic if is_same_input else weights.traces(cells.bins)
            kriged, predictors = estimator.at(cells, targets[weights.levelled], traces, progress)
            solved = kriged if is_same_input and weights.weighting == self.unknown.weighting else solved
            members.append(predictors)
        values, error = self._with_error(members, wanted)
        unknown = self.unknown.weight(solved or self.unknown.solve(seismic, wanted, progress), wanted)
        if len(targets) > 1:
            # No well meets such a cell's level here, though one does on another estimator's levels.
            unknown = np.where(np.isnan(values), values, np.nan_to_num(unknown, nan=1.0))
        found = {
            "property": values,
            "unknown": unknown,
            "error": error,
            **(self.unknown.published_forms(seismic, wanted, extras, progress) if extras else {}),
        }
        found = {part: values.reshape(len(cells.bins), -1) for part, values in found.items()}
        _mark_dead(found, ~seismic.live, extras)
        return found

    def _with_error(self, members: Sequence[ErrorPredictors], wanted: TargetCells) -> tuple[Singles, Singles]:
        """Both in the curve's unit. They take the place of the first member's estimate and interpolation variance."""
        first = members[0]
        for start in range(0, len(wanted.levels), _CELLS_IN_CACHE):
            some = slice(start, start + _CELLS_IN_CACHE)
            predictors = ErrorPredictors.stacked([each.part(some) for each in members], self.shares)
            error = self.errors.error(predictors, wanted.pick(self.errors.by_level, some))
            error = np.sqrt(error * error + wanted.pick(self.unresolved, some))
            first.estimate[some] = values = self.scale.natural(predictors.estimate)
            first.interpolation_variance[some] = self.scale.natural_error(values, error)
        return first.estimate, first.interpolation_variance


@dataclass(frozen=True, eq=False)
class BlindResult:
    """The chosen model at the blind cells, on the scale on which it was modelled."""

    selection: Selection
    measured: Floats
    """The logs, each placed without its own help."""
    predicted: Floats
    errors: Floats
    selection_bias: float
    """How many times the RMSE of nested cross-validation exceeds that of the model as chosen."""
    displacement: float = 0.0
    """How far that placing is from the cube's own, as a root mean square in the vertical unit."""

    @property
    def choice(self) -> Choice:
        """The search for the best double kriging."""
        return self.selection.choice


@dataclass(frozen=True, eq=False)
class Fit:
    """A model, with the study that it was fitted to and the blind test that chose it."""

    study: Study
    """With the wells tied."""
    ties: CubeTies | None
    """None if the cube tied no wells itself."""
    levels: Levels
    """Those of the study."""
    chosen: Candidate
    """The best double kriging, which the model may average with others."""
    unknown_window: float
    model: CubeModel
    blind: BlindResult | None
    """None when the wells share next to no levels."""

    @property
    def shifts(self) -> dict[str, float]:
        """How far the ties moved wells down from their own or borrowed checkshots, on average."""
        moved = self.ties.moved if self.ties else {}
        return {name: round(moved[name].shift, 2) for name in self.study.logs.names if name in moved}

    @property
    def uses_seismic(self) -> bool:
        """Whether any of the model's levels, weights or trends do."""
        if self.blind is None:
            return self.chosen.uses_seismic or self.levels != "proportional"
        return any(member.uses_seismic for member in self.blind.selection.stack.members)

    @property
    def is_tested(self) -> bool:
        """Whether enough separate wells were left out for the scores to mean something."""
        return self.blind is not None and len(self.blind.choice.nested_misfits) >= LEAST_WELLS_TO_CHOOSE


def _mark_dead(found: dict[str, Singles], dead: Flags, extras: Collection[str]) -> None:
    """Nothing is known of a dead trace's seismic."""
    found["unknown"][dead] = np.where(np.isnan(found["unknown"][dead]), np.nan, 1.0)
    for part in extras:
        found[part][dead] = np.nan
