"""Slices along a horizon at neighbouring offsets, read together so that stepping through them is quick."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...core.model import Cube, Floats, Singles
from ...core.progress import Progress
from ...core.seismic.slices import slice_along, values_at

# Judgements that bound what is kept: offsets read together, and float32 cells (32 MB).
_MOST_OFFSETS = 24
_MOST_CELLS = 2**23


class Slab:
    """Gives what `slice_along` gives. It keeps the samples near the last offset, flattened on the horizon."""

    def __init__(self, cube: Cube, levels: Floats) -> None:
        vertical = cube.survey.vertical
        self._cube, self._levels = cube, levels
        self._position = (levels - vertical.first) / vertical.step
        self._upper = np.floor(np.nan_to_num(self._position)).astype(np.int64)
        self._depth = min(_MOST_OFFSETS, _MOST_CELLS // levels.size)
        self._kept: tuple[int, Singles] | None = None

    def at(self, offset: float, progress: Progress) -> Floats:
        """The slice at this offset below the horizon."""
        vertical = self._cube.survey.vertical
        steps = round(offset / vertical.step)
        if self._depth < 4 or abs(offset / vertical.step - steps) > 1e-6:
            return slice_along(self._cube, self._levels + offset, progress)
        first = steps - steps % self._depth
        if self._kept is None or self._kept[0] != first:
            self._kept = first, self._read(first, progress)
        pairs, position = self._kept[1][..., steps - first : steps - first + 2], self._position + steps
        values = values_at(pairs, (self._position - self._upper)[..., None], nearest=bool(self._cube.categories))
        return np.where((position > -1e-4) & (position < vertical.count - 1 + 1e-4), values[..., 0], np.nan).astype(
            float
        )

    def _read(self, first: int, progress: Progress) -> Singles:
        """One sample more than there are offsets, from `first` samples below the horizon."""
        count, length = self._cube.survey.vertical.count, self._depth + 1
        samples = np.full((*self._upper.shape, length), np.nan, np.float32)
        for tile in self._cube.survey.tiles():
            progress.check()
            starts = self._upper[tile] + first
            rows, columns = np.nonzero(np.isfinite(self._position[tile]) & (starts > -length) & (starts < count))
            if len(rows):
                starts = starts[rows, columns]
                top, end = int(starts.min()), int(starts.max()) + length
                block = self._cube.values[*tile, max(top, 0) : min(end, count)]
                if top < 0 or end > count:
                    block = np.pad(block, [(0, 0), (0, 0), (max(-top, 0), max(end - count, 0))], constant_values=np.nan)
                samples[tile][rows, columns] = sliding_window_view(block, length, axis=2)[rows, columns, starts - top]
        return samples
