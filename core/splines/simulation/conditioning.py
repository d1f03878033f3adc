"""Conditioning by kriging: spreading misfits at the wells over the map, with the mean or plane that they imply."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from scipy import sparse

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations
from ...geostat.solver.system import KrigingSystem
from ...model import Floats, Lattice
from ...progress import Progress
from ..solver.basis import cell_squares
from ..solver.dissection import NestedDissection
from ..solver.mesh import Mesh, knots_over
from ..solver.prior import Prior
from ..solver.shapes import Operator

# The limits of the sparse corrector's mesh. Judgements between detail and time.
_FEWEST_CELLS, _MOST_CELLS = 40_000, 160_000


class Fields(NamedTuple):
    """Surfaces, one a row, by their values at the flat nodes and at the wells."""

    nodes: Floats
    wells: Floats

    def plus(self, other: "Fields", times: float = 1.0) -> "Fields":
        """These plus so many times the others."""
        return Fields(self.nodes + times * other.nodes, self.wells + times * other.wells)


class Correction(Protocol):
    """From rows of misfits at the wells to their kriged surfaces."""

    def __call__(self, misfits: Floats) -> Fields: ...


class Corrector(Protocol):
    """Holds the work that does not depend on the nugget."""

    def at(self, relative_nugget: float, progress: Progress) -> Correction:
        """`relative_nugget` is the wells' noise variance over the surface's, or ρξ/ρz in the published method."""


def can_tilt(wells: Observations) -> bool:
    """Whether the wells settle a plane, with something left over."""
    return len(wells) > 3 and not wells.is_collinear


def drift_terms(lattice: Lattice, wells: Observations, tilted: bool) -> Fields:
    """A constant, and X and Y if the mean is a tilted plane."""
    places = wells.local(*lattice.nodes()) if tilted else np.empty((lattice.rows * lattice.columns, 2))
    middle, terms = wells.places.mean(axis=0), 2 * tilted
    return Fields(
        *(
            np.vstack([np.ones(len(at)), (at.T[:terms] - middle[:terms, None]) / wells.span])
            for at in (places, wells.places)
        )
    )


class DenseCorrector:
    """Dual kriging with the prior's own kernel, from one matrix of all pairs of wells."""

    def __init__(self, prior: Prior, drift: Fields, progress: Progress) -> None:
        self._prior, self._drift, self._kernel = prior, drift, prior.between_wells(progress)

    def at(self, relative_nugget: float, progress: Progress) -> Correction:
        """Factorise the kriging system with this nugget."""
        progress.check()
        relative_nugget = max(relative_nugget, 1e-11 * self._kernel.diagonal().max())
        system = KrigingSystem(self._kernel + relative_nugget * np.eye(len(self._kernel)), self._drift.wells.T)
        return _Kriged(self._prior, self._drift, system, relative_nugget)


@dataclass(frozen=True, eq=False)
class _Kriged:
    prior: Prior
    drift: Fields
    system: KrigingSystem
    relative_nugget: float

    def __call__(self, misfits: Floats) -> Fields:
        weights, coefficients = self.system.dual(misfits)
        spreading = self.prior.at_wells.T
        nodes = self.prior.at_nodes(self.prior.apply_kernel(np.stack([spreading @ row for row in weights])))
        nodes += coefficients @ self.drift.nodes
        return Fields(nodes, misfits - self.relative_nugget * weights)


class SparseCorrector:
    """For many wells: the same correction as a smoothing spline, whose penalty is the inverse of the kernel.

    Only the covariance of minimum surface has an inverse that a bicubic spline can hold, so it stands for the others.
    """

    def __init__(
        self,
        lattice: Lattice,
        wells: Observations,
        covariance: Covariance,
        published: bool,
        drift: Fields,
        progress: Progress,
    ) -> None:
        west, east, south, north = lattice.bounds
        cells = min(max(lattice.rows * lattice.columns if published else 3 * len(wells), _FEWEST_CELLS), _MOST_CELLS)
        knots = knots_over(np.append(wells.x, [west, east]), np.append(wells.y, [south, north]), cells)
        self._mesh, self._drift = Mesh(knots, wells.faults), drift
        operator = Operator.of(covariance, knots)
        cell, self._unresolved = operator.cell_matrix(), 0.0
        if not published:
            once, twice = operator.roughness("surface").cell_matrix(), operator.roughness("curvature").cell_matrix()
            cell = (cell_squares() + 2 * once + twice) / operator.noise_variance
            self._unresolved = operator.unresolved
        self._penalty = self._mesh.assemble(cell)
        progress.check()
        self._at_wells = self._mesh.design(wells.x, wells.y)
        self._at_nodes = self._mesh.design(*(axis.ravel() for axis in lattice.nodes()))

    def at(self, relative_nugget: float, progress: Progress) -> Correction:
        """Factorise Hᵀ H + nugget · Q, with H the design matrix at the wells and Q the precision."""
        matrix = self._at_wells.T @ self._at_wells + (relative_nugget + self._unresolved) * self._penalty
        return _Smoothed(self._mesh.factor(matrix, progress), self._at_wells, self._at_nodes, self._drift)


@dataclass(frozen=True, eq=False)
class _Smoothed:
    factor: NestedDissection
    at_wells: sparse.csr_array
    at_nodes: sparse.csr_array
    drift: Fields

    def __call__(self, misfits: Floats) -> Fields:
        drift_coefficients = np.linalg.solve(self.drift.wells @ self.drift.wells.T, self.drift.wells @ misfits.T).T
        mean = Fields(drift_coefficients @ self.drift.nodes, drift_coefficients @ self.drift.wells)
        coefficients = self.factor.solve(self.at_wells.T @ (misfits - mean.wells).T)
        return mean.plus(Fields((self.at_nodes @ coefficients).T, (self.at_wells @ coefficients).T))
