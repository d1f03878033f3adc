"""The curve that a tie starts from: slowness integrated down the well, from the best source at each depth."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, get_args

import numpy as np
from scipy import ndimage

from ...model import METRES_PER, Floats, Indices, VerticalAxis, Well
from ..logs.acoustic import AcousticLogs
from ..logs.conditioning import bridged
from ..paths import md_at_tvdss
from ..positions import PlacedWell

Source = Literal["sonic", "predicted", "checkshots", "guess", "depth"]
SOURCES: tuple[Source, ...] = get_args(Source)

# In metres. Judgements: the grid where there is no log, and the longest gap in a sonic that is simply bridged.
_COARSE_STEP, _LONGEST_GAP = 10.0, 30.0
# A predicted sonic gives way to the well's checkshots where they differ by this share, over about so many samples.
_REFUTED, _COMPARED = 0.25, 30.0
# A judgement, for where nothing is known: velocity in m/s at the datum, and its growth in 1/s.
_SURFACE_VELOCITY, _GRADIENT = 1800.0, 0.7
# Tolerances are stated in ms. For seismic in depth, a ms stands for this many metres: 3,000 m/s, two ways.
_METRES_PER_MS = 1.5


@dataclass(frozen=True, eq=False)
class Baseline:
    """Positions on the seismic's vertical axis, right in shape but not yet in place."""

    md: Floats
    position: Floats
    sources: Indices
    """For each step between two depths, a place in `SOURCES`."""

    def at(self, md: Floats) -> Floats:
        return np.interp(md, self.md, self.position)


def axis_units_per_ms(vertical: VerticalAxis) -> float:
    return 1.0 if vertical.domain == "time" else _METRES_PER_MS / METRES_PER[vertical.unit]


def guessed_time(below_datum: Floats) -> Floats:
    """Two-way time in rock whose velocity is V0 + k z:  t = (2 / k) ln(1 + k z / V0)."""
    slowed = 2000 / _GRADIENT * np.log1p(_GRADIENT * below_datum.clip(0) / _SURFACE_VELOCITY)
    return slowed + 2000 * below_datum.clip(max=0) / _SURFACE_VELOCITY


def baseline_of(
    well: Well, logs: AcousticLogs, vertical: VerticalAxis, placed: PlacedWell | None, stations: Sequence[float]
) -> Baseline:
    """t(MD) = 2 ∫ slowness d(TVD). `placed` is the well on its own or borrowed checkshots, if there are any.

    The grid runs from the datum to the deepest of the path, the logs and the `stations`, which it includes.
    """
    top = float(md_at_tvdss(well.path, -vertical.datum).clip(0, well.path.md[-1] - 1))
    ends = np.r_[top, well.path.md[-1], logs.md[:1], logs.md[-1:], stations]
    coarse = np.arange(ends.min(), ends.max(), _COARSE_STEP)
    md = np.unique(np.r_[coarse, logs.md, ends].round(3))
    tvdss, middles = well.path.at(md)[2], (md[:-1] + md[1:]) / 2
    position = guessed_time(tvdss + vertical.datum) if placed is None else placed.at(md)[2]
    sources = np.full(len(middles), SOURCES.index("guess" if vertical.domain == "time" else "depth"))
    if vertical.domain == "depth":
        return Baseline(md, position, sources)
    if placed is not None and placed.timed_by is not None and (shots := placed.timed_by.checkshots):
        first = shots.twt[0] + well.time_shift
        sources[(position[1:] > first) & (tvdss[:-1] < placed.deepest_timed)] = SOURCES.index("checkshots")
    steps, known = np.diff(position), np.isfinite(logs.slowness)
    if known.any():
        logged = logs.md[known]
        after = np.searchsorted(logged, middles).clip(1, len(logged) - 1)
        within = (middles > logged[0]) & (middles < logged[-1]) & (logged[after] - logged[after - 1] < _LONGEST_GAP)
        slowness = np.interp(middles, logs.md, bridged(logs.slowness))
        integrated = 2e-3 * slowness * np.diff(tvdss)
        measured = np.interp(middles, logs.md, logs.has_sonic) > 0.5
        if placed is not None and placed.timed_by is well:
            shot, predicted = (ndimage.gaussian_filter1d(each * within, _COMPARED) for each in (steps, integrated))
            refuted = np.abs(predicted - shot) > _REFUTED * np.abs(shot)
            within &= measured | ~refuted | (sources != SOURCES.index("checkshots"))
        steps = np.where(within, integrated, steps)
        sources[within] = np.where(measured, SOURCES.index("sonic"), SOURCES.index("predicted"))[within]
    return Baseline(md, position[0] + np.r_[0.0, np.cumsum(steps)], sources)
