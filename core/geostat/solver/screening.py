"""One kriging system of all wells, with a quick way to the variance by the screen effect.

Near wells screen far ones, so over a small patch the variance needs only the wells around it. That is checked against
all wells at a few places in each patch, and where it does not hold, all wells are used.
"""

from contextlib import suppress

import numpy as np

from ...errors import DataError
from ...model import Floats
from ..covariance import Shape
from ..pieces import compact_groups
from .kernels import correlation_table, correlations
from .system import KrigingSystem, inverse_cholesky

# Added in turn to the relative nugget while rounding leaves the matrix singular. A judgement.
_JITTERS = np.array([0.0, 1e-9, 1e-7, 1e-5])
# A well whose standard error given the earlier ones is smaller than this, at a sill of one, repeats them. A judgement.
_LEAST_PIVOT = 3e-6
# The error allowed in the variance, relative to its mean over a patch. A judgement: about that of single precision.
_TOLERANCE = 3e-7
# Judgements that affect speed only: the targets in a patch, the counts of near wells that are tried for it, the share
# of all wells above which screening is not tried, and the targets and wells in one matrix product.
_PATCH = 1024
_NEAR_COUNTS = (256, 416)
_GREATEST_NEAR_SHARE = 0.65
_BLOCK_ROWS, _BLOCK_COLUMNS = 256, 96
# The check is made at a patch's outermost target in each of these eight directions.
_COMPASS = np.array([[1, 1, 0, -1, -1, -1, 0, 1], [0, 1, 1, 1, 0, -1, -1, -1]])


class ScreenedSystem(KrigingSystem):
    """Of the correlations among wells whose places are in ranges."""

    def __init__(self, places: Floats, shape: Shape, relative_nugget: float, drift: Floats) -> None:
        self.places, self.table, self._shape = places, correlation_table(shape), shape
        for self._nugget in relative_nugget + _JITTERS:
            with suppress(np.linalg.LinAlgError):
                super().__init__(self._correlations(places), drift, _LEAST_PIVOT)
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
            with suppress(np.linalg.LinAlgError):
                whitener = inverse_cholesky(self._correlations(near), _LEAST_PIVOT)
                error = np.abs(exact - self._squares(probes, near, whitener)).max()
                if error <= _TOLERANCE * (1 + self._nugget - exact.mean()):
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

    def _correlations(self, places: Floats) -> Floats:
        matrix = correlations(places, places, *self.table)
        np.fill_diagonal(matrix, 1 + self._nugget)
        return np.asarray(matrix)
