"""The blind test as tables and scores."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from ...geostat.bands import BAND_80
from ...messages import translatable
from ...model import Flags, Floats, Singles, Table
from ...seismic.levelled import Source
from ..model import BlindResult, Fit
from ..selection.candidates import Candidate
from ..selection.stacking import Member
from ..settings import LEVEL_TITLES

# Classes of the histogram. A judgement.
_BARS = 30
_Columns = dict[str, Floats | tuple[str, ...]]


@dataclass(frozen=True, eq=False)
class BlindScores:
    """Scores are on the scale on which the curve was modelled; logs are in the curve's own unit."""

    fit: Fit
    result: BlindResult
    unit: str

    @classmethod
    def of(cls, fit: Fit) -> Self | None:
        """None for a cube that had no blind test."""
        return cls(fit, fit.blind, fit.study.curves[0].unit) if fit.blind else None

    @property
    def score_unit(self) -> str:
        """The curve's unit, or decades of it."""
        return f"lg {self.unit}".strip() if self.fit.model.scale.is_logarithmic else self.unit

    @cached_property
    def scores(self) -> dict[str, float]:
        """RMSE of the model and its baselines, the 80% band's coverage, and Pearson's correlation with the logs."""
        choice, trials = self.result.selection.baseline, self.result.selection.baseline.trials
        is_varied = np.ptp(self.result.measured) > 0 and np.ptp(self.result.predicted) > 0
        return {
            "model": self.result.selection_bias * trials.rmse(self._model_misfits),
            "model_as_chosen": trials.rmse(self._model_misfits),
            "plain_kriging": trials.rmse(self._misfits(choice.plain)),
            "published": trials.rmse(self._misfits(choice.published)),
            "coverage": float(self._covered.mean()),
            "correlation": float(np.corrcoef(self.result.measured, self.result.predicted)[0, 1]) if is_varied else 0.0,
        }

    def blind_logs(self) -> Table:
        """A row for each blind cell: the log, and each method's prediction of it."""
        choice, study, scale = self.result.selection.baseline, self.fit.study, self.fit.model.scale
        trials, blind = choice.trials, choice.trials.blind
        rows = np.lexsort((blind.levels, blind.wells))
        predicted = scale.natural(self.result.predicted)
        logs = {
            translatable("Measured"): scale.natural(self.result.measured),
            translatable("Predicted"): predicted,
            translatable("Error"): scale.natural_error(predicted, self.result.errors),
            translatable("Plain kriging"): scale.natural(trials.predictors(choice.plain).estimate),
            translatable("Published method"): scale.natural(trials.predictors(choice.published).estimate),
        }
        columns: _Columns = {
            translatable("Well"): tuple(study.logs.names[well] for well in blind.wells[rows]),
            translatable("Position"): blind.positions[rows],
            **{name: np.asarray(values[rows], np.float64) for name, values in logs.items()},
        }
        return Table(columns, {"Position": study.survey.vertical.unit, **dict.fromkeys(logs, self.unit)})

    def well_scores(self, offsets: Mapping[str, float]) -> Table:
        """A row for each tested well. Bias is the mean of predicted − measured."""
        choice, trials = self.result.selection.baseline, self.result.selection.baseline.trials
        blind, shifts = trials.blind, self.fit.shifts
        names = tuple(self.fit.study.logs.names[well] for well in blind.tested_wells)
        scores = {
            translatable("RMSE"): np.sqrt(self._model_misfits / blind.counts),
            translatable("Plain kriging"): np.sqrt(self._misfits(choice.plain) / blind.counts),
            translatable("Published method"): np.sqrt(self._misfits(choice.published) / blind.counts),
            translatable("Bias"): blind.by_well(self.result.predicted - self.result.measured) / blind.counts,
            translatable("Offset"): np.array([offsets.get(name, 0.0) for name in names]),
        }
        columns: _Columns = {
            translatable("Well"): names,
            **scores,
            translatable("Shift"): np.array([shifts.get(name, 0.0) for name in names]),
            translatable("Coverage"): blind.by_well(self._covered.astype(float)) / blind.counts,
        }
        return Table(columns, {"Shift": self.fit.study.survey.vertical.unit, **dict.fromkeys(scores, self.score_unit)})

    def attributes(self, title_of: Callable[[Source], str]) -> Table:
        """A row for each attribute at its best window, the best first."""
        choice, baseline = self.result.choice, self.result.selection.baseline
        errors = np.array([choice.trials.rmse(choice.trials.misfits[each]) for each in choice.ranking])
        columns: _Columns = {
            translatable("Attribute"): tuple(title_of(each.weights.source) for each in choice.ranking),
            translatable("Window"): np.array([each.weights.window for each in choice.ranking]),
            translatable("RMSE"): errors,
            translatable("Ratio to plain kriging"): errors
            / (baseline.trials.rmse(baseline.trials.misfits[baseline.plain]) or 1.0),
        }
        return Table(columns, {"Window": self.fit.study.survey.vertical.unit, "RMSE": self.score_unit})

    def models(self) -> Table:
        """A row for each model that was tried for the stack, the largest share first."""
        selection = self.result.selection
        shares = dict(zip(selection.stack.members, selection.stack.shares.round(3), strict=True))
        members = sorted(selection.members, key=lambda each: (-shares.get(each, 0), self.ratio_of(each)))
        columns: _Columns = {
            translatable("Model"): tuple(map(_title_of, members)),
            translatable("Levels"): tuple(LEVEL_TITLES[each.levels] for each in members),
            translatable("Share"): np.array([shares.get(each, 0.0) for each in members]),
            translatable("Ratio to plain kriging"): np.array([self.ratio_of(each) for each in members]),
        }
        return Table(columns)

    def ratio_of(self, member: Member) -> float:
        """One model's blind RMSE, with its selection bias, over plain kriging's."""
        rmse = np.sqrt(np.mean((member.predictors.estimate - self.result.measured) ** 2))
        return float(member.selection_bias * rmse / (self.scores["plain_kriging"] or 1.0))

    @cached_property
    def _model_misfits(self) -> Floats:
        return self.result.choice.trials.blind.by_well((self.result.predicted - self.result.measured) ** 2)

    def _misfits(self, candidate: Candidate) -> Floats:
        """Each tested well's sum of squared misses."""
        trials = self.result.selection.baseline.trials
        if not self.result.displacement:
            return trials.misfits[candidate]
        return trials.blind.by_well((trials.predictors(candidate).estimate - self.result.measured) ** 2)

    @cached_property
    def _covered(self) -> Flags:
        return np.abs(self.result.predicted - self.result.measured) <= BAND_80 * self.result.errors


