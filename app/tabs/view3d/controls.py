"""The row of controls above the 3D view."""

from functools import partial

import numpy as np
from PySide6.QtCore import QObject, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import (
    QCheckBox,
    QDoubleSpinBox,
    QHBoxLayout,
    QLabel,
    QSlider,
    QToolButton,
    QWidget,
    QWidgetAction,
)

from ....core.messages import tr
from ....core.model import Floats
from ....views.numbers import decimals_for
from ...layers.snapshot import SLICES
from ...session import Session
from ..control_row import ControlRow, menu_button, number_box
from .choices import Choices
from .options import Options
from .request import Request


class Controls(QObject):
    """They change the session, and are then told what to show."""

    looked = Signal(object)
    """The heading and the elevation from which to show everything, or None for the usual ones."""

    def __init__(self, session: Session, parent: QObject) -> None:
        super().__init__(parent)
        self._session = session
        self.slices = {name: SliceControl() for name in SLICES}
        for name, control in self.slices.items():
            control.ticked.connect(lambda is_on, name=name: self._choose({name: is_on}))
            control.moved.connect(lambda index, name=name: session.set_display(**{name: index}))
        self.realization_label = QLabel()
        self.realization = QSlider(Qt.Orientation.Horizontal)
        self.realization.setFixedWidth(180)
        self.realization.valueChanged.connect(lambda index: session.set_display(realization=index))
        self.exaggeration = number_box(0.01, 999_999)
        self.exaggeration.setPrefix("↕ ×")
        self.exaggeration.setStepType(QDoubleSpinBox.StepType.AdaptiveDecimalStepType)
        self.exaggeration.setToolTip(tr("Vertical exaggeration. In time, one millisecond counts as one metre."))
        self.exaggeration.valueChanged.connect(lambda factor: self._choose({"exaggeration": factor}))
        self.options = Options()
        self.options.chosen.connect(self._choose)
        placing = [*self.slices.values(), self.realization, self.realization_label]
        self.row = ControlRow(placing, [self.exaggeration, self._options_button(), self._directions_button()])
        for widget in placing:
            widget.hide()

    def show_request(self, request: Request) -> None:
        """Set each control to what is drawn, and hide those that have nothing to act on."""
        survey = request.survey
        has_cube = request.display.cube or request.display.seismic
        for axis, control in enumerate(self.slices.values()):
            control.setVisible(bool(survey and has_cube and not survey.is_line and not request.relief))
            if survey is not None:
                level = tr("Time") if survey.vertical.domain == "time" else tr("Depth")
                label = (tr("Inline"), tr("Crossline"), level)[axis]
                places = np.asarray((survey.inlines, survey.crosslines, survey.vertical.values)[axis], np.float64)
                control.show_slice(label, places, request.index(axis), axis in request.slices)
        for widget in (self.realization_label, self.realization):
            widget.setVisible(request.realizations > 0)
        if request.realizations:
            with QSignalBlocker(self.realization):
                self.realization.setMaximum(request.realizations - 1)
                self.realization.setValue(request.display.realization)
            self.realization_label.setText(
                tr("Realization {number} of {count}", number=self.realization.value() + 1, count=request.realizations)
            )
        self.options.show_request(request)

    def show_exaggeration(self, factor: float) -> None:
        """Show the vertical exaggeration in use, without choosing it."""
        with QSignalBlocker(self.exaggeration):
            self.exaggeration.setValue(factor)

    def _choose(self, choices: dict[str, object]) -> None:
        self._session.set_tab_choices(Choices.tab, **choices)

    def _options_button(self) -> QToolButton:
        button = menu_button("layers-outline", tr("Bodies, logs…"), labelled=True)
        holder = QWidgetAction(button)
        holder.setDefaultWidget(self.options)
        button.menu().addAction(holder)
        return button

    def _directions_button(self) -> QToolButton:
        button = menu_button("camera-outline", tr("View"))
        for text, direction in (
            (tr("Oblique"), None),
            (tr("From above"), (0.0, 90.0)),
            (tr("From the south"), (0.0, 0.0)),
            (tr("From the west"), (90.0, 0.0)),
        ):
            button.menu().addAction(text, partial(self.looked.emit, direction))
        return button


class SliceControl(QWidget):
    """A tick that shows one slice, and a box that places it."""

    ticked = Signal(bool)
    moved = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.tick = QCheckBox()
        self.place = number_box()
        self._places: Floats = np.zeros(1)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 6, 0)
        row.setSpacing(4)
        row.addWidget(self.tick)
        row.addWidget(self.place)
        self.tick.clicked.connect(self.ticked)
        self.place.valueChanged.connect(self._move)

    def show_slice(self, label: str, places: Floats, index: int, is_on: bool) -> None:
        """Show where the slice stands among its places, and whether it is on."""
        self._places = places
        self.tick.setText(label)
        self.tick.setChecked(is_on)
        self.place.setAccessibleName(label)
        self.place.setEnabled(is_on)
        with QSignalBlocker(self.place):
            self.place.setDecimals(decimals_for(places))
            self.place.setRange(places.min(), places.max())
            self.place.setSingleStep(abs(places[1] - places[0]) if len(places) > 1 else 1)
            self.place.setValue(places[index])

    def _move(self, value: float) -> None:
        self.moved.emit(int(np.abs(self._places - value).argmin()))
