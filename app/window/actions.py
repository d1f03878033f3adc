"""Every command of the window as an action, and the menus and tool bar that hold them."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial

from PySide6.QtCore import QObject, QPoint, Qt
from PySide6.QtGui import QAction, QIcon, QKeySequence
from PySide6.QtWidgets import QDockWidget, QMainWindow, QMenu

from ...core.errors import InterwellError
from ...core.messages import tr, translatable
from ...core.project.proposal import lacking
from ...core.project.recipes.catalogue import FAMILIES, MODULES, recipe_class
from ...core.project.store.manifest import Item
from ...views.icons import icon
from ..dialogs.first_values import takes
from ..labels import menu_text, plain_tip
from ..layers import layer_for
from ..preferences import recent_projects
from ..session import Session
from .export_commands import ExportCommands
from .help import show_about, show_first_steps
from .item_commands import ItemCommands, can_edit, has_measure
from .project_commands import ProjectCommands
from .tab_deck import TABS, TabDeck
from .tool_bar import ToolBar
from .tree import ProjectTree

Key = QKeySequence.StandardKey

# The results that have a button on the tool bar: kind, title, icon and keys.
_MAIN_JOBS = (
    ("property_cube", translatable("Build property cube"), "cube-outline", "Ctrl+B"),
    ("map", translatable("Make map"), "map-outline", "Ctrl+M"),
    ("realizations", translatable("Simulate"), "layers-triple-outline", "Ctrl+R"),
)


class Actions(QObject):
    """An action that cannot run yet stays enabled, and says what it lacks when it is tried."""

    def __init__(
        self,
        window: QMainWindow,
        attempt: Callable[[Callable[[], object]], None],
        session: Session,
        tree: ProjectTree,
        tabs: TabDeck,
        projects: ProjectCommands,
    ) -> None:
        """`attempt` runs a command, and shows the user what stopped it."""
        super().__init__(window)
        self._window, self._attempt, self._session = window, attempt, session
        self._tree, self._tabs, self._projects = tree, tabs, projects
        self.items, self.exports = ItemCommands(session, tree, window), ExportCommands(session, tabs, window)
        self._by_key: dict[str, QAction] = {}
        self._declare()
        for signal in (self._session.contents_changed, self._session.project_changed, self._session.current_changed):
            signal.connect(self._follow)

    def __getitem__(self, key: str) -> QAction:
        """By its key, or by a recipe's kind."""
        if key not in self._by_key:
            self.add(key, f"{tr(recipe_class(key).title)}…", partial(self.items.set_up, key))
        return self._by_key[key]

    def fill_menu_bar(self, docks: Sequence[QDockWidget]) -> None:
        """Once the window has added the actions that are its own."""
        bar = self._window.menuBar()
        file_menu = self._fill(bar.addMenu(tr("&File")), "new", "open")
        recent = file_menu.addMenu(tr("Recent projects"))
        recent.aboutToShow.connect(partial(self._fill_recent, recent))
        self._fill(file_menu, "demo", None, "import", "import_folder", None, "save", "save_copy", None)
        self._fill(file_menu, "export", "picture", "report", "outlines", None, "close", "quit")
        edit_menu = self._fill(
            bar.addMenu(tr("&Edit")), "undo", "redo", None, "edit", "measure", "rename", "delete", "refresh"
        )
        self._fill(edit_menu, None, "frame", None, "find", "preferences")
        for family in FAMILIES:
            menu = bar.addMenu(tr(family.menu))
            # Filled when first opened: the recipes need not be loaded for the window to appear.
            menu.aboutToShow.connect(partial(self._fill_recipes, menu, family.kinds))
            menu.setToolTipsVisible(True)
        view_menu = self._fill(bar.addMenu(tr("&View")), *(f"tab_{key}" for key in TABS), None)
        view_menu.addActions([dock.toggleViewAction() for dock in docks])
        self._fill(view_menu, "reset_layout", None, "dark")
        self._fill(bar.addMenu(tr("&Help")), "first_steps", "about")
        self._follow()

    def tool_bar(self) -> ToolBar:
        """A new tool bar with the commonest actions."""
        bar = ToolBar()
        bar.add_worded(self["import"])
        bar.addSeparator()
        for kind, *_ in _MAIN_JOBS:
            bar.add_worded(self[f"start_{kind}"])
        for keys in (("undo", "redo", "refresh"), ("export", "picture", "report")):
            bar.addSeparator()
            bar.addActions([self[key] for key in keys])
        return bar

    def show_tree_menu(self, place: QPoint) -> None:
        """What can be done to the chosen item, and what can be made from it."""
        view, session = self._tree.view, self._session
        menu = QMenu(view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        if session.current is None:
            self._fill(menu, "import", "import_folder", *(["delete"] if self._tree.selected() else []))
        else:
            item = session.contents.item(session.current)
            edits = ["edit"] if item.recipe or item.role == "well" else []
            edits += ["measure"] if has_measure(session.contents, session.current) else []
            edits += [] if item.recipe else ["frame"]
            self._fill(menu, *edits, "export", *(["report"] if item.recipe else []), None)
            roles = {session.contents.role(session.current), item.kind, *(part.role for part in item.parts[:1])}
            self._fill(menu, *(kind for kind in MODULES if takes(recipe_class(kind), roles)), None)
            if other := self._other_role(item):
                menu.addAction(other[1], self._guarded(partial(self.items.change_role, other[0])))
            self._fill(menu, "rename", "delete")
        menu.popup(view.viewport().mapToGlobal(place))

    def _set_frame(self) -> None:
        from ..dialogs.frame_dialog import FrameDialog

        FrameDialog(self._session, self._tree.selected(), self._window).open()

    def _other_role(self, item: Item) -> tuple[str, str] | None:
        # Damaged data must still get its menu, to be deleted from.
        with suppress(InterwellError):
            return None if item.parts else layer_for(item.role).other_role(self._session.contents.load(item.id))
        return None

    def _declare(self) -> None:
        window, add = self._window, self.add
        projects, items, exports = self._projects, self.items, self.exports
        add("new", tr("New project…"), projects.new, "folder-plus-outline", Key.New)
        add("open", tr("Open project…"), projects.choose_and_open, "folder-open-outline", Key.Open)
        add("demo", tr("Open the demo"), projects.open_demo, "school-outline")
        add("import", tr("Import files…"), projects.import_files, "database-import-outline", "Ctrl+I")
        add("import_folder", tr("Import a folder…"), projects.import_folder, "folder-download-outline", "Ctrl+Shift+I")
        add("save", tr("Save"), projects.save, "content-save-outline", Key.Save)
        add("save_copy", tr("Save a copy…"), projects.save_copy, "", "Ctrl+Shift+S")
        add("export", tr("Export data…"), exports.data, "export", "Ctrl+E")
        add("picture", tr("Save picture…"), exports.picture, "image-outline", "Ctrl+P")
        add("report", tr("Save report as PDF…"), exports.report, "file-pdf-box", "Ctrl+Shift+P")
        add("outlines", tr("Export error zone outlines…"), exports.zone_outlines, "vector-polygon")
        add("close", tr("Close project"), projects.close, "", "Ctrl+W")
        add("quit", tr("Quit"), window.close, "", "Ctrl+Q")
        add("undo", tr("Undo"), items.undo, "undo", Key.Undo)
        add("redo", tr("Redo"), items.redo, "redo")
        self["redo"].setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
        add("edit", tr("Edit and rerun…"), items.edit, "pencil-outline", "Ctrl+Return")
        add("measure", tr("Units and domain…"), items.correct_measure)
        add("frame", tr("Coordinate system…"), self._set_frame, "earth")
        add("rename", tr("Rename"), items.rename, "rename-box", "F2")
        add("delete", tr("Delete"), items.delete, "delete-outline", Key.Delete)
        # Delete belongs to the tree, so that the map can use it for a vertex.
        window.removeAction(self["delete"])
        self["delete"].setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        self._tree.view.addAction(self["delete"])
        add("refresh", tr("Update what is out of date"), items.refresh, "refresh", "F5")
        for kind, title, icon_name, keys in _MAIN_JOBS:
            add(f"start_{kind}", tr(title), partial(items.set_up, kind), icon_name, keys)
        for number, (key, tab) in enumerate(TABS.items(), 1):
            add(f"tab_{key}", tr(tab.title), partial(self._tabs.bring_forward, key), tab.icon, f"Ctrl+{number}")
        add(
            "first_steps", tr("First steps"), partial(show_first_steps, window), "help-circle-outline", Key.HelpContents
        )
        add("about", tr("About Interwell"), partial(show_about, window))

    def add(self, key: str, text: str, work: Callable[[], object], picture: str = "", keys: Key | str = "") -> None:
        """Declare an action, with the name of its icon and its shortcut."""
        action = self._by_key[key] = QAction(text, self)
        action.setIconText(text.rstrip("…"))
        action.triggered.connect(self._guarded(work))
        if picture:
            action.setIcon(icon(picture))
        if keys:
            action.setShortcut(QKeySequence(keys))
            self._window.addAction(action)

    def _guarded(self, work: Callable[[], object]) -> Callable[[], None]:
        return lambda: self._attempt(work)

    def _fill(self, menu: QMenu, *keys: str | None) -> QMenu:
        for key in keys:
            menu.addAction(self[key]) if key else menu.addSeparator()
        return menu

    def _fill_recipes(self, menu: QMenu, kinds: tuple[str | None, ...]) -> None:
        if menu.isEmpty():
            self._fill(menu, *kinds)
        for kind in filter(None, kinds):
            try:
                lack = lacking(recipe_class(kind), self._session.contents)
            except InterwellError as error:
                lack = str(error)
            self[kind].setIcon(icon("lock-outline", "muted") if lack else QIcon())
            self[kind].setToolTip(plain_tip(lack))

    def _fill_recent(self, menu: QMenu) -> None:
        menu.clear()
        for folder in recent_projects():
            menu.addAction(menu_text(str(folder)), self._guarded(partial(self._projects.open, folder)))
        if menu.isEmpty():
            menu.addAction(tr("None yet")).setEnabled(False)

    def _follow(self) -> None:
        session = self._session
        undone, redone = (session.project.undo_label, session.project.redo_label) if session.is_open else (None, None)
        for key, label, text in (
            ("undo", undone, tr("Undo: {step}", step=undone) if undone else tr("Undo")),
            ("redo", redone, tr("Redo: {step}", step=redone) if redone else tr("Redo")),
        ):
            self[key].setEnabled(label is not None)
            self[key].setText(menu_text(text))
            self[key].setToolTip(plain_tip(text))
        item = session.contents.item(session.current) if session.current else None
        is_result = item is None or item.recipe is not None
        self["edit"].setText(tr("Edit and rerun…") if is_result else tr("Edit…"))
        self["edit"].setIconText(self["edit"].text().rstrip("…"))
        self["edit"].setEnabled(item is not None and can_edit(item))
        self["measure"].setEnabled(session.current is not None and has_measure(session.contents, session.current))
        for key in (
            "save",
            "save_copy",
            "close",
            "find",
            "frame",
            "picture",
            "report",
            "export",
            "outlines",
            "refresh",
            "delete",
        ):
            self[key].setEnabled(session.is_open)
        self["rename"].setEnabled(item is not None)
        items = session.contents.items if session.is_open else ()
        is_stale = any(session.contents.freshness(each.id) == "out_of_date" for each in items)
        self["refresh"].setIcon(icon("refresh", "warning" if is_stale else "ink"))
