"""A scene worked out into marks, and the frame through which a page or a widget looks at it."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Ellipse, Floats
from ..colours import ColourScale
from .chart import Axis, Marker
from .marks import SMALL_TEXT, Mark

Measure = Callable[[str, float], float]
"""The width of a text at a size, in the renderer's font."""

Limits = tuple[float, float, float, float]
"""Least and greatest X, then Y."""


class Box(NamedTuple):
    """Pixels from the top left of the page."""

    left: float
    top: float
    width: float
    height: float

    @property
    def right(self) -> float:
        """The X of the right edge."""
        return self.left + self.width

    @property
    def bottom(self) -> float:
        """The Y of the lower edge."""
        return self.top + self.height

    def holds(self, x: float | Floats, y: float | Floats) -> np.ndarray:
        """Whether each pixel is inside or on the edge."""
        return np.asarray((x >= self.left) & (x <= self.right) & (y >= self.top) & (y <= self.bottom))


@dataclass(frozen=True)
class Frame:
    """A viewport: which part of the data a box shows."""

    box: Box
    limits: Limits
    leftward: bool = False
    downward: bool = False

    @property
    def stretch(self) -> Floats:
        """Pixels for a unit of X and of Y, with signs."""
        left, right, low, high = self.limits
        signs = (-1 if self.leftward else 1, 1 if self.downward else -1)
        return np.array([self.box.width / (right - left), self.box.height / (high - low)]) * signs

    def to_page(self, places: ArrayLike) -> Floats:
        """Rows of X and Y as pixels: (place − the limits' middle) × stretch + the box's middle."""
        return (np.asarray(places, np.float64) - self._middle) * self.stretch + self._page_middle

    def to_data(self, pixels: ArrayLike) -> Floats:
        """The inverse of `to_page`."""
        return (np.asarray(pixels, np.float64) - self._page_middle) / self.stretch + self._middle

    @property
    def _middle(self) -> tuple[float, float]:
        return (self.limits[0] + self.limits[1]) / 2, (self.limits[2] + self.limits[3]) / 2

    @property
    def _page_middle(self) -> tuple[float, float]:
        return self.box.left + self.box.width / 2, self.box.top + self.box.height / 2


@dataclass(frozen=True, eq=False)
class Labels:
    """Texts that are written only where there is room, the first ones first."""

    places: Floats
    texts: Sequence[str]
    manner: Literal["beside", "along", "heading"] = "beside"
    """Next to a symbol; on a line; or over a well, kept in sight at the top of the frame."""
    colour: str = "ink"
    size: float = SMALL_TEXT
    clearance: float = 6.0
    """From a symbol's centre, or between two equal texts along lines."""
    chords: Floats | None = None
    """Along lines: the direction at each place, as long as the whole line."""
    plate: bool = False


@dataclass(frozen=True, eq=False)
class LegendEntry:
    """A swatch, and what it stands for."""

    label: str
    shape: Literal["line", "dashes", "dot", "ring", "area", "hatching"]
    colour: str
    opacity: float = 1.0


@dataclass(frozen=True, eq=False)
class ColourBar:
    """The key to a colour scale."""

    scale: ColourScale
    steps: Floats | None = None
    """The edges of the bands, when contours are filled."""


@dataclass(frozen=True, eq=False)
class Drawing:
    """In the data's own coordinates; on a log axis, their logarithms."""

    marks: Sequence[Mark] = ()
    limits: Limits | None = None
    """What to show at first; None when there is nothing."""
    x: Axis = field(default_factory=Axis)
    y: Axis = field(default_factory=Axis)
    title: str = ""
    labels: Sequence[Labels] = ()
    markers: Sequence[Marker] = ()
    legend: Sequence[LegendEntry] = ()
    colour_bars: Sequence[ColourBar] = ()
    equal: bool = False
    grid: bool = False
    map_unit: str = ""
    """Set on a map, which has a scale bar and a north arrow."""
    ellipse: Ellipse | None = None
    lightness: Callable[[Floats], Floats] | None = None
    """That of the colours at some places, from 0 to 1, and NaN on the bare canvas."""

    def framed(self, box: Box, limits: Limits | None = None) -> Frame:
        """Show all of `limits`, and more along one axis if both must have one scale."""
        left, right, low, high = limits or self.limits or (0.0, 1.0, 0.0, 1.0)
        if self.equal:
            pixel = max((right - left) / box.width, (high - low) / box.height)
            wider, higher = (pixel * box.width - right + left) / 2, (pixel * box.height - high + low) / 2
            left, right, low, high = left - wider, right + wider, low - higher, high + higher
        return Frame(box, (left, right, low, high), self.x.inverted, self.y.inverted)


def padded(low: float, high: float, share: float) -> tuple[float, float]:
    """A range with a margin; never empty."""
    margin = (high - low) * share if high - low > 1e-9 * abs(high) else abs(high) * 0.05 or 0.5
    return low - margin, high + margin
