"""Wells and seismic brought onto common levels: what every model of a cube starts from."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from ..errors import DataError
from ..geostat.covariance import Covariance, Shape
from ..messages import Message, message
from ..model import Cube, Curve, Flags, Floats, Indices, Singles, Survey, Well
from ..progress import Progress
from ..seismic.levelled import AMPLITUDE, LevelledSeismic, Source, bins_of, is_live
from ..seismic.levels import LEVELS_PER_SAMPLE, Layering
from ..seismic.trace_finder import TraceFinder
from ..wells.curves import usable_wells
from ..wells.logs.derived import with_derived
from ..wells.positions import PlacedWell, checkshot_notes, place_wells, usual_reach
from ..wells.preparation import assumption_notes, prepare_logs
from ..wells.upscaling import UpscaledLogs, upscale, why_left_out
from .settings import CubeSettings
from .solver.double_kriging import Traces, WellTraces

# The isotropic exponential model, which is used unless another is given.
_EXPONENTIAL = Covariance(Shape("exponential"), range=1.0, sill=1.0)

# In periods: the seismic is kept this far above and below the logs, for the longest window that is tried. A judgement.
_MARGIN = 4


# The default window, in dominant periods: the middle one of those that blind wells try. A judgement.
_USUAL_WINDOW_PERIODS = 2
# Wells share a pad when within this share of the usual spacing, or within so many bins. Judgements.
_PAD_IN_SPACINGS, _PAD_IN_BINS = 0.2, 2.0


@dataclass(frozen=True, eq=False)
class CubeData:
    """What a property cube is made from. Maps are on the seismic's bins, and have no gaps."""

    seismic: Cube
    wells: Sequence[Well]
    curve: str
    horizons: Sequence[Floats] = ()
    lenders: Sequence[Well] = ()
    """Further wells, whose checkshots may be borrowed."""
    interval: tuple[Floats, Floats] | None = None
    """A top and a base: the model is chosen on the logs between them."""
    attribute_cubes: Sequence[Cube] = ()
    """Imported attributes, to be tried beside the computed ones."""
    compared_cube: Cube | None = None
    """The one attribute to compare, if that is an imported one."""
    covariance: Covariance = _EXPONENTIAL
    """Its shape and ellipse say how distance counts. The range, sill and nugget are chosen on blind wells."""
    top_horizons: Mapping[str, Floats] = field(default_factory=dict)
    """For ties: each paired top's horizon, with its gaps."""


@dataclass(frozen=True, eq=False)
class Study:
    """The upscaled logs and the seismic on one set of levels. It holds only the wells that have data in the cube."""

    levelled: LevelledSeismic
    wells: tuple[PlacedWell, ...]
    curves: tuple[Curve, ...]
    logs: UpscaledLogs
    reach: float
    """How far from a trace a well may be."""
    covariance: Covariance
    """As in `CubeData`."""
    skipped: tuple[str, ...] = ()
    notes: tuple[Message, ...] = ()
    _well_traces: dict[Source, WellTraces] = field(default_factory=dict, init=False, repr=False)

    @property
    def seismic(self) -> Cube:
        """The amplitudes, as stored."""
        return self.levelled.cube

    @property
    def survey(self) -> Survey:
        """That of the whole seismic, whatever part is built."""
        return self.seismic.survey

    @property
    def layering(self) -> Layering:
        """The levels, cut to those near the logs."""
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
        """The seismic's dominant period, in levels."""
        return self.period * LEVELS_PER_SAMPLE

    def window_of(self, periods: float) -> float:
        """So many dominant periods, as a whole number of samples in the vertical unit."""
        return max(round(periods * self.period), 2) * self.survey.vertical.step

    def log_samples(self) -> Floats:
        """The upscaled logs, and the logs' own samples within the cube, whose extremes the levels average away."""
        found = [self.logs.values.ravel()]
        for index, (well, curve) in enumerate(zip(self.wells, self.curves, strict=True)):
            levels = np.flatnonzero(self.logs.bins[:, index] >= 0)[[0, -1]]
            top, base = self.layering.position_of(self.levelled.indices(self.logs.bins[levels, index]), levels)
            position = well.at(curve.md)[2]
            found.append(curve.values[(position >= top) & (position <= base)])
        return np.concatenate(found)

    @cached_property
    def extent(self) -> float:
        """The survey's diagonal."""
        return float(np.hypot(np.ptp(self.survey.x), np.ptp(self.survey.y))) or 1.0

    @cached_property
    def pads(self) -> Indices:
        """For each well, the first well of its pad: a cluster that stands much closer together than the rest."""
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
        """The mean distance from a pad to its nearest neighbour."""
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
        """An attribute along the wells' paths. Each is read once."""
        if source not in self._well_traces:
            stored = self.levelled.read_live(self.met_bins, source) if isinstance(source, Cube) else self._amplitudes
            traces = self.levelled.traces(self.met_bins, source, stored)
            self._well_traces[source] = WellTraces(traces, self.trace_of, self.levelled.level_statistics(source)[1])
        return self._well_traces[source]

    def traces(self, inlines: slice, crosslines: slice, source: Source = AMPLITUDE) -> Traces:
        """A rectangle of the survey on the levels, row by row."""
        return self.levelled.traces(bins_of(self.survey, inlines, crosslines).ravel(), source)

    @cached_property
    def _amplitudes(self) -> Singles:
        return self.levelled.read_live(self.met_bins)


