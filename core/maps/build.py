"""A map from start to finish. The method is described in docs/methods/maps.md."""

from dataclasses import dataclass, replace

import numpy as np

from ..geostat.anisotropy.global_ellipse import Anisotropy, find_anisotropy
from ..geostat.areas import unblanked_area
from ..geostat.kriging import Kriging
from ..geostat.observations import Observations, with_faults
from ..geostat.pieces import in_pieces
from ..messages import tr
from ..model import Ellipse, Floats, Horizon, Lattice, Polylines, Surface
from ..progress import Progress
from ..workers import Workers
from .bounds import Bounds
from .diagnostics.report import MapResult, with_report
from .fitted import FittedMap, grid_layers
from .gridders.gridder import Fitted, MakeGridder
from .gridders.guides import as_grid, regional_trend, with_drift
from .gridders.residual_correction import ResidualCorrection
from .masks import Blanking
from .selection.candidates import Candidates
from .selection.ensemble import Ensemble, select_ensemble
from .settings import MapSettings
from .uncertainty import StandardError, UnknownWeight

# With fewer wells, finding no spatial structure is no reason to stop honouring them. A judgement.
_FEWEST_TO_TRUST_NOISE = 30


@dataclass(frozen=True, eq=False)
class AuxiliaryInputs:
    """What bears on a map besides its wells."""

    faults: Polylines | None = None
    boundary: Polylines | None = None
    guide: Horizon | None = None
    """Kriging's external drift."""
    spline: MakeGridder | None = None
    """Handed in, because splines are built on this package."""


def build_map(
    wells: Observations,
    unit: str,
    lattice: Lattice,
    settings: MapSettings,
    inputs: AuxiliaryInputs,
    workers: Workers,
    progress: Progress,
) -> MapResult:
    """Spread the wells' values over the lattice by the methods that best predict wells left out."""
    drift = None if inputs.guide is None else as_grid(inputs.guide)
    if drift is not None:
        wells = with_drift(wells, drift)
    if inputs.faults is not None:
        wells = with_faults(wells, inputs.faults, lattice)
    area = None if inputs.boundary is None else unblanked_area(inputs.boundary, lattice)
    kept = Blanking(area, settings.blank_beyond, drift).kept(lattice, wells)

    share = _fitting_share(len(wells), int(kept.sum()))
    fitted = _fit_map(wells, settings, lattice, drift, inputs.spline, workers, progress.step("", share))
    layers = grid_layers(fitted, lattice, kept, workers, progress.step(tr("Gridding"), 0.98 - share))
    return with_report(layers, fitted, lattice, kept, settings, unit)


def _fit_map(
    wells: Observations,
    settings: MapSettings,
    lattice: Lattice,
    drift: Surface | None,
    spline: MakeGridder | None,
    workers: Workers,
    progress: Progress,
) -> FittedMap:
    """Take off the trend, find the anisotropy, cross-validate the candidates, average the best, honour the wells."""
    trend, detrended, anisotropy = _detrend(wells, settings, workers, progress)
    candidates = Candidates(
        detrended, settings, anisotropy, lattice, workers, progress.step(tr("Fitting variograms"), 0.25), drift, spline
    )
    ensemble = select_ensemble(
        list(candidates), detrended, workers, progress.step(tr("Testing on wells left out"), 0.35)
    )
    leading = ensemble.leading_kriging
    kriging = leading or Kriging(anisotropy.covariance, drift).fit(detrended, progress)
    fitted = FittedMap(
        wells=wells,
        detrended=detrended,
        trend=trend,
        anisotropy=anisotropy,
        ellipse=candidates.ellipse("global") if ensemble.follows_global_ellipse else None,
        local_ellipses=candidates.local_ellipses if "local" in candidates.anisotropy_kinds else None,
        ensemble=ensemble,
        kriging=kriging,
        error=StandardError(kriging, detrended, ensemble.tested, ensemble.residuals),
        unknown=UnknownWeight(kriging, detrended, settings.unknown_form) if leading else None,
        bounds=_bounds(wells, settings, is_guided=drift is not None),
    )
    if not _is_exact(settings, wells, anisotropy):
        return fitted
    misfits = detrended.values - _at_wells(ensemble, wells, workers, progress.step(""))
    return replace(fitted, correction=ResidualCorrection(wells, misfits))


def _detrend(
    wells: Observations, settings: MapSettings, workers: Workers, progress: Progress
) -> tuple[Fitted | None, Observations, Anisotropy]:
    """The regional trend if one is wanted, the wells less that trend, and the anisotropy of what is left."""
    anisotropy = find_anisotropy(wells, progress.step("", 0.25), workers)
    if settings.regional_trend == "none" or wells.is_flat:
        return None, wells, anisotropy
    ellipse = Ellipse() if settings.anisotropy == "none" else anisotropy.shrunk
    trend = regional_trend(wells, ellipse, settings.width, progress)
    detrended = wells.with_values(wells.values - _at_wells(trend, wells, workers, progress.silent()))
    return trend, detrended, find_anisotropy(detrended, progress.step("", 0.1), workers)


def _fitting_share(wells: int, nodes: int) -> float:
    """Of the progress bar. A judgement: a well costs as much to fit as 40 nodes to grid."""
    return min(max(40 * min(wells, 5000) / nodes, 0.15), 0.6)


def _at_wells(surface: Fitted | Ensemble, wells: Observations, workers: Workers, progress: Progress) -> Floats:
    return in_pieces(lambda x, y: {"": surface.predict(x, y)}, wells.x, wells.y, workers, progress)[""]


def _bounds(wells: Observations, settings: MapSettings, *, is_guided: bool) -> Bounds:
    bounds = Bounds.checked(settings.least, settings.greatest)
    # Nothing holds a slope down away from a line of wells.
    if wells.is_flat or (wells.is_collinear and not is_guided):
        return Bounds(*bounds.apply(np.array([wells.values.min(), wells.values.max()])))
    return bounds


def _is_exact(settings: MapSettings, wells: Observations, anisotropy: Anisotropy) -> bool:
    if settings.honour != "auto":
        return settings.honour == "exact"
    is_noise = not anisotropy.has_structure and len(wells) >= _FEWEST_TO_TRUST_NOISE
    has_own_nugget = settings.method in ("auto", "kriging") and settings.variogram.nugget is not None
    return not (is_noise or has_own_nugget or settings.method == "kernel")
