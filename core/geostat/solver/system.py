"""The universal kriging system, for any covariance matrix and any drift.

With C the covariances among the data, F the drift's terms at the data, and c₀ and f₀ the same at a target:

    | C   F | | w |   | c₀ |
    | Fᵀ  0 | | μ | = | f₀ |

Ordinary kriging is the case F = 1. The bordered matrix K is never formed: C is factorised by Cholesky's method, and
the border is eliminated through the Schur complement Fᵀ C⁻¹ F.
"""

from typing import NamedTuple

import numpy as np
from scipy.linalg import lapack

from ...model import Floats, Indices

# LAPACK inverts a triangle of up to this many rows in one call. A judgement: short enough not to stall other threads.
_LARGEST_LAPACK_BLOCK = 256


class Dual(NamedTuple):
    """Kriging in its dual form: the estimate at any target is `c₀ᵀ weights + f₀ᵀ coefficients`."""

    weights: Floats
    """C⁻¹ (z − F β)."""
    coefficients: Floats
    """β, the drift's coefficients by generalised least squares."""


class KrigingSystem:
    """Factorised once, for any number of targets and of sets of values.

    `covariances` is C, with the nugget on its diagonal, and `drift` is F, with a column for each term. Raises
    `LinAlgError` if C is not positive definite, or if a pivot of its factor is not above `least_pivot`.
    """

    def __init__(self, covariances: Floats, drift: Floats, least_pivot: float = 0.0) -> None:
        self.whitener = inverse_cholesky(covariances, least_pivot)
        """L⁻¹, where L Lᵀ = C."""
        self._white_drift = self.whitener @ drift
        self.drift_weights = self.whitener.T @ self._white_drift
        """C⁻¹ F."""
        self._coefficient_covariance = np.linalg.inv(self._white_drift.T @ self._white_drift)

    def dual(self, values: Floats) -> Dual:
        """Solve K [weights, β] = [z, 0], for one set of values or for one in each row."""
        white = values @ self.whitener.T
        coefficients = white @ self._white_drift @ self._coefficient_covariance
        return Dual((white - coefficients @ self._white_drift.T) @ self.whitener, coefficients)

    def multipliers(self, drift_excess: Floats) -> Floats:
        """Lagrange's μ = (Fᵀ C⁻¹ F)⁻¹ e, from a row e = Fᵀ C⁻¹ c₀ − f₀ for each target."""
        return np.asarray(drift_excess @ self._coefficient_covariance)

    def leave_one_out(self, dual: Dual, which: Indices) -> tuple[Floats, Floats]:
        """The residual and the kriging variance at some data, each kriged from the others, with no refitting.

        residual[i] = (K⁻¹ z)[i] / K⁻¹[i, i], and variance[i] = 1 / K⁻¹[i, i].
        """
        rows = self.drift_weights[which]
        diagonal = (self.whitener[:, which] ** 2).sum(axis=0) - (self.multipliers(rows) * rows).sum(axis=1)
        return dual.weights[..., which] / diagonal, 1 / diagonal


def kriging_variance(sill: float, explained: Floats, drift_excess: Floats, multipliers: Floats) -> Floats:
    """σ² = C(0) − c₀ᵀ C⁻¹ c₀ + μᵀ e at each target: simple kriging's variance, plus the price of the unknown drift.

    `explained` is c₀ᵀ C⁻¹ c₀; `drift_excess` and `multipliers` are as in `KrigingSystem.multipliers`.
    """
    return np.asarray(np.maximum(sill - explained + (multipliers * drift_excess).sum(axis=1), 0))


def inverse_cholesky(matrix: Floats, least_pivot: float = 0.0) -> Floats:
    """L⁻¹, where L Lᵀ is the matrix. Raises `LinAlgError` unless L's whole diagonal is above `least_pivot`."""
    factor = np.linalg.cholesky(matrix)
    if factor.diagonal().min() <= least_pivot:
        raise np.linalg.LinAlgError("the matrix is singular to within rounding")
    return _inverted(np.asarray(factor, np.float64))


def _inverted(triangle: Floats) -> Floats:
    """A lower triangle's inverse, in place. By halves, since SciPy would hold the GIL for the whole of a large one."""
    if len(triangle) <= _LARGEST_LAPACK_BLOCK:
        triangle[:] = lapack.dtrtri(triangle.T, lower=False)[0].T
    else:
        half = len(triangle) // 2
        first, second = _inverted(triangle[:half, :half]), _inverted(triangle[half:, half:])
        triangle[half:, :half] = -(second @ triangle[half:, :half]) @ first
    return triangle
