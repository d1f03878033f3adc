"""The quick way to the kriging variance.

Near wells screen far ones, so over a small patch the variance needs only the wells around it. That is checked
against all wells at a few places in each patch, and where it does not hold, all wells are used.
"""

import numpy as np
from scipy.linalg import lapack

from ..errors import DataError
from ..model import Floats
from .covariance import Shape
from .pieces import compact_groups
from .systems import correlation_table, correlations

_PATCH = 1024
_NEAR_COUNTS = (256, 416)
_GREATEST_NEAR_SHARE = 0.65
_TOLERANCE = 3e-7
_BLOCK_ROWS = 256
_BLOCK_COLUMNS = 96
_COMPASS = np.array([[1, 1, 0, -1, -1, -1, 0, 1], [0, 1, 1, 1, 0, -1, -1, -1]])


class WellSystem:
    """The correlations C among wells, whose places are in ranges, with the nugget as a share of the sill."""

    def __init__(self, places: Floats, shape: Shape, nugget: float) -> None:
        self.places, self.table, self._shape = places, correlation_table(shape), shape
        # Rounding may call for a trace more nugget.
        for self._nugget in nugget + np.array([0.0, 1e-9, 1e-7, 1e-5]):
            if (whitener := self._inverse_factor(places)) is not None:
                self.whitener = whitener
                """L⁻¹, where L Lᵀ = C."""
                return
        raise DataError("With this variogram the wells cannot be told apart. Add a nugget, or shorten the range.")

    def explained(self, targets: Floats) -> Floats:
        """c₀ᵀ C⁻¹ c₀ at each target."""
        found = np.empty(len(targets))
        for patch in compact_groups(targets, _PATCH):
            found[patch] = self._squares(targets[patch], *self._enough_wells(targets[patch]))
        return found

    def _enough_wells(self, targets: Floats) -> tuple[Floats, Floats]:
        """Their places, and a lower triangle that stands in for the whitener."""
        most = _GREATEST_NEAR_SHARE * len(self.places)
        if len(targets) < _NEAR_COUNTS[0] or most < _NEAR_COUNTS[0]:
            return self.places, self.whitener
        beyond = np.maximum(np.maximum(targets.min(axis=0) - self.places, self.places - targets.max(axis=0)), 0)
        distances = np.hypot(*beyond.T)
        if self._shape.model == "spherical" and 0 < (distances < 1).sum() <= most:
            # It screens poorly, but is zero beyond its range: only a block of C⁻¹ matters.
            columns = self.whitener[:, np.flatnonzero(distances < 1)[::-1]]
            triangle = np.linalg.cholesky(columns.T @ columns).T[::-1, ::-1]
            return self.places[distances < 1], np.ascontiguousarray(triangle, np.float64)
        probes = np.vstack([targets[(targets @ _COMPASS).argmax(axis=0)], targets[:: len(targets) // 8]])
        exact, order = self._squares(probes, self.places, self.whitener), np.argsort(distances, kind="stable")
        for near in (self.places[order[:count]] for count in _NEAR_COUNTS if count <= most):
            whitener = self._inverse_factor(near)
            shortfall = np.inf if whitener is None else np.abs(exact - self._squares(probes, near, whitener)).max()
            if whitener is not None and shortfall <= _TOLERANCE * (1 + self._nugget - exact.mean()):
                return near, whitener
        return self.places, self.whitener

    def _squares(self, targets: Floats, places: Floats, triangle: Floats) -> Floats:
        squares = np.zeros(len(targets))
        for start in range(0, len(targets), _BLOCK_ROWS):
            block = correlations(targets[start : start + _BLOCK_ROWS], places, *self.table)
            # In strips, to skip the empty half of the triangle; SciPy's triangular product would hold the GIL.
            for end in range(len(places), 0, -_BLOCK_COLUMNS):
                white = block[:, :end] @ triangle[max(end - _BLOCK_COLUMNS, 0) : end, :end].T
                squares[start : start + _BLOCK_ROWS] += np.einsum("ij,ij->i", white, white)
        return squares

    def _inverse_factor(self, places: Floats) -> Floats | None:
        matrix = correlations(places, places, *self.table)
        np.fill_diagonal(matrix, 1 + self._nugget)
        try:
            factor = np.linalg.cholesky(matrix)
        except np.linalg.LinAlgError:
            return None
        return _inverted(factor) if factor.diagonal().min() > 3e-6 else None


def _inverted(triangle: Floats) -> Floats:
    """A lower triangle's inverse, in place. By halves, since SciPy would hold the GIL for the whole of a large one."""
    if len(triangle) <= _BLOCK_ROWS:
        triangle[:] = lapack.dtrtri(triangle.T, lower=False)[0].T
    else:
        half = len(triangle) // 2
        first, second = _inverted(triangle[:half, :half]), _inverted(triangle[half:, half:])
        triangle[half:, :half] = -(second @ triangle[half:, :half]) @ first
    return triangle
