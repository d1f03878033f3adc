"""The page of the chosen result: how good it is, and why."""

from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QVBoxLayout

from ...core.errors import DataError
from ...core.messages import tr
from ...core.project.contents import Contents
from ...core.project.store.manifest import Item
from ..labels import FRESHNESS_NOTES, plain_label
from ..session import Session
from ..tabs.base import Tab
from .base import ResultPage, page_class
from .general import GeneralPage, general_writer


class ReportTab(Tab):
    """Holds the page of one result."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.page: ResultPage | None = None
        self._empty = plain_label(tr("Each result has a report here. Build a cube, a map or realizations."), "muted")
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._column = QVBoxLayout(self)
        self._column.setContentsMargins(0, 0, 0, 0)
        self.staleness = plain_label(role="warning")
        self.staleness.setContentsMargins(14, 6, 14, 0)
        self._column.addWidget(self.staleness)
        self._column.addWidget(self._empty)
        session.current_changed.connect(self._note_contents)

    def refresh(self, changed: frozenset[str]) -> None:
        item, contents = self._wanted(), self.session.contents
        note = FRESHNESS_NOTES.get(contents.freshness(item.id), "") if item else ""
        self.staleness.setText(tr(note))
        self.staleness.setVisible(bool(note))
        if item is None:
            self.loader.cancel()
            self._put(None)
        elif self._is_shown(item):
            self.loader.cancel()
        else:
            self.loader.request(lambda _: _page_maker(contents, item), self._build, stop=True)

    def writer(self) -> tuple[Item, Callable[[Path], None]]:
        """The result whose report is wanted, and a function that writes it as PDF."""
        item, contents = self._wanted(), self.session.contents
        if item is None:
            raise DataError("There is no result to report on yet. Build a cube, a map or realizations first.")
        page = self.page if self.page and self._is_shown(item) else self._build(_page_maker(contents, item))
        return item, page.report_writer() or general_writer(contents, item)

    def _is_shown(self, item: Item) -> bool:
        return self.page is not None and self.page.item == item

    def _build(self, make: Callable[[Session], ResultPage]) -> ResultPage:
        # If the new page fails, the old one must not pass for it.
        self._put(None)
        page = make(self.session)
        self._put(page)
        return page

    def _put(self, page: ResultPage | None) -> None:
        if self.page:
            self.page.hide()
            self.page.deleteLater()
        self.page = page
        self._empty.setVisible(page is None)
        if page:
            self._column.addWidget(page, 1)
            page.show()

    def _wanted(self) -> Item | None:
        """The result chosen in the tree; while something else is chosen there, the page stays."""
        session, contents = self.session, self.session.contents
        likely = (session.current, self.page and self.page.item.id, session.display.focus, session.display.cube)
        items = [contents.item(each) for each in likely if each and each in contents] + list(reversed(contents.items))
        return next((item for item in items if item.recipe), None)


def _page_maker(contents: Contents, item: Item) -> Callable[[Session], ResultPage]:
    """Does the slow part, loading the page's libraries and the result, which need not be on the window's thread."""
    kind, outcome = page_class(item.kind) or GeneralPage, contents.outcome(item.id)
    return lambda session: kind(session, item, outcome)
