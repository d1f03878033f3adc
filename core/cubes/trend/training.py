"""The wells that a trend learns from, and ridge regression on their departures from each level's mean."""

from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Flags, Floats, Indices, Singles
from ..filters import bell, filtered, lagged

# In periods.
_FILTER_REACH = 2.0
# Of each feature's own power.
_RIDGE = 0.01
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

    def regress(self, features: Floats, target: Floats) -> Floats:
        """Coefficients that turn the features' departures into the target's."""
        design = self.departures(features).reshape(-1, features.shape[-1])
        gram = design.T @ design
        ridge = _RIDGE * np.diag(gram) + 1e-9 * np.diag(gram).mean() + 1e-30
        return np.linalg.solve(gram + np.diag(ridge), design.T @ self.departures(target).ravel())

    @cached_property
    def spread(self) -> Floats:
        """How much the logs differ at each level, 1 being usual. Few wells need a longer average."""
        freedom, squares = (self.counts - 1.0).clip(0), (self.log_departures**2).sum(axis=0)
        usual = squares.sum() / max(freedom.sum(), 1) or 1.0
        wells = np.median(freedom[freedom > 0]) if freedom.any() else 1.0
        taps = bell(self.period * float(np.clip(0.7 / wells, 0.12, 0.4)))
        return np.sqrt((filtered(squares / usual, taps) + 1e-3) / (filtered(freedom, taps) + 1e-3) + _LEAST_VARIANCE)

    def filter_taps(self) -> Floats:
        """The one filter that best turns the surrounding samples into the log."""
        surrounding = lagged(self.seismic.astype(np.float64), round(_FILTER_REACH * self.period))
        return self.regress(surrounding, self.logs)
