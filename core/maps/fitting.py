"""From wells to a surface that can be read anywhere, with its error."""

from dataclasses import dataclass, replace

import numpy as np

from ..geostat.anisotropy import Anisotropy, find_anisotropy
from ..geostat.kriging import Kriging, MovingKriging, WholeKriging
from ..geostat.local_ellipses import LocalEllipses
from ..geostat.observations import Observations
from ..geostat.pieces import Layers, in_pieces
from ..messages import tr
from ..model import Ellipse, Floats, Lattice, Surface
from ..progress import Progress
from ..workers import Workers
from .bounds import Bounds
from .diagnostics.uncertainty import StandardError, UnknownWeight
from .gridders.gridder import Fitted, MakeGridder
from .gridders.guides import regional_trend
from .gridders.residual_correction import Ties
from .selection.candidates import Candidates
from .selection.choice import Choice, Trial, choose
from .settings import MapSettings

_FEWEST_TO_TRUST_NOISE = 30


@dataclass(frozen=True, eq=False)
class FittedMap:
    wells: Observations
    departures: Observations
    """The wells less the regional trend, if there is one. Everything below is fitted to these."""
    anisotropy: Anisotropy
    ellipse: Ellipse | None
    """The global one that some part of the map follows."""
    local_ellipses: LocalEllipses | None
    choice: Choice
    kriging: WholeKriging | MovingKriging
    """Gives the error, whichever methods give the values."""
    error: StandardError
    unknown: UnknownWeight | None
    bounds: Bounds
    trend: Fitted | None
    ties: Ties | None = None

    def layers(self, x: Floats, y: Floats) -> Layers:
        kriged = self.kriging.estimate(x, y)
        values = self.choice.predict(x, y, (self.kriging, kriged.values))
        corrections, closeness = self.ties.at(x, y) if self.ties else (0.0, 0.0)
        trend = self.trend.predict(x, y) if self.trend else 0.0
        # A tied map counts the nugget as fine structure, which is known at a well.
        doubt = np.sqrt(1 - np.square(closeness))
        layers = {"surface": self.bounds.apply(trend + values + corrections)}
        layers["error"] = doubt * self.error.at(x, y, values, kriged)
        if self.unknown:
            layers |= {"unknown": doubt * self.unknown.of(kriged)}
            layers |= {"variance": kriged.variance, "multiplier": kriged.multiplier}
        return layers | ({"trend": np.asarray(trend)} if self.trend else {})


def fit_map(
    wells: Observations,
    settings: MapSettings,
    lattice: Lattice,
    workers: Workers,
    progress: Progress,
    drift: Surface | None = None,
    spline: MakeGridder | None = None,
) -> FittedMap:
    """Find the anisotropy, try the methods that the settings leave open, and average the best."""
    anisotropy = find_anisotropy(wells, progress.step("", 0.25), workers)
    trend, departures = None, wells
    if settings.regional_trend == "kernel" and not wells.is_flat:
        ellipse = Ellipse() if settings.anisotropy == "none" else anisotropy.shrunk
        trend = regional_trend(wells, ellipse, settings.width, progress)
        departures = wells.with_values(wells.values - _at_wells(trend, wells, workers, progress.silent()))
        anisotropy = find_anisotropy(departures, progress.step("", 0.1), workers)
    candidates = Candidates(
        departures, settings, anisotropy, lattice, workers, progress.step(tr("Fitting variograms"), 0.25), drift, spline
    )
    choice = choose(list(candidates), departures, workers, progress.step(tr("Testing on wells left out"), 0.35))
    member = _leading_kriging(choice)
    kriging = member or Kriging(anisotropy.covariance, drift).fit(departures, progress)
    fitted = FittedMap(
        wells,
        departures,
        anisotropy,
        candidates.ellipse("global") if any(trial.candidate.follows == "global" for trial in choice.members) else None,
        candidates.local_ellipses if "local" in candidates.ways else None,
        choice,
        kriging,
        StandardError(kriging, departures, choice.tested, choice.residuals),
        UnknownWeight(kriging, departures, settings.unknown_form) if member else None,
        _bounds(wells, settings, is_guided=drift is not None),
        trend,
    )
    if not _is_exact(settings, wells, anisotropy):
        return fitted
    misfits = departures.values - _at_wells(choice, wells, workers, progress.step(""))
    return replace(fitted, ties=Ties(wells, misfits))


def _at_wells(surface: Fitted | Choice, wells: Observations, workers: Workers, progress: Progress) -> Floats:
    return in_pieces(lambda x, y: {"": surface.predict(x, y)}, wells.x, wells.y, workers, progress)[""]


def _leading_kriging(choice: Choice) -> WholeKriging | MovingKriging | None:
    """The one whose variogram the user sees: for the whole map, with a share in it, and with the ellipse if any."""

    def rank(trial: Trial) -> tuple[bool, ...]:
        return trial.candidate.follows == "local", trial.weight == 0, trial.candidate.follows != "global"

    for trial in sorted(choice.trials, key=rank):
        if isinstance(trial.fitted, WholeKriging | MovingKriging):
            return trial.fitted
    return None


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
