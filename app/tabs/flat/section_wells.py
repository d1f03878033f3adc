"""Wells projected on a section, with their logs and tops."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ....core.cubes.well_positions import PlacedWell, place_wells
from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Floats, VerticalAxis, Well
from ....views.scenes.section import SectionWell
from ..logs import means_around
from ..memo import Memo
from ..snapshot import Snapshot
from .choices import SectionChoices
from .course import Course

_MOST_STATIONS = 500
_TRIAL_STATIONS = 12
_BINS_OF_REACH = 4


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


def reach_of(snapshot: Snapshot, course: Course) -> float:
    """How far from the section a well is still drawn."""
    return SectionChoices.of(snapshot.display).reach or _BINS_OF_REACH * course.survey.bin_size


def section_wells(
    snapshot: Snapshot, memo: Memo, course: Course, vertical: VerticalAxis, log: str
) -> list[SectionWell]:
    """Placed by distance along the course. Raises `DataError` when wells cannot be put in time."""
    wells, reach = memo(_stations_of, snapshot.wells, snapshot.all_wells, vertical, log), reach_of(snapshot, course)
    if not wells:
        return []
    trials = np.array([_trial_places(well) for well in wells])
    slack = np.hypot(*np.diff(trials, axis=2).transpose(1, 0, 2)).max(axis=1)
    is_near = course.project(trials[:, 0], trials[:, 1])[1].min(axis=1) <= reach + slack
    projected = (
        _projected(well, course, reach, snapshot.map_unit) for well, near in zip(wells, is_near, strict=True) if near
    )
    return [well for well in projected if well is not None]


def stations_in_view(snapshot: Snapshot, course: Course | None, wells: Sequence[Well]) -> list[Floats]:
    """For each well, rows of X and Y where it crosses the cube; or its bottom, if it does not."""
    crossing: dict[str, Floats] = {}
    if course is not None and not course.grid:
        try:
            placed = _stations_of(tuple(wells), snapshot.all_wells, course.survey.vertical, "")
        except DataError:
            placed = []
        crossing = {each.name: np.column_stack([each.x, each.y]) for each in placed}
    return [crossing.get(well.name, np.array([[well.path.x[-1], well.path.y[-1]]])) for well in wells]


def _stations_of(
    wells: tuple[Well, ...], lenders: tuple[Well, ...], vertical: VerticalAxis, log: str
) -> list[Stations]:
    return [found for placed in place_wells(wells, vertical, lenders) if (found := _stations(placed, vertical, log))]


def _stations(placed: PlacedWell, vertical: VerticalAxis, log: str) -> Stations | None:
    well = placed.well
    deepest = max([well.path.md[-1], *(curve.md[-1] for curve in well.curves if len(curve.md))])
    md = np.linspace(well.path.md[0], deepest, 2000)
    z = placed.at(md)[2]
    inside = np.flatnonzero((z >= vertical.first - vertical.step) & (z <= vertical.last + vertical.step))
    if not inside.size:
        return None
    first, last = max(inside[0] - 1, 0), min(inside[-1] + 1, len(md) - 1)
    count = int(np.clip(2 * np.ptp(z[first : last + 1]) / vertical.step, 50, _MOST_STATIONS))
    md, curve = np.linspace(md[first], md[last], count), well.curve(log) if log else None
    tops = zip(well.tops, *(axis.tolist() for axis in placed.at(list(well.tops.values()))), strict=True)
    within = [top for top in tops if vertical.first <= top[3] <= vertical.last]
    return Stations(well.name, *placed.at(md), means_around(curve, md) if curve else None, within)


def _trial_places(well: Stations) -> Floats:
    picked = np.linspace(0, len(well.x) - 1, _TRIAL_STATIONS).astype(int)
    return np.array([well.x[picked], well.y[picked]])


def _projected(well: Stations, course: Course, reach: float, unit: str) -> SectionWell | None:
    """A log is drawn only where its well is within reach, and a well that is off the line says how far."""
    along, off = course.project(well.x, well.y)
    if off.min() > reach:
        return None
    places = np.reshape([top[1:] for top in well.tops], (-1, 3))
    tops = zip(well.tops, *course.project(places[:, 0], places[:, 1]), strict=True)
    aside = (
        tr("{distance:.0f} {unit} off", distance=off.min(), unit=tr(unit))
        if off.min() > course.survey.bin_size / 2
        else ""
    )
    return SectionWell(
        well.name,
        along,
        well.z,
        None if well.values is None else np.where(off <= reach, well.values, np.nan),
        [(top[0], float(at), top[3]) for top, at, gap in tops if gap <= reach],
        aside,
    )
