"""The Wells tab: logs side by side."""

import math

import numpy as np
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QVBoxLayout

from ....core.errors import DataError
from ....core.messages import tr
from ....core.wells.paths import first_arrival
from ....views.wells.scene import Track
from ....views.wells.view import WellPanel
from ...layers.memo import Memo
from ...session import Cursor, Session
from ..base import CONTENTS, Tab
from ..session_state import with_reading
from .composer import Panel, compose
from .controls import Controls
from .request import Request

# The changes after which the panel is composed anew.
_DEPENDS_ON = frozenset({CONTENTS, "cube", "seismic", "shown", "section_line", "scales", "tabs"})


class WellsTab(Tab):
    """The ticked wells side by side."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view = WellPanel()
        self.controls = Controls(session)
        self._memo = Memo()
        self._panel: Panel | None = None
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(self.controls.row)
        column.addWidget(self.view, 1)

        self.view.wells_picked.connect(session.select_wells)
        self.view.hovered.connect(self._read_out)
        self.view.left.connect(lambda: session.set_cursor(None))
        session.selection_changed.connect(self._mark_wells)
        session.cursor_changed.connect(self._mark_cursor)

    def refresh(self, changed: frozenset[str]) -> None:
        if changed & _DEPENDS_ON:
            request, memo = Request(self.session), self._memo
            self.loader.request(lambda progress: (request, compose(request, memo, progress)), self._show, stop=True)

    def picture(self) -> QImage:
        if self.view.scene is None:
            raise DataError("There is nothing to save. {reason}", reason=self.view.notice)
        return self.view.picture()

    def _show(self, composed: tuple[Request, Panel | None]) -> None:
        request, self._panel = composed
        self.controls.show_request(request)
        if self._panel is None:
            self.view.show_notice(tr("Tick wells in the project to see their logs side by side."))
            return
        is_first = self.view.scene is None
        self.view.show_scene(self._panel.scene)
        if is_first:
            self._mark_wells()
        self._mark_cursor()

    def _mark_wells(self) -> None:
        self.view.select_wells(self.session.selected_wells)

    def _mark_cursor(self) -> None:
        """In the well that passes nearest to it."""
        cursor, passes = self.session.cursor, []
        if self._panel and cursor and cursor.z is not None and (not cursor.z_unit or self.session.survey() is None):
            for index, course in enumerate(self._panel.courses):
                depths = self._panel.scene.columns[index].depths
                if course and len(depths.z) and course.z.min() <= cursor.z <= course.z.max():
                    x, y, z = (
                        np.interp(first_arrival(course.md, course.z, cursor.z), course.md, along)
                        for along in (course.x, course.y, depths.z)
                    )
                    passes.append((math.hypot(x - cursor.x, y - cursor.y), index, float(z)))
        self.view.mark(min(passes)[1:] if passes else None)

    def _read_out(self, index: int, z: float, track: Track | None) -> None:
        assert self._panel is not None
        well, course, depths = (
            self._panel.wells[index],
            self._panel.courses[index],
            self._panel.scene.columns[index].depths,
        )
        if not (well.is_located and len(depths.z) and depths.z.min() <= z <= depths.z.max()):
            self.session.set_cursor(None)
            return
        md = first_arrival(depths.values, depths.z, z)
        x, y, level = map(float, course.placed.at(md) if course else well.path.at(md))
        z_unit = "" if course and self.session.survey() else "m"
        if track is None:
            self.session.set_cursor(Cursor(x, y, level, float(md), tr("Measured depth"), "m", z_unit))
        else:
            readings = (series.at(z) for series in (track.log, track.cube) if series)
            value = next((reading for reading in readings if not math.isnan(reading)), math.nan)
            self.session.set_cursor(with_reading(Cursor(x, y, level, z_unit=z_unit), track.scale, value))
        self.view.mark((index, z))
