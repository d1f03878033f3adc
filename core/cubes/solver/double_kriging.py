"""Double kriging on levels: the weights that best rebuild a trace from the traces at the wells."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from ...geostat.covariance import Covariance, Shape
from ...model import Flags, Floats, Indices, Singles
from ...progress import Progress
from ...seismic.levelled import Traces
from . import kernel
from .active_set import ANY_SIGN, EXCLUSION, NON_NEGATIVE, allocate_systems
from .lanes import LANES, padded_rows
from .neighbourhood import SpatialTerm, Wells, allocate_neighbourhood

Signs = Literal["non_negative", "exclusion", "any"]
# The kernel's code for each.
_SIGNS = {"non_negative": NON_NEGATIVE, "exclusion": EXCLUSION, "any": ANY_SIGN}

# The least sill. It serves as the ridge: where the seismic cannot tell wells apart, distance does. A judgement.
_LEAST_BLEND = 1e-6
# The wells that one group of traces can draw on from its top to its base. A judgement.
_MOST_SLOTS = 1024
# Traces between two checks for cancelling: a whole number of SIMD groups. A judgement.
_BATCH = 64


@dataclass(frozen=True)
class Weighting:
    """The covariance of two traces at a level, and how the kriging system made from it is solved.

    C = (1 − sill) · mean(sᵢ sⱼ) / ψ² + sill · ρ(h) + nugget · exp(−distance / nugget_range), with the mean taken over
    the window, and ψ² the variance between the survey's traces there.
    """

    half_window: int
    """In levels."""
    spatial: Covariance
    """Gives the sill, ρ and the nugget. The sill is distance's share: 0 is the published method, 1 ordinary kriging."""
    nugget_range: float = 1.0
    """The nugget and a log's detail fade over this distance, so that the log is still honoured at its own trace."""
    signs: Signs = "non_negative"
    correlations: bool = False
    """Each trace is scaled by its own power in place of ψ²."""
    most_wells: int = 32
    """The size of the search neighbourhood. Wells are near or far by map distance, whatever the ellipse."""


def seismic_alone(extent: float) -> Covariance:
    """A spatial term with no sill. It only breaks ties between wells, by distance over a survey of this extent."""
    return Covariance(Shape("exponential"), extent, 0.0)


@dataclass(frozen=True, eq=False)
class WellTraces:
    """The seismic that the wells meet."""

    traces: Traces
    trace_of: Indices
    """By level and well: a row of `traces`, or -1 where the well has no data."""
    level_variance: Floats
    """The variance between the survey's traces at each level."""

    def power(self, half_window: int) -> Floats:
        """ψ²: the mean of `level_variance` over each level's window, kept above zero."""
        window = np.ones(2 * half_window + 1)
        total = np.convolve(self.level_variance, window)[half_window:-half_window]
        power = total / self.window_lengths(half_window)
        return np.maximum(power, 1e-6 * power.mean() or 1e-6 * float(np.mean(self.traces.values**2)) or 1.0)

    def window_lengths(self, half_window: int) -> Indices:
        """The levels in each level's window, which is cut short at both ends."""
        level = np.arange(len(self.level_variance))
        return np.minimum(level, half_window) + np.minimum(level[::-1], half_window) + 1

    def with_well(self, traces: Traces, row: int) -> "WellTraces":
        """With one more well, vertical and logged at every level, on a row of `traces`."""
        old, new = self.traces, traces.rows(np.array([row]))
        joined = Traces(np.vstack([old.values, new.values]), np.r_[old.x, new.x], np.r_[old.y, new.y])
        trace_of = np.column_stack([self.trace_of, np.full(len(self.trace_of), len(old.x))])
        return WellTraces(joined, trace_of, self.level_variance)

    @cached_property
    def moves(self) -> Flags:
        """The levels at which any well begins, ends or passes to another trace."""
        return np.asarray(np.diff(self.trace_of, axis=0, prepend=self.trace_of[:1]).any(axis=1))

    @cached_property
    def boxes(self) -> Floats:
        """Least and greatest X, then Y, of each well's traces."""
        x, y = (np.where(self.trace_of >= 0, axis[self.trace_of], np.nan) for axis in (self.traces.x, self.traces.y))
        return np.array([np.fmin.reduce(x), np.fmax.reduce(x), np.fmin.reduce(y), np.fmax.reduce(y)])


@dataclass(frozen=True, eq=False)
class TargetCells:
    """Cells to solve. Trace t has `levels[starts[t] : stops[t]]`, from the top down."""

    levels: Singles
    starts: Indices
    stops: Indices
    batches: list[Indices]
    """The traces to solve. Within a batch, each run of `LANES` is solved together, and should be neighbours."""
    left_out: Flags | None = None
    """By trace and well: those that it must not use."""

    def pick(self, by_level: Floats | Indices, cells: slice = slice(None)) -> Singles:
        """Each cell's entry in a table by level."""
        return by_level.astype(np.float32).take(self._nearest_levels[cells], mode="clip")

    @cached_property
    def _nearest_levels(self) -> Indices:
        return np.add(self.levels, 0.5, out=np.empty(len(self.levels), np.int64), casting="unsafe")

    @classmethod
    def everywhere(cls, traces: int, levels: Indices) -> "TargetCells":
        """The same levels on every trace."""
        starts = len(levels) * np.arange(traces)
        return cls(np.tile(np.float32(levels), traces), starts, starts + len(levels), in_batches(np.arange(traces)))


