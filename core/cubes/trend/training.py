"""The wells that a trend is fitted to, and ridge regression on their anomalies from each level's mean."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Flags, Floats, Indices, Singles
from ...seismic.filters import filtered, gaussian_taps, lagged

# Half the length of the direct filter, in periods. A judgement.
_FILTER_REACH = 2.0
# The ridge penalty, as a share of each feature's own power. A judgement.
_RIDGE = 0.01
# Of the mean variance: even the most uniform bed varies a little. A judgement.
_LEAST_VARIANCE = 0.005
# In a level's variance the seismic counts as so many wells. That variance is smoothed over so many periods, divided by
# the wells' degrees of freedom. Judgements.
_SEISMIC_IN_WELLS, _SPREAD_SMOOTHING = 4.0, 1.0


@dataclass(frozen=True, eq=False)
class TrainingWells:
    """Seismic and logs by well and point. A point is every so many levels, and `period` is in points."""

    seismic: Singles
    logs: Floats
    known: Flags
    period: float
    survey_variance: Floats
    """By point: the variance between all the survey's traces."""

    def only(self, wells: Indices) -> Self:
        """Some of the wells, as for one fold."""
        return replace(self, seismic=self.seismic[wells], logs=self.logs[wells], known=self.known[wells])

    @cached_property
    def counts(self) -> Indices:
        """How many wells have data at each point."""
        return self.known.sum(axis=0)

    @cached_property
    def compared(self) -> Flags:
        """Where a well has another to be compared with."""
        return self.known & (self.counts > 1)

    @cached_property
    def log_anomalies(self) -> Floats:
        """The logs, less each level's mean."""
        return self.anomalies(self.logs)

    def level_mean(self, values: Floats | Singles) -> Floats:
        """Over the wells, carried across the levels that have none."""
        point = np.arange(len(self.counts))
        mean = np.where(self.known, values, 0.0).sum(axis=0) / self.counts.clip(1)
        return np.interp(point, point[self.counts > 0], mean[self.counts > 0]) if self.counts.any() else mean

    def anomalies(self, values: Floats | Singles) -> Floats:
        """Values less each level's mean over the wells; zero where there is no log. They may have a third axis."""
        known = self.known.reshape(self.known.shape + (1,) * (values.ndim - 2))
        values = np.where(known, values, 0.0).astype(np.float64, copy=False)
        values -= values.sum(axis=0) / known.sum(axis=0).clip(1)
        values *= known
        return values

    def regress(self, features: Floats, target: Floats) -> Floats:
        """Ridge regression between anomalies: β = (XᵀX + λ diag XᵀX)⁻¹ Xᵀ y."""
        design = self.anomalies(features).reshape(-1, features.shape[-1])
        gram = design.T @ design
        ridge = _RIDGE * np.diag(gram) + 1e-9 * np.diag(gram).mean() + 1e-30
        return np.linalg.solve(gram + np.diag(ridge), design.T @ self.anomalies(target).ravel())

    @cached_property
    def spread(self) -> Floats:
        """The logs' standard deviation at each level, 1 being usual.

        The wells' variance is shrunk toward the seismic's, since a few wells may all miss a body that the seismic
        shows.
        """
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
