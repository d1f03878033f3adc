"""Ordinary kriging, and kriging with an external drift."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..messages import Message, message
from ..model import Floats, Indices, Surface
from ..progress import Progress
from .covariance import Covariance
from .ellipses import metrics_of, stretch_of
from .likelihood import Likelihood
from .local_ellipses import LocalEllipses
from .neighbours import Neighbourhood, Neighbours
from .observations import Observations
from .screening import WellSystem
from .systems import correlated_sums, correlation_table, neighbourhood_products

MOST_IN_ONE_SYSTEM = 2000
_NEIGHBOURS = 32


class Estimate(NamedTuple):
    """With `C w + μ 1 = c₀`. The variance is that of a new well's value, so it includes the nugget."""

    values: Floats
    variance: Floats
    multiplier: Floats


@dataclass(frozen=True)
class Kriging:
    """All wells in one system, unless they are too many, faults part them, or the ellipse turns.

    With `drift`, the wells must carry that grid's values; the map is blank where the grid is.
    """

    covariance: Covariance
    drift: Surface | None = None
    local: LocalEllipses | None = None
    neighbours: int | None = None

    @property
    def title(self) -> Message:
        return message("Kriging, {model}", model=self.covariance.shape.title)

    def fit(self, wells: Observations, progress: Progress) -> "WholeKriging | MovingKriging":
        progress.check()
        is_whole = len(wells) <= min(self.neighbours or MOST_IN_ONE_SYSTEM, MOST_IN_ONE_SYSTEM)
        if is_whole and wells.faults is None and self.local is None:
            return WholeKriging(self, wells)
        return MovingKriging(self, wells)

    def design(self, wells: Observations, x: Floats, y: Floats) -> Floats:
        return wells.design(None if self.drift is None else self.drift.sample(x, y), len(x))


class WholeKriging:
    """One factorisation serves every node, and gives each well's left-out value in closed form."""

    def __init__(self, method: Kriging, wells: Observations) -> None:
        self.covariance = covariance = method.covariance
        self._method, self._wells, self.wells_a_node = method, wells, len(wells)
        places = covariance.in_ranges(wells.places)
        self._system = WellSystem(places, covariance.shape, covariance.nugget / covariance.sill)
        whitener, self._mean = self._system.whitener, float(wells.values.mean())
        design = whitener @ wells.design(wells.drift, len(wells))
        values = whitener @ (wells.values - self._mean)
        self._trend_scatter = np.linalg.inv(design.T @ design)
        self._trend = self._trend_scatter @ (design.T @ values)
        self._duals = whitener.T @ np.column_stack([values - design @ self._trend, design])

    def predict(self, x: Floats, y: Floats) -> Floats:
        targets = self.covariance.in_ranges(self._wells.local(x, y))
        sums = correlated_sums(targets, self._system.places, self._duals[:, :1].copy(), *self._system.table)
        return np.asarray(self._mean + self._method.design(self._wells, x, y) @ self._trend + sums[0])

    def estimate(self, x: Floats, y: Floats) -> Estimate:
        design, covariance = self._method.design(self._wells, x, y), self.covariance
        targets = covariance.in_ranges(self._wells.local(x, y))
        sums = correlated_sums(targets, self._system.places, self._duals, *self._system.table)
        values, shortfall = self._mean + design @ self._trend + sums[0], sums[1:].T - design
        multipliers = shortfall @ self._trend_scatter
        unexplained = np.maximum(1 - self._system.explained(targets) + (multipliers * shortfall).sum(axis=1), 0)
        return Estimate(values, covariance.nugget + covariance.sill * unexplained, covariance.sill * multipliers[:, 0])

    def left_out(self, which: Indices) -> Floats:
        return self.left_out_with_variance(which)[0]

    def left_out_with_variance(self, which: Indices) -> tuple[Floats, Floats]:
        duals, columns = self._duals[which, 1:], self._system.whitener[:, which]
        precision = (columns**2).sum(axis=0) - ((duals @ self._trend_scatter) * duals).sum(axis=1)
        return self._wells.values[which] - self._duals[which, 0] / precision, self.covariance.sill / precision


class MovingKriging:
    """A small system at each node. The drift's slope is the whole field's: a few wells would not settle it."""

    def __init__(self, method: Kriging, wells: Observations) -> None:
        self.covariance = covariance = method.covariance
        self._method, self._wells = method, wells
        guide = covariance.ellipse if method.local is None else None
        self.wells_a_node = min(method.neighbours or _NEIGHBOURS, len(wells))
        self._neighbourhood = Neighbourhood(wells, self.wells_a_node, guide)
        slopes = [] if wells.drift is None else [Likelihood(wells, guide).drift_slope(covariance)]
        self._trend = np.array([wells.values.mean(), *slopes])
        self._design = wells.design(wells.drift, len(wells))
        self._columns = np.column_stack([wells.values - self._design @ self._trend, np.ones(len(wells))])

    def predict(self, x: Floats, y: Floats) -> Floats:
        return self.estimate(x, y).values

    def estimate(self, x: Floats, y: Floats) -> Estimate:
        local, near = self._method.local, self._neighbourhood.around(x, y)
        found = self._solve(self._wells.local(x, y), near, None if local is None else local.at(x, y))
        trend = self._method.design(self._wells, x, y) @ self._trend
        return Estimate(found.values + trend, found.variance, found.multiplier)

    def left_out(self, which: Indices) -> Floats:
        return self.left_out_with_variance(which)[0]

    def left_out_with_variance(self, which: Indices) -> tuple[Floats, Floats]:
        local, near = self._method.local, self._neighbourhood.of_wells(which)
        found = self._solve(self._wells.places[which], near, None if local is None else local.left_out(which))
        return found.values + self._design[which] @ self._trend, found.variance

    def _solve(self, targets: Floats, near: Neighbours, stretches: Floats | None) -> Estimate:
        covariance = self.covariance
        if stretches is None:
            stretches = np.tile(stretch_of(covariance.ellipse), (len(targets), 1))
        metrics = metrics_of(stretches) / (covariance.range**2 * covariance.ellipse.ratio)
        products = neighbourhood_products(
            targets,
            metrics,
            near.wells,
            near.shares / near.shares.max(axis=1, keepdims=True),
            self._wells.places,
            self._columns,
            covariance.nugget / covariance.sill,
            *correlation_table(covariance.shape),
        )
        shortfall = products[:, 0, 2] - 1
        multiplier = shortfall / products[:, 2, 2]
        unexplained = np.maximum(1 - products[:, 0, 0] + multiplier * shortfall, 0)
        values = products[:, 0, 1] - multiplier * products[:, 1, 2]
        return Estimate(values, covariance.nugget + covariance.sill * unexplained, covariance.sill * multiplier)
