"""A well's tie on the screen, where the well and its tops can be dragged."""

import html
from dataclasses import dataclass

import numpy as np
from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QColor, QContextMenuEvent, QKeyEvent, QMouseEvent, QPainter, QPaintEvent, QWheelEvent
from PySide6.QtWidgets import QMenu, QSizePolicy, QWidget

from ...core.messages import tr
from ...core.model import Floats
from ..painting import MarkPainter
from ..scenes.drawing import Box
from ..screen.canvas import pixel_of
from ..theme import theme, theme_changed
from ..typeface import screen_typeface
from .drawing import TieLayout
from .scene import Level, TieScene

Pointer = Qt.CursorShape
# In pixels: how near the mouse must be to a top, and a pin to an event; and the move that makes a drag. Judgements.
_REACH, _SNAP, _LEAST_DRAG = 6.0, 4.0, 2.0
# The magnification for a notch of the wheel, and the least and most that is seen, in first intervals. Judgements.
_ZOOM_A_NOTCH, _DEEPEST_ZOOM, _WIDEST_ZOOM = 1.25, 1 / 200, 20


@dataclass
class _Hold:
    """What the left button has caught: a level, the well, or with neither the view."""

    down: float
    layout: TieLayout
    level: Level | None
    is_well: bool
    has_moved: bool = False


class TieView(QWidget):
    """Drag the synthetic to shift the well, a top to pin it, and anything else to scroll. The wheel zooms."""

    well_dragged = Signal(float)
    """Carries how far down, since the button was pressed."""
    pin_dragged = Signal(float, float)
    """Carries a measured depth, and the position that it is dragged to."""
    dropped = Signal()
    abandoned = Signal()
    pin_removed = Signal(float)

    def __init__(self) -> None:
        super().__init__()
        self.scene: TieScene | None = None
        self.placeholder = ""
        """Said when there is no scene."""
        self._interval = (0.0, 1.0)
        self._hold: _Hold | None = None
        self.setMouseTracking(True)
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMinimumSize(380, 200)
        theme_changed().connect(self._repaint)

    @property
    def tracks(self) -> TieLayout:
        """Where things are on the widget. There must be a scene."""
        assert self.scene is not None
        page = Box(0, 0, self.width(), self.height())
        return TieLayout(self.scene, page, self._interval, screen_typeface().measure)

    def show_scene(self, scene: TieScene | None, *, keep_view: bool = True) -> None:
        """None shows the placeholder."""
        if scene and not (keep_view and self.scene):
            self._interval = scene.interval
        self.scene, self._hold = scene, self._hold if scene and keep_view else None
        self.update()

    def fit(self) -> None:
        """Show the logged interval."""
        self.show_scene(self.scene, keep_view=False)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), QColor(theme().canvas))
            if self.scene is None:
                painter.setPen(QColor(theme().muted))
                flags = Qt.AlignmentFlag.AlignCenter | Qt.TextFlag.TextWordWrap
                painter.drawText(self.rect().adjusted(24, 0, -24, 0), flags, self.placeholder)
                return
            mark_painter = MarkPainter(painter)
            for marks, frame in self.tracks.layers():
                mark_painter.paint(marks, frame)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.scene and event.button() == Qt.MouseButton.LeftButton:
            pixel, layout = pixel_of(event), self.tracks
            self._hold = _Hold(pixel[1], layout, self._level_at(pixel), bool(layout.box("synthetic").holds(*pixel)))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        pixel, hold = pixel_of(event), self._hold
        if hold is None:
            self._point_at(pixel)
            return
        hold.has_moved |= bool(abs(pixel[1] - hold.down) >= _LEAST_DRAG)
        if not hold.has_moved:
            return
        layout = hold.layout
        moved = layout.position_at(np.clip(pixel[1], 0, self.height())) - layout.position_at(hold.down)
        if hold.level:
            position, is_free = hold.level.position + moved, event.modifiers() & Qt.KeyboardModifier.ShiftModifier
            self.pin_dragged.emit(hold.level.md, position if is_free else self._snapped(position))
        elif hold.is_well:
            self.well_dragged.emit(moved)
        else:
            self._interval = (layout.interval[0] - moved, layout.interval[1] - moved)
            self.update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            hold, self._hold = self._hold, None
            if hold and hold.has_moved and (hold.level or hold.is_well):
                self.dropped.emit()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.scene and event.button() == Qt.MouseButton.LeftButton:
            pixel = pixel_of(event)
            if self._level_at(pixel) or any(self.tracks.box(role).holds(*pixel) for role in ("synthetic", "tops")):
                self._toggle_pin(pixel)
            else:
                self.fit()

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        if self.scene is None or self._hold:
            return
        pixel, menu = np.array([self.tracks.box("tops").left + 1, event.pos().y()]), QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        level = self._level_at(pixel)
        menu.addAction(
            tr("Remove the pin") if level and level.is_pinned else tr("Pin here"), lambda: self._toggle_pin(pixel)
        )
        menu.addAction(tr("Show the whole log"), self.fit)
        menu.popup(event.globalPos())

    def wheelEvent(self, event: QWheelEvent) -> None:
        if self.scene is None or self._hold:
            return
        centre = self.tracks.position_at(pixel_of(event)[1])
        first, last = centre + (np.array(self._interval) - centre) / _ZOOM_A_NOTCH ** (event.angleDelta().y() / 120)
        if _DEEPEST_ZOOM < (last - first) / np.ptp(self.scene.interval) < _WIDEST_ZOOM:
            self._interval = (float(first), float(last))
            self.update()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape and self._hold:
            self._hold = None
            self.abandoned.emit()
        elif event.key() == Qt.Key.Key_Home:
            self.fit()
        else:
            event.ignore()

    def _repaint(self) -> None:
        self.update()

    def _level_at(self, pixel: Floats) -> Level | None:
        """A level is caught in the tops' track or over the seismic, which leaves the synthetic free to be dragged."""
        layout = self.tracks
        if not any(layout.box(role).holds(*pixel) for role in ("tops", "seismic")):
            return None
        gaps = {level: abs(float(layout.down(level.position)) - pixel[1]) for level in layout.scene.levels}
        near = [level for level, gap in gaps.items() if gap <= _REACH]
        return min(near, key=lambda level: (not level.is_pinned, gaps[level]), default=None)

    def _snapped(self, position: float) -> float:
        layout = self.tracks
        gaps = np.abs(layout.down(layout.scene.events) - layout.down(position))
        return float(layout.scene.events[gaps.argmin()]) if len(gaps) and gaps.min() <= _SNAP else position

    def _toggle_pin(self, pixel: Floats) -> None:
        layout = self.tracks
        scene, level = layout.scene, self._level_at(np.array([layout.box("tops").left + 1, pixel[1]]))
        if level and level.is_pinned:
            self.pin_removed.emit(level.md)
            return
        found = np.interp(layout.position_at(pixel[1]), np.maximum.accumulate(scene.position), scene.md)
        md = level.md if level else round(float(found), 1)
        self.pin_dragged.emit(md, float(np.interp(md, scene.md, scene.position)))
        self.dropped.emit()

    def _point_at(self, pixel: Floats) -> None:
        if self.scene is None:
            return
        level = self._level_at(pixel)
        can_drag = level or self.tracks.box("synthetic").holds(*pixel)
        # The track has room for only the start of a long name.
        self.setToolTip(f"<p>{html.escape(level.name)}</p>" if level else "")
        self.setCursor(Pointer.SizeVerCursor if can_drag else Pointer.ArrowCursor)
