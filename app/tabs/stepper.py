"""A slider with a number beside it, that steps through line numbers, times or realizations."""

import numpy as np
from PySide6.QtCore import QSignalBlocker, Qt, Signal
from PySide6.QtWidgets import QDoubleSpinBox, QHBoxLayout, QSlider, QWidget

from ...core.messages import tr
from ...core.model import Floats
from ...views.numbers import decimals_for


class Stepper(QWidget):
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
