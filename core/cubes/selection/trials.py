"""Scoring many models on blind wells, and allowing for the luck of the winner."""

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
from ..trend.seismic_trend import TrendTrial
from ..value_scale import ValueScale
from .blind_wells import BlindTest
from .candidates import Softening, Weights, nugget_reach
from .error_model import Evidence


@dataclass(frozen=True)
class Candidate:
    weights: Weights
    softening: Softening = field(default_factory=Softening)
    trend: float = 0.0

    @property
    def uses_seismic(self) -> bool:
        return self.weights.uses_seismic or self.trend > 0


@dataclass(eq=False)
class Trials:
    """The weights do not depend on the logs, so one pass of the kernel scores every softening and trend."""

    blind: BlindTest
    logs: Floats
    scale: ValueScale
    settings: CubeSettings
    workers: Workers
    softenings: Sequence[Softening] = (Softening(),)
    strengths: Sequence[float] = (0.0,)
    trend: TrendTrial | None = None
    misfits: dict[Candidate, Floats] = field(default_factory=dict)
    """Each tested well's sum of squared misses."""

    @cached_property
    def measured(self) -> Floats:
        return self.blind.at_cells(self.logs)

    def run(self, many: Iterable[Weights], progress: Progress) -> None:
        tried = {candidate.weights for candidate in self.misfits}
        new = [weights for weights in dict.fromkeys(many) if weights not in tried]
        for weights in new:
            self.blind.study.well_traces(weights.source)
        _ = self._offered
        for found in self.workers.map(Trials._score, self, new, progress):
            self.misfits |= found

    def among(self, accepts: Callable[[Candidate], bool]) -> list[Candidate]:
        return [candidate for candidate in self.misfits if accepts(candidate)]

    def best(self, candidates: Sequence[Candidate]) -> Candidate:
        return candidates[int((self._table(candidates).sum(axis=1) * self._handicaps(candidates)).argmin())]

    def fair_misfits(self, candidates: Sequence[Candidate]) -> Floats:
        """Each pad's misfit under the candidate that the other pads would have chosen."""
        table = self.blind.by_pad(self._table(candidates))
        without = (table.sum(axis=1, keepdims=True) - table) * self._handicaps(candidates)[:, None]
        return table[without.argmin(axis=0), np.arange(table.shape[1])]

    def rmse(self, misfits: Floats) -> float:
        return float(np.sqrt(misfits.sum() / len(self.blind)))

    def independent_misses(self, candidate: Candidate) -> float:
        """How many equal, unrelated misses would say as much. Quiet beds count for little, as do near neighbours."""
        squares = (self.evidence(candidate).estimate - self.measured) ** 2
        # For equal normal misses this is their number.
        equal = min(3 * squares.sum() ** 2 / ((squares**2).sum() + 1e-300), len(squares))
        return max(float(equal) / self.blind.cells_in_a_bed, 1.0)

    def evidence(self, candidate: Candidate) -> Evidence:
        """The candidate's prediction at each blind cell, with what its error may depend on."""
        kriged, (logs, trends) = self._krige(candidate.weights), self._offered[candidate.softening]
        values = logs + candidate.trend * trends
        estimate = np.einsum("cw,cw->c", kriged.weights, values)
        disagreement = np.einsum("cw,cw->c", np.abs(kriged.weights), (values - estimate[:, None]) ** 2)
        slope = None
        if self.trend is not None and candidate.trend:
            slope = self.trend.slopes[self.trend.fold_of[self.blind.wells], self.blind.levels, self.blind.wells]
        estimate = self.scale.bounded(estimate + self._centre)
        return Evidence(estimate, disagreement, kriged.variance, slope)

    def _score(self, weights: Weights) -> dict[Candidate, Floats]:
        shares, found = self._krige(weights).weights, {}
        for softening, offered in self._offered.items():
            plain, lift = np.einsum("cw,kcw->kc", shares, offered)
            predicted = self.scale.bounded(self._centre + plain + np.outer(self.strengths, lift))
            misfits = self.blind.by_well((predicted - self.measured) ** 2)
            for strength, row in zip(self.strengths, misfits, strict=True):
                found[Candidate(weights, softening, strength)] = row
        return found

    def _krige(self, weights: Weights) -> Kriged:
        return self.blind.krige(weights.weighting(self.blind.study, self.settings), weights.source)

    @cached_property
    def _centre(self) -> np.float64:
        return np.float64(np.nanmean(self.logs))

    @cached_property
    def _offered(self) -> dict[Softening, Singles]:
        """By cell and well: what that well's log says of the cell, and what a full trend would add to it."""
        blind, study = self.blind, self.blind.study
        places = study.survey.x.flat[study.path_bins] + 1j * study.survey.y.flat[study.path_bins]
        closeness = np.exp(-np.abs(places[blind.levels] - blind.at_cells(places)[:, None]) / nugget_reach(study))

        def seen(logs: Floats, softening: Softening, cells: Any) -> Floats:
            carried = softening.carried(logs, study)[cells]
            return np.nan_to_num(carried + closeness * (logs[cells] - carried))

        offered = {}
        for softening in self.softenings:
            both = offered[softening] = np.zeros((2, *closeness.shape), np.float32)
            both[0] = seen(self.logs - self._centre, softening, blind.levels)
            if self.trend is not None:
                cells = self.trend.fold_of[blind.wells], blind.levels
                at_wells = np.where(np.isfinite(self.logs), self.trend.values, np.nan)
                both[1] = self.trend.values[*cells, blind.wells][:, None] - seen(at_wells, softening, cells)
        return offered

    def _table(self, candidates: Sequence[Candidate]) -> Floats:
        return np.array([self.misfits[candidate] for candidate in candidates])

    def _handicaps(self, candidates: Sequence[Candidate]) -> Floats:
        """A few wells cannot tell close models apart, so an unusual one must win by a margin."""
        spacing, wells = self.blind.study.well_spacing, self.blind.pad_count
        oddness = [
            (0.04 * np.log(each.weights.range / (1.2 * spacing)) ** 2 - 0.1 * each.weights.nugget)
            * (each.weights.blend > 0)
            + 0.35 * (1 - each.weights.blend)
            + 0.8 * each.trend * (1 - each.trend)
            for each in candidates
        ]
        return 1 + np.array(oddness) / wells
