"""Ordinary kriging, and kriging with an external drift."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..messages import Message, message
from ..model import Floats, Indices, Surface
from ..progress import Progress
from .anisotropy.local_ellipses import LocalEllipses
from .covariance import Covariance
from .ellipses import log_tensor_of, metrics_of
from .likelihood import Likelihood
from .neighbours import Neighbourhood, Neighbours
from .observations import Observations
from .solver.kernels import correlated_sums, correlation_table, neighbourhood_products
from .solver.screening import ScreenedSystem
from .solver.system import kriging_variance

# Wells in one dense system, whose matrix is then 32 MB and whose time grows as their cube. A judgement.
MOST_IN_ONE_SYSTEM = 2000
# Wells in a moving neighbourhood, unless the user says otherwise. A judgement.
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
        """The method's name, for the screen."""
        return message("Kriging, {model}", model=self.covariance.shape.title)

    def fit(self, wells: Observations, progress: Progress) -> "FittedKriging":
        """Choose between a global and a moving neighbourhood, and do the work that all targets share."""
        progress.check()
        is_global = len(wells) <= min(self.neighbours or MOST_IN_ONE_SYSTEM, MOST_IN_ONE_SYSTEM)
        if is_global and wells.faults is None and self.local is None:
            return GlobalKriging(self, wells)
        return MovingKriging(self, wells)

    def drift_terms(self, wells: Observations, x: Floats, y: Floats) -> Floats:
        """f₀ for each place."""
        return wells.drift_terms(None if self.drift is None else self.drift.sample(x, y), len(x))


class GlobalKriging:
    """A global neighbourhood: one factorisation serves every node, and gives leave-one-out in closed form."""

    def __init__(self, method: Kriging, wells: Observations) -> None:
        self.covariance = covariance = method.covariance
        self._method, self._wells, self.wells_per_node = method, wells, len(wells)
        places, drift = covariance.in_ranges(wells.places), wells.drift_terms(wells.drift, len(wells))
        self._system = ScreenedSystem(places, covariance.shape, covariance.relative_nugget, drift)
        # About their mean, so that large values cost no digits.
        self._mean = float(wells.values.mean())
        self._dual = self._system.dual(wells.values - self._mean)

    def predict(self, x: Floats, y: Floats) -> Floats:
        """Dual kriging: c₀ᵀ weights + f₀ᵀ β."""
        targets = self.covariance.in_ranges(self._wells.local(x, y))
        sums = correlated_sums(targets, self._system.places, self._dual.weights[:, None].copy(), *self._system.table)
        return np.asarray(self._mean + self._method.drift_terms(self._wells, x, y) @ self._dual.coefficients + sums[0])

    def estimate(self, x: Floats, y: Floats) -> Estimate:
        """As `predict`, with the variance and the multiplier."""
        system, drift = self._system, self._method.drift_terms(self._wells, x, y)
        targets = self.covariance.in_ranges(self._wells.local(x, y))
        weights = np.column_stack([self._dual.weights, system.drift_weights])
        sums = correlated_sums(targets, system.places, weights, *system.table)
        values, drift_excess = self._mean + drift @ self._dual.coefficients + sums[0], sums[1:].T - drift
        multipliers = system.multipliers(drift_excess)
        return _estimate(self.covariance, values, system.explained(targets), drift_excess, multipliers)

    def leave_one_out(self, which: Indices) -> Floats:
        """The value at each of these wells as kriged from the others."""
        return self.leave_one_out_with_variance(which)[0]

    def leave_one_out_with_variance(self, which: Indices) -> tuple[Floats, Floats]:
        """The same with its kriging variance, from the diagonal of the system's inverse."""
        residuals, variances = self._system.leave_one_out(self._dual, which)
        return self._wells.values[which] - residuals, self.covariance.sill * variances


class MovingKriging:
    """A moving neighbourhood: a small ordinary kriging system at each node, solved many at a time by SIMD.

    An external drift is taken off first with the whole field's slope, which a few wells would not settle.
    """

    def __init__(self, method: Kriging, wells: Observations) -> None:
        self.covariance = covariance = method.covariance
        self._method, self._wells = method, wells
        guide = covariance.ellipse if method.local is None else None
        self.wells_per_node = min(method.neighbours or _NEIGHBOURS, len(wells))
        self._neighbourhood = Neighbourhood(wells, self.wells_per_node, guide)
        slopes = [] if wells.drift is None else [Likelihood(wells, guide).drift_slope(covariance)]
        self._coefficients = np.array([wells.values.mean(), *slopes])
        self._drift = wells.drift_terms(wells.drift, len(wells))
        self._columns = np.column_stack([wells.values - self._drift @ self._coefficients, np.ones(len(wells))])

    def predict(self, x: Floats, y: Floats) -> Floats:
        """The values of `estimate`."""
        return self.estimate(x, y).values

    def estimate(self, x: Floats, y: Floats) -> Estimate:
        """c₀ᵀ C⁻¹ z − μ 1ᵀ C⁻¹ z, with μ = (1ᵀ C⁻¹ c₀ − 1) / 1ᵀ C⁻¹ 1, over each place's neighbours."""
        local, near = self._method.local, self._neighbourhood.around(x, y)
        found = self._solve(self._wells.local(x, y), near, None if local is None else local.at(x, y))
        trend = self._method.drift_terms(self._wells, x, y) @ self._coefficients
        return Estimate(found.values + trend, found.variance, found.multiplier)

    def leave_one_out(self, which: Indices) -> Floats:
        """The value at each of these wells as kriged from its neighbours."""
        return self.leave_one_out_with_variance(which)[0]

    def leave_one_out_with_variance(self, which: Indices) -> tuple[Floats, Floats]:
        """The same with its kriging variance. Local ellipses too are found without the well."""
        local, near = self._method.local, self._neighbourhood.of_wells(which)
        found = self._solve(self._wells.places[which], near, None if local is None else local.leave_one_out(which))
        return found.values + self._drift[which] @ self._coefficients, found.variance

    def _solve(self, targets: Floats, near: Neighbours, log_tensors: Floats | None) -> Estimate:
        covariance = self.covariance
        if log_tensors is None:
            log_tensors = np.tile(log_tensor_of(covariance.ellipse), (len(targets), 1))
        metrics = metrics_of(log_tensors) / (covariance.range**2 * covariance.ellipse.ratio)
        products = neighbourhood_products(
            targets,
            metrics,
            near.wells,
            near.tapers / near.tapers.max(axis=1, keepdims=True),
            self._wells.places,
            self._columns,
            covariance.relative_nugget,
            *correlation_table(covariance.shape),
        )
        # Rows and columns of the products: c₀, the values, and F = 1.
        drift_excess = products[:, :1, 2] - 1
        multipliers = drift_excess / products[:, 2:, 2]
        values = products[:, 0, 1] - multipliers[:, 0] * products[:, 1, 2]
        return _estimate(covariance, values, products[:, 0, 0], drift_excess, multipliers)


FittedKriging = GlobalKriging | MovingKriging


def _estimate(
    covariance: Covariance, values: Floats, explained: Floats, drift_excess: Floats, multipliers: Floats
) -> Estimate:
    """From a system of correlations to the values' own unit."""
    variance = covariance.nugget + covariance.sill * kriging_variance(1.0, explained, drift_excess, multipliers)
    return Estimate(values, variance, covariance.sill * multipliers[:, 0])
