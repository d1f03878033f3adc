"""From wells and settings to a simulator, by either method. Both are described in docs/methods/splines.md."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geostat.anisotropy.global_ellipse import find_anisotropy
from ..geostat.observations import Observations
from ..maps.bounds import Bounds
from ..messages import tr
from ..model import Lattice, Surface
from ..progress import Progress
from .settings import SimulationSettings
from .simulation.calibration import calibrate
from .simulation.fitting import assumed_model, fit_model
from .simulation.kriged import prepare_kriged, with_misfit
from .simulation.noise import Region
from .simulation.prepared import Prepared, fault_notes, report_kriged, report_published
from .simulation.published import prepare_published
from .simulation.simulator import Site
from .solver.mesh import wells_near
from .solver.prior import step_of
from .trend import GridTrend, Trend, cover_notes, has_broad_trend, stiff_spline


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
        site = _detrended(site, trend, rounding=1e-9 * np.abs(wells.values).max())
    prepared = (_published if settings.conditioning == "published" else _kriged)(site, settings, seed, progress)
    notes = [*prepared.notes, *cover_notes(trend_map, wells, lattice), *fault_notes(wells, lattice)]
    return replace(prepared, simulator=replace(prepared.simulator, bounds=bounds), notes=notes)


def _kriged(site: Site, settings: SimulationSettings, seed: int, progress: Progress) -> Prepared:
    """Fit the covariance by REML, calibrate it by leave-one-out, and condition on the wells by kriging."""
    if site.wells.is_flat:
        model = assumed_model(site.wells, settings)
    else:
        fitting = progress.step(tr("Fitting range, amplitude and noise"), 0.6)
        model = fit_model(site.wells, settings, step_of(site.lattice), fitting)
    calibration = calibrate(model, site.lattice, settings)
    preparing = progress.step(tr("Preparing the realizations"))
    simulator = prepare_kriged(site, model, calibration.at_nodes, preparing, noise_is_error=settings.noise_is_error)
    if settings.misfit is not None:
        simulator = with_misfit(simulator, settings.misfit, seed)
    return report_kriged(simulator, model, calibration, settings)


def _published(site: Site, settings: SimulationSettings, seed: int, progress: Progress) -> Prepared:
    """Keep the data term in the functional, and tune its weights on the first realization."""
    tuned, trials = prepare_published(site, settings, seed, progress.step(tr("Tuning on the first realization")))
    has_trend = isinstance(site.trend, np.ndarray)
    is_noise = not has_trend and not find_anisotropy(site.wells, progress.silent()).has_structure
    return report_published(tuned, trials, settings, is_noise=is_noise)


def _trend(
    wells: Observations, lattice: Lattice, settings: SimulationSettings, trend_map: Surface | None
) -> tuple[Trend | None, SimulationSettings]:
    if trend_map is not None:
        return GridTrend.of(trend_map, wells), settings.changed(trend="none")
    if settings.trend == "auto" and settings.conditioning == "published":
        settings = settings.changed(trend="fitted" if has_broad_trend(wells, lattice) else "none")
    return stiff_spline(wells, lattice) if settings.trend == "fitted" else None, settings


def _detrended(site: Site, trend: Trend, rounding: float) -> Site:
    """With the wells' residuals from the trend. Those that differ by no more than `rounding` are made equal."""
    at_wells = trend.predict(site.wells.x, site.wells.y)
    residuals = site.wells.values - at_wells
    if np.ptp(residuals) <= rounding:
        residuals[:] = residuals.mean()
    at_nodes = trend.predict(*(axis.ravel() for axis in site.lattice.nodes()))
    return replace(site, wells=site.wells.with_values(residuals), trend=at_nodes, trend_at_wells=at_wells)
