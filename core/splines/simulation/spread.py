"""Scaling the spread of realizations so that it is as wide as the misses at wells left out.

A fitted covariance is the same everywhere and takes errors to be normal. Real fields are rough in one part and calm in
another, with a few large misses, and a handful of wells says little about either.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy import special
from scipy.spatial import KDTree

from ...model import Floats, Lattice, Surface
from ..fitting import Model

BAND = float(special.ndtri(0.9))
"""Standard deviations from q50 to q90."""

_NEIGHBOURS = (16, 40, 100)
_DOUBTS = (2.0, 6.0)
"""The weight, in wells, of the belief that the spread is the field's usual one."""
_LEAST_GAIN = 12.0
_FEWEST_TO_SCALE = 6
_WELLS_FOR_HALF_TRUST = 50
# Neighbouring wells repeat each other, and range and noise are uncertain too, so Student's law gets fewer degrees.
_WELLS_A_FREEDOM = 3.3
_LOOKS_ACROSS = 80


@dataclass(frozen=True, eq=False)
class Spread:
    """Factors on the model's standard error."""

    overall: float = 1.0
    local: Floats | None = None
    """At the flat nodes."""
    at_tested: Floats | float = 1.0

    @property
    def at_nodes(self) -> Floats | float:
        return self.overall if self.local is None else self.overall * self.local

    def coverage(self, model: Model) -> float:
        """The share of wells left out that fall between q10 and q90."""
        _, errors, expected = model.left_out
        return float(np.mean(np.abs(errors) <= BAND * self.overall * self.at_tested * expected))


def calibrated_spread(model: Model, lattice: Lattice, even: bool) -> Spread:
    tested, errors, expected = model.left_out
    # Mean sizes, not squares: one wild well must not widen the band for all.
    sizes = np.abs(errors) / expected * math.sqrt(math.pi / 2)
    freedom = max((len(model.wells) - 2 - 2 * model.tilted) / _WELLS_A_FREEDOM, 2)
    for_few_wells = float(special.stdtrit(freedom, 0.9)) / BAND
    if len(sizes) < _FEWEST_TO_SCALE or not sizes.any():
        return Spread(for_few_wells)
    local, at_tested = None, np.ones(len(sizes))
    if not even and (found := _local_factors(model.wells.places[tested], sizes / sizes.mean())):
        at_tested, count, doubt = found
        local = _mapped(model, lattice, sizes / sizes.mean(), count, doubt)
    trust = len(sizes) / (len(sizes) + _WELLS_FOR_HALF_TRUST)
    return Spread(for_few_wells * float(np.mean(sizes / at_tested)) ** trust, local, at_tested)


def _local_factors(places: Floats, sizes: Floats) -> tuple[Floats, int, float] | None:
    """The neighbourhood that best foretells the size of each miss from the others, if any beats the overall mean."""
    tree, best, found = KDTree(places), _deviance(sizes, np.ones(len(sizes))) - _LEAST_GAIN, None
    for count in (count for count in _NEIGHBOURS if 2 * count <= len(sizes)):
        # Two wells side by side miss each other by the same amount in any field, so the nearest has no say.
        distances, near = tree.query(places, range(3, count + 3))
        for doubt in _DOUBTS:
            factors = _mean_size(distances, sizes[near], doubt)
            if (deviance := _deviance(sizes, factors)) < best:
                best, found = deviance, (factors, count, doubt)
    return found


def _mapped(model: Model, lattice: Lattice, sizes: Floats, count: int, doubt: float) -> Floats:
    steps = (
        lattice.x_step * (lattice.columns - 1) / _LOOKS_ACROSS,
        lattice.y_step * (lattice.rows - 1) / _LOOKS_ACROSS,
    )
    coarse = Lattice(lattice.x_origin, lattice.y_origin, *steps, _LOOKS_ACROSS + 1, _LOOKS_ACROSS + 1, lattice.rotation)
    wells = model.wells
    distances, near = KDTree(wells.places[model.left_out[0]]).query(wells.local(*coarse.nodes()), count)
    factors = _mean_size(distances, sizes[near], doubt).reshape(coarse.shape)
    return Surface(coarse, factors).sample(*lattice.nodes()).ravel()


def _mean_size(distances: Floats, sizes: Floats, doubt: float) -> Floats:
    weights = (1 - (distances / distances[:, -1:]) ** 2) ** 2
    return np.asarray(((weights * sizes).sum(axis=1) + doubt) / (weights.sum(axis=1) + doubt))


def _deviance(sizes: Floats, factors: Floats) -> float:
    """Of an exponential law, doubled since the sizes of normal errors scatter about half as much."""
    return 4 * float(np.sum(np.log(factors) + sizes / factors))
