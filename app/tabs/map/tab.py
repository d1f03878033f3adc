"""The Map tab."""

import math
from functools import partial
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtCore import QPoint, Qt
from PySide6.QtWidgets import QComboBox, QMenu

from ....core.messages import tr
from ....core.model import Cube, Polylines
from ....core.progress import Progress
from ....views.colours import ColourScale
from ....views.screen.sketch_map import SketchMap
from ...layers import realizations_of, roles_where
from ...layers.cube import slicing_survey
from ...layers.levels import horizons_for
from ...layers.memo import Memo
from ...layers.snapshot import within
from ...layers.stratal import is_steering, level_steps, levels_for, levels_title
from ...session import Cursor, Session
from ..base import CONTENTS
from ..control_row import offer
from ..session_state import SessionSnapshot, with_reading
from ..view2d.base import Tab2D
from ..view2d.choices import MapChoices, SectionChoices
from ..view2d.layers_panel import LayersPanel
from .composer import ComposedMap, compose_map
from .sketching import Sketching
from .values import map_values, value_at

if TYPE_CHECKING:
    from ....core.cubes.diagnostics.explanation import CellExplanation

# The changes after which the explained cell is another one.
_MOVES_THE_CELL = frozenset({CONTENTS, "focus", "horizon", "offset", "level", "sample"})
# A judgement of how near the mouse a point must be to be read out.
_PIXELS_OF_REACH = 9


