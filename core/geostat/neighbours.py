"""The moving neighbourhood of a place.

Wells are tapered off at its edge and behind the end of a fault, so a map has no seams but the faults.
"""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..model import Ellipse, Flags, Floats, Indices, Lattice
from .ellipses import to_circle
from .observations import Observations, subsample

# The share of the neighbourhood's radius at which the taper begins. A judgement.
_TAPER_FROM = 0.6
# Behind faults, the search widens to this many times the wells wanted; then any one in sight will do. A judgement.
_USUAL_SEARCH = 8
# A place that sees none of this many nearest wells is cut off. A judgement.
_WIDEST_SEARCH = 2048
# Pairs of a place and a well that are held at once. A judgement that bounds memory.
_MOST_PAIRS = 500_000
# A sample of nodes large enough to give the share that faults hide to about one percent.
_NODES_CHECKED_FOR_FAULTS = 4000


@dataclass(frozen=True, eq=False)
class Neighbours:
    """For each place, a row of wells with the taper, from 0 to 1, by which each one's usual weight is multiplied."""

    wells: Indices
    tapers: Floats
    cut_off: Flags
    """Faults hide every well from this place, so they were ignored."""


class Neighbourhood:
    """Finds the `count` nearest wells under an ellipse, among those that faults do not hide."""

    def __init__(self, wells: Observations, count: int, ellipse: Ellipse | None = None) -> None:
        self._wells, self._count = wells, min(count, len(wells))
        if ellipse is None or ellipse.ratio == 1:
            self._to_circle, self._tree = np.eye(2), wells.tree
        else:
            self._to_circle = to_circle(ellipse)
            self._tree = KDTree(wells.places @ self._to_circle, balanced_tree=False)

    def of_wells(self, which: Indices) -> Neighbours:
        """The neighbours of wells, each without itself."""
        return self._find(self._wells.x[which], self._wells.y[which], which)

    def around(self, x: Floats, y: Floats) -> Neighbours:
        """The neighbours of places in world coordinates."""
        return self._find(x, y, np.full(len(x), -1))

    def _find(self, x: Floats, y: Floats, own: Indices) -> Neighbours:
        count, faulted = self._count, self._wells.faults is not None
        wells, tapers = np.zeros((len(x), count), np.int64), np.zeros((len(x), count))
        pending, asked = np.arange(len(x)), (count + 1 + bool((own >= 0).any())) * (2 if faulted else 1)
        while len(pending):
            unsettled = []
            for rows in np.array_split(pending, 1 + len(pending) * asked // _MOST_PAIRS):
                wells[rows], tapers[rows], settled = self._nearest(x[rows], y[rows], own[rows], asked, faulted)
                if asked >= _USUAL_SEARCH * count:
                    settled |= tapers[rows].any(axis=1) | (asked >= _WIDEST_SEARCH)
                unsettled.append(rows[~settled])
            pending, asked = np.concatenate(unsettled), 4 * asked
        cut_off = np.asarray(~tapers.any(axis=1))
        if cut_off.any():
            wells[cut_off], tapers[cut_off], _ = self._nearest(x[cut_off], y[cut_off], own[cut_off], count + 2, False)
        return Neighbours(wells, tapers, cut_off)

    def _nearest(self, x: Floats, y: Floats, own: Indices, asked: int, faulted: bool) -> tuple[Indices, Floats, Flags]:
        is_all = asked >= len(self._wells)
        ranks = range(1, min(asked, len(self._wells)) + 1)
        distances, wells = self._tree.query(self._wells.local(x, y) @ self._to_circle, ranks)
        searched = np.full(len(x), np.inf) if is_all else distances[:, -1]
        visibility = self._visibility(x, y, wells) if faulted else np.ones(wells.shape)
        if faulted or (own >= 0).any():
            visibility[wells == own[:, None]] = 0.0
            distances = np.divide(distances, visibility, out=np.full(wells.shape, np.inf), where=visibility > 0)
            order = np.argsort(distances, axis=1, kind="stable")[:, : self._count + 1]
            distances, wells, visibility = (np.take_along_axis(a, order, 1) for a in (distances, wells, visibility))
        edge = distances[:, self._count] if distances.shape[1] > self._count else np.full(len(x), np.inf)
        # The margin keeps a share for wells that all lie exactly on the edge.
        radius = np.minimum(edge, searched)[:, None] * (1 + 1e-6)
        outward = np.minimum(distances[:, : self._count], 1e200) / radius
        tapers = visibility[:, : self._count] * _biweight((outward - _TAPER_FROM) / (1 - _TAPER_FROM))
        return wells[:, : self._count], tapers, edge <= searched

    def _visibility(self, x: Floats, y: Floats, wells: Indices) -> Floats:
        assert self._wells.faults is not None
        detours = self._wells.faults.detours(x[:, None], y[:, None], self._wells.x[wells], self._wells.y[wells])
        return _biweight(np.sqrt(detours / (self._wells.spacing * max(self._wells.scale))))


def _biweight(part: Floats) -> Floats:
    """Tukey's biweight (1 − u²)²: from 1 at or below zero to 0 at or above one, with no kink."""
    part = part.clip(0, 1)
    return (1 - part * part) ** 2


def hidden_share(wells: Observations, lattice: Lattice, nodes: Indices) -> float:
    """The share of these flat nodes from which faults hide every well."""
    row, column = np.divmod(nodes[subsample(len(nodes), _NODES_CHECKED_FOR_FAULTS)], lattice.columns)
    return float(Neighbourhood(wells, 1).around(*lattice.to_world(column, row)).cut_off.mean())
