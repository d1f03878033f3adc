"""Trends: a stiff spline through the wells, or any grid."""

from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np
from scipy.ndimage import distance_transform_edt

from ..errors import DataError
from ..geostat.observations import Observations
from ..messages import Message, message
from ..model import Ellipse, Floats, Lattice, Surface
from ..progress import Progress
from .solver.mesh import Mesh, knots_over
from .solver.smoothing import Functional, SmoothingProblem

# Cells of the trend's mesh: few for so smooth a surface, but more to follow faults. Judgements.
_CELLS = 1600
_CELLS_WITH_FAULTS = 10_000
# The field's diagonal over the smoothing length l. A wave of 2π l, a quarter of the field, is halved. A judgement.
_LENGTHS_ACROSS = 25
# An automatic trend needs this many wells, and must leave under this share of their variance. Judgements.
_FEWEST_FOR_TREND = 30
_MOST_LEFT_BY_TREND = 0.4


class Trend(Protocol):
    """A broad surface that values vary about."""

    def predict(self, x: Floats, y: Floats) -> Floats:
        """Finite values at flat world coordinates."""


def stiff_spline(wells: Observations, lattice: Lattice) -> Trend:
    """A minimum-curvature map that keeps only forms wider than about a quarter of the field and several wells."""
    west, east, south, north = lattice.bounds
    x, y = np.append(wells.x, [west, east]), np.append(wells.y, [south, north])
    mesh = Mesh(knots_over(x, y, _CELLS if wells.faults is None else _CELLS_WITH_FAULTS), wells.faults)
    length = max(wells.span / _LENGTHS_ACROSS, 0.7 * wells.spacing)
    smoothing = SmoothingProblem(mesh, wells, Functional("curvature", Ellipse(), wells.spacing), Progress())
    return smoothing.solve((length / wells.spacing) ** 4)


def has_broad_trend(wells: Observations, lattice: Lattice) -> bool:
    """Whether there are wells enough for a stiff spline, and it takes away most of their variance."""
    if len(wells) < _FEWEST_FOR_TREND or wells.is_flat:
        return False
    residuals = wells.values - stiff_spline(wells, lattice).predict(wells.x, wells.y)
    return bool(residuals.var() < _MOST_LEFT_BY_TREND * wells.values.var())


def cover_notes(grid: Surface | None, wells: Observations, lattice: Lattice) -> list[Message]:
    """Say where a trend map had to be carried beyond its own values."""
    if grid is None:
        return []
    stride = 1 + max(lattice.shape) // 100
    share = np.isnan(grid.sample(*(axis[::stride, ::stride] for axis in lattice.nodes()))).mean()
    count = np.isnan(grid.sample(wells.x, wells.y)).sum()
    note = message(
        "The trend map has no value over {share:.0%} of the map, and at {count} of the wells. "
        "Its nearest value stands in there.",
        share=share,
        count=count,
    )
    return [note] if count or share >= 0.01 else []


@dataclass(frozen=True, eq=False)
class GridTrend:
    """A grid as a trend. Its nearest defined node stands in for blanks and for what lies beyond its edge."""

    filled: Surface

    @classmethod
    def of(cls, grid: Surface, wells: Observations) -> "GridTrend":
        """Refuses a grid that is blank at every well."""
        if not np.isfinite(grid.sample(wells.x, wells.y)).any():
            raise DataError("The trend map has no value at any well. Check that both are in the same coordinates.")
        nearest = distance_transform_edt(~np.isfinite(grid.values), return_distances=False, return_indices=True)
        return cls(replace(grid, values=grid.values[tuple(nearest)]))

    def predict(self, x: Floats, y: Floats) -> Floats:
        """Read bilinearly at flat world coordinates."""
        lattice = self.filled.lattice
        column, row = lattice.to_index(x, y)
        return self.filled.sample(*lattice.to_world(column.clip(0, lattice.columns - 1), row.clip(0, lattice.rows - 1)))
