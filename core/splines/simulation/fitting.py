"""Fitting the random surface to the wells: ellipse, stabiliser, range, amplitude, noise and plane."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ...geostat.anisotropy.global_ellipse import Anisotropy, find_anisotropy
from ...geostat.covariance import Covariance
from ...geostat.kriging import Kriging
from ...geostat.likelihood import Fit, Likelihood
from ...geostat.observations import Observations, subsample
from ...model import Ellipse, Floats, Indices
from ...progress import Progress
from ..settings import SimulationSettings
from ..solver.shapes import SplineShape
from .conditioning import can_tilt

# The blends between minimum surface and minimum curvature that are tried. Judgements.
_ROUNDINGS = (0.03, 0.1, 0.3, 0.7)
# Wells needed to try smooth stabilisers, and to take a plane on ordinary evidence. Judgements.
_FEWEST_FOR_SMOOTH, _FEWEST_FOR_PLANE = 15, 10
# Of the variance, which a plane must explain to be tried: with enough wells, and with few. Judgements.
_LEAST_SHARE_OF_PLANE, _LEAST_SHARE_AMONG_FEW = 0.8, 0.999
# Wells that are left out in turn. A judgement that bounds the time.
_MOST_LEFT_OUT = 4000
# In deviance. A model that is too smooth is overconfident, so each step towards one must earn its place. A judgement.
_SMOOTHNESS_PENALTY = 2.5


@dataclass(frozen=True, eq=False)
class RandomFieldModel:
    """A covariance whose shape is a `SplineShape`, about a constant or a tilted plane."""

    wells: Observations
    covariance: Covariance
    tilted: bool
    anisotropy: Anisotropy | None = None

    @cached_property
    def leave_one_out(self) -> tuple[Indices, Floats, Floats]:
        """Some wells, the error at each when it is left out, and the standard error that the model expects there."""
        wells, tested = _with_plane(self.wells, self.tilted), subsample(len(self.wells), _MOST_LEFT_OUT)
        values, variances = Kriging(self.covariance).fit(wells, Progress()).leave_one_out_with_variance(tested)
        return tested, wells.values[tested] - values, np.sqrt(variances)

    @property
    def rmse(self) -> float:
        """Of the leave-one-out residuals."""
        return float(np.sqrt(np.mean(self.leave_one_out[1] ** 2)))


def _given_range(settings: SimulationSettings, shape: SplineShape, step: float) -> float | None:
    if settings.range is None and settings.smoothness is not None:
        return shape.range_at(settings.smoothness, step)
    return settings.range


def assumed_model(wells: Observations, settings: SimulationSettings) -> RandomFieldModel:
    """For equal values, which tell nothing: minimum surface, with the range and the amplitude as given."""
    covariance = Covariance(SplineShape(), settings.range or wells.span, (settings.amplitude or 1.0) ** 2)
    return RandomFieldModel(wells, covariance, tilted=False)


def fit_model(wells: Observations, settings: SimulationSettings, step: float, progress: Progress) -> RandomFieldModel:
    """Whatever the settings leave open is fitted by REML.

    A long range already carries a gentle dip, so a plane is taken only if it rules the field and helps wells left out.
    """
    tilts = [settings.trend == "plane" and can_tilt(wells)]
    if settings.trend == "auto" and can_tilt(wells) and _is_ruled_by_dip(wells):
        tilts.append(True)
    models = [_Fits(wells, settings, step).likeliest(tilted, progress.step("", 1 / len(tilts))) for tilted in tilts]
    return models[0] if len(models) == 1 else min(models, key=lambda model: model.rmse)


@dataclass(frozen=True, eq=False)
class _Fits:
    wells: Observations
    settings: SimulationSettings
    step: float

    def likeliest(self, tilted: bool, progress: Progress) -> RandomFieldModel:
        settings, wells, anisotropy = self.settings, _with_plane(self.wells, tilted), None
        if settings.ratio is None or (settings.ratio < 1 and settings.azimuth is None):
            anisotropy = find_anisotropy(wells, progress.step("", 0.7))
        ellipse, shapes = _ellipse(settings, anisotropy), _shapes(wells, settings)
        range_ = _given_range(settings, shapes[0], self.step)
        if len(shapes) == 1 and range_ and settings.amplitude and settings.noise is not None:
            covariance = Covariance(shapes[0], range_, settings.amplitude**2, settings.noise**2, ellipse)
            return RandomFieldModel(self.wells, covariance, tilted, anisotropy)
        likelihood, fitting = Likelihood(wells, ellipse), progress.step("")
        scored: list[tuple[float, Covariance]] = []
        for rank, shape in enumerate(shapes):
            fitting.report(rank / len(shapes))
            fit = self._fit(likelihood, shape, ellipse)
            scored.append((fit.deviance + _SMOOTHNESS_PENALTY * math.sqrt(rank), fit.covariance))
        return RandomFieldModel(self.wells, min(scored, key=lambda pair: pair[0])[1], tilted, anisotropy)

    def _fit(self, likelihood: Likelihood, shape: SplineShape, ellipse: Ellipse) -> Fit:
        settings, range_ = self.settings, _given_range(self.settings, shape, self.step)
        fit = likelihood.fit(shape, ellipse, range=range_, relative_nugget=0.0 if settings.noise == 0 else None)
        if settings.noise:
            for _ in range(3):
                relative_nugget = settings.noise**2 / (
                    settings.amplitude**2 if settings.amplitude else fit.covariance.sill
                )
                fit = likelihood.fit(shape, ellipse, range=range_, relative_nugget=relative_nugget, start=fit)
        sill = fit.covariance.sill if settings.amplitude is None else settings.amplitude**2
        nugget = fit.covariance.nugget if settings.noise is None else settings.noise**2
        return replace(fit, covariance=replace(fit.covariance, sill=sill, nugget=nugget))


def _with_plane(wells: Observations, tilted: bool) -> Observations:
    """With the least-squares plane as their drift."""
    if not tilted:
        return wells
    places = wells.places - wells.places.mean(axis=0)
    plane = places @ np.linalg.lstsq(places, wells.values - wells.values.mean())[0]
    return replace(wells, drift=plane) if np.ptp(plane) > 0 else wells


def _is_ruled_by_dip(wells: Observations) -> bool:
    plane = _with_plane(wells, True).drift
    least = _LEAST_SHARE_OF_PLANE if len(wells) >= _FEWEST_FOR_PLANE else _LEAST_SHARE_AMONG_FEW
    return plane is not None and bool(plane.var() > least * wells.values.var())


def _ellipse(settings: SimulationSettings, found: Anisotropy | None) -> Ellipse:
    ellipse = Ellipse() if found is None else found.shrunk if settings.ratio is None else found.estimate
    azimuth = ellipse.azimuth if settings.azimuth is None else settings.azimuth % 180
    return Ellipse(azimuth, settings.ratio or ellipse.ratio)


def _shapes(wells: Observations, settings: SimulationSettings) -> list[SplineShape]:
    """From rough to smooth."""
    if settings.stabiliser == "curvature":
        return [SplineShape(stabiliser="curvature")]
    is_open = settings.stabiliser == "auto" and settings.rounding is None and settings.smoothness is None
    if not is_open or len(wells) < _FEWEST_FOR_SMOOTH or wells.is_collinear:
        return [SplineShape(rounding=settings.rounding or 0.0)]
    return [*(SplineShape(rounding=share) for share in (0.0, *_ROUNDINGS)), SplineShape(stabiliser="curvature")]
