"""One well's tie as the tracks of the panel."""

from collections.abc import Iterator, Sequence

import numpy as np

from .....core.messages import tr
from .....core.model import Flags, Floats
from .....core.wells.ties.results import Comparison, WellTie, compare
from .....core.wells.ties.time_depth import TimeDepth
from .....views.colours import ColourScale
from .....views.numbers import round_step, with_unit
from .....views.scenes.drawing import LegendEntry, padded
from .....views.scenes.marks import ON_LIGHT, Areas, Dots, Lines, Mark, Raster, between, runs
from .....views.ties.drawing import PIN_COLOUR, TOP_COLOUR
from .....views.ties.scene import Level, TieScene, Track
from .live import TRACES_ASIDE, LiveTies, Surroundings

_PREDICTED, _TIED = "series1", "series0"
# Of the band round the drift. A judgement.
_BAND_OPACITY = 0.2
# A wiggle is drawn so many times, and this amplitude, in standard deviations, reaches the next. Judgements.
_REPEATS, _SWING = 3, 2.2
# In ms: the thickness over which interval velocity is taken. A judgement.
_VELOCITY_STEP = 10.0


def tie_scene(live: LiveTies, well: str, curve: TimeDepth, pins: Sequence[float]) -> tuple[TieScene, float]:
    """The well on this curve, pinned at these measured depths; and its correlation with the seismic."""
    tie, vertical, around = live.ties[well], live.vertical, live.around[well]
    match = compare(tie.trace, tie.reflections, curve, live.wavelet) if tie.trace else None
    interval, is_time = _logged_interval(live, tie), vertical.domain == "time"
    tracks = [
        *_logs(tie, curve, live.has_density[well]),
        Track(tr("Synthetic"), _wiggles(match.positions, match.synthetic, _TIED) if match else (), role="synthetic"),
        Track(tr("Trace"), _wiggles(match.positions, match.trace, "ink") if match else ()),
        _seismic(around, interval),
        Track(tr("Tops"), role="tops", weight=1.25),
        _drift(tie, curve, interval, vertical.unit),
        *([_velocity(tie, curve, interval)] if is_time else []),
    ]
    levels = list(_levels(tie, curve, pins))
    label = with_unit(tr("Two-way time") if is_time else tr("Depth"), vertical.unit)
    legend = _legend(tie, tracks, has_horizons=bool(around.horizons), is_time=is_time)
    scene = TieScene(tracks, levels, curve.md, curve.position, _events(match), label, interval, legend)
    return scene, match.correlation if match else np.nan


def _logged_interval(live: LiveTies, tie: WellTie) -> tuple[float, float]:
    """Where there are both logs and seismic; failing that, the whole record."""
    positions, record = tie.curve.at(tie.reflections.md), (live.vertical.first, live.vertical.last)
    positions = positions[(positions >= record[0]) & (positions <= record[1])]
    return padded(float(positions.min()), float(positions.max()), 0.06) if len(positions) > 1 else record


def _round_limits(values: Floats, least: float = 0.0) -> tuple[float, float]:
    """Round numbers that hold the known values, at least so far apart."""
    known = values[np.isfinite(values)]
    low, high = padded(float(known.min()), float(known.max()), 0.02) if len(known) else (0.0, 1.0)
    spare = max(least - (high - low), 0) / 2
    step = round_step((high - low + 2 * spare) / 6)
    return float(step * np.floor((low - spare) / step)), float(step * np.ceil((high + spare) / step))


