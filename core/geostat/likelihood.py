"""Fitting a covariance by restricted maximum likelihood (REML), in Vecchia's approximation.

The wells are taken in a random order, and each is kriged from its conditioning set: the nearest of those before it.
That is exact for a few wells, costs the same for a thousand as for a million, and lets faults cut the links. With e and
E the innovations (datum less prediction) of the values and of the p drift terms, and V the diagonal matrix of their n
variances at a sill of one, the sill and the drift's coefficients β are profiled out:

    deviance = log |V| + (n − p) log sill + log |Eᵀ V⁻¹ E|,   sill = (e − E β)ᵀ V⁻¹ (e − E β) / (n − p)
"""

import math
from dataclasses import dataclass
from itertools import product

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import KDTree

from ..model import Ellipse, Floats, Indices
from .covariance import Covariance, Shape
from .ellipses import ellipse_of, log_tensor_of, metrics_of, to_circle
from .observations import Observations
from .solver.kernels import correlation_table, neighbourhood_products

# Wells in a conditioning set. A judgement: the cost grows as its cube.
_CONDITIONING_SIZE = 20
# Wells that are predicted, besides the earliest 200. A judgement that bounds the time.
_MOST_TERMS = 1200
# The bound on each entry of the ellipse's log tensor: a ratio of e⁻³, or 1 to 20. A judgement.
_LARGEST_LOG_TENSOR = 3.0
# With fewer wells the range and the nugget are assumed, and only the sill is fitted. A judgement.
FEWEST_TO_FIT = 6


@dataclass(frozen=True)
class Fit:
    """A covariance with −2 log likelihood, which compares fits made by one `Likelihood`."""

    covariance: Covariance
    deviance: float


class Likelihood:
    """Of wells whose values are not all equal. `ellipse` only guides the choice of conditioning sets."""

    def __init__(self, wells: Observations, ellipse: Ellipse | None = None) -> None:
        self._wells = wells
        self._deviation = float(wells.values.std()) or 1.0
        self._terms, self._conditioning, self._tapers = _conditioning_sets(wells, ellipse or Ellipse())
        standard = (wells.values - wells.values.mean()) / self._deviation
        self._columns = np.column_stack([standard, wells.drift_terms(wells.drift, len(wells))])
        self._targets = wells.places[self._terms]
        self._log_field_size = math.log(min(wells.span, wells.spacing * math.sqrt(len(wells))))

    def fit(
        self,
        shape: Shape,
        ellipse: Ellipse | None = None,
        *,
        free_ellipse: bool = False,
        start: Fit | None = None,
        range: float | None = None,
        relative_nugget: float | None = None,
    ) -> Fit:
        """The likeliest range, sill and nugget under `ellipse`, or from it on if it is free.

        L-BFGS-B minimises the deviance plus weak priors. The long `range`, and `relative_nugget`, which is the nugget
        over the sill, are held if they are given.
        """
        least_nugget = math.log(1e-6 if shape.model == "gaussian" else 1e-9)
        lowest = np.array(
            [math.log(0.3 * self._wells.spacing), least_nugget, -_LARGEST_LOG_TENSOR, -_LARGEST_LOG_TENSOR]
        )
        highest = np.array(
            [self._log_field_size + math.log(30), math.log(50), _LARGEST_LOG_TENSOR, _LARGEST_LOG_TENSOR]
        )
        fixed = np.array([self._log_field_size + 0.5, least_nugget, *log_tensor_of(ellipse or Ellipse())])
        if relative_nugget is not None:
            fixed[1] = math.log(max(relative_nugget, math.exp(least_nugget)))
        is_free = np.array([range is None, relative_nugget is None, free_ellipse, free_ellipse])

        def filled(free: Floats) -> Floats:
            parameters = fixed.copy()
            parameters[is_free] = free
            if range is not None:
                parameters[0] = math.log(range) - math.hypot(*parameters[2:]) / 2
            return parameters

        def cost(free: Floats) -> float:
            return self._cost(shape, filled(free))

        if len(self._wells) < FEWEST_TO_FIT or not is_free.any():
            return self._fit_at(shape, filled(fixed[is_free]))
        lengths = np.linspace(math.log(2 * self._wells.spacing), self._log_field_size + 1, 3)
        pairs = product(lengths, (-7.0, -3.5, -1.0)) if start is None else [_parameters(start.covariance)[:2]]
        starts = np.unique([np.clip([*pair, *fixed[2:]], lowest, highest)[is_free] for pair in pairs], axis=0)
        # Dividing by the root of the count keeps the first step of the search near one unit.
        weight = 1 / math.sqrt(len(self._terms))
        options = {"eps": 1e-4, "ftol": 1e-6, "gtol": 0.05 * weight, "maxfun": 200, "maxls": 6}
        bounds, first = np.column_stack([lowest, highest])[is_free], min(starts, key=cost)
        best = minimize(lambda free: weight * cost(free), first, method="L-BFGS-B", bounds=bounds, options=options).x
        return self._fit_at(shape, filled(best))

    def of_pure_nugget(self) -> float:
        """The deviance if no well says anything about another."""
        return self._profile(self._columns[self._terms], np.ones(len(self._terms)))[0]

    def drift_slope(self, covariance: Covariance) -> float:
        """The coefficient of the drift's column of the design, by generalised least squares."""
        return float(self._evaluate(covariance.shape, _parameters(covariance))[2][1]) * self._deviation

    def log_tensor_covariance(self, fit: Fit) -> Floats:
        """The covariance of the fitted log tensor, by Laplace's approximation: the inverse of half the Hessian."""
        centre, step = _parameters(fit.covariance), 0.08
        moves = step * np.eye(4)[[0, 2, 3]]

        def rise(move: Floats) -> float:
            return sum(self._cost(fit.covariance.shape, centre + sign * move) for sign in (1, -1))

        hessian = np.array([[rise(one + other) - rise(one - other) for one in moves] for other in moves])
        eigenvalues, axes = np.linalg.eigh(hessian / (8 * step**2))
        return np.asarray(((axes / np.maximum(eigenvalues, 0.25)) @ axes.T)[1:, 1:])

    def _cost(self, shape: Shape, parameters: Floats) -> float:
        # Priors settle what a few wells leave open: a range under the field's size, and little nugget.
        # The first is Student's law with 3 degrees on the log range. Their centres and widths are judgements.
        score = (parameters[0] - self._log_field_size + 0.9) / 1.2
        prior = 4 * math.log1p(score**2 / 4) + 5 / (1 + math.exp(-parameters[1]))
        return self._evaluate(shape, parameters)[0] + prior

    def _fit_at(self, shape: Shape, parameters: Floats) -> Fit:
        deviance, sill, _ = self._evaluate(shape, parameters)
        ellipse, sill = ellipse_of(parameters[2:]), sill * self._deviation**2
        long_range = math.exp(parameters[0]) / math.sqrt(ellipse.ratio)
        return Fit(Covariance(shape, long_range, sill, sill * math.exp(parameters[1]), ellipse), deviance)

    def _evaluate(self, shape: Shape, parameters: Floats) -> tuple[float, float, Floats]:
        """Deviance, sill and β. Parameters are the logs of the mean range and relative nugget, then the log tensor."""
        relative_nugget = math.exp(parameters[1])
        metrics = np.tile(metrics_of(parameters[2:]) * math.exp(-2 * parameters[0]), (len(self._terms), 1))
        sets = self._targets, metrics, self._conditioning, self._tapers
        products = neighbourhood_products(
            *sets, self._wells.places, self._columns, relative_nugget, *correlation_table(shape)
        )
        variances = np.maximum(1 + relative_nugget - products[:, 0, 0], relative_nugget)
        return self._profile(self._columns[self._terms] - products[:, 0, 1:], variances)

    @staticmethod
    def _profile(innovations: Floats, variances: Floats) -> tuple[float, float, Floats]:
        products = (innovations.T / variances) @ innovations
        coefficients = np.linalg.solve(products[1:, 1:], products[1:, 0])
        freedom = max(len(variances) - len(coefficients), 1)
        sill = max((products[0, 0] - products[0, 1:] @ coefficients) / freedom, 1e-14)
        deviance = np.log(variances).sum() + freedom * math.log(sill) + np.linalg.slogdet(products[1:, 1:])[1]
        return float(deviance), float(sill), np.asarray(coefficients, np.float64)


