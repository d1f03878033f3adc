"""A drawing as pixels, painted a little at a time so that the window keeps answering."""

import time
from dataclasses import dataclass

from PySide6.QtCore import QPointF, QRectF, QSize
from PySide6.QtGui import QColor, QPainter, QPixmap

from ..painting import MarkPainter
from ..scenes.drawing import Box, Drawing, Frame
from ..scenes.layout import layers
from ..theme import Theme
from ..typeface import screen_typeface


@dataclass(frozen=True)
class RenderState:
    """Everything that a picture depends on."""

    drawing: Drawing
    frame: Frame
    size: tuple[int, int]
    ratio: float
    """Device pixels to one of the widget's."""
    theme: Theme


class Picture:
    """A pixmap of a drawing, and the marks that are still to be painted on it."""

    def __init__(self, state: RenderState) -> None:
        self.state = state
        self.pixmap = QPixmap(QSize(*state.size) * state.ratio)
        self.pixmap.setDevicePixelRatio(state.ratio)
        self.pixmap.fill(QColor(state.theme.canvas))
        parts = layers(state.drawing, state.frame, Box(0, 0, *state.size), screen_typeface().measure)
        self._marks = ((mark, frame) for marks, frame in parts for mark in marks)

    def advance(self, seconds: float) -> bool:
        """Paint for about this long, and say whether that finished the picture."""
        deadline = time.perf_counter() + seconds
        with QPainter(self.pixmap) as painter:
            mark_painter = MarkPainter(painter)
            for mark, frame in self._marks:
                mark_painter.paint([mark], frame)
                if time.perf_counter() > deadline:
                    return False
        return True

    def show(self, painter: QPainter, wanted: RenderState) -> None:
        """Shifted and stretched, if the view has moved since it was painted."""
        drawn, ratio = self.state.frame, self.state.ratio
        painter.drawPixmap(0, 0, self.pixmap)
        if wanted.drawing is not self.state.drawing or wanted.frame == drawn or wanted.frame.box != drawn.box:
            return
        box = drawn.box
        first, last = wanted.frame.to_page(drawn.to_data([(box.left, box.top), (box.right, box.bottom)]))
        painter.save()
        painter.setClipRect(QRectF(*box).adjusted(1, 1, 0, 0))
        painter.fillRect(QRectF(*box), QColor(wanted.theme.canvas))
        painter.drawPixmap(
            QRectF(QPointF(*first), QPointF(*last)), self.pixmap, QRectF(*(side * ratio for side in box))
        )
        painter.restore()
