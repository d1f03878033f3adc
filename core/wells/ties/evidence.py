"""What says where a well lies, apart from the seismic's waveform: checkshots, tops against horizons, and pins."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.ndimage import map_coordinates

from ...model import Checkshots, Floats, Survey, Well
from ..paths import md_at_tvdss
from ..positions import PlacedWell

Kind = Literal["checkshot", "borrowed", "top", "datum", "pin"]
"""For seismic in depth, the well's own depth counts as one checkshot."""

# Judgements: closer checkshots than this many ms add only noise, and a neighbour's say no more than this many points.
_CLOSEST_SHOTS, _MOST_SHOTS, _BORROWED_POINTS = 6.0, 80, 8
# A blunder makes one interval slower and the next faster than both beyond them, by this share and this many ms.
_BLUNDER_SHARE, _BLUNDER_TIME = 0.15, 3.0


@dataclass(frozen=True)
class Observation:
    """A measured depth that should lie at a position on the seismic's vertical axis."""

    kind: Kind
    md: float
    position: float
    name: str = ""
    """Of the top, or of the well that is borrowed from."""


def without_blunders(well: Well) -> tuple[Well, list[float]]:
    """The well less single checkshots that zigzag against the rest, and their depths."""
    shots, dropped = well.checkshots, []
    while shots is not None and len(shots.depth) >= 5 and well.is_located:
        depth = shots.depth if shots.against == "tvdss" else well.path.at(shots.depth)[2]
        lengths = np.diff(depth).clip(1e-3)
        slowness = np.pad(np.diff(shots.twt) / lengths, 1, constant_values=np.nan)
        above, below = slowness[1:-2], slowness[2:-1]
        slowest, fastest = np.fmax(slowness[:-3], slowness[3:]), np.fmin(slowness[:-3], slowness[3:])
        zigzags = (np.maximum(above, below) > slowest * (1 + _BLUNDER_SHARE)) & (
            np.minimum(above, below) < fastest * (1 - _BLUNDER_SHARE)
        )
        miss = zigzags * np.abs(above - below) * lengths[:-1] * lengths[1:] / (lengths[:-1] + lengths[1:])
        if miss.max() < _BLUNDER_TIME:
            break
        worst = int(miss.argmax()) + 1
        dropped.append(float(shots.depth[worst]))
        shots = Checkshots(np.delete(shots.depth, worst), np.delete(shots.twt, worst), shots.against)
    return replace(well, checkshots=shots) if dropped else well, dropped


def top_observations(well: Well, survey: Survey, horizons: Mapping[str, Floats], reach: float) -> list[Observation]:
    """`horizons` holds each paired top's horizon on the survey's bins. A top where it is not picked says nothing."""
    found = []
    for name in sorted(well.tops.keys() & horizons.keys(), key=well.tops.__getitem__):
        x, y, _ = well.path.at([well.tops[name]])
        inline, crossline, distance = survey.nearest_bin(x, y)
        position = map_coordinates(horizons[name], survey.to_index(x, y), order=1, mode="nearest")[0]
        position = position if np.isfinite(position) else horizons[name][inline[0], crossline[0]]
        if np.isfinite(position) and distance[0] <= reach:
            found.append(Observation("top", well.tops[name], float(position), name))
    return found


def shot_observations(placed: PlacedWell, logged: Floats) -> list[Observation]:
    """From the well's own checkshots, or a neighbour's over the measured depths `logged`."""
    well, lender = placed.well, placed.timed_by
    if lender is None or lender.checkshots is None:
        middle = float(logged.mean())
        return [Observation("checkshot", middle, float(placed.at(middle)[2]))]
    shots = lender.checkshots
    if lender is well:
        md = shots.depth if shots.against == "md" else md_at_tvdss(well.path, shots.depth)
        spacing = max(_CLOSEST_SHOTS, np.ptp(shots.twt) / _MOST_SHOTS)
        kept = np.unique(np.r_[np.unique(shots.twt // spacing, return_index=True)[1], len(md) - 1])
        kept = kept[np.isfinite(md[kept])]
        if len(kept):
            return [Observation("checkshot", float(md[k]), float(shots.twt[k] + well.time_shift)) for k in kept]
    md = np.linspace(logged[0], logged[-1], _BORROWED_POINTS)
    position = placed.at(md)[2]
    measured = (position >= shots.twt[0] + well.time_shift) & (well.path.at(md)[2] <= placed.deepest_timed)
    kept = np.flatnonzero(measured) if measured.any() else np.zeros(1, int)
    return [Observation("borrowed", float(md[k]), float(position[k]), lender.name) for k in kept]


def neighbours_tops(well: Well, others: Mapping[Well, Sequence[Observation]]) -> list[Observation]:
    """With no checkshots in the field, the nearest well's tops and their horizons serve as its checkshots."""
    lenders = [other for other, tops in others.items() if tops]
    if not lenders:
        return []
    lender = min(lenders, key=lambda other: math.dist(*((w.path.x[-1], w.path.y[-1]) for w in (well, other))))
    at = [(float(md_at_tvdss(well.path, lender.path.at(top.md)[2])), top.position) for top in others[lender]]
    return [Observation("borrowed", md, position, lender.name) for md, position in at if math.isfinite(md)]
