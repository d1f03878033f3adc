"""Works the real window with mouse and key events, and counts the clicks."""

from pathlib import Path

from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog, QFileDialog, QMenu, QStyle, QStyleOptionViewItem

from interwell.app.dialogs import ask
from interwell.app.startup import is_settled
from interwell.app.window.tab_deck import TABS
from interwell.core.project.project import Project

LEFT = Qt.MouseButton.LeftButton
# Long enough for the kernels to compile on a busy machine.
PATIENCE_MS = 400_000


class Driver:
    def __init__(self, window, qtbot, monkeypatch, folder):
        self.window, self.session, self.qtbot, self.folder = window, window.session, qtbot, folder
        self.clicks = 0
        self.questions = []
        self.says_yes = True
        self._paths = []
        monkeypatch.setattr(ask, "documents_folder", lambda: folder)
        monkeypatch.setattr(ask, "confirm", self._confirm)
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *a, **k: (self._paths.pop(0), ""))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *a, **k: self._paths.pop(0))
        monkeypatch.setattr(QFileDialog, "getOpenFileNames", lambda *a, **k: ([self._paths.pop(0)], ""))

    def answer(self, path):
        """What the next file dialog returns."""
        self._paths.append(str(path))

    def new_project(self, name="project"):
        self.session.open(Project.create(self.folder / name))
        self.settle()
        return self.session.project

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE_MS)

    def settle(self):
        """Until jobs have ended and the current tab is drawn."""
        for _ in range(2):
            self.qtbot.wait(10)
            self.wait(lambda: is_settled(self.window))

    def click(self, widget, place=None):
        assert widget.isVisible() and widget.isEnabled()
        self.clicks += 1
        QTest.mouseClick(widget, LEFT, pos=widget.rect().center() if place is None else place)

    def type(self, widget, text):
        self.click(widget)
        widget.selectAll()
        QTest.keyClick(widget, Qt.Key.Key_Backspace)
        QTest.keyClicks(widget, text)

    def pick(self, box, text):
        """Choose the entry of a combo box that starts with `text`."""
        row = next(row for row in range(box.count()) if box.itemText(row).startswith(text))
        self.clicks += 2
        QTest.keyClick(box, Qt.Key.Key_Home)
        for _ in range(box.count()):
            if box.currentIndex() != row:
                QTest.keyClick(box, Qt.Key.Key_Down)
        assert box.currentIndex() == row

    def drop(self, *paths):
        """Drop files on the window; returns the import dialog if one opens."""
        data = QMimeData()
        data.setUrls([QUrl.fromLocalFile(str(Path(path))) for path in paths])
        how = (Qt.DropAction.CopyAction, data, LEFT, Qt.KeyboardModifier.NoModifier)
        QApplication.sendEvent(self.window, QDragEnterEvent(QPointF(600, 300), *how))
        QApplication.sendEvent(self.window, QDropEvent(QPointF(600, 300), *how))
        return self.dialog()

    def command(self, key):
        """Click an action's tool button, or else its menu entry. A recipe's kind will do as the key."""
        commands = self.window.commands
        action = commands[f"start_{key}" if key in ("property_cube", "map", "realizations") else key]
        button = self.window.tool_bar.widgetForAction(action)
        if button is not None and button.isVisible():
            self.click(button)
            return self.dialog()
        bar = self.window.menuBar()
        for heading in bar.actions():
            menu = heading.menu()
            assert isinstance(menu, QMenu)
            menu.aboutToShow.emit()
            if commands[key] in menu.actions():
                self.click(bar, bar.actionGeometry(heading).center())
                self.wait(menu.isVisible)
                self.click(menu, menu.actionGeometry(commands[key]).center())
                return self.dialog()
        raise AssertionError(f"no menu holds {key}")

    def dialog(self):
        """The open dialog, once it has caught up with its inputs; None if there is none."""
        self.qtbot.wait(10)
        dialog = next((each for each in self.window.findChildren(QDialog) if each.isVisible()), None)
        if dialog is not None:
            self.wait(lambda: getattr(dialog, "is_settled", True))
        return dialog

    def run(self, dialog):
        """Press Run in a recipe's dialog, wait for the job, and return the result's item."""
        self.wait(lambda: dialog.is_settled)
        self.click(dialog.run_button)
        assert not dialog.isVisible(), dialog.verdict.text()
        self.settle()
        job = self.window.jobs_panel.rows[0].job
        assert job.state == "done", job.failure
        return max((item for item in reversed(self.session.contents.items) if item.recipe), key=lambda i: i.made_at)

    def tab(self, key):
        bar = self.window.tabs.tabBar()
        self.click(bar, bar.tabRect(list(TABS).index(key)).center())
        self.settle()
        return self.window.tabs.current

    def find(self, name):
        """The id of the item with this name."""
        return next(item.id for item in self.session.contents.items if item.name == name)

    def choose(self, reference):
        """Click an item's name in the tree."""
        self.click(self.window.tree.view.viewport(), self._row_area(reference).center())
        self.settle()

    def tick(self, reference):
        """Click an item's tick box."""
        view, option = self.window.tree.view, QStyleOptionViewItem()
        option.initFrom(view)
        option.rect = self._row_area(reference)
        option.features = QStyleOptionViewItem.ViewItemFeature.HasCheckIndicator
        box = view.style().subElementRect(QStyle.SubElement.SE_ItemViewItemCheckIndicator, option, view)
        self.click(view.viewport(), box.center())
        self.settle()

    def export(self, command, name):
        """Run "export", "picture", "report" or "outlines" into a file of this name; returns its path."""
        self.answer(self.folder / name)
        self.command(command)
        self.settle()
        return self.folder / name

    @property
    def warning(self):
        """What the banner says."""
        banner = self.window.banner
        return f"{banner.headline.text()}\n{banner.details.toPlainText()}".strip() if banner.isVisible() else ""

    def _row_area(self, reference):
        view, row = self.window.tree.view, self.window.tree.row(reference)
        view.scrollToItem(row)
        return view.visualRect(view.indexFromItem(row, 0))

    def _confirm(self, parent, question, verb):
        self.questions.append(question)
        return self.says_yes
