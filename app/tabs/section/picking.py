"""The tool with which a horizon is tracked from clicks on the section."""

from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtWidgets import QComboBox, QPushButton, QToolButton, QVBoxLayout, QWidget

from ....core.messages import tr, translatable
from ....core.model import Cube
from ....core.seismic.sections import read_traces
from ....core.seismic.snapping import Snap, snapped
from ....views.screen.section_view import SectionView
from ....views.screen.seeding import Mode, Seeding
from ...labels import icon_button, plain_label
from ...session import Session
from ..control_row import ControlRow, offer
from ..view2d.tracker import TRACKED, Tracker, tracked_item
from .composer import ComposedSection

if TYPE_CHECKING:
    from ....core.project.recipes.cubes.tracked_horizon import Seed, TrackedHorizon

_SNAPS: dict[Snap, str] = {
    "either": translatable("Peak or trough"),
    "peak": translatable("Peak"),
    "trough": translatable("Trough"),
    "none": translatable("No snapping"),
}
# Icon, label and how to use it.
_MODES: dict[Mode, tuple[str, str, str]] = {
    "seed": (
        "map-marker-plus-outline",
        translatable("Seeds"),
        translatable(
            "Click an event, and again wherever the horizon strays. Drag a seed to move it; right-click removes it."
        ),
    ),
    "erase": (
        "eraser",
        translatable("Erase"),
        translatable("Drag along the stretch to erase. Ctrl+Z undoes each step."),
    ),
}
# In bins: a seed so near a trace of the section is on it.
_ON_THE_SECTION = 0.3


