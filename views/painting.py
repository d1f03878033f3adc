"""Marks through a QPainter: on a widget, in a PDF or in an SVG."""

from collections.abc import Callable, Iterable

import numpy as np
from PySide6.QtCore import QLineF, QPointF, QRectF, Qt
from PySide6.QtGui import QBrush, QColor, QImage, QPainter, QPainterPath, QPen, QTransform

from ..core.model import Floats
from .qt_shapes import image_of, path_through, stamped_discs, within
from .scenes.drawing import Box, Drawing, Frame
from .scenes.layout import layers
from .scenes.marks import ON_DARK, ON_LIGHT, Areas, Dots, Lines, Mark, Raster, Ribbon, Text, runs
from .theme import LIGHT, theme
from .typeface import Typeface, screen_typeface

Place = Callable[[Floats], Floats]
_Hint = QPainter.RenderHint

# Qt draws hairlines many times as fast as broad lines, and stamping pixels beats drawing circles. These short cuts
# begin past so many corners, pixels of length, and dots. Judgements.
_MOST_BROAD_CORNERS = 5000
_LONGEST_BROAD_LINE = 25_000
_MOST_DRAWN_DOTS = 1500
# The resolution of stamped dots on paper: 288 to the inch. A judgement.
_PAPER_DOTS_A_PIXEL = 3
# Pixels between the strokes of hatching. A judgement.
_HATCH_SPACING = 9
# Larger than any page, so it clips nothing.
_EVERYWHERE = Box(-1e5, -1e5, 2e5, 2e5)
# The offsets, in pixels, of the copies of a text that make its halo.
_HALO = ((-1, 0), (1, 0), (0, -1), (0, 1))


