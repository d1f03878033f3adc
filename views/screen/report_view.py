"""A report as a scrolling page."""

from collections.abc import Iterable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLabel, QScrollArea, QVBoxLayout, QWidget

from ...core.model import Table
from ..scenes.report import Block, Heading, Paragraph, as_row
from .picture_row import PictureRow
from .table_view import TableView

# A longer table scrolls by itself. A judgement.
_MOST_ROWS = 14


class ReportView(QScrollArea):
    """A report's blocks, one under another on a page that scrolls."""

    def __init__(self) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setFrameShape(QFrame.Shape.NoFrame)
        self._shown: list[tuple[object, QWidget]] = []

    def show_blocks(self, blocks: Iterable[Block | QWidget]) -> None:
        """A widget is put in as it is, and lives until a later call leaves it out. The page keeps its place."""
        page, place = QWidget(), self.verticalScrollBar().value()
        column = QVBoxLayout(page)
        column.setContentsMargins(16, 12, 16, 16)
        column.setSpacing(8)
        self._shown = []
        for number, block in enumerate(blocks):
            if isinstance(block, Heading) and number:
                column.addSpacing(8)
            column.addWidget(widget := self._widget(block))
            self._shown.append((block, widget))
        column.addStretch(1)
        # The old page may hold the button whose click asked for the new one.
        if old := self.takeWidget():
            old.setParent(self)
            old.hide()
            old.deleteLater()
        self.setWidget(page)
        page.resize(self.viewport().width(), column.totalHeightForWidth(self.viewport().width()))
        self.verticalScrollBar().setValue(place)

    def widget_for(self, block: object) -> QWidget:
        """The widget that shows a block, or a scene in a row."""
        return next(widget for shown, widget in self._shown if shown is block)

    def _widget(self, block: Block | QWidget) -> QWidget:
        match block:
            case QWidget():
                return block
            case Heading():
                return _label(block.text, "heading")
            case Paragraph():
                return _label(block.text, block.role)
            case Table():
                table = TableView()
                table.show_table(block)
                table.fit_height(_MOST_ROWS)
                return table
        row = as_row(block)
        pictures = PictureRow(row)
        self._shown += zip(row.scenes, pictures.views, strict=True)
        return pictures


def _label(text: str, role: str) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setProperty("role", role)
    label.setText(text)
    return label
