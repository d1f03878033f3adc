"""A vertical section on the screen."""

from collections.abc import Sequence

import numpy as np
from PySide6.QtCore import QPoint, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QKeyEvent, QMouseEvent

from ...core.model import Floats
from ..scenes.drawing import Drawing, Frame
from ..scenes.marks import Dots, Lines, Mark, nearest_on_line, runs
from ..scenes.section import SectionScene
from ..scenes.section_drawing import draw_section
from .seeding import Seeding
from .well_canvas import WellCanvas

# In pixels: how near a path the mouse is on it, and the strip at the top that is left to wells' names. Judgements.
_BESIDE_A_WELL = 7.0
_UNDER_THE_NAMES = 24
_NOTHING = SectionScene(np.empty(0), np.empty(0), np.empty(0))


class SectionView(WellCanvas):
    """Signals carry the place along the section and Z."""

    menu_requested = Signal(QPoint, float, float)

    def __init__(self) -> None:
        super().__init__()
        self.scene = _NOTHING
        self._pin: tuple[float, float] | None = None
        self._seeding: Seeding | None = None

    def show_scene(self, scene: SectionScene, keep_view: bool = True, drawing: Drawing | None = None) -> None:
        """`drawing` is the scene's own, if that was worked out in the background."""
        self.scene = scene
        self.show_drawing(drawing or draw_section(scene), keep_view)

    def clear(self, placeholder: str) -> None:
        """Show a sentence in place of a section."""
        self.placeholder = placeholder
        self.show_scene(_NOTHING)

    def set_pin(self, place: tuple[float, float] | None) -> None:
        """Mark the cell that was asked about."""
        self._pin = place
        self.update()

    def set_seeding(self, seeding: Seeding | None) -> None:
        """Give the mouse to this tool, or take it back."""
        self.tool = self._seeding = seeding
        self.update()

    def pick(self, pixel: Floats) -> None:
        """While picking, a click adds a seed, even on a well."""
        if self._seeding is None:
            super().pick(pixel)
        else:
            self._seeding.added.emit(*self.frame.to_data(pixel))

    def pointer_at(self, pixel: Floats) -> Qt.CursorShape:
        """While picking, a cross, or arrows over a seed."""
        if self._seeding is None:
            return super().pointer_at(pixel)
        return Qt.CursorShape.CrossCursor if self._seeding.hit(pixel) is None else Qt.CursorShape.SizeAllCursor

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self._seeding is None:
            super().mouseDoubleClickEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if self._seeding is not None and event.key() == Qt.Key.Key_Escape:
            self._seeding.abandoned.emit()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        pixel = np.array([event.x(), event.y()], float)
        if self._seeding is not None and (seed := self._seeding.hit(pixel)) is not None:
            self._seeding.removed.emit(seed)
        elif self.drawing.limits is not None and self.frame.box.holds(*pixel):
            self.menu_requested.emit(event.globalPos(), *self.frame.to_data(pixel))

    def well_at(self, pixel: Floats) -> int | None:
        """The well whose path is under the mouse, if any."""
        frame = self.frame
        gaps = [nearest_on_line(frame.to_page(well.path), pixel)[1] for well in self.scene.wells]
        return int(np.argmin(gaps)) if gaps and min(gaps) <= _BESIDE_A_WELL else None

    def overlay(self, frame: Frame) -> Sequence[Mark]:
        """Lines beside the selected wells, the cursor, the pin and the seeds."""
        beside = np.array([_BESIDE_A_WELL + 1, 0]) / frame.stretch
        chosen = [_clear_of_names(well.path, frame) for well in self.scene.wells if well.name in self._names]
        marks: list[Mark] = [
            Lines(runs(path + side * beside for path in chosen for side in (-1, 1)), "accent", 1.5, halo=True)
        ]
        if self._cursor is not None:
            (along, z), (_, _, top, bottom) = self._cursor, frame.limits
            marks.append(Lines(np.array([[along, top], [along, bottom]]), "ink", 1, dashed=True, halo=True))
            if z is not None:
                marks.append(Dots(np.array([[along, z]]), 8, "ink", "canvas", 1.5))
        if self._pin is not None:
            marks += [
                Dots(np.array([self._pin]), 14, "", colour, width) for colour, width in (("canvas", 5), ("ink", 2))
            ]
        return marks if self._seeding is None else marks + self._seeding.marks(frame)


def _clear_of_names(path: Floats, frame: Frame) -> Floats:
    pixels = frame.to_page(path)
    pixels[:, 1] = np.maximum(pixels[:, 1], frame.box.top + _UNDER_THE_NAMES)
    return frame.to_data(pixels)
