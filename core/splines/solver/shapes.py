"""The covariance that noise takes on when a stabiliser smooths it.

With q the squared wave number in correlation lengths, the solve divides each wave by 1 + q for minimum surface, and by
1 + q² for minimum curvature. Rounding adds a trace of curvature to minimum surface: (1 + q)(1 + rounding² q).
Minimum surface is thus Whittle's stochastic partial differential equation, whose solution is Matérn's with ν = 1.
"""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np
from numpy.typing import ArrayLike
from scipy import special
from scipy.integrate import cumulative_trapezoid

from ...geostat.covariance import RANGE_DECAY, Covariance, Shape
from ...messages import Message, message
from ...model import Ellipse, Floats, Lattice
from ..settings import Stabiliser
from .basis import Roughness, cell_squares

# Quadrature nodes for integrals of the spectrum over q and over direction. Judgements.
_SQUARED_WAVES = np.geomspace(1e-8, 1e12, 2000)
_DIRECTIONS = np.linspace(0, np.pi, 90, endpoint=False)


@dataclass(frozen=True)
class SplineShape(Shape):
    """A `Shape` for fitting and kriging, whose range is the distance at which correlation first falls to 5%."""

    stabiliser: Stabiliser = "surface"
    rounding: float = 0.0

    @property
    def title(self) -> Message:
        """The stabiliser's name, for the screen."""
        if self.stabiliser == "curvature":
            return message("minimum curvature")
        return message("minimum surface, rounded") if self.rounding else message("minimum surface")

    @property
    def weights(self) -> dict[Stabiliser, float]:
        """Of each stabiliser, at a correlation length of one."""
        if self.stabiliser == "curvature":
            return {"curvature": 1.0}
        return {"surface": 1 + self.rounding**2, "curvature": self.rounding**2}

    @property
    def lengths_in_range(self) -> float:
        """The range over the correlation length."""
        return _lengths_in_range(self)

    def correlation(self, distance: ArrayLike) -> Floats:
        """At distances in ranges. With r in lengths: r K₁(r) for surface, (2/π) (r kei′ r − 2 kei r) for curvature."""
        return self._at_lengths(np.asarray(distance, np.float64) * self.lengths_in_range)

    def range_at(self, smoothness: float, step: float) -> float:
        """The range that the paper's ratio of weights gives on a grid of this step."""
        return self.lengths_in_range * step * float(smoothness ** (1 / self._power))

    @property
    def _power(self) -> int:
        return 2 if self.stabiliser == "surface" else 4

    def _at_lengths(self, distance: Floats) -> Floats:
        far = np.clip(distance, 1e-9, 600)
        if self.stabiliser == "curvature":
            return np.asarray(2 / np.pi * (far * special.keip(far) - 2 * special.kei(far)))
        if not self.rounding:
            return np.asarray(far * special.k1(far))
        near, share = far / self.rounding, self.rounding**2
        cross = 4 * share / (1 - share)
        total = far * special.k1(far) + share * near * special.k1(near) - cross * (special.k0(far) - special.k0(near))
        return np.asarray(total / (1 + share + cross * math.log(self.rounding)))


@dataclass(frozen=True, eq=False)
class Operator:
    """∫ S² plus the stabilisers, in the cells of one lattice."""

    shape: SplineShape
    length: float
    ellipse: Ellipse
    knots: Lattice

    @classmethod
    def of(cls, covariance: Covariance, knots: Lattice) -> "Operator":
        """The operator whose solutions have this covariance's shape, range and ellipse."""
        assert isinstance(covariance.shape, SplineShape)
        return cls(covariance.shape, covariance.range / covariance.shape.lengths_in_range, covariance.ellipse, knots)

    def roughness(self, stabiliser: Stabiliser) -> Roughness:
        """One stabiliser at this operator's length and ellipse."""
        return Roughness.on(self.knots, stabiliser, self.length, self.ellipse)

    def cell_matrix(self) -> Floats:
        """The 16 × 16 matrix of the whole integral over one cell."""
        terms = (weight * self.roughness(name).cell_matrix() for name, weight in self.shape.weights.items())
        return sum(terms, cell_squares())

    def spectrum(self, across_columns: Floats, across_rows: Floats) -> Floats:
        """Over that of ∫ S²."""
        weights = self.shape.weights.items()
        terms = (weight * self.roughness(name).spectrum(across_columns, across_rows) for name, weight in weights)
        return sum(terms, np.ones(1))

    @property
    def noise_variance(self) -> float:
        """That of noise in the cells which gives the surface a variance of one."""
        area = math.sqrt(np.linalg.det(self.roughness("surface").tensor))
        return 4 * math.pi * area / float(_power_beyond(self.shape)[0])

    @property
    def unresolved(self) -> float:
        """The share of the variance that lies in waves too short for the lattice."""
        to_cells = np.linalg.inv(np.linalg.cholesky(self.roughness("surface").tensor)).T
        shortest = np.pi / np.abs(to_cells @ [np.cos(_DIRECTIONS), np.sin(_DIRECTIONS)]).max(axis=0)
        beyond = _power_beyond(self.shape)
        return float(np.interp(shortest**2, _SQUARED_WAVES, beyond).mean() / beyond[0])


@cache
def _power_beyond(shape: SplineShape) -> Floats:
    """The integral of the spectrum from each of `_SQUARED_WAVES` on."""
    weights, waves = shape.weights, _SQUARED_WAVES[::-1]
    power = 1 / (1 + weights.get("surface", 0) * waves + weights["curvature"] * waves**2) ** 2
    return np.asarray(-cumulative_trapezoid(power * waves, np.log(waves), initial=0)[::-1])


@cache
def _lengths_in_range(shape: SplineShape) -> float:
    lengths = np.linspace(0, 12, 1201)
    return float(lengths[np.argmax(shape._at_lengths(lengths) < math.exp(-RANGE_DECAY))])
