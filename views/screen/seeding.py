"""Placing, moving and removing a horizon's seeds on a section, and marking a stretch of it to erase."""

from typing import Literal

import numpy as np
from PySide6.QtCore import QObject, Signal

from ...core.model import Floats
from ..scenes.drawing import Frame
from ..scenes.marks import Areas, Dots, Mark
from .canvas import Canvas, nearest

Mode = Literal["seed", "erase"]


class Seeding(QObject):
    """A tool for a canvas. Places are along the section and Z."""

    added = Signal(float, float)
    moved = Signal(int, float, float)
    removed = Signal(int)
    erased = Signal(float, float)
    """Carries the two ends of a stretch along the section."""
    abandoned = Signal()

    def __init__(self, canvas: Canvas) -> None:
        super().__init__(canvas)
        self.mode: Mode = "seed"
        self.seeds: Floats = np.empty((0, 2))
        """A row for each, which is NaN if it is not on this section."""
        self._canvas = canvas
        self._held: int | None = None
        self._start: Floats | None = None
        self._end: Floats | None = None

    def hit(self, pixel: Floats) -> int | None:
        """The seed under the mouse, if any."""
        return nearest(self._canvas.frame.to_page(self.seeds), pixel) if self.mode == "seed" else None

    def grab(self, pixel: Floats) -> bool:
        """Take hold of a seed, or begin a stretch."""
        frame = self._canvas.frame
        self._held, self._start, self._end = self.hit(pixel), frame.to_data(pixel), None
        return self._held is not None or (self.mode == "erase" and bool(frame.box.holds(*pixel)))

    def drag(self, pixel: Floats) -> None:
        """Move the held seed, or the end of the stretch."""
        self._end = self._canvas.frame.to_data(pixel)
        self._canvas.update()

    def drop(self) -> None:
        """Report what was dragged."""
        held, start, end, self._held, self._end = self._held, self._start, self._end, None, None
        if end is not None and held is not None:
            self.moved.emit(held, *end)
        elif end is not None and start is not None:
            self.erased.emit(start[0], end[0])
        self._canvas.update()

    def marks(self, frame: Frame) -> list[Mark]:
        """The seeds, and the stretch that is being marked."""
        seeds, marks = self.seeds.copy(), list[Mark]()
        if self._end is not None and self._held is not None:
            seeds[self._held : self._held + 1] = self._end
        elif self._end is not None and self._start is not None:
            (one, other), (top, bottom) = (self._start[0], self._end[0]), frame.limits[2:]
            marks.append(Areas(np.array([(one, top), (other, top), (other, bottom), (one, bottom)]), "ink", 0.3))
        seeds = seeds[np.isfinite(seeds).all(axis=1)]
        return [*marks, Dots(seeds, 13, "", "ink", 1.2), Dots(seeds, 10, "horizon", "canvas", 2)]
