"""A horizon tracked from seeds, by matching the waveform from trace to trace."""

from dataclasses import dataclass
from typing import Any, Literal, Self

import numpy as np
from scipy.ndimage import gaussian_filter, median_filter

from ...model import Cube, Floats, Indices
from ...progress import Progress
from ...workers import Workers
from ..levelled import LevelledSeismic, bins_of
from ..levels import Layering
from ..slices import values_at
from .build import follow_reflectors
from .dips import levelled_pair
from .growing import Growth, grow
from .pinning import Picks

Followed = Literal["event", "above", "below"]

# In periods above and below the pick: the window that is matched. Judgements, as are all the constants here.
_WINDOWS: dict[Followed, tuple[float, float]] = {"event": (1.25, 1.25), "above": (3.5, 0.0), "below": (0.0, 3.5)}
# In periods: how far from the guide the seismic is kept, the largest throw, and a step that is no fault.
_SLAB, _REACH, _SMOOTH_STEP = 9.0, 2.0, 0.3
# As in `Growth`. An event changes along its way, but keeps near the guide. The beds beside it are followed
# because they do not change, where the guide may have gone off along others.
_JUMP_COST = 0.3
_RENEWAL_AND_RECALL = {"event": (0.1, 0.9), "above": (0.04, 0.0), "below": (0.04, 0.0)}
# The Gaussian width in bins over which traces are averaged along the guide: in a cube, and on a line.
_AVERAGING = (1.0, 2.5)
# Traces are thinned to no fewer points a period than this.
_POINTS_PER_PERIOD = 7
# The beds to one side are followed only if they keep their waveform better than the event, by this much correlation.
_CLEARLY_STEADIER = 0.15
# Traces along each axis on which that is judged.
_COMPARED = 64
# Levelled amplitudes are near 1, and are kept in one byte each.
_BYTE_SCALE = 50


@dataclass(frozen=True, eq=False)
class Tracked:
    """Maps on the survey's bins, which are NaN where there is no trace or the horizon has left the record."""

    position: Floats
    confidence: Floats
    """The correlation of each trace with the waveform that reached it."""
    followed: Followed


def track(
    cube: Cube, seeds: Picks, followed: Followed | None, workers: Workers, progress: Progress, *, loose: bool = False
) -> Tracked:
    """The horizon through the seeds. `loose` ones, such as well tops, are only met on average.

    The steered level through the seeds is a guide: it says where to read, and which dip to expect. An unconformity may
    reflect weakly and cut the beds on one side, so unless told, the side that keeps its waveform best is followed.
    """
    survey, vertical = cube.survey, cube.survey.vertical
    levelled = LevelledSeismic.of(cube, Layering.between((), survey))
    steered = follow_reflectors(levelled, workers, progress.step("", 0.5))
    levels = steered.level_at(levelled.indices(seeds.bins), seeds.positions)
    middle = np.argsort(levels)[len(levels) // 2]
    guide = (steered.position_of(np.s_[:, :], levels[middle]) - vertical.first) / vertical.step
    given = (seeds.positions - vertical.first) / vertical.step
    bins, samples = (seeds.bins[[middle]], given[[middle]]) if loose else (seeds.bins, given)
    slab = _Slab.read(levelled, guide, np.abs(samples - guide.flat[bins]).max(), workers, progress.step("", 0.4))

    sides = [followed] if followed else list(_WINDOWS)
    grown = dict(zip(sides, workers.local.map(_grown, (slab, bins, samples), sides, progress.step("")), strict=True))
    best = max(sides, key=lambda side: grown[side][0] + _CLEARLY_STEADIER * (side == "event"))
    _, picks, confidence = grown[best]
    picks = guide + median_filter(picks - guide, 3, mode="nearest")
    picks.flat[bins] = samples
    picks += np.median(given - picks.flat[seeds.bins])
    blank = np.where(survey.present & (picks >= 0) & (picks <= vertical.count - 1), 0.0, np.nan)
    return Tracked(vertical.first + picks * vertical.step + blank, confidence + blank, best)


@dataclass(frozen=True, eq=False)
class _Slab:
    """The seismic hung on a guide, at every `stride`-th sample: a point."""

    values: Any
    firsts: Floats
    """The sample of each trace's first point."""
    stride: int
    period: float
    """In points."""

    @classmethod
    def read(cls, levelled: LevelledSeismic, guide: Floats, more: float, workers: Workers, progress: Progress) -> Self:
        stride = max(int(levelled.period / _POINTS_PER_PERIOD), 1)
        half = round((_SLAB * levelled.period + more) / stride)
        values, tiles = np.zeros((*guide.shape, 2 * half + 1), np.int8), levelled.cube.survey.tiles()
        slab = cls(values, guide - half * stride, stride, levelled.period / stride)
        for tile, block in zip(tiles, workers.local.map(slab._of_tile, levelled, tiles, progress), strict=True):
            values[tile] = block
        width = _AVERAGING[levelled.cube.survey.is_line]
        for point in range(values.shape[2]):
            values[..., point] = np.rint(gaussian_filter(values[..., point].astype(np.float32), width))
        return slab

    def _of_tile(self, levelled: LevelledSeismic, tile: tuple[slice, slice]) -> Any:
        bins = bins_of(levelled.cube.survey, *tile)
        traces = levelled_pair(levelled.read(bins.ravel()), levelled.period)[0].reshape(*bins.shape, -1)
        samples = self.firsts[tile][..., None] + self.stride * np.arange(self.values.shape[2])
        return np.rint(_BYTE_SCALE * np.nan_to_num(values_at(traces, samples))).clip(-127, 127)


def _grown(shared: tuple[_Slab, Indices, Floats], side: Followed) -> tuple[float, Floats, Floats]:
    """How well the waveform keeps over the whole horizon; the picks, in samples; and their correlations."""
    slab, bins, samples = shared
    above, below = (round(periods * slab.period) for periods in _WINDOWS[side])
    taper = np.sqrt(np.hanning(above + below + 3)[1:-1])
    growth = Growth(
        above, taper, round(_REACH * slab.period), _SMOOTH_STEP * slab.period, _JUMP_COST, *_RENEWAL_AND_RECALL[side]
    )
    seeds = (samples - slab.firsts.flat[bins]) / slab.stride
    picks, matches = grow(slab.values, bins, seeds, growth)

    some = np.s_[:: max(picks.shape[0] // _COMPARED, 1), :: max(picks.shape[1] // _COMPARED, 1)]
    windows = values_at(slab.values[some].astype(np.float32), picks[some][..., None] + np.arange(-above, below + 1))
    windows = np.nan_to_num(windows).reshape(-1, len(taper))
    windows /= np.linalg.norm(windows, axis=1, keepdims=True) + 1e-9
    return float(np.linalg.norm(windows.mean(axis=0))), slab.firsts + picks * slab.stride, matches
