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
from ...maps.gridders import residual_correction as honouring
from ...model import Floats, Lattice
from ..solver.mesh import sparse_rows

_CORNERS = np.array([[0, 1, 0, 1], [0, 0, 1, 1]])
_LEAST_SLACK = 1e-8
_HARMLESS_OVERLAP = 0.6
_LEAST_NOISE_SHARE = 0.05


class Ties:
    """`leniency` lets the grid miss wells that crowd one cell, where meeting them all would throw the nodes far out.

    `noise_share` of each misfit is the well's own noise, which is as wide as a map's bell and is added as one.
    """

    def __init__(self, lattice: Lattice, wells: Observations, leniency: float, noise_share: float = 0.0) -> None:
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
        self._reading = sparse_rows(weights, numbers, len(self._nodes))
        lengths = np.linalg.norm(weights, axis=1)
        overlaps = self._reading @ (self._reading.T @ (1 / lengths)) / lengths - 1
        crowding = np.maximum(overlaps - _HARMLESS_OVERLAP, 0)
        self._stiffness = 1 / (lengths**2 * (_LEAST_SLACK + leniency * crowding * np.minimum(crowding, 1)))
        self._bells = noise_share * _bells(lattice, wells)[:, self.wells] if noise_share > _LEAST_NOISE_SHARE else None

    def strict(self) -> "Ties":
        """The same, meeting crowded wells too."""
        ties = copy.copy(self)
        ties._stiffness = np.full(len(self.wells), 1 / _LEAST_SLACK)
        return ties

    def read(self, nodes: Floats) -> Floats:
        """A flat grid's values at the wells on the map."""
        return np.asarray(self._reading @ nodes[self._nodes])

    def pull(self, nodes: Floats, wanted: Floats) -> None:
        """Change a flat grid, in place, so that it reads these values."""
        if self._bells is not None:
            nodes += self._bells @ (wanted - self.read(nodes))
        if len(self.wells):
            nodes[self._nodes] += self._factor.solve(self._reading.T @ (self._stiffness * (wanted - self.read(nodes))))

    @cached_property
    def _factor(self) -> Any:
        matrix = self._reading.T @ sparse.diags_array(self._stiffness) @ self._reading
        matrix = (matrix + sparse.eye_array(len(self._nodes))).tocsc()
        return splu(matrix, "MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})

    def __getstate__(self) -> dict[str, Any]:
        # A factorisation cannot be sent to another machine; it is made again there.
        return {name: value for name, value in vars(self).items() if name != "_factor"}


def _bells(lattice: Lattice, wells: Observations) -> sparse.csr_array:
    x, y = (axis.ravel() for axis in lattice.nodes())
    node, well, heights = honouring.Ties(wells, np.ones(len(wells))).bells(x, y)
    return sparse.csr_array((heights, (node, well)), (len(x), len(wells)))
