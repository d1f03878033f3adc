"""What is written over a 3D scene. Qt draws it, so that any name in any alphabet is plain, sharp text."""

import math
from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPen

from ...core.messages import tr
from ..colours import ColourScale
from ..painting import MarkPainter
from ..scenes.drawing import Box, ColourBar
from ..scenes.keys import colour_bars, colour_bars_width
from ..theme import theme
from ..typeface import screen_typeface
from .camera import Camera
from .cube_axes import CubeAxes, polygon
from .scene import Tube

# In pixels: the gap at the view's edge, a colour bar's greatest height and the compass's radius. Judgements.
_MARGIN = 12
_TALLEST_BAR = 250
_COMPASS_RADIUS = 22
_CENTRED = Qt.AlignmentFlag.AlignCenter
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter


def paint_tag(painter: QPainter, room: QRectF, text: str, *, strong: bool = False) -> None:
    """A text on a rounded plate, in the accent's colour if `strong`."""
    ground = QColor(theme().accent if strong else theme().panel)
    ground.setAlpha(255 if strong else 225)
    painter.setPen(QPen(QColor(theme().accent if strong else theme().border), 1))
    painter.setBrush(ground)
    painter.drawRoundedRect(room, 4, 4)
    painter.setPen(QColor(theme().on_accent if strong else theme().ink))
    painter.drawText(room, _CENTRED, text)


def tag_above(painter: QPainter, across: float, down: float, text: str) -> QRectF:
    """The room for a tag that stands just above a pixel."""
    width, height = painter.fontMetrics().horizontalAdvance(text) + 10, painter.fontMetrics().height() + 2
    return QRectF(across - width / 2, down - height - 2, width, height)


def paint_well_names(
    painter: QPainter, axes: CubeAxes, wells: Sequence[Tube], selected: frozenset[str]
) -> dict[str, QRectF]:
    """Where names would overlap, those of selected and then of nearer wells win. Gives the place of each name."""
    heads = axes.on_screen(np.reshape([well.path[0] for well in wells], (-1, 3)))
    placed: dict[str, QRectF] = {}
    for index in np.lexsort((heads[:, 2], np.array([well.name not in selected for well in wells]))):
        (across, down, _), name = heads[index], wells[index].name
        if not (0 <= across <= axes.camera.width and 0 <= down <= axes.camera.height):
            continue
        room = tag_above(painter, across, down, name)
        places = (room.translated(0, -rise * (room.height() + 1)) for rise in (0, 1))
        if free := next((place for place in places if not any(map(place.intersects, placed.values()))), None):
            painter.setPen(QColor(theme().muted))
            painter.drawLine(QLineF(across, down, across, free.bottom()))
            placed[name] = free
    for name, room in placed.items():
        paint_tag(painter, room, name, strong=name in selected)
    return placed


def paint_colour_bars(painter: QPainter, camera: Camera, scales: Sequence[ColourScale]) -> None:
    """A bar for each scale, at the right edge."""
    bars = [ColourBar(scale) for scale in scales]
    painter.setBrush(Qt.BrushStyle.NoBrush)
    MarkPainter(painter).paint(colour_bars(bars, beside_colour_bars(camera, scales), screen_typeface().measure))


def beside_colour_bars(camera: Camera, scales: Sequence[ColourScale]) -> Box:
    """What the colour bars leave of the view."""
    width = colour_bars_width([ColourBar(scale) for scale in scales], screen_typeface().measure)
    return Box(0, 20, camera.width - width, min(camera.height - 60, _TALLEST_BAR * len(scales)))


def paint_heading(painter: QPainter, title: str, keys: Sequence[tuple[str, str]]) -> None:
    """The title, and under it each key: with a swatch if it has a colour, and otherwise as a remark."""
    line = QRectF(_MARGIN, _MARGIN - 4, 2000, painter.fontMetrics().height() + 4)
    painter.save()
    font = painter.font()
    font.setBold(True)
    painter.setFont(font)
    painter.setPen(QColor(theme().ink))
    painter.drawText(line, _LEFT, title)
    painter.restore()
    for colour, meaning in keys:
        line.translate(0, line.height())
        if colour:
            painter.fillRect(QRectF(line.left(), line.center().y() - 5, 10, 10), QColor(theme().colour(colour)))
        painter.setPen(QColor(theme().ink if colour else theme().muted))
        painter.drawText(line.adjusted(16 if colour else 0, 0, 0, 0), _LEFT, meaning)


def paint_compass(painter: QPainter, camera: Camera, exaggeration: float) -> None:
    """A needle that lies in the horizontal plane, and the vertical exaggeration."""
    centre = np.array([_MARGIN + _COMPASS_RADIUS + 12, camera.height - _MARGIN - _COMPASS_RADIUS - 24])
    tilt = math.copysign(max(abs(math.sin(math.radians(camera.elevation))), 0.45), camera.elevation)
    heading = math.radians(camera.heading)
    north = _COMPASS_RADIUS * np.array([-math.sin(heading), -math.cos(heading) * tilt])
    east = _COMPASS_RADIUS * np.array([math.cos(heading), -math.sin(heading) * tilt])
    painter.setPen(QPen(QColor(theme().muted), 1))
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.drawEllipse(QPointF(*centre), _COMPASS_RADIUS, _COMPASS_RADIUS * abs(tilt))
    painter.setPen(Qt.PenStyle.NoPen)
    for tip, colour in ((-north, theme().muted), (north, theme().danger)):
        painter.setBrush(QColor(colour))
        painter.drawPolygon(polygon(centre + np.array([tip, 0.22 * east, -0.22 * east])))
    painter.setPen(QColor(theme().ink))
    letter = centre + north * (1 + 9 / np.linalg.norm(north))
    painter.drawText(QRectF(letter[0] - 10, letter[1] - 10, 20, 20), _CENTRED, tr("N"))
    painter.setPen(QColor(theme().muted))
    room = QRectF(_MARGIN, camera.height - _MARGIN - 14, 300, 20)
    painter.drawText(room, _LEFT, tr("Vertical ×{factor:g}", factor=exaggeration))


def paint_cursor(painter: QPainter, axes: CubeAxes, x: float, y: float, z: float | None) -> None:
    """A plumb line through the box, with a ring at Z."""
    box = axes.transform.box
    top, bottom, ring = axes.on_screen([[x, y, box.top], [x, y, box.bottom], [x, y, np.nan if z is None else z]])
    painter.setBrush(Qt.BrushStyle.NoBrush)
    for colour, width in ((theme().canvas, 3.5), (theme().accent, 1.5)):
        painter.setPen(QPen(QColor(colour), width))
        if np.isfinite([top, bottom]).all():
            painter.drawLine(QLineF(*top[:2], *bottom[:2]))
        if np.isfinite(ring).all():
            painter.drawEllipse(QPointF(*ring[:2]), 5, 5)
