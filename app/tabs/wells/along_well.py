"""What a well passes through: the samples of a cube, and horizons."""

from dataclasses import dataclass

import numpy as np

from ....core.errors import DataError
from ....core.model import Cube, Flags, Floats, Indices, Survey, VerticalAxis, Well
from ....core.wells.positions import PlacedWell, place_wells
from ....core.wells.sampling import values_along

# Steps down a well, the metres to which one with no known depth is carried, and the most steps at which a cube is read.
# Judgements.
_STATIONS = 4000
_DEEPEST_WELL = 8000.0
_MOST_CUBE_STATIONS = 20_000
# A well this many bins from a 2D line or from a survey's edge is still beside it. A judgement.
_REACH = 2.0


@dataclass(frozen=True, eq=False)
class Course:
    """A well on a vertical axis, at close and even steps of measured depth."""

    placed: PlacedWell
    md: Floats
    x: Floats
    y: Floats
    z: Floats

    def bins(self, survey: Survey, md: Floats) -> tuple[Indices, Indices, Flags]:
        """The nearest bin at each depth, and whether it is near."""
        inline, crossline, gap = survey.nearest_bin(np.interp(md, self.md, self.x), np.interp(md, self.md, self.y))
        return inline, crossline, gap <= _REACH * survey.bin_size


def depths_of(well: Well) -> Floats:
    """From the head to the deepest thing that is known. A well that is only a place goes down through everything."""
    ends = [*well.tops.values(), *(curve.md[-1] for curve in well.curves if len(curve.md))]
    ends += [path.md[-1] for path in (well.track, well.deviation) if path and len(path.md)]
    return np.linspace(0.0, max(max(ends, default=_DEEPEST_WELL), 1.0), _STATIONS)


def course_of(well: Well, lenders: tuple[Well, ...], vertical: VerticalAxis) -> Course | None:
    """None for a well with no position, or in time with no checkshots to use."""
    if not well.is_located:
        return None
    try:
        (placed,), md = place_wells([well], vertical, lenders), depths_of(well)
        return Course(placed, md, *placed.at(md))
    except DataError:
        return None


def cube_along(course: Course, cube: Cube) -> tuple[Floats, Floats]:
    """Measured depths, three or more to a sample, and the cube's values there."""
    vertical = cube.survey.vertical
    within = np.flatnonzero((course.z[1:] >= vertical.first) & (course.z[:-1] <= vertical.last))
    if not len(within):
        return np.empty(0), np.empty(0)
    count = int(np.clip(3 * np.ptp(course.z[within[0] : within[-1] + 2]) / vertical.step, 200, _MOST_CUBE_STATIONS))
    md = np.linspace(course.md[within[0]], course.md[within[-1] + 1], count)
    return md, values_along(cube, course.placed, md, _REACH)


def crossing(course: Course, levels: Floats) -> float:
    """The measured depth at which the well first passes down through a surface that lies at `levels` beside it."""
    below = course.z - levels
    legs = np.flatnonzero((below[:-1] <= 0) & (below[1:] > 0))
    return (
        float(np.interp(0.0, below[legs[0] : legs[0] + 2], course.md[legs[0] : legs[0] + 2])) if len(legs) else np.nan
    )
