"""One log from others."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Floats

# Ridge penalties per row, on standardised predictors. Judgements: curvature must earn its place.
_LINEAR_RIDGE, _QUADRATIC_RIDGE = 1e-3, 3e-2
_REWEIGHTINGS = 4
# Cauchy's weight function keeps 95% of the efficiency of least squares at this many standard deviations.
_CAUCHY = 2.385


def robust_spread(residuals: Floats) -> float:
    """The standard deviation that a normal law with this median absolute value has."""
    return 1.4826 * float(np.median(np.abs(residuals)))


@dataclass(frozen=True, eq=False)
class Regression:
    """Robust ridge regression on the predictors and their products, by iteratively reweighted least squares.

    Predictors are held within the range that they had in training, so that nothing is extrapolated.
    """

    low: Floats
    high: Floats
    coefficients: Floats

    @classmethod
    def fitted(cls, predictors: Floats, target: Floats) -> Self:
        """`predictors` is by row and log, with no blanks."""
        low, high = np.quantile(predictors, [0.002, 0.998], axis=0)
        terms = _terms(predictors, low, high)
        ridge = np.full(terms.shape[1], _QUADRATIC_RIDGE)
        ridge[: 1 + len(low)] = [0.0] + [_LINEAR_RIDGE] * len(low)
        weights = np.ones(len(target))
        for _ in range(_REWEIGHTINGS):
            weighted = terms.T * weights
            coefficients = np.linalg.solve(weighted @ terms + np.diag(ridge * weights.sum()), weighted @ target)
            residuals = target - terms @ coefficients
            weights = 1 / (1 + (residuals / (_CAUCHY * robust_spread(residuals) + 1e-9)) ** 2)
        return cls(low, high, coefficients)

    def __call__(self, predictors: Floats) -> Floats:
        return _terms(predictors, self.low, self.high) @ self.coefficients


def _terms(predictors: Floats, low: Floats, high: Floats) -> Floats:
    scaled = 4 * (predictors.clip(low, high) - (low + high) / 2) / np.where(high > low, high - low, 1.0)
    first, second = np.triu_indices(len(low))
    return np.column_stack([np.ones(len(scaled)), scaled, scaled[:, first] * scaled[:, second]])