def prepare_study(
    data: CubeData, settings: CubeSettings, progress: Progress, layering: Layering | None = None
) -> Study:
    """Upscale the logs to the levels, by default proportional ones, with a note for each well that is left out."""
    seismic, wells, curve, survey = data.seismic, data.wells, data.curve, data.seismic.survey
    if min(settings.window or math.inf, settings.unknown_window or math.inf) < survey.vertical.step:
        raise DataError(
            "The window is shorter than one sample, which is {step} {unit}. Give its full length in that unit.",
            step=survey.vertical.step,
            unit=message(survey.vertical.unit),
        )
    if survey.vertical.count < 2:
        raise DataError("The seismic has one sample to a trace, and a cube needs at least two.")
    wells, derived_notes = with_derived(wells, curve)
    logged, notes = usable_wells(wells, curve)
    placed = place_wells(logged, survey.vertical, [*wells, *data.lenders])
    prepared = prepare_logs(logged, curve)
    curves, unit_notes = prepared.found, prepared.notes
    layering = layering or Layering.between(data.horizons, survey)
    reach = settings.reach or usual_reach(survey)
    finder = TraceFinder(survey)
    logs = upscale(placed, curves, finder, layering, reach, progress)
    if data.interval is not None:
        logs = logs.within(layering, *data.interval)

    has_data = np.isfinite(logs.values).any(axis=0)
    misses = [why_left_out(placed[k], curves[k], finder, reach) for k in np.flatnonzero(~has_data)]
    if not has_data.any():
        raise DataError("No well has {curve} inside the cube. {reason}", curve=curve, reason=misses[0])
    used = np.flatnonzero(has_data).tolist()
    placed, curves, logs = [placed[k] for k in used], [curves[k] for k in used], logs.only(used)
    notes += [*derived_notes, *misses, *unit_notes, *checkshot_notes(placed, curves)]
    notes += assumption_notes([each.well for each in placed])

    levelled = LevelledSeismic.of(seismic, layering)
    window = max(settings.window or 0.0, settings.unknown_window or 0.0)
    margin = max(round(_MARGIN * levelled.period * LEVELS_PER_SAMPLE), layering.half_window(window)) + 1
    logged_levels = np.flatnonzero(np.isfinite(logs.values).any(axis=1))
    # Weights are solved at even levels, which must stay even.
    kept = (int(logged_levels[0]) - margin) // 2 * 2, int(logged_levels[-1]) + margin + 1
    skipped = tuple(well.name for well in wells if well.name not in logs.names)
    return Study(
        levelled.cut(*kept),
        tuple(placed),
        tuple(curves),
        logs.cut(*kept),
        reach,
        data.covariance,
        skipped,
        tuple(notes),
    )
