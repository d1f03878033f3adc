"""The trend at any traces: their anomalies from the survey's mean, averaged with their neighbours, and inverted."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Self

import numpy as np

from ...model import Floats, Indices, Singles
from ...progress import Progress
from ...seismic.filters import gaussian_taps
from ...seismic.levelled import LevelledSeismic, Source
from ...seismic.levels import LEVELS_PER_SAMPLE
from ..solver.double_kriging import in_batches
from ..study import Study
from .kernels import mix_rows, read_between
from .sharpening import Trend

# The trend is computed at about this many points to a period, however finely the seismic was sampled. A judgement.
_LEAST_POINTS_PER_PERIOD = 12

# The lateral average reads no further than this, which bounds the traces read round a tile. A judgement.
_MOST_BINS_EACH_WAY = 6


# Wells' traces that are read, with their neighbours, between two checks for cancelling. A judgement.
BINS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class Anomalies:
    """Reads traces at every `stride`-th level as (value − the level's mean) / the survey's spread."""

    levelled: LevelledSeismic
    source: Source
    mean: Floats
    variance: Floats

    @classmethod
    def of(cls, levelled: LevelledSeismic, source: Source) -> Self:
        """With the means and variances of the survey's regular sample."""
        return cls(levelled, source, *levelled.level_statistics(source))

    @property
    def spread(self) -> float:
        """The standard deviation between traces, pooled over the levels."""
        return math.sqrt(self.variance.mean()) or 1.0

    @cached_property
    def stride(self) -> int:
        """Levels from one point to the next."""
        levels = min(self.levelled.period * LEVELS_PER_SAMPLE, self.levelled.layering.count)
        return max(int(levels / _LEAST_POINTS_PER_PERIOD), 1)

    @property
    def period(self) -> float:
        """In points."""
        return self.levelled.period * LEVELS_PER_SAMPLE / self.stride

    def around(self, bins: Indices, widest: float) -> "NeighbourTraces":
        """Everything that is needed to average at `bins` over any width up to `widest`."""
        needed = self.needed(bins, widest)
        traces = self.levelled.traces(needed, self.source)
        counted = self.levelled.recorded(needed)[:, :: self.stride] & traces.live[:, None]
        # The last column says whether the trace is live, so that averaging it gives the sum of the weights.
        values = np.empty((len(needed), counted.shape[1] + 1), np.float32)
        np.subtract(traces.values[:, :: self.stride], self.mean[:: self.stride].astype(np.float32), out=values[:, :-1])
        values[:, :-1] *= counted
        values[:, -1] = traces.live
        return NeighbourTraces(self, bins, needed, values)

    def needed(self, bins: Indices, width: float) -> Indices:
        """The bins that an average of this width reads, in order."""
        across, along = self.taps(width)
        return np.unique(self.neighbours(np.unique(self.neighbours(bins, across, 0)), along, 1))

    def taps(self, width: float) -> tuple[Floats, Floats]:
        """Taps across inlines and along them, for a width in the larger side of a bin."""
        survey, taps = self.levelled.cube.survey, []
        for axis in (0, 1):
            step = np.hypot(*(np.diff(xy[:2] if axis == 0 else xy[:, :2], axis=axis) for xy in (survey.x, survey.y)))
            in_bins = width * (1.0 if survey.is_line else survey.bin_size / (float(step.mean()) or 1.0))
            taps.append(gaussian_taps(in_bins, min(round(2 * in_bins), _MOST_BINS_EACH_WAY) if step.size else 0))
        return taps[0], taps[1]

    def neighbours(self, bins: Indices, taps: Floats, axis: int) -> Indices:
        """By bin and tap. At the survey's edge the outermost trace is repeated."""
        indices = [index[:, None] for index in self.levelled.indices(bins)]
        indices[axis] = indices[axis] + np.arange(len(taps)) - len(taps) // 2
        return np.asarray(np.ravel_multi_index(tuple(indices), self.levelled.cube.survey.present.shape, mode="clip"))


@dataclass(frozen=True, eq=False)
class NeighbourTraces:
    """The anomalies of some `bins` and of those around them; `values` has a row for each of `needed`."""

    anomalies: Anomalies
    bins: Indices
    needed: Indices
    values: Singles

    def averaged(self, width: float) -> Singles:
        """By bin and point: a Gaussian mean along the levels. Dead traces do not count."""
        across, along = self.anomalies.taps(width)
        rows = np.unique(self.anomalies.neighbours(self.bins, across, 0))
        values = self._mixed(self.values, self.needed, rows, along, 1)
        values = self._mixed(values, rows, self.bins, across, 0)
        return np.asarray(values[:, :-1] / (self.anomalies.spread * np.maximum(values[:, -1:], 1e-6)), np.float32)

    def _mixed(self, values: Singles, known: Indices, wanted: Indices, taps: Floats, axis: int) -> Singles:
        picks = np.searchsorted(known, self.anomalies.neighbours(wanted, taps, axis))
        mixed = np.zeros((len(wanted), values.shape[1]), np.float32)
        mix_rows(values, picks, taps.astype(np.float32), mixed)
        return mixed


@dataclass(frozen=True, eq=False)
class SeismicTrend:
    """A fitted trend, with the input that it takes."""

    anomalies: Anomalies
    width: float
    """Of the average over neighbouring traces, in bins."""
    trend: Trend

    def at(self, bins: Indices, levels: Singles) -> tuple[Singles, Singles]:
        """The trend and its slope at `levels`, which are by bin."""
        seismic = self.anomalies.around(bins, self.width).averaged(self.width)
        return read_at_levels(self.trend(seismic), levels, self.anomalies.stride)

    def at_wells(self, study: Study, progress: Progress) -> Floats:
        """By level and well."""
        found = []
        for bins in in_batches(study.met_bins, BINS_AT_ONCE):
            progress.check()
            found.append(self.at(bins, every_level(study, len(bins)))[0])
        return study.along_wells(np.vstack(found))


def read_at_levels(points: Singles, levels: Singles, stride: int) -> tuple[Singles, Singles]:
    """Values and slopes at fractional levels, linear between points that lie `stride` levels apart."""
    values, slopes = np.empty((2, *levels.shape), np.float32)
    read_between(points, levels, 1 / stride, values, slopes)
    return values, slopes


def every_level(study: Study, traces: int) -> Singles:
    """The whole levels, by trace."""
    return np.tile(np.arange(study.layering.count, dtype=np.float32), (traces, 1))