class MapTab(Tab2D):
    """The map, with its slice controls and drawing tools."""

    view: SketchMap

    def __init__(self, session: Session) -> None:
        super().__init__(session, SketchMap(), MapChoices, _layers())
        self.composed: ComposedMap | None = None
        self._cell: tuple[float, float] | None = None
        self._is_cell_stale = False
        self.level = QComboBox()
        self.level.setToolTip(tr("Slice the cube at one time or depth, along a horizon, or along the beds"))
        self.sketching = Sketching(session, self.view, self._show_hint)
        self.lay_out([self.level, self.stepper], [*self.sketching.buttons.values(), self.through_wells])
        for widget in (self.subject, self.level, self.stepper):
            widget.hide()

        self.level.activated.connect(lambda: session.set_display(horizon=self.level.currentData(), offset=0.0))
        self.stepper.moved.connect(self._step)
        self.layers.length_changed.connect(self._set_interval)
        self.view.hovered.connect(self._read_out)
        self.view.clicked.connect(self._click)
        self.view.well_clicked.connect(self._click_well)
        self.view.menu_requested.connect(self._show_menu)
        self.cell_panel.explained.connect(self._mark_explanation)
        session.cursor_changed.connect(self._mark_cursor)

    def refresh(self, changed: frozenset[str]) -> None:
        self._is_cell_stale |= bool(changed & _MOVES_THE_CELL)
        if SectionChoices.of(self.session.display).direction == "line" and not self.session.display.section_line:
            # The Section tab has sent the user here to draw one.
            self.session.set_tab_choices(SectionChoices.tab, direction="inline")
            self.sketching.start("section")
        self.sketching.follow()
        work = partial(compose_map, SessionSnapshot(self.session), self.memo)
        self.loader.request(work, self._show, stop=bool(changed & {CONTENTS, "focus"}))

    def zone_outlines(self) -> Polylines | None:
        """The edges of the error zones on the map that the session asks for, whether or not it is drawn yet."""
        from ....core.cubes.products.zones import zone_outlines

        is_drawn = self.composed is not None and self.is_settled
        values = (
            self.composed.values
            if is_drawn and self.composed
            else map_values(SessionSnapshot(self.session), Memo(), Progress())
        )
        return None if values.doubt is None else zone_outlines(values.doubt, self.session.display.zones.threshold)

    def _show(self, composed: ComposedMap) -> None:
        self.composed, display = composed, composed.snapshot.display
        self.view.placeholder = tr("Nothing to map yet. Drop files or a folder here, or tick something in the project.")
        self.view.show_scene(composed.scene, drawing=composed.drawing)
        self.set_coloured([display.focus] if display.focus else [])
        self.say(composed.values.remark)
        # While the user is ahead of the picture, the controls must not jump back to it.
        if display == self.session.display:
            self._show_controls(composed)
            if self._is_cell_stale and self._cell:
                self._explain(*self._cell)
            self._is_cell_stale = False

    def _show_controls(self, composed: ComposedMap) -> None:
        snapshot, display = composed.snapshot, composed.snapshot.display
        choices, cube = MapChoices.of(display), snapshot.load(display.focus, Cube)
        count = realizations_of(snapshot, display.focus)
        self.offer_subjects(snapshot.contents.references(*roles_where(lambda layer: layer.colours_map)), display.focus)
        self.layers.show_choices(choices, choices.intervals.get(display.focus or ""), composed.idle)
        self.level.setVisible(cube is not None)
        self.stepper.setVisible(cube is not None or count > 0)
        for button in (*self.sketching.buttons.values(), self.fit_button):
            button.setEnabled(composed.drawing.limits is not None)
        self.through_wells.setEnabled(len(snapshot.all_wells) > 1 and not (snapshot.survey and snapshot.survey.is_line))
        if count:
            self.stepper.offer(np.arange(1.0, count + 1), within(display.realization, count), tr("Realization"))
        if cube is None:
            return
        vertical, offsets = slicing_survey(snapshot, cube.survey).vertical, composed.values.offsets
        horizons = dict.fromkeys(filter(None, [*horizons_for(snapshot, cube.survey), display.horizon]))
        along = {each: tr("Along {horizon}", horizon=snapshot.contents.name(each)) for each in horizons}
        steered = levels_for(snapshot, cube.survey)
        along |= {each: tr("Stratal slice") + levels_title(snapshot.contents, each, len(steered)) for each in steered}
        level = tr("Time slice") if vertical.domain == "time" else tr("Depth slice")
        offer(self.level, {None: level, **along}, display.horizon)
        if display.horizon and display.horizon in steered:
            self.stepper.offer(*level_steps(snapshot, display.horizon), tr("Levels"))
        elif isinstance(composed.values.depth, float):
            self.stepper.offer(vertical.values, within(display.sample, vertical.count), level, vertical.unit)
        else:
            index = int(np.abs(offsets - display.offset).argmin())
            self.stepper.offer(offsets, index, tr("Offset below the horizon"), vertical.unit)

    def _show_hint(self) -> None:
        self.hint.setText(self.sketching.hint)
        self.hint.setVisible(bool(self.sketching.hint))
        self.hint.raise_()

    def _step(self, index: int) -> None:
        assert self.composed is not None
        if self.level.isHidden():
            self.session.set_display(realization=index)
        elif is_steering(self.session.contents, self.level.currentData()):
            self.session.set_display(level=float(self.stepper.places[index]))
        elif isinstance(self.composed.values.depth, float):
            self.session.set_display(sample=index)
        else:
            self.session.set_display(offset=float(self.stepper.places[index]))

    def _set_interval(self, interval: float | None) -> None:
        display = self.session.display
        others = {key: value for key, value in MapChoices.of(display).intervals.items() if key != display.focus}
        self.choose(intervals=others | ({display.focus: interval} if display.focus and interval else {}))

    def _read(self, x: float, y: float) -> tuple[float, float | None]:
        """The value at a place, and its time or depth in the seismic."""
        assert self.composed is not None
        values, reach = self.composed.values, _PIXELS_OF_REACH / abs(float(self.view.frame.stretch[0]))
        z = value_at(values.depth, x, y, reach)
        return value_at(values.values, x, y, reach), None if math.isnan(z) else z

    def _read_out(self, x: float, y: float) -> None:
        value, z = self._read(x, y)
        self.session.set_cursor(with_reading(Cursor(x, y, z), self.view.scene.scale or ColourScale(), value))

    def _mark_cursor(self) -> None:
        cursor = self.session.cursor
        self.view.set_cursor((cursor.x, cursor.y) if cursor and not self.view.underMouse() else None)

    def _click_well(self, index: int) -> None:
        wells = self.view.scene.wells
        self.pick_well(wells.names[index] if wells and wells.names else "")

    def _click(self, x: float, y: float) -> None:
        self.pick_well("")
        self._explain(x, y)

    def _explain(self, x: float, y: float) -> None:
        assert self.composed is not None
        focus, (value, z) = self.composed.snapshot.display.focus, self._read(x, y)
        cube = self.composed.snapshot.load(focus, Cube)
        if (
            cube
            and z is not None
            and not math.isnan(value)
            and self.cell_panel.explain(focus, x, y, z, cube.survey.vertical.unit)
        ):
            self._cell = x, y
            self.view.set_spokes(self._cell)
        else:
            self.cell_panel.put_away()

    def _mark_explanation(self, explanation: "CellExplanation | None") -> None:
        if explanation is None:
            self._cell = None
            self.view.set_spokes(None)
        else:
            self.view.set_spokes(self._cell, explanation.places, explanation.weights)

    def _show_menu(self, corner: QPoint, x: float, y: float) -> None:
        menu, survey = QMenu(self), self.session.survey()
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if survey is not None and not survey.is_line:
            i, j, _ = survey.nearest_bin(x, y)
            menu.addAction(tr("Show inline {number}", number=survey.inlines[i]), partial(self._cut, "inline", int(i)))
            menu.addAction(
                tr("Show crossline {number}", number=survey.crosslines[j]), partial(self._cut, "crossline", int(j))
            )
        menu.addAction(tr("Draw a section"), partial(self.sketching.start, "section"))
        menu.addAction(tr("Show everything"), self.view.fit)
        menu.popup(corner)

    def _cut(self, direction: str, index: int) -> None:
        self.session.set_display(**{direction: index})
        self.session.set_tab_choices(SectionChoices.tab, direction=direction)
        self.session.tab_requested.emit("section")


def _layers() -> LayersPanel:
    ticks = {
        "contours": tr("Contours"),
        "rough_contours": tr("Contours"),
        "filled": tr("One colour between contours"),
        "labelled": tr("Contour labels"),
        "wells": tr("Wells"),
        "names": tr("Well names"),
        "values": tr("Values at wells"),
        "ellipse": tr("Anisotropy ellipse"),
        "local_ellipses": tr("Local ellipses"),
        "survey": tr("Survey outline"),
        "section": tr("Section line"),
    }
    return LayersPanel(ticks, tr("Contour interval"))
