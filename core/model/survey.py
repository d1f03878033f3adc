"""Seismic geometry, and cubes on it."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from .arrays import Flags, Floats, Indices, Samples
from .blocks import tiles
from .points import Points
from .surface import Lattice, Surface
from .units import Domain, Measure, VerticalAxis


@dataclass(frozen=True, eq=False)
class Survey:
    """Bins of inlines by crosslines. A 2D line, which may be crooked, is a survey one bin wide."""

    inlines: Indices
    crosslines: Indices
    x: Floats
    """Shape (inlines, crosslines), given for empty bins too."""
    y: Floats
    present: Flags
    """Which bins have a trace."""
    vertical: VerticalAxis

    @property
    def shape(self) -> tuple[int, int, int]:
        """Inlines, crosslines and samples."""
        return len(self.inlines), len(self.crosslines), self.vertical.count

    @property
    def is_line(self) -> bool:
        """Whether it is a 2D line."""
        return min(self.x.shape) == 1

    def tiles(self) -> list[tuple[slice, slice]]:
        """The inline and crossline slices of every tile."""
        return tiles(self.shape)

    @cached_property
    def bin_size(self) -> float:
        """The larger usual distance between neighbouring bins."""
        if self.is_line:
            gaps = np.hypot(np.diff(self.x.ravel()), np.diff(self.y.ravel()))
            return float(np.median(gaps)) if gaps.size else 0.0
        return float(np.hypot(*self._steps).max())

    def to_index(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """Fractional inline and crossline index; on a 2D line, those of the nearest trace."""
        x, y = np.broadcast_arrays(np.asarray(x, float), np.asarray(y, float))
        if self.is_line:
            from scipy.spatial import KDTree

            _, trace = KDTree(np.column_stack([self.x.ravel(), self.y.ravel()])).query(np.stack([x, y], axis=-1))
            inline, crossline = np.unravel_index(trace, self.x.shape)
            return np.asarray(inline, float), np.asarray(crossline, float)
        inverse = np.linalg.pinv(self._steps)
        east, north = x - self.x[0, 0], y - self.y[0, 0]
        return inverse[0, 0] * east + inverse[0, 1] * north, inverse[1, 0] * east + inverse[1, 1] * north

    def nearest_bin(self, x: ArrayLike, y: ArrayLike) -> tuple[Indices, Indices, Floats]:
        """Inline index, crossline index and distance of the nearest bin, empty or not."""
        inline, crossline = self.to_index(x, y)
        i = np.rint(inline).clip(0, len(self.inlines) - 1).astype(np.int64)
        j = np.rint(crossline).clip(0, len(self.crosslines) - 1).astype(np.int64)
        return i, j, np.hypot(self.x[i, j] - np.asarray(x, float), self.y[i, j] - np.asarray(y, float))

    def as_map(
        self,
        values: ArrayLike,
        quantity: str = "",
        unit: str = "",
        domain: Domain | None = None,
        categories: tuple[str, ...] = (),
    ) -> Surface | Points:
        """One value a bin as a grid in map view; as points, for a 2D line. Levels grow downward, as its axis does."""
        values, measure = np.asarray(values, np.float64), Measure(quantity, unit, domain, "down" if domain else None)
        if self.is_line:
            return Points(self.x.ravel(), self.y.ravel(), values.ravel()).measuring(measure)
        (inline_x, crossline_x), (inline_y, crossline_y) = self._steps
        # A lattice's rows always stack to the left of its columns; half of all surveys go the other way.
        mirrored = crossline_x * inline_y - crossline_y * inline_x < 0
        first = -1 if mirrored else 0
        lattice = Lattice(
            float(self.x[first, 0]),
            float(self.y[first, 0]),
            math.hypot(crossline_x, crossline_y),
            math.hypot(inline_x, inline_y),
            len(self.crosslines),
            len(self.inlines),
            math.degrees(math.atan2(crossline_y, crossline_x)),
        )
        return Surface(lattice, values[::-1] if mirrored else values, categories=categories).measuring(measure)

    @cached_property
    def _steps(self) -> Floats:
        """Rows are X and Y; columns are one inline on and one crossline on."""
        inlines, crosslines = len(self.inlines) - 1, len(self.crosslines) - 1
        return np.array([[(a[-1, 0] - a[0, 0]) / inlines, (a[0, -1] - a[0, 0]) / crosslines] for a in (self.x, self.y)])


@dataclass(frozen=True, eq=False)
class Cube:
    """Seismic or a property: `values[inline index, crossline index, sample]`. Empty bins and dead traces are NaN."""

    survey: Survey
    values: Samples
    quantity: str = ""
    unit: str = ""
    categories: tuple[str, ...] = ()
    """When given, a value is an index into these names."""
    usual_range: tuple[float, float] | None = None
    """Where nearly all values lie, for a colour scale that needs no pass over the cube."""
