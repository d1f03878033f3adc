"""What every gridding method offers, so that validation, masks and bounds are written once."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Protocol

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations
from ...messages import Message
from ...model import Ellipse, Floats, Indices, Lattice
from ...progress import Progress


class Fitted(Protocol):
    """A surface through some wells."""

    def predict(self, x: Floats, y: Floats) -> Floats:
        """Finite values at world coordinates, given as flat arrays. Several threads may call it at once."""

    def leave_one_out(self, which: Indices) -> Floats:
        """The value at each of these wells as predicted without it."""


class Gridder(Protocol):
    """A method with its settings."""

    @property
    def title(self) -> Message:
        """The method's name, for the screen."""

    def fit(self, wells: Observations, progress: Progress) -> Fitted:
        """Choose what the settings leave open, and do the work that all places share."""


@dataclass(frozen=True)
class GridderContext:
    """What is known before a gridder from outside this package is set up."""

    lattice: Lattice
    ellipse: Ellipse
    """The one to follow: a circle when anisotropy is not wanted or not found."""
    covariance: Covariance
    """The likeliest model with that ellipse."""


MakeGridder = Callable[[GridderContext], Gridder]
