"""The row of controls above a view, and the lists, menus, number boxes and steppers in it."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from PySide6.QtCore import QEvent, QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QComboBox, QDoubleSpinBox, QHBoxLayout, QMenu, QSizePolicy, QSlider, QToolButton, QWidget

from ...core.messages import tr
from ...core.model import Floats
from ...views.numbers import decimals_for
from ..labels import icon_button

_Style = Qt.ToolButtonStyle
# In pixels; judgements, by which a row of controls fits a small screen.
_WIDEST_LIST = 200
_WIDEST_NUMBER = 110


class ControlRow(QWidget):
    """Buttons show their words as long as there is room, the first ones longest."""

    def __init__(self, left: Sequence[QWidget], right: Sequence[QWidget]) -> None:
        super().__init__()
        self._worded = [each for each in (*left, *right) if isinstance(each, QToolButton) and each.text()]
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(8, 4, 6, 4)
        self._row.setSpacing(4)
        for widget in left:
            self._row.addWidget(widget, 100 if isinstance(widget, Stepper) else 0)
        self._row.addStretch(1)
        for widget in right:
            self._row.addWidget(widget)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.LayoutRequest):
            self._fit_words()
        return super().event(event)

    def _fit_words(self) -> None:
        buttons = [button for button in self._worded if not button.isHidden()]
        bare = self.style().pixelMetric(self.style().PixelMetric.PM_ButtonIconSize) + 14
        room = self.width() - self._row.sizeHint().width() + sum(each.sizeHint().width() - bare for each in buttons)
        for button in buttons:
            room -= button.fontMetrics().horizontalAdvance(button.text() + "  ") + 6
            button.setToolButtonStyle(_Style.ToolButtonTextBesideIcon if room > 0 else _Style.ToolButtonIconOnly)


class Stepper(QWidget):
    """A slider and a number box that step together through lines, levels or realizations."""

    moved = Signal(int)
    """Carries an index into `places`."""

    def __init__(self) -> None:
        super().__init__()
        self.places: Floats = np.zeros(1)
        self.slider = QSlider(Qt.Orientation.Horizontal)
        self.slider.setMinimumWidth(60)
        self.number = QDoubleSpinBox()
        self.number.setKeyboardTracking(False)
        self.setMaximumWidth(380)
        row = QHBoxLayout(self)
        row.setContentsMargins(0, 0, 0, 0)
        row.addWidget(self.number)
        row.addWidget(self.slider, 1)
        self.slider.valueChanged.connect(self._slid)
        self.number.valueChanged.connect(self._typed)

    def offer(self, places: Floats, index: int, tip: str, unit: str = "") -> None:
        """Step through these places, standing at one of them."""
        self.places = places
        self.setToolTip(tr("{what}. Page Up and Page Down step through them.", what=tip))
        self.number.setAccessibleName(tip)
        with QSignalBlocker(self.number), QSignalBlocker(self.slider):
            self.slider.setRange(0, len(places) - 1)
            self.slider.setValue(index)
            self.number.setDecimals(decimals_for(places))
            self.number.setRange(places.min(), places.max())
            self.number.setSingleStep(abs(places[1] - places[0]) if len(places) > 1 else 1)
            self.number.setSuffix(f" {tr(unit)}" if unit else "")
            self.number.setValue(places[index])

    def step(self, count: int) -> None:
        """Move by some places, unless it is hidden."""
        if self.isVisible():
            self.slider.setValue(self.slider.value() + count)

    def _slid(self, index: int) -> None:
        with QSignalBlocker(self.number):
            self.number.setValue(self.places[index])
        self.moved.emit(index)

    def _typed(self, value: float) -> None:
        self.slider.setValue(int(np.abs(self.places - value).argmin()))
        with QSignalBlocker(self.number):
            self.number.setValue(self.places[self.slider.value()])


def menu_button(picture: str, text: str, *, labelled: bool = False) -> QToolButton:
    """A button that opens its own menu, which starts empty."""
    button = icon_button(picture, text)
    button.setText(text)
    button.setMenu(QMenu(button))
    button.setPopupMode(QToolButton.ToolButtonPopupMode.InstantPopup)
    if labelled:
        button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button


def number_box(least: float = 0.0, most: float = 1.0) -> QDoubleSpinBox:
    """It reports a typed number only when that is complete."""
    box = QDoubleSpinBox()
    box.setKeyboardTracking(False)
    box.setRange(least, most)
    box.setMaximumWidth(_WIDEST_NUMBER)
    return box


def offer(box: QComboBox, labels: Mapping[Any, str], current: object) -> None:
    """List these values under their labels. A list that stays the same is left alone, since it may be open."""
    if [(box.itemData(row), box.itemText(row)) for row in range(box.count())] != list(labels.items()):
        box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        box.setMaximumWidth(_WIDEST_LIST)
        box.clear()
        for value, label in labels.items():
            box.addItem(label, value)
    box.setCurrentIndex(box.findData(current))
