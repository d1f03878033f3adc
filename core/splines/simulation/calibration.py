"""Scaling the spread of realizations so that it is as wide as the misses at wells left out.

A fitted covariance is the same everywhere and takes errors to be normal. Real fields are rough in one part and calm in
another, with a few large misses, and a handful of wells says little about either.
"""

import math
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ...geostat.bands import coverage, local_scale, student_scale
from ...model import Floats, Lattice, Surface
from ..settings import SimulationSettings
from .fitting import RandomFieldModel

# The sizes of neighbourhood that are tried for a local scale. Judgements.
_NEIGHBOURS = (16, 40, 100)
# The weights, in wells, that are tried for the prior that a place's spread is the field's usual one. Judgements.
_PRIOR_WEIGHTS = (2.0, 6.0)
# In deviance: what a local scale must gain over an even one. A judgement.
_LEAST_GAIN = 12.0
# With fewer residuals the fitted sill is not scaled; with the second count, by the root of their size. Judgements.
_FEWEST_TO_SCALE = 6
_WELLS_FOR_HALF_TRUST = 50
# Wells for each degree of Student's law: neighbours repeat each other, and range and noise are fitted too. A judgement.
_WELLS_A_FREEDOM = 3.3
# Along each side of the lattice on which the local scale is computed. A judgement: it varies slowly.
_COARSE_CELLS = 80


@dataclass(frozen=True, eq=False)
class Calibration:
    """Factors on the model's standard error."""

    overall: float = 1.0
    local: Floats | None = None
    """At the flat nodes."""
    at_tested: Floats | float = 1.0

    @property
    def at_nodes(self) -> Floats | float:
        """The whole factor, at the flat nodes or everywhere."""
        return self.overall if self.local is None else self.overall * self.local

    def coverage(self, model: RandomFieldModel) -> float:
        """The share of wells left out that fall between q10 and q90."""
        _, residuals, expected = model.leave_one_out
        return coverage(residuals, self.overall * self.at_tested * expected)


def calibrate(model: RandomFieldModel, lattice: Lattice, settings: SimulationSettings) -> Calibration:
    """The factor s^(n / (n + 50)), where s = √(π/2) · mean |residual| / σ over n wells left out, times Student's.

    A given amplitude is not scaled, and equal values without one have no spread.
    """
    if settings.amplitude is not None or model.wells.is_flat:
        return Calibration(float(settings.amplitude is not None))
    tested, residuals, expected = model.leave_one_out
    # Mean sizes, not squares: one wild well must not widen the band for all.
    sizes = np.abs(residuals) / expected * math.sqrt(math.pi / 2)
    freedom = max((len(model.wells) - 2 - 2 * model.tilted) / _WELLS_A_FREEDOM, 2)
    for_few_wells = student_scale(freedom)
    if len(sizes) < _FEWEST_TO_SCALE or not sizes.any():
        return Calibration(for_few_wells)
    local, at_tested = None, np.ones(len(sizes))
    if not settings.even_spread and (found := _local_factors(model.wells.places[tested], sizes / sizes.mean())):
        at_tested, count, prior_weight = found
        local = _mapped(model, lattice, sizes / sizes.mean(), count, prior_weight)
    trust = len(sizes) / (len(sizes) + _WELLS_FOR_HALF_TRUST)
    return Calibration(for_few_wells * float(np.mean(sizes / at_tested)) ** trust, local, at_tested)


def _local_factors(places: Floats, sizes: Floats) -> tuple[Floats, int, float] | None:
    """The neighbourhood that best predicts the size of each miss from the others, if any beats the overall mean."""
    tree, best, found = KDTree(places), _deviance(sizes, np.ones(len(sizes))) - _LEAST_GAIN, None
    for count in (count for count in _NEIGHBOURS if 2 * count <= len(sizes)):
        # Two wells side by side miss each other by the same amount in any field, so the nearest has no say.
        distances, near = tree.query(places, range(3, count + 3))
        for prior_weight in _PRIOR_WEIGHTS:
            factors = _mean_size(distances, sizes[near], prior_weight)
            if (deviance := _deviance(sizes, factors)) < best:
                best, found = deviance, (factors, count, prior_weight)
    return found


def _mapped(model: RandomFieldModel, lattice: Lattice, sizes: Floats, count: int, prior_weight: float) -> Floats:
    steps = (
        lattice.x_step * (lattice.columns - 1) / _COARSE_CELLS,
        lattice.y_step * (lattice.rows - 1) / _COARSE_CELLS,
    )
    coarse = Lattice(lattice.x_origin, lattice.y_origin, *steps, _COARSE_CELLS + 1, _COARSE_CELLS + 1, lattice.rotation)
    wells = model.wells
    distances, near = KDTree(wells.places[model.leave_one_out[0]]).query(wells.local(*coarse.nodes()), count)
    factors = _mean_size(distances, sizes[near], prior_weight).reshape(coarse.shape)
    return Surface(coarse, factors).sample(*lattice.nodes()).ravel()


def _mean_size(distances: Floats, sizes: Floats, prior_weight: float) -> Floats:
    weights = (1 - (distances / distances[:, -1:]) ** 2) ** 2
    return local_scale(weights, sizes, 1.0, prior_weight)


def _deviance(sizes: Floats, factors: Floats) -> float:
    """Of an exponential law, doubled since the sizes of normal errors scatter about half as much."""
    return 4 * float(np.sum(np.log(factors) + sizes / factors))
