"""Interval velocities from the wells' time–depth curves, which turn a thickness in time into metres."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ..errors import DataError
from ..model import METRES_PER, Floats, Well
from ..seismic.horizons import fill_gaps
from ..seismic.intervals import Interval
from ..seismic.region import Tile
from .paths import md_at_tvdss
from .positions import PlacedWell, place_wells

# Velocity is followed down the interval in this many layers of equal time. A judgement.
_VELOCITY_LAYERS = 12


@dataclass(frozen=True, eq=False)
class Velocities:
    """Metres of rock in one unit of the cube's vertical axis, known at some places."""

    x: Floats
    y: Floats
    metres: Floats
    """By place, and by layer of the interval."""

    @classmethod
    def constant(cls, metres: float) -> Self:
        """The same everywhere."""
        return cls(np.zeros(1), np.zeros(1), np.array([[metres]]))

    @classmethod
    def over(cls, interval: Interval, wells: Sequence[Well], velocity: float | None = None) -> Self:
        """From the wells' accepted ties or checkshots, unless the cube is in depth or a velocity in m/s is given."""
        vertical = interval.survey.vertical
        if vertical.domain == "depth":
            return cls.constant(METRES_PER[vertical.unit])
        if velocity is not None:
            return cls.constant(velocity / 2000)
        filled = replace(interval, top=fill_gaps(interval.top), base=fill_gaps(interval.base))
        measured = [_at_well(well, filled) for well in place_wells(require_timed(wells), vertical)]
        return cls(*(np.array(column) for column in zip(*measured, strict=True)))

    @property
    def usual(self) -> float:
        """In m/s, for a cube in time."""
        return 2000 * float(self.metres.mean())

    def thicknesses(self, interval: Interval, tile: Tile, edges: Floats) -> Floats:
        """The metres between each pair of `edges` down each trace; places count by inverse squared distance."""
        survey, top, base = interval.survey, interval.top[tile][..., None], interval.base[tile][..., None]
        weights = 1 / ((survey.x[tile][..., None] - self.x) ** 2 + (survey.y[tile][..., None] - self.y) ** 2 + 1e-6)
        by_layer = weights @ self.metres / weights.sum(axis=-1, keepdims=True)
        share = ((edges[..., 1:] + edges[..., :-1]) / 2 - top) / (base - top).clip(1e-9)
        layer = (np.nan_to_num(share) * by_layer.shape[-1]).astype(np.int64).clip(0, by_layer.shape[-1] - 1)
        return np.diff(edges) * np.take_along_axis(by_layer, layer, -1)


def require_timed(wells: Sequence[Well]) -> list[Well]:
    """The wells that give a velocity."""
    timed = [
        well
        for well in wells
        if well.is_located
        and ((well.tie and well.tie.domain == "time") or (well.checkshots and len(well.checkshots.depth)))
    ]
    if not timed:
        raise DataError(
            "The cube is in time, and none of the chosen wells has checkshots to turn time into metres. "
            "Tick a well that has them, or give a velocity under More settings."
        )
    return timed


def _at_well(well: PlacedWell, interval: Interval) -> tuple[float, float, Floats]:
    """Where the well meets the interval, and the metres to a millisecond in each layer there."""
    survey, path = interval.survey, well.well.path
    x, y = path.x[-1], path.y[-1]
    for _ in range(3):
        bins = survey.nearest_bin(x, y)[:2]
        top, base = interval.top[bins], max(interval.base[bins], interval.top[bins] + survey.vertical.step)
        depth = well.tvdss_of((top + base) / 2)
        x, y, _ = path.at(md_at_tvdss(path, depth).clip(path.md[0], path.md[-1]))
    times = np.linspace(top, base, _VELOCITY_LAYERS + 1)
    return float(x), float(y), np.diff(well.tvdss_of(times)) / np.diff(times)
