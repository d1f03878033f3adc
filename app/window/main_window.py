"""The main window: a project tree with its panels on the left, and the views in the middle."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from PySide6.QtCore import QByteArray, QSettings, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QKeySequence
from PySide6.QtWidgets import QDialog, QDockWidget, QMainWindow, QSizePolicy, QStackedWidget, QVBoxLayout, QWidget

from ...core.errors import InterwellError
from ...core.messages import tr
from ...core.model import Table
from ...core.project.recipes.catalogue import FAMILIES
from ...views.theme import DARK, LIGHT, apply_theme, system_theme, theme
from ..jobs import Job
from ..layers import layer_for
from ..pages.base import page_class
from ..preferences import Preferences
from ..session import Session
from .actions import Actions
from .banner import Banner
from .frame_button import FrameButton
from .jobs_panel import JobsPanel
from .project_commands import ProjectCommands
from .properties import PropertiesPanel
from .readout import Readout
from .start_page import StartPage
from .tab_deck import TabDeck
from .tree import ProjectTree
from .zone_control import ZoneControl

# In pixels, of the window and its side panels until the user sizes them; judgements.
_FIRST_SIZE = (1440, 860)
_PANEL_WIDTH = 300
# A judgement of how long a sentence stays in the status bar.
_STATUS_MS = 12_000
# Keys in the user's settings.
_GEOMETRY, _LAYOUT = "window/geometry", "window/layout"


class MainWindow(QMainWindow):
    """Lays the panels out, and joins them to one `Session`."""

    language_changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.setAcceptDrops(True)
        self.session = session = Session(self)
        self.preferences = Preferences.stored()
        session.workers = self.preferences.workers
        self.banner, self.tabs, self.tree = Banner(), TabDeck(session), ProjectTree(session)
        self.projects = ProjectCommands(session, self)
        self.commands = commands = Actions(self, self.attempt, session, self.tree, self.tabs, self.projects)
        self.items, self.exports = commands.items, commands.exports
        commands.add("find", tr("Find in project"), self.find_in_tree, "magnify", QKeySequence.StandardKey.Find)
        commands.add("preferences", tr("Preferences…"), self.edit_preferences, "cog-outline", "Ctrl+,")
        commands.add("reset_layout", tr("Reset the layout"), self.reset_layout)
        commands.add("dark", tr("Switch light and dark"), self.switch_theme, "theme-light-dark")
        self.start_page = StartPage([commands[key] for key in ("demo", "import", "import_folder", "new", "open")])
        self.properties = PropertiesPanel(session, [commands[key] for key in ("edit", "export", "rename", "delete")])
        self.jobs_panel = JobsPanel(session.jobs)
        self.zones, self.readout = ZoneControl(session, commands["outlines"]), Readout(session)
        self.frame_button = FrameButton(session, commands["frame"])
        self._lay_out()
        commands.fill_menu_bar(self.docks)
        self._connect()
        self._restore_layout()
        self._follow_project()

    def attempt(self, work: Callable[[], object]) -> None:
        """Do what the user asked, or say why it cannot be done."""
        self.banner.hide()
        try:
            work()
        except InterwellError as error:
            self.banner.say(str(error))

    def export_table(self, table: Table) -> None:
        """Asked for by any table view inside the window."""
        self.attempt(lambda: self.exports.table(table))

    def find_in_tree(self) -> None:
        """Put the keyboard in the tree's search box."""
        self._tree_dock.show()
        self.tree.search.setFocus()
        self.tree.search.selectAll()

    def edit_preferences(self) -> None:
        """Open their dialog; what it accepts applies at once."""
        from ..dialogs.settings_dialog import SettingsDialog

        SettingsDialog(tr("Preferences"), self.preferences, self._prefer, self).open()

    def switch_theme(self) -> None:
        """From light to dark, or back."""
        self._prefer(self.preferences.changed(theme="light" if theme().dark else "dark"))

    def reset_layout(self) -> None:
        """Put the panels where they first stood."""
        for dock in self.docks:
            dock.setFloating(False)
            self.addDockWidget(Qt.DockWidgetArea.LeftDockWidgetArea, dock)
            dock.setVisible(self.session.is_open)
        self.tabifyDockWidget(self._properties_dock, self._jobs_dock)
        self._properties_dock.raise_()
        self.resizeDocks([self._tree_dock], [_PANEL_WIDTH], Qt.Orientation.Horizontal)
        self.resizeDocks([self._tree_dock, self._properties_dock], [400, 290], Qt.Orientation.Vertical)

    def closeEvent(self, event: QCloseEvent) -> None:
        if not self.projects.may_leave():
            event.ignore()
            return
        for dialog in self.findChildren(QDialog):
            dialog.reject()
        QSettings().setValue(_GEOMETRY, self.saveGeometry())
        self.session.close()
        self.session.jobs.stop_all()
        event.accept()

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if any(url.isLocalFile() for url in event.mimeData().urls()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        paths = [Path(url.toLocalFile()) for url in event.mimeData().urls() if url.isLocalFile()]
        event.acceptProposedAction()
        self.attempt(lambda: self.projects.take(paths))

    def _lay_out(self) -> None:
        self._pages = QStackedWidget()
        self._pages.addWidget(self.start_page)
        self._pages.addWidget(self.tabs)
        middle = QWidget()
        column = QVBoxLayout(middle)
        column.setContentsMargins(0, 2, 2, 0)
        column.setSpacing(2)
        column.addWidget(self.banner)
        column.addWidget(self._pages, 1)
        self.setCentralWidget(middle)

        self.tool_bar = self.commands.tool_bar()
        gap = QWidget()
        gap.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Preferred)
        self.tool_bar.addWidget(gap)
        self.tool_bar.addWidget(self.zones)
        self.addToolBar(self.tool_bar)
        self.statusBar().addPermanentWidget(self.readout)
        self.statusBar().addPermanentWidget(self.frame_button)
        self.frame_button.hide()

        self._tree_dock = self._dock("tree", tr("Project"), self.tree)
        self._properties_dock = self._dock("properties", tr("Properties"), self.properties)
        self._jobs_dock = self._dock("jobs", tr("Jobs"), self.jobs_panel)
        self.docks = (self._tree_dock, self._properties_dock, self._jobs_dock)

    def _dock(self, name: str, title: str, panel: QWidget) -> QDockWidget:
        dock = QDockWidget(title, self)
        dock.setObjectName(name)
        dock.setWidget(panel)
        return dock

    def _connect(self) -> None:
        session = self.session
        session.warned.connect(self.banner.say)
        session.informed.connect(self._inform)
        session.project_closing.connect(self._let_project_go)
        session.project_changed.connect(self._follow_project)
        session.dialog_requested.connect(self._set_up)
        session.result_made.connect(self._present)
        session.jobs.added.connect(self._job_added)
        session.jobs.ended.connect(self._job_ended)
        self.tree.edit_requested.connect(lambda: self.attempt(self.items.edit))
        self.tree.view.customContextMenuRequested.connect(self.commands.show_tree_menu)
        self.start_page.project_chosen.connect(lambda folder: self.attempt(lambda: self.projects.open(folder)))
        self.start_page.language_chosen.connect(lambda code: self._prefer(self.preferences.changed(language=code)))

    def _restore_layout(self) -> None:
        room = self.screen().availableGeometry()
        self.resize(min(_FIRST_SIZE[0], room.width()), min(_FIRST_SIZE[1], room.height()))
        if isinstance(geometry := QSettings().value(_GEOMETRY), QByteArray):
            self.restoreGeometry(geometry)
        elif self.height() == room.height():
            # With its title bar, a window as tall as the screen would hang off it.
            self.setWindowState(Qt.WindowState.WindowMaximized)

    def _let_project_go(self) -> None:
        QSettings().setValue(_LAYOUT, self.saveState())
        self.tabs.release()
        self.banner.hide()

    def _follow_project(self) -> None:
        session = self.session
        self.reset_layout()
        if session.is_open and isinstance(layout := QSettings().value(_LAYOUT), QByteArray):
            self.restoreState(layout)
        self.tool_bar.setVisible(session.is_open)
        self._pages.setCurrentWidget(self.tabs if session.is_open else self.start_page)
        if not session.is_open:
            self.setWindowTitle("Interwell")
        elif session.project.read_only:
            self.setWindowTitle(tr("{project} (for looking only) — Interwell", project=session.project.name))
        else:
            self.setWindowTitle(f"{session.project.name} — Interwell")

    def _inform(self, text: str) -> None:
        self.statusBar().showMessage(text, _STATUS_MS)

    def _set_up(self, kind: str, values: dict[str, Any]) -> None:
        self.attempt(lambda: self.items.set_up(kind, values))

    def _present(self, item_id: str) -> None:
        """Bring forward a tab in which the new result can be seen."""
        item = self.session.contents.item(item_id)
        if any(item.kind in family.reports for family in FAMILIES) and page_class(item.kind):
            self.tabs.bring_forward("report")
        elif layer_for(item.parts[0].role).is_on_survey:
            self.tabs.show_line_from_the_side()
        elif self.tabs.current_key in ("section", "wells", "report"):
            self.tabs.bring_forward("map")
        if item.notes:
            self._inform(str(item.notes[0]))

    def _job_added(self) -> None:
        self._jobs_dock.show()
        self._jobs_dock.raise_()

    def _job_ended(self, job: Job) -> None:
        if job.state == "failed":
            self.banner.say(f"{job.title}: {job.failure}")
        if not self.session.jobs.active:
            self._properties_dock.raise_()
            self._jobs_dock.setVisible(self.session.is_open)

    def _prefer(self, preferences: Preferences) -> None:
        before, self.preferences = self.preferences, preferences
        preferences.store()
        self.session.workers = preferences.workers
        if preferences.theme != before.theme:
            apply_preferred_theme(preferences)
        if preferences.language != before.language:
            self.language_changed.emit()


def apply_preferred_theme(preferences: Preferences) -> None:
    """The chosen theme, or else the system's."""
    apply_theme({"light": LIGHT, "dark": DARK}.get(preferences.theme) or system_theme())