def in_batches(rows: Indices, size: int = _BATCH) -> list[Indices]:
    """Consecutive runs of at most `size` rows."""
    return [rows[start : start + size] for start in range(0, len(rows), size)]


@dataclass(frozen=True, eq=False)
class Kriged:
    """One value for each target cell; NaN where no well has data."""

    estimate: Singles
    interpolation_variance: Singles
    """Σ |wᵢ| (zᵢ − estimate)²: how far the wells that count disagree."""
    variance: Singles
    """σ², over ψ²."""
    multiplier: Singles
    """μ, over ψ²."""
    dominant: Singles
    weights: Singles
    """By cell and well, if they were asked for."""


def krige(
    logs: Floats | None,
    wells: WellTraces,
    traces: Traces,
    wanted: TargetCells,
    weighting: Weighting,
    *,
    detail: Floats | None = None,
    keep_weights: bool = False,
    progress: Progress | None = None,
) -> Kriged:
    """Double kriging of `logs`, which are by level and well, at the wanted cells; without logs, only the weights.

    The weights minimise σ² = c₀₀ − 2 wᵀ c₀ + wᵀ C w with Σ w = 1, and by default w ≥ 0, for the covariance that
    `weighting` describes. The estimate is Σ wᵢ zᵢ. `detail` is added to the logs at the wells, and fades away from
    them.
    """
    (levels, count), half_window = wells.trace_of.shape, weighting.half_window
    known = Wells(np.require(wells.trace_of, np.int64, ["C", "W"]), *_for_kernel(wells.traces, weighting))
    gaps, nearest_first = _nearest_wells(wells, traces, wanted.left_out, weighting.most_wells)
    targets = kernel.Targets(*_for_kernel(traces, weighting), gaps, nearest_first)
    options = kernel.Options(
        _SIGNS[weighting.signs],
        weighting.correlations,
        half_window,
        weighting.most_wells,
        _spatial_term(weighting.spatial),
        wells.power(half_window) * wells.window_lengths(half_window),
        wells.moves,
    )
    by_distance = options._replace(spatial=options.spatial._replace(sill=1.0))
    results = np.full((kernel.DOMINANT + 1, len(wanted.levels)), np.nan, np.float32)
    weights = np.zeros((len(wanted.levels) if keep_weights else 0, count), np.float32)
    table = _log_table(wells, [each for each in (logs, detail) if each is not None])
    cells = kernel.Cells(wanted.starts.copy(), wanted.stops.copy(), wanted.levels, table, results, weights)
    slots = min(count, _MOST_SLOTS)
    near = allocate_neighbourhood(slots, count, levels + 2 * half_window + 2)
    scratch = near, allocate_systems(slots), padded_rows(kernel.WORKING_ROWS, LANES + slots)
    for rows in wanted.batches:
        if progress is not None:
            progress.check()
        # A dead trace resembles no well, so distance alone weighs them.
        for some, their_options in ((rows[traces.live[rows]], options), (rows[~traces.live[rows]], by_distance)):
            if len(some):
                kernel.krige_batch(some, known, targets, their_options, cells, *scratch)
    estimate, interpolation_variance, variance, multiplier, dominant = results
    return Kriged(estimate, interpolation_variance, variance, multiplier, dominant, weights)


def _for_kernel(traces: Traces, weighting: Weighting) -> tuple[Singles, Floats]:
    places = np.column_stack([traces.x, traces.y])
    scaled = np.hstack([weighting.spatial.in_ranges(places), places / weighting.nugget_range])
    return np.require(traces.values, np.float32, ["C", "W"]), scaled.T.copy()


def _spatial_term(covariance: Covariance) -> SpatialTerm:
    sill, nugget = max(float(covariance.sill), _LEAST_BLEND), float(covariance.nugget)
    if covariance.shape.model == "exponential":
        # Making a table loads SciPy's splines, which every command would wait for.
        return SpatialTerm(sill, nugget, np.empty((0, 4)), 0.0)
    from ...geostat.solver.kernels import correlation_table

    return SpatialTerm(sill, nugget, *correlation_table(covariance.shape))


def _log_table(wells: WellTraces, logs: list[Floats]) -> Floats:
    """Each value with its changes to the levels above and below, which are zero at the end of a log."""
    table = np.zeros((*wells.trace_of.shape, 3 * len(logs)) if logs else (0, 0, 0))
    present = wells.trace_of >= 0
    for first, values in zip((0, 3), logs, strict=False):
        table[..., first] = np.where(present, values, 0.0)
        step = np.diff(table[..., first], axis=0) * (present[1:] & present[:-1])
        table[1:, :, first + 1], table[:-1, :, first + 2] = -step, step
    return table


def _nearest_wells(wells: WellTraces, traces: Traces, left_out: Flags | None, most: int) -> tuple[Floats, Indices]:
    """The gap from each trace to the box round each well's path, and the wells in order of it."""
    count = wells.trace_of.shape[1]
    gaps = np.zeros((len(traces.x), count))
    if count > most:
        west, east, south, north = wells.boxes
        x, y = traces.x[:, None], traces.y[:, None]
        gaps = np.sqrt((x - x.clip(west, east)) ** 2 + (y - y.clip(south, north)) ** 2)
    if left_out is not None:
        gaps[left_out] = np.inf
    return gaps, np.argsort(gaps, axis=1) if count > most else np.tile(np.arange(count), (len(gaps), 1))
