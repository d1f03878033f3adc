"""Making a grid read right at the wells.

Programs read a grid by bilinear interpolation, which cuts the corner at a well between nodes. The least change to the
four nodes round each well mends that.
"""

import copy
from functools import cached_property
from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from ...geostat.observations import Observations
from ...maps.gridders.residual_correction import ResidualCorrection
from ...model import Floats, Lattice
from ..solver.mesh import sparse_rows

# Column and row offsets of a cell's four nodes.
_CORNERS = np.array([[0, 1, 0, 1], [0, 0, 1, 1]])
# Keeps the system regular while a lone well is met to within rounding. A judgement.
_LEAST_DAMPING = 1e-8
# A well is not damped until the cosines of its bilinear weights with other wells' add up to this. A judgement.
_HARMLESS_OVERLAP = 0.6
# Under this share of a misfit, the noise gets no kernel of its own. A judgement.
_LEAST_NOISE_SHARE = 0.05


class NodeCorrection:
    """Damped least squares: the change d minimises |d|² + Σ wᵢ ((B d)ᵢ − misfitᵢ)², for bilinear reading B.

    `damping` lowers w for wells that crowd one cell, where meeting them all would throw the nodes far out.
    `noise_share` of each misfit is the well's own noise, which is added first as a Wendland kernel, as on a map.
    """

    def __init__(self, lattice: Lattice, wells: Observations, damping: float, noise_share: float = 0.0) -> None:
        places, last = np.array(lattice.to_index(wells.x, wells.y)), np.array([[lattice.columns], [lattice.rows]]) - 1
        inside = np.flatnonzero(((places > -1e-6) & (places < last + 1e-6)).all(axis=0))
        places = places[:, inside].clip(0, last)
        columns, rows = np.minimum(places.astype(np.int64), last - 1)[:, :, None] + _CORNERS[:, None, :]
        weights = (1 - np.abs(places[0, :, None] - columns)) * (1 - np.abs(places[1, :, None] - rows))
        if wells.faults is not None:
            nodes = lattice.to_world(columns, rows)
            weights *= ~wells.faults.separate(wells.x[inside, None], wells.y[inside, None], *nodes)
        seen = weights.sum(axis=1) > 1e-6
        self.wells = inside[seen]
        """Those that lie on the map."""
        self._nodes, numbers = np.unique((rows * lattice.columns + columns)[seen], return_inverse=True)
        weights = weights[seen] / weights[seen].sum(axis=1, keepdims=True)
        self._bilinear = sparse_rows(weights, numbers, len(self._nodes))
        lengths = np.linalg.norm(weights, axis=1)
        overlaps = self._bilinear @ (self._bilinear.T @ (1 / lengths)) / lengths - 1
        crowding = np.maximum(overlaps - _HARMLESS_OVERLAP, 0)
        self._weights = 1 / (lengths**2 * (_LEAST_DAMPING + damping * crowding * np.minimum(crowding, 1)))
        self._kernels = (
            noise_share * _kernels(lattice, wells)[:, self.wells] if noise_share > _LEAST_NOISE_SHARE else None
        )

    def strict(self) -> "NodeCorrection":
        """The same, meeting crowded wells too."""
        correction = copy.copy(self)
        correction._weights = np.full(len(self.wells), 1 / _LEAST_DAMPING)
        return correction

    def read(self, nodes: Floats) -> Floats:
        """A flat grid's values at the wells on the map."""
        return np.asarray(self._bilinear @ nodes[self._nodes])

    def apply(self, nodes: Floats, wanted: Floats) -> None:
        """Change a flat grid, in place, so that it reads these values."""
        if self._kernels is not None:
            nodes += self._kernels @ (wanted - self.read(nodes))
        if len(self.wells):
            nodes[self._nodes] += self._factor.solve(self._bilinear.T @ (self._weights * (wanted - self.read(nodes))))

    @cached_property
    def _factor(self) -> Any:
        matrix = self._bilinear.T @ sparse.diags_array(self._weights) @ self._bilinear
        matrix = (matrix + sparse.eye_array(len(self._nodes))).tocsc()
        return splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

    def __getstate__(self) -> dict[str, Any]:
        # A factorisation cannot be sent to another machine; it is made again there.
        return {name: value for name, value in vars(self).items() if name != "_factor"}


def _kernels(lattice: Lattice, wells: Observations) -> sparse.csr_array:
    x, y = (axis.ravel() for axis in lattice.nodes())
    node, well, heights = ResidualCorrection(wells, np.ones(len(wells))).kernels(x, y)
    return sparse.csr_array((heights, (node, well)), (len(x), len(wells)))
