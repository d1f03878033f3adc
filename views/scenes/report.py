"""What a report is made of, from the top down."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from ...core.model import Table
from .chart import Chart
from .drawing import Box, Frame, Measure
from .map import MapScene
from .marks import Mark
from .section import SectionScene

Scene = Chart | MapScene | SectionScene


@dataclass(frozen=True)
class Heading:
    """The title of what follows."""

    text: str


@dataclass(frozen=True)
class Paragraph:
    """Plain text, wrapped to the page."""

    text: str
    role: Literal["", "note", "warning", "muted"] = ""
    """A note stands in a tinted box, as a verdict should."""


@dataclass(frozen=True)
class Row:
    """Pictures side by side."""

    scenes: Sequence[Scene]
    height: int = 0
    """In pixels; 0 takes the usual one."""


@dataclass(frozen=True)
class Plate:
    """On paper, a picture that lays itself out, at the top of a new page."""

    title: str
    layers: Callable[[Box, Measure], Iterable[tuple[Sequence[Mark], Frame | None]]]
    """Its marks within a box, as `layout.layers` gives a drawing's."""
    height: int


Block = Heading | Paragraph | Table | Scene | Row


def as_row(block: Scene | Row) -> Row:
    """With its height settled."""
    row = block if isinstance(block, Row) else Row([block])
    maps = sum(isinstance(scene, MapScene) for scene in row.scenes)
    usual = 300 if all(isinstance(scene, Chart) for scene in row.scenes) else 460 if 0 < maps < 3 else 360
    return Row(row.scenes, row.height or usual)
