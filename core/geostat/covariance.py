"""The one description of spatial continuity that fitting, kriging and simulation share."""

import math
from dataclasses import dataclass, field
from functools import cache
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..messages import Message, message
from ..model import Ellipse, Floats
from .ellipses import to_circle

Model = Literal["spherical", "exponential", "gaussian", "matern"]

# A range is the practical range, the usual convention: at one range, correlation is exp(−RANGE_DECAY), about 5%.
RANGE_DECAY = 3.0


@dataclass(frozen=True)
class Shape:
    """A correlation function of distance in ranges. The exponential is Matérn's ν = ½, and the Gaussian its limit."""

    model: Model = "exponential"
    smoothness: float = 1.5
    """Matérn's ν; the other models ignore it."""

    @property
    def title(self) -> Message:
        """The model's name, for the screen."""
        match self.model:
            case "spherical":
                return message("spherical")
            case "exponential":
                return message("exponential")
            case "gaussian":
                return message("Gaussian")
        return message("Matérn {smoothness:g}", smoothness=self.smoothness)

    def correlation(self, distance: ArrayLike) -> Floats:
        """ρ(h) at distances h in ranges.

        Spherical: 1 − 1.5 h + 0.5 h³ up to h = 1, then 0. Exponential: exp(−3 h). Gaussian: exp(−3 h²). Matérn: 2¹⁻ᵛ (κ
        h)ᵛ Kᵥ(κ h) / Γ(ν), with κ from `matern_rate`.
        """
        distance = np.asarray(distance, np.float64)
        match self.model:
            case "spherical":
                inside = np.minimum(distance, 1.0)
                return 1 - 1.5 * inside + 0.5 * inside**3
            case "exponential":
                return np.exp(-RANGE_DECAY * distance)
            case "gaussian":
                return np.exp(-RANGE_DECAY * distance**2)
        return _matern(distance * matern_rate(self.smoothness), self.smoothness)


@dataclass(frozen=True)
class Covariance:
    """C(h) = sill · ρ(h), with geometric anisotropy. The variogram is γ(h) = nugget + sill − C(h)."""

    shape: Shape
    range: float
    """Along the ellipse's long axis."""
    sill: float
    """Above the nugget."""
    nugget: float = 0.0
    ellipse: Ellipse = field(default_factory=Ellipse)
    vertical_range: float = math.inf
    """In the unit of the third coordinate, for places that have one."""

    @property
    def relative_nugget(self) -> float:
        """The nugget over the sill."""
        return self.nugget / self.sill

    def in_ranges(self, places: Floats) -> Floats:
        """Rows of X and Y, or of X, Y and Z, in coordinates where the covariance is isotropic with a range of one."""
        horizontal = places[..., :2] @ (to_circle(self.ellipse) / self.range)
        if places.shape[-1] == 2:
            return horizontal
        return np.concatenate([horizontal, places[..., 2:] / self.vertical_range], axis=-1)

    def at(self, *offsets: ArrayLike) -> Floats:
        """C at offsets east and north, and in 3D down, without the nugget. The arguments broadcast."""
        scaled = self.in_ranges(np.stack(np.broadcast_arrays(*offsets), axis=-1))
        return self.sill * self.shape.correlation(np.linalg.norm(scaled, axis=-1))

    def between(self, first: Floats, second: Floats) -> Floats:
        """The matrix of C between two sets of places, in 2D or 3D, without the nugget."""
        return self.at(*np.moveaxis(first[:, None] - second, -1, 0))

    def variogram(self, lag: ArrayLike, azimuth: float | None = None) -> Floats:
        """γ at lags in a direction, by default along the long axis. At lag 0 it is the nugget."""
        turn, lag = math.radians(self.ellipse.azimuth if azimuth is None else azimuth), np.asarray(lag, np.float64)
        return self.nugget + self.sill - self.at(lag * math.sin(turn), lag * math.cos(turn))


@cache
def matern_rate(smoothness: float) -> float:
    """The κ at which Matérn's correlation of κ h falls to exp(−RANGE_DECAY) at h = 1, by bisection."""
    low, high = 0.01, 50.0
    for _ in range(56):
        middle = (low + high) / 2
        low, high = (middle, high) if _matern(np.array(middle), smoothness) > math.exp(-RANGE_DECAY) else (low, middle)
    return low


def _matern(scaled: Floats, smoothness: float) -> Floats:
    from scipy.special import kv

    scaled = np.clip(scaled, 1e-30, 700)
    return np.minimum(2 ** (1 - smoothness) / math.gamma(smoothness) * scaled**smoothness * kv(smoothness, scaled), 1)
