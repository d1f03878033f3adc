"""Node-registered grids in map view."""

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Floats, Samples
from .units import Direction, Measured, ValueDomain

# In cells. Lets a point on the edge stay inside despite rounding.
_EDGE = 1e-6


@dataclass(frozen=True)
class Lattice:
    """Nodes in rows and columns from an origin, turned `rotation` degrees anticlockwise about it."""

    x_origin: float
    y_origin: float
    x_step: float
    y_step: float
    columns: int
    rows: int
    rotation: float = 0.0

    @property
    def shape(self) -> tuple[int, int]:
        """Rows and columns, as an array of its values has them."""
        return self.rows, self.columns

    @property
    def bounds(self) -> tuple[float, float, float, float]:
        """Least and greatest X, then least and greatest Y, of the nodes."""
        x, y = self.to_world([0, self.columns - 1] * 2, [0, 0, self.rows - 1, self.rows - 1])
        return float(x.min()), float(x.max()), float(y.min()), float(y.max())

    def nodes(self) -> tuple[Floats, Floats]:
        """X and Y of every node, each of shape (rows, columns)."""
        return self.to_world(np.arange(self.columns)[None, :], np.arange(self.rows)[:, None])

    def to_world(self, column: ArrayLike, row: ArrayLike) -> tuple[Floats, Floats]:
        """X and Y at fractional columns and rows."""
        cos, sin = self._turn()
        along, across = np.asarray(column, float) * self.x_step, np.asarray(row, float) * self.y_step
        return self.x_origin + along * cos - across * sin, self.y_origin + along * sin + across * cos

    def to_index(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """Fractional column and row."""
        cos, sin = self._turn()
        east, north = np.asarray(x, float) - self.x_origin, np.asarray(y, float) - self.y_origin
        return (east * cos + north * sin) / self.x_step, (north * cos - east * sin) / self.y_step

    def _turn(self) -> tuple[float, float]:
        return math.cos(math.radians(self.rotation)), math.sin(math.radians(self.rotation))


@dataclass(frozen=True, eq=False)
class Surface(Measured):
    """A value at each node: `values[row, column]`, with row 0 at the origin."""

    lattice: Lattice
    values: Floats
    quantity: str = ""
    unit: str = ""
    domain: ValueDomain | None = None
    categories: tuple[str, ...] = ()
    """When given, a value is an index into these names."""
    direction: Direction | None = None

    def sample(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """Bilinear values, NaN outside the grid and beside a blank node."""
        column, row = self.lattice.to_index(x, y)
        last_row, last_column = self.lattice.rows - 1, self.lattice.columns - 1
        inside = (column >= -_EDGE) & (column <= last_column + _EDGE) & (row >= -_EDGE) & (row <= last_row + _EDGE)
        column, row = np.where(inside, column, 0).clip(0, last_column), np.where(inside, row, 0).clip(0, last_row)
        left, low = column.astype(int), row.astype(int)
        total, weights = np.zeros(column.shape), np.zeros(column.shape)
        for up, row_weight in ((0, 1 - (row - low)), (1, row - low)):
            for right, column_weight in ((0, 1 - (column - left)), (1, column - left)):
                weight = np.where(row_weight * column_weight > _EDGE, row_weight * column_weight, 0.0)
                node = self.values[np.minimum(low + up, last_row), np.minimum(left + right, last_column)]
                total += weight * np.where(weight > 0, node, 0.0)
                weights += weight
        return np.where(inside, total / weights, np.nan)


@dataclass(frozen=True, eq=False)
class SurfaceStack(Measured):
    """Realizations on one lattice: `values[realization, row, column]`."""

    lattice: Lattice
    values: Samples
    quantity: str = ""
    unit: str = ""
    domain: ValueDomain | None = None
    categories: tuple[str, ...] = ()
    direction: Direction | None = None

    def __len__(self) -> int:
        return self.values.shape[0]

    def surface(self, index: int) -> Surface:
        """One realization, read into memory."""
        values = np.asarray(self.values[index], np.float64)
        return Surface(self.lattice, values, categories=self.categories).measuring(self.measure)

    def sample(self, index: int, x: Floats, y: Floats) -> Floats:
        """As `Surface.sample`, reading only the rows that the places lie among."""
        lattice = self.lattice
        rows = lattice.to_index(x, y)[1].clip(0, lattice.rows - 1)
        first, end = int(rows.min()), min(int(rows.max()) + 2, lattice.rows)
        x_origin, y_origin = lattice.to_world(0, first)
        band = replace(lattice, x_origin=float(x_origin), y_origin=float(y_origin), rows=end - first)
        return Surface(band, self.values[index, first:end]).sample(x, y)


@dataclass(frozen=True)
class Ellipse:
    """Anisotropy: the long axis's azimuth, clockwise from north in [0, 180), and short range over long range."""

    azimuth: float = 0.0
    ratio: float = 1.0