def _title_of(member: Member) -> str:
    if member.has_regression:
        return translatable("Regression on the seismic, and kriging")
    return translatable("Double kriging") if member.chosen.uses_seismic else translatable("Kriging by distance")


def histogram(fit: Fit, modelled: Singles, unit: str) -> Table:
    """The shares of the upscaled logs and of the cube's cells in the same classes."""
    scale, logs = fit.model.scale, fit.study.logs.values
    both = [scale.modelled(values[np.isfinite(values)].astype(np.float64)) for values in (logs, modelled)]
    ends = np.concatenate([np.quantile(values, [0.001, 0.999]) for values in both if len(values)])
    margin = 0.0 if np.ptp(ends) > 1e-6 * np.abs(ends).max() else max(0.05 * abs(ends[0]), 1e-3)
    edges = np.linspace(ends.min() - margin, ends.max() + margin, _BARS + 1)
    measured, model = (np.histogram(each.clip(edges[0], edges[-1]), edges)[0] / max(len(each), 1) for each in both)
    edges = 10**edges if scale.is_logarithmic else edges
    columns = {
        translatable("From"): edges[:-1],
        translatable("To"): edges[1:],
        translatable("Logs"): measured,
        translatable("Model"): model,
    }
    return Table(columns, {"From": unit, "To": unit})
