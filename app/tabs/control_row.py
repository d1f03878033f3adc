"""The row of controls above a view."""

from collections.abc import Sequence

from PySide6.QtCore import QEvent, Qt
from PySide6.QtWidgets import QHBoxLayout, QSizePolicy, QToolButton, QWidget

from .stepper import Stepper

_Style = Qt.ToolButtonStyle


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
