"""The well panel under the mouse and the keyboard."""

import numpy as np
from PySide6.QtCore import QEvent, QPointF, QRectF, QSize, Qt, Signal
from PySide6.QtGui import QColor, QImage, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QApplication

from ..painting import MarkPainter
from ..scenes.marks import Lines
from ..theme import theme, theme_changed
from ..typeface import screen_typeface
from .drawing import panel_layers
from .layout import AXIS_WIDTH, Layout
from .scene import PanelScene

# The magnification for a notch of the wheel, and the least and most that is seen, in units of Z. Judgements.
_ZOOM_A_NOTCH = 1.25
_SPANS = (0.5, 50_000.0)
# Of a saved picture, in pixels. A judgement.
_WIDEST_PICTURE = 16_000
# How far each key pans, in heights of the view, or zooms, in notches. Judgements.
_PANNING_KEYS = {Qt.Key.Key_Up: -0.1, Qt.Key.Key_Down: 0.1, Qt.Key.Key_PageUp: -0.9, Qt.Key.Key_PageDown: 0.9}
_ZOOMING_KEYS = {Qt.Key.Key_Plus: 1, Qt.Key.Key_Equal: 1, Qt.Key.Key_Minus: -1}


class WellPanel(QAbstractScrollArea):
    """The wheel zooms in depth, dragging pans, and a double click fits."""

    wells_picked = Signal(object)
    """The names that a click leaves selected."""
    hovered = Signal(int, float, object)
    """A column, Z, and the track there or None."""
    left = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.scene: PanelScene | None = None
        self.notice = ""
        """Shown in place of a scene."""
        self._interval: tuple[float, float] | None = None
        self._selected: frozenset[str] = frozenset()
        self._marked: tuple[int, float] | None = None
        self._image: QImage | None = None
        self._pressed: QPointF | None = None
        self._has_moved = False
        self.setFrameShape(QAbstractScrollArea.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.horizontalScrollBar().setSingleStep(40)
        self.viewport().setMouseTracking(True)
        theme_changed().connect(self._redraw)

    @property
    def places(self) -> Layout:
        """Where each part stands, as zoomed and scrolled."""
        assert self.scene is not None
        size, interval = self.viewport().size(), self._interval or self.scene.interval
        return Layout(self.scene, size.width(), size.height(), interval, self.horizontalScrollBar().value())

    def show_scene(self, scene: PanelScene) -> None:
        """The user's zoom is kept for as long as the vertical axis is."""
        if self.scene is None or self.scene.vertical_label != scene.vertical_label:
            self._interval = None
        self.scene, self.notice, self._marked = scene, "", None
        self._redraw()

    def show_notice(self, text: str) -> None:
        """Show a sentence in place of the wells."""
        self.scene, self.notice = None, text
        self._redraw()

    def select_wells(self, names: frozenset[str]) -> None:
        """Mark them, and bring one into sight if none is."""
        self._selected = names
        columns = self.scene.columns if self.scene else ()
        boxes = [self.places.column(index) for index, column in enumerate(columns) if column.name in names]
        if boxes and not any(box.right > AXIS_WIDTH and box.left < self.viewport().width() for box in boxes):
            self._scroll_by(boxes[0].left + (boxes[0].width - self.viewport().width() - AXIS_WIDTH) / 2)
        self._redraw()

    def mark(self, place: tuple[int, float] | None) -> None:
        """Show the cursor at a Z, boldly in one column."""
        self._marked = place
        self.viewport().update()

    def fit(self) -> None:
        """Go back to the scene's first interval."""
        self._interval = None
        self._redraw()

    def picture(self) -> QImage:
        """Every well, also those scrolled out of sight, at twice the screen's resolution."""
        places = self.places
        width = min(places.width + places.overflow, _WIDEST_PICTURE)
        whole = Layout(places.scene, width, places.height, places.interval)
        return self._painted(whole, 2.0 if 2 * width < _WIDEST_PICTURE else 1.0)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            if self.scene is None:
                painter.fillRect(self.viewport().rect(), QColor(theme().canvas))
                painter.setPen(QColor(theme().muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.viewport().rect().adjusted(40, 0, -40, 0), flags, self.notice)
                return
            places = self.places
            if self._image is None:
                self._image = self._painted(places, self.devicePixelRatioF())
            painter.drawImage(0, 0, self._image)
            if self._marked is not None:
                box, down = places.column(self._marked[0]), float(places.down(self._marked[1]))
                painter.setClipRect(QRectF(*places.body))
                level = Lines(np.array([[0, down], [places.width, down]]), "accent", opacity=0.45)
                MarkPainter(painter).paint([level, Lines(np.array([[box.left, down], [box.right, down]]), "accent", 2)])

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._redraw()

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self._redraw()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._pressed, self._has_moved = event.position(), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self.scene is None:
            return
        if self._pressed is None:
            self._hover(event.position())
            return
        step = event.position() - self._pressed
        if self._has_moved or step.manhattanLength() >= QApplication.startDragDistance() / 2:
            self._pressed, self._has_moved = event.position(), True
            self._scroll_by(-step.x())
            self._pan(-step.y() / self.places.body.height)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        is_click = self._pressed is not None and not self._has_moved and event.button() == Qt.MouseButton.LeftButton
        self._pressed = None
        if is_click and self.scene is not None:
            index = self.places.column_at(event.position().x())
            picked = set() if index is None else {self.scene.columns[index].name}
            is_adding = event.modifiers() & Qt.KeyboardModifier.ControlModifier
            self.wells_picked.emit(self._selected ^ picked if is_adding else picked)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def leaveEvent(self, event: QEvent) -> None:
        self.left.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        turn = event.angleDelta()
        if event.modifiers() & Qt.KeyboardModifier.ShiftModifier or abs(turn.x()) > abs(turn.y()):
            self._scroll_by(-(turn.x() or turn.y()))
        elif self.scene is not None:
            self._zoom(turn.y() / 120, self.places.z_at(event.position().y()))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        key = Qt.Key(event.key())
        if self.scene is not None and key in _PANNING_KEYS:
            self._pan(_PANNING_KEYS[key])
        elif self.scene is not None and key in _ZOOMING_KEYS:
            self._zoom(_ZOOMING_KEYS[key], sum(self.places.interval) / 2)
        elif key == Qt.Key.Key_Home:
            self.fit()
        else:
            super().keyPressEvent(event)

    def _painted(self, layout: Layout, ratio: float) -> QImage:
        image = QImage(QSize(round(layout.width * ratio), round(layout.height * ratio)), QImage.Format.Format_RGB32)
        image.setDevicePixelRatio(ratio)
        image.fill(QColor(theme().canvas))
        with QPainter(image) as painter:
            for box, marks in panel_layers(layout, self._selected, screen_typeface().measure):
                painter.setClipRect(QRectF(*box))
                MarkPainter(painter).paint(marks)
        return image

    def _hover(self, place: QPointF) -> None:
        places = self.places
        index = places.column_at(place.x())
        if index is None or not places.body.holds(place.x(), place.y()):
            self.left.emit()
            return
        track = next((track for track, box in places.tracks(index) if box.holds(place.x(), place.y())), None)
        self.hovered.emit(index, places.z_at(place.y()), track)

    def _pan(self, share: float) -> None:
        top, bottom = self.places.interval
        self._interval = top + share * (bottom - top), bottom + share * (bottom - top)
        self._redraw()

    def _zoom(self, notches: float, about: float) -> None:
        top, bottom = self.places.interval
        factor = float(np.clip((bottom - top) / _ZOOM_A_NOTCH**notches, *_SPANS)) / (bottom - top)
        self._interval = about + (top - about) * factor, about + (bottom - about) * factor
        self._redraw()

    def _scroll_by(self, pixels: float) -> None:
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() + round(pixels))

    def _redraw(self) -> None:
        self.horizontalScrollBar().setRange(0, round(self.places.overflow) if self.scene else 0)
        self.horizontalScrollBar().setPageStep(self.viewport().width())
        self._image = None
        self.viewport().update()
