"""The panel of what a view draws, and of the scale that it prints at."""

from collections.abc import Collection, Mapping

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QLineEdit, QWidget

from ....core.messages import tr
from ....views.numbers import number_in
from ..control_row import offer
from .choices import Choices2D

# The denominators on offer: round map scales.
_PRINT_SCALES = (1000, 2000, 5000, 10_000, 25_000, 50_000, 100_000, 200_000, 500_000)


class LayersPanel(QWidget):
    """A tick for each of some choices, and one length that is automatic when left empty."""

    chosen = Signal(dict)
    length_changed = Signal(object)

    def __init__(self, ticks: Mapping[str, str], length_label: str) -> None:
        super().__init__()
        self.ticks = {key: QCheckBox(text) for key, text in ticks.items()}
        self.length, self.print_scale = QLineEdit(), QComboBox()
        self.length.setPlaceholderText(tr("Automatic"))
        self.print_scale.setToolTip(tr("For PDF and SVG. The sheet is as large as the picture needs."))
        self._form = QFormLayout(self)
        for key, tick in self.ticks.items():
            self._form.addRow(tick)
            tick.clicked.connect(lambda is_on, key=key: self.chosen.emit({key: is_on}))
        self._form.addRow(length_label, self.length)
        self._form.addRow(tr("Print scale"), self.print_scale)
        self.length.editingFinished.connect(self._take_length)
        self.print_scale.activated.connect(lambda: self.chosen.emit({"print_scale": self.print_scale.currentData()}))

    def add_field(self, label: str, field: QWidget) -> None:
        """Under the ticks."""
        self._form.insertRow(len(self.ticks), label, field)

    def show_choices(self, choices: Choices2D, length: float | None, idle: Collection[str] = ()) -> None:
        """The `idle` ticks, and "length" if it is among them, have nothing to act on and are hidden."""
        for key, tick in self.ticks.items():
            tick.setChecked(getattr(choices, key))
            self._form.setRowVisible(tick, key not in idle)
        self._form.setRowVisible(self.length, "length" not in idle)
        self.length.setText("" if length is None else f"{length:.10g}")
        scales = {each: tr("1:{denominator:,d}", denominator=each) for each in _PRINT_SCALES}
        offer(
            self.print_scale,
            {None: tr("Fit an A4 sheet"), **scales},
            choices.print_scale and round(choices.print_scale),
        )

    def _take_length(self) -> None:
        length = number_in(self.length.text())
        if length is None or length <= 0:
            length = None
            self.length.clear()
        self.length_changed.emit(length)
