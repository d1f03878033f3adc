"""Anisotropy by kernel cross-validation (Perepechkin and Globenko): the ellipse that best predicts wells left out."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ...model import Ellipse, Floats, Indices, Singles
from ..ellipses import ellipse_of, log_tensor_of, metrics_of
from ..neighbours import Neighbourhood
from ..observations import Observations, subsample

# Wells in each kernel mean. A judgement.
_NEIGHBOURS = 32
# Wells that are left out in turn. A judgement that bounds the time.
_MOST_TESTED = 1000
# The coarse grid of the kernel's width, in well spacings. A judgement.
_BANDWIDTHS = np.array([0.2, 0.4, 0.8, 1.6])
ELLIPSE_GRID = np.array(
    [
        log_tensor_of(Ellipse(azimuth, ratio))
        for ratio, directions in ((1.0, 1), (0.6, 8), (0.35, 12), (0.2, 18), (0.1, 24))
        for azimuth in np.arange(directions) * 180 / directions
    ]
)
"""The coarse grid of ellipses, the circle first. A judgement: the thinner the ellipse, the more directions."""


@dataclass(frozen=True)
class GaussianKernel:
    """A Gaussian kernel; `width` is the geometric mean of σ₁ and σ₂."""

    ellipse: Ellipse
    width: float


class KernelCrossValidation:
    """Squared leave-one-out errors of the Nadaraya–Watson mean, Σ kᵢ zᵢ / Σ kᵢ, at some wells.

    The kernel is k = exp(−Q / 2), with Q = (along / σ₁)² + (across / σ₂)².
    """

    def __init__(self, wells: Observations, which: Indices) -> None:
        near = Neighbourhood(wells, _NEIGHBOURS).of_wells(which)
        self._spacing = wells.spacing
        # Neighbours come first, so that every sum over them runs along whole rows.
        east, north = ((wells.places[near.wells] - wells.places[which, None]) / wells.spacing).T
        self._squares = np.ascontiguousarray([east * east, east * north, north * north]) / 2
        self._taper_exponents = np.where(near.tapers > 0, -np.log(np.maximum(near.tapers, 1e-30)), np.inf).T.copy()
        increments = (wells.values[near.wells] - wells.values[which, None]) / (wells.values.std() or 1.0)
        self._increments = increments.T.copy()

    def on_grid(self, log_tensors: Floats) -> Floats:
        """The errors under each ellipse at each bandwidth: shape (wells, ellipses, bandwidths)."""
        squares, tapering, increments = (
            array.astype(np.float32) for array in (self._squares, self._taper_exponents, self._increments)
        )
        errors = np.empty((len(log_tensors), len(_BANDWIDTHS), increments.shape[1]))
        for row, metric in enumerate(metrics_of(log_tensors).astype(np.float32)):
            halves = np.tensordot(metric, squares, 1)
            for column, width in enumerate(_BANDWIDTHS):
                errors[row, column] = _squared_errors(halves * np.float32(width**-2) + tapering, increments)
        return errors.transpose(2, 0, 1)

    def best(self, ellipse: Ellipse | None = None) -> GaussianKernel:
        """Search the coarse grid, since the error has several minima, then refine. A given ellipse is kept."""
        log_tensors = ELLIPSE_GRID if ellipse is None else log_tensor_of(ellipse)[None]
        totals = self.on_grid(log_tensors).sum(axis=0)
        row, column = np.unravel_index(totals.argmin(), totals.shape)
        first = np.array([math.log(_BANDWIDTHS[column]), *(log_tensors[row] if ellipse is None else ())])

        def error(free: Floats) -> float:
            metric = metrics_of(free[1:] if ellipse is None else log_tensors[0]) * math.exp(-2 * free[0])
            return float(
                _squared_errors(np.tensordot(metric, self._squares, 1) + self._taper_exponents, self._increments).mean()
            )

        simplex = np.vstack([first, first + 0.25 * np.eye(len(first))])
        options = {"initial_simplex": simplex, "xatol": 0.02, "fatol": np.inf, "maxfev": 80}
        bounds = [(-2.5, 2.0), (-3.0, 3.0), (-3.0, 3.0)][: len(first)]
        found = minimize(error, first, method="Nelder-Mead", bounds=bounds, options=options).x
        return GaussianKernel(ellipse or ellipse_of(found[1:]), math.exp(found[0]) * self._spacing)


def best_kernel(wells: Observations, ellipse: Ellipse | None = None) -> GaussianKernel:
    """The kernel with the least leave-one-out error over the whole field. A given ellipse is kept."""
    return KernelCrossValidation(wells, subsample(len(wells), _MOST_TESTED)).best(ellipse)


def _squared_errors(exponents: Floats | Singles, increments: Floats | Singles) -> Floats:
    # Without the least exponent taken off, a well far from the rest would have no weights at all.
    weights = np.exp(np.maximum(exponents.min(axis=0) - exponents, -60))
    return np.asarray(((weights * increments).sum(axis=0) / weights.sum(axis=0)) ** 2)
