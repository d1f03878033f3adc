"""A well's time–depth curve, and a user's changes to it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from ...errors import DataError
from ...model import Floats

VELOCITY_BOUND = 0.15
"""The largest share by which a tie usually changes a sonic's interval velocity. A judgement."""


@dataclass(frozen=True)
class Edits:
    """The user's own evidence, in the seismic's vertical unit."""

    shift: float = 0.0
    """Moves the whole well down. Pins hold in spite of it."""
    pins: Sequence[tuple[float, float]] = ()
    """Measured depths, and the positions at which they must lie."""


@dataclass(frozen=True, eq=False)
class TimeDepth:
    """Position on the seismic's vertical axis against measured depth, with its standard error."""

    md: Floats
    position: Floats
    error: Floats

    def at(self, md: ArrayLike) -> Floats:
        return np.interp(np.asarray(md, float), self.md, self.position)

    def edited(self, edits: Edits) -> Self:
        """Shifted, then stretched evenly between the pins, and carried along with the outermost ones."""
        if not edits.pins:
            return replace(self, position=self.position + edits.shift)
        pinned, wanted = np.array(sorted(dict(edits.pins).items()), float).T
        md = np.union1d(self.md, pinned)
        position = self.at(md)
        if (crossed := np.flatnonzero(np.diff(wanted) * np.diff(self.at(pinned)) <= 0)).size:
            raise DataError(
                "The pins at {upper:.1f} and {lower:.1f} m cross: time must grow with depth. Move or remove one.",
                upper=pinned[crossed[0]],
                lower=pinned[crossed[0] + 1],
            )
        travel = np.r_[0.0, np.cumsum(np.abs(np.diff(position)))]
        moved = np.interp(travel, np.interp(pinned, md, travel), wanted - self.at(pinned))
        return type(self)(md, position + moved, np.interp(md, self.md, self.error))
