"""The project's coordinate system, in the status bar."""

from PySide6.QtGui import QAction
from PySide6.QtWidgets import QToolButton

from ...core.messages import tr
from ..labels import menu_text
from ..session import Session


class FrameButton(QToolButton):
    """Gives the system by its code, which needs no database, and opens its dialog."""

    def __init__(self, session: Session, action: QAction) -> None:
        super().__init__(autoRaise=True)
        self.setToolTip(tr("The project's coordinate system and map unit"))
        self._session = session
        self.clicked.connect(action.trigger)
        session.project_changed.connect(self._follow)
        session.contents_changed.connect(self._follow)

    def _follow(self) -> None:
        self.setVisible(self._session.is_open)
        if self._session.is_open:
            frame = self._session.contents.frame
            system = tr("No coordinate system") if frame.crs is None else frame.crs
            system = tr("Custom coordinate system") if "[" in system else system
            self.setText(menu_text(f"{system} · {tr(frame.map_unit)}"))
