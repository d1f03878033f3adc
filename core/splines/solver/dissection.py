"""Cholesky factors of a spline's matrix by nested dissection.

A band three coefficients wide parts a bicubic spline in two. Parting each half again and again leaves small dense
blocks, which BLAS factors many times as fast as a general sparse solver does.
"""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.linalg import lapack

from ...kernels import kernel
from ...model import Floats, Indices
from ...progress import Progress

# A cubic B-spline overlaps three neighbours on each side.
_SEPARATOR_WIDTH = 3
# Unknowns that are not parted further. A judgement that affects speed only.
_SMALLEST_PART = 130


@dataclass(frozen=True, eq=False)
class _Front:
    """Unknowns that are eliminated together, and the later ones that they touch."""

    own: slice
    border: Indices
    inverse_factor: Floats
    coupling: Floats
    parts: int

    def places(self, unknowns: Indices) -> Indices:
        return _places(self.own, self.border, unknowns)


class NestedDissection:
    """Solves a positive definite system whose unknowns touch only those within three rows and columns."""

    def __init__(self, matrix: sparse.csr_array, rows: Indices, columns: Indices, progress: Progress) -> None:
        groups: list[tuple[Indices, int]] = []
        _dissect(np.arange(len(rows)), np.stack([rows, columns]), groups)
        self._order = np.concatenate([group for group, _ in groups])
        ordered = matrix[self._order][:, self._order].tocsr()
        self._fronts: list[_Front] = []
        waiting: list[tuple[Indices, Floats]] = []
        start = 0
        for group, parts in groups:
            updates = [waiting.pop() for _ in range(parts)]
            front, update = _eliminate(ordered, slice(start, start + len(group)), updates)
            self._fronts.append(front)
            waiting.append((front.border, update))
            start += len(group)
            progress.report(start / len(rows))

    def solve(self, loads: Floats) -> Floats:
        """The solution for one right-hand side, or for one a column."""
        values = np.asarray(loads, np.float64)[self._order]
        for front in self._fronts:
            values[front.own] = front.inverse_factor @ values[front.own]
            values[front.border] -= front.coupling.T @ values[front.own]
        for front in reversed(self._fronts):
            values[front.own] = front.inverse_factor.T @ (values[front.own] - front.coupling @ values[front.border])
        solution = np.empty_like(values)
        solution[self._order] = values
        return solution

    def between(self, design: sparse.csr_array) -> Floats:
        """H A⁻¹ Hᵀ for a sparse H. A well takes part only in the fronts that enclose it."""
        loads = design.T.tocsr()[self._order]
        total = np.zeros((design.shape[0],) * 2)
        waiting: list[tuple[Indices, Indices, Floats]] = []
        for front in self._fronts:
            passed = [waiting.pop() for _ in range(front.parts)]
            rows, own_wells, weights = _entries(loads, front.own)
            wells = np.unique(np.concatenate([own_wells, *(wells for _, wells, _ in passed)]))
            size = len(front.inverse_factor)
            block = np.zeros((size + len(front.border), len(wells)))
            block[rows, np.searchsorted(wells, own_wells)] = weights
            for border, passed_wells, part in passed:
                _add_block(block, front.places(border), np.searchsorted(wells, passed_wells), part)
            reduced = front.inverse_factor @ block[:size]
            _add_block(total, wells, wells, reduced.T @ reduced)
            waiting.append((front.border, wells, block[size:] - front.coupling.T @ reduced))
        return total


def _dissect(unknowns: Indices, positions: Indices, groups: list[tuple[Indices, int]]) -> None:
    """List groups in the order of elimination, each with the number of parts that it joins."""
    low, high = positions[:, unknowns].min(axis=1), positions[:, unknowns].max(axis=1)
    axis = int(np.argmax(high - low))
    if len(unknowns) <= _SMALLEST_PART or high[axis] - low[axis] < 2 * _SEPARATOR_WIDTH:
        groups.append((unknowns, 0))
        return
    offset = positions[axis, unknowns] - (low[axis] + high[axis] - _SEPARATOR_WIDTH + 1) // 2
    _dissect(unknowns[offset < 0], positions, groups)
    _dissect(unknowns[offset >= _SEPARATOR_WIDTH], positions, groups)
    groups.append((unknowns[(offset >= 0) & (offset < _SEPARATOR_WIDTH)], 2))


def _eliminate(matrix: sparse.csr_array, own: slice, updates: list[tuple[Indices, Floats]]) -> tuple[_Front, Floats]:
    rows, columns, values = _entries(matrix, own)
    later = columns >= own.start
    touched = np.concatenate([columns, *(border for border, _ in updates)])
    border = np.unique(touched[touched >= own.stop])
    size = own.stop - own.start
    block = np.zeros((size + len(border),) * 2)
    block[rows[later], _places(own, border, columns[later])] = values[later]
    for unknowns, update in updates:
        places = _places(own, border, unknowns)
        _add_block(block, places, places, update)
    root, failed = lapack.dpotrf(block[:size, :size].T, lower=True)
    if failed:
        raise np.linalg.LinAlgError("the spline's matrix is not positive definite")
    inverse_factor = lapack.dtrtri(root, lower=True, overwrite_c=True)[0]
    coupling = inverse_factor @ block[:size, size:]
    return _Front(own, border, inverse_factor, coupling, len(updates)), block[size:, size:] - coupling.T @ coupling


def _entries(matrix: sparse.csr_array, rows: slice) -> tuple[Indices, Indices, Floats]:
    """Row, counted from the slice's first, column and value of what some rows hold."""
    starts = matrix.indptr[rows.start : rows.stop + 1]
    held = slice(starts[0], starts[-1])
    return (
        np.repeat(np.arange(len(starts) - 1), np.diff(starts)),
        matrix.indices[held].astype(np.int64),
        matrix.data[held],
    )


def _places(own: slice, border: Indices, unknowns: Indices) -> Indices:
    return np.where(unknowns < own.stop, unknowns, own.stop + np.searchsorted(border, unknowns)) - own.start


@kernel()
def _add_block(target: Floats, rows: Indices, columns: Indices, block: Floats) -> None:
    for row in range(len(rows)):
        line = target[rows[row]]
        for column in range(len(columns)):
            line[columns[column]] += block[row, column]
