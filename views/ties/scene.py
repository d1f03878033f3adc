"""A well's tie as plain data. Positions are on the seismic's vertical axis."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...core.model import Floats
from ..scenes.drawing import LegendEntry
from ..scenes.marks import Mark


@dataclass(frozen=True, eq=False)
class Track:
    """Marks whose X is the track's quantity, and whose Y is position."""

    title: str
    marks: Sequence[Mark] = ()
    limits: tuple[float, float] = (-1.0, 1.0)
    """At the left and right edges. They are written under the title if there is a unit."""
    unit: str = ""
    remark: str = ""
    """Stands in place of the unit."""
    weight: float = 1.0
    """Its width, against that of the others."""
    role: Literal["", "synthetic", "seismic", "tops"] = ""


@dataclass(frozen=True)
class Level:
    """A top, or a pin at a depth that has none."""

    name: str
    md: float
    position: float
    is_pinned: bool = False
    horizon: float | None = None
    """Where the horizon that it is paired with meets the well."""


@dataclass(frozen=True, eq=False)
class TieScene:
    """All that the panel shows of one well."""

    tracks: Sequence[Track]
    levels: Sequence[Level]
    md: Floats
    position: Floats
    """Of each measured depth."""
    events: Floats
    """The peaks and troughs of the trace at the well, to which a pin snaps."""
    vertical_label: str
    interval: tuple[float, float]
    """What is shown at first."""
    legend: Sequence[LegendEntry] = ()
