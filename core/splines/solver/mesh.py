"""A bicubic spline with free edges, which breaks at faults.

Where a fault parts the 4 × 4 cells that a B-spline covers, each part gets a coefficient of its own. The two sides then
share nothing, and the surface steps exactly on the fault's line, whatever the cell size.
"""

import math

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from scipy import sparse

from ...geostat.faults import Faults
from ...geostat.observations import Observations
from ...model import Flags, Floats, Indices, Lattice
from ...progress import Progress
from .basis import cubic_weights
from .dissection import NestedDissection

# Offsets to a cell and its eight neighbours.
_AROUND = np.array([(right, up) for right in (-1, 0, 1) for up in (-1, 0, 1)])


class Mesh:
    """The coefficients of a spline whose knots are a lattice's nodes."""

    def __init__(self, knots: Lattice, faults: Faults | None = None) -> None:
        self.knots, self._faults = knots, faults
        shape = knots.rows + 2, knots.columns + 2
        parts = np.zeros((*shape, 4, 4), np.int64) if faults is None else _parts_of_supports(knots, faults)
        keys = np.empty((knots.rows - 1, knots.columns - 1, 4, 4), np.int64)
        numbers = 16 * np.arange(shape[0] * shape[1]).reshape(shape)
        for up, right in np.ndindex(4, 4):
            reached = np.s_[up : up + knots.rows - 1, right : right + knots.columns - 1]
            keys[:, :, up, right] = numbers[reached] + parts[(*reached, 3 - up, 3 - right)]
        used = np.zeros(16 * numbers.size, bool)
        used[keys] = True
        self._of_cells = (np.cumsum(used, dtype=np.int32) - 1)[keys].reshape(-1, 16)
        self.rows, self.columns = np.divmod(np.flatnonzero(used) // 16, shape[1])

    @property
    def size(self) -> int:
        """The number of coefficients."""
        return len(self.rows)

    def assemble(self, cell_matrix: Floats) -> sparse.csr_array:
        """The matrix of an integral over the whole lattice, from its 16 × 16 matrix over one cell."""
        shape = self.knots.rows + 2, self.knots.columns + 2
        places = self.rows * shape[1] + self.columns
        is_parted = np.bincount(places)[places] > 1
        is_whole = ~is_parted[self._of_cells].any(axis=1)
        numbers = np.zeros(shape, np.int32)
        numbers[self.rows, self.columns] = np.arange(self.size)
        # Away from faults each coefficient meets the 7 × 7 round it, and slices add up far faster than products.
        stencils, whole = np.zeros((7, 7, *shape)), is_whole.reshape(shape[0] - 3, shape[1] - 3)
        for (up, right, other_up, other_right), weight in np.ndenumerate(cell_matrix.reshape(4, 4, 4, 4)):
            stencil = stencils[3 + other_up - up, 3 + other_right - right]
            stencil[up : up + len(whole), right : right + whole.shape[1]] += weight * whole
        weights = stencils.reshape(49, -1).T[places]
        matrix = self._rows_of(weights, sliding_window_view(np.pad(numbers, 3), (7, 7))[self.rows, self.columns])
        matrix.eliminate_zeros()
        cut = self._of_cells[~is_whole]
        picking = self._rows_of(np.ones((cut.size, 1)), cut.reshape(-1, 1))
        return matrix + picking.T @ self._rows_of(np.tile(cell_matrix, (len(cut), 1)), np.repeat(cut, 16, axis=0))

    def factor(self, matrix: sparse.csr_array, progress: Progress) -> NestedDissection:
        """The Cholesky factor of a positive definite matrix over the coefficients."""
        return NestedDissection(matrix.tocsr(), self.rows, self.columns, progress)

    def design(self, x: Floats, y: Floats) -> sparse.csr_array:
        """The matrix that turns coefficients into values at some places. Beyond the edge, the edge is read."""
        column, row = self.knots.to_index(x, y)
        place = np.column_stack([column.clip(0, self.knots.columns - 1), row.clip(0, self.knots.rows - 1)])
        cell = self._inside(place.astype(np.int64))
        if self._faults is not None:
            cell = self._in_sight(place, cell, self._faults)
        across, up = (cubic_weights(offset) for offset in (place - cell).T)
        weights = (up[:, :, None] * across[:, None, :]).reshape(-1, 16)
        return self._rows_of(weights, self._of_cells[cell[:, 1] * (self.knots.columns - 1) + cell[:, 0]])

    def centre_design(self) -> sparse.csr_array:
        """The matrix that turns coefficients into values at the cells' centres."""
        middle = cubic_weights(np.array([0.5]))
        return self._rows_of(np.tile(np.kron(middle, middle), (len(self._of_cells), 1)), self._of_cells)

    def _rows_of(self, weights: Floats, coefficients: np.ndarray) -> sparse.csr_array:
        return sparse_rows(weights, coefficients, self.size)

    def _inside(self, cell: Indices) -> Indices:
        return cell.clip(0, [self.knots.columns - 2, self.knots.rows - 2])

    def _in_sight(self, place: Floats, cell: Indices, faults: Faults) -> Indices:
        """A cell belongs to the side that its centre is on, so a place across the fault reads a neighbouring one."""
        to_world = self.knots.to_world
        cut_off = np.flatnonzero(faults.separate(*to_world(*place.T), *to_world(*(cell + 0.5).T)))
        places, others = place[cut_off, None], self._inside(cell[cut_off, None] + _AROUND)
        hidden = faults.separate(*to_world(*places.T), *to_world(*(others + 0.5).T)).T
        distances = np.linalg.norm(others + 0.5 - places, axis=2) + 10 * hidden
        cell[cut_off] = others[np.arange(len(cut_off)), distances.argmin(axis=1)]
        return cell


def sparse_rows(weights: Floats, columns: np.ndarray, width: int) -> sparse.csr_array:
    """A matrix with equally many entries in each row."""
    starts = np.arange(0, weights.size + 1, weights.shape[1], dtype=np.int32)
    return sparse.csr_array((weights.ravel(), columns.ravel(), starts), (len(weights), width))


def _parts_of_supports(knots: Lattice, faults: Faults) -> Indices:
    """For each B-spline, a number for each of its 4 × 4 cells that is shared by those joined within the support."""
    x, y = knots.to_world(np.arange(knots.columns - 1)[None, :] + 0.5, np.arange(knots.rows - 1)[:, None] + 0.5)
    walls = faults.separate(x[:, :-1], y[:, :-1], x[:, 1:], y[:, 1:]), faults.separate(x[:-1], y[:-1], x[1:], y[1:])
    east, north = _in_supports(walls[0], (4, 3), False), _in_supports(walls[1], (3, 4), False)
    cut = east.any(axis=(2, 3)) | north.any(axis=(2, 3))
    # Cells beyond the edge must not lead round a fault that reaches it.
    east, north = _in_supports(walls[0], (4, 3), True)[cut], _in_supports(walls[1], (3, 4), True)[cut]
    labels = np.tile(np.arange(16).reshape(4, 4), (len(east), 1, 1))
    for _ in range(15):
        for wall, one, other in ((east, labels[:, :, :-1], labels[:, :, 1:]), (north, labels[:, :-1], labels[:, 1:])):
            np.minimum(one, other, out=one, where=~wall)
            np.minimum(other, one, out=other, where=~wall)
    parts = np.zeros((*cut.shape, 4, 4), np.int64)
    parts[cut] = labels
    return parts


def _in_supports(walls: Flags, window: tuple[int, int], beyond_edge: bool) -> Flags:
    return sliding_window_view(np.pad(walls, 3, constant_values=beyond_edge), window)


def knots_over(x: Floats, y: Floats, cells: float) -> Lattice:
    """About this many square cells over the box round some places."""
    width, height = float(np.ptp(x)), float(np.ptp(y))
    step = max(math.sqrt(width * height / cells), 8 * max(width, height) / cells)
    columns, rows = (max(math.ceil(side / step - 1e-6), 4) + 1 for side in (width, height))
    x_step, y_step = (side / (count - 1) if side > step else step for side, count in ((width, columns), (height, rows)))
    return Lattice(float(x.min()), float(y.min()), x_step, y_step, columns, rows)


def wells_near(lattice: Lattice, wells: Observations) -> Flags:
    """The wells that bear on the map. Cells out to one far away would be too coarse for the rest."""
    west, east, south, north = lattice.bounds
    outside = np.max([west - wells.x, wells.x - east, south - wells.y, wells.y - north], axis=0)
    nearest_few = np.sort(outside)[min(len(wells) // 2 + 1, 30, len(wells) - 1)]
    return outside <= max(east - west, north - south, 5 * wells.spacing, nearest_few)
