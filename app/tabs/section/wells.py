"""Wells projected on a section, with their logs and tops."""

import numpy as np

from ....core.messages import tr
from ....core.model import Floats, VerticalAxis
from ....views.scenes.section import SectionWell
from ...layers.memo import Memo
from ...layers.snapshot import Snapshot
from ..view2d.choices import SectionChoices
from ..view2d.course import Course
from ..view2d.stations import Stations, stations_of

# A judgement of how many places along a well tell whether it comes near the section.
_TRIAL_STATIONS = 12
# Judgements of the usual reach: in bins, and for a profile as a share of the grid's diagonal.
_BINS_OF_REACH = 4
_SHARE_OF_A_GRID = 0.02


def reach_of(snapshot: Snapshot, course: Course) -> float:
    """How far from the section a well is still drawn."""
    survey = course.survey
    # A map's step says nothing about how far its wells can be trusted.
    share_of_grid = _SHARE_OF_A_GRID * float(np.hypot(*(axis[-1, -1] - axis[0, 0] for axis in (survey.x, survey.y))))
    return SectionChoices.of(snapshot.display).reach or max(
        _BINS_OF_REACH * survey.bin_size, share_of_grid if course.grid else 0
    )


def section_wells(
    snapshot: Snapshot, memo: Memo, course: Course, vertical: VerticalAxis, log: str
) -> list[SectionWell]:
    """Placed by distance along the course. Raises `DataError` when wells cannot be put in time."""
    wells, reach = memo(stations_of, snapshot.wells, snapshot.all_wells, vertical, log), reach_of(snapshot, course)
    if not wells:
        return []
    trials = np.array([_trial_places(well) for well in wells])
    widest_step = np.hypot(*np.diff(trials, axis=2).transpose(1, 0, 2)).max(axis=1)
    is_near = course.project(trials[:, 0], trials[:, 1])[1].min(axis=1) <= reach + widest_step
    projected = (
        _projected(well, course, reach, snapshot.map_unit) for well, near in zip(wells, is_near, strict=True) if near
    )
    return [well for well in projected if well is not None]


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
