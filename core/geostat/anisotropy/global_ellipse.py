"""The global ellipse: found by kernels, refined by likelihood, tested against a circle, and shrunk towards one."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...messages import Message, message, tr
from ...model import Ellipse, Floats
from ...progress import Progress
from ...workers import Workers
from ..covariance import Covariance, Shape
from ..ellipses import angle_between, azimuths_and_ratios, ellipse_of, log_tensor_of
from ..likelihood import Fit, Likelihood
from ..observations import Observations
from .kernel_search import best_kernel

# With fewer wells no ellipse is looked for. A judgement.
FEWEST_FOR_ANISOTROPY = 10
# Rough, middling and smooth: the likeliest of them stands for the field. A judgement.
_SHAPES = (Shape("exponential"), Shape("matern", 1.5), Shape("matern", 2.5))
# The level of the test against a circle. A judgement, stricter than 5% since a false ellipse spoils a map.
_SIGNIFICANCE = 0.03
# In deviance. Range and nugget fitted to pure noise gain more than this about one time in twenty.
_LEAST_STRUCTURE = 5.0
# The sill of equal values: next to nothing, but safe to divide by.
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
        """Whether the likelihood-ratio test rejects a circle."""
        return self.p_value < _SIGNIFICANCE

    @property
    def verdict(self) -> Message:
        """The finding, as a sentence."""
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
        """As plain data, to store."""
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
    """The ellipse by REML, with a likelihood-ratio test against a circle.

    The statistic D is the fall in deviance over 1 + 12 / n, a Bartlett-type correction. It is χ² with two degrees, so p
    = exp(−D / 2). A significant log tensor is shrunk by 1 − 2 / D, and its covariance widened by 1 + 30 / n. The 12 and
    the 30 are judgements. Too few wells, equal values and wells along a line all give a circle.
    """
    progress, circle = progress.step(tr("Looking for anisotropy")), Ellipse()
    in_threads = (workers or Workers()).local.map
    if wells.is_flat:
        return Anisotropy(circle, circle, circle, Covariance(Shape(), wells.span, _NO_VARIANCE))
    likelihood = Likelihood(wells)
    if len(wells) < FEWEST_FOR_ANISOTROPY:
        return Anisotropy(circle, circle, circle, likelihood.fit(Shape()).covariance)
    isotropic_fits = list(in_threads(Likelihood.fit, likelihood, _SHAPES, progress.step("", 0.25)))
    isotropic = min(isotropic_fits, key=lambda fit: fit.deviance)
    pure_nugget = likelihood.of_pure_nugget()
    if wells.is_collinear:
        structured = pure_nugget - isotropic.deviance > _LEAST_STRUCTURE
        return Anisotropy(circle, circle, circle, isotropic.covariance, has_structure=structured)
    by_kernel = best_kernel(wells.without_drift()).ellipse
    starts = [*((fit, by_kernel) for fit in isotropic_fits), (isotropic, circle)]
    best = min(in_threads(_free_fit, likelihood, starts, progress.step("", 0.6)), key=lambda fit: fit.deviance)
    # Both fits of the test share conditioning sets chosen in a circle; sets along the ellipse would flatter it.
    statistic = max(isotropic.deviance - best.deviance, 0.0) / (1 + 12 / len(wells))
    structured = (
        pure_nugget - isotropic.deviance > _LEAST_STRUCTURE or pure_nugget - best.deviance > 4 * _LEAST_STRUCTURE
    )
    p_value = math.exp(-statistic / 2) if structured else 1.0
    if p_value >= _SIGNIFICANCE:
        # The circle is among the plausible ellipses, and so is every direction.
        estimate = best.covariance.ellipse
        least = _limits(estimate, likelihood.log_tensor_covariance(best))[1][0]
        return Anisotropy(estimate, circle, by_kernel, isotropic.covariance, p_value, 90.0, (least, 1.0), structured)
    likelihood = Likelihood(wells, best.covariance.ellipse)
    best = likelihood.fit(best.covariance.shape, best.covariance.ellipse, free_ellipse=True, start=best)
    estimate = best.covariance.ellipse
    shrunk = ellipse_of(log_tensor_of(estimate) * (1 - 2 / statistic))
    covariance = likelihood.fit(best.covariance.shape, shrunk, start=best).covariance
    limits = _limits(estimate, likelihood.log_tensor_covariance(best) * (1 + 30 / len(wells)))
    return Anisotropy(estimate, shrunk, by_kernel, covariance, p_value, *limits)


def _free_fit(likelihood: Likelihood, start: tuple[Fit, Ellipse]) -> Fit:
    fit, ellipse = start
    return likelihood.fit(fit.covariance.shape, ellipse, free_ellipse=True, start=None if ellipse.ratio < 1 else fit)


def _limits(estimate: Ellipse, covariance: Floats) -> tuple[float, tuple[float, float]]:
    draws = np.random.default_rng(0).standard_normal((4000, 2)) @ np.linalg.cholesky(covariance).T
    azimuths, ratios = azimuths_and_ratios(log_tensor_of(estimate) + draws)
    least, greatest = np.quantile(ratios, [0.05, 0.95])
    error = float(np.quantile(angle_between(azimuths, estimate.azimuth), 0.9))
    return error, (min(float(least), estimate.ratio), max(float(greatest), estimate.ratio))
