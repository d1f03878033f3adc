"""What every gridding method offers, so that validation, masks and bounds are written once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

import numpy as np

from ..messages import Message
from ..model import Ellipse, Floats, Indices, Lattice
from ..progress import Progress
from .covariance import Covariance
from .observations import Observations


class Fitted(Protocol):
    """A surface through some wells."""

    def predict(self, x: Floats, y: Floats) -> Floats:
        """Finite values at world coordinates, given as flat arrays. Several threads may call it at once."""

    def left_out(self, which: Indices) -> Floats:
        """The value at each of these wells as predicted without it."""


class Gridder(Protocol):
    """A method with its settings."""

    @property
    def title(self) -> Message: ...

    def fit(self, wells: Observations, progress: Progress) -> Fitted: ...


@dataclass(frozen=True)
class Findings:
    """What is known before a gridder from outside this package is set up."""

    lattice: Lattice
    ellipse: Ellipse
    """The one to follow: a circle when anisotropy is not wanted or not found."""
    covariance: Covariance
    """The likeliest model with that ellipse."""


MakeGridder = Callable[[Findings], Gridder]


def left_out_in_folds(
    gridder: Gridder, wells: Observations, which: Indices, progress: Progress, folds: int = 10
) -> Floats:
    """`Fitted.left_out` for a method that has no shortcut: fit again without each share of the wells in turn."""
    predicted = np.empty(len(which))
    fold_of = np.random.default_rng(0).permutation(len(which)) % folds
    for fold in np.unique(fold_of):
        progress.check()
        hidden = which[fold_of == fold]
        rest = wells.subset(np.setdiff1d(np.arange(len(wells)), hidden))
        if len(rest) == 1:
            predicted[fold_of == fold] = rest.values[0]
        else:
            predicted[fold_of == fold] = gridder.fit(rest, Progress()).predict(wells.x[hidden], wells.y[hidden])
    return predicted
