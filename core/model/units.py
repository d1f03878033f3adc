"""Vertical domains and units of length."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from .arrays import Floats

Domain = Literal["time", "depth"]
LengthUnit = Literal["m", "ft"]
# The international foot is 0.3048 m by definition.
METRES_PER: dict[str, float] = {"m": 1.0, "ft": 0.3048}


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
    def last(self) -> float:
        """The time or depth of the last sample."""
        return self.first + self.step * (self.count - 1)

    @property
    def values(self) -> Floats:
        """The time or depth of each sample."""
        return self.first + self.step * np.arange(self.count, dtype=np.float64)
