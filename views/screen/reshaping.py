"""Moving, adding and deleting the corners of lines with the mouse."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...core.model import Floats
from ..scenes.marks import Dots, Lines, Mark, is_closed, nearest_on_line, runs
from .canvas import Canvas, nearest

# Within so many pixels the mouse is on a line. A judgement.
_REACH = 7.0


class Hit(NamedTuple):
    """The part of a line that is under the mouse."""

    line: int
    number: int
    """Of a corner, or of a leg."""
    is_corner: bool


class Reshaping:
    """A tool for a canvas. Dragging a corner moves it, and dragging a leg bends it at a new corner."""

    def __init__(self, canvas: Canvas, report: Callable[[int, Floats | None], object]) -> None:
        self.lines: Sequence[Floats] = ()
        """Rows of X, Y and perhaps Z."""
        self._canvas, self._report = canvas, report
        self._held: Hit | None = None
        self._draft: Floats | None = None

    def hit(self, pixel: Floats) -> Hit | None:
        """The corner under the mouse, or else the leg, if any."""
        starts = np.cumsum([0, *(len(line) + 1 for line in self.lines)])
        pixels = self._canvas.frame.to_page(runs(self.lines))
        corner = nearest(pixels, pixel, _REACH)
        row, gap = nearest_on_line(pixels, pixel) if corner is None else (corner, 0.0)
        line = int(np.searchsorted(starts, row, "right")) - 1
        return Hit(line, row - int(starts[line]), corner is not None) if gap <= _REACH else None

    def grab(self, pixel: Floats) -> bool:
        """Take hold of what is under the mouse, and say whether there was anything."""
        self._held, self._draft = self.hit(pixel), None
        return self._held is not None

    def drag(self, pixel: Floats) -> None:
        """Move the held corner in a draft of its line; a closed line stays closed."""
        assert self._held is not None
        line, number = np.array(self.lines[self._held.line], np.float64), self._held.number
        if not self._held.is_corner:
            line, number = np.insert(line, number + 1, line[number : number + 2].mean(axis=0), axis=0), number + 1
        moved = [0, -1] if is_closed(line) and number in (0, len(line) - 1) else [number]
        line[moved, :2] = self._canvas.frame.to_data(pixel)
        self._draft = line

    def drop(self) -> None:
        """Report the changed line."""
        held, draft, self._held, self._draft = self._held, self._draft, None, None
        if held is not None and draft is not None:
            self._report(held.line, draft)

    def erase(self, hit: Hit, whole: bool) -> None:
        """A line that would be left with too few corners goes too."""
        line = self.lines[hit.line]
        if whole or len(line) <= (4 if is_closed(line) else 2):
            self._report(hit.line, None)
        elif is_closed(line):
            ring = np.delete(line[:-1], hit.number % (len(line) - 1), axis=0)
            self._report(hit.line, np.vstack([ring, ring[:1]]))
        else:
            self._report(hit.line, np.delete(line, hit.number, axis=0))

    def marks(self, mouse: Floats) -> list[Mark]:
        """Every corner, and the line that is dragged or under the mouse."""
        marks: list[Mark] = [Dots(runs(self.lines), 7, "canvas", "accent", 1.6)]
        if self._draft is not None:
            draft = self._draft[:, :2]
            marks += [Lines(draft, "accent", 2, halo=True), Dots(draft, 8, "accent", "canvas")]
        elif hit := self.hit(mouse):
            line = self.lines[hit.line][:, :2]
            place = line[hit.number] if hit.is_corner else self._canvas.frame.to_data(mouse)
            marks += [Lines(line, "accent", 3, opacity=0.6), Dots(place[None], 10, "accent", "canvas")]
        return marks
