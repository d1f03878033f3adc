"""What the window shows while no project is open."""

from pathlib import Path

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QHBoxLayout, QListWidget, QListWidgetItem, QSizePolicy, QToolButton, QVBoxLayout, QWidget

from ...core.messages import tr
from ...views.icons import icon
from ..labels import plain_label
from ..language import LANGUAGES
from ..preferences import recent_projects

# In pixels; a judgement.
_COLUMN_WIDTH = 880


class StartPage(QWidget):
    """Stands in place of the tabs while no project is open."""

    project_chosen = Signal(Path)
    language_chosen = Signal(str)

    def __init__(self, actions: list[QAction]) -> None:
        super().__init__()
        title = plain_label("Interwell", "title")
        title.setStyleSheet("font-size: 30pt; font-weight: 600")
        self.buttons = [_tile(action) for action in actions]
        tiles = QHBoxLayout()
        tiles.setSpacing(12)
        for button in self.buttons:
            tiles.addWidget(button)
        drop = plain_label(
            tr("Or drop files or a whole folder here: SEG-Y, LAS, well tables, horizons, grids."), "muted"
        )
        drop.setAlignment(Qt.AlignmentFlag.AlignCenter)
        drop.setStyleSheet("border: 2px dashed palette(mid); border-radius: 8px; padding: 26px")
        self._recent_title = plain_label(tr("Recent projects"), "heading")
        self.recent = QListWidget()
        self.recent.setMaximumHeight(170)
        self.recent.setTextElideMode(Qt.TextElideMode.ElideMiddle)
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.itemClicked.connect(self._choose)
        self.recent.itemActivated.connect(self._choose)

        sheet = QWidget()
        sheet.setMaximumWidth(_COLUMN_WIDTH)
        column = QVBoxLayout(sheet)
        column.setSpacing(12)
        heading = QHBoxLayout()
        heading.addWidget(title, 1)
        self.language_buttons = {code: QToolButton(autoRaise=True) for code in LANGUAGES}
        for code, button in self.language_buttons.items():
            button.setText(LANGUAGES[code])
            button.clicked.connect(lambda _=False, chosen=code: self.language_chosen.emit(chosen))
            heading.addWidget(button, alignment=Qt.AlignmentFlag.AlignBottom)
        column.addLayout(heading)
        column.addWidget(plain_label(tr("Model what lies between wells, and see where not to trust it."), "muted"))
        column.addSpacing(8)
        column.addLayout(tiles)
        for widget in (drop, self._recent_title, self.recent):
            column.addWidget(widget)
        middle = QHBoxLayout()
        middle.addStretch()
        middle.addWidget(sheet, 1)
        middle.addStretch()
        page = QVBoxLayout(self)
        page.addStretch(2)
        page.addLayout(middle)
        page.addStretch(3)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.recent.clear()
        for folder in recent_projects():
            row = QListWidgetItem(icon("folder-outline"), f"{folder.name}   —   {folder.parent}", self.recent)
            row.setData(Qt.ItemDataRole.UserRole, str(folder))
        for widget in (self._recent_title, self.recent):
            widget.setVisible(self.recent.count() > 0)

    def _choose(self, row: QListWidgetItem) -> None:
        if self.isVisible():
            self.project_chosen.emit(Path(row.data(Qt.ItemDataRole.UserRole)))


def _tile(action: QAction) -> QToolButton:
    button = QToolButton()
    button.setIconSize(QSize(36, 36))
    button.setDefaultAction(action)
    button.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextUnderIcon)
    button.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
    button.setFixedHeight(104)
    button.setStyleSheet(
        "QToolButton { background: palette(base); border: 1px solid palette(mid); border-radius: 8px; padding: 14px 0 }"
        "QToolButton:hover, QToolButton:focus { border-color: palette(highlight) }"
    )
    return button
