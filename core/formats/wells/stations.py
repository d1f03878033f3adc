"""Surveys, tracks and checkshots in order of depth, with one station a depth."""

from typing import Literal

import numpy as np

from ...model import Checkshots, Deviation, Floats, Indices, WellPath

# Degrees. Angles that turn more in all describe no borehole, and their path would fill the memory.
_MOST_TURNING = 100_000
# Depths that start again more often than this are simply unsorted; a judgement.
_MOST_RUNS = 12


def tidy_deviation(md: Floats, inclination: Floats, azimuth: Floats) -> Deviation | None:
    """A tool gives no azimuth where the hole is nearly vertical; the nearest one above, or else below, serves."""
    rows = _in_order(md, inclination)
    rows = rows[(inclination[rows] >= 0) & (inclination[rows] <= 180)]
    if not len(rows):
        return None
    known = np.flatnonzero(~np.isnan(azimuth[rows]))
    tilt, bearing = inclination[rows], np.zeros(len(rows))
    if len(known):
        bearing = azimuth[rows][known[(np.searchsorted(known, np.arange(len(rows)), "right") - 1).clip(0)]] % 360
    turns = np.abs(np.diff(tilt)) + np.abs((np.diff(bearing) + 180) % 360 - 180) * np.sin(np.radians(tilt[1:]))
    return Deviation(md[rows], tilt, bearing) if turns.sum() < _MOST_TURNING else None


def deviation_through(md: Floats, east: Floats, north: Floats, down: Floats) -> Deviation | None:
    """The survey of a path that runs straight from station to station: each leg has its direction at both ends."""
    rows = _in_order(md, east, north, down)
    stations = np.array([md, east, north, down])[:, rows[md[rows] > 0]]
    length, east, north, down = np.diff(stations, prepend=0.0)
    ends = np.column_stack([stations[0] - length, stations[0] - 1e-6 * length]).ravel()
    tilt, bearing = np.degrees([np.arctan2(np.hypot(east, north), down), np.arctan2(east, north)])
    return tidy_deviation(ends, tilt.repeat(2), bearing.repeat(2))


def tidy_track(md: Floats, x: Floats, y: Floats, tvdss: Floats) -> WellPath | None:
    """Above its first station a well is taken as vertical."""
    rows = _in_order(md, x, y, tvdss)
    if not len(rows):
        return None
    md, x, y, tvdss = md[rows], x[rows], y[rows], tvdss[rows]
    if md[0] > 0 or len(rows) == 1:
        rise = md[0] if md[0] > 0 else 1.0
        md, x, y, tvdss = np.r_[md[0] - rise, md], np.r_[x[0], x], np.r_[y[0], y], np.r_[tvdss[0] - rise, tvdss]
    return WellPath(md, x, y, tvdss)


def tidy_checkshots(depth: Floats, twt: Floats, against: Literal["md", "tvdss"]) -> Checkshots | None:
    """Several shots at one depth are averaged."""
    known = ~np.isnan(depth + twt)
    if not known.any():
        return None
    if known.all() and (depth[1:] > depth[:-1]).all():
        return Checkshots(depth, twt, against)
    levels, level = np.unique(depth[known], return_inverse=True)
    return Checkshots(levels, np.bincount(level, twt[known]).astype(np.float64) / np.bincount(level), against)


def runs_of(depth: Floats, least: int = 2) -> list[Indices]:
    """The rows that have a depth, cut wherever it starts again. Rows in no order, which leave short runs, are one."""
    rows = np.flatnonzero(~np.isnan(depth))
    steps = np.diff(depth[rows])
    if not (steps < 0).any():
        return [rows]
    is_upward = (steps < 0).sum() > (steps > 0).sum()
    runs = np.split(rows, np.flatnonzero(steps > 0 if is_upward else steps < 0) + 1)
    return runs if len(runs) <= _MOST_RUNS and min(map(len, runs)) >= least else [rows]


def _in_order(md: Floats, *others: Floats) -> Indices:
    whole = np.flatnonzero(~np.isnan([md, *others]).any(axis=0))
    if (np.diff(md[whole]) > 0).all():
        return whole
    return whole[np.unique(md[whole], return_index=True)[1]]
