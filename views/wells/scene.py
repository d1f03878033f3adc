"""A well panel as plain data. Z is the panel's vertical coordinate, which increases downward."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...core.model import Floats
from ..colours import ColourScale


@dataclass(frozen=True, eq=False)
class Series:
    """Values in order down the well. Z may turn back where the well does."""

    z: Floats
    values: Floats

    def at(self, z: float) -> float:
        """The nearest value; missing above and below the series."""
        if not (len(self.z) and self.z.min() <= z <= self.z.max()):
            return np.nan
        return float(self.values[np.abs(self.z - z).argmin()])


@dataclass(frozen=True, eq=False)
class Track:
    """One quantity, from its scale's low end at the left to its high end at the right."""

    scale: ColourScale
    log: Series | None = None
    cube: Series | None = None
    margin: Floats | None = None
    """How far the truth may lie to either side of each of the cube's values."""
    is_seismic: bool = False


@dataclass(frozen=True)
class Pick:
    """A top, or the place where a horizon cuts the well."""

    name: str
    z: float
    colour: str
    is_horizon: bool = False

    @property
    def key(self) -> tuple[str, bool]:
        """What it has in common with the same pick in another well."""
        return self.name, self.is_horizon


@dataclass(frozen=True, eq=False)
class Column:
    """One well."""

    name: str
    depths: Series
    """Measured depth."""
    tracks: Sequence[Track] = ()
    picks: Sequence[Pick] = ()
    remark: str = ""
    distance: str = ""
    """From the well before it."""


@dataclass(frozen=True, eq=False)
class PanelScene:
    """Wells side by side on one vertical axis."""

    columns: Sequence[Column]
    vertical_label: str
    interval: tuple[float, float]
    """What to show at first."""
    cube_label: str = ""
    margin_label: str = ""
