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
from .dissection import Dissection
from .mesh import Mesh

_POINTS_AT_ONCE = 100_000
_USUAL_SLACK = 0.03


@dataclass(frozen=True)
class Form:
    """The terms of the functional, other than the data's."""

    stabiliser: Stabiliser
    ellipse: Ellipse
    spacing: float
    """The stabiliser is scaled to this length, so that a slack means the same in any units."""
    pull: float | None = None


@dataclass(frozen=True, eq=False)
class Spline:
    """A solved surface: coefficients about a plane."""

    mesh: Mesh
    coefficients: Floats
    plane: Floats

    def predict(self, x: Floats, y: Floats) -> Floats:
        values = _plane_terms(self.mesh, x, y) @ self.plane
        for start in range(0, len(x), _POINTS_AT_ONCE):
            some = slice(start, start + _POINTS_AT_ONCE)
            values[some] += self.mesh.reading(x[some], y[some]) @ self.coefficients
        return values


class Smoothing:
    """Minimises Σ (S − z)² + slack · (stabiliser + pull)."""

    def __init__(self, mesh: Mesh, wells: Observations, form: Form, progress: Progress) -> None:
        self._mesh, self._values, self._progress = mesh, wells.values, progress
        self._reading = mesh.reading(wells.x, wells.y)
        self._penalty, self._sealed = _penalty(mesh, wells, form), np.zeros(mesh.size, bool)
        if wells.faults is not None:
            blocks = connected_components(self._penalty, directed=False)[1]
            self._sealed = ~np.isin(blocks, blocks[self._reading.indices])
            self._penalty += sparse.diags_array(self._penalty.diagonal() * self._sealed)
        self._wells, self._form = wells, form
        self._terms = _plane_terms(mesh, wells.x, wells.y)
        is_tilted = form.stabiliser == "curvature" and not (form.pull or wells.faults or wells.is_collinear)
        self._terms[:, 1:] *= is_tilted
        self._normal = self._terms.T @ self._terms + np.diag([0, 1e-11, 1e-11])
        self._plane = np.linalg.solve(self._normal, self._terms.T @ wells.values).astype(np.float64)
        self._departures = wells.values - self._terms @ self._plane

    def solve(self, slack: float) -> Spline:
        """By a factorisation of its own, for any number of wells."""
        factor = self._mesh.factor(self._reading.T @ self._reading + slack * self._penalty, self._progress)
        return self._spline(factor.solve(self._reading.T @ self._departures), slack)

    def solve_by_modes(self, slack: float) -> Spline:
        """From the one factorisation that all the methods below share; they hold a matrix of all pairs of wells."""
        factor, kept, modes = self._modes
        loads = modes @ (modes.T @ self._departures / (kept + slack / _USUAL_SLACK * (1 - kept)))
        return self._spline(factor.solve(self._reading.T @ loads), slack)

    def misfits(self, slack: float) -> Floats:
        modes = self._modes[2]
        return modes @ (self._missed(slack) * (modes.T @ self._departures))

    def left_out_errors(self, slack: float) -> Floats:
        """Each well's value less that of the surface, and of its plane, fitted without it."""
        modes, missed, terms = self._modes[2], self._missed(slack), self._terms
        normals = self._normal - terms[:, :, None] * terms[:, None, :]
        shifts = np.linalg.solve(normals, (terms * self._departures[:, None])[:, :, None])[:, :, 0]
        of_terms = modes @ (missed[:, None] * (modes.T @ terms))
        return (self.misfits(slack) + (of_terms * shifts).sum(axis=1)) / (self._squared_modes @ missed)

    def _spline(self, coefficients: Floats, slack: float) -> Spline:
        """A block that faults seal off from every well is mapped as if there were no faults."""
        if self._sealed.any():
            plain = Smoothing(
                Mesh(self._mesh.knots), self._wells.with_faults(None), self._form, self._progress.silent()
            )
            other = plain.solve(slack)
            rows, columns = self._mesh.rows[self._sealed], self._mesh.columns[self._sealed]
            tilt = _plane_terms(self._mesh, *self._mesh.knots.to_world(columns - 1, rows - 1)) @ (
                other.plane - self._plane
            )
            coefficients[self._sealed] = other.coefficients[rows * (self._mesh.knots.columns + 2) + columns] + tilt
        return Spline(self._mesh, coefficients, self._plane)

    def _missed(self, slack: float) -> Floats:
        kept = self._modes[1]
        eased = slack / _USUAL_SLACK * (1 - kept)
        return eased / (kept + eased)

    @cached_property
    def _modes(self) -> tuple[Dissection, Floats, Floats]:
        """The patterns of values at the wells that smoothing only scales, and the share of each that it keeps."""
        factor = self._mesh.factor(self._reading.T @ self._reading + _USUAL_SLACK * self._penalty, self._progress)
        kept, modes = np.linalg.eigh(factor.between(self._reading))
        return factor, kept.clip(0, 1 - 1e-13), modes

    @cached_property
    def _squared_modes(self) -> Floats:
        return self._modes[2] ** 2


def _penalty(mesh: Mesh, wells: Observations, form: Form) -> sparse.csr_array:
    knots, order = mesh.knots, 1 if form.stabiliser == "surface" else 2
    length = form.spacing / math.sqrt(form.ellipse.ratio)
    cell = Roughness.on(knots, form.stabiliser, length, form.ellipse).cell_matrix()
    if form.stabiliser == "curvature":
        # Curvature leaves a tilt free where the wells do not fix it. A trace of tension settles it.
        size = math.hypot(knots.columns * knots.x_step, knots.rows * knots.y_step)
        slackening = size * (0.2 if wells.is_collinear else 5 if wells.faults else 20)
        cell += (form.spacing / slackening) ** 2 * Roughness.on(knots, "surface", length, form.ellipse).cell_matrix()
    if form.pull:
        cell += min(3 * length / form.pull, 1e3) ** (2 * order) * cell_squares()
    return mesh.assemble(cell * knots.x_step * knots.y_step / form.spacing**2)


def _plane_terms(mesh: Mesh, x: Floats, y: Floats) -> Floats:
    column, row = mesh.knots.to_index(x, y)
    side = max(mesh.knots.shape)
    return np.column_stack(
        [np.ones(len(x)), (column - mesh.knots.columns / 2) / side, (row - mesh.knots.rows / 2) / side]
    )
