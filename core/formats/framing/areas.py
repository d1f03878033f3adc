"""Where data lies, roughly: enough to tell whether two files share a field."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from ...model import Cube, Floats, Points, Polylines, Surface, SurfaceStack, Well
from ...model.projection import DEGREES, degrees_outside, transformed
from ...model.reprojection import Conversion

# Map units. What lies this far outside other data is still in its field. A judgement.
FIELD_REACH = 20_000
# Degrees. A system is often used up to a zone's width beyond the area that it is meant for. A judgement.
_MOST_OUTSIDE = 6.0
# The sample by which a file's places are judged; a judgement.
_PLACES_TRIED = 2000


@dataclass(frozen=True)
class Area:
    """A bounding box, in whatever its numbers are."""

    west: float
    east: float
    south: float
    north: float

    @classmethod
    def around(cls, x: Floats, y: Floats) -> "Area":
        """Of some places, leaving out the outermost twentieth on each side, where mistyped ones are."""
        west, south = np.quantile([x, y], 0.05, axis=1, method="lower")
        east, north = np.quantile([x, y], 0.95, axis=1, method="higher")
        return cls(float(west), float(east), float(south), float(north))

    @classmethod
    def spanning(cls, x: Floats, y: Floats) -> "Area":
        """Of all these places."""
        return cls(float(x.min()), float(x.max()), float(y.min()), float(y.max()))

    @property
    def corners(self) -> tuple[list[float], list[float]]:
        """Their X and their Y."""
        return [self.west, self.east] * 2, [self.south, self.south, self.north, self.north]

    @property
    def middle(self) -> tuple[float, float]:
        """Its X and Y."""
        return (self.west + self.east) / 2, (self.south + self.north) / 2

    @property
    def size(self) -> float:
        """Its diagonal."""
        return math.hypot(self.east - self.west, self.north - self.south)

    def gap(self, others: Iterable["Area"]) -> float:
        """The distance to the nearest of them: zero if they overlap, infinite if there is none."""
        gaps = (
            math.hypot(
                max(each.west - self.east, self.west - each.east, 0),
                max(each.south - self.north, self.south - each.north, 0),
            )
            for each in others
        )
        return min(gaps, default=math.inf) if math.isfinite(self.size) else math.inf

    def is_near(self, others: Iterable["Area"]) -> bool:
        """Whether it is in the same field as one of them."""
        return self.gap(others) <= FIELD_REACH

    def converted(self, conversion: Conversion) -> "Area":
        """The box around its corners in another frame."""
        return Area.spanning(*conversion.places(*self.corners))

    def suits(self, crs: str) -> bool:
        """Whether, taken in this system, it lies where the system is used."""
        longitude, latitude = transformed(*self.middle, crs, DEGREES)
        return degrees_outside(crs, float(longitude), float(latitude)) <= _MOST_OUTSIDE


def some_places(things: Iterable[object]) -> tuple[Floats, Floats]:
    """A sample of the X and Y of any data; empty if none has a place on the map."""
    x, y = np.concatenate([np.empty((2, 0)), *map(_places, things)], axis=1)
    known = np.isfinite(x) & np.isfinite(y)
    return x[known], y[known]


def _places(data: object) -> Floats:
    x = y = np.empty(0)
    if isinstance(data, Cube):
        x, y = data.survey.x.ravel(), data.survey.y.ravel()
    elif isinstance(data, Surface | SurfaceStack):
        columns, rows = ([0, 1, size - 1] for size in data.lattice.shape[::-1])
        x, y = (each.ravel() for each in data.lattice.to_world(*np.meshgrid(columns, rows)))
    elif isinstance(data, Points) and not data.on_lines:
        x, y = data.x, data.y
    elif isinstance(data, Polylines) and data.lines:
        x, y = np.concatenate([line[:, :2] for line in data.lines]).T
    elif isinstance(data, Well) and data.track:
        x, y = data.track.x[[0, -1]], data.track.y[[0, -1]]
    elif isinstance(data, Well) and data.head:
        x, y = np.array([[data.head.x], [data.head.y]])
    every = max(len(x) // _PLACES_TRIED, 1)
    return np.array([x[::every], y[::every]], np.float64)
