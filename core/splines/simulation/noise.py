"""Independent random numbers of zero mean and unit variance, under laws that may differ by polygon."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import shapely
from scipy import ndimage, special

from ...geostat.areas import enclosed_area
from ...geostat.observations import Observations
from ...model import Floats, Indices, Lattice, Polylines
from ..settings import Law
from .anchoring import AnchoredNoise

Region = tuple[Polylines, Law]

# The standard deviation of the Gaussian kernel that blurs the nugget, in well spacings. A judgement.
_NUGGET_WIDTH = 0.065
# σ of the lognormal law's logarithm. A judgement: clearly skewed, without wild values.
_LOG_DEVIATION = 0.8
# With fewer wells, a region borrows the whole field's histogram. A judgement.
_FEWEST_FOR_OWN_LAW = 10


@dataclass(frozen=True, eq=False)
class _Patch:
    places: Indices | slice
    law: Law
    sample: Floats
    """Standardised values of the wells, in order, for the law "data"."""

    def shaped(self, normals: Floats) -> Floats:
        """The inverse transform, F⁻¹(Φ(z)), for the law F."""
        match self.law:
            case "uniform":
                return math.sqrt(3) * (2 * special.ndtr(normals) - 1)
            case "lognormal":
                about_one = np.exp(_LOG_DEVIATION * normals - _LOG_DEVIATION**2 / 2)
                return (about_one - 1) / math.sqrt(math.expm1(_LOG_DEVIATION**2))
            case "data":
                return self.sample.take((special.ndtr(normals) * len(self.sample)).astype(np.int64), mode="clip")
        return normals


@dataclass(frozen=True, eq=False)
class Noise:
    """At fixed places. Every law is centred, in every region, so the noise adds nothing to the expectation."""

    patches: tuple[_Patch, ...]
    count: int
    anchored: AnchoredNoise | None = None
    """Gives the normal numbers, where the places are a mesh's cells."""

    @classmethod
    def at(cls, x: Floats, y: Floats, law: Law, regions: Sequence[Region], wells: Observations) -> Self:
        """`law` holds outside the regions. Where regions overlap, the later one counts."""
        patches = [_Patch(slice(None), law, _standardised(wells.values))]
        for outline, own_law in regions:
            area = enclosed_area(outline)
            places = np.flatnonzero(shapely.intersects_xy(area, x, y))
            own = wells.values[shapely.intersects_xy(area, wells.x, wells.y)]
            is_enough = len(own) >= _FEWEST_FOR_OWN_LAW and np.ptp(own) > 0
            patches.append(_Patch(places, own_law, _standardised(own if is_enough else wells.values)))
        return cls(tuple(patches), len(x))

    def draw(self, random: np.random.Generator) -> Floats:
        """One value for each place."""
        normals = self.anchored.draw(random) if self.anchored else random.standard_normal(self.count)
        values = self.patches[0].shaped(normals.copy() if self.patches[1:] else normals)
        for patch in self.patches[1:]:
            values[patch.places] = patch.shaped(normals[patch.places])
        return values


@dataclass(frozen=True, eq=False)
class NuggetField:
    """What differs between wells however close they are: noise at the nodes, blurred over a small share of the wells'
    spacing. It is still independent from well to well, and its look does not depend on the step.
    """

    noise: Noise
    lattice: Lattice
    spacing: float
    deviation: float

    def draw(self, random: np.random.Generator) -> Floats:
        """At the flat nodes. The kernel has unit norm, so blurring keeps the variance."""
        values = self.deviation * self.noise.draw(random).reshape(self.lattice.shape)
        for axis, step in enumerate((self.lattice.y_step, self.lattice.x_step)):
            width = min(_NUGGET_WIDTH * self.spacing / step, self.lattice.shape[axis] / 7)
            weights = np.exp(-0.5 * (np.arange(-int(3 * width), int(3 * width) + 1) / width) ** 2)
            if len(weights) > 1:
                values = ndimage.convolve1d(values, weights / np.linalg.norm(weights), axis, mode="wrap")
        return np.asarray(values).ravel()


def _standardised(values: Floats) -> Floats:
    return np.sort(values - values.mean()) / values.std() if np.ptp(values) > 0 else np.array([-1.0, 1.0])
