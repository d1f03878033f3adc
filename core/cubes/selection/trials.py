"""Scoring many models by leave-one-out, and allowing for the selection bias of the winner."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from ...model import Floats, Singles
from ...progress import Progress
from ...workers import Workers
from ..settings import CubeSettings
from ..solver.double_kriging import Kriged
from ..value_scale import ValueScale
from .blind_wells import BlindTest
from .candidates import Candidate, Smoothing, Weights, nugget_range
from .error_model import ErrorPredictors, steering_doubt
from .trend_folds import TrendFolds


@dataclass(eq=False)
class Trials:
    """Blind misfits by candidate. Weights do not depend on the logs, so one solve scores each smoothing and trend."""

    blind: BlindTest
    logs: Floats
    scale: ValueScale
    settings: CubeSettings
    workers: Workers
    smoothings: Sequence[Smoothing] = (Smoothing(),)
    strengths: Sequence[float] = (0.0,)
    trend: TrendFolds | None = None
    misfits: dict[Candidate, Floats] = field(default_factory=dict)
    """Each tested well's sum of squared misses."""

    @cached_property
    def measured(self) -> Floats:
        """The logs at the blind cells."""
        return self.blind.at_cells(self.logs)

    def run(self, many: Iterable[Weights], progress: Progress) -> None:
        """Score those of these weights that have not been tried."""
        tried = {candidate.weights for candidate in self.misfits}
        new = [weights for weights in dict.fromkeys(many) if weights not in tried]
        for weights in new:
            self.blind.study.well_traces(weights.source)
        _ = self._contributions
        for found in self.workers.map(Trials._score, self, new, progress):
            self.misfits |= found

    def among(self, accepts: Callable[[Candidate], bool]) -> list[Candidate]:
        """The scored candidates that pass a test."""
        return [candidate for candidate in self.misfits if accepts(candidate)]

    def best(self, candidates: Sequence[Candidate]) -> Candidate:
        """The one of least penalised sum of squared misses."""
        return candidates[int((self._table(candidates).sum(axis=1) * self._penalties(candidates)).argmin())]

    def nested_misfits(self, candidates: Sequence[Candidate]) -> Floats:
        """Nested cross-validation: each pad's misfit under the candidate that the other pads would have chosen."""
        table = self.blind.by_pad(self._table(candidates))
        without = (table.sum(axis=1, keepdims=True) - table) * self._penalties(candidates)[:, None]
        return table[without.argmin(axis=0), np.arange(table.shape[1])]

    def rmse(self, misfits: Floats) -> float:
        """The root mean square error over all blind cells, from sums of squares by well or by pad."""
        return float(np.sqrt(misfits.sum() / len(self.blind)))

    def effective_sample_size(self, candidate: Candidate) -> float:
        """How many equal, independent misses e would say as much: 3 (Σ e²)² / Σ e⁴, over the correlation length."""
        squares = (self.predictors(candidate).estimate - self.measured) ** 2
        # For equal normal misses this is their number.
        equal = min(3 * squares.sum() ** 2 / ((squares**2).sum() + 1e-300), len(squares))
        return max(float(equal) / self.blind.correlation_length, 1.0)

    def predictors(self, candidate: Candidate) -> ErrorPredictors:
        """The candidate's prediction at each blind cell, with what its error may depend on."""
        kriged, (logs, trends) = self._krige(candidate.weights), self._contributions[candidate.smoothing]
        values = logs + candidate.trend * trends
        estimate = np.einsum("cw,cw->c", kriged.weights, values)
        interpolation_variance = np.einsum("cw,cw->c", np.abs(kriged.weights), (values - estimate[:, None]) ** 2)
        slope = None
        if self.trend is not None and candidate.trend:
            slope = self.trend.slopes[self.trend.fold_of[self.blind.wells], self.blind.levels, self.blind.wells]
        estimate = self.scale.bounded(estimate + self._centre)
        study, levels = self.blind.study, self.blind.levels[:, None].astype(np.float32)
        doubt = steering_doubt(study.layering, study.levelled.indices(self.blind.bins), levels)
        return ErrorPredictors(estimate, interpolation_variance, kriged.variance, slope, doubt)

    def _score(self, weights: Weights) -> dict[Candidate, Floats]:
        shares, found = self._krige(weights).weights, {}
        for smoothing, contributions in self._contributions.items():
            plain, lift = np.einsum("cw,kcw->kc", shares, contributions)
            predicted = self.scale.bounded(self._centre + plain + np.outer(self.strengths, lift))
            misfits = self.blind.by_well((predicted - self.measured) ** 2)
            for strength, row in zip(self.strengths, misfits, strict=True):
                found[Candidate(weights, smoothing, strength)] = row
        return found

    def _krige(self, weights: Weights) -> Kriged:
        return self.blind.krige(weights.weighting(self.blind.study, self.settings), weights.source)

    @cached_property
    def _centre(self) -> np.float64:
        return np.float64(np.nanmean(self.logs))

    @cached_property
    def _contributions(self) -> dict[Smoothing, Singles]:
        """By cell and well: what that well's log says of the cell, and what a full trend would add to it."""
        blind, study = self.blind, self.blind.study
        places = study.survey.x.flat[study.path_bins] + 1j * study.survey.y.flat[study.path_bins]
        nugget_correlation = np.exp(
            -np.abs(places[blind.levels] - blind.at_cells(places)[:, None])
            / nugget_range(study, in_stack=self.settings.stacks)
        )

        def seen(logs: Floats, smoothing: Smoothing, cells: Any) -> Floats:
            carried = smoothing.carried(logs, study)[cells]
            return np.nan_to_num(carried + nugget_correlation * (logs[cells] - carried))

        contributions = {}
        for smoothing in self.smoothings:
            both = contributions[smoothing] = np.zeros((2, *nugget_correlation.shape), np.float32)
            both[0] = seen(self.logs - self._centre, smoothing, blind.read_levels)
            if self.trend is not None:
                folds = self.trend.fold_of[blind.wells]
                at_wells = np.where(np.isfinite(self.logs), self.trend.values, np.nan)
                own = self.trend.values[folds, blind.levels, blind.wells]
                both[1] = own[:, None] - seen(at_wells, smoothing, (folds, blind.read_levels))
        return contributions

    def _table(self, candidates: Sequence[Candidate]) -> Floats:
        return np.array([self.misfits[candidate] for candidate in candidates])

    def _penalties(self, candidates: Sequence[Candidate]) -> Floats:
        """A few wells cannot tell close models apart, so an unusual one must win by a margin: 1 + cost / pads.

        The costs' coefficients are judgements.
        """
        spacing, wells = self.blind.study.well_spacing, self.blind.pad_count
        prior_costs = [
            (0.04 * np.log(each.weights.range / (1.2 * spacing)) ** 2 - 0.1 * each.weights.nugget)
            * (each.weights.blend > 0)
            + 0.35 * (1 - each.weights.blend)
            + 0.4 * (each.weights.ellipse is not None)
            + 0.8 * each.trend * (1 - each.trend)
            for each in candidates
        ]
        return 1 + np.array(prior_costs) / wells
