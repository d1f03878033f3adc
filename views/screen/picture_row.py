"""Pictures side by side on a card."""

import math
from collections.abc import Sequence

from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QHBoxLayout

from ..painting import Easel
from ..scenes.chart import Chart
from ..scenes.drawing import Box, Drawing
from ..scenes.keys import colour_bars_width
from ..scenes.map import MapScene
from ..scenes.report import Row, Scene
from ..scenes.row_drawing import draw_row, shared_bars
from ..typeface import screen_typeface
from .canvas import Canvas
from .chart_view import ChartView
from .map_view import MapView
from .section_view import SectionView

# Round a row of pictures, in pixels. A judgement.
_MARGIN = 5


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
            Easel(painter).paint(shared_bars(self.colour_bars, room, screen_typeface().measure))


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