def _parameters(covariance: Covariance) -> Floats:
    mean_range = covariance.range * math.sqrt(covariance.ellipse.ratio)
    relative_nugget = max(covariance.relative_nugget, 1e-9)
    return np.array([math.log(mean_range), math.log(relative_nugget), *log_tensor_of(covariance.ellipse)])


def _conditioning_sets(wells: Observations, ellipse: Ellipse) -> tuple[Indices, Indices, Floats]:
    """The wells that are predicted, the conditioning set of each, and 1 or 0 for whether a member counts."""
    count = len(wells)
    order = np.random.default_rng(0).permutation(count)
    places = wells.places[order] @ to_circle(ellipse)
    # The earliest wells are far apart and tell the range; the rest tell the fine structure.
    ranks = np.union1d(np.arange(min(count, 200)), np.linspace(0, count - 1, min(count, _MOST_TERMS), dtype=np.int64))
    size = min(_CONDITIONING_SIZE, count)
    conditioning, tapers = np.zeros((len(ranks), size), np.int64), np.zeros((len(ranks), size))
    low, high = 0, min(4 * _CONDITIONING_SIZE, count)
    while low < count:
        rows = np.flatnonzero((ranks >= low) & (ranks < high))
        near = KDTree(places[:high]).query(places[ranks[rows]], range(1, min(4 * _CONDITIONING_SIZE, high) + 1))[1]
        usable, near, own = near < ranks[rows, None], order[near], order[ranks[rows], None]
        if wells.faults is not None:
            usable &= ~wells.faults.separate(wells.x[own], wells.y[own], wells.x[near], wells.y[near])
        best = np.argsort(~usable, axis=1, kind="stable")[:, :size]
        conditioning[rows], tapers[rows] = np.take_along_axis(near, best, 1), np.take_along_axis(usable, best, 1)
        low, high = high, min(2 * high, count)
    return order[ranks], conditioning, tapers
