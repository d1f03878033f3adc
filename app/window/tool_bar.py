"""The tool bar, which gives up words before it gives up controls."""

from PySide6.QtCore import QEvent, QSize, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolBar, QToolButton

from ...core.messages import tr

_Style = Qt.ToolButtonStyle


class ToolBar(QToolBar):
    """On a narrow screen Qt would fold the last control away whole, and that is the error zones."""

    def __init__(self) -> None:
        self._worded: list[QToolButton] = []
        super().__init__(tr("Tool bar"), movable=False, iconSize=QSize(20, 20))
        self.setObjectName("tools")
        self.toggleViewAction().setVisible(False)

    def add_worded(self, action: QAction) -> None:
        """With its name beside its icon while there is room. The first added loses it first."""
        self.addAction(action)
        if isinstance(button := self.widgetForAction(action), QToolButton):
            self._worded.append(button)

    def event(self, event: QEvent) -> bool:
        if event.type() in (QEvent.Type.Resize, QEvent.Type.Show):
            self._fit_words()
        return super().event(event)

    def _fit_words(self) -> None:
        for button in self._worded:
            button.setToolButtonStyle(_Style.ToolButtonTextBesideIcon)
        for button in self._worded:
            if self.sizeHint().width() > self.width():
                button.setToolButtonStyle(_Style.ToolButtonIconOnly)