class Picking(QWidget):
    """Its row of controls, which is shown while `button` is down."""

    def __init__(self, session: Session, view: SectionView) -> None:
        super().__init__()
        self._session, self._view = session, view
        self._section: ComposedSection | None = None
        self._tracker: Tracker | None = None
        self.seeding = Seeding(view)
        self.button = _tool_button("vector-polyline-plus", tr("Track"), tr("Track a horizon from clicks on an event"))
        self.horizon, self.snap, self.hint = QComboBox(), QComboBox(), plain_label(role="help")
        self.horizon.setToolTip(tr("The horizon to work on"))
        self.snap.setToolTip(tr("What a click snaps to"))
        offer(self.snap, {key: tr(label) for key, label in _SNAPS.items()}, "either")
        self.modes = {key: _tool_button(icon, tr(label), tr(tip)) for key, (icon, label, tip) in _MODES.items()}
        self.confidence = QPushButton(tr("Show confidence"))
        self.hint.setContentsMargins(10, 0, 10, 2)
        column = QVBoxLayout(self)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addWidget(ControlRow([self.horizon, self.snap, *self.modes.values()], [self.confidence]))
        column.addWidget(self.hint)
        self.hide()

        self.button.toggled.connect(self._switch)
        self.horizon.activated.connect(lambda: self._take(self.horizon.currentData()))
        for mode, button in self.modes.items():
            button.clicked.connect(lambda _=False, mode=mode: self._set_mode(mode))
        self.confidence.clicked.connect(self._show_confidence)
        self.seeding.added.connect(lambda along, z: self._put_seed(None, along, z))
        self.seeding.moved.connect(self._put_seed)
        self.seeding.removed.connect(self._remove_seed)
        self.seeding.erased.connect(self._erase)
        self.seeding.abandoned.connect(lambda: self.button.setChecked(False))

    def follow(self, section: ComposedSection | None) -> None:
        """Catch up with what the tab shows. Only a section through a cube can be picked."""
        self._section = section if section and section.coloured and not section.course.grid else None
        self.button.setVisible(self._section is not None)
        if self._section is None:
            self.button.setChecked(False)
        self._show_state()

    @property
    def _recipe(self) -> "TrackedHorizon | None":
        return self._tracker.recipe if self._tracker else None

    def _switch(self, is_on: bool) -> None:
        self.setVisible(is_on)
        self._view.set_seeding(self.seeding if is_on else None)
        if is_on:
            self._take(tracked_item(self._session.contents, self._session.current))

    def _take(self, item_id: str) -> None:
        session = self._session
        if self._tracker:
            self._tracker.changed.disconnect(self._show_state)
        self._tracker = Tracker.of(session, item_id)
        self._tracker.changed.connect(self._show_state)
        if item_id:
            session.set_display(shown=session.display.shown | {f"{item_id}/horizon"})
        self._set_mode("seed")

    def _set_mode(self, mode: Mode) -> None:
        self.seeding.mode = mode
        self._view.setFocus()
        self._show_state()

    def _show_state(self) -> None:
        if not (self.button.isChecked() and self._tracker and self._session.is_open):
            return
        contents, recipe = self._session.contents, self._recipe
        item_id = tracked_item(contents, self._tracker.item_id)
        names = {each: contents.name(each) for each in contents.references(TRACKED)}
        offer(self.horizon, {"": tr("New horizon"), **names}, item_id)
        if recipe is None:
            self.seeding.mode = "seed"
        for mode, button in self.modes.items():
            button.setChecked(mode == self.seeding.mode)
        self.modes["erase"].setEnabled(recipe is not None)
        self.confidence.setEnabled(bool(item_id))
        self.hint.setText(tr(_MODES[self.seeding.mode][2]))
        self.seeding.seeds = np.reshape([self._place_of(seed) for seed in (recipe.seeds if recipe else ())], (-1, 2))
        self._view.update()

    def _place_of(self, seed: "Seed") -> tuple[float, float]:
        assert self._section is not None
        section, survey = self._section, self._section.course.survey
        gaps = np.hypot(section.line.pick(survey.x) - seed.x, section.line.pick(survey.y) - seed.y)
        trace = int(np.nan_to_num(gaps, nan=np.inf).argmin())
        if not gaps[trace] <= _ON_THE_SECTION * survey.bin_size:
            return np.nan, np.nan
        return float(section.scene.along[trace]), seed.position - section.datum_at(trace)

    def _put_seed(self, index: int | None, along: float, z: float) -> None:
        from ....core.project.recipes.cubes.tracked_horizon import Seed, TrackedHorizon

        assert self._section is not None
        section, recipe = self._section, self._recipe
        recipe = recipe or TrackedHorizon(seismic=section.coloured[-1])
        x, y, position = section.place(along, z)
        cube = self._session.contents.workspace.load(recipe.seismic, Cube)
        survey, vertical = cube.survey, cube.survey.vertical
        inline, crossline, gap = survey.nearest_bin([x], [y])
        trace = read_traces(cube, inline, crossline)[0]
        if gap[0] > survey.bin_size or np.isnan(trace).all() or not vertical.first <= position <= vertical.last:
            self._session.informed.emit(tr("There is no seismic there. Click an event."))
            return
        seed = Seed(
            x=survey.x[inline[0], crossline[0]],
            y=survey.y[inline[0], crossline[0]],
            position=snapped(trace, vertical, position, self.snap.currentData()),
        )
        self._track(recipe.with_seed(seed, index))

    def _remove_seed(self, index: int) -> None:
        if recipe := self._recipe:
            self._track(recipe.changed(seeds=recipe.seeds[:index] + recipe.seeds[index + 1 :]))

    def _erase(self, one: float, other: float) -> None:
        if (recipe := self._recipe) is None or self._section is None:
            return
        first, last = sorted(map(self._section.scene.trace_at, (one, other)))
        survey = self._session.contents.workspace.load(recipe.seismic, Cube).survey
        line = self._section.line.on(survey)
        traces = np.flatnonzero(line.inside[first : last + 1]) + first
        if traces.size:
            self._track(recipe.without_traces(survey, line.inline[traces], line.crossline[traces]))

    def _track(self, recipe: "TrackedHorizon") -> None:
        assert self._tracker is not None
        self._tracker.track(recipe)

    def _show_confidence(self) -> None:
        """On a 2D line it reads better as the report's profile."""
        assert self._tracker is not None and self._section is not None
        self._session.set_current(self._tracker.item_id)
        if self._section.course.survey.is_line:
            self._session.tab_requested.emit("report")
        else:
            self._session.show(f"{self._tracker.item_id}/confidence")
            self._session.tab_requested.emit("map")


def _tool_button(picture: str, label: str, tip: str) -> QToolButton:
    button = icon_button(picture, tip)
    button.setText(label)
    button.setCheckable(True)
    return button