class MarkPainter:
    """Paints marks with a QPainter. Paper is always in the light theme, and takes no short cuts for speed."""

    def __init__(self, painter: QPainter, on_paper: bool = False) -> None:
        self.painter, self._on_paper = painter, on_paper
        self.theme = LIGHT if on_paper else theme()
        self.typeface = Typeface(on_paper=True) if on_paper else screen_typeface()
        painter.setRenderHint(_Hint.LosslessImageRendering)

    def picture(self, drawing: Drawing, frame: Frame, page: Box) -> None:
        """A whole drawing, with its axes and keys."""
        for marks, through in layers(drawing, frame, page, self.typeface.measure):
            self.paint(marks, through)

    def paint(self, marks: Iterable[Mark], frame: Frame | None = None) -> None:
        """Draw marks that are in data coordinates through a frame, or without one those that are in pixels."""
        painter = self.painter
        place: Place = np.asarray if frame is None else frame.to_page
        box = frame.box if frame else _EVERYWHERE
        for mark in marks:
            painter.save()
            painter.setRenderHint(_Hint.Antialiasing)
            if frame is not None:
                painter.setClipRect(QRectF(*box) if self._on_paper else QRectF(*box).toRect())
            match mark:
                case Raster():
                    self._raster(mark, place(mark.corners))
                case Lines():
                    self._lines(mark, within(place(mark.places), box), crisp=frame is None)
                case Areas():
                    self._areas(mark, place(mark.places), box)
                case Ribbon():
                    self._ribbon(mark, place(mark.places), box)
                case Dots():
                    self._dots(mark, place(mark.places).reshape(-1, 2), box)
                case Text():
                    self._text(mark, place(np.array([mark.x, mark.y])))
            painter.restore()

    def colour(self, name: str, opacity: float = 1.0) -> QColor:
        """A theme's colour by its name, or #rrggbb, as Qt's."""
        colour = QColor(self.theme.colour(name))
        colour.setAlphaF(opacity)
        return colour

    def _raster(self, mark: Raster, corners: Floats) -> None:
        painter, (origin, row_end, column_end) = self.painter, corners
        across, down = (row_end - origin) / mark.pixels.shape[1], (column_end - origin) / mark.pixels.shape[0]
        painter.setRenderHint(_Hint.Antialiasing, bool(across.all()))
        painter.setRenderHint(_Hint.SmoothPixmapTransform, mark.smooth)
        painter.setOpacity(mark.opacity)
        painter.setTransform(QTransform(*across, *down, *origin), True)
        pixels = mark.pixels
        if self._on_paper and not mark.smooth and (factor := min(int((4e6 / pixels.size) ** 0.5), 12)) > 1:
            # Viewers blur small images, whatever the file asks.
            pixels = pixels.repeat(factor, axis=0).repeat(factor, axis=1)
            painter.scale(1 / factor, 1 / factor)
        painter.drawImage(QPointF(), image_of(pixels))

    def _lines(self, mark: Lines, pixels: Floats, crisp: bool) -> None:
        snapped = crisp and mark.width == 1 and not self._on_paper
        path = path_through(np.floor(pixels) + 0.5 if snapped else pixels)
        if path.isEmpty():
            return
        pen = QPen(self.colour(mark.colour, mark.opacity), mark.width)
        pen.setJoinStyle(Qt.PenJoinStyle.RoundJoin if len(pixels) < 300 else Qt.PenJoinStyle.BevelJoin)
        pen.setCapStyle(Qt.PenCapStyle.FlatCap)
        if not self._on_paper and _is_intricate(pixels):
            pen.setWidth(0)
        elif mark.halo:
            halo = QPen(pen)
            halo.setColor(self.colour("canvas", 0.65))
            halo.setWidthF(mark.width + 2)
            self.painter.strokePath(path, halo)
        if mark.dashed:
            pen.setDashPattern([5 / max(mark.width, 1), 3 / max(mark.width, 1)])
        self.painter.setPen(pen)
        self.painter.drawPath(path)

    def _areas(self, mark: Areas, pixels: Floats, box: Box) -> None:
        painter, path, colour = self.painter, path_through(pixels), self.colour(mark.colour, mark.opacity)
        if path.isEmpty():
            return
        painter.setRenderHint(_Hint.Antialiasing, len(pixels) < _MOST_BROAD_CORNERS and not mark.abuts)
        if mark.hatched and not self._on_paper:
            painter.fillPath(path, _hatching(colour, painter.device().devicePixelRatioF()))
        elif mark.hatched:
            area = path.boundingRect().intersected(QRectF(*box))
            starts = np.arange(area.left() - area.height(), area.right(), _HATCH_SPACING)
            strokes = runs([(x, area.bottom()), (x + area.height(), area.top())] for x in starts)
            painter.setClipPath(path, Qt.ClipOperation.IntersectClip)
            painter.setRenderHint(_Hint.Antialiasing)
            painter.strokePath(path_through(strokes), QPen(colour, 1))
        elif self._on_paper and mark.abuts:
            painter.setPen(QPen(colour, 0.3, j=Qt.PenJoinStyle.RoundJoin))
            painter.setBrush(colour)
            painter.drawPath(path)
        else:
            painter.fillPath(path, colour)

    def _ribbon(self, mark: Ribbon, pixels: Floats, box: Box) -> None:
        self.painter.setRenderHint(_Hint.Antialiasing, False)
        starts, ends = pixels[:-1], pixels[1:]
        seen = (np.maximum(starts, ends)[:, 1] >= box.top) & (np.minimum(starts, ends)[:, 1] <= box.bottom)
        seen &= np.isfinite(starts + ends).all(axis=1) & (mark.colours[:, 3] > 0)
        # Legs overlap a little, or the ground would show between them at bends.
        heading = (ends - starts)[seen]
        legs = np.hstack([starts[seen], ends[seen] + 0.7 * heading / np.hypot(*heading.T).clip(1e-9)[:, None]])
        pen = QPen(QColor(), mark.width, c=Qt.PenCapStyle.FlatCap)
        for leg, colour in zip(legs.tolist(), mark.colours[seen].tolist(), strict=True):
            pen.setColor(QColor(*colour))
            self.painter.setPen(pen)
            self.painter.drawLine(QLineF(*leg))

    def _dots(self, mark: Dots, pixels: Floats, box: Box) -> None:
        painter, corner = self.painter, np.array([box.left, box.top])
        seen = ((pixels > corner - mark.size) & (pixels < np.add((box.right, box.bottom), mark.size))).all(axis=1)
        if isinstance(mark.fill, str):
            fill = self.colour(mark.fill).getRgb() if mark.fill else (0, 0, 0, 0)
            fills = np.tile(np.array(fill, np.uint8), (seen.sum(), 1))
        else:
            fills = mark.fill[seen]
        if len(fills) > _MOST_DRAWN_DOTS * (10 if self._on_paper else 1) and box is not _EVERYWHERE:
            ratio = _PAPER_DOTS_A_PIXEL if self._on_paper else painter.device().devicePixelRatioF()
            width, height = round(box.width * ratio), round(box.height * ratio)
            discs = stamped_discs((pixels[seen] - corner) * ratio, fills, mark.size * ratio / 2, width, height)
            painter.drawImage(QRectF(*box), discs)
            return
        painter.setPen(QPen(self.colour(mark.edge), mark.edge_width) if mark.edge else QPen(Qt.PenStyle.NoPen))
        for (x, y), colour in zip(pixels[seen].tolist(), fills.tolist(), strict=True):
            painter.setBrush(QColor(*colour) if colour[3] else Qt.BrushStyle.NoBrush)
            painter.drawEllipse(QPointF(x, y), mark.size / 2, mark.size / 2)

    def _text(self, mark: Text, pixel: Floats) -> None:
        if not mark.text:
            return
        painter, font = self.painter, self.typeface.font(mark.size, mark.bold)
        metrics = self.typeface.metrics(mark.size, mark.bold)
        share = {"left": 0, "center": 0.5, "right": 1}[mark.align]
        start = QPointF(-metrics.horizontalAdvance(mark.text) * share, metrics.capHeight() / 2)
        painter.translate(*(pixel if self._on_paper else pixel.round()))
        painter.rotate(-mark.angle)
        painter.setFont(font)
        ink = self.colour(mark.colour)
        glow = QColor(ON_LIGHT if ink.lightnessF() > 0.6 else ON_DARK)
        if mark.plate:
            plate = QRectF(start.x(), 0, metrics.horizontalAdvance(mark.text), 0)
            painter.setPen(Qt.PenStyle.NoPen)
            painter.setBrush(self.colour("canvas", 0.85))
            painter.drawRoundedRect(plate.adjusted(-3, -0.66 * mark.size, 3, 0.7 * mark.size), 3, 3)
        elif mark.halo and self._on_paper:
            glow.setAlphaF(0.75)
            outline = QPainterPath()
            outline.addText(start, font, mark.text)
            painter.strokePath(outline, QPen(glow, 2, j=Qt.PenJoinStyle.RoundJoin))
        elif mark.halo:
            glow.setAlphaF(0.8)
            painter.setPen(glow)
            for across, down in _HALO:
                painter.drawText(start + QPointF(across, down), mark.text)
        painter.setPen(ink)
        painter.drawText(start, mark.text)


def _is_intricate(pixels: Floats) -> bool:
    return len(pixels) > _MOST_BROAD_CORNERS or np.nansum(np.abs(np.diff(pixels, axis=0))) > _LONGEST_BROAD_LINE


def _hatching(colour: QColor, ratio: float) -> QBrush:
    """Far quicker than clipping lines to an intricate outline."""
    side = round(_HATCH_SPACING * ratio)
    tile = QImage(side, side, QImage.Format.Format_ARGB32_Premultiplied)
    tile.fill(Qt.GlobalColor.transparent)
    with QPainter(tile) as painter:
        painter.setRenderHint(_Hint.Antialiasing)
        painter.setPen(QPen(colour, ratio))
        painter.drawLines([QLineF(shift - side, 2 * side, shift + 2 * side, -side) for shift in (-side, 0, side)])
    tile.setDevicePixelRatio(ratio)
    return QBrush(tile)
