"""A section that runs through chosen wells."""

from collections.abc import Collection

import numpy as np
from PySide6.QtWidgets import QToolButton

from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Floats
from ....views.icons import icon
from ...background import Latest
from ...session import Session
from ..map.sketching import set_section_line
from ..snapshot import Snapshot
from ..view2d.course import course_of, tour
from .wells import stations_in_view

_MOST_WELLS = 60
# So that the first and the last well do not stand on the picture's edge.
_RUN_OUT = 0.05


class ThroughWellsButton(QToolButton):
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
        snapshot, names = Snapshot(self._session), self._session.selected_wells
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
    stretches = stations_in_view(snapshot, course_of(snapshot), wells)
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
