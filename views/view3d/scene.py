"""A 3D scene as plain data. Points are rows of X, Y and Z, with Z as the data has it: a time, a depth or a height."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Floats, Indices, Singles
from ..colours import Bytes, ColourScale


def spread(count: int, most: int) -> Indices:
    """At most `most` of `count` indices, evenly spaced, with the first and the last among them."""
    return np.linspace(0, count - 1, min(count, most)).round().astype(np.int64)


@dataclass(frozen=True)
class Ruler:
    """What is written along an edge of the box: the values at its start and at its end."""

    label: str
    first: float
    last: float


@dataclass(frozen=True)
class Box:
    """The frame around the data. Its plan is a parallelogram, so that it can follow a rotated survey."""

    corner: tuple[float, float]
    sides: tuple[tuple[float, float], tuple[float, float]]
    """X and Y from the corner to each of its two neighbours."""
    rulers: tuple[Ruler, Ruler, Ruler]
    """Along each side, and then from the top down."""
    z_unit: float = 1.0
    """One unit of Z in those of X and Y, so that no exaggeration means true proportions."""

    @property
    def top(self) -> float:
        """The Z of the upper face."""
        return self.rulers[2].first

    @property
    def bottom(self) -> float:
        """The Z of the lower face."""
        return self.rulers[2].last

    @property
    def width(self) -> float:
        """Of the longer side."""
        return float(np.linalg.norm(self.sides, axis=1).max())

    def at(self, shares: ArrayLike) -> Floats:
        """The points that lie these shares of the way along each side and down."""
        edges = np.array([[*self.sides[0], 0], [*self.sides[1], 0], [0, 0, self.bottom - self.top]])
        return np.array([*self.corner, self.top]) + np.asarray(shares, np.float64) @ edges


@dataclass(frozen=True)
class Slider:
    """Lets a slice be dragged: it stands at `index` of `count` places, each `step` on from the last."""

    key: str
    index: int
    count: int
    step: tuple[float, float, float]


@dataclass(frozen=True, eq=False)
class TexturedGrid:
    """A slice, a curtain or a surface: a coarse mesh that carries a fine picture.

    The mesh's rows and columns stand on those of the picture that `spread` picks. A node with no Z leaves a hole.
    """

    nodes: Floats
    """Shape (rows, columns, 3)."""
    pixels: Bytes
    """Red, green, blue and alpha; a pixel is either clear or opaque."""
    values: Floats | Singles
    """What each pixel stands for."""
    scale: ColourScale
    name: str = ""
    lit: bool = False
    """Shading shows a surface's shape; a slice keeps its true colours."""
    slider: Slider | None = None
    lines: Sequence["Lines"] = ()
    """Contours, faults and horizons drawn on it."""


@dataclass(frozen=True, eq=False)
class Lines:
    """Thin lines, broken at missing values."""

    points: Floats
    colour: str
    width: float = 1.0


@dataclass(frozen=True, eq=False)
class Tube:
    """A well from the top down. It is thick and coloured where it has values."""

    name: str
    path: Floats
    values: Floats
    scale: ColourScale


@dataclass(frozen=True, eq=False)
class PointCloud:
    """Scattered data, with a row of red, green, blue and alpha for each point."""

    points: Floats
    colours: Bytes


@dataclass(frozen=True, eq=False)
class Body:
    """A closed surface."""

    points: Floats
    triangles: Indices
    colour: str
    opacity: float = 1.0
    is_thinned: bool = False
    """Found among only some of a cube's cells."""


Shape = TexturedGrid | Tube | PointCloud | Body


@dataclass(frozen=True, eq=False)
class Scene3D:
    """A shape that is the very same object as in the scene before is not sent to the graphics card again."""

    box: Box
    shapes: Sequence[Shape] = ()
    scales: Sequence[ColourScale] = ()
    """One colour bar each."""
    keys: Sequence[tuple[str, str]] = ()
    """The colour and the meaning of whatever has no colour bar; without a colour, a remark."""
    title: str = ""
    scale_owners: Sequence[str] = ()
    """For each colour bar, what to report when it is clicked; empty if its scale cannot be changed."""

    @property
    def wells(self) -> list[Tube]:
        """The tubes among the shapes."""
        return [shape for shape in self.shapes if isinstance(shape, Tube)]


@dataclass(frozen=True, eq=False)
class Hit:
    """What lies under the mouse."""

    point: Floats
    shape: Shape
    value: float = np.nan
