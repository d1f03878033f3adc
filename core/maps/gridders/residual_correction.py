"""Residual correction: bringing a smoothed map to the wells' own values."""

import numpy as np

from ...geostat.observations import Observations
from ...model import Floats, Indices, Surface

# The kernel's radius, in well spacings. A judgement: the wider, the more of a noisy well's error it spreads.
_SUPPORT = 0.35
# The nearest wells whose kernels are summed at a place. A judgement: a kernel ends at the next well, so few overlap.
_MOST_OVERLAPPING = 6


class ResidualCorrection:
    """A Wendland kernel at each well, as high as its misfit. It ends before the next well, and at a fault."""

    def __init__(self, wells: Observations, misfits: Floats) -> None:
        self._wells, self._misfits = wells, misfits
        self._radii = np.minimum(_SUPPORT * wells.spacing, wells.nearest_distances)

    def at(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """What to add to the map, and how near each place is to a well: 1 at it, 0 beyond its kernel."""
        place, well, heights = self.kernels(x, y)
        corrections = np.bincount(place, heights * self._misfits[well], len(x)).astype(np.float64)
        return corrections, np.minimum(np.bincount(place, heights, len(x)), 1)

    def kernels(self, x: Floats, y: Floats) -> tuple[Indices, Indices, Floats]:
        """Each place within a well's support, that well, and Wendland's (1 − r)⁴ (4 r + 1) with r in radii."""
        wells = self._wells
        distances, near = wells.tree.query(wells.local(x, y), _MOST_OVERLAPPING, distance_upper_bound=self._radii.max())
        place, rank = np.nonzero(np.isfinite(distances))
        well = near[place, rank]
        r = np.minimum(distances[place, rank] / self._radii[well], 1)
        heights = (1 - r) ** 4 * (4 * r + 1)
        if wells.faults is not None:
            heights[wells.faults.separate(x[place], y[place], wells.x[well], wells.y[well])] = 0
        return place, well, heights


def correct_nodes(surface: Surface, wells: Observations) -> None:
    """Shift the four nodes round each well, as little as will do, so that the grid read between them gives its value.

    Wells that share nodes, or a cell with a fault, are left alone, and no node is pushed out of the wells' range.
    """
    lattice, values = surface.lattice, surface.values
    column, row = lattice.to_index(wells.x, wells.y)
    misfits = wells.values - surface.sample(wells.x, wells.y)
    known = np.flatnonzero(np.isfinite(misfits))
    column, row = column[known, None], row[known, None]
    columns = column.astype(int).clip(0, lattice.columns - 2) + np.array([0, 1, 0, 1])
    rows = row.astype(int).clip(0, lattice.rows - 2) + np.array([0, 0, 1, 1])
    weights = (1 - np.abs(column - columns)) * (1 - np.abs(row - rows))
    _, node, sharers = np.unique(rows * lattice.columns + columns, return_inverse=True, return_counts=True)
    free = (sharers[node.reshape(rows.shape)] == 1).all(axis=1)
    if wells.faults is not None:
        corners = lattice.to_world(columns, rows)
        free &= ~wells.faults.separate(wells.x[known, None], wells.y[known, None], *corners).any(axis=1)
    shifts = misfits[known, None] * weights / (weights**2).sum(axis=1, keepdims=True)
    nodes = rows[free], columns[free]
    least, greatest = np.minimum(values[nodes], wells.values.min()), np.maximum(values[nodes], wells.values.max())
    values[nodes] = np.clip(values[nodes] + shifts[free], least, greatest)
