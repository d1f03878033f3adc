"""What a report is made of, from the top down."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...core.model import Table
from .chart import Chart
from .map import MapScene
from .section import SectionScene

Scene = Chart | MapScene | SectionScene


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Row:
    """Pictures side by side."""

    scenes: Sequence[Scene]


Block = Heading | Paragraph | Table | Scene | Row
