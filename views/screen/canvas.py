"""A drawing on the screen, with panning and zooming."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Protocol

import numpy as np
from PySide6.QtCore import QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import (
    QColor,
    QImage,
    QKeyEvent,
    QMouseEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QShowEvent,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea, QSizePolicy, QWidget

from ...core.model import Floats
from ..painting import MarkPainter
from ..scenes.drawing import Box, Drawing, Frame, Limits
from ..scenes.keys import colour_bar_at
from ..scenes.layout import frame_box
from ..scenes.marks import Mark
from ..theme import theme, theme_changed
from ..typeface import screen_typeface
from .picture import Picture, RenderState

Key = Qt.Key
# A press that moves farther is a drag. A judgement.
_CLICK_PIXELS = 4
# The magnification for a notch of the wheel, and the least and most that is seen, in sizes of the drawing. Judgements.
_ZOOM_A_NOTCH = 1.25
_DEEPEST_ZOOM, _WIDEST_ZOOM = 1 / 2000, 50
# The longest that painting holds up the window at a time. A judgement.
_SECONDS_A_STEP = 0.03


class Tool(Protocol):
    """Takes the mouse before the canvas does. Places are in pixels."""

    def grab(self, pixel: Floats) -> bool:
        """Whether the left button has caught something, which then gets `drag` and `drop`."""

    def drag(self, pixel: Floats) -> None:
        """The mouse has moved with the button held."""

    def drop(self) -> None:
        """The button is released."""


class Canvas(QWidget):
    """Drag to pan, turn the wheel to zoom, and double-click to see everything. Signals carry data coordinates."""

    hovered = Signal(float, float)
    left = Signal()
    clicked = Signal(float, float)
    moved = Signal()
    """The user panned, zoomed or fitted."""
    colour_bar_clicked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.drawing = Drawing()
        self.placeholder = ""
        """Said when there is nothing to draw."""
        self.tool: Tool | None = None
        self.limits: Limits | None = None
        """What the user has zoomed to; None shows everything."""
        self.paints_in_steps = False
        """Whether a new drawing may appear a moment late, so that a heavy one does not hold up the window."""
        self._shown: Picture | None = None
        self._draft: Picture | None = None
        self._pressed: tuple[Floats, Frame] | None = None
        self._is_dragging = self._is_held = False
        self._next_step = QTimer(self, singleShot=True, interval=0)
        self._next_step.timeout.connect(self._step)
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(160, 120)
        theme_changed().connect(self._refresh)

    @property
    def frame(self) -> Frame:
        """What is in sight, and where on the widget."""
        return self.drawing.framed(frame_box(self.drawing, self._page, screen_typeface().measure), self.limits)

    @property
    def is_drawn(self) -> bool:
        """Whether nothing is left to paint."""
        if self.drawing.limits is None or not self.isVisible():
            return True
        return self._shown is not None and self._shown.state == self._render_state()

    def show_drawing(self, drawing: Drawing, keep_view: bool = True) -> None:
        """The zoom is kept if asked, unless the new drawing would be out of sight."""
        if not (keep_view and self.limits and drawing.limits and _overlap(self.limits, drawing.limits)):
            self.limits = None
        self.drawing = drawing
        self._refresh()

    def look_at(self, limits: Limits | None) -> None:
        """Show this part of the drawing, or all of it, without emitting `moved`."""
        self.limits = limits
        self._refresh()

    def fit(self) -> None:
        """Show everything."""
        self._move(None)

    def zoom(self, factor: float | Floats, about: Floats | None = None) -> None:
        """Magnify about a pixel, or the middle; two factors stretch X and Y apart."""
        if self.drawing.limits is None:
            return
        frame = self.frame
        sides, whole = np.reshape(frame.limits, (2, 2)), np.ptp(np.reshape(self.drawing.limits, (2, 2)), axis=1)
        centre = (sides.mean(axis=1) if about is None else frame.to_data(about))[:, None]
        zoomed = centre + (sides - centre) / np.reshape(factor, (-1, 1))
        share = np.ptp(zoomed, axis=1) / whole
        if share.min() > _DEEPEST_ZOOM if np.max(factor) > 1 else share.min() < _WIDEST_ZOOM:
            self._move(_as_limits(zoomed))

    def picture(self) -> QImage:
        """What is seen, at twice the screen's resolution and without the cursor."""
        picture = Picture(replace(self._render_state(), ratio=2 * self.devicePixelRatioF()))
        picture.advance(math.inf)
        return picture.pixmap.toImage()

    def overlay(self, frame: Frame) -> Sequence[Mark]:
        """Marks in data coordinates that change often, such as the cursor; the picture is not redrawn for them."""
        return ()

    def pick(self, pixel: Floats) -> None:
        """A click inside the frame."""
        self.clicked.emit(*self.frame.to_data(pixel))

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        """The mouse pointer's shape at a pixel inside the frame."""
        return Qt.CursorShape.ArrowCursor

    def sizeHint(self) -> QSize:
        return QSize(420, 300)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().canvas))
            if self.drawing.limits is None:
                painter.setPen(QColor(theme().muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(24, 0, -24, 0), flags, self.placeholder)
                return
            wanted = self._render_state()
            self._paint_some(wanted)
            if self._shown is not None:
                self._shown.show(painter, wanted)
            if self._shown is None or self._shown.state != wanted:
                self._next_step.start()
            MarkPainter(painter).paint(self.overlay(wanted.frame), wanted.frame)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.drawing.limits is None or event.button() not in (
            Qt.MouseButton.LeftButton,
            Qt.MouseButton.MiddleButton,
        ):
            return
        pixel = pixel_of(event)
        self._is_held = event.button() == Qt.MouseButton.LeftButton and self.tool is not None and self.tool.grab(pixel)
        self._pressed, self._is_dragging = (pixel, self.frame), False

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pixel = pixel_of(event)
        if self._pressed is not None:
            start, frame = self._pressed
            self._is_dragging |= bool(np.abs(pixel - start).max() > _CLICK_PIXELS)
            if self._is_dragging and self._is_held and self.tool is not None:
                self.tool.drag(pixel)
            elif self._is_dragging:
                self.setCursor(Qt.CursorShape.ClosedHandCursor)
                self._move(_as_limits(np.reshape(frame.limits, (2, 2)) + ((start - pixel) / frame.stretch)[:, None]))
        elif self.drawing.limits is not None:
            self._hover(pixel)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pixel, was_click = pixel_of(event), self._pressed is not None and not self._is_dragging
        was_held, self._is_held, self._pressed = self._is_held, False, None
        self.unsetCursor()
        if was_held and self.tool is not None:
            self.tool.drop()
        elif was_click and event.button() == Qt.MouseButton.LeftButton:
            if self.frame.box.holds(*pixel):
                self.pick(pixel)
            elif (bar := self._colour_bar_at(pixel)) is not None:
                self.colour_bar_clicked.emit(bar)

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.fit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        """On a scrolling page the wheel scrolls, unless Ctrl is held. Over an axis it stretches that axis alone."""
        if self._is_on_a_page() and not event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            event.ignore()
            return
        pixel, box = pixel_of(event), self.frame.box
        axes = (True, True) if self.drawing.equal else (pixel[0] >= box.left, pixel[1] <= box.bottom)
        self.zoom(np.where(axes, _ZOOM_A_NOTCH ** (event.angleDelta().y() / 120), 1.0), pixel)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() in (Key.Key_Plus, Key.Key_Equal):
            self.zoom(_ZOOM_A_NOTCH)
        elif event.key() == Key.Key_Minus:
            self.zoom(1 / _ZOOM_A_NOTCH)
        elif event.key() in (Key.Key_Home, Key.Key_0):
            self.fit()
        else:
            event.ignore()

    def showEvent(self, event: QShowEvent) -> None:
        self._refresh()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._refresh()

    def leaveEvent(self, event: QEvent) -> None:
        self.left.emit()

    @property
    def _page(self) -> Box:
        return Box(0, 0, self.width(), self.height())

    def _render_state(self) -> RenderState:
        return RenderState(self.drawing, self.frame, (self.width(), self.height()), self.devicePixelRatioF(), theme())

    def _paint_some(self, wanted: RenderState) -> None:
        """A picture that is under way is finished first, or a dragged slider would never show one."""
        shown = self._shown
        if shown is not None and shown.state == wanted:
            self._draft = None
            return
        can_wait = self.paints_in_steps or (shown is not None and replace(shown.state, frame=wanted.frame) == wanted)
        draft = self._draft if self._draft and can_wait else Picture(wanted)
        is_finished = draft.advance(_SECONDS_A_STEP if can_wait else math.inf)
        self._shown, self._draft = (draft, None) if is_finished else (shown, draft)

    def _refresh(self) -> None:
        self.update()
        self._next_step.start()

    def _step(self) -> None:
        """Goes on even while the window is covered and gets no requests to paint."""
        if self.paints_in_steps and not self.is_drawn:
            self._paint_some(self._render_state())
            self._refresh()
        elif not self.is_drawn:
            self.update()

    def _move(self, limits: Limits | None) -> None:
        self.look_at(limits)
        self.moved.emit()

    def _hover(self, pixel: Floats) -> None:
        frame = self.frame
        if frame.box.holds(*pixel):
            self.setCursor(self.pointer_at(pixel))
            self.hovered.emit(*frame.to_data(pixel))
        else:
            is_link = self._colour_bar_at(pixel) is not None and self.receivers("2colour_bar_clicked(int)")
            self.setCursor(Qt.CursorShape.PointingHandCursor if is_link else Qt.CursorShape.ArrowCursor)
            self.left.emit()

    def _colour_bar_at(self, pixel: Floats) -> int | None:
        return colour_bar_at(len(self.drawing.colour_bars), self.frame.box, *pixel)

    def _is_on_a_page(self) -> bool:
        parent = self.parentWidget()
        while parent is not None and not isinstance(parent, QAbstractScrollArea):
            parent = parent.parentWidget()
        return parent is not None


def pixel_of(event: QMouseEvent | QWheelEvent) -> Floats:
    """Where the mouse was, across and down the widget."""
    return np.array([event.position().x(), event.position().y()])


def nearest(pixels: Floats, pixel: Floats, reach: float = 9.0) -> int | None:
    """The row of `pixels` that the mouse is on, if any."""
    distances = np.nan_to_num(np.hypot(*(pixels.reshape(-1, 2) - pixel).T), nan=np.inf)
    return int(distances.argmin()) if distances.size and distances.min() <= reach else None


def _as_limits(sides: Floats) -> Limits:
    (left, right), (low, high) = sides.tolist()
    return left, right, low, high


def _overlap(one: Limits, other: Limits) -> bool:
    return one[0] < other[1] and other[0] < one[1] and one[2] < other[3] and other[2] < one[3]
