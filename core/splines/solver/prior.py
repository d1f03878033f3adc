"""The random surface before it meets the wells, and the knots on which it is drawn."""

import math
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from scipy import sparse

from ...geostat.covariance import Covariance
from ...geostat.ellipses import to_circle
from ...geostat.observations import Observations
from ...model import Floats, Lattice
from ...progress import Progress
from .shapes import Operator


class Prior(Protocol):
    """Solves A f = C ξ, scaled to a variance of one. Arrays have a row for each realization.

    The *kernel* spreads dual weights over the map: the surface's covariance, or A⁻¹ in the published method.
    """

    operator: Operator
    batch_size: int
    """How many realizations are best solved at once."""

    def cell_centres(self) -> tuple[Floats, Floats]:
        """X and Y of the places that take noise, as [row, column]."""

    def smooth(self, noise: Floats) -> Floats:
        """Coefficients, from noise of unit variance."""

    def apply_kernel(self, loads: Floats) -> Floats:
        """The kernel times loads on the coefficients."""

    def at_nodes(self, coefficients: Floats) -> Floats:
        """Values at the map's nodes, flat."""

    @property
    def at_wells(self) -> sparse.csr_array:
        """The matrix that turns coefficients into values at the wells."""

    def between_wells(self, progress: Progress) -> Floats:
        """The kernel between each pair of wells."""


@dataclass(frozen=True, eq=False)
class Area:
    """The box round a map and its wells, in the map's own columns and rows."""

    lattice: Lattice
    low: Floats
    high: Floats

    @classmethod
    def of(cls, lattice: Lattice, wells: Observations) -> "Area":
        """The least box that holds both."""
        places = np.column_stack(lattice.to_index(wells.x, wells.y))
        corner = [lattice.columns - 1, lattice.rows - 1]
        return cls(lattice, np.minimum(places.min(axis=0), 0), np.maximum(places.max(axis=0), corner))

    def reach(self, covariance: Covariance, ranges: float, most_sides: float) -> Floats:
        """So many ranges along each axis, in cells, but no more than so many times the box's longer side."""
        steps = np.array([self.lattice.x_step, self.lattice.y_step])
        turned = replace(covariance.ellipse, azimuth=covariance.ellipse.azimuth + self.lattice.rotation)
        along_axes = covariance.range * np.linalg.norm(np.linalg.inv(to_circle(turned)), axis=0)
        return np.asarray(np.minimum(ranges * along_axes, most_sides * ((self.high - self.low) * steps).max()) / steps)

    def widened(self, before: Floats | float, after: Floats | float) -> "Area":
        """By so many cells before its first column and row, and after its last."""
        return Area(self.lattice, self.low - before, self.high + after)

    @property
    def cells(self) -> float:
        """Its size in the map's cells."""
        return float(np.prod(self.high - self.low))

    def knots(self, spacing: float) -> Lattice:
        """Over the box, `spacing` of the map's steps apart, and through the map's origin."""
        first, last = np.floor(self.low / spacing + 1e-6), np.ceil(self.high / spacing - 1e-6)
        x, y = self.lattice.to_world(*(first * spacing))
        columns, rows = (max(int(count) + 1, 5) for count in last - first)
        steps = self.lattice.x_step * spacing, self.lattice.y_step * spacing
        return Lattice(float(x), float(y), *steps, columns, rows, self.lattice.rotation)


def step_of(lattice: Lattice) -> float:
    """The side of a square as large as one cell."""
    return math.sqrt(lattice.x_step * lattice.y_step)


def detail_in_cells(lattice: Lattice, wells: Observations, covariance: Covariance) -> float:
    """The size of the smallest forms that matter: the gaps between wells, or a quarter of the short range."""
    return min(wells.spacing, covariance.range * covariance.ellipse.ratio / 4) / step_of(lattice)
