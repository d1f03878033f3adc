"""What leave-one-out cross-validation says about a map, and about wells that their neighbours contradict."""

from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.special import stdtrit

from ...geostat.covariance import Covariance
from ...geostat.kriging import FittedKriging
from ...geostat.observations import Observations
from ...messages import Message, message, translatable
from ...model import Flags, Floats, Surface, Table
from ...model.names import listed
from ..fitted import FittedMap
from ..gridders.averages import WeightedMean
from ..selection.ensemble import Trial, root_mean_square

# With fewer, no well is called suspect. A judgement.
_FEWEST_WELLS = 8
# Wells whose median residual gives the local scale. A judgement.
_NEARBY = 24
# A suspect's residual must be larger than those of this many nearest wells. A judgement.
_COMPARED = 6
# The chance of any suspect in a sound data set, which Bonferroni's rule shares among the wells. A judgement.
_FALSE_ALARMS = 0.02
# The median of |x| for a standard normal law, Φ⁻¹(0.75).
_MEDIAN_OF_NORMAL = 0.6745
# With fewer wells, a note says that the error is a guess. A judgement.
_FEWEST_TO_JUDGE = 10


@dataclass(frozen=True, eq=False)
class Validation:
    """The tested wells with their residuals, those in standard errors, and which of them are outliers."""

    fitted: FittedMap
    tested: Observations
    residuals: Floats
    scores: Floats
    suspect: Flags

    @classmethod
    def of(cls, fitted: FittedMap) -> "Validation":
        """From the residuals that the ensemble was chosen by."""
        tested, residuals = fitted.wells.subset(fitted.ensemble.tested), fitted.ensemble.residuals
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
        """The scores of the map and of every candidate, as plain data."""
        ensemble = self.fitted.ensemble
        return {
            "method": ensemble.trials[0].candidate.method,
            "wells": len(self.fitted.wells),
            "rmse": root_mean_square(self.residuals),
            "rmse_of_mean": self.rmse_of_mean,
            "spatial_structure": self.fitted.anisotropy.has_structure,
            "suspects": self.suspects,
            "methods": [_trial_report(trial) for trial in ensemble.trials],
        }


def find_suspects(wells: Observations, residuals: Floats, variances: Floats) -> tuple[Floats, Flags]:
    """Each well's residual in standard errors, and whether chance is unlikely to give one so large.

    The errors are scaled by medians, which a bad well does not inflate, and are larger where the field is rough.
    """
    scores, count = residuals / np.sqrt(variances), len(wells)
    if count < _FEWEST_WELLS or wells.is_flat:
        return scores, np.zeros(count, bool)
    near = wells.tree.query(wells.places, min(_NEARBY + 1, count))[1][:, 1:]
    sizes = np.abs(scores)
    # Where half the wells hold one value, as in a pinch-out, the median says nothing of the rest.
    overall = max(np.median(sizes) / _MEDIAN_OF_NORMAL, 0.5 * np.sqrt(np.mean(sizes**2)), 1e-3)
    scores = scores / np.maximum(np.median(sizes[near], axis=1) / _MEDIAN_OF_NORMAL, overall)
    limit = -stdtrit(count / 2, _FALSE_ALARMS / 2 / count)
    # A bad well spoils its neighbours' predictions too, but less than its own.
    return scores, (np.abs(scores) > limit) & (sizes >= sizes[near[:, :_COMPARED]].max(axis=1))


def covariance_report(covariance: Covariance) -> dict[str, Any]:
    """As plain data, under the names of the variogram's settings."""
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
        "anisotropy": candidate.anisotropy,
        "rmse": trial.rmse,
        "weight": trial.weight,
        "settings": covariance_report(fitted.covariance) if isinstance(fitted, FittedKriging) else settings,
    }


def amount(value: float, unit: str) -> Message | float:
    """A value to three figures with its unit, for a sentence."""
    rounded = float(f"{value:.3g}")
    return message("{value:g} {unit}", value=rounded, unit=message(unit)) if unit else rounded