def _logs(tie: WellTie, curve: TimeDepth, has_density: Flags) -> Iterator[Track]:
    logs, positions = tie.logs, curve.at(tie.logs.md)

    def track(title: str, unit: str, values: Floats, is_measured: Flags, *, leftward: bool = False) -> Track:
        if np.isnan(values).all():
            return Track(title, remark=tr("no log"))
        marks = [
            Lines(np.column_stack([np.where(kept, values, np.nan), positions]), colour, 0.9)
            for kept, colour in ((is_measured, "ink"), (~is_measured, _PREDICTED))
            if np.isfinite(values[kept]).any()
        ]
        low, high = _round_limits(np.nanquantile(values, [0.002, 0.998]))
        return Track(title, marks, (high, low) if leftward else (low, high), unit)

    # Slowness grows leftward, so that a harder bed swings to the right in all three.
    yield track(tr("Sonic"), "µs/m", logs.slowness, logs.has_sonic, leftward=True)
    yield track(tr("Density"), "g/cc", logs.density, has_density)
    if logs.stand_in:
        shape = track("", "", logs.log_impedance, np.zeros(len(logs.md), bool))
        yield Track(tr("Impedance"), shape.marks, shape.limits, remark=tr("from {curve}", curve=logs.stand_in))
    else:
        yield track(tr("Impedance"), "km/s·g/cc", np.exp(logs.log_impedance) / 1000, logs.has_sonic | has_density)


def _wiggles(positions: Floats, values: Floats, colour: str) -> list[Mark]:
    """Peaks are filled, as on a section. The track spans −1 to 1."""
    step = 2 / (_REPEATS + 1)
    swing, middles = values * step / _SWING, step * (np.arange(_REPEATS) + 1) - 1
    zero, peaks = np.column_stack([0 * swing, positions]), np.column_stack([swing.clip(0), positions])
    outline, line = between(zero, peaks), np.column_stack([swing, positions])
    return [
        *(Areas(outline + np.array([middle, 0]), colour, 0.8) for middle in middles),
        Lines(runs(line + np.array([middle, 0]) for middle in middles), colour, 0.9),
    ]


def _seismic(around: Surroundings, interval: tuple[float, float]) -> Track:
    positions, edge = around.positions, TRACES_ASIDE + 0.5
    shown = np.abs(around.values[(positions >= interval[0]) & (positions <= interval[1])])
    if np.isnan(shown).all():
        return Track(tr("Seismic"), remark=tr("not at this well"), weight=1.8, role="seismic")
    loudest, half = float(np.nanquantile(shown, 0.99)), (positions[1] - positions[0]) / 2
    corners = np.array([[-edge, positions[0] - half], [edge, positions[0] - half], [-edge, positions[-1] + half]])
    aside = np.arange(-TRACES_ASIDE, TRACES_ASIDE + 1)
    marks: list[Mark] = [
        Raster(ColourScale(-loudest, loudest, "seismic").rgba(around.values), corners),
        Lines(np.array([[0, positions[0]], [0, positions[-1]]]), ON_LIGHT),
        Lines(runs(np.column_stack([aside, each]) for each in around.horizons), "horizon", 1.8, halo=True),
    ]
    remark = tr("±{count} traces", count=TRACES_ASIDE)
    return Track(tr("Seismic"), marks, (-edge, edge), remark=remark, weight=1.8, role="seismic")


def _drift(tie: WellTie, curve: TimeDepth, interval: tuple[float, float], unit: str) -> Track:
    """The curve and its evidence, less the integrated sonic; zero is where the top of the logs lay before the tie."""
    start = np.interp(interval[0], np.maximum.accumulate(tie.curve.position), tie.curve.md)
    baseline = tie.baseline + np.interp(start, tie.curve.md, tie.start.position - tie.baseline)

    def less_sonic(md: Floats, position: Floats) -> Floats:
        return np.column_stack([position - np.interp(md, tie.curve.md, baseline), curve.at(md)])

    low, line, high = (less_sonic(curve.md, curve.position + side * curve.error) for side in (-2, 0, 2))
    marks: list[Mark] = [Areas(between(low, high), _TIED, _BAND_OPACITY), Lines(line, _TIED, 1.6)]
    places = [low, high]
    for kind, fill, edge in (("checkshot", "ink", ""), ("borrowed", "canvas", "ink"), ("top", "horizon", "")):
        if found := [
            (each.observation.md, each.observation.position) for each in tie.misties if each.observation.kind == kind
        ]:
            places.append(less_sonic(*np.transpose(found)))
            marks.append(Dots(places[-1], 7 if kind == "top" else 5, fill, edge))
    drift, position = np.concatenate(places).T
    limits = _round_limits(drift[(position >= interval[0]) & (position <= interval[1])], least=8)
    return Track(tr("Drift"), marks, limits, unit, weight=1.15)


