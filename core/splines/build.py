"""From wells and settings to a simulator, by either method."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..geostat.anisotropy import find_anisotropy
from ..geostat.covariance import Covariance
from ..geostat.observations import Observations
from ..maps.bounds import Bounds
from ..maps.diagnostics.validation import amount
from ..maps.gridding import hidden_share
from ..messages import Message, message, tr
from ..model import Ellipse, Lattice, Surface
from ..progress import Progress
from .fitting import Model, fit_model
from .settings import SimulationSettings
from .simulation.kriged import loosened, prepare_kriged
from .simulation.noise import Region
from .simulation.published import prepare_published
from .simulation.simulator import Simulator, Site
from .simulation.spread import Spread, calibrated_spread
from .solver.mesh import wells_near
from .solver.prior import step_of
from .solver.shapes import SplineShape
from .trend import GridTrend, Trend, cover_notes, has_broad_trend, stiff_spline

_FEWEST_TO_TEST = 10
_NO_STRUCTURE = message("The values show no spatial structure: near wells are no more alike than far ones.")


@dataclass(frozen=True, eq=False)
class Prepared:
    simulator: Simulator
    covariance: Covariance
    chosen: SimulationSettings
    """With the values that were found for those left on auto."""
    report: dict[str, Any] = field(default_factory=dict)
    notes: Sequence[Message] = ()

    def summary(self, map_unit: str) -> Message:
        covariance, unit = self.covariance, self.simulator.site.unit
        return message(
            "Stabiliser: {stabiliser}. Range {range}, amplitude {amplitude}, noise {noise}.",
            stabiliser=covariance.shape.title,
            range=amount(covariance.range, map_unit),
            amplitude=amount(math.sqrt(covariance.sill), unit),
            noise=amount(math.sqrt(covariance.nugget) * (covariance.nugget > 1e-8 * covariance.sill), unit),
        )


def prepare_simulation(
    wells: Observations,
    lattice: Lattice,
    settings: SimulationSettings,
    seed: int,
    progress: Progress,
    trend_map: Surface | None = None,
    regions: Sequence[Region] = (),
    unit: str = "",
) -> Prepared:
    """Take off the trend, fit or tune what is left open, and do all the work that realizations share."""
    bounds = Bounds.checked(settings.least, settings.greatest)
    trend, settings = _trend(wells, lattice, settings, trend_map)
    site = Site(lattice, wells.subset(wells_near(lattice, wells)), law=settings.law, regions=regions, unit=unit)
    if trend is not None:
        at_wells = trend.predict(site.wells.x, site.wells.y)
        departures = site.wells.values - at_wells
        if np.ptp(departures) <= 1e-9 * np.abs(wells.values).max():
            departures[:] = departures.mean()
        at_nodes = trend.predict(*(axis.ravel() for axis in lattice.nodes()))
        site = replace(site, wells=site.wells.with_values(departures), trend=at_nodes, trend_at_wells=at_wells)
    prepared = (_published if settings.conditioning == "published" else _kriged)(site, settings, seed, progress)
    notes = [*prepared.notes, *cover_notes(trend_map, wells, lattice), *_fault_notes(wells, lattice)]
    return replace(prepared, simulator=replace(prepared.simulator, bounds=bounds), notes=notes)


def _fault_notes(wells: Observations, lattice: Lattice) -> list[Message]:
    if wells.faults is None or not (share := hidden_share(wells, lattice, np.arange(lattice.rows * lattice.columns))):
        return []
    return [
        message(
            "Faults hide every well from about {share:.0f}% of the map. There the realizations vary freely about the "
            "mean or the trend.",
            share=max(100 * share, 1.0),
        )
    ]


def _trend(
    wells: Observations, lattice: Lattice, settings: SimulationSettings, trend_map: Surface | None
) -> tuple[Trend | None, SimulationSettings]:
    if trend_map is not None:
        return GridTrend.of(trend_map, wells), settings.changed(trend="none")
    if settings.trend == "auto" and settings.conditioning == "published":
        settings = settings.changed(trend="fitted" if has_broad_trend(wells, lattice) else "none")
    return stiff_spline(wells, lattice) if settings.trend == "fitted" else None, settings


def _published(site: Site, settings: SimulationSettings, seed: int, progress: Progress) -> Prepared:
    tuned, trials = prepare_published(site, settings, seed, progress.step(tr("Tuning on the first realization")))
    shape = tuned.covariance.shape
    assert isinstance(shape, SplineShape)
    chosen = settings.changed(stabiliser=shape.stabiliser, smoothness=tuned.smoothness, misfit=tuned.misfit)
    scale = math.sqrt(tuned.covariance.sill * tuned.simulator.departures.prior.operator.noise_variance)
    report = {"tuning": {"a": scale, "data_weight": tuned.data_weight, "trials": trials}}
    note = message(
        "Direct simulation with {stabiliser} at {ratio:g}:1, which gives a range of {range:.4g}. "
        "It is tied to the grid step, and the spread is not tested on wells left out.",
        stabiliser=shape.title,
        ratio=tuned.smoothness,
        range=tuned.covariance.range,
    )
    is_noise = (
        not isinstance(site.trend, np.ndarray) and not find_anisotropy(site.wells, progress.silent()).has_structure
    )
    return Prepared(tuned.simulator, tuned.covariance, chosen, report, [_NO_STRUCTURE, note] if is_noise else [note])


def _kriged(site: Site, settings: SimulationSettings, seed: int, progress: Progress) -> Prepared:
    wells, step = site.wells, step_of(site.lattice)
    is_fitted = settings.amplitude is None and not wells.is_flat
    if wells.is_flat:
        size = settings.amplitude or 1.0
        model = Model(wells, Covariance(SplineShape(), settings.range or wells.span, size**2, 0.0, Ellipse()), False)
        spread = Spread(float(settings.amplitude is not None))
    else:
        model = fit_model(wells, settings, step, progress.step(tr("Fitting range, amplitude and noise"), 0.6))
        spread = calibrated_spread(model, site.lattice, settings.even_spread) if is_fitted else Spread()
    step_progress = progress.step(tr("Preparing the realizations"))
    simulator = prepare_kriged(site, model, spread.at_nodes, step_progress, noise_is_error=settings.noise_is_error)
    if settings.misfit is not None:
        simulator = loosened(simulator, settings.misfit, seed)
    covariance, scale = model.covariance, spread.overall**2
    covariance = replace(covariance, sill=covariance.sill * scale, nugget=covariance.nugget * scale)
    report: dict[str, Any] = {"anisotropy": model.anisotropy.report()} if model.anisotropy else {}
    if is_fitted:
        report["left_out"] = {"rmse": model.rmse, "coverage": spread.coverage(model), "spread_factor": spread.overall}
    chosen = settings if wells.is_flat else _chosen(settings, covariance, model.tilted)
    return Prepared(simulator, covariance, chosen, report, _notes(model, spread, is_fitted, site.unit))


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


def _notes(model: Model, spread: Spread, is_fitted: bool, unit: str) -> list[Message]:
    if model.wells.is_flat:
        return (
            [] if spread.overall else [message("The wells do not vary about the trend, so all realizations are alike.")]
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
                coverage=spread.coverage(model),
            )
        )
    if model.anisotropy and not model.anisotropy.has_structure and not model.tilted:
        notes.insert(0, _NO_STRUCTURE)
    if model.anisotropy and model.anisotropy.significant:
        notes.append(model.anisotropy.verdict)
    if spread.local is not None:
        notes.append(message("Wells are harder to foretell in some parts than in others, and the spread follows that."))
    return notes
