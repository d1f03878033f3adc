"""What the wells left out say about a map."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.kriging import MovingKriging, WholeKriging
from ...geostat.observations import Observations
from ...messages import Message, message, translatable
from ...model import Flags, Floats, Surface, Table
from ...model.names import listed
from ..fitting import FittedMap
from ..gridders.averages import WeightedMean
from ..selection.choice import Trial, root_mean_square
from .suspects import find_suspects

_FEWEST_TO_JUDGE = 10


@dataclass(frozen=True, eq=False)
class Validation:
    fitted: FittedMap
    tested: Observations
    residuals: Floats
    scores: Floats
    suspect: Flags

    @classmethod
    def of(cls, fitted: FittedMap) -> "Validation":
        tested, residuals = fitted.wells.subset(fitted.choice.tested), fitted.choice.residuals
        return cls(fitted, tested, residuals, *find_suspects(tested, residuals, fitted.error.expected))

    @property
    def suspects(self) -> list[str]:
        """The worst first."""
        return [self.tested.names[well] for well in np.argsort(-np.abs(self.scores)) if self.suspect[well]]

    @property
    def rmse_of_mean(self) -> float:
        """The error of a map that is only the mean of the other wells."""
        values, count = self.fitted.wells.values, len(self.fitted.wells)
        return root_mean_square(self.tested.values - values.mean()) * count / (count - 1)

    def notes(self, unit: str) -> list[Message]:
        """The verdict first."""
        wells, notes = self.fitted.wells, []
        if wells.is_flat:
            return [message("Every well has the value {value:g}, so the map is flat.", value=wells.values[0])]
        if not self.fitted.anisotropy.has_structure:
            notes.append(
                message(
                    "The values show no spatial structure: near wells are no more alike than far ones. "
                    "Between the wells, the map says little more than their mean."
                )
            )
        notes.append(
            message(
                "A well that is left out is missed by {error} (root mean square); "
                "the mean of the other wells misses it by {plain}.",
                error=amount(root_mean_square(self.residuals), unit),
                plain=amount(self.rmse_of_mean, unit),
            )
        )
        if len(wells) < _FEWEST_TO_JUDGE:
            notes.append(
                message(
                    "So few wells ({count}) cannot test a method or a variogram. The map's error is a rough guess.",
                    count=len(wells),
                )
            )
        if self.suspects:
            notes.append(
                message("Suspect wells, far from what their neighbours predict: {wells}.", wells=listed(self.suspects))
            )
        if len(self.tested) < len(wells):
            notes.append(message("A random sample of {count:,} points was left out in turn.", count=len(self.tested)))
        return notes

    def residual_table(self, surface: Surface, unit: str) -> Table:
        """The least expected values first."""
        order = np.argsort(-np.abs(self.scores), kind="stable")
        tested, residuals = self.tested.subset(order), self.residuals[order]
        in_unit = {
            translatable("Value"): tested.values,
            translatable("Predicted"): tested.values - residuals,
            translatable("Residual"): residuals,
        }
        last = {
            translatable("Residual ÷ error"): np.round(self.scores[order], 1),
            translatable("On the map"): surface.sample(tested.x, tested.y),
        }
        numbers = {**in_unit, **last, "X": tested.x, "Y": tested.y}
        return Table(
            {translatable("Well"): tested.names, **numbers},
            dict.fromkeys([*in_unit, "On the map"], unit) if unit else {},
        )

    def report(self) -> dict[str, Any]:
        choice = self.fitted.choice
        return {
            "method": choice.trials[0].candidate.method,
            "wells": len(self.fitted.wells),
            "rmse": root_mean_square(self.residuals),
            "rmse_of_mean": self.rmse_of_mean,
            "spatial_structure": self.fitted.anisotropy.has_structure,
            "suspects": self.suspects,
            "methods": [_trial_report(trial) for trial in choice.trials],
        }


def covariance_report(covariance: Covariance) -> dict[str, Any]:
    shape, ellipse = covariance.shape, covariance.ellipse
    return {
        "model": shape.model,
        "smoothness": shape.smoothness if shape.model == "matern" else None,
        "range": float(covariance.range),
        "sill": float(covariance.sill),
        "nugget": float(covariance.nugget),
        "azimuth": ellipse.azimuth,
        "ratio": ellipse.ratio,
    }


def _trial_report(trial: Trial) -> dict[str, Any]:
    candidate, fitted = trial.candidate, trial.fitted
    settings = fitted.chosen if isinstance(fitted, WeightedMean) else {}
    return {
        "method": candidate.method,
        "title": candidate.gridder.title.model_dump(),
        "anisotropy": candidate.follows,
        "rmse": trial.rmse,
        "weight": trial.weight,
        "settings": covariance_report(fitted.covariance)
        if isinstance(fitted, WholeKriging | MovingKriging)
        else settings,
    }


def amount(value: float, unit: str) -> Message | float:
    rounded = float(f"{value:.3g}")
    return message("{value:g} {unit}", value=rounded, unit=message(unit)) if unit else rounded
