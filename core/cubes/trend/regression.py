"""A second trend: ridge regression of the log on the seismic round a cell, in the seismic's own time."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...model import Floats, Indices, Singles
from ...progress import Progress
from ...seismic.attributes import attribute_of
from ...seismic.filters import gaussian_taps
from ...seismic.levelled import AMPLITUDE, LevelledSeismic
from ..solver.double_kriging import in_batches
from ..study import Study
from .inversion import BandedFilter
from .seismic_trend import BINS_AT_ONCE, Anomalies, NeighbourTraces, read_at_levels

# In periods: how far above and below a cell amplitudes are read, and how far apart. Judgements.
_REACH, _SPACING = 2.0, 1 / 6
# In periods: the Gaussian widths over which the envelope and the relative impedance are averaged. Judgements.
_SMOOTHING = (0.1, 0.5, 1.5)


@dataclass(frozen=True, eq=False)
class Surroundings:
    """What a cell is regressed on: filters of its trace, of that trace's envelope and of its relative impedance."""

    levelled: LevelledSeismic
    width: float
    """Of the average over neighbouring traces, along the levels, in bins."""

    @cached_property
    def filters(self) -> tuple[Floats, Floats, Floats]:
        """For each of the three series, taps by feature and lag."""
        period = self.levelled.period
        half, step = round(3 * max(_SMOOTHING) * period), max(round(_SPACING * period), 1)
        count = round(_REACH * period / step)
        lags = np.arange(-half, half + 1) - step * np.arange(-count, count + 1)[:, None]
        smoothers = np.array([gaussian_taps(width * period, half) for width in _SMOOTHING])
        return (1 - np.abs(lags) / step).clip(0) / step, smoothers, smoothers

    def series(self, bins: Indices) -> tuple[Singles, Singles, Singles]:
        """Each by bin and sample. The envelope is less 1, so that past the record it is taken to be usual."""
        levelled, count = self.levelled, self.levelled.layering.count
        plain = Anomalies(levelled, AMPLITUDE, np.zeros(count), np.ones(count))
        needed = plain.needed(bins, self.width)
        traces = levelled.traces(needed)
        values = np.column_stack([traces.values[:, :: plain.stride], traces.live])
        averaged = NeighbourTraces(plain, bins, needed, values).averaged(self.width) / self._usual_gain
        levels = levelled.layering.levels_of_samples(levelled.indices(bins))
        own = read_at_levels(averaged, levels, plain.stride)[0] * ((levels >= 0) & (levels <= count - 1))
        envelope, impedance = (attribute_of(own, each, levelled.period) for each in ("envelope", "impedance"))
        return own, np.where(own != 0, envelope - 1, np.float32(0)), impedance

    def at_wells(self, study: Study, progress: Progress) -> Singles:
        """The features by level, well and feature, each read where the well meets that level."""
        vertical, level = study.survey.vertical, np.arange(study.layering.count)[:, None]
        places = (
            study.layering.position_of(study.levelled.indices(study.path_bins), level) - vertical.first
        ) / vertical.step
        places = places.clip(0, vertical.count - 1)
        rows, half = np.searchsorted(study.met_bins, study.path_bins), self.filters[0].shape[1] // 2
        found = np.empty((*rows.shape, sum(map(len, self.filters))), np.float32)
        for batch in in_batches(np.arange(len(study.met_bins)), BINS_AT_ONCE):
            progress.check()
            cells = np.nonzero((rows >= batch[0]) & (rows <= batch[-1]))
            row, upper, share = rows[cells] - batch[0], places[cells].astype(np.int64), (places[cells] % 1)[:, None]
            features = []
            for series, taps in zip(self.series(study.met_bins[batch]), self.filters, strict=True):
                windows = np.lib.stride_tricks.sliding_window_view(
                    np.pad(series, ((0, 0), (half, half + 1))), 2 * half + 1, 1
                )
                above, below = (windows[row, upper + step] @ taps.T.astype(np.float32) for step in (0, 1))
                features.append(above + share * (below - above))
            found[cells] = np.hstack(features)
        return found

    @cached_property
    def _usual_gain(self) -> float:
        return float(np.nan_to_num(self.levelled.sampled, posinf=0.0, neginf=0.0).std(dtype=np.float64)) or 1.0


@dataclass(frozen=True, eq=False)
class SeismicRegression:
    """A fitted regression: trend = Σ βₖ featureₖ. It is linear, so it runs as one filter for each series."""

    surroundings: Surroundings
    coefficients: Floats

    @property
    def width(self) -> float:
        """Of the average over neighbouring traces, in bins."""
        return self.surroundings.width

    def at(self, bins: Indices, levels: Singles) -> tuple[Singles, Singles]:
        """The trend and its slope at every sample of the bins, whose `levels` it does not need."""
        filters = self.surroundings.filters
        own = np.split(self.coefficients, np.cumsum([len(each) for each in filters])[:-1])
        trend = np.zeros(levels.shape, np.float32)
        for series, taps, coefficients in zip(self.surroundings.series(bins), filters, own, strict=True):
            trend += BandedFilter.from_taps(coefficients @ taps)(series)
        return trend, np.gradient(trend, axis=1)

    def at_wells(self, study: Study, progress: Progress) -> Floats:
        """By level and well."""
        return self.surroundings.at_wells(study, progress) @ self.coefficients
