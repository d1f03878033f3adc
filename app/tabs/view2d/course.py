"""Where the section runs, which the Section tab draws and the Map tab marks."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from ....core.messages import tr
from ....core.model import Floats, Lattice, Surface, SurfaceStack, Survey, VerticalAxis
from ....core.project.recipes.base import Reference
from ....core.seismic.sections import SectionLine
from ...layers import realizations_of
from ...layers.snapshot import Snapshot, within
from .choices import Direction, SectionChoices


@dataclass(frozen=True, eq=False)
class Course:
    """A section's line in map view."""

    survey: Survey
    """The seismic's, or one that stands for the nodes of `grid`."""
    grid: Reference | None
    """Set when the section shows a grid's profile in place of the cubes."""
    direction: Direction
    index: int
    corners: Floats

    @property
    def axis(self) -> int:
        """The survey's axis that is stepped through: 0 for inlines, 1 for crosslines."""
        return int(self.direction == "crossline")

    @property
    def numbers(self) -> Floats:
        """Of the lines that can be stepped through."""
        return np.asarray((self.survey.inlines, self.survey.crosslines)[self.axis], np.float64)

    @property
    def directions(self) -> dict[Direction, str]:
        """Those that can be chosen, with their titles; none on a 2D line."""
        if self.survey.is_line:
            return {}
        if self.grid:
            return {"inline": tr("Along a row"), "crossline": tr("Along a column"), "line": tr("Arbitrary line")}
        return {"inline": tr("Inline"), "crossline": tr("Crossline"), "line": tr("Arbitrary line")}

    @property
    def name(self) -> str:
        """For the section's title."""
        number = int(self.numbers[self.index])
        if self.survey.is_line:
            return ""
        if self.direction == "line":
            return tr("Arbitrary line")
        if self.grid:
            return tr("Column {number}", number=number) if self.axis else tr("Row {number}", number=number)
        return tr("Crossline {number}", number=number) if self.axis else tr("Inline {number}", number=number)

    def line(self) -> SectionLine:
        """The traces that it passes through."""
        if self.direction == "line":
            return SectionLine.through(self.survey, self.corners)
        return (SectionLine.along_crossline if self.axis else SectionLine.along_inline)(self.survey, self.index)

    def project(self, x: Floats, y: Floats) -> tuple[Floats, Floats]:
        """As `SectionLine.project`, but by the corners alone, which is far quicker."""
        east, north = self.corners.T
        distance, bins = np.r_[0, np.cumsum(np.hypot(np.diff(east), np.diff(north)))], np.zeros(len(east), np.int64)
        return SectionLine(distance, east, north, bins, bins, np.ones(len(east), bool)).project(x, y)


def course_of(snapshot: Snapshot) -> Course | None:
    """None when there is nothing to cut through."""
    choices, grid = SectionChoices.of(snapshot.display), profiled_grid(snapshot)
    data = snapshot.load(grid, Surface) or snapshot.load(grid, SurfaceStack)
    survey = _survey_of(data.lattice) if data else snapshot.survey if snapshot.cube or snapshot.seismic else None
    if survey is None:
        return None
    direction, drawn = choices.direction, snapshot.display.section_line
    if survey.is_line:
        direction = "inline" if len(survey.inlines) == 1 else "crossline"
        return Course(survey, grid, direction, 0, np.column_stack([survey.x.ravel(), survey.y.ravel()]))
    if direction == "line" and len(set(drawn)) > 1:
        return Course(survey, grid, direction, 0, np.array(drawn))
    axis = int(direction == "crossline")
    index = within((choices.row, choices.column)[axis], survey.shape[axis]) if grid else snapshot.index(axis)
    ends = ([0, -1], index) if axis else (index, [0, -1])
    return Course(
        survey, grid, "crossline" if axis else "inline", index, np.column_stack([survey.x[ends], survey.y[ends]])
    )


def profiled_grid(snapshot: Snapshot) -> Reference | None:
    """The grid on the map, unless the cubes are the better thing to see under it."""
    focus, contents = snapshot.display.focus, snapshot.contents
    if focus is None:
        return None
    item = contents.item(focus)
    focus = next((item.reference(part) for part in item.parts if part.role == "stack"), focus)
    data = snapshot.load(focus, Surface) or snapshot.load(focus, SurfaceStack)
    if data is None or snapshot.survey is None or not (snapshot.cube or snapshot.seismic):
        return focus if data is not None else None
    if data.domain == snapshot.survey.vertical.domain or contents.role(focus) == "horizon":
        return None
    return focus if data.measure.is_structure or realizations_of(snapshot, focus) or item.kind == "map" else None


def tour(places: Floats) -> Sequence[int]:
    """An order that visits every place by a short way that does not cross itself, from west to east.

    The 2-opt heuristic, started from the order along the places' principal axis.
    """
    centred = places - places.mean(axis=0)
    order = np.argsort(centred @ np.linalg.svd(centred, full_matrices=False)[2][0])
    # A last place that is no distance from any other lets the two ends of the way change too.
    gaps = np.pad(np.linalg.norm(centred[:, None] - centred, axis=2), (0, 1))
    way = np.r_[len(places), order, len(places)]
    while True:
        legs = gaps[way[:-1], way[1:]]
        saved = legs[:, None] + legs - gaps[np.ix_(way[:-1], way[:-1])] - gaps[np.ix_(way[1:], way[1:])]
        first, last = np.unravel_index(np.triu(saved, 2).argmax(), saved.shape)
        if last - first < 2 or saved[first, last] <= 1e-9 * legs.sum():
            break
        way[first + 1 : last + 1] = way[last:first:-1].copy()
    return way[1:-1][:: 1 if places[way[1], 0] <= places[way[-2], 0] else -1].tolist()


@lru_cache(maxsize=2)
def _survey_of(lattice: Lattice) -> Survey:
    rows, columns = np.arange(1, lattice.rows + 1), np.arange(1, lattice.columns + 1)
    return Survey(rows, columns, *lattice.nodes(), np.ones(lattice.shape, bool), VerticalAxis(0, 1, 1, "depth", "m"))
