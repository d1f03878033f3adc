"""The Section tab."""

import math
from functools import partial

import numpy as np
from PySide6.QtCore import QPoint, QSignalBlocker, Qt
from PySide6.QtWidgets import QComboBox, QLabel, QMenu, QSlider

from ....core.messages import tr
from ....core.project.recipes.base import Reference
from ....views.colours import ColourScale
from ....views.icons import icon
from ....views.screen.section_view import SectionView
from ...layers import realizations_of, roles_where
from ...layers.levels import horizons_for
from ...layers.snapshot import within
from ...layers.stratal import level_steps, levels_for, levels_title
from ...session import Cursor, Session
from ..base import CONTENTS
from ..control_row import ControlRow, Stepper, offer
from ..logs import log_names, modelled_log
from ..session_state import SessionSnapshot, with_reading
from ..view2d.base import Tab2D
from ..view2d.choices import SectionChoices
from ..view2d.layers_panel import LayersPanel
from .composer import ComposedSection, compose_section
from .levels import draws_levels, level_at
from .picking import Picking
from .wells import reach_of


class SectionTab(Tab2D):
    """A section through the cubes, or a grid's profile."""

    view: SectionView

    def __init__(self, session: Session) -> None:
        ticks = {"wells": tr("Wells"), "tops": tr("Tops"), "levels": tr("Levels"), "fan": tr("Fan of realizations")}
        super().__init__(session, SectionView(), SectionChoices, LayersPanel(ticks, tr("Wells within")))
        self.composed: ComposedSection | None = None
        self.direction, self.flatten, self.realization = QComboBox(), QComboBox(), Stepper()
        self.flatten.setToolTip(tr("Flatten the section on a horizon or a level"))
        self.log = QComboBox()
        self.layers.add_field(tr("Log"), self.log)
        self.opacity, self._opacity_sign = QSlider(Qt.Orientation.Horizontal), QLabel()
        self.opacity.setMaximum(100)
        self.opacity.setFixedWidth(70)
        self._realization_sign = QLabel(tr("Realization"))
        self.picking, self.level = Picking(session, self.view), Stepper()
        self._level_row = ControlRow([QLabel(tr("Level")), self.level], [])
        self._optional = (
            self.direction,
            self.stepper,
            self._realization_sign,
            self.realization,
            self.picking.button,
            self.flatten,
            self._opacity_sign,
            self.opacity,
        )
        for part in (self.opacity, self._opacity_sign):
            part.setToolTip(tr("Opacity of the property over the seismic"))
        self.lay_out(
            [*self._optional[:2], self.through_wells, *self._optional[2:4]],
            self._optional[4:],
            [self._level_row, self.picking],
        )
        for widget in (self.subject, self._level_row, *self._optional):
            widget.hide()

        self.direction.activated.connect(self._turn)
        self.stepper.moved.connect(self._step)
        self.realization.moved.connect(lambda index: session.set_display(realization=index))
        self.flatten.activated.connect(lambda: self.choose(flatten=self.flatten.currentData()))
        self.level.moved.connect(lambda index: session.set_display(level=float(self.level.places[index])))
        self.view.menu_requested.connect(self._show_menu)
        self.log.activated.connect(self._choose_log)
        self.opacity.valueChanged.connect(lambda percent: self.choose(opacity=percent / 100))
        self.layers.length_changed.connect(lambda reach: self.choose(reach=reach))
        self.view.hovered.connect(self._read_out)
        self.view.clicked.connect(self._click)
        self.view.well_clicked.connect(lambda index: self.pick_well(self.view.scene.wells[index].name))
        self.cell_panel.explained.connect(self._unpin)
        session.cursor_changed.connect(self._mark_cursor)

    def refresh(self, changed: frozenset[str]) -> None:
        work = partial(compose_section, SessionSnapshot(self.session), self.memo)
        self.loader.request(work, self._show, stop=bool(changed & {CONTENTS, "focus", "cube", "seismic"}))

    def _show(self, section: ComposedSection | None) -> None:
        before, self.composed = self.composed, section
        if before is None or section is None or _place_of(before) != _place_of(section):
            self.cell_panel.put_away()
        if section is None:
            self.view.clear(tr("Tick seismic, a cube or a grid in the project to see a section through it."))
            self.offer_subjects(
                self.session.contents.references(*roles_where(lambda layer: layer.is_volume or layer.is_grid)), None
            )
            for widget in (*self._optional, self._level_row, self.remark):
                widget.hide()
        else:
            self.view.placeholder = tr("The section misses the data. Draw it elsewhere on the map.")
            self.view.show_scene(
                section.scene, before is not None and _axes_of(before) == _axes_of(section), section.drawing
            )
            self.say(" ".join(section.remarks))
            # While the user is ahead of the picture, the controls must not jump back to it.
            if section.snapshot.display == self.session.display:
                self._show_controls(section)
        self.set_coloured(section.coloured if section else ())
        self.picking.follow(section)

    def _show_controls(self, section: ComposedSection) -> None:
        snapshot, course, scene = section.snapshot, section.course, section.scene
        choices, contents = SectionChoices.of(snapshot.display), snapshot.contents
        maps = [contents.item(each).reference("surface") for each in contents.references("map")]
        profiled = filter(None, [*maps, *contents.references("stack"), course.grid])
        self.offer_subjects(
            [*contents.references(*roles_where(lambda layer: layer.is_volume)), *profiled],
            course.grid or next(iter(section.coloured), None),
        )
        offer(self.direction, course.directions, course.direction)
        self.stepper.offer(course.numbers, course.index, self.direction.currentText())
        horizons = [] if course.grid else horizons_for(snapshot, course.survey)
        flattenings = {each: tr("Flat on {horizon}", horizon=contents.name(each)) for each in horizons}
        steered = [] if course.grid else levels_for(snapshot, course.survey)
        flattenings |= {each: tr("Flat on a level") + levels_title(contents, each, len(steered)) for each in steered}
        offer(
            self.flatten,
            {None: tr("Not flattened"), **flattenings},
            choices.flatten if choices.flatten in flattenings else None,
        )
        if choices.flatten and choices.flatten in steered:
            self.level.offer(*level_steps(snapshot, choices.flatten), tr("Levels"))
        with QSignalBlocker(self.opacity):
            self.opacity.setValue(round(100 * choices.opacity))
        self._opacity_sign.setPixmap(icon("opacity").pixmap(16, 16))
        count = realizations_of(snapshot, course.grid)
        if count:
            self.realization.offer(
                np.arange(1.0, count + 1), within(snapshot.display.realization, count), tr("Realization")
            )
        for widgets, is_useful in (
            ([self.direction], bool(course.directions)),
            ([self.through_wells], bool(course.directions) and len(snapshot.all_wells) > 1),
            ([self.stepper], bool(course.directions) and course.direction != "line"),
            ([self._realization_sign, self.realization], count > 0),
            ([self.flatten], bool(flattenings)),
            ([self._level_row], choices.flatten in steered),
            ([self._opacity_sign, self.opacity], len(scene.images) > 1),
        ):
            for widget in widgets:
                widget.setVisible(is_useful)
        offer(self.log, {"": tr("No log"), **{name: name for name in log_names(snapshot.wells)}}, section.log)
        idle = [
            key for key, is_useful in (("fan", count or snapshot.shown("stack")), ("levels", steered)) if not is_useful
        ]
        self.layers.show_choices(choices.model_copy(update={"levels": draws_levels(snapshot)}), choices.reach, idle)
        self.layers.length.setPlaceholderText(f"{reach_of(snapshot, course):.0f} {tr(snapshot.map_unit)}")

    def show_subject(self, reference: Reference) -> None:
        """Seismic can be seen in its own colours only without a property over it."""
        if self.session.contents.role(reference) == "seismic":
            self.session.set_display(cube=None)
        super().show_subject(reference)

    def _choose_log(self) -> None:
        """Choosing the modelled log goes back to following the cube."""
        log, cube = self.log.currentData(), self.composed.snapshot.cube if self.composed else None
        self.choose(log=None if log and modelled_log(cube, [log]) else log)

    def _turn(self) -> None:
        direction = self.direction.currentData()
        self.choose(direction=direction)
        if direction == "line" and not self.session.display.section_line:
            self.session.tab_requested.emit("map")

    def _step(self, index: int) -> None:
        assert self.composed is not None
        course = self.composed.course
        if course.grid:
            self.choose(**{("row", "column")[course.axis]: index})
        else:
            self.session.set_display(**{course.direction: index})

    def _show_menu(self, corner: QPoint, along: float, z: float) -> None:
        assert self.composed is not None
        section, menu = self.composed, QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if section.cut and (steered := levels_for(section.snapshot, section.course.survey)):
            reference = self.flatten.currentData() if self.flatten.currentData() in steered else steered[-1]
            level = level_at(section.cut, reference, section.scene.trace_at(along), section.place(along, z)[2])
            if not math.isnan(level):
                menu.addAction(tr("Flatten on this level"), partial(self._flatten_on, reference, level))
        if section.datum is not None:
            menu.addAction(tr("Not flattened"), lambda: self.choose(flatten=None))
        menu.addAction(tr("Show everything"), self.view.fit)
        menu.popup(corner)

    def _flatten_on(self, reference: Reference, level: float) -> None:
        self.session.set_display(level=level)
        self.choose(flatten=reference)

    def _value(self, along: float, z: float) -> tuple[ColourScale, float]:
        """Of the foremost image that has one there."""
        scene = self.view.scene
        for image in reversed(scene.images):
            sample = round((z - image.vertical.first) / image.vertical.step)
            if 0 <= sample < image.vertical.count and not math.isnan(
                value := image.values[scene.trace_at(along), sample]
            ):
                return image.scale, float(value)
        return ColourScale(), math.nan

    def _read_out(self, along: float, z: float) -> None:
        assert self.composed is not None
        x, y, level = self.composed.place(along, z)
        if not self.composed.course.grid:
            self.session.set_cursor(
                with_reading(Cursor(x, y, None if math.isnan(level) else level), *self._value(along, z))
            )
            return
        scene = self.view.scene
        value = float(scene.horizons[0].z[scene.trace_at(along)]) if scene.horizons else math.nan
        self.session.set_cursor(
            with_reading(Cursor(x, y), self.composed.snapshot.scale(self.composed.course.grid), value)
        )

    def _mark_cursor(self) -> None:
        cursor, section, place = self.session.cursor, self.composed, None
        if cursor and section and self.isVisible() and not self.view.underMouse():
            gaps = np.hypot(section.scene.x - cursor.x, section.scene.y - cursor.y)
            trace = int(gaps.argmin())
            if gaps[trace] <= reach_of(section.snapshot, section.course):
                datum = section.datum_at(trace)
                has_z = cursor.z is not None and not cursor.z_unit and not section.course.grid
                place = float(section.scene.along[trace]), cursor.z - datum if has_z and cursor.z is not None else None
        self.view.set_cursor(place)

    def _click(self, along: float, z: float) -> None:
        assert self.composed is not None
        section, (x, y, level) = self.composed, self.composed.place(along, z)
        self.pick_well("")
        cube = None if section.course.grid or math.isnan(level) else section.snapshot.display.cube
        if self.cell_panel.explain(cube, x, y, level, section.scene.vertical_unit):
            self.view.set_pin((along, z))

    def _unpin(self, explanation: object) -> None:
        if explanation is None:
            self.view.set_pin(None)


def _axes_of(section: ComposedSection) -> tuple[object, ...]:
    """Sections with the same axes keep their zoom."""
    flatten = section.datum is not None and SectionChoices.of(section.snapshot.display).flatten
    return section.course.direction, section.course.grid, flatten or section.scene.vertical_label


def _place_of(section: ComposedSection) -> tuple[object, ...]:
    return *_axes_of(section), section.scene.vertical_label, section.course.corners.tobytes(), section.snapshot.cube
