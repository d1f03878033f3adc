"""A few scenes side by side, filling the room that there is."""

from collections.abc import Sequence
from typing import Any

from PySide6.QtWidgets import QHBoxLayout, QWidget

from ...views.scenes.chart import Chart
from ...views.scenes.map import MapScene
from ...views.scenes.report import Scene
from ...views.scenes.section import SectionScene
from ...views.screen.chart_view import ChartView
from ...views.screen.map_view import MapView
from ...views.screen.section_view import SectionView

# The widget that draws each kind of scene.
_VIEWS = {Chart: ChartView, MapScene: MapView, SectionScene: SectionView}


class Pictures(QWidget):
    """Scenes side by side."""

    def __init__(self) -> None:
        super().__init__()
        self.views: list[Any] = []
        self._row = QHBoxLayout(self)
        self._row.setContentsMargins(0, 4, 0, 0)
        self._row.setSpacing(2)

    def show_scenes(self, scenes: Sequence[Scene]) -> None:
        """Show these in place of the last."""
        while self.views:
            self.views[-1].hide()
            self.views.pop().deleteLater()
        for scene in scenes:
            view: Any = _VIEWS[type(scene)]()
            view.setMinimumSize(60, 60)
            view.show_scene(scene)
            self._row.addWidget(view, 1)
            self.views.append(view)
