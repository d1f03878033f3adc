"""The part of a cube between two horizons."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ..errors import DataError
from ..model import Cube, Floats, Singles, Survey
from .region import Tile


@dataclass(frozen=True, eq=False)
class Interval:
    """Time or depth at each bin, within the record. Both are NaN where a horizon is missing."""

    survey: Survey
    top: Floats
    base: Floats

    @classmethod
    def between(cls, survey: Survey, top: Floats | float, base: Floats | float) -> Self:
        """Where the base rises above the top, the interval has pinched out."""
        vertical = survey.vertical
        missing = np.where(survey.present & np.isfinite(top + base), 0.0, np.nan)
        upper, lower = (np.clip(level + missing, vertical.first, vertical.last) for level in (top, base))
        if not (lower > upper).any():
            raise DataError(
                "The interval is empty: its base is nowhere below its top within the cube. "
                "Check the order of the horizons, and their offsets."
            )
        return cls(survey, upper, np.maximum(upper, lower))

    def read(self, cube: Cube, tile: Tile) -> tuple[Singles, int]:
        """The tile's samples that the interval needs, and the number of the first of them."""
        vertical = self.survey.vertical
        ends = (np.stack([self.top[tile], self.base[tile]]) - vertical.first) / vertical.step
        ends = np.nan_to_num(ends, nan=float(np.nanmax(ends)) if np.isfinite(ends).any() else 0.0)
        first = max(min(int(ends.min()), vertical.count - 2), 0)
        return cube.values[*tile, first : min(int(ends.max()) + 2, vertical.count)], first

    def clipped(self, tile: Tile, positions: Floats) -> Floats:
        """The same times or depths on each trace of the tile, drawn in to the interval's ends."""
        return positions.clip(self.top[tile][..., None], self.base[tile][..., None])
