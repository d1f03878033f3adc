"""Anisotropy that turns from place to place."""

import threading
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from scipy.sparse import csc_array

from ...model import Floats, Indices
from ...progress import Progress
from ..neighbours import Neighbourhood
from ..observations import Observations, subsample
from .kernel_search import ELLIPSE_GRID, KernelCrossValidation

# Wells that get an ellipse of their own. A judgement that bounds the time.
_MOST_FITTED = 2500
# A window given by its radius holds at most and at least so many wells. Judgements.
_MOST_IN_RADIUS, _FEWEST_IN_RADIUS = 200, 6
# The nearest ellipses that are averaged at a place. A judgement.
_BLENDED = 8
# Of the cross-validation; each fold fits every ellipse again. A judgement.
_FOLDS = 5
# Errors at neighbouring wells are correlated, so each counts as this much of an observation. A judgement.
_EFFECTIVE_SHARE = 0.2


@dataclass(frozen=True)
class LocalWindow:
    """The wells from which one local ellipse is found: the nearest `count`, or all within `radius`."""

    count: int = 40
    radius: float | None = None
    shrink: bool = True
    """Weigh all ellipses by their error, with a preference for the circle, instead of taking the best."""


@dataclass(frozen=True, eq=False)
class LocalEllipses:
    """Ellipses at wells, or at a sample of very many, interpolated between them as tensors."""

    wells: Observations
    window: LocalWindow
    anchors: Observations
    log_tensors: Floats
    _progress: Progress
    _cross_validated: dict[bytes, Floats] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    @classmethod
    def fit(cls, wells: Observations, window: LocalWindow, progress: Progress) -> "LocalEllipses":
        """By kernel cross-validation over the window round each well."""
        anchors = wells.subset(subsample(len(wells), _MOST_FITTED))
        return cls(wells, window, anchors, _log_tensors_at(anchors, wells, window, progress), progress.silent())

    def at(self, x: Floats, y: Floats) -> Floats:
        """The log tensor at each place: a tapered mean of the nearest ones."""
        near = self._neighbourhood.around(x, y)
        weights = near.tapers / near.tapers.sum(axis=1, keepdims=True)
        return np.asarray(np.einsum("pw,pws->ps", weights, self.log_tensors[near.wells]))

    def leave_one_out(self, which: Indices) -> Floats:
        """The log tensor at wells as found without them, in folds; with them it would be tuned to predict them."""
        with self._lock:
            if (key := which.tobytes()) not in self._cross_validated:
                self._cross_validated[key] = self._in_folds(which)
            return self._cross_validated[key]

    def _in_folds(self, which: Indices) -> Floats:
        folds = max(1, min(len(which), round(_FOLDS * len(which) / len(self.wells))))
        log_tensors = np.zeros((len(which), 2))
        for fold in range(folds):
            hidden = which[fold::folds]
            rest = self.wells.subset(np.setdiff1d(np.arange(len(self.wells)), hidden))
            if len(rest) > 1:
                without = LocalEllipses.fit(rest, self.window, self._progress)
                log_tensors[fold::folds] = without.at(self.wells.x[hidden], self.wells.y[hidden])
        return log_tensors

    @cached_property
    def _neighbourhood(self) -> Neighbourhood:
        return Neighbourhood(self.anchors, _BLENDED)


def _log_tensors_at(anchors: Observations, wells: Observations, window: LocalWindow, progress: Progress) -> Floats:
    wells = wells.without_drift()
    finder = Neighbourhood(wells, window.count if window.radius is None else _MOST_IN_RADIUS)
    near = finder.around(anchors.x, anchors.y)
    weights = near.tapers
    if window.radius is not None:
        distances = np.linalg.norm(wells.places[near.wells] - anchors.places[:, None], axis=2)
        weights = (weights > 0) * ((distances <= window.radius) | (np.arange(weights.shape[1]) < _FEWEST_IN_RADIUS))
    tested, column = np.unique(near.wells, return_inverse=True)
    row = np.repeat(np.arange(len(anchors)), weights.shape[1])
    membership = csc_array((weights.ravel().astype(np.float64), (row, column.ravel())))
    totals = 0.0
    for start in range(0, len(tested), 1000):
        errors = KernelCrossValidation(wells, tested[start : start + 1000]).on_grid(ELLIPSE_GRID)
        totals = totals + membership[:, start : start + 1000] @ errors.reshape(len(errors), -1)
        progress.report(start / len(tested))
    least = np.reshape(totals, (len(anchors), len(ELLIPSE_GRID), -1)).min(axis=2)
    return _posterior_mean(np.log(least + 1e-12), weights.sum(axis=1), window.shrink)


def _posterior_mean(log_errors: Floats, counts: Floats, shrink: bool) -> Floats:
    """The mean of the grid's ellipses, each weighted by its likelihood. Unshrunk, only those next to the best count."""
    scores = -0.5 * (_EFFECTIVE_SHARE if shrink else 3.0) * counts[:, None] * (log_errors - log_errors[:, :1])
    if shrink:
        scores[:, 0] += 2.0
    weights = np.exp(scores - scores.max(axis=1, keepdims=True))
    return np.asarray(weights @ ELLIPSE_GRID / weights.sum(axis=1, keepdims=True))
