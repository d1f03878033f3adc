"""A prepared simulation with what is said about it: the settings as chosen, the report and the notes."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...geostat.covariance import Covariance
from ...geostat.neighbours import hidden_share
from ...geostat.observations import Observations
from ...maps.diagnostics.validation import amount
from ...messages import Message, message
from ...model import Lattice
from ..settings import SimulationSettings
from ..solver.shapes import SplineShape
from .calibration import Calibration
from .fitting import RandomFieldModel
from .published import Tuned
from .simulator import Simulator

# With fewer wells, a note says that the spread is untested. A judgement.
_FEWEST_TO_TEST = 10
# Said by either method.
_NO_STRUCTURE = message("The values show no spatial structure: near wells are no more alike than far ones.")


@dataclass(frozen=True, eq=False)
class Prepared:
    """A simulator, the covariance of its surface, and what was found on the way."""

    simulator: Simulator
    covariance: Covariance
    chosen: SimulationSettings
    """With the values that were found for those left on auto."""
    report: dict[str, Any] = field(default_factory=dict)
    notes: Sequence[Message] = ()

    def summary(self, map_unit: str) -> Message:
        """The model in one line, for the preview."""
        covariance, unit = self.covariance, self.simulator.site.unit
        return message(
            "Stabiliser: {stabiliser}. Range {range}, amplitude {amplitude}, noise {noise}.",
            stabiliser=covariance.shape.title,
            range=amount(covariance.range, map_unit),
            amplitude=amount(math.sqrt(covariance.sill), unit),
            noise=amount(math.sqrt(covariance.nugget) * (covariance.nugget > 1e-8 * covariance.sill), unit),
        )


def report_kriged(
    simulator: Simulator, model: RandomFieldModel, calibration: Calibration, settings: SimulationSettings
) -> Prepared:
    """With the covariance as calibrated, and the cross-validation scores if the amplitude was fitted."""
    is_fitted = settings.amplitude is None and not model.wells.is_flat
    covariance, scale = model.covariance, calibration.overall**2
    covariance = replace(covariance, sill=covariance.sill * scale, nugget=covariance.nugget * scale)
    report: dict[str, Any] = {"anisotropy": model.anisotropy.report()} if model.anisotropy else {}
    if is_fitted:
        report["left_out"] = {
            "rmse": model.rmse,
            "coverage": calibration.coverage(model),
            "spread_factor": calibration.overall,
        }
    chosen = settings if model.wells.is_flat else _chosen(settings, covariance, model.tilted)
    return Prepared(simulator, covariance, chosen, report, _notes(model, calibration, is_fitted, simulator.site.unit))


def report_published(
    tuned: Tuned, trials: list[dict[str, object]], settings: SimulationSettings, *, is_noise: bool
) -> Prepared:
    """With the paper's tuned values: a, the data's weight and the ratio of smoothness."""
    shape = tuned.covariance.shape
    assert isinstance(shape, SplineShape)
    chosen = settings.changed(stabiliser=shape.stabiliser, smoothness=tuned.smoothness, misfit=tuned.misfit)
    scale = math.sqrt(tuned.covariance.sill * tuned.simulator.errors.prior.operator.noise_variance)
    report = {"tuning": {"a": scale, "data_weight": tuned.data_weight, "trials": trials}}
    note = message(
        "Direct simulation with {stabiliser} at {ratio:g}:1, which gives a range of {range:.4g}. "
        "It is tied to the grid step, and the spread is not tested on wells left out.",
        stabiliser=shape.title,
        ratio=tuned.smoothness,
        range=tuned.covariance.range,
    )
    return Prepared(tuned.simulator, tuned.covariance, chosen, report, [_NO_STRUCTURE, note] if is_noise else [note])


def fault_notes(wells: Observations, lattice: Lattice) -> list[Message]:
    """Say where faults hide every well."""
    if wells.faults is None or not (share := hidden_share(wells, lattice, np.arange(lattice.rows * lattice.columns))):
        return []
    return [
        message(
            "Faults hide every well from about {share:.0f}% of the map. There the realizations vary freely about the "
            "mean or the trend.",
            share=max(100 * share, 1.0),
        )
    ]


def _chosen(settings: SimulationSettings, covariance: Covariance, tilted: bool) -> SimulationSettings:
    assert isinstance(covariance.shape, SplineShape)
    found = {
        "stabiliser": covariance.shape.stabiliser,
        "rounding": covariance.shape.rounding,
        "range": covariance.range,
        "amplitude": math.sqrt(covariance.sill),
        "noise": math.sqrt(covariance.nugget),
        "azimuth": covariance.ellipse.azimuth if covariance.ellipse.ratio < 1 else 0.0,
        "ratio": covariance.ellipse.ratio,
        "trend": "plane" if tilted else "fitted" if settings.trend == "fitted" else "none",
    }
    rounded = {name: float(f"{value:.4g}") for name, value in found.items() if isinstance(value, float)}
    return settings.model_copy(update=found | rounded)


def _notes(model: RandomFieldModel, calibration: Calibration, is_fitted: bool, unit: str) -> list[Message]:
    if model.wells.is_flat:
        return (
            []
            if calibration.overall
            else [message("The wells do not vary about the trend, so all realizations are alike.")]
        )
    notes = []
    if is_fitted and len(model.wells) < _FEWEST_TO_TEST:
        notes.append(
            message(
                "So few wells say little about range and amplitude. The spread is widened for that, but is untested: "
                "give both if you know them from a similar field."
            )
        )
    elif is_fitted:
        notes.append(
            message(
                "Wells left out in turn are missed by {rmse} (root mean square), and {coverage:.0%} of them fall "
                "between q10 and q90 (the ideal is 80%).",
                rmse=amount(model.rmse, unit),
                coverage=calibration.coverage(model),
            )
        )
    if model.anisotropy and not model.anisotropy.has_structure and not model.tilted:
        notes.insert(0, _NO_STRUCTURE)
    if model.anisotropy and model.anisotropy.significant:
        notes.append(model.anisotropy.verdict)
    if calibration.local is not None:
        notes.append(message("Wells are harder to foretell in some parts than in others, and the spread follows that."))
    return notes
