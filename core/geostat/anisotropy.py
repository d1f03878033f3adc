"""The global ellipse: found by kernels, refined by likelihood, tested against a circle, and shrunk towards one."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..messages import Message, message, tr
from ..model import Ellipse, Floats
from ..progress import Progress
from ..workers import Workers
from .covariance import Covariance, Shape
from .ellipses import angle_between, azimuths_and_ratios, ellipse_of, stretch_of
from .kernel_search import best_kernel
from .likelihood import Fit, Likelihood
from .observations import Observations

FEWEST_FOR_ANISOTROPY = 10
_SHAPES = (Shape("exponential"), Shape("matern", 1.5), Shape("matern", 2.5))
_FALSE_ALARMS = 0.03
# In deviance. Range and nugget fitted to pure noise gain more than this about one time in twenty.
_LEAST_STRUCTURE = 5.0
_NO_VARIANCE = 1e-60


@dataclass(frozen=True)
class Anisotropy:
    """What the wells say about the direction of continuity."""

    estimate: Ellipse
    """Before any shrinking."""
    shrunk: Ellipse
    """The one to use: a circle unless the estimate is significant."""
    by_kernel: Ellipse
    covariance: Covariance
    """The likeliest model under `shrunk`."""
    p_value: float = 1.0
    azimuth_error: float = 90.0
    """Nine times in ten the azimuth is off by less than this."""
    ratio_limits: tuple[float, float] = (0.0, 1.0)
    """The ratio's 90% interval."""
    has_structure: bool = True
    """False when near wells are no more alike than far ones."""

    @property
    def significant(self) -> bool:
        return self.p_value < _FALSE_ALARMS

    @property
    def verdict(self) -> Message:
        if not self.significant:
            return message("The wells show no significant anisotropy.")
        return message(
            "Values are most continuous along azimuth {azimuth:.0f}° ± {error:.0f}°; "
            "the ratio of ranges is {ratio:.2f} ({least:.2f} to {greatest:.2f}).",
            azimuth=self.estimate.azimuth,
            error=max(self.azimuth_error, 1.0),
            ratio=self.estimate.ratio,
            least=self.ratio_limits[0],
            greatest=self.ratio_limits[1],
        )

    def report(self) -> dict[str, Any]:
        return {
            "azimuth": self.estimate.azimuth,
            "ratio": self.estimate.ratio,
            "significant": self.significant,
            "p_value": self.p_value,
            "azimuth_error": self.azimuth_error,
            "ratio_limits": list(self.ratio_limits),
            "kernel": {"azimuth": self.by_kernel.azimuth, "ratio": self.by_kernel.ratio},
            "shrunk": {"azimuth": self.shrunk.azimuth, "ratio": self.shrunk.ratio},
        }


def find_anisotropy(wells: Observations, progress: Progress, workers: Workers | None = None) -> Anisotropy:
    """Too few wells, equal values and wells along a line all give a circle."""
    progress, circle = progress.step(tr("Looking for anisotropy")), Ellipse()
    side_by_side = (workers or Workers()).local.map
    if wells.is_flat:
        return Anisotropy(circle, circle, circle, Covariance(Shape(), wells.span, _NO_VARIANCE))
    likelihood = Likelihood(wells)
    if len(wells) < FEWEST_FOR_ANISOTROPY:
        return Anisotropy(circle, circle, circle, likelihood.fit(Shape()).covariance)
    round_fits = list(side_by_side(Likelihood.fit, likelihood, _SHAPES, progress.step("", 0.25)))
    round_fit = min(round_fits, key=lambda fit: fit.deviance)
    noise = likelihood.of_pure_noise()
    if wells.is_collinear:
        structured = noise - round_fit.deviance > _LEAST_STRUCTURE
        return Anisotropy(circle, circle, circle, round_fit.covariance, has_structure=structured)
    by_kernel = best_kernel(wells.without_drift()).ellipse
    starts = [*((fit, by_kernel) for fit in round_fits), (round_fit, circle)]
    best = min(side_by_side(_free_fit, likelihood, starts, progress.step("", 0.6)), key=lambda fit: fit.deviance)
    # Both fits of the test share forerunners chosen in a circle; ones chosen along the ellipse would flatter it.
    evidence = max(round_fit.deviance - best.deviance, 0.0) / (1 + 12 / len(wells))
    structured = noise - round_fit.deviance > _LEAST_STRUCTURE or noise - best.deviance > 4 * _LEAST_STRUCTURE
    p_value = math.exp(-evidence / 2) if structured else 1.0
    if p_value >= _FALSE_ALARMS:
        # The circle is among the plausible ellipses, and so is every direction.
        estimate = best.covariance.ellipse
        least = _limits(estimate, likelihood.stretch_scatter(best))[1][0]
        return Anisotropy(estimate, circle, by_kernel, round_fit.covariance, p_value, 90.0, (least, 1.0), structured)
    likelihood = Likelihood(wells, best.covariance.ellipse)
    best = likelihood.fit(best.covariance.shape, best.covariance.ellipse, free_ellipse=True, start=best)
    estimate = best.covariance.ellipse
    shrunk = ellipse_of(stretch_of(estimate) * (1 - 2 / evidence))
    covariance = likelihood.fit(best.covariance.shape, shrunk, start=best).covariance
    limits = _limits(estimate, likelihood.stretch_scatter(best) * (1 + 30 / len(wells)))
    return Anisotropy(estimate, shrunk, by_kernel, covariance, p_value, *limits)


def _free_fit(likelihood: Likelihood, start: tuple[Fit, Ellipse]) -> Fit:
    fit, ellipse = start
    return likelihood.fit(fit.covariance.shape, ellipse, free_ellipse=True, start=None if ellipse.ratio < 1 else fit)


def _limits(estimate: Ellipse, scatter: Floats) -> tuple[float, tuple[float, float]]:
    draws = np.random.default_rng(0).standard_normal((4000, 2)) @ np.linalg.cholesky(scatter).T
    azimuths, ratios = azimuths_and_ratios(stretch_of(estimate) + draws)
    least, greatest = np.quantile(ratios, [0.05, 0.95])
    error = float(np.quantile(angle_between(azimuths, estimate.azimuth), 0.9))
    return error, (min(float(least), estimate.ratio), max(float(greatest), estimate.ratio))
