"""A chart on the screen, with handles to drag."""

from dataclasses import replace

import numpy as np
from PySide6.QtCore import Qt, Signal

from ...core.model import Floats
from ..scenes.chart import Chart, Handle, Scatter
from ..scenes.chart_drawing import chart_places, draw_chart
from ..scenes.drawing import Drawing
from .canvas import Canvas, nearest


class ChartView(Canvas):
    """Shows a `Chart`, and reports clicked points and dragged handles."""

    handle_moved = Signal(str, float, float)
    """Carries a handle's key, X and Y while it is dragged. It follows when the chart is shown again."""
    handle_dropped = Signal(str, float, float)
    point_clicked = Signal(int, int)
    """Carries the index of a scatter among the series, and that of the point."""

    def __init__(self) -> None:
        super().__init__()
        self.scene = Chart()
        self.tool = _HandleDrag(self)

    def show_scene(self, scene: Chart, keep_view: bool = False, drawing: Drawing | None = None) -> None:
        """`drawing` is the scene's own, if that was worked out in the background."""
        self.scene, drawing = scene, drawing or draw_chart(scene)
        if isinstance(self.tool, _HandleDrag) and self.tool.held:
            # Axes that followed the handle would run away from the mouse.
            drawing, keep_view = replace(drawing, limits=self.drawing.limits), True
        self.show_drawing(drawing, keep_view)

    def handle_at(self, pixel: Floats) -> Handle | None:
        """The handle under the mouse, if any."""
        handles = [series for series in self.scene.series if isinstance(series, Handle)]
        places = chart_places(self.scene, [handle.x for handle in handles], [handle.y for handle in handles])
        index = nearest(self.frame.to_page(places), pixel, 11)
        return None if index is None else handles[index]

    def pick(self, pixel: Floats) -> None:
        """Report the uppermost point that was clicked, or else the place."""
        for number, series in reversed(list(enumerate(self.scene.series))):
            if isinstance(series, Scatter):
                point = nearest(self.frame.to_page(chart_places(self.scene, series.x, series.y)), pixel)
                if point is not None:
                    self.point_clicked.emit(number, point)
                    return
        super().pick(pixel)

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        """Arrows over a handle."""
        return Qt.CursorShape.ArrowCursor if self.handle_at(pixel) is None else Qt.CursorShape.SizeAllCursor


class _HandleDrag:
    def __init__(self, view: ChartView) -> None:
        self._view = view
        self.held: Handle | None = None

    def grab(self, pixel: Floats) -> bool:
        self.held = self._view.handle_at(pixel)
        return self.held is not None

    def drag(self, pixel: Floats) -> None:
        assert self.held is not None
        view, frame = self._view, self._view.frame
        place = frame.to_data(pixel).clip(*np.reshape(frame.limits, (2, 2)).T)
        x, y = (
            10**at if axis.log else at for at, axis in zip(place.tolist(), (view.scene.x, view.scene.y), strict=True)
        )
        self.held = replace(self.held, x=x, y=y)
        view.handle_moved.emit(self.held.key, x, y)

    def drop(self) -> None:
        handle, self.held = self.held, None
        if handle is not None:
            self._view.handle_dropped.emit(handle.key, handle.x, handle.y)
