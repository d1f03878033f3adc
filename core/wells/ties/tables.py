"""Ties as tables, and back from a table to wells."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ...messages import translatable
from ...model import METRES_PER, Domain, Floats, Table, VerticalAxis, Well
from ...model.well import AcceptedTie

if TYPE_CHECKING:
    from ..positions import PlacedWell
    from .results import WellTie
    from .wavelet import Wavelet

# In metres: the step of a curve that no tie gave. A judgement.
_STEP = 5.0
_Columns = Mapping[str, Floats]
_POSITIONS: dict[Domain, str] = {"time": translatable("TWT"), "depth": translatable("Seismic depth")}


def axis_scale(vertical: VerticalAxis) -> float:
    """Tables and accepted ties are in ms or metres: so many of those are one unit of the axis."""
    return METRES_PER.get(vertical.unit, 1.0)


def with_tie(well: Well, md: Floats, position: Floats, domain: Domain) -> Well:
    """The well with this curve accepted. Positions are in ms or metres, and include any earlier shift."""
    return replace(well, tie=AcceptedTie(md, position, domain), time_shift=0.0)


def with_ties(wells: Sequence[Well], time_depth: Table) -> list[Well]:
    """Each well with its curve from a result's part `time_depth` accepted, if it has one there."""
    names = np.array(time_depth.columns["Well"])
    domain = next(domain for domain, column in _POSITIONS.items() if column in time_depth.columns)
    md, position = (np.asarray(time_depth.columns[key], float) for key in ("MD", _POSITIONS[domain]))
    rows = (names == well.name for well in wells)
    return [
        with_tie(well, md[own], position[own], domain) if own.sum() > 1 else well
        for well, own in zip(wells, rows, strict=True)
    ]


def placed_table(wells: Sequence["PlacedWell"], vertical: VerticalAxis) -> Table:
    """Well, MD and position, for wells as they are placed."""
    curves = {}
    for placed in wells:
        tie, path = placed.tie, placed.well.path
        deepest = max([path.md[-1], *(curve.md[-1] for curve in placed.well.curves if len(curve.md))])
        md = tie.md if tie else np.r_[np.arange(path.md[0], deepest - 1e-3, _STEP), deepest]
        if not tie and (shots := placed.well.checkshots) and shots.against == "md":
            md = np.union1d(md, shots.depth)
        curves[placed.well.name] = {"MD": md, _POSITIONS[vertical.domain]: placed.at(md)[2] * axis_scale(vertical)}
    return _stacked(curves, {"MD": "m", _POSITIONS[vertical.domain]: _unit(vertical)})


def time_depth_table(ties: Sequence["WellTie"], vertical: VerticalAxis) -> Table:
    """Well, MD and position, as `placed_table` gives them."""
    key, scale = _POSITIONS[vertical.domain], axis_scale(vertical)
    curves = {tie.well.name: {translatable("MD"): tie.curve.md, key: scale * tie.curve.position} for tie in ties}
    return _stacked(curves, {"MD": "m", key: _unit(vertical)})


def drift_table(ties: Sequence["WellTie"], vertical: VerticalAxis) -> Table:
    """On the rows of `time_depth_table`: each curve's error, how far it moved, and in time its interval velocity."""
    curves, scale = {}, axis_scale(vertical)
    for tie in ties:
        md, position = tie.curve.md, tie.curve.position
        curves[tie.well.name] = columns = {
            "MD": md,
            translatable("Standard error"): scale * tie.curve.error,
            translatable("Shift"): scale * (position - tie.start.at(md)),
        }
        if vertical.domain == "time":
            descent, delay = np.gradient(tie.well.path.at(md)[2]), np.gradient(position)
            velocity = np.divide(2000 * descent, delay, out=np.full(len(md), np.nan), where=np.abs(delay) > 1e-3)
            columns[translatable("Interval velocity")] = velocity
    units = dict.fromkeys(("Standard error", "Shift"), _unit(vertical))
    return _stacked(curves, {"MD": "m", "Interval velocity": "m/s", **units})


def misties_table(ties: Sequence["WellTie"], vertical: VerticalAxis) -> Table:
    """A row for each paired top in each well. A mistie is the horizon less the top, so positive if that is deeper."""
    rows = [(tie.well, each) for tie in ties for each in tie.misties if each.observation.kind == "top"]
    x, y = np.reshape([well.path.at(each.observation.md)[:2] for well, each in rows], (-1, 2)).T
    misties = {
        translatable("Mistie before"): np.array([each.before for _, each in rows]),
        translatable("Mistie after"): np.array([each.after for _, each in rows]),
        translatable("Beyond the common offset"): np.array([each.unexplained for _, each in rows]),
    }
    columns: dict[str, Floats | tuple[str, ...]] = {
        "Well": tuple(well.name for well, _ in rows),
        translatable("Top"): tuple(each.observation.name for _, each in rows),
        "X": x,
        "Y": y,
        "MD": np.array([each.observation.md for _, each in rows], float),
        **{key: axis_scale(vertical) * values for key, values in misties.items()},
    }
    return Table(columns, {"MD": "m", **dict.fromkeys(misties, _unit(vertical))})


def wavelet_table(wavelet: "Wavelet", vertical: VerticalAxis) -> Table:
    """Its taps, scaled so that its envelope peaks at one."""
    columns = {translatable("Lag"): axis_scale(vertical) * wavelet.lags, translatable("Amplitude"): wavelet.values}
    return Table(columns, {"Lag": _unit(vertical)})


def _stacked(curves: Mapping[str, _Columns], units: Mapping[str, str]) -> Table:
    names = tuple(name for name, columns in curves.items() for _ in columns["MD"])
    keys = next(iter(curves.values()))
    stacked = {key: np.concatenate([columns[key] for columns in curves.values()]) for key in keys}
    return Table({translatable("Well"): names, **stacked}, {key: units[key] for key in keys})


def _unit(vertical: VerticalAxis) -> str:
    return "ms" if vertical.domain == "time" else "m"
