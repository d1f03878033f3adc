"""A tick that shows a slice, and the line number or the time or depth at which it stands."""

import numpy as np
from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QWidget

from ....core.model import Floats
from ....views.numbers import decimals_for
from ..choosers import number_box


class SliceControl(QWidget):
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
