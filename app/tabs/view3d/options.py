"""The 3D tab's less usual choices, which drop down from one button."""

import math

from PySide6.QtCore import QSignalBlocker, Signal
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QHBoxLayout, QWidget

from ....core.messages import tr
from ..control_row import number_box, offer
from .request import Request


class Options(QWidget):
    """The panel of the 3D tab's rarer choices."""

    chosen = Signal(object)
    """A dict of changed fields of `Choices`."""

    def __init__(self) -> None:
        super().__init__()
        self.drape = self._tick("drape", tr("Colour surfaces as the map is coloured"))
        self.seismic_slices = self._tick("seismic_slices", tr("Show only the seismic on the slices"))
        self.cut_away = self._tick("cut_away", tr("Open the upper horizons to see beneath them"))
        self.zone_volume = self._tick("zone_volume", tr("Show error zones as a see-through volume"))
        self.log, self.bodies, self.category = QComboBox(), QComboBox(), QComboBox()
        self.cut_off = number_box(-1e12, 1e12)
        self._cut_offs: dict[str, float] = {}
        self._cube = ""

        bodies = QHBoxLayout()
        for widget in (self.bodies, self.cut_off, self.category):
            bodies.addWidget(widget)
        form = QFormLayout(self)
        form.addRow(tr("Log on wells"), self.log)
        form.addRow(tr("Bodies"), bodies)
        for tick in (self.zone_volume, self.seismic_slices, self.drape, self.cut_away):
            form.addRow(tick)

        self.log.activated.connect(lambda: self.chosen.emit({"log": self.log.currentData()}))
        self.bodies.activated.connect(lambda: self.chosen.emit({"bodies": self.bodies.currentData()}))
        self.cut_off.valueChanged.connect(self._choose_cut_off)
        self.category.activated.connect(self._choose_cut_off)

    def show_request(self, request: Request) -> None:
        """Set each control to what is drawn."""
        choices = request.choices
        self.drape.setChecked(request.drapes)
        self.seismic_slices.setChecked(choices.seismic_slices)
        self.seismic_slices.setEnabled(bool(request.cube and request.seismic))
        self.cut_away.setChecked(choices.cut_away)
        self.zone_volume.setChecked(choices.zone_volume)
        has_zones = request.has_volume and request.doubt_cube is not None
        self.zone_volume.setEnabled(has_zones)
        self.zone_volume.setToolTip("" if has_zones else tr("Tick a property cube and turn error zones on first."))
        offer(self.log, {"": tr("None"), **{name: name for name in request.logs}}, request.log)
        self._show_bodies(request)

    def _show_bodies(self, request: Request) -> None:
        categories = request.cube.categories if request.cube else ()
        offer(self.bodies, request.kinds_of_bodies, request.bodies)
        self.bodies.setEnabled(request.has_volume)
        self.bodies.setToolTip("" if request.has_volume else tr("Tick a 3D property cube first."))
        self.cut_off.setVisible(not categories)
        self.category.setVisible(bool(categories))
        for widget in (self.cut_off, self.category):
            widget.setEnabled(request.shows_bodies and request.bodies != "every")
        if not request.has_volume or request.display.cube is None:
            return
        self._cube, self._cut_offs = request.display.cube, request.choices.cut_offs
        offer(self.category, {code: name for code, name in enumerate(categories) if name}, int(request.cut_off))
        low, high = request.scale(self._cube).limits
        power = math.floor(math.log10((high - low) / 10))
        with QSignalBlocker(self.cut_off):
            self.cut_off.setDecimals(max(1 - power, 1))
            self.cut_off.setSingleStep(10.0**power)
            self.cut_off.setValue(request.cut_off)

    def _tick(self, field: str, text: str) -> QCheckBox:
        tick = QCheckBox(text)
        tick.clicked.connect(lambda checked: self.chosen.emit({field: checked}))
        return tick

    def _choose_cut_off(self, value: float) -> None:
        self.chosen.emit({"cut_offs": self._cut_offs | {self._cube: float(value)}})
