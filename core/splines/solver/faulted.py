"""A prior that breaks at faults: one sparse factorisation, and a few solves for each batch of realizations."""

import math
from collections.abc import Iterator

import numpy as np
from scipy.sparse.csgraph import connected_components

from ...geostat.covariance import Covariance
from ...geostat.faults import Faults
from ...geostat.observations import Observations
from ...model import Floats, Indices, Lattice, Polylines
from ...progress import Progress
from .mesh import Mesh
from .prior import Area, detail_in_cells
from .shapes import Operator

# Padding against the variance that swells at a free edge: in ranges, and at most in sides of the map. Judgements.
_PADDING_RANGES, _MOST_PADDING_SIDES = 0.5, 0.15
# The mesh's size: its limits, and the cells across the smallest form that matters. Judgements between detail and time.
_FEWEST_CELLS, _MOST_CELLS, _MOST_CELLS_PUBLISHED = 14_000, 60_000, 160_000
_CELLS_A_DETAIL = 5
# Right-hand sides in one solve. A judgement that bounds memory.
_WELLS_AT_ONCE = 48
# A fault that ends this near the edge, as a share of the diagonal, leaves the map. A judgement, as in `Faults`.
_AT_THE_EDGE = 2e-3
# A block with no well may vary by this many of the wells' standard deviations. A judgement.
_MOST_DEVIATIONS = 1.5


class FaultedPrior:
    """A `Prior` on a mesh that is cut at faults, solved by nested dissection."""

    batch_size = 16

    def __init__(
        self, lattice: Lattice, wells: Observations, covariance: Covariance, published: bool, progress: Progress
    ) -> None:
        assert wells.faults is not None
        area = Area.of(lattice, wells)
        padding = area.reach(covariance, _PADDING_RANGES, _MOST_PADDING_SIDES)
        area = area.widened(padding, padding)
        if published:
            knots = area.knots(max(math.sqrt(area.cells / _MOST_CELLS_PUBLISHED), 1.0))
        else:
            wanted = area.cells * (_CELLS_A_DETAIL / detail_in_cells(lattice, wells, covariance)) ** 2
            knots = area.knots(math.sqrt(area.cells / min(max(wanted, _FEWEST_CELLS), _MOST_CELLS)))
        mesh = Mesh(knots, _carried_outward(wells.faults, lattice, knots))
        self.operator, self._published = Operator.of(covariance, knots), published
        matrix = mesh.assemble(self.operator.cell_matrix())
        self._factor = mesh.factor(matrix, progress)
        self._loading = mesh.centre_design() * math.sqrt(self.operator.noise_variance)
        self._at_nodes = mesh.design(*(axis.ravel() for axis in lattice.nodes()))
        self.at_wells = mesh.design(wells.x, wells.y)
        blocks = connected_components(matrix, directed=False)[1]
        # A fitted amplitude may be far above the wells' own when the range is long, and is then no guide to a block.
        level = 1.0 if published else min(_MOST_DEVIATIONS * wells.values.std() / math.sqrt(covariance.sill), 1.0)
        of_cells, of_wells = (blocks[rows.indices[rows.indptr[:-1]]] for rows in (self._loading, self.at_wells))
        self._excess = list(self._excess_of_blocks(of_cells, of_wells, level))

    def cell_centres(self) -> tuple[Floats, Floats]:
        """X and Y of the places that take noise, as [row, column]."""
        knots = self.operator.knots
        return knots.to_world(np.arange(0.5, knots.columns - 1)[None, :], np.arange(0.5, knots.rows - 1)[:, None])

    def smooth(self, noise: Floats) -> Floats:
        """A⁻¹ C ξ: coefficients, from noise of unit variance."""
        return self._factor.solve(self._loading.T @ self._deflated(noise.T)).T

    def apply_kernel(self, loads: Floats) -> Floats:
        """A⁻¹ C Cᵀ A⁻¹ times the loads, or A⁻¹ times them in the published method."""
        once = self._factor.solve(loads.T)
        return once.T if self._published else self.smooth(self._deflated(self._loading @ once).T)

    def at_nodes(self, coefficients: Floats) -> Floats:
        """Values at the map's nodes, flat."""
        return np.ascontiguousarray((self._at_nodes @ coefficients.T).T)

    def between_wells(self, progress: Progress) -> Floats:
        """H K Hᵀ, for the kernel K and the design matrix H at the wells."""
        if self._published:
            return self._factor.between(self.at_wells)
        count = self.at_wells.shape[0]
        kernel = np.empty((count, count))
        for first in range(0, count, _WELLS_AT_ONCE):
            progress.report(first / count)
            some = slice(first, first + _WELLS_AT_ONCE)
            kernel[:, some] = self.at_wells @ self.apply_kernel(self.at_wells[some].toarray()).T
        return np.asarray((kernel + kernel.T) / 2)

    def _excess_of_blocks(self, of_cells: Indices, of_wells: Indices, level: float) -> Iterator[tuple[Indices, Floats]]:
        """A small block averages too little noise, so its level would swing wildly unless wells hold it; and so would
        its tilt under minimum curvature. Yields cells, and the patterns of noise to take off them.
        """
        x, y = (axis.ravel() for axis in self.cell_centres())
        for block in np.unique(of_cells):
            cells, wells = np.flatnonzero(of_cells == block), np.count_nonzero(of_wells == block)
            terms = np.column_stack([np.ones(len(cells)), x[cells] - x[cells[0]], y[cells] - y[cells[0]]])
            is_tilt_free = self.operator.shape.stabiliser == "curvature" and wells < 3
            patterns = np.linalg.qr(terms)[0][:, min(wells, 1) : 3 if is_tilt_free else 1]
            kept = level * math.sqrt(len(cells) / self.operator.noise_variance)
            if patterns.size and kept < 1:
                yield cells, patterns * math.sqrt(1 - kept)

    def _deflated(self, noise: Floats) -> Floats:
        noise = noise.copy()
        for cells, patterns in self._excess:
            noise[cells] -= patterns @ (patterns.T @ noise[cells])
        return noise


def _carried_outward(faults: Faults, lattice: Lattice, knots: Lattice) -> Faults | None:
    """A fault that leaves the map goes on through the padding, so that there is still no way round it."""
    west, east, south, north = lattice.bounds
    margin = _AT_THE_EDGE * math.hypot(east - west, north - south)
    length = math.hypot(knots.columns * knots.x_step, knots.rows * knots.y_step)

    def beyond(end: Floats) -> Floats:
        outward = (end > [east - margin, north - margin]).astype(float) - (end < [west + margin, south + margin])
        return np.asarray(end + length * outward)

    lines = (
        line if (line[0] == line[-1]).all() else np.vstack([beyond(line[0]), line, beyond(line[-1])])
        for line in faults.lines
    )
    return Faults.within(Polylines(tuple(lines)), knots.bounds)
