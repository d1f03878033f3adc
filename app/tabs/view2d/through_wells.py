"""A section that runs through chosen wells."""

from collections.abc import Collection, Sequence

import numpy as np
from PySide6.QtWidgets import QToolButton

from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Floats, Well
from ....views.icons import icon
from ...background import Latest
from ...layers.snapshot import Snapshot
from ...session import Session
from ..session_state import SessionSnapshot
from .choices import SectionChoices
from .course import Course, course_of, tour
from .stations import stations_of

# A judgement: a section through more cannot be read.
_MOST_WELLS = 60
# So that the first and the last well do not stand on the picture's edge.
_RUN_OUT = 0.05


class ThroughWellsButton(QToolButton):
    """Lays the section through the selected wells, and brings it forward."""

    def __init__(self, session: Session) -> None:
        super().__init__(autoRaise=True)
        self._session = session
        self.setIcon(icon("chart-timeline-variant-shimmer"))
        self.setText(tr("Through wells"))
        self.setToolTip(tr("A section through the selected wells (Ctrl+click selects several), or else through all"))
        self.loader = Latest(self)
        self.loader.failed.connect(session.warned)
        self.clicked.connect(self._plan)

    def _plan(self) -> None:
        snapshot, names = SessionSnapshot(self._session), self._session.selected_wells
        self.loader.request(lambda _: line_through_wells(snapshot, names), self._show)

    def _show(self, corners: Floats) -> None:
        set_section_line(self._session, corners)
        self._session.tab_requested.emit("section")


def line_through_wells(snapshot: Snapshot, names: Collection[str]) -> Floats:
    """It follows each deviated well over the stretch that the section shows."""
    wells = [well for well in snapshot.all_wells if well.name in names]
    wells = wells if len(wells) > 1 else list(snapshot.wells)
    if not 2 <= len(wells) <= _MOST_WELLS:
        raise DataError(
            "Select from 2 to {most} wells first: Ctrl+click them on the map or in the project.", most=_MOST_WELLS
        )
    stretches = _stations_in_view(snapshot, course_of(snapshot), wells)
    middles = np.array([stretch.mean(axis=0) for stretch in stretches])
    order = tour(middles)
    corners: list[Floats] = []
    for place, well in enumerate(order):
        heading = middles[order[min(place + 1, len(order) - 1)]] - middles[order[max(place - 1, 0)]]
        ends = stretches[well][[0, -1]]
        corners += list(ends if (ends[1] - ends[0]) @ heading >= 0 else ends[::-1])
    line = np.array(corners)
    legs = np.hypot(*np.diff(line, axis=0).T)
    if not legs.sum() > 0:
        raise DataError("These wells stand in one place. Select wells that are apart.")
    line = line[np.r_[True, legs > 1e-3 * legs.sum()]]
    outward = line[[0, -1]] - line[[1, -2]]
    beyond = line[[0, -1]] + outward / np.hypot(*outward.T)[:, None] * _RUN_OUT * legs.sum() / np.sqrt(len(wells) - 1)
    return np.vstack([beyond[0], line, beyond[1]])


def set_section_line(session: Session, corners: Floats) -> None:
    """Run the section through these rows of X and Y; with none, along an inline."""
    session.set_display(section_line=tuple((x, y) for x, y in corners.tolist()))
    session.set_tab_choices(SectionChoices.tab, direction="line" if len(corners) else "inline")


def _stations_in_view(snapshot: Snapshot, course: Course | None, wells: Sequence[Well]) -> list[Floats]:
    """For each well, rows of X and Y where it crosses the cube; or its bottom, if it does not."""
    crossing: dict[str, Floats] = {}
    if course is not None and not course.grid:
        try:
            placed = stations_of(tuple(wells), snapshot.all_wells, course.survey.vertical, "")
        except DataError:
            placed = []
        crossing = {each.name: np.column_stack([each.x, each.y]) for each in placed}
    return [crossing.get(well.name, np.array([[well.path.x[-1], well.path.y[-1]]])) for well in wells]
