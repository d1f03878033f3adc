"""The page of the chosen result: how good it is, and why."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout

from ...core.errors import DataError
from ...core.messages import tr
from ...core.project.manifest import Item
from ..labels import plain_label
from ..pages.base import ResultPage, page_class
from ..pages.general import GeneralPage, general_writer
from ..session import Session
from .base import Tab


class ReportTab(Tab):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.page: ResultPage | None = None
        self._empty = plain_label(tr("Each result has a report here. Build a cube, a map or realizations."), "muted")
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self._column.addWidget(self._empty)
        session.current_changed.connect(self._note_contents)

    def refresh(self, changed: frozenset[str]) -> None:
        item = self._wanted()
        if item == (self.page.item if self.page else None):
            return
        if self.page:
            self.page.hide()
            self.page.deleteLater()
        self.page = None
        self._empty.setVisible(item is None)
        if item:
            self.page = (page_class(item.kind) or GeneralPage)(
                self.session, item, self.session.contents.outcome(item.id)
            )
            self._column.addWidget(self.page)

    def writer(self) -> tuple[Item, Callable[[Path], None]]:
        """The result whose report is wanted, and a function that writes it as PDF."""
        self.refresh(frozenset())
        if self.page is None:
            raise DataError("There is no result to report on yet. Build a cube, a map or realizations first.")
        return self.page.item, self.page.report_writer() or general_writer(self.session.contents, self.page.item)

    def _wanted(self) -> Item | None:
        """The result chosen in the tree; while something else is chosen there, the page stays."""
        session, contents = self.session, self.session.contents
        likely = (session.current, self.page and self.page.item.id, session.display.focus, session.display.cube)
        items = [contents.item(each) for each in likely if each and each in contents] + list(reversed(contents.items))
        return next((item for item in items if item.recipe), None)
