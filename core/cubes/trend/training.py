"""The wells that a trend learns from, and ridge regression on their departures from each level's mean."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Flags, Floats, Indices, Singles
from ...seismic.filters import filtered, gaussian_taps, lagged

# In periods.
_FILTER_REACH = 2.0
# Of each feature's own power.
_RIDGE = 0.01
# Of the mean variance: even the most uniform bed varies a little.
_LEAST_VARIANCE = 0.005
# In judging how much a level varies, the seismic counts as so many wells; the fewer those, the longer the average.
_SEISMIC_IN_WELLS, _SPREAD_SMOOTHING = 4.0, 1.0


@dataclass(frozen=True, eq=False)
class TrainingWells:
    """Arrays by well and point."""

    seismic: Singles
    logs: Floats
    known: Flags
    period: float
    survey_variance: Floats
    """By point: the variance between all the survey's traces."""

    def only(self, wells: Indices) -> Self:
        return replace(self, seismic=self.seismic[wells], logs=self.logs[wells], known=self.known[wells])

    @cached_property
    def counts(self) -> Indices:
        return self.known.sum(axis=0)

    @cached_property
    def compared(self) -> Flags:
        """Where a well has another to depart from."""
        return self.known & (self.counts > 1)

    @cached_property
    def log_anomalies(self) -> Floats:
        return self.anomalies(self.logs)

    def level_mean(self, values: Floats | Singles) -> Floats:
        """Over the wells, carried across the levels that have none."""
        point = np.arange(len(self.counts))
        mean = np.where(self.known, values, 0.0).sum(axis=0) / self.counts.clip(1)
        return np.interp(point, point[self.counts > 0], mean[self.counts > 0]) if self.counts.any() else mean

    def anomalies(self, values: Floats | Singles) -> Floats:
        """From each level's mean; zero where there is no log. `values` may have a third axis."""
        known = self.known.reshape(self.known.shape + (1,) * (values.ndim - 2))
        values = np.where(known, values, 0.0).astype(np.float64, copy=False)
        values -= values.sum(axis=0) / known.sum(axis=0).clip(1)
        values *= known
        return values

    def regress(self, features: Floats, target: Floats) -> Floats:
        """Coefficients that turn the features' departures into the target's."""
        design = self.anomalies(features).reshape(-1, features.shape[-1])
        gram = design.T @ design
        ridge = _RIDGE * np.diag(gram) + 1e-9 * np.diag(gram).mean() + 1e-30
        return np.linalg.solve(gram + np.diag(ridge), design.T @ self.anomalies(target).ravel())

    @cached_property
    def spread(self) -> Floats:
        """How much the rock differs at each level, 1 being usual. A few wells may all miss what the seismic shows."""
        freedom, squares = (self.counts - 1.0).clip(0), (self.log_anomalies**2).sum(axis=0)
        if not squares.any():
            return np.ones(len(squares))
        taps = gaussian_taps(
            self.period * float(np.clip(_SPREAD_SMOOTHING / np.median(freedom[freedom > 0]), 0.12, 0.4))
        )
        signal = (self.survey_variance - 0.9 * np.quantile(self.survey_variance[freedom > 0], 0.1)).clip(0)
        seen = signal / (np.average(signal, weights=freedom) or 1.0)
        squares = squares * freedom.sum() / squares.sum() + _SEISMIC_IN_WELLS * seen
        return np.sqrt(filtered(squares, taps) / filtered(freedom + _SEISMIC_IN_WELLS, taps) + _LEAST_VARIANCE)

    def filter_taps(self) -> Floats:
        """The one filter that best turns the surrounding samples into the log."""
        surrounding = lagged(self.seismic.astype(np.float64), round(_FILTER_REACH * self.period))
        return self.regress(surrounding, self.logs)
