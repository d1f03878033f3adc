"""The 3D view under the mouse and the keyboard."""

import numpy as np
from PySide6.QtCore import QEvent, QPoint, QPointF, Qt, Signal
from PySide6.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QPen, QWheelEvent
from PySide6.QtWidgets import QApplication

from ...core.messages import tr
from ..scenes.keys import colour_bar_at
from ..theme import theme
from . import captions
from .canvas import Canvas3D
from .cube_axes import CubeAxes, polygon
from .scene import Hit, TexturedGrid, Tube
from .slice_drag import SliceDrag, outline

# How far the mouse, an arrow key and a notch of the wheel move the camera. Judgements.
_DEGREES_A_PIXEL = 0.35
_DEGREES_A_KEY = 10.0
_ZOOM_A_NOTCH = 1.18
# The camera's least and greatest distance, in sizes of the scene. Judgements.
_ZOOM_RANGE = (0.01, 30.0)
# Within so many pixels the mouse is on a well. A judgement.
_WELL_REACH = 6.0
# The way in which each key changes the heading and the elevation, or the zoom.
_TURNING_KEYS = {Qt.Key.Key_Left: (-1, 0), Qt.Key.Key_Right: (1, 0), Qt.Key.Key_Up: (0, -1), Qt.Key.Key_Down: (0, 1)}
_ZOOMING_KEYS = {Qt.Key.Key_Plus: 1, Qt.Key.Key_Equal: 1, Qt.Key.Key_Minus: -1}


