"""A vertical section as plain data, which the screen and the printer draw alike."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.model import Flags, Floats, Singles, VerticalAxis
from ..colours import ColourScale
from .map import ZoneStyle


@dataclass(frozen=True, eq=False)
class SectionImage:
    """`values[trace, sample]`."""

    values: Floats | Singles
    vertical: VerticalAxis
    scale: ColourScale
    opacity: float = 1.0


@dataclass(frozen=True, eq=False)
class SectionLine:
    """A horizon or a surface: one time or depth a trace."""

    name: str
    z: Floats
    colour: str = ""
    dashed: bool = False
    doubtful: Flags | None = None
    """The traces on which it is marked as not to be trusted."""


@dataclass(frozen=True, eq=False)
class SectionWell:
    """A path projected on the section, from the top down."""

    name: str
    along: Floats
    z: Floats
    values: Floats | None = None
    """Its log at each point of the path, drawn on the colour scale of the uppermost image or on its own."""
    tops: Sequence[tuple[str, float, float]] = ()
    """Name, place along the section and Z."""
    remark: str = ""
    """Follows its name, such as how far off the section it is."""

    @property
    def path(self) -> Floats:
        """Rows of the place along the section and Z."""
        return np.column_stack([self.along, self.z])


@dataclass(frozen=True, eq=False)
class SectionZones:
    """Where `values[trace, sample]` pass the threshold, the uppermost image is not to be trusted."""

    values: Floats | Singles
    vertical: VerticalAxis
    threshold: float
    style: ZoneStyle = "shade"
    label: str = ""


@dataclass(frozen=True, eq=False)
class SectionScene:
    """All that one section shows."""

    along: Floats
    """Each trace's line number or distance, in rising or falling order."""
    x: Floats
    y: Floats
    along_label: str = ""
    vertical_label: str = ""
    images: Sequence[SectionImage] = ()
    """From the back to the front."""
    horizons: Sequence[SectionLine] = ()
    wells: Sequence[SectionWell] = ()
    fan: Floats | None = None
    """Realizations of a surface: `fan[realization, trace]`."""
    zones: SectionZones | None = None
    title: str = ""
    downward: bool = True
    unit: str = "m"
    """Of X and Y."""
    vertical_unit: str = ""
    vertical_names: tuple[str, ...] = ()
    """For a profile of categories."""
    log_scale: ColourScale | None = None
    """For logs of another quantity than the uppermost image's."""
    spread: Floats | None = None
    """The standard error of the first horizon, drawn as a band round it."""
    levels: Floats | None = None
    """Lines of equal relative geologic time: `levels[level, trace]`."""

    @property
    def length(self) -> float:
        """On the ground."""
        return float(np.hypot(np.diff(self.x), np.diff(self.y)).sum())

    def trace_at(self, along: float) -> int:
        """The index of the trace nearest to a place along the section."""
        return int(np.abs(self.along - along).argmin())
