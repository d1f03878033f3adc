"""Wells. Every depth is in metres and every time is two-way, in ms."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from .arrays import Floats
from .minimum_curvature import offsets_along
from .units import METRES_PER, Domain, LengthUnit


@dataclass(frozen=True)
class Head:
    """Where measured depth is zero; `kb` is that point's height above sea level."""

    x: float
    y: float
    kb: float = 0.0
    map_unit: LengthUnit = "m"
    has_kb: bool = True
    """False when nobody gave the KB, and sea level stands in for it."""


@dataclass(frozen=True, eq=False)
class Curve:
    """A log against increasing measured depth."""

    name: str
    unit: str
    md: Floats
    values: Floats
    codes: Mapping[int, str] | None = None
    """Not None for a log of codes, which are never averaged or interpolated; the names of those that have one."""


@dataclass(frozen=True, eq=False)
class Deviation:
    """A directional survey against increasing measured depth, in degrees."""

    md: Floats
    inclination: Floats
    azimuth: Floats


@dataclass(frozen=True, eq=False)
class Checkshots:
    """Time against increasing depth."""

    depth: Floats
    twt: Floats
    against: Literal["md", "tvdss"] = "md"


@dataclass(frozen=True, eq=False)
class AcceptedTie:
    """Where a well lies on the seismic, against increasing measured depth."""

    md: Floats
    position: Floats
    """Two-way time in ms, or for seismic in depth, metres below its datum."""
    domain: Domain = "time"


@dataclass(frozen=True, eq=False)
class WellPath:
    """Two or more stations, close enough to join with straight lines."""

    md: Floats
    x: Floats
    y: Floats
    tvdss: Floats

    def at(self, md: ArrayLike) -> tuple[Floats, Floats, Floats]:
        """X, Y and TVDSS at measured depths; past either end the path goes straight on."""
        md = np.asarray(md, np.float64)
        leg = (np.searchsorted(self.md, md) - 1).clip(0, len(self.md) - 2)
        share = (md - self.md[leg]) / (self.md[leg + 1] - self.md[leg])
        x, y, tvdss = (axis[leg] + share * (axis[leg + 1] - axis[leg]) for axis in (self.x, self.y, self.tvdss))
        return x, y, tvdss


@dataclass(frozen=True, eq=False)
class Well:
    """Whatever is known of a well so far: its parts arrive in separate files."""

    name: str
    head: Head | None = None
    curves: tuple[Curve, ...] = ()
    deviation: Deviation | None = None
    track: WellPath | None = None
    """A path given as coordinates; it is used in place of `deviation`."""
    checkshots: Checkshots | None = None
    tops: Mapping[str, float] = field(default_factory=dict)
    """Measured depth of each marker."""
    time_shift: float = 0.0
    """An accepted bulk shift that ties the well to the seismic, in the seismic's vertical unit, positive down."""
    tie: AcceptedTie | None = None
    """It is used in place of the checkshots on seismic of its domain. `time_shift` adds to it."""
    uwi: str = ""
    aliases: tuple[str, ...] = ()
    """The other names and numbers by which files know it."""
    parent: str = ""
    """The name of the well from which this sidetrack was drilled."""

    @property
    def is_located(self) -> bool:
        """Whether it has a head or a path in coordinates."""
        return self.head is not None or self.track is not None

    @property
    def lacks_kb(self) -> bool:
        """Whether its depths below sea level rest on a KB that nobody gave."""
        return self.track is None and self.head is not None and not self.head.has_kb

    @property
    def is_taken_as_vertical(self) -> bool:
        """Whether its path is assumed, for want of a survey."""
        return self.head is not None and self.track is None and self.deviation is None

    def curve(self, name: str) -> Curve | None:
        """The first curve of that name; an exact spelling wins over one in another case."""
        exact = (curve for curve in self.curves if curve.name == name)
        alike = (curve for curve in self.curves if curve.name.casefold() == name.casefold())
        return next(exact, None) or next(alike, None)

    @cached_property
    def path(self) -> WellPath:
        """From the head to the deepest known depth. A well without a survey is vertical."""
        if self.track is not None:
            return self.track
        if self.head is None:
            raise DataError("Well {well} has no position. Import a file of well heads that lists it.", well=self.name)
        deepest = max([1.0, *self.tops.values(), *(float(curve.md[-1]) for curve in self.curves if len(curve.md))])
        survey = self.deviation or Deviation(np.zeros(1), np.zeros(1), np.zeros(1))
        md, east, north, down = offsets_along(survey.md, survey.inclination, survey.azimuth, deepest)
        scale = METRES_PER[self.head.map_unit]
        return WellPath(md, self.head.x + east / scale, self.head.y + north / scale, down - self.head.kb)
