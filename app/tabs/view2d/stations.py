"""Wells as places down their paths on a vertical axis, with a log."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.model import Curve, Floats, VerticalAxis, Well
from ....core.wells.positions import PlacedWell, place_wells
from ..logs import means_around, prepared_log

# Places drawn down one well: about the pixels down a section. A judgement.
_MOST_STATIONS = 500


@dataclass(frozen=True, eq=False)
class Stations:
    """Places down a well, over the stretch that lies within a vertical axis."""

    name: str
    x: Floats
    y: Floats
    z: Floats
    values: Floats | None
    tops: Sequence[tuple[str, float, float, float]]
    """Name, X, Y and Z."""


def stations_of(wells: tuple[Well, ...], lenders: tuple[Well, ...], vertical: VerticalAxis, log: str) -> list[Stations]:
    """Those of the wells that reach the axis, each with the log's mean about its stations."""
    curves = {well.name: curve for well, curve in prepared_log(wells, log).items()} if log else {}
    placed = place_wells(wells, vertical, lenders)
    return [found for each in placed if (found := _stations(each, vertical, curves.get(each.well.name)))]


def _stations(placed: PlacedWell, vertical: VerticalAxis, curve: Curve | None) -> Stations | None:
    well = placed.well
    deepest = max([well.path.md[-1], *(curve.md[-1] for curve in well.curves if len(curve.md))])
    md = np.linspace(well.path.md[0], deepest, 2000)
    z = placed.at(md)[2]
    inside = np.flatnonzero((z >= vertical.first - vertical.step) & (z <= vertical.last + vertical.step))
    if not inside.size:
        return None
    first, last = max(inside[0] - 1, 0), min(inside[-1] + 1, len(md) - 1)
    count = int(np.clip(2 * np.ptp(z[first : last + 1]) / vertical.step, 50, _MOST_STATIONS))
    md = np.linspace(md[first], md[last], count)
    tops = zip(well.tops, *(axis.tolist() for axis in placed.at(list(well.tops.values()))), strict=True)
    within = [top for top in tops if vertical.first <= top[3] <= vertical.last]
    return Stations(well.name, *placed.at(md), means_around(curve, md) if curve else None, within)
