"""The shifts of the levels that best fit measured differences between nodes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.fft import dctn, idctn
from scipy.sparse.linalg import LinearOperator, cg

from ...model import Flags, Floats, Singles

# Beside a weight of 1 for a clear reflector: how firmly a dip is drawn to those above and below it, and to that of the
# proportional levels. Judgements.
_DIP_SMOOTHING, _TO_PROPORTIONAL = 0.1, 0.0005
# How firmly a bed keeps its proportional thickness, times the square of the nodes across the lattice. A judgement.
_THICKNESS = 0.3
# Conjugate gradients stop at this relative residual, or after so many steps: each solve starts from the last.
_TOLERANCE, _MOST_STEPS = 1e-3, 12


@dataclass(frozen=True, eq=False)
class Links:
    """Measured differences of shift between the nodes that lie `lag` apart along one axis, by first node and knot."""

    axis: int
    lag: int
    differences: Floats | Singles
    weights: Floats | Singles

    def misfits(self, shifts: Floats) -> Floats:
        """What these shifts leave unexplained."""
        first, second = ends(self.axis, self.lag)
        return np.asarray(shifts[second] - shifts[first] - self.differences)


def ends(axis: int, lag: int) -> tuple[Any, Any]:
    """Indices into the lattice of every link's first and second node."""
    return (np.s_[:-lag], np.s_[lag:]) if axis == 0 else (np.s_[:, :-lag], np.s_[:, lag:])


def fit_shifts(links: Sequence[Links], start: Floats, is_held: Flags) -> Floats:
    """Weighted least squares for the shifts u, which are by node and knot, and zero at the knots that are held:

    minimise  Σ w (uₐ − u_b − d)² + μ |∇ ∂ₖu|² + w₀ |∇u|² + ε |∂ₖu|²

    ∇ runs between nodes and ∂ₖ between knots. Where w is zero the dips come from above and below, and then fade to
    those of the proportional levels. It is solved by conjugate gradients, preconditioned by the same problem with even
    weights, which cosine transforms make diagonal.
    """
    shape, is_free = start.shape, ~is_held
    thickness = _THICKNESS / max(shape[:2]) ** 2
    steps = np.diff(np.eye(shape[2]), axis=0)
    down = steps.T @ steps
    right = np.zeros(shape)
    for each in links:
        _spread(right, each.weights * each.differences, each.axis, each.lag)

    def normal(flat: Floats) -> Floats:
        shifts = flat.reshape(shape)
        bent = shifts @ down
        total, smoothed = thickness * (bent + 1e-4 * shifts), _DIP_SMOOTHING * bent + _TO_PROPORTIONAL * shifts
        for axis in (0, 1):
            _spread(total, np.diff(smoothed, axis=axis), axis, 1)
        for each in links:
            first, second = ends(each.axis, each.lag)
            _spread(total, each.weights * (shifts[second] - shifts[first]), each.axis, each.lag)
        return np.asarray(total * is_free).ravel()

    bends, free_modes = np.linalg.eigh(down[is_free][:, is_free])
    modes = np.zeros((shape[2], len(bends)))
    modes[is_free] = free_modes
    waves = np.pi * np.arange(shape[0])[:, None, None] / shape[0], np.pi * np.arange(shape[1])[:, None] / shape[1]
    spectrum = sum(2 - 2 * np.cos(wave) for wave in waves) * (_DIP_SMOOTHING * bends + _TO_PROPORTIONAL)
    spectrum += thickness * (bends + 1e-4)
    for each in links:
        spectrum += each.weights.sum() / start.size * (2 - 2 * np.cos(each.lag * waves[each.axis]))

    def evenly_solved(flat: Floats) -> Floats:
        transformed = dctn(flat.reshape(shape) @ modes, axes=(0, 1), norm="ortho") / spectrum
        return np.asarray(idctn(transformed, axes=(0, 1), norm="ortho") @ modes.T).ravel()

    system, guide = (LinearOperator((start.size,) * 2, each, dtype=float) for each in (normal, evenly_solved))
    found = cg(system, (right * is_free).ravel(), start.ravel(), rtol=_TOLERANCE, maxiter=_MOST_STEPS, M=guide)[0]
    return np.asarray(found).reshape(shape)


def _spread(into: Floats, values: Any, axis: int, lag: int) -> None:
    """The transpose of taking differences."""
    first, second = ends(axis, lag)
    into[second] += values
    into[first] -= values
