"""White noise whose broad pattern belongs to places on the map, whatever mesh it is drawn on."""

import math
from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Floats, Indices
from ..solver.prior import Area

# At most so many blocks span the map and its wells, and they reach this share of it further on each side. Judgements.
_MOST_BLOCKS, _MARGIN = 128, 0.25


@dataclass(frozen=True, eq=False)
class _Grouping:
    """Along one axis, runs of cells and runs of blocks that cover the same ground. One of each pair is single."""

    cells: slice
    cell_starts: Indices
    cell_counts: Indices
    blocks: slice
    block_starts: Indices
    block_counts: Indices

    @classmethod
    def of(cls, centres: Floats, count: int) -> Self:
        """For cells with these evenly spaced centres, counted in blocks from the start of the first of `count`."""
        spacing = centres[1] - centres[0]
        if spacing <= 1:
            of_cells, of_blocks = np.floor(centres + 1e-9).astype(np.int64), np.arange(count)
        else:
            of_cells = np.arange(len(centres))
            of_blocks = np.floor((np.arange(count) + 0.5 - centres[0]) / spacing + 0.5 + 1e-9).astype(np.int64)
        shared = np.intersect1d(of_cells, of_blocks)

        def runs(groups: Indices) -> tuple[slice, Indices, Indices]:
            edges = np.searchsorted(groups, np.append(shared, shared[-1] + 1))
            return slice(edges[0], edges[-1]), edges[:-1] - edges[0], np.diff(edges)

        return cls(*runs(of_cells), *runs(of_blocks))


@dataclass(frozen=True, eq=False)
class AnchoredNoise:
    """Independent standard normals ξ on a mesh's cells, tied to normals G on blocks that depend on the map alone.

    Over each group of n cells and m blocks that cover the same ground, ξ ← ξ − mean(ξ) + ΣG / √(m n). That swaps one
    component of an orthonormal basis for another standard normal, so the noise stays exactly white; and a mesh with
    other padding or spacing, as another range brings, gets the same pattern down to the size of a block.
    """

    cells: tuple[int, int]
    blocks: tuple[int, int]
    rows: _Grouping
    columns: _Grouping

    @classmethod
    def over(cls, area: Area, x: Floats, y: Floats) -> Self:
        """For cells with these centres, as [row, column], which lie along the axes of the area's lattice."""
        sides = area.high - area.low
        # A power of two of the map's steps, like the spacing of a mesh without faults, so that the two nest.
        size = 2.0 ** math.ceil(math.log2(sides.max() / _MOST_BLOCKS))
        first = np.floor((area.low - _MARGIN * sides.max()) / size)
        across, up = (np.ceil((area.high + _MARGIN * sides.max()) / size) - first).astype(int).tolist()
        columns = area.lattice.to_index(x[0], y[0])[0] / size - first[0]
        rows = area.lattice.to_index(x[:, 0], y[:, 0])[1] / size - first[1]
        return cls((len(rows), len(columns)), (up, across), _Grouping.of(rows, up), _Grouping.of(columns, across))

    def draw(self, random: np.random.Generator) -> Floats:
        """One value for each cell, flat. It takes from `random` the same numbers for any mesh."""
        rows, columns = self.rows, self.columns
        anchors = random.standard_normal(self.blocks)[rows.blocks, columns.blocks]
        noise = random.spawn(1)[0].standard_normal(self.cells)
        tied, counts = noise[rows.cells, columns.cells], np.outer(rows.cell_counts, columns.cell_counts)
        wanted = _sums(anchors, rows.block_starts, columns.block_starts)
        wanted /= np.sqrt(counts * np.outer(rows.block_counts, columns.block_counts))
        shifts = wanted - _sums(tied, rows.cell_starts, columns.cell_starts) / counts
        tied += shifts.repeat(columns.cell_counts, axis=1).repeat(rows.cell_counts, axis=0)
        return noise.ravel()


def _sums(values: Floats, row_starts: Indices, column_starts: Indices) -> Floats:
    for axis, starts in enumerate((row_starts, column_starts)):
        values = np.add.reduceat(values, starts, axis) if len(starts) < values.shape[axis] else values
    return values
