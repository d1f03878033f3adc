"""Choosing the trend's input, and fitting it with and without each well."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Floats, Indices, Singles
from ...progress import Progress
from ...seismic.filters import smoothed
from ...workers import Workers
from ..levelled_seismic import Source
from ..selection.blind_wells import BlindTest
from ..solver.double_kriging import in_batches
from ..study import Study
from .averaging import Departures
from .kernels import read_between
from .sharpening import Trend
from .training import Training

# In bins.
_WIDTHS = (0.5, 0.85, 1.3, 2.0)
# The trend has a few dozen coefficients, so more wells than this only cost time.
_MOST_WELLS = 60
_BINS_AT_ONCE = 256


@dataclass(frozen=True, eq=False)
class SeismicTrend:
    departures: Departures
    width: float
    """Of the average over neighbouring traces, in bins."""
    trend: Trend

    def at(self, bins: Indices, levels: Singles) -> tuple[Singles, Singles]:
        """The trend and its slope at `levels`, which are by bin."""
        seismic = self.departures.around(bins, self.width).averaged(self.width)
        return _read(self.trend(seismic), levels, self.departures.stride)

    def at_wells(self, study: Study, progress: Progress) -> Floats:
        """By level and well."""
        found = []
        for bins in in_batches(study.met_bins, _BINS_AT_ONCE):
            progress.check()
            found.append(self.at(bins, _every_level(study, len(bins)))[0])
        return study.along_wells(np.vstack(found))


@dataclass(frozen=True, eq=False)
class TrendTrial:
    """A trend, and what it would be had it not seen some of the wells."""

    whole: SeismicTrend
    fold_of: Indices
    """For each well, the fold that did not see it."""
    values: Floats
    """By fold, level and well."""
    slopes: Floats

    @classmethod
    def run(
        cls, blind: BlindTest, logs: Floats, sources: Sequence[Source], workers: Workers, progress: Progress
    ) -> Self:
        study, tested = blind.study, blind.tested_wells
        others = np.setdiff1d(np.flatnonzero(study.has_seismic.any(axis=0)), tested)
        teachers = np.r_[tested, others][:_MOST_WELLS]
        inputs = [each for source in sources for each in _inputs(study, logs, source, progress)]
        misfits = workers.map(_misfit, teachers, [training for *_, training in inputs], progress.step("", 0.4))
        departures, width, training = inputs[int(np.argmin(list(misfits)))]

        folds = min(blind.pad_count, blind.most_folds)
        fold_of = np.full(len(study.wells), -1)
        fold_of[study.pads[tested]] = blind.tested_pads % folds
        fold_of = fold_of[study.pads]
        seen = [teachers, *(teachers[fold_of[teachers] != fold] for fold in range(folds))]
        whole, *blinded = workers.map(_fit, training, seen, progress.step(""))
        levels = _every_level(study, len(study.wells))
        found = np.array([_read(trend(training.seismic), levels, departures.stride) for trend in blinded])
        values, slopes = found.transpose(1, 0, 3, 2)
        return cls(SeismicTrend(departures, width, whole), fold_of, values, slopes)


def _inputs(study: Study, logs: Floats, source: Source, progress: Progress) -> list[tuple[Departures, float, Training]]:
    """The wells' traces at each width of averaging. A deviated well's is pieced together along its path."""
    departures = Departures.of(study.levelled, source)
    stride = departures.stride
    rows = np.searchsorted(study.met_bins, study.path_bins[::stride].T)
    seismic = np.zeros((len(_WIDTHS), *rows.shape), np.float32)
    for batch in in_batches(np.arange(len(study.met_bins)), _BINS_AT_ONCE):
        progress.check()
        surroundings = departures.around(study.met_bins[batch], max(_WIDTHS))
        well, point = np.nonzero((rows >= batch[0]) & (rows <= batch[-1]))
        for along, width in zip(seismic, _WIDTHS, strict=True):
            along[well, point] = surroundings.averaged(width)[rows[well, point] - batch[0], point]
    thinned, known = smoothed(logs.T, 0.3 * stride)[:, ::stride], study.has_seismic.T[:, ::stride]
    return [
        (departures, width, Training(along, thinned, known, departures.period, departures.variance[::stride]))
        for along, width in zip(seismic, _WIDTHS, strict=True)
    ]


def _misfit(wells: Indices, training: Training) -> float:
    """Every input is fitted with equally few coefficients, so they can be compared on the wells they saw."""
    training = training.only(wells)
    estimate = Trend.fitted(training)(training.seismic)
    return float((training.departures(training.logs - estimate) ** 2).sum())


def _fit(training: Training, wells: Indices) -> Trend:
    return Trend.fitted(training.only(wells))


def _read(points: Singles, levels: Singles, stride: int) -> tuple[Singles, Singles]:
    values, slopes = np.empty((2, *levels.shape), np.float32)
    read_between(points, levels, 1 / stride, values, slopes)
    return values, slopes


def _every_level(study: Study, traces: int) -> Singles:
    return np.tile(np.arange(study.layering.count, dtype=np.float32), (traces, 1))
