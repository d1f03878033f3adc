"""The wells that a trend learns from, and ridge regression on their departures from each level's mean."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Flags, Floats, Indices, Singles
from ..filters import bell, filtered, lagged

# In periods.
_FILTER_REACH = 2.0
_FILTER_RIDGE = 0.01
# Of the mean variance: even the most uniform bed varies a little.
_LEAST_VARIANCE = 0.005


@dataclass(frozen=True, eq=False)
class Training:
    """Arrays by well and point."""

    seismic: Singles
    logs: Floats
    known: Flags
    period: float

    def only(self, wells: Indices) -> Self:
        return type(self)(self.seismic[wells], self.logs[wells], self.known[wells], self.period)

    @cached_property
    def counts(self) -> Indices:
        return self.known.sum(axis=0)

    @cached_property
    def compared(self) -> Flags:
        """Where a well has another to depart from."""
        return self.known & (self.counts > 1)

    @cached_property
    def log_departures(self) -> Floats:
        return self.departures(self.logs)

    def level_mean(self, values: Floats | Singles) -> Floats:
        """Over the wells, carried across the levels that have none."""
        point = np.arange(len(self.counts))
        mean = np.where(self.known, values, 0.0).sum(axis=0) / self.counts.clip(1)
        return np.interp(point, point[self.counts > 0], mean[self.counts > 0]) if self.counts.any() else mean

    def departures(self, values: Floats | Singles) -> Floats:
        """From each level's mean; zero where there is no log. `values` may have a third axis."""
        known = self.known.reshape(self.known.shape + (1,) * (values.ndim - 2))
        values = np.where(known, values, 0.0).astype(np.float64, copy=False)
        values -= values.sum(axis=0) / known.sum(axis=0).clip(1)
        values *= known
        return values

    def regress(self, features: Floats, target: Floats, ridge: float) -> Floats:
        """Coefficients that turn the features' departures into the target's."""
        design = self.departures(features).reshape(-1, features.shape[-1])
        return ridge_solution(design.T @ design, design.T @ self.departures(target).ravel(), ridge)

    @cached_property
    def spread(self) -> Floats:
        """How much the logs differ at each level, 1 being usual. Few wells need a longer average."""
        freedom, squares = (self.counts - 1.0).clip(0), (self.log_departures**2).sum(axis=0)
        usual = squares.sum() / max(freedom.sum(), 1) or 1.0
        wells = np.median(freedom[freedom > 0]) if freedom.any() else 1.0
        taps = bell(self.period * float(np.clip(0.7 / wells, 0.12, 0.4)))
        return np.sqrt((filtered(squares / usual, taps) + 1e-3) / (filtered(freedom, taps) + 1e-3) + _LEAST_VARIANCE)

    def _surrounding(self) -> Floats:
        return self.departures(lagged(self.seismic.astype(np.float64), round(_FILTER_REACH * self.period)))

    def filter_taps(self) -> Floats:
        """The one filter that best turns the surrounding samples into the log."""
        design = self._surrounding().reshape(self.known.size, -1)
        return ridge_solution(design.T @ design, design.T @ self.log_departures.ravel(), _FILTER_RIDGE)

    def blind_filter_misfit(self) -> float:
        """The sum of squares when each well's departure is predicted by the filter of the others."""
        # Leaving a well out moves the level's mean too, which stretches its departure by this much.
        stretch = np.sqrt(self.counts / (self.counts - 1).clip(1))
        design, target = self._surrounding(), self.log_departures
        flat = design.reshape(-1, design.shape[-1])
        gram, moments, misfit = flat.T @ flat, flat.T @ target.ravel(), 0.0
        for own, wanted in zip(design * stretch[:, None], target * stretch, strict=True):
            taps = ridge_solution(gram - own.T @ own, moments - own.T @ wanted, _FILTER_RIDGE)
            misfit += float(((own @ taps - wanted) ** 2).sum())
        return misfit


def ridge_solution(gram: Floats, moments: Floats, ridge: float) -> Floats:
    """The ridge is a share of each feature's own power."""
    powers = np.diag(gram).clip(0)
    return np.linalg.solve(gram + np.diag(ridge * powers + 1e-9 * powers.mean() + 1e-30), moments)
