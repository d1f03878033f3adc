"""The one description of spatial continuity that fitting, kriging and simulation share."""

import math
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import kv

from ..messages import Message, message
from ..model import Ellipse, Floats
from .ellipses import to_circle

Model = Literal["spherical", "exponential", "gaussian", "matern"]


@dataclass(frozen=True)
class Shape:
    """How correlation falls with distance, in ranges: to e⁻³, about 5%, at 1, or to zero if spherical."""

    model: Model = "exponential"
    smoothness: float = 1.5
    """Matérn's ν; the other models ignore it."""

    @property
    def title(self) -> Message:
        match self.model:
            case "spherical":
                return message("spherical")
            case "exponential":
                return message("exponential")
            case "gaussian":
                return message("Gaussian")
        return message("Matérn {smoothness:g}", smoothness=self.smoothness)

    def correlation(self, distance: ArrayLike) -> Floats:
        distance = np.asarray(distance, np.float64)
        match self.model:
            case "spherical":
                inside = np.minimum(distance, 1.0)
                return 1 - 1.5 * inside + 0.5 * inside**3
            case "exponential":
                return np.exp(-3 * distance)
            case "gaussian":
                return np.exp(-3 * distance**2)
        return _matern(distance * matern_rate(self.smoothness), self.smoothness)


@dataclass(frozen=True)
class Covariance:
    """The variogram is `nugget + sill · (1 − correlation)`; `range` is along the ellipse's long axis."""

    shape: Shape
    range: float
    sill: float
    nugget: float = 0.0
    ellipse: Ellipse = field(default_factory=Ellipse)

    @property
    def to_ranges(self) -> Floats:
        """`places @ to_ranges` are coordinates in which distance is counted in ranges."""
        return to_circle(self.ellipse) / self.range

    def at(self, east: ArrayLike, north: ArrayLike) -> Floats:
        """Covariance at offsets, without the nugget."""
        offsets = np.stack(np.broadcast_arrays(east, north), axis=-1) @ self.to_ranges
        return self.sill * self.shape.correlation(np.hypot(offsets[..., 0], offsets[..., 1]))

    def variogram(self, lag: ArrayLike, azimuth: float | None = None) -> Floats:
        """Semivariance in a direction, by default along the long axis. At lag 0 it is the nugget."""
        turn, lag = math.radians(self.ellipse.azimuth if azimuth is None else azimuth), np.asarray(lag, np.float64)
        return self.nugget + self.sill - self.at(lag * math.sin(turn), lag * math.cos(turn))


@cache
def matern_rate(smoothness: float) -> float:
    """κ · range, for the Matérn correlation written as a function of κ · distance."""
    low, high = 0.01, 50.0
    for _ in range(56):
        middle = (low + high) / 2
        low, high = (middle, high) if _matern(np.array(middle), smoothness) > math.exp(-3) else (low, middle)
    return low


def _matern(scaled: Floats, smoothness: float) -> Floats:
    scaled = np.clip(scaled, 1e-30, 700)
    return np.minimum(2 ** (1 - smoothness) / math.gamma(smoothness) * scaled**smoothness * kv(smoothness, scaled), 1)
