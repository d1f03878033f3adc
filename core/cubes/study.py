"""Wells and seismic brought onto common levels: what every model of a cube starts from."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Self

import numpy as np
from numpy.typing import NDArray

from ..messages import Message
from ..model import TILE, Cube, Curve, Flags, Floats, Indices, Singles, Survey
from ..progress import Progress
from ..seismic.levels import LEVELS_PER_SAMPLE, Layering
from ..seismic.trace_finder import TraceFinder
from ..wells.positions import PlacedWell
from ..wells.upscaling import UpscaledLogs, upscale
from .levelled_seismic import AMPLITUDE, LevelledSeismic, Source, is_live
from .solver.double_kriging import Traces, WellTraces

_USUAL_WINDOW_PERIODS = 2
_PAD_IN_SPACINGS, _PAD_IN_BINS = 0.2, 2.0


@dataclass(frozen=True, eq=False)
class Study:
    """Holds only the wells that have data in the cube."""

    levelled: LevelledSeismic
    wells: tuple[PlacedWell, ...]
    curves: tuple[Curve, ...]
    logs: UpscaledLogs
    reach: float
    """How far from a trace a well may be."""
    skipped: tuple[str, ...] = ()
    notes: tuple[Message, ...] = ()
    _well_traces: dict[Source, WellTraces] = field(default_factory=dict, init=False, repr=False)

    @property
    def seismic(self) -> Cube:
        return self.levelled.cube

    @property
    def survey(self) -> Survey:
        return self.seismic.survey

    @property
    def layering(self) -> Layering:
        return self.levelled.layering

    @property
    def period(self) -> float:
        """The seismic's dominant period, in samples."""
        return self.levelled.period

    @property
    def usual_window(self) -> float:
        """A window's full length that depends on the seismic alone."""
        return self.window_of(_USUAL_WINDOW_PERIODS)

    @property
    def period_in_levels(self) -> float:
        return self.period * LEVELS_PER_SAMPLE

    def window_of(self, periods: float) -> float:
        """So many dominant periods, as a whole number of samples in the vertical unit."""
        return max(round(periods * self.period), 2) * self.survey.vertical.step

    def relaid(self, layering: Layering, progress: Progress) -> Self:
        """The same wells, averaged over other levels."""
        logs = upscale(self.wells, self.curves, TraceFinder(self.survey), layering, self.reach, progress)
        return replace(self, levelled=replace(self.levelled, layering=layering), logs=logs)

    def shifted(self, shifts: Mapping[str, float], progress: Progress) -> Self:
        """With the named wells moved down by so much."""
        if not any(shifts.values()):
            return self
        wells = tuple(well.shifted(shifts.get(well.well.name, 0.0)) for well in self.wells)
        return replace(self, wells=wells).relaid(self.layering, progress)

    @cached_property
    def extent(self) -> float:
        """The survey's diagonal."""
        return float(np.hypot(np.ptp(self.survey.x), np.ptp(self.survey.y))) or 1.0

    @cached_property
    def pads(self) -> Indices:
        """A number for each well, shared by wells that stand much closer together than the rest."""
        places = self._places
        width = 2 * np.median(np.abs(places - places.mean()))
        close = max(_PAD_IN_SPACINGS * width / np.sqrt(len(places)), _PAD_IN_BINS * self.survey.bin_size)
        pads = np.full(len(places), -1)
        for well, place in enumerate(places):
            if pads[well] < 0:
                pads[(pads < 0) & (np.abs(places - place) <= close)] = well
        return pads

    @cached_property
    def well_spacing(self) -> float:
        """The usual distance from one pad to the next."""
        places = self._places[np.unique(self.pads)]
        if len(places) < 2:
            return self.extent / 2
        return float(np.mean([np.partition(np.abs(places - place), 1)[1] for place in places]))

    @cached_property
    def _places(self) -> NDArray[np.complex128]:
        """Of the wells, half way down the logs."""
        bins = self.path_bins[len(self.path_bins) // 2]
        return self.survey.x.flat[bins] + 1j * self.survey.y.flat[bins]

    @cached_property
    def path_bins(self) -> Indices:
        """By level and well: the bin that the well meets, or where it has no data, that of the next level that has."""
        bins, level = np.zeros_like(self.logs.bins), np.arange(self.layering.count)
        for well, own in enumerate(self.logs.bins.T):
            met = np.flatnonzero(own >= 0)
            bins[:, well] = (
                own[met[np.searchsorted(met, level).clip(0, len(met) - 1)]] if len(met) else self.met_bins[0]
            )
        return bins

    def along_wells(self, at_met_bins: Singles) -> Floats:
        """From values by met bin and level, those on each well's path, by level and well."""
        rows = np.searchsorted(self.met_bins, self.path_bins)
        return at_met_bins[rows, np.arange(len(rows))[:, None]].astype(np.float64)

    @cached_property
    def met_bins(self) -> Indices:
        """Every bin that a well meets, in order."""
        return np.unique(self.logs.bins[self.logs.bins >= 0])

    @cached_property
    def trace_of(self) -> Indices:
        """By level and well: a place in `met_bins`, or -1."""
        return np.where(self.logs.bins >= 0, np.searchsorted(self.met_bins, self.logs.bins), -1)

    @cached_property
    def has_seismic(self) -> Flags:
        """By level and well: whether there is both a log and a recorded trace."""
        recorded = self.levelled.recorded(self.met_bins) & is_live(self._amplitudes)[:, None]
        return (self.trace_of >= 0) & recorded[self.trace_of, np.arange(self.layering.count)[:, None]]

    def well_traces(self, source: Source = AMPLITUDE) -> WellTraces:
        if source not in self._well_traces:
            stored = self._at_wells(source) if isinstance(source, Cube) else self._amplitudes
            traces = self.levelled.traces(self.met_bins, source, stored)
            self._well_traces[source] = WellTraces(traces, self.trace_of, self.levelled.level_statistics(source)[1])
        return self._well_traces[source]

    def traces(self, inlines: slice, crosslines: slice, source: Source = AMPLITUDE) -> Traces:
        """A rectangle of the survey on the levels, row by row."""
        return self.levelled.traces(bins_of(self.survey, inlines, crosslines).ravel(), source)

    @cached_property
    def _amplitudes(self) -> Singles:
        return self._at_wells(AMPLITUDE)

    def _at_wells(self, source: Source) -> Singles:
        """A well on a dead trace, or in a hole of the survey, takes the nearest live trace."""
        stored = self.levelled.read(self.met_bins, source).copy()
        survey = self.survey
        for row in np.flatnonzero(~is_live(stored)):
            i, j = divmod(int(self.met_bins[row]), survey.shape[1])
            around = bins_of(survey, *(slice(max(k - TILE // 4, 0), k + TILE // 4 + 1) for k in (i, j))).ravel()
            near = self.levelled.read(around, source)
            gaps = np.hypot(survey.x.flat[around] - survey.x[i, j], survey.y.flat[around] - survey.y[i, j])
            stored[row] = near[np.where(is_live(near), gaps, np.inf).argmin()]
        return stored


def bins_of(survey: Survey, inlines: slice, crosslines: slice) -> Indices:
    """The flat indices of a rectangle of bins."""
    rows, columns = survey.present.shape
    return np.arange(rows)[inlines, None] * columns + np.arange(columns)[crosslines]
