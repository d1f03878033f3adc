"""Carrying misfits at the wells over the map, together with the mean or the plane that they call for."""

from dataclasses import dataclass
from typing import NamedTuple, Protocol

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations
from ...model import Floats, Lattice
from ...progress import Progress
from ..solver.basis import cell_squares
from ..solver.dissection import Dissection
from ..solver.mesh import Mesh, knots_over
from ..solver.prior import Prior
from ..solver.shapes import Operator

MOST_WELLS_PAIRED = 2000
_FEWEST_CELLS, _MOST_CELLS = 40_000, 160_000


class Sheets(NamedTuple):
    """Surfaces, one a row, by their values at the flat nodes and at the wells."""

    nodes: Floats
    wells: Floats

    def plus(self, other: "Sheets", times: float = 1.0) -> "Sheets":
        return Sheets(self.nodes + times * other.nodes, self.wells + times * other.wells)


class Correction(Protocol):
    def __call__(self, misfits: Floats) -> Sheets: ...


class Corrector(Protocol):
    def at(self, slack: float, progress: Progress) -> Correction:
        """`slack` is the variance of the wells' noise over the surface's, or ρξ/ρz in the published method."""


def can_tilt(wells: Observations) -> bool:
    """Whether the wells settle a plane, with something left over."""
    return len(wells) > 3 and not wells.is_collinear


def drift_terms(lattice: Lattice, wells: Observations, tilted: bool) -> Sheets:
    """A constant, and X and Y if the mean is a tilted plane."""
    places = wells.local(*lattice.nodes()) if tilted else np.empty((lattice.rows * lattice.columns, 2))
    middle, terms = wells.places.mean(axis=0), 2 * tilted
    return Sheets(
        *(
            np.vstack([np.ones(len(at)), (at.T[:terms] - middle[:terms, None]) / wells.span])
            for at in (places, wells.places)
        )
    )


class PairedCorrector:
    """Kriging with the prior's own kernel, from one matrix of all pairs of wells."""

    def __init__(self, prior: Prior, drift: Sheets, progress: Progress) -> None:
        self._prior, self._drift, self._kernel = prior, drift, prior.between_wells(progress)

    def at(self, slack: float, progress: Progress) -> Correction:
        progress.check()
        slack = max(slack, 1e-11 * self._kernel.diagonal().max())
        root = np.linalg.cholesky(self._kernel + slack * np.eye(len(self._kernel)))
        whitener = lapack.dtrtri(root.T, overwrite_c=True)[0]
        return _Kriged(self._prior, self._drift, whitener, self._drift.wells @ whitener, slack)


@dataclass(frozen=True, eq=False)
class _Kriged:
    prior: Prior
    drift: Sheets
    whitener: Floats
    white_drift: Floats
    slack: float

    def __call__(self, misfits: Floats) -> Sheets:
        white = misfits @ self.whitener
        sizes = np.linalg.solve(self.white_drift @ self.white_drift.T, self.white_drift @ white.T).T
        loads = (white - sizes @ self.white_drift) @ self.whitener.T
        spreading = self.prior.at_wells.T
        nodes = self.prior.at_nodes(self.prior.carry(np.stack([spreading @ row for row in loads])))
        nodes += sizes @ self.drift.nodes
        return Sheets(nodes, misfits - self.slack * loads)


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
        drift: Sheets,
        progress: Progress,
    ) -> None:
        west, east, south, north = lattice.bounds
        cells = min(max(lattice.rows * lattice.columns if published else 3 * len(wells), _FEWEST_CELLS), _MOST_CELLS)
        knots = knots_over(np.append(wells.x, [west, east]), np.append(wells.y, [south, north]), cells)
        self._mesh, self._drift = Mesh(knots, wells.faults), drift
        operator = Operator.of(covariance, knots)
        cell, self._least_slack = operator.cell_matrix(), 0.0
        if not published:
            once, twice = operator.roughness("surface").cell_matrix(), operator.roughness("curvature").cell_matrix()
            cell = (cell_squares() + 2 * once + twice) / operator.noise_variance
            self._least_slack = operator.unresolved
        self._penalty = self._mesh.assemble(cell)
        progress.check()
        self._at_wells = self._mesh.reading(wells.x, wells.y)
        self._at_nodes = self._mesh.reading(*(axis.ravel() for axis in lattice.nodes()))

    def at(self, slack: float, progress: Progress) -> Correction:
        matrix = self._at_wells.T @ self._at_wells + (slack + self._least_slack) * self._penalty
        return _Smoothed(self._mesh.factor(matrix, progress), self._at_wells, self._at_nodes, self._drift)


@dataclass(frozen=True, eq=False)
class _Smoothed:
    factor: Dissection
    at_wells: sparse.csr_array
    at_nodes: sparse.csr_array
    drift: Sheets

    def __call__(self, misfits: Floats) -> Sheets:
        sizes = np.linalg.solve(self.drift.wells @ self.drift.wells.T, self.drift.wells @ misfits.T).T
        mean = Sheets(sizes @ self.drift.nodes, sizes @ self.drift.wells)
        coefficients = self.factor.solve(self.at_wells.T @ (misfits - mean.wells).T)
        return mean.plus(Sheets((self.at_nodes @ coefficients).T, (self.at_wells @ coefficients).T))