def _velocity(tie: WellTie, curve: TimeDepth, interval: tuple[float, float]) -> Track:
    """V = 2 ΔTVD / Δt over the same beds, on the tie and on the integrated sonic."""
    reached = np.maximum.accumulate(tie.curve.position)
    md = np.interp(np.arange(reached[0], reached[-1], _VELOCITY_STEP), reached, tie.curve.md)
    edges, descent = curve.at(md), np.diff(tie.well.path.at(md)[2])
    tied, sonic = (
        np.divide(2 * descent, delay, out=np.full(len(delay), np.nan), where=delay > 1e-3)
        for delay in (np.diff(edges), np.diff(np.interp(md, tie.curve.md, tie.baseline)))
    )
    marks = [
        Lines(np.column_stack([values.repeat(2), edges.repeat(2)[1:-1]]), colour, width)
        for values, colour, width in ((sonic, "muted", 1.0), (tied, _TIED, 1.5))
    ]
    shown = (edges[1:] >= interval[0]) & (edges[:-1] <= interval[1])
    return Track(tr("Velocity"), marks, _round_limits(np.r_[tied[shown], sonic[shown]], least=0.5), "km/s")


def _levels(tie: WellTie, curve: TimeDepth, pins: Sequence[float]) -> Iterator[Level]:
    horizons = {
        each.observation.name: each.observation.position for each in tie.misties if each.observation.kind == "top"
    }
    for name, md in tie.well.tops.items():
        yield Level(name, md, float(curve.at(md)), md in pins, horizons.get(name))
    for md in pins:
        if md not in tie.well.tops.values():
            yield Level(tr("{md:.1f} m", md=md), md, float(curve.at(md)), is_pinned=True)


def _events(match: Comparison | None) -> Floats:
    """Where the trace's slope passes through zero."""
    if match is None:
        return np.empty(0)
    slope, step = np.diff(match.trace), match.positions[1] - match.positions[0]
    turns = np.flatnonzero(slope[:-1] * slope[1:] < 0)
    return match.positions[turns] + step * (0.5 + slope[turns] / (slope[turns] - slope[turns + 1]))


def _legend(tie: WellTie, tracks: Sequence[Track], *, has_horizons: bool, is_time: bool) -> list[LegendEntry]:
    kinds = {each.observation.kind for each in tie.misties}
    colours = {mark.colour for track in tracks for mark in track.marks if isinstance(mark, Lines)}
    # Pins are always listed, or the first would move the tracks under the mouse.
    entries = (
        (LegendEntry(tr("Predicted log"), "line", _PREDICTED), _PREDICTED in colours),
        (LegendEntry(tr("Peak"), "area", ColourScale(map="seismic").hex(0.85)), True),
        (LegendEntry(tr("Well top"), "ring", TOP_COLOUR), bool(tie.well.tops)),
        (LegendEntry(tr("Horizon; Δ is its mistie"), "line", "horizon"), has_horizons),
        (LegendEntry(tr("Tie ± 2 errors"), "area", _TIED, _BAND_OPACITY), True),
        (LegendEntry(tr("Checkshots") if is_time else tr("Well's own depth"), "dot", "ink"), "checkshot" in kinds),
        (LegendEntry(tr("From {well}", well=tie.borrowed_from or ""), "ring", "ink"), "borrowed" in kinds),
        (LegendEntry(tr("Velocity before the tie"), "line", "muted"), is_time),
        (LegendEntry(tr("Pin"), "dot", PIN_COLOUR), True),
    )
    return [entry for entry, is_drawn in entries if is_drawn]
