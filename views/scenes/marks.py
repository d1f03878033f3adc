"""The few shapes that every picture is made of. A renderer needs to know nothing else.

Places are rows of X and Y, where a row of NaN lifts the pen. Sizes are in pixels. Colours are a theme's names or
#rrggbb.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ...core.model import Flags, Floats
from ..colours import Bytes

Align = Literal["left", "center", "right"]

# For writing on colours that are the same in every theme.
ON_LIGHT, ON_DARK = "#14181c", "#ffffff"
# The sizes of type, in pixels. Judgements.
TEXT_SIZE = 12.0
SMALL_TEXT = 11.0


@dataclass(frozen=True, eq=False)
class Raster:
    """`pixels[row, column]` as RGBA, on a parallelogram."""

    pixels: Bytes
    corners: Floats
    """The outer corners at the first pixel, at the end of the first row and at the end of the first column."""
    smooth: bool = True
    opacity: float = 1.0


@dataclass(frozen=True, eq=False)
class Lines:
    """Polylines. A halo is a pale edge that parts them from what lies behind."""

    places: Floats
    colour: str = "ink"
    width: float = 1.0
    dashed: bool = False
    opacity: float = 1.0
    halo: bool = False


@dataclass(frozen=True, eq=False)
class Areas:
    """A hole runs the other way round than its ring."""

    places: Floats
    colour: str
    opacity: float = 1.0
    hatched: bool = False
    abuts: bool = False
    """It has neighbours, between which blended edges would leave pale seams."""


@dataclass(frozen=True, eq=False)
class Ribbon:
    """A broad line with a colour for each of its legs."""

    places: Floats
    colours: Bytes
    width: float


@dataclass(frozen=True, eq=False)
class Dots:
    """Discs, `size` pixels across at any zoom."""

    places: Floats
    size: float
    fill: str | Bytes = ""
    """One colour, one for each dot, or none."""
    edge: str = ""
    edge_width: float = 1.0


@dataclass(frozen=True)
class Text:
    """One line of plain text, centred in height on its place."""

    x: float
    y: float
    text: str
    colour: str = "ink"
    size: float = TEXT_SIZE
    align: Align = "center"
    angle: float = 0.0
    """Degrees anticlockwise."""
    bold: bool = False
    halo: bool = False
    plate: bool = False
    """On a patch of the canvas's colour."""


Mark = Raster | Lines | Areas | Ribbon | Dots | Text


def runs(lines: Iterable[ArrayLike]) -> Floats:
    """Several lines as one array of places."""
    gap = np.full((1, 2), np.nan)
    parts = [part for line in lines if np.size(line) for part in (np.asarray(line, np.float64)[:, :2], gap)]
    return np.concatenate(parts) if parts else np.empty((0, 2))


def pen_down(places: Floats) -> tuple[Floats, Flags]:
    """The known places, and whether each is joined to the one before it."""
    known = np.isfinite(places[:, 0] + places[:, 1])
    return places[known], np.r_[False, known[:-1]][: len(known)][known]


def rectangle(left: float, right: float, low: float, high: float) -> Floats:
    """A closed ring of five places."""
    return np.array([[left, low], [right, low], [right, high], [left, high], [left, low]], np.float64)


def extent_of(groups: Sequence[Floats]) -> tuple[float, float, float, float] | None:
    """Least and greatest X, then Y, of all that is known."""
    x, y = np.concatenate([np.empty((0, 2)), *groups]).T
    x, y = x[np.isfinite(x)], y[np.isfinite(y)]
    return (float(x.min()), float(x.max()), float(y.min()), float(y.max())) if x.size and y.size else None


def nearest_on_line(places: Floats, point: Floats) -> tuple[int, float]:
    """The leg of a line that passes nearest to a point, and how near; infinitely far if it has none.

    On the leg from a to b, the nearest place is a + t (b − a), with t = (p − a) · (b − a) / |b − a|² cut to 0–1.
    """
    legs, offsets = np.diff(places, axis=0), point - places[:-1]
    shares = ((offsets * legs).sum(axis=1) / (legs**2).sum(axis=1).clip(1e-12)).clip(0, 1)
    gaps = np.r_[np.nan_to_num(np.hypot(*(offsets - shares[:, None] * legs).T), nan=np.inf, posinf=np.inf), np.inf]
    return int(gaps.argmin()), float(gaps.min())


def is_closed(line: Floats) -> bool:
    """Whether it has at least three corners and ends where it began."""
    return len(line) > 3 and bool((line[0, :2] == line[-1, :2]).all())


def between(low: Floats, high: Floats) -> Floats:
    """The outlines of the area between two lines, wherever both are known."""
    known = np.flatnonzero(np.isfinite(low + high).all(axis=1))
    stretches = np.split(known, np.flatnonzero(np.diff(known) > 1) + 1)
    return runs(np.vstack([low[stretch], high[stretch[::-1]]]) for stretch in stretches)


def ellipse_outline(azimuth: float, ratio: float, radius: float, corners: int) -> Floats:
    """East and north of its centre, starting at an end of the long axis."""
    turn = np.linspace(0, 2 * np.pi, corners + 1)
    along, across = radius * np.cos(turn), radius * ratio * np.sin(turn)
    sin, cos = np.sin(np.radians(azimuth)), np.cos(np.radians(azimuth))
    return np.column_stack([along * sin + across * cos, along * cos - across * sin])