class View3D(Canvas3D):
    """Dragging a slice moves it; dragging anything else, or with the right button, turns the scene."""

    slice_moved = Signal(str, int)
    wells_picked = Signal(object)
    """The names that a click leaves selected."""
    colour_bar_clicked = Signal(str, QPoint)
    """The bar's owner, and the place on the screen."""
    hovered = Signal(object)
    """A `Hit`, or None."""

    def __init__(self) -> None:
        super().__init__()
        self._pressed: QPointF | None = None
        self._last = QPointF()
        self._has_moved = False
        self._drag: SliceDrag | None = None
        self._under_mouse: Hit | None = None
        self._marked: tuple[float, float, float | None] | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.WheelFocus)

    def mark(self, place: tuple[float, float, float | None] | None) -> None:
        """Show the cursor of another view."""
        self._marked = place
        self.update()

    def hit_at(self, place: QPointF) -> Hit | None:
        """What is seen at a pixel."""
        if self.scene is None or self._renderer is None:
            return None
        axes = self.axes
        depths = {hit: axes.on_screen(hit.point)[2] for hit in self._renderer.pick(self.camera, place.x(), place.y())}
        for well in self.scene.wells:
            if (tag := self._name_tags.get(well.name)) and tag.contains(place):
                return Hit(well.path[0], well)
            if hit := _well_hit(axes, well, place):
                depths[hit] = axes.on_screen(hit.point)[2] - 0.01 * axes.transform.size
        return min(depths, key=depths.__getitem__, default=None)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed = self._last = event.position()
        self._has_moved = False
        is_plain = event.button() == Qt.MouseButton.LeftButton and not event.modifiers()
        hit = self.hit_at(event.position()) if is_plain else None
        if hit and isinstance(hit.shape, TexturedGrid) and (slider := hit.shape.slider):
            self._drag = SliceDrag(hit.shape, slider, hit.point, slider.index)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.scene is None:
            return
        place = event.position()
        if self._pressed is None:
            self._hover(self.hit_at(place))
            if self._scale_owner_at(place):
                self.setCursor(Qt.CursorShape.PointingHandCursor)
            return
        self._has_moved |= (place - self._pressed).manhattanLength() >= QApplication.startDragDistance() / 2
        if not self._has_moved:
            return
        step, self._last, self._under_mouse = place - self._last, place, None
        if self._drag is not None:
            self._drag_to(self._drag, place)
        elif event.buttons() & Qt.MouseButton.MiddleButton or event.modifiers() & Qt.KeyboardModifier.ShiftModifier:
            self.move_camera(self.camera.panned(step.x(), step.y()))
        else:
            self.move_camera(self.camera.turned(_DEGREES_A_PIXEL * step.x(), _DEGREES_A_PIXEL * step.y()))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if self._pressed is not None and not self._has_moved and event.button() == Qt.MouseButton.LeftButton:
            self._click(event)
        self._pressed = self._drag = None
        self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def leaveEvent(self, event: QEvent) -> None:
        self._hover(None)

    def wheelEvent(self, event: QWheelEvent) -> None:
        self._zoom(event.angleDelta().y() / 120, event.position())

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if key in _TURNING_KEYS:
            self.move_camera(self.camera.turned(*(_DEGREES_A_KEY * way for way in _TURNING_KEYS[key])))
        elif key in _ZOOMING_KEYS:
            self._zoom(_ZOOMING_KEYS[key], QPointF(self.rect().center()))
        elif key == Qt.Key.Key_Home:
            self.fit()
        else:
            super().keyPressEvent(event)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if self.scene is None:
            return
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            hovered = self._under_mouse.shape if self._under_mouse else None
            if self._drag is not None:
                self._paint_outline(painter, self._drag.grid, self._drag.shift)
            elif isinstance(hovered, TexturedGrid) and hovered.slider:
                self._paint_outline(painter, hovered, np.zeros(3))
            if self._marked is not None and self._under_mouse is None:
                captions.paint_cursor(painter, self.axes, *self._marked)
            if self.underMouse():
                painter.setPen(QColor(theme().muted))
                hint = tr("Drag a slice to move it · right button turns · Shift pans · double click fits")
                corner = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignBottom
                painter.drawText(self.rect().adjusted(150, 0, -12, -8), corner, hint)

    def _click(self, event: QMouseEvent) -> None:
        if owner := self._scale_owner_at(event.position()):
            self.colour_bar_clicked.emit(owner, event.globalPosition().toPoint())
            return
        hit = self.hit_at(event.position())
        picked = {hit.shape.name} if hit and isinstance(hit.shape, Tube) else set()
        is_adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
        self.wells_picked.emit(self._selected ^ picked if is_adding else picked)

    def _scale_owner_at(self, place: QPointF) -> str:
        if self.scene is None:
            return ""
        beside = captions.beside_colour_bars(self.camera, self.scene.scales)
        bar = colour_bar_at(len(self.scene.scale_owners), beside, place.x(), place.y())
        return "" if bar is None else self.scene.scale_owners[bar]

    def _paint_outline(self, painter: QPainter, grid: TexturedGrid, shift: np.ndarray) -> None:
        corners = self.axes.on_screen(outline(grid) + shift)
        if np.isnan(corners).any():
            return
        painter.setPen(QPen(QColor(theme().accent), 1.5))
        painter.setBrush(Qt.BrushStyle.NoBrush)
        painter.drawPolygon(polygon(corners))
        # While it is dragged, the scene has the name of the place that it has reached.
        assert self.scene is not None and grid.slider is not None
        grids = (shape for shape in self.scene.shapes if isinstance(shape, TexturedGrid))
        name = next((other.name for other in grids if other.slider and other.slider.key == grid.slider.key), "")
        across, down, _ = corners[corners[:, 1].argmin()]
        captions.paint_tag(painter, captions.tag_above(painter, across, down, name), name, strong=True)

    def _drag_to(self, drag: SliceDrag, place: QPointF) -> None:
        before = drag.index
        drag.follow(self.axes, place.x(), place.y())
        if drag.index != before:
            self.slice_moved.emit(drag.slider.key, drag.index)
            self.update()

    def _hover(self, hit: Hit | None) -> None:
        before, self._under_mouse = self._under_mouse, hit
        shape = hit.shape if hit else None
        if isinstance(shape, Tube):
            self.setCursor(Qt.CursorShape.PointingHandCursor)
        elif isinstance(shape, TexturedGrid) and shape.slider:
            self.setCursor(Qt.CursorShape.OpenHandCursor)
        else:
            self.unsetCursor()
        if hit is None or before is None or before.shape is not shape:
            self.update()
        self.hovered.emit(hit)

    def _zoom(self, notches: float, toward: QPointF) -> None:
        if self.scene is not None:
            distance = np.clip(
                self.camera.distance / _ZOOM_A_NOTCH**notches, *np.multiply(_ZOOM_RANGE, self.axes.transform.size)
            )
            self.move_camera(self.camera.zoomed(self.camera.distance / float(distance), toward.x(), toward.y()))


def _well_hit(axes: CubeAxes, well: Tube, place: QPointF) -> Hit | None:
    pixels = axes.on_screen(well.path) @ [1, 1j, 0]
    legs, offsets = np.diff(pixels), complex(place.x(), place.y()) - pixels[:-1]
    shares = ((offsets * legs.conj()).real / (np.abs(legs) ** 2).clip(1e-12)).clip(0, 1)
    gaps = np.nan_to_num(np.abs(offsets - shares * legs), nan=np.inf)
    if gaps[leg := int(gaps.argmin())] > _WELL_REACH:
        return None
    point = well.path[leg] + shares[leg] * (well.path[leg + 1] - well.path[leg])
    return Hit(point, well, float(well.values[leg + round(shares[leg])]))
