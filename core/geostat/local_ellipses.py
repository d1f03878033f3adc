"""Anisotropy that turns from place to place."""

import threading
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array

from ..model import Floats, Indices
from ..progress import Progress
from .kernel_search import STRETCHES, KernelErrors, spread_sample
from .neighbours import Neighbourhood
from .observations import Observations

_MOST_FITTED = 2500
_MOST_IN_RADIUS = 200
_FEWEST_IN_RADIUS = 6
_BLENDED = 8
_FOLDS = 5
# Errors at neighbouring wells are far from independent: each counts as this much of an observation.
_WORTH = 0.2


@dataclass(frozen=True)
class Window:
    """The wells from which one local ellipse is found: the nearest `count`, or all within `radius`."""

    count: int = 40
    radius: float | None = None
    shrink: bool = True
    """Weigh all ellipses by their error, with a preference for the circle, instead of taking the best."""


@dataclass(frozen=True, eq=False)
class LocalEllipses:
    """Ellipses at wells, or at a sample of very many, interpolated between them as tensors."""

    wells: Observations
    window: Window
    anchors: Observations
    stretches: Floats
    _progress: Progress
    _left_out: dict[bytes, Floats] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @classmethod
    def fit(cls, wells: Observations, window: Window, progress: Progress) -> "LocalEllipses":
        anchors = wells.subset(spread_sample(len(wells), _MOST_FITTED))
        return cls(wells, window, anchors, _stretches_at(anchors, wells, window, progress), progress.silent())

    def at(self, x: Floats, y: Floats) -> Floats:
        """The stretch at each place."""
        near = self._neighbourhood.around(x, y)
        weights = near.shares / near.shares.sum(axis=1, keepdims=True)
        return np.asarray(np.einsum("pw,pws->ps", weights, self.stretches[near.wells]))

    def left_out(self, which: Indices) -> Floats:
        """The stretch at wells as found without them; with them it would be tuned to predict them."""
        with self._lock:
            if (key := which.tobytes()) not in self._left_out:
                self._left_out[key] = self._in_folds(which)
            return self._left_out[key]

    def _in_folds(self, which: Indices) -> Floats:
        folds = max(1, min(len(which), round(_FOLDS * len(which) / len(self.wells))))
        stretches = np.zeros((len(which), 2))
        for fold in range(folds):
            hidden = which[fold::folds]
            rest = self.wells.subset(np.setdiff1d(np.arange(len(self.wells)), hidden))
            if len(rest) > 1:
                without = LocalEllipses.fit(rest, self.window, self._progress)
                stretches[fold::folds] = without.at(self.wells.x[hidden], self.wells.y[hidden])
        return stretches

    @cached_property
    def _neighbourhood(self) -> Neighbourhood:
        return Neighbourhood(self.anchors, _BLENDED)


def _stretches_at(anchors: Observations, wells: Observations, window: Window, progress: Progress) -> Floats:
    wells = wells.without_drift()
    finder = Neighbourhood(wells, window.count if window.radius is None else _MOST_IN_RADIUS)
    near = finder.around(anchors.x, anchors.y)
    weights = near.shares
    if window.radius is not None:
        distances = np.linalg.norm(wells.places[near.wells] - anchors.places[:, None], axis=2)
        weights = (weights > 0) * ((distances <= window.radius) | (np.arange(weights.shape[1]) < _FEWEST_IN_RADIUS))
    tested, column = np.unique(near.wells, return_inverse=True)
    row = np.repeat(np.arange(len(anchors)), weights.shape[1])
    membership = csc_array((weights.ravel().astype(np.float64), (row, column.ravel())))
    totals = 0.0
    for start in range(0, len(tested), 1000):
        errors = KernelErrors(wells, tested[start : start + 1000]).on_grid(STRETCHES)
        totals = totals + membership[:, start : start + 1000] @ errors.reshape(len(errors), -1)
        progress.report(start / len(tested))
    least = np.reshape(totals, (len(anchors), len(STRETCHES), -1)).min(axis=2)
    return _weighed(np.log(least + 1e-12), weights.sum(axis=1), window.shrink)


def _weighed(log_errors: Floats, counts: Floats, shrink: bool) -> Floats:
    """The mean of the grid's ellipses, each weighted by its likelihood. Unshrunk, only those next to the best count."""
    scores = -0.5 * (_WORTH if shrink else 3.0) * counts[:, None] * (log_errors - log_errors[:, :1])
    if shrink:
        scores[:, 0] += 2.0
    weights = np.exp(scores - scores.max(axis=1, keepdims=True))
    return np.asarray(weights @ STRETCHES / weights.sum(axis=1, keepdims=True))
