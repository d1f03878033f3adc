"""What numbers mean: their quantity, unit, vertical domain and direction."""

from dataclasses import asdict, dataclass, replace
from typing import Any, Literal, Self, cast

import numpy as np

from .arrays import Floats

Domain = Literal["time", "depth"]
ValueDomain = Literal["time", "depth", "md"]
"""Two-way time, vertical distance from sea level, or measured depth along a hole."""
Direction = Literal["down", "up"]
LengthUnit = Literal["m", "ft"]
# The international foot is 0.3048 m by definition.
METRES_PER: dict[str, float] = {"m": 1.0, "ft": 0.3048}
# Units that convert into one another, each in the first of its family.
_FAMILIES: tuple[dict[str, float], ...] = (METRES_PER, {"ms": 1.0, "s": 1000.0})


@dataclass(frozen=True)
class Measure:
    """What values are. An elevation is the domain "depth" with the direction "up"."""

    quantity: str = ""
    unit: str = ""
    domain: ValueDomain | None = None
    """None when the values are not vertical, or nobody has said whether they are times or depths."""
    direction: Direction | None = None
    """The way in which a vertical value grows. A domain that comes without one grows downward."""

    @property
    def is_structure(self) -> bool:
        """Whether the values are the levels of a surface in the earth, which measured depths are not."""
        return self.domain != "md" and bool(self.domain or self.direction)

    @property
    def is_downward(self) -> bool:
        """Whether a greater value lies deeper."""
        return self.direction == "down" or (self.direction is None and self.domain is not None)

    def lies_in(self, domain: ValueDomain | None) -> bool:
        """Whether it is a structure that nothing keeps out of this domain."""
        return self.is_structure and (domain is None or self.domain in (None, domain))

    def factor_to(self, other: "Measure") -> float | None:
        """What turns these values into the other's unit and direction; None if they are of different kinds.

        A fact that only one of them has is taken to hold for both.
        """
        if self.domain and other.domain and self.domain != other.domain:
            return None
        is_opposed = self.is_structure and other.is_structure and self.is_downward != other.is_downward
        sign, own, wanted = -1.0 if is_opposed else 1.0, self.unit.casefold(), other.unit.casefold()
        if not own or not wanted or own == wanted:
            return sign
        return next((sign * per[own] / per[wanted] for per in _FAMILIES if own in per and wanted in per), None)


class Measured:
    """Data that has the four facts of a `Measure` as its own fields."""

    quantity: str
    unit: str
    domain: ValueDomain | None
    direction: Direction | None

    @property
    def measure(self) -> Measure:
        """What its values are."""
        return Measure(self.quantity, self.unit, self.domain, self.direction)

    def measuring(self, measure: Measure) -> Self:
        """The same numbers with this meaning."""
        return cast(Self, replace(cast(Any, self), **asdict(measure)))


@dataclass(frozen=True)
class VerticalAxis:
    """Evenly spaced samples of two-way time or depth, increasing downward from the seismic datum."""

    first: float
    step: float
    count: int
    domain: Domain = "time"
    unit: Literal["ms", "m", "ft"] = "ms"
    datum: float = 0.0
    """Height of the axis's zero above sea level, in metres."""

    @property
    def measure(self) -> Measure:
        """What a level on this axis is."""
        return Measure("", self.unit, self.domain, "down")

    @property
    def last(self) -> float:
        """The time or depth of the last sample."""
        return self.first + self.step * (self.count - 1)

    @property
    def values(self) -> Floats:
        """The time or depth of each sample."""
        return self.first + self.step * np.arange(self.count, dtype=np.float64)
