"""Maps side by side, to be compared."""

import math
from collections.abc import Sequence

from PySide6.QtWidgets import QGridLayout, QWidget

from ..scenes.map import MapScene
from ..scenes.map_drawing import on_one_scale
from .map_view import MapView

_MOST_ABREAST = 3
_LEAST_HEIGHT = 260


class MapRow(QWidget):
    """One colour scale, one zoom and one cursor for all."""

    def __init__(self) -> None:
        super().__init__()
        self.views: list[MapView] = []
        self._grid = QGridLayout(self)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setSpacing(0)

    def show_scenes(self, scenes: Sequence[MapScene]) -> None:
        while len(self.views) > len(scenes):
            self._grid.removeWidget(spare := self.views.pop())
            spare.hide()
            spare.deleteLater()
        while len(self.views) < len(scenes):
            self.views.append(view := MapView())
            view.setMinimumHeight(_LEAST_HEIGHT)
            link(view, self.views)
        abreast = math.ceil(len(scenes) / math.ceil(len(scenes) / _MOST_ABREAST)) if scenes else 1
        for number, (view, scene) in enumerate(zip(self.views, on_one_scale(scenes), strict=True)):
            self._grid.addWidget(view, *divmod(number, abreast))
            view.show_scene(scene)


def link(view: MapView, group: Sequence[MapView]) -> None:
    """Make the others in a group follow this view's zoom and cursor."""

    def follow() -> None:
        for other in group:
            other.look_at(view.limits)

    def point(*place: float) -> None:
        for other in group:
            other.set_cursor((place[0], place[1]) if place and other is not view else None)

    view.moved.connect(follow)
    view.hovered.connect(point)
    view.left.connect(point)
