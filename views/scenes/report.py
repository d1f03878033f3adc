"""What a report is made of, from the top down."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...core.model import Table
from .chart import Chart
from .map import MapScene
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


Block = Heading | Paragraph | Table | Scene | Row


def as_row(block: Scene | Row) -> Row:
    """With its height settled."""
    row = block if isinstance(block, Row) else Row([block])
    maps = sum(isinstance(scene, MapScene) for scene in row.scenes)
    usual = 300 if all(isinstance(scene, Chart) for scene in row.scenes) else 460 if 0 < maps < 3 else 360
    return Row(row.scenes, row.height or usual)
