"""Fitting the random surface to the wells: ellipse, stabiliser, range, amplitude, noise and plane."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..maps.anisotropy import Anisotropy, find_anisotropy
from ..maps.covariance import Covariance
from ..maps.kernel_search import spread_sample
from ..maps.kriging import Kriging
from ..maps.likelihood import Fit, Likelihood
from ..maps.observations import Observations
from ..model import Ellipse, Floats, Indices
from ..progress import Progress
from .settings import SimulationSettings
from .shapes import SplineShape

_ROUNDINGS = (0.03, 0.1, 0.3, 0.7)
_FEWEST_FOR_SMOOTH, _FEWEST_FOR_PLANE = 15, 6
_MOST_LEFT_OUT = 4000
# In deviance. A model that is too smooth is overconfident, so each step towards one must earn its place.
_PRICE_OF_SMOOTHNESS = 2.0


@dataclass(frozen=True, eq=False)
class Model:
    """A covariance whose shape is a `SplineShape`, about a constant or a tilted plane."""

    wells: Observations
    covariance: Covariance
    tilted: bool
    anisotropy: Anisotropy | None = None

    @cached_property
    def left_out(self) -> tuple[Indices, Floats, Floats]:
        """Some wells, the error at each when it is left out, and the standard error that the model expects there."""
        wells, tested = _about(self.wells, self.tilted), spread_sample(len(self.wells), _MOST_LEFT_OUT)
        values, variances = Kriging(self.covariance).fit(wells, Progress()).left_out_with_variance(tested)
        return tested, wells.values[tested] - values, np.sqrt(variances)

    @property
    def rmse(self) -> float:
        return float(np.sqrt(np.mean(self.left_out[1] ** 2)))


def given_range(settings: SimulationSettings, shape: SplineShape, step: float) -> float | None:
    if settings.range is None and settings.smoothness is not None:
        return shape.range_at(settings.smoothness, step)
    return settings.range


def fit_model(wells: Observations, settings: SimulationSettings, step: float, progress: Progress) -> Model:
    """Whatever the settings leave open is fitted by likelihood; the plane must also help at wells left out."""
    can_tilt = len(wells) > 3 and not wells.is_collinear
    tilted = settings.trend == "plane" and can_tilt
    anisotropy = None
    if settings.ratio is None or (settings.ratio < 1 and settings.azimuth is None):
        anisotropy = find_anisotropy(_about(wells, tilted), progress.step("", 0.6))
    ellipse = _ellipse(settings, anisotropy)
    shapes = _shapes(wells, settings)
    fits = _Fits(wells, settings, step, progress.step("", 0.4))
    best = fits.likeliest(shapes, ellipse, tilted)
    if settings.trend == "auto" and can_tilt and len(wells) >= _FEWEST_FOR_PLANE:
        sloping = fits.likeliest(shapes, ellipse, True)
        # The plane's direction was found with every well in, which flatters it.
        if sloping.rmse**2 * (1 + 3 / len(wells)) < best.rmse**2:
            best = sloping
    return replace(best, anisotropy=anisotropy)


@dataclass(frozen=True, eq=False)
class _Fits:
    wells: Observations
    settings: SimulationSettings
    step: float
    progress: Progress

    def likeliest(self, shapes: list[SplineShape], ellipse: Ellipse, tilted: bool) -> Model:
        """Shapes run from rough to smooth."""
        settings = self.settings
        range_ = given_range(settings, shapes[0], self.step)
        if len(shapes) == 1 and range_ and settings.amplitude and settings.noise is not None:
            return Model(
                self.wells, Covariance(shapes[0], range_, settings.amplitude**2, settings.noise**2, ellipse), tilted
            )
        likelihood = Likelihood(_about(self.wells, tilted), ellipse)
        scored: list[tuple[float, Fit]] = []
        for shape in shapes:
            self.progress.check()
            fit = self._fit(likelihood, shape, ellipse)
            scored.append((fit.deviance + _PRICE_OF_SMOOTHNESS * math.sqrt(len(scored)), fit))
        return Model(self.wells, min(scored, key=lambda pair: pair[0])[1].covariance, tilted)

    def _fit(self, likelihood: Likelihood, shape: SplineShape, ellipse: Ellipse) -> Fit:
        settings, range_ = self.settings, given_range(self.settings, shape, self.step)
        fit = likelihood.fit(shape, ellipse, range=range_, noise=0.0 if settings.noise == 0 else None)
        if settings.noise:
            for _ in range(3):
                noise = settings.noise**2 / (settings.amplitude**2 if settings.amplitude else fit.covariance.sill)
                fit = likelihood.fit(shape, ellipse, range=range_, noise=noise, start=fit)
        sill = fit.covariance.sill if settings.amplitude is None else settings.amplitude**2
        nugget = fit.covariance.nugget if settings.noise is None else settings.noise**2
        return replace(fit, covariance=replace(fit.covariance, sill=sill, nugget=nugget))


def _about(wells: Observations, tilted: bool) -> Observations:
    """With the least-squares plane as their drift."""
    if not tilted:
        return wells
    places = wells.places - wells.places.mean(axis=0)
    plane = places @ np.linalg.lstsq(places, wells.values - wells.values.mean())[0]
    return replace(wells, drift=plane) if np.ptp(plane) > 0 else wells


def _ellipse(settings: SimulationSettings, found: Anisotropy | None) -> Ellipse:
    ellipse = Ellipse() if found is None else found.shrunk if settings.ratio is None else found.estimate
    azimuth = ellipse.azimuth if settings.azimuth is None else settings.azimuth % 180
    return Ellipse(azimuth, settings.ratio or ellipse.ratio)


def _shapes(wells: Observations, settings: SimulationSettings) -> list[SplineShape]:
    if settings.stabiliser == "curvature":
        return [SplineShape(stabiliser="curvature")]
    is_open = settings.stabiliser == "auto" and settings.rounding is None and settings.smoothness is None
    if not is_open or len(wells) < _FEWEST_FOR_SMOOTH or wells.is_collinear:
        return [SplineShape(rounding=settings.rounding or 0.0)]
    return [*(SplineShape(rounding=share) for share in (0.0, *_ROUNDINGS)), SplineShape(stabiliser="curvature")]
