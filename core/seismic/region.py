"""The part of a survey that is built: all of it, or what lies within line ranges, a polygon and two horizons."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ..errors import DataError
from ..model import Flags, Floats, Indices, Singles, Survey

Tile = tuple[slice, slice]
LineRange = tuple[int, int] | None


@dataclass(frozen=True, eq=False)
class Cells:
    """Some traces, each from one sample down to another. Bins are flat indices into a map of the seismic's survey."""

    bins: Indices
    firsts: Indices
    stops: Indices


@dataclass(frozen=True, eq=False)
class Region:
    """The cells of a survey that are built. Maps are on the seismic's survey."""

    survey: Survey
    """That of the result: the smallest box round the region."""
    corner: tuple[int, int, int]
    """Where that box begins in the seismic."""
    inside: Flags
    firsts: Indices
    stops: Indices

    @classmethod
    def of(
        cls,
        whole: Survey,
        inlines: LineRange = None,
        crosslines: LineRange = None,
        area: Flags | None = None,
        interval: tuple[Floats, Floats] | None = None,
    ) -> Self:
        """What lies within all the limits given. Lines are by number, and `interval` is a top and a base."""
        vertical, shape = whole.vertical, whole.present.shape
        firsts, stops = np.broadcast_to(0, shape), np.broadcast_to(vertical.count, shape)
        if inlines is None and crosslines is None and area is None and interval is None:
            return cls(whole, (0, 0, 0), whole.present, firsts, stops)
        inside = whole.present & np.outer(_among(whole.inlines, inlines), _among(whole.crosslines, crosslines))
        inside = inside if area is None else inside & area
        if not inside.any():
            raise DataError(
                "No trace lies within the chosen lines and polygon. The survey has inlines {first_inline} to "
                "{last_inline} and crosslines {first_crossline} to {last_crossline}.",
                first_inline=whole.inlines.min(),
                last_inline=whole.inlines.max(),
                first_crossline=whole.crosslines.min(),
                last_crossline=whole.crosslines.max(),
            )
        if interval is not None:
            # One sample beyond each horizon, so that the result can be sliced along it.
            top, base = ((end - vertical.first) / vertical.step for end in interval)
            firsts = np.floor(top).clip(0, vertical.count).astype(np.int64)
            stops = np.where(base >= top, np.ceil(base) + 1, 0).clip(firsts, vertical.count).astype(np.int64)
        filled = inside & (stops > firsts)
        if not filled.any():
            raise DataError(
                "The interval is empty: its base is nowhere below its top. Check the order of the horizons."
            )
        rows, columns = (
            slice(int(used[0]), int(used[-1]) + 1) for used in map(np.flatnonzero, (inside.any(1), inside.any(0)))
        )
        first, stop = int(firsts[filled].min()), int(stops[filled].max())
        axis = replace(vertical, first=vertical.first + first * vertical.step, count=stop - first)
        x, y, present = whole.x[rows, columns], whole.y[rows, columns], whole.present[rows, columns]
        box = Survey(whole.inlines[rows], whole.crosslines[columns], x, y, present, axis)
        return cls(box, (rows.start, columns.start, first), filled, firsts, stops)

    def cells(self, bins: Indices) -> Cells:
        """The region's stretch of each of these traces."""
        return Cells(bins, self.firsts.flat[bins], self.stops.flat[bins])

    def cells_of(self, tile: Tile) -> Cells:
        """Those in a tile of the result."""
        inline, crossline = np.nonzero(self._inside(tile))
        inline, crossline = inline + tile[0].start + self.corner[0], crossline + tile[1].start + self.corner[1]
        return self.cells(inline * self.inside.shape[1] + crossline)

    def as_block(self, tile: Tile, values: Singles | None) -> Singles:
        """A tile of the result, from the whole traces of its cells."""
        inside, samples = self._inside(tile), slice(self.corner[2], self.corner[2] + self.survey.vertical.count)
        if values is not None and inside.all():
            return values[:, samples].reshape(*inside.shape, -1)
        block = np.full((*inside.shape, self.survey.vertical.count), np.nan, np.float32)
        if values is not None:
            block[inside] = values[:, samples]
        return block

    def _inside(self, tile: Tile) -> Flags:
        rows, columns = (
            slice(side.start + start, side.stop + start) for side, start in zip(tile, self.corner, strict=False)
        )
        return self.inside[rows, columns]


def _among(numbers: Indices, wanted: LineRange) -> Flags:
    return np.ones(len(numbers), bool) if wanted is None else (numbers >= min(wanted)) & (numbers <= max(wanted))
