"""Choosing the trend's input, and fitting it again without each fold of wells."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Floats, Indices
from ...progress import Progress
from ...seismic.filters import smoothed
from ...seismic.levelled import AMPLITUDE, Source
from ...workers import Workers
from ..solver.double_kriging import in_batches
from ..study import Study
from ..trend.regression import SeismicRegression
from ..trend.seismic_trend import BINS_AT_ONCE, Anomalies, SeismicTrend, every_level, read_at_levels
from ..trend.sharpening import Trend
from ..trend.training import TrainingWells
from .blind_wells import BlindTest

# The Gaussian widths that are tried for the lateral average, in bins. Judgements.
_WIDTHS = (0.5, 0.85, 1.3, 2.0)

# The trend has a few dozen coefficients, so more wells than this only cost time. A judgement.
_MOST_WELLS = 60


@dataclass(frozen=True, eq=False)
class TrendFolds:
    """A trend, and its k-fold cross-validation: what it would be had it not seen each fold's wells."""

    whole: SeismicTrend | SeismicRegression
    fold_of: Indices
    """For each well, the fold that did not see it."""
    values: Floats
    """By fold, level and well."""
    slopes: Floats

    @classmethod
    def run(
        cls, blind: BlindTest, logs: Floats, sources: Sequence[Source], workers: Workers, progress: Progress
    ) -> Self:
        """Take the source, gain and width that fit the wells best, then fit on them all and without each fold."""
        study, tested = blind.study, blind.tested_wells
        others = np.setdiff1d(np.flatnonzero(study.has_seismic.any(axis=0)), tested)
        training_wells = np.r_[tested, others][:_MOST_WELLS]
        tried = [
            *(Anomalies.of(study.levelled, each) for each in sources),
            Anomalies.of(study.levelled.balanced(), AMPLITUDE),
        ]
        inputs = [each for anomalies in tried for each in _inputs(study, logs, anomalies, progress)]
        misfits = workers.map(_misfit, training_wells, [training for *_, training in inputs], progress.step("", 0.4))
        anomalies, width, training = inputs[int(np.argmin(list(misfits)))]

        fold_of, folds = blind.fold_of, blind.fold_of.max() + 1
        seen = [training_wells, *(training_wells[fold_of[training_wells] != fold] for fold in range(folds))]
        whole, *blinded = workers.map(_fit, training, seen, progress.step(""))
        levels = every_level(study, len(study.wells))
        found = np.array([read_at_levels(trend(training.seismic), levels, anomalies.stride) for trend in blinded])
        values, slopes = found.transpose(1, 0, 3, 2)
        return cls(SeismicTrend(anomalies, width, whole), fold_of, values, slopes)


def _inputs(
    study: Study, logs: Floats, anomalies: Anomalies, progress: Progress
) -> list[tuple[Anomalies, float, TrainingWells]]:
    """The wells' traces at each width of averaging. A deviated well's is pieced together along its path."""
    stride = anomalies.stride
    rows = np.searchsorted(study.met_bins, study.path_bins[::stride].T)
    seismic = np.zeros((len(_WIDTHS), *rows.shape), np.float32)
    for batch in in_batches(np.arange(len(study.met_bins)), BINS_AT_ONCE):
        progress.check()
        neighbour_traces = anomalies.around(study.met_bins[batch], max(_WIDTHS))
        well, point = np.nonzero((rows >= batch[0]) & (rows <= batch[-1]))
        for along, width in zip(seismic, _WIDTHS, strict=True):
            along[well, point] = neighbour_traces.averaged(width)[rows[well, point] - batch[0], point]
    thinned, known = smoothed(logs.T, 0.3 * stride)[:, ::stride], study.has_seismic.T[:, ::stride]
    return [
        (anomalies, width, TrainingWells(along, thinned, known, anomalies.period, anomalies.variance[::stride]))
        for along, width in zip(seismic, _WIDTHS, strict=True)
    ]


def _misfit(wells: Indices, training: TrainingWells) -> float:
    """Every input is fitted with equally few coefficients, so they can be compared on the wells they saw."""
    training = training.only(wells)
    estimate = Trend.fitted(training)(training.seismic)
    return float((training.anomalies(training.logs - estimate) ** 2).sum())


def _fit(training: TrainingWells, wells: Indices) -> Trend:
    return Trend.fitted(training.only(wells))
