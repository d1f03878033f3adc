"""The variational problem on one mesh, solved for any weight on the data."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from ...geostat.observations import Observations
from ...model import Ellipse, Floats
from ...progress import Progress
from ..settings import Stabiliser
from .basis import Roughness, cell_squares
from .dissection import NestedDissection
from .mesh import Mesh

# Rows of the design matrix that are held at once. A judgement that bounds memory.
_POINTS_AT_ONCE = 100_000
# The λ that is factorised; the modes give any other from it. A judgement that affects only rounding.
_REFERENCE_REGULARISATION = 0.03


@dataclass(frozen=True)
class Functional:
    """The terms of the functional, other than the data's."""

    stabiliser: Stabiliser
    ellipse: Ellipse
    spacing: float
    """The stabiliser is scaled to this length, so that a regularisation means the same in any units."""
    pull: float | None = None


@dataclass(frozen=True, eq=False)
class Spline:
    """A solved surface: coefficients about a plane."""

    mesh: Mesh
    coefficients: Floats
    plane: Floats

    def predict(self, x: Floats, y: Floats) -> Floats:
        """At flat world coordinates."""
        values = _plane_terms(self.mesh, x, y) @ self.plane
        for start in range(0, len(x), _POINTS_AT_ONCE):
            some = slice(start, start + _POINTS_AT_ONCE)
            values[some] += self.mesh.design(x[some], y[some]) @ self.coefficients
        return values


class SmoothingProblem:
    """Penalised least squares: minimises Σ (S − z)² + λ · (stabiliser + pull), with λ the regularisation.

    With H the design matrix at the wells and P the penalty, the coefficients solve (Hᵀ H + λ P) c = Hᵀ z, where z is
    taken about the wells' mean or plane. The influence matrix is A = H (Hᵀ H + λ P)⁻¹ Hᵀ.
    """

    def __init__(self, mesh: Mesh, wells: Observations, functional: Functional, progress: Progress) -> None:
        self._mesh, self._values, self._progress = mesh, wells.values, progress
        self._design = mesh.design(wells.x, wells.y)
        self._penalty, self._sealed = _penalty(mesh, wells, functional), np.zeros(mesh.size, bool)
        if wells.faults is not None:
            blocks = connected_components(self._penalty, directed=False)[1]
            self._sealed = ~np.isin(blocks, blocks[self._design.indices])
            self._penalty += sparse.diags_array(self._penalty.diagonal() * self._sealed)
        self._wells, self._functional = wells, functional
        self._terms = _plane_terms(mesh, wells.x, wells.y)
        is_tilted = functional.stabiliser == "curvature" and not (functional.pull or wells.faults or wells.is_collinear)
        self._terms[:, 1:] *= is_tilted
        self._normal = self._terms.T @ self._terms + np.diag([0, 1e-11, 1e-11])
        self._plane = np.linalg.solve(self._normal, self._terms.T @ wells.values).astype(np.float64)
        self._residuals = wells.values - self._terms @ self._plane

    def solve(self, regularisation: float) -> Spline:
        """By a factorisation of its own, for any number of wells."""
        factor = self._mesh.factor(self._design.T @ self._design + regularisation * self._penalty, self._progress)
        return self._spline(factor.solve(self._design.T @ self._residuals), regularisation)

    def solve_by_modes(self, regularisation: float) -> Spline:
        """From the one factorisation that all the methods below share; they hold a matrix of all pairs of wells."""
        factor, eigenvalues, modes = self._modes
        loads = modes @ (
            modes.T @ self._residuals / (eigenvalues + regularisation / _REFERENCE_REGULARISATION * (1 - eigenvalues))
        )
        return self._spline(factor.solve(self._design.T @ loads), regularisation)

    def misfits(self, regularisation: float) -> Floats:
        """(I − A) z: each well's value less the surface's."""
        modes = self._modes[2]
        return modes @ (self._residual_factors(regularisation) * (modes.T @ self._residuals))

    def leave_one_out_residuals(self, regularisation: float) -> Floats:
        """((I − A) z)[i] / (1 − A[i, i]), with a term for fitting the plane without well i too."""
        modes, factors, terms = self._modes[2], self._residual_factors(regularisation), self._terms
        normals = self._normal - terms[:, :, None] * terms[:, None, :]
        shifts = np.linalg.solve(normals, (terms * self._residuals[:, None])[:, :, None])[:, :, 0]
        of_terms = modes @ (factors[:, None] * (modes.T @ terms))
        return (self.misfits(regularisation) + (of_terms * shifts).sum(axis=1)) / (self._squared_modes @ factors)

    def _spline(self, coefficients: Floats, regularisation: float) -> Spline:
        """A block that faults seal off from every well is mapped as if there were no faults."""
        if self._sealed.any():
            plain = SmoothingProblem(
                Mesh(self._mesh.knots), self._wells.with_faults(None), self._functional, self._progress.silent()
            )
            other = plain.solve(regularisation)
            rows, columns = self._mesh.rows[self._sealed], self._mesh.columns[self._sealed]
            tilt = _plane_terms(self._mesh, *self._mesh.knots.to_world(columns - 1, rows - 1)) @ (
                other.plane - self._plane
            )
            coefficients[self._sealed] = other.coefficients[rows * (self._mesh.knots.columns + 2) + columns] + tilt
        return Spline(self._mesh, coefficients, self._plane)

    def _residual_factors(self, regularisation: float) -> Floats:
        eigenvalues = self._modes[1]
        damping = regularisation / _REFERENCE_REGULARISATION * (1 - eigenvalues)
        return damping / (eigenvalues + damping)

    @cached_property
    def _modes(self) -> tuple[NestedDissection, Floats, Floats]:
        """The factor, and the influence matrix's eigenvalues and eigenvectors (the Demmler–Reinsch basis)."""
        factor = self._mesh.factor(
            self._design.T @ self._design + _REFERENCE_REGULARISATION * self._penalty, self._progress
        )
        eigenvalues, modes = np.linalg.eigh(factor.between(self._design))
        return factor, eigenvalues.clip(0, 1 - 1e-13), modes

    @cached_property
    def _squared_modes(self) -> Floats:
        return self._modes[2] ** 2


def _penalty(mesh: Mesh, wells: Observations, functional: Functional) -> sparse.csr_array:
    knots, order = mesh.knots, 1 if functional.stabiliser == "surface" else 2
    length = functional.spacing / math.sqrt(functional.ellipse.ratio)
    cell = Roughness.on(knots, functional.stabiliser, length, functional.ellipse).cell_matrix()
    if functional.stabiliser == "curvature":
        # Curvature leaves a tilt free where the wells do not fix it. A trace of tension settles it.
        size = math.hypot(knots.columns * knots.x_step, knots.rows * knots.y_step)
        tension_length = size * (0.2 if wells.is_collinear else 5 if wells.faults else 20)
        cell += (functional.spacing / tension_length) ** 2 * Roughness.on(
            knots, "surface", length, functional.ellipse
        ).cell_matrix()
    if functional.pull:
        cell += min(3 * length / functional.pull, 1e3) ** (2 * order) * cell_squares()
    return mesh.assemble(cell * knots.x_step * knots.y_step / functional.spacing**2)


def _plane_terms(mesh: Mesh, x: Floats, y: Floats) -> Floats:
    column, row = mesh.knots.to_index(x, y)
    side = max(mesh.knots.shape)
    return np.column_stack(
        [np.ones(len(x)), (column - mesh.knots.columns / 2) / side, (row - mesh.knots.rows / 2) / side]
    )
