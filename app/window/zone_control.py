"""The one control of error zones, which every view follows."""

import math
from contextlib import suppress

from PySide6.QtCore import QSignalBlocker, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QButtonGroup, QComboBox, QDoubleSpinBox, QHBoxLayout, QLabel, QToolButton, QWidget

from ...core.errors import InterwellError
from ...core.messages import tr
from ...core.model import Cube, Surface, SurfaceStack
from ...views.icons import icon
from ..display import Zones
from ..layers import layer_of
from ..session import Session

# The weight of the unknown component at which zones start, until the user sets another.
_USUAL_UNKNOWN_THRESHOLD = Zones().threshold


class ZoneControl(QWidget):
    """Two buttons, of which at most one is down, then the threshold and the style."""

    def __init__(self, session: Session, export: QAction) -> None:
        super().__init__()
        self._session = session
        self._measured: tuple[str, str] | None = None
        """The quantity and the unit of the result whose error the threshold is for."""
        self._thresholds: dict[tuple[str, str], float] = {}
        self.buttons = {
            "unknown": _switch(tr("Unknown"), "help-rhombus-outline", tr("Mark where the data is unlike every well")),
            "error": _switch(tr("Error"), "plus-minus-variant", tr("Mark where the standard error is large")),
        }
        self.threshold = QDoubleSpinBox(prefix="> ")
        self.threshold.setKeyboardTracking(False)
        self.threshold.setToolTip(tr("Threshold"))
        self.threshold.setFixedWidth(92)
        self.manner = QComboBox()
        self.manner.setToolTip(tr("How the zones are drawn"))
        for key, title in (("shade", tr("Shade")), ("blank", tr("Blank out")), ("outline", tr("Outline"))):
            self.manner.addItem(title, key)
        self.export_button = QToolButton(autoRaise=True)
        self.export_button.setDefaultAction(export)
        layout = QHBoxLayout(self)
        layout.setContentsMargins(6, 0, 4, 0)
        layout.setSpacing(3)
        layout.addWidget(QLabel(tr("Error zones:")))
        for widget in (*self.buttons.values(), self.threshold, self.manner, self.export_button):
            layout.addWidget(widget)
        self._group = QButtonGroup(self, exclusive=False)
        for button in self.buttons.values():
            self._group.addButton(button)
        self._group.buttonClicked.connect(self._switched)
        self.threshold.valueChanged.connect(self._adjusted)
        self.manner.activated.connect(self._adjusted)
        session.display_changed.connect(self._display_changed)
        session.project_changed.connect(self._start_afresh)
        self._follow()

    def _switched(self, button: QToolButton) -> None:
        session = self._session
        by = next(key for key, each in self.buttons.items() if each is button) if button.isChecked() else "off"
        zones = session.display.zones.model_copy(update={"by": by})
        source = session.zone_source(session.display.focus, by) or session.zone_source(session.display.cube, by)
        if by != "off" and source is None:
            session.warned.emit(
                tr("What is shown has no such measure. Show a property cube or a kriged map, then try again.")
            )
        elif source is not None:
            session.set_display(zones=zones.model_copy(update={"threshold": self._first_threshold(by, source)}))
        else:
            session.set_display(zones=zones)
        self._follow()

    def _first_threshold(self, by: str, source: str) -> float:
        """One that marks the worse part of what is shown, and not all of it or none."""
        data = self._session.contents.load(source)
        if (usual := layer_of(data).usual_range(data)) is None:
            return _USUAL_UNKNOWN_THRESHOLD
        low, high = usual
        if by == "unknown" and high > 1.2 * _USUAL_UNKNOWN_THRESHOLD:
            return _USUAL_UNKNOWN_THRESHOLD
        return float(f"{low + 0.6 * (high - low):.2g}")

    def _adjusted(self) -> None:
        fields = {"threshold": self.threshold.value(), "style": self.manner.currentData()}
        self._session.set_display(zones=self._session.display.zones.model_copy(update=fields))

    def _display_changed(self, changed: frozenset[str]) -> None:
        if changed & {"zones", "focus"}:
            with suppress(InterwellError):
                self._keep_threshold_in_its_unit()
            self._follow()

    def _start_afresh(self) -> None:
        self._measured, self._thresholds = None, {}
        self._display_changed(frozenset({"zones"}))

    def _keep_threshold_in_its_unit(self) -> None:
        """A threshold for porosity would mark the whole of a map in metres, so each kind of error has its own."""
        session, zones = self._session, self._session.display.zones
        source = session.zone_source(session.display.focus) if zones.by == "error" else None
        result = session.contents.load(session.contents.item(source).id) if source else None
        if source is None or not isinstance(result, Cube | Surface | SurfaceStack):
            self._measured = self._measured if zones.by == "error" else None
            return
        before, self._measured = self._measured, (result.quantity, result.unit)
        if before in (None, self._measured):
            self._thresholds[self._measured] = zones.threshold
        else:
            threshold = self._thresholds.get(self._measured) or self._first_threshold("error", source)
            session.set_display(zones=zones.model_copy(update={"threshold": threshold}))

    def _follow(self) -> None:
        zones = self._session.display.zones
        for key, button in self.buttons.items():
            button.setChecked(zones.by == key)
        for widget in (self.threshold, self.manner, self.export_button):
            widget.setEnabled(zones.by != "off")
        magnitude = math.floor(math.log10(zones.threshold)) if zones.by == "error" and zones.threshold > 0 else -1
        with QSignalBlocker(self.threshold):
            self.threshold.setDecimals(min(max(2 - magnitude, 0), 12) if zones.by == "error" else 2)
            self.threshold.setRange(0, 1e15 if zones.by == "error" else 1)
            self.threshold.setSingleStep(10.0 ** (magnitude - 1) * (1 if zones.by == "error" else 5))
            self.threshold.setValue(zones.threshold)
        self.manner.setCurrentIndex(self.manner.findData(zones.style))


def _switch(title: str, icon_name: str, tip: str) -> QToolButton:
    button = QToolButton(autoRaise=True)
    button.setText(title)
    button.setIcon(icon(icon_name))
    button.setToolTip(tip)
    button.setCheckable(True)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
    return button
