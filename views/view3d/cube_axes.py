"""The box around a 3D scene: its far walls, ruled, and the numbers along its near edges."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen, QPolygonF

from ...core.model import Floats
from ..numbers import round_values, tick_text
from ..theme import theme
from .camera import Camera, ModelTransform

# In pixels: the length of a tick, and of the shortest edge that gets numbers. Judgements.
_TICK = 5
_SHORTEST_LABELLED_EDGE = 45


@dataclass(frozen=True)
class CubeAxes:
    """The box as one camera sees it. It does the job of VTK's cube axes with QPainter, for a box that may be turned."""

    transform: ModelTransform
    camera: Camera

    @property
    def eye(self) -> Floats:
        """Where the camera stands, in shares of the box's sides and height."""
        box = self.transform.box
        origin = box.at([0, 0, 0])
        edges = (box.at(np.eye(3)) - origin).T
        return np.linalg.solve(edges, self.transform.to_world(self.camera.position) - origin).astype(np.float64)

    def on_screen(self, points: ArrayLike) -> Floats:
        """Pixels across and down, and the distance ahead, of points in the data's coordinates."""
        return self.camera.project(self.transform.from_world(points))

    def paint_walls(self, painter: QPainter) -> None:
        """Only the walls that face the camera from behind the data, so that they can be painted first."""
        shade = QColor(theme().ink)
        for axis, side in self._far_walls():
            along, across = (other for other in range(3) if other != axis)
            corners = np.full((4, 3), float(side))
            corners[:, along], corners[:, across] = (0, 1, 1, 0), (0, 0, 1, 1)
            if np.isnan(outline := self._pixels(corners)).any():
                continue
            shade.setAlpha(13 if axis == 2 else 6)
            painter.setPen(QPen(QColor(theme().border), 1))
            painter.setBrush(shade)
            painter.drawPolygon(polygon(outline))
            shade.setAlpha(22)
            painter.setPen(QPen(shade, 1))
            for ruled, other in ((along, across), (across, along)):
                for share, _ in self._ticks(ruled):
                    ends = np.full((2, 3), float(side))
                    ends[:, ruled], ends[:, other] = share, (0, 1)
                    painter.drawLine(QLineF(*self._pixels(ends).ravel()))

    def paint_rulers(self, painter: QPainter) -> None:
        """Ticks, numbers and a title along one edge for each axis; numbers that would overlap are left out."""
        painter.setPen(QColor(theme().muted))
        taken: list[QRectF] = []
        for axis in (2, 0, 1):
            start = self._ruled_edge(axis)
            ends = self._pixels([start, start + np.eye(3)[axis]])
            if self._ticks(axis) and np.linalg.norm(ends[1] - ends[0]) > _SHORTEST_LABELLED_EDGE:
                self._paint_ruler(painter, axis, start, ends, taken)

    def _paint_ruler(self, painter: QPainter, axis: int, start: Floats, ends: Floats, taken: list[QRectF]) -> None:
        along = (ends[1] - ends[0]) / np.linalg.norm(ends[1] - ends[0])
        outward = np.array([along[1], -along[0]])
        if outward @ (ends.mean(axis=0) - self._pixels([0.5, 0.5, 0.5])) < 0:
            outward = -outward
        painter.drawLine(QLineF(*ends.ravel()))
        reach = 0.0
        for share, text in self._ticks(axis):
            place = self._pixels(start + share * np.eye(3)[axis])
            painter.drawLine(QLineF(*place, *(place + _TICK * outward)))
            size = np.array([painter.fontMetrics().horizontalAdvance(text) + 6, painter.fontMetrics().height()])
            depth = float(np.abs(outward) @ size)
            room = QRectF(*(place + (_TICK + depth / 2) * outward - size / 2), *size)
            if not any(room.intersects(other) for other in taken):
                painter.drawText(room, Qt.AlignmentFlag.AlignCenter, text)
                taken.append(room)
                reach = max(reach, depth)

        painter.save()
        painter.translate(*(ends.mean(axis=0) + (_TICK + reach + 0.7 * painter.fontMetrics().height()) * outward))
        label = self.transform.box.rulers[axis].label
        if len(label) > 1:
            painter.rotate((np.degrees(np.arctan2(along[1], along[0])) + 115) % 180 - 115)
        painter.setPen(QColor(theme().ink))
        painter.drawText(QRectF(-300, -20, 600, 40), Qt.AlignmentFlag.AlignCenter, label)
        painter.restore()

    def _ruled_edge(self, axis: int) -> Floats:
        """The start of the edge that is lowest on the screen; of the upright edges, the leftmost."""
        starts = np.array([np.insert([first, second], axis, 0.0) for first in (0.0, 1.0) for second in (0.0, 1.0)])
        middles = np.nan_to_num(self._pixels(starts + 0.5 * np.eye(3)[axis]))
        if axis == 2:
            return starts[middles[:, 0].argmin()]
        far = dict(self._far_walls())
        on_floor = starts[:, 2] == far.get(2, 1)
        return starts[np.where(on_floor, middles[:, 1] - 0.1 * middles[:, 0], -np.inf).argmax()]

    def _far_walls(self) -> list[tuple[int, int]]:
        eye = self.eye
        return [(axis, int(eye[axis] < 0.5)) for axis in range(3) if axis == 2 or not 0 < eye[axis] < 1]

    def _ticks(self, axis: int) -> list[tuple[float, str]]:
        ruler = self.transform.box.rulers[axis]
        if ruler.first == ruler.last or not ruler.label:
            return []
        values = round_values(min(ruler.first, ruler.last), max(ruler.first, ruler.last), 5)
        return [((value - ruler.first) / (ruler.last - ruler.first), tick_text(value)) for value in values]

    def _pixels(self, shares: ArrayLike) -> Floats:
        return self.on_screen(self.transform.box.at(shares))[..., :2]


def polygon(pixels: Floats) -> QPolygonF:
    """Rows of pixels across and down as Qt's polygon."""
    return QPolygonF([QPointF(across, down) for across, down, *_ in pixels])
