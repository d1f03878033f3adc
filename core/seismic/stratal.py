"""Surfaces of equal relative geologic time, from a cube of levels that rise down each trace."""

import numpy as np

from ..model import Cube, Floats, Singles, VerticalAxis
from ..progress import Progress


def position_of_level(traces: Singles, vertical: VerticalAxis, level: float) -> Floats:
    """The time or depth at which each trace, along the last axis, has this level; NaN where it never does."""
    return vertical.first + vertical.step * _sample_of(traces, level)


class StratalSurfaces:
    """The first surface reads the whole cube. Later ones read only the samples of each tile that can hold them."""

    def __init__(self, levels: Cube) -> None:
        self._cube = levels
        self._ranges: dict[int, tuple[Singles, Singles]] = {}
        """By tile: the least and the greatest level at each sample."""

    def at(self, level: float, progress: Progress) -> Floats:
        """The level's time or depth at each bin."""
        survey = self._cube.survey
        samples = np.full(survey.x.shape, np.nan)
        for number, tile in enumerate(survey.tiles()):
            progress.check()
            if number not in self._ranges:
                block = self._cube.values[*tile, :]
                self._ranges[number] = np.fmin.reduce(block, axis=(0, 1)), np.fmax.reduce(block, axis=(0, 1))
            least, greatest = self._ranges[number]
            first, end = max(int((greatest < level).sum()) - 1, 0), len(least) - int((least > level).sum()) + 1
            samples[tile] = first + _sample_of(self._cube.values[*tile, first : min(end, len(least))], level)
        return survey.vertical.first + survey.vertical.step * samples


def _sample_of(traces: Singles, level: float) -> Floats:
    last = traces.shape[-1] - 1
    upper = ((traces <= level).sum(axis=-1, keepdims=True) - 1).clip(0, max(last - 1, 0))
    above, below = (np.take_along_axis(traces, each, -1).astype(float) for each in (upper, (upper + 1).clip(0, last)))
    share = (level - above) / np.where(below > above, below - above, np.nan)
    return np.where((share >= 0) & (share <= 1), upper + share, np.nan)[..., 0]
