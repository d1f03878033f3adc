"""A report as a scrolling page."""

import math
from collections.abc import Iterable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout, QLabel, QScrollArea, QVBoxLayout, QWidget

from ...core.model import Table
from ..painting import MarkPainter
from ..scenes.chart import Chart
from ..scenes.drawing import Box, Drawing
from ..scenes.keys import colour_bars_width
from ..scenes.map import MapScene
from ..scenes.report import Block, Heading, Paragraph, Row, Scene, as_row
from ..scenes.row_drawing import draw_row, shared_bars
from ..typeface import screen_typeface
from .canvas import Canvas
from .chart_view import ChartView
from .map_view import MapView
from .section_view import SectionView
from .table_view import TableView

# A longer table scrolls by itself. A judgement.
_MOST_ROWS = 14
# Round a row of pictures, in pixels. A judgement.
_MARGIN = 5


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


class PictureRow(QFrame):
    """Maps share their zoom and their cursor, and pictures on one colour scale share its bar."""

    def __init__(self, row: Row) -> None:
        super().__init__()
        self.setProperty("role", "picture")
        self.setFixedHeight(row.height + 2 * _MARGIN + 2)
        drawings, self.colour_bars = draw_row(row.scenes)
        self.views = list(map(_view, row.scenes, drawings))
        self._bars_width = math.ceil(colour_bars_width(self.colour_bars, screen_typeface().measure))
        abreast = QHBoxLayout(self)
        abreast.setContentsMargins(_MARGIN, _MARGIN, _MARGIN + self._bars_width, _MARGIN)
        abreast.setSpacing(0)
        maps = [view for view in self.views if isinstance(view, MapView)]
        for view in self.views:
            view.setMinimumWidth(90)
            abreast.addWidget(view, 1)
        for view in maps:
            _link(view, maps)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        room = Box(self.width() - self._bars_width - _MARGIN, _MARGIN, self._bars_width, self.height() - 2 * _MARGIN)
        with QPainter(self) as painter:
            MarkPainter(painter).paint(shared_bars(self.colour_bars, room, screen_typeface().measure))


def _view(scene: Scene, drawing: Drawing) -> Canvas:
    if isinstance(scene, Chart):
        chart = ChartView()
        chart.show_scene(scene, drawing=drawing)
        return chart
    if isinstance(scene, MapScene):
        plan = MapView()
        plan.show_scene(scene, drawing=drawing)
        return plan
    section = SectionView()
    section.show_scene(scene, drawing=drawing)
    return section


def _link(view: MapView, group: Sequence[MapView]) -> None:
    def follow() -> None:
        for other in group:
            other.look_at(view.limits)

    def point(*place: float) -> None:
        for other in group:
            other.set_cursor((place[0], place[1]) if place and other is not view else None)

    view.moved.connect(follow)
    view.hovered.connect(point)
    view.left.connect(point)


def _label(text: str, role: str) -> QLabel:
    label = QLabel()
    label.setTextFormat(Qt.TextFormat.PlainText)
    label.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    label.setWordWrap(True)
    label.setProperty("role", role)
    label.setText(text)
    return label
