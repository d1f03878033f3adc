"""A map on which lines are drawn and reshaped with the mouse."""

from collections.abc import Sequence
from typing import Literal

import numpy as np
from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent
from PySide6.QtWidgets import QMenu

from ...core.messages import tr
from ...core.model import Floats
from ..scenes.drawing import Frame
from ..scenes.marks import Areas, Dots, Lines, Mark, runs
from .canvas import Key, nearest, pixel_of
from .map_view import MapView
from .reshaping import Reshaping

Sketch = Literal["", "polygon", "fault", "section", "erase", "edit"]
# The theme's colour for each kind of line while it is drawn.
_COLOURS = {"polygon": "ink", "fault": "fault", "section": "accent", "erase": "danger"}
# The kinds of line that close.
_AREAS = ("polygon", "erase")
# A click within so many pixels of the last corner adds none. A judgement.
_SAME_PLACE = 4.0


class SketchMap(MapView):
    """Clicks add corners; a double click, the right button or Enter ends the line."""

    line_drawn = Signal(object)
    """Carries rows of X and Y; a polygon's last row repeats its first."""
    line_changed = Signal(int, object)
    """Carries an index into the editable lines, and the new line or None when it is deleted."""
    sketch_abandoned = Signal()
    menu_requested = Signal(QPoint, float, float)

    def __init__(self) -> None:
        super().__init__()
        self.sketch: Sketch = ""
        self.reshaping = Reshaping(self, self.line_changed.emit)
        self._corners: list[Floats] = []
        self._mouse = np.full(2, np.nan)

    def set_sketch(self, sketch: Sketch) -> None:
        """Begin to draw this kind of line, or to edit; an unfinished line is dropped."""
        self.sketch, self._corners = sketch, []
        self.tool = self.reshaping if sketch == "edit" else None
        if sketch:
            self.setFocus()
        self.update()

    def overlay(self, frame: Frame) -> Sequence[Mark]:
        """The map's own, and the line that is being drawn or edited."""
        marks = list(super().overlay(frame))
        if self.sketch == "edit":
            marks += self.reshaping.marks(self._mouse)
        elif self._corners:
            colour, corners = _COLOURS[self.sketch], np.array(self._corners)
            ahead = np.array([corners[-1], frame.to_data(self._mouse), *(corners[:1] if self.sketch in _AREAS else ())])
            if self.sketch in _AREAS:
                marks.append(Areas(np.vstack([corners, ahead[np.isfinite(ahead[:, 0])]]), "accent", 0.2))
            marks += [Lines(runs([corners]), colour, 2, halo=True), Lines(ahead, colour, 1.5, dashed=True, halo=True)]
            marks.append(Dots(corners, 8, "canvas", colour, 1.8))
        return marks

    def pick(self, pixel: Floats) -> None:
        """While drawing, a click adds a corner."""
        if not self.sketch:
            super().pick(pixel)
        elif self.sketch != "edit":
            self._add_corner(pixel)

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        """A cross while drawing, and arrows over a line that can be edited."""
        if self.sketch == "edit":
            return Qt.CursorShape.ArrowCursor if self.reshaping.hit(pixel) is None else Qt.CursorShape.SizeAllCursor
        return Qt.CursorShape.CrossCursor if self.sketch else super().pointer_at(pixel)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._mouse = pixel_of(event)
        super().mouseMoveEvent(event)
        if self.sketch:
            self.update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if not self.sketch:
            super().mouseDoubleClickEvent(event)
        elif self.sketch != "edit" and self._corners:
            self._add_corner(pixel_of(event))
            self._finish()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        is_erasing = event.key() in (Key.Key_Backspace, Key.Key_Delete)
        if self.sketch and event.key() == Key.Key_Escape:
            self.sketch_abandoned.emit()
        elif self._corners and event.key() in (Key.Key_Return, Key.Key_Enter):
            self._finish()
        elif self._corners and is_erasing:
            self._corners.pop()
            self.update()
        elif self.sketch == "edit" and is_erasing and (hit := self.reshaping.hit(self._mouse)):
            self.reshaping.erase(hit, whole=not hit.is_corner)
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        pixel = np.array([event.x(), event.y()], float)
        if self._corners:
            self._finish()
        elif self.sketch == "edit" and (hit := self.reshaping.hit(pixel)):
            menu = QMenu(self)
            menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
            if hit.is_corner:
                menu.addAction(tr("Delete this point"), lambda: self.reshaping.erase(hit, whole=False))
            menu.addAction(tr("Delete the whole line"), lambda: self.reshaping.erase(hit, whole=True))
            menu.popup(event.globalPos())
        elif not self.sketch and self.drawing.limits is not None:
            self.menu_requested.emit(event.globalPos(), *self.frame.to_data(pixel))

    def _add_corner(self, pixel: Floats) -> None:
        """A section snaps to wells, and a click on a polygon's first corner closes it."""
        frame, wells = self.frame, self.scene.wells
        place, drawn = frame.to_data(pixel), frame.to_page(np.reshape(self._corners, (-1, 2)))
        if self.sketch == "section" and wells is not None and (well := self.well_at(pixel)) is not None:
            place = np.array([wells.x[well], wells.y[well]])
        if self.sketch in _AREAS and len(drawn) > 2 and nearest(drawn[:1], pixel) is not None:
            self._finish()
        elif nearest(drawn[-1:], frame.to_page(place), _SAME_PLACE) is None:
            self._corners.append(place)
        self.update()

    def _finish(self) -> None:
        closing = self._corners[:1] if self.sketch in _AREAS else []
        if len(self._corners) >= 2 + len(closing):
            line, self._corners = np.array(self._corners + closing), []
            self.line_drawn.emit(line)
            self.update()
