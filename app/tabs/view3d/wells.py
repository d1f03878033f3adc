"""Wells as tubes, over the stretch that passes through the box."""

import numpy as np

from ....core.model import Curve, Floats, VerticalAxis, Well
from ....core.wells.positions import PlacedWell, place_wells
from ....views.colours import ColourScale
from ....views.view3d.scene import Box, Tube
from ..logs import means_around, prepared_log
from ..wells.along_well import depths_of

# As shares of the box's height. Wells stand out of its top, so that their names clear the data.
_ABOVE, _BELOW = 0.1, 0.02
# Judgements of how many stations keep 3D quick: shared by all wells, within bounds for each.
_STATIONS_IN_ALL = 12_000
_MOST_STATIONS = 240
_FEWEST_STATIONS = 24


def tubes_of(
    wells: tuple[Well, ...], lenders: tuple[Well, ...], vertical: VerticalAxis, box: Box, log: str, scale: ColourScale
) -> list[Tube]:
    """`lenders` may lend their checkshots. A box whose Z rises upward takes times and depths as negative."""
    stations = int(np.clip(_STATIONS_IN_ALL // max(len(wells), 1), _FEWEST_STATIONS, _MOST_STATIONS))
    curves = {well.name: curve for well, curve in prepared_log(wells, log).items()} if log else {}
    placed = place_wells(wells, vertical, lenders)
    return [_tube(each, box, curves.get(each.well.name), scale, stations) for each in placed]


def _tube(placed: PlacedWell, box: Box, curve: Curve | None, scale: ColourScale, stations: int) -> Tube:
    def points_at(md: Floats) -> Floats:
        return np.column_stack(placed.at(md)) * [1, 1, np.sign(box.bottom - box.top)]

    well, height = placed.well, box.bottom - box.top
    md = depths_of(well)
    share = (points_at(md)[:, 2] - box.top) / height
    within = np.flatnonzero((share >= -_ABOVE) & (share <= 1 + _BELOW))
    if len(within) < 2:
        # It ends above the box: a stub still shows where it is.
        x, y, _ = points_at(md[-1:])[0]
        stub = np.array([[x, y, box.top - _ABOVE * height], [x, y, box.top]])
        return Tube(well.name, stub, np.full(2, np.nan), scale)
    md = np.linspace(md[within[0]], md[within[-1]], stations)
    values = means_around(curve, md) if curve else np.full(stations, np.nan)
    path = points_at(md)
    return Tube(well.name, path, np.where((path[:, 2] - box.top) / height < 0, np.nan, values), scale)
