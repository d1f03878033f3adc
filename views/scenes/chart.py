"""A chart as plain data. Colours are a theme's names or #rrggbb; left empty, each series takes the next one."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..colours import ColourScale


@dataclass(frozen=True)
class Axis:
    """How an axis is titled and scaled. Without limits it spans the data."""

    label: str = ""
    unit: str = ""
    inverted: bool = False
    log: bool = False
    limits: tuple[float, float] | None = None
    names: tuple[str, ...] = ()
    """Shown at 0, 1, 2... in place of numbers."""


@dataclass(frozen=True, eq=False)
class Line:
    """Broken at missing values. If `x` or `y` has rows, each row is a line."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = ""
    width: float = 1.6
    dashed: bool = False
    opacity: float = 1.0


@dataclass(frozen=True, eq=False)
class Band:
    """The area between `low` and `high`; a vertical one runs along the Y axis, as beside a log."""

    along: ArrayLike
    low: ArrayLike
    high: ArrayLike
    label: str = ""
    colour: str = ""
    vertical: bool = False


@dataclass(frozen=True, eq=False)
class Scatter:
    """Separate points, `size` pixels across."""

    x: ArrayLike
    y: ArrayLike
    label: str = ""
    colour: str = ""
    size: float = 7.0
    names: tuple[str, ...] = ()
    """Written beside the points where there is room."""


@dataclass(frozen=True, eq=False)
class Bars:
    """One more edge than heights. Several series show through each other."""

    edges: ArrayLike
    heights: ArrayLike
    label: str = ""
    colour: str = ""
    horizontal: bool = False


@dataclass(frozen=True)
class Marker:
    """A labelled line right across the chart."""

    at: float
    label: str = ""
    colour: str = "ink"
    vertical: bool = True


@dataclass(frozen=True, eq=False)
class Image:
    """`values[row, column]`, with row 0 at the least Y."""

    values: ArrayLike
    extent: tuple[float, float, float, float]
    """The outer edges: least and greatest X, then Y."""
    scale: ColourScale


@dataclass(frozen=True)
class Handle:
    """A point that the user can drag."""

    key: str
    x: float
    y: float
    colour: str = "accent"


Series = Line | Band | Scatter | Bars | Marker | Image | Handle


@dataclass(frozen=True, eq=False)
class Chart:
    """Series on one pair of axes, drawn in order."""

    series: Sequence[Series] = ()
    x: Axis = Axis()
    y: Axis = Axis()
    title: str = ""
    equal: bool = False
    """A unit is as long on one axis as on the other."""


def histogram(
    values: ArrayLike, edges: ArrayLike | None = None, label: str = "", colour: str = "", share: bool = False
) -> Bars:
    """Counts of the known values, or their percentages if `share`."""
    known = np.asarray(values, np.float64).ravel()
    known = known[np.isfinite(known)]
    bins = int(np.clip(1.5 * np.sqrt(known.size), 5, 40)) if edges is None else np.asarray(edges, np.float64)
    counts, found = np.histogram(known, bins)
    return Bars(found, 100 * counts / max(known.size, 1) if share else counts, label, colour)
