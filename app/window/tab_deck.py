"""The central tabs. Each is built, and its libraries are loaded, when it is first needed."""

import importlib
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple, cast

from PySide6.QtCore import QSignalBlocker
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.messages import tr, translatable
from ...core.model import Polylines
from ...views.icons import icon
from ..session import Session
from ..tabs.base import Tab

if TYPE_CHECKING:
    from ..pages.report_tab import ReportTab
    from ..tabs.map.tab import MapTab


class TabEntry(NamedTuple):
    """A tab, before it is built."""

    title: str
    icon: str
    maker: str
    """Its class, as "module:name" within `app`."""


TABS = {
    "map": TabEntry(translatable("Map"), "map-outline", "tabs.map.tab:MapTab"),
    "section": TabEntry(translatable("Section"), "chart-timeline-variant", "tabs.section.tab:SectionTab"),
    "solid": TabEntry(translatable("3D"), "cube-outline", "tabs.view3d.tab:Tab3D"),
    "wells": TabEntry(translatable("Wells"), "chart-gantt", "tabs.wells.tab:WellsTab"),
    "report": TabEntry(translatable("Report"), "clipboard-check-outline", "pages.report_tab:ReportTab"),
}
"""By the key under which projects store each tab's choices. A new tab is its class and a line here."""


class TabDeck(QTabWidget):
    """Holds the tabs of `TABS`, by their keys."""

    def __init__(self, session: Session) -> None:
        super().__init__(documentMode=True)
        self._session = session
        self.built: dict[str, Tab] = {}
        self._has_seismic = False
        for entry in TABS.values():
            holder = QWidget()
            QVBoxLayout(holder).setContentsMargins(0, 0, 0, 0)
            self.addTab(holder, icon(entry.icon), tr(entry.title))
        self.currentChanged.connect(self._build_current)
        session.tab_requested.connect(self.bring_forward)
        session.contents_changed.connect(self._meet_first_seismic)

    @property
    def current_key(self) -> str:
        """That of the tab in front."""
        return list(TABS)[self.currentIndex()]

    @property
    def current(self) -> Tab:
        """The tab in front."""
        return self.tab(self.current_key)

    @property
    def current_title(self) -> str:
        """That of the tab in front, in the user's language."""
        return self.tabText(self.currentIndex())

    @property
    def report(self) -> "ReportTab":
        """The Report tab."""
        return cast("ReportTab", self.tab("report"))

    def tab(self, key: str) -> Tab:
        """The tab with this key, built if it is not yet."""
        if key not in self.built:
            self.built[key] = _tab_class(key)(self._session)
            holder = self.widget(list(TABS).index(key))
            if holder and (layout := holder.layout()):
                layout.addWidget(self.built[key])
        return self.built[key]

    def bring_forward(self, key: str) -> None:
        """Show the tab with this key."""
        self.setCurrentIndex(list(TABS).index(key))

    def show_line_from_the_side(self) -> None:
        """On the map, a 2D line is only a stroke."""
        with suppress(InterwellError):
            if self.current_key == "map" and (survey := self._session.survey()) and survey.is_line:
                self.bring_forward("section")

    def zone_outlines(self) -> Polylines | None:
        """The edges of the error zones on the map, whichever tab is in front."""
        return cast("MapTab", self.tab("map")).zone_outlines()

    def release(self) -> None:
        """Drop the tabs, so that nothing of one project is seen in the next."""
        while self.built:
            _, tab = self.built.popitem()
            tab.release()
            tab.hide()
            tab.deleteLater()
        self._has_seismic = False
        with QSignalBlocker(self):
            self.bring_forward("map")

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self._build_current()

    def _meet_first_seismic(self) -> None:
        if not self._has_seismic and self._session.display.seismic:
            self._has_seismic = True
            self.show_line_from_the_side()

    def _build_current(self) -> None:
        if self.isVisible() and self._session.is_open:
            self.current.show()


def _tab_class(key: str) -> type[Tab]:
    module, name = TABS[key].maker.split(":")
    return getattr(importlib.import_module(f"...{module}", __name__), name)
