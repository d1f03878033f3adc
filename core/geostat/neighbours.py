"""Which wells a place takes after.

Wells fade out at the edge of a neighbourhood and behind the end of a fault, so a map has no seams but the faults.
"""

from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ..model import Ellipse, Flags, Floats, Indices
from .ellipses import to_circle
from .observations import Observations

_FADE_FROM = 0.6
_USUAL_SEARCH = 8
_WIDEST_SEARCH = 2048
_MOST_PAIRS = 500_000


@dataclass(frozen=True, eq=False)
class Neighbours:
    """For each place, a row of wells with the share, from 0 to 1, that each keeps of its usual weight."""

    wells: Indices
    shares: Floats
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
        return self._find(x, y, np.full(len(x), -1))

    def _find(self, x: Floats, y: Floats, own: Indices) -> Neighbours:
        count, faulted = self._count, self._wells.faults is not None
        wells, shares = np.zeros((len(x), count), np.int64), np.zeros((len(x), count))
        pending, asked = np.arange(len(x)), (count + 1 + bool((own >= 0).any())) * (2 if faulted else 1)
        while len(pending):
            unsettled = []
            for rows in np.array_split(pending, 1 + len(pending) * asked // _MOST_PAIRS):
                wells[rows], shares[rows], settled = self._nearest(x[rows], y[rows], own[rows], asked, faulted)
                if asked >= _USUAL_SEARCH * count:
                    settled |= shares[rows].any(axis=1) | (asked >= _WIDEST_SEARCH)
                unsettled.append(rows[~settled])
            pending, asked = np.concatenate(unsettled), 4 * asked
        cut_off = np.asarray(~shares.any(axis=1))
        if cut_off.any():
            wells[cut_off], shares[cut_off], _ = self._nearest(x[cut_off], y[cut_off], own[cut_off], count + 2, False)
        return Neighbours(wells, shares, cut_off)

    def _nearest(self, x: Floats, y: Floats, own: Indices, asked: int, faulted: bool) -> tuple[Indices, Floats, Flags]:
        everyone = asked >= len(self._wells)
        ranks = range(1, min(asked, len(self._wells)) + 1)
        distances, wells = self._tree.query(self._wells.local(x, y) @ self._to_circle, ranks)
        searched = np.full(len(x), np.inf) if everyone else distances[:, -1]
        clearness = self._clearness(x, y, wells) if faulted else np.ones(wells.shape)
        if faulted or (own >= 0).any():
            clearness[wells == own[:, None]] = 0.0
            distances = np.divide(distances, clearness, out=np.full(wells.shape, np.inf), where=clearness > 0)
            order = np.argsort(distances, axis=1, kind="stable")[:, : self._count + 1]
            distances, wells, clearness = (np.take_along_axis(a, order, 1) for a in (distances, wells, clearness))
        edge = distances[:, self._count] if distances.shape[1] > self._count else np.full(len(x), np.inf)
        # The margin keeps a share for wells that all lie exactly on the edge.
        reach = np.minimum(edge, searched)[:, None] * (1 + 1e-6)
        outward = np.minimum(distances[:, : self._count], 1e200) / reach
        shares = clearness[:, : self._count] * _fade((outward - _FADE_FROM) / (1 - _FADE_FROM))
        return wells[:, : self._count], shares, edge <= searched

    def _clearness(self, x: Floats, y: Floats, wells: Indices) -> Floats:
        assert self._wells.faults is not None
        detours = self._wells.faults.detours(x[:, None], y[:, None], self._wells.x[wells], self._wells.y[wells])
        return _fade(np.sqrt(detours / (self._wells.spacing * max(self._wells.scale))))


def _fade(part: Floats) -> Floats:
    """From 1 at or below zero to 0 at or above one, with no kink."""
    part = part.clip(0, 1)
    return (1 - part * part) ** 2
