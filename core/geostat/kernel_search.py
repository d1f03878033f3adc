"""Anisotropy by kernel cross-validation (Perepechkin and Globenko): the ellipse that best predicts wells left out."""

import math
from dataclasses import dataclass

import numpy as np
from scipy.optimize import minimize

from ..model import Ellipse, Floats, Indices, Singles
from .ellipses import ellipse_of, metrics_of, stretch_of
from .neighbours import Neighbourhood
from .observations import Observations

_NEIGHBOURS = 32
_MOST_TESTED = 1000
_WIDTHS = np.array([0.2, 0.4, 0.8, 1.6])
STRETCHES = np.array(
    [
        stretch_of(Ellipse(azimuth, ratio))
        for ratio, directions in ((1.0, 1), (0.6, 8), (0.35, 12), (0.2, 18), (0.1, 24))
        for azimuth in np.arange(directions) * 180 / directions
    ]
)
"""The coarse grid of ellipses, the circle first."""


@dataclass(frozen=True)
class Kernel:
    """A Gaussian kernel; `width` is the geometric mean of σ₁ and σ₂."""

    ellipse: Ellipse
    width: float


class KernelErrors:
    """Squared errors of the kernel mean at wells, each left out in turn."""

    def __init__(self, wells: Observations, which: Indices) -> None:
        near = Neighbourhood(wells, _NEIGHBOURS).of_wells(which)
        self._spacing = wells.spacing
        # Neighbours come first, so that every sum over them runs along whole rows.
        east, north = ((wells.places[near.wells] - wells.places[which, None]) / wells.spacing).T
        self._squares = np.ascontiguousarray([east * east, east * north, north * north]) / 2
        self._fading = np.where(near.shares > 0, -np.log(np.maximum(near.shares, 1e-30)), np.inf).T.copy()
        rises = (wells.values[near.wells] - wells.values[which, None]) / (wells.values.std() or 1.0)
        self._rises = rises.T.copy()

    def on_grid(self, stretches: Floats) -> Floats:
        """Shape (wells, stretches, widths)."""
        squares, fading, rises = (array.astype(np.float32) for array in (self._squares, self._fading, self._rises))
        errors = np.empty((len(stretches), len(_WIDTHS), rises.shape[1]))
        for row, metric in enumerate(metrics_of(stretches).astype(np.float32)):
            halves = np.tensordot(metric, squares, 1)
            for column, width in enumerate(_WIDTHS):
                errors[row, column] = _squared_errors(halves * np.float32(width**-2) + fading, rises)
        return errors.transpose(2, 0, 1)

    def best(self, ellipse: Ellipse | None = None) -> Kernel:
        """Search the coarse grid, since the error has several minima, then refine. A given ellipse is kept."""
        stretches = STRETCHES if ellipse is None else stretch_of(ellipse)[None]
        totals = self.on_grid(stretches).sum(axis=0)
        row, column = np.unravel_index(totals.argmin(), totals.shape)
        first = np.array([math.log(_WIDTHS[column]), *(stretches[row] if ellipse is None else ())])

        def error(free: Floats) -> float:
            metric = metrics_of(free[1:] if ellipse is None else stretches[0]) * math.exp(-2 * free[0])
            return float(_squared_errors(np.tensordot(metric, self._squares, 1) + self._fading, self._rises).mean())

        simplex = np.vstack([first, first + 0.25 * np.eye(len(first))])
        options = {"initial_simplex": simplex, "xatol": 0.02, "fatol": np.inf, "maxfev": 80}
        bounds = [(-2.5, 2.0), (-3.0, 3.0), (-3.0, 3.0)][: len(first)]
        found = minimize(error, first, method="Nelder-Mead", bounds=bounds, options=options).x
        return Kernel(ellipse or ellipse_of(found[1:]), math.exp(found[0]) * self._spacing)


def best_kernel(wells: Observations, ellipse: Ellipse | None = None) -> Kernel:
    """Over the whole field."""
    return KernelErrors(wells, spread_sample(len(wells), _MOST_TESTED)).best(ellipse)


def spread_sample(count: int, most: int) -> Indices:
    """Every index, or a fixed random choice of `most` of them, in order."""
    return np.arange(count) if count <= most else np.sort(np.random.default_rng(1).choice(count, most, replace=False))


def _squared_errors(exponents: Floats | Singles, rises: Floats | Singles) -> Floats:
    # Without the least exponent taken off, a well far from the rest would have no weights at all.
    weights = np.exp(np.maximum(exponents.min(axis=0) - exponents, -60))
    return np.asarray(((weights * rises).sum(axis=0) / weights.sum(axis=0)) ** 2)
