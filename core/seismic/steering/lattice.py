"""One pass over the cube, which keeps only what steering needs: traces at a lattice's nodes, and dips between them."""

import math
from dataclasses import dataclass
from itertools import pairwise, product
from typing import Self

import numpy as np
from scipy.ndimage import maximum_filter1d

from ...model import TILE, Floats, Indices, Singles
from ...progress import Progress
from ...workers import Workers
from ..levelled import LevelledSeismic
from ..levels import LEVELS_PER_SAMPLE
from .dips import levelled_pair, plane_wave_dips
from .kernels import follow_dips

# The least step between nodes in bins, and the most nodes: on a line, and in a cube. Judgements, which bound the time
# and the memory whatever the survey's size.
_ON_LINE, _IN_CUBE = (2, 512), (4, 4096)
# Traces are thinned to no fewer points a period than this. A judgement.
_POINTS_PER_PERIOD = 7
# The coherence that noise alone often reaches in the dips' window. A judgement.
_COHERENCE_OF_NOISE = 0.4
# A gap that is less coherent than the best among so many round it may be a fault, and counts for less. A judgement.
_BREAK_TRACES = 11


@dataclass(frozen=True, eq=False)
class SeismicLattice:
    """The seismic on proportional levels, at every `stride`-th of them: a point."""

    nodes: tuple[Indices, Indices]
    step: int
    """The most bins from one node to the next."""
    stride: int
    period: float
    """In points."""
    traces: Singles
    """By node and point, with their gain levelled."""
    falls: tuple[Singles, Singles]
    """For each axis, by first node and point: how many points a reflector falls on the way to the next node."""
    weights: tuple[Singles, Singles]
    """How far each fall is trusted, from 0 to 1."""

    @classmethod
    def read(cls, levelled: LevelledSeismic, workers: Workers, progress: Progress) -> Self:
        """Follow the dips along the lattice's lines, a tile at a time."""
        survey = levelled.cube.survey
        least, most = _ON_LINE if survey.is_line else _IN_CUBE
        step = max(least, math.ceil((survey.present.size / most) ** (1 if survey.is_line else 0.5)))
        rows, columns = (
            np.rint(np.linspace(0, size - 1, math.ceil((size - 1) / step) + 1)).astype(np.int64)
            for size in survey.shape[:2]
        )
        stride = max(int(levelled.period * LEVELS_PER_SAMPLE / _POINTS_PER_PERIOD), 1)
        stride = min(stride, max(levelled.layering.count // 4, 1))
        shape = len(rows), len(columns), len(range(0, levelled.layering.count, stride))
        falls, weights = (
            (np.zeros((shape[0] - 1, *shape[1:]), np.float32), np.zeros((shape[0], shape[1] - 1, shape[2]), np.float32))
            for _ in range(2)
        )
        period = levelled.period * LEVELS_PER_SAMPLE / stride
        lattice = cls((rows, columns), step, stride, period, np.zeros(shape, np.float32), falls, weights)
        side = max((TILE**2 if survey.is_line else 2 * TILE) // step, 1)
        blocks = list(product(*(range(0, max(count - 1, 1), side) for count in shape[:2])))
        pieces = [(slice(row, row + side + 1), slice(column, column + side + 1)) for row, column in blocks]
        for piece, found in zip(pieces, workers.map(lattice._measured, levelled, pieces, progress), strict=True):
            for axis, (traces, fall, weight) in found.items():
                lattice.traces[piece] = traces
                links = tuple(
                    slice(side.start, side.start + size) for side, size in zip(piece, fall.shape, strict=False)
                )
                falls[axis][links], weights[axis][links] = fall, weight
        return lattice

    def _measured(self, levelled: LevelledSeismic, piece: tuple[slice, slice]) -> dict[int, list[Singles]]:
        """For each axis that has links in a block of nodes: the nodes' traces, the falls and their weights."""
        nodes, found = [each[side] for each, side in zip(self.nodes, piece, strict=True)], {}
        for axis in (0, 1):
            along, lines = nodes[axis], nodes[1 - axis]
            if len(along) < 2:
                continue
            indices = np.broadcast_arrays(np.arange(along[0], along[-1] + 1), lines[:, None])
            bins = np.ravel_multi_index(indices[:: -1 if axis else 1], levelled.cube.survey.present.shape).ravel()
            real, imaginary = (
                (levelled.layering.flatten(levelled.indices(bins), part) * levelled.recorded(bins))[:, :: self.stride]
                for part in levelled_pair(levelled.read(bins), levelled.period)
            )
            analytic = (real + 1j * imaginary).reshape(*indices[0].shape, -1)
            dips = plane_wave_dips(analytic, self.period)
            precisions = trust(dips.coherence, _COHERENCE_OF_NOISE)
            precisions *= (precisions / (maximum_filter1d(precisions, _BREAK_TRACES, axis=1) + 1e-6)) ** 2
            falls, weights = np.zeros((2, len(along) - 1, len(lines), real.shape[1]), np.float32)
            for link, (start, stop) in enumerate(pairwise(along - along[0])):
                gaps = (each[:, start:stop].copy() for each in (dips.dip, precisions))
                follow_dips(*gaps, falls[link], weights[link])
            traces = analytic.real[:, along - along[0]].swapaxes(0, 1)
            found[axis] = [each.swapaxes(0, axis) for each in (traces, falls, weights)]
        return found


def trust(coherence: Floats | Singles, of_noise: float) -> Singles:
    """A weight from 0 to 1. A phase's precision goes as c² / (1 − c²): here less noise's own, and kept finite."""
    excess = (coherence.clip(0) ** 2 - of_noise**2).clip(0) / (1 - of_noise**2)
    return np.asarray(excess / (1 + 4 * (1 - excess)), np.float32)
