"""What comes to light while a file is read."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import numpy as np

from ..messages import Message, message, translatable
from ..model import METRES_PER, Floats, LengthUnit
from .options import ReadOptions

# A reader's warning, which is withdrawn when the degrees are converted.
IN_DEGREES = translatable(
    "{file}: X and Y look like longitude and latitude, so distances and directions will be wrong. "
    "If they are, give the file's coordinate system, such as EPSG:4326."
)


@dataclass
class Findings:
    """Gathers the options as they are settled, what needs attention, and what was merely assumed."""

    path: Path
    options: ReadOptions
    settled: dict[str, Any] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    unstated: set[str] = field(default_factory=set)

    def is_assumed(self, option: str) -> bool:
        """Whether neither the file nor the user gave this option."""
        return option in self.unstated and getattr(self.options, option) is None

    def settle(self, option: str, stated: str | None, usual: Any = None, assumption: Message | None = None) -> Any:
        """The user's choice or the file's statement; failing both, the usual value, which is then an assumption."""
        value = self.options.prefer(option, stated)
        if value is None and assumption and assumption not in self.assumptions:
            self.assumptions.append(assumption)
        if stated is None:
            self.unstated.add(option)
        self.settled[option] = value or usual
        return value or usual

    def depth_unit(self, stated: str | None) -> LengthUnit:
        """Settle the unit of depth; metres if nobody gives one."""
        assumption = message("{file} gives no unit of depth; metres were assumed.", file=self.path.name)
        unit: LengthUnit = self.settle("depth_unit", stated if stated in METRES_PER else None, "m", assumption)
        return unit


def coordinate_warnings(file: str, x: Floats, y: Floats, *, are_degrees: bool = False) -> list[Message]:
    """Longitude and latitude in place of projected coordinates, or a northing in place of the easting."""
    known = np.isfinite(x) & np.isfinite(y)
    if not known.any():
        return []
    x, y = x[known], y[known]
    if are_degrees or look_like_degrees(x, y):
        return [message(IN_DEGREES, file=file)]
    east, north = float(np.median(x)), float(np.median(y))
    # A transverse Mercator easting lies near 500 km, perhaps after its zone's number; a northing is below 10,000 km.
    if 1e6 < east < 1e7 and 1.6e5 < north % 1e6 < 8.4e5 and (north < 1e6 or 1e7 < north < 6.1e7):
        return [
            message(
                "{file}: X and Y may be swapped: X is about {x:,.0f} and Y about {y:,.0f}. Here X must point east "
                "and Y north.",
                file=file,
                x=east,
                y=north,
            )
        ]
    return []


def look_like_degrees(x: Floats, y: Floats) -> bool:
    """A small patch, far from the origin, within the globe's range: a local grid starts near zero."""
    smaller, larger = sorted((float(np.abs(x).max()), float(np.abs(y).max())))
    span = max(float(np.ptp(x)), float(np.ptp(y)))
    has_fractions = bool((x % 1).any() and (y % 1).any())
    return smaller <= 90 and larger <= 360 and span < min(15.0, larger / 3) and has_fractions
