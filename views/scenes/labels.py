"""Placing names and values so that none covers another, at whatever zoom."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.model import Floats
from ..colours import DARK_BELOW
from .drawing import Box, Drawing, Frame, Labels, Measure
from .marks import ON_DARK, ON_LIGHT, Align, Text

# The side of a cell of the occupancy grid, in pixels. A judgement.
_CELL = 3
# Symbols are crowded when each line of their texts has less area than this, in square pixels. A judgement.
_PIXELS_FOR_A_LINE = 1700
# So few symbols are never crowded, and more than the most get no labels. Judgements.
_FEW, _MOST_SYMBOLS = 60, 1000
# The most places that are tried for labels on lines. A judgement.
_MOST_TRIES_ALONG = 400
# Over the type's size. A judgement.
_LINE_HEIGHT = 1.15
# The places tried round a symbol, in order, as side and drop; and the text's alignment on each side. A judgement.
_AROUND = ((1, -0.6), (1, 0.6), (-1, -0.6), (-1, 0.6), (0, -1), (0, 1))
_ALIGN: dict[int, Align] = {-1: "right", 0: "center", 1: "left"}


class _OccupancyGrid:
    """Which parts of a box are still free."""

    def __init__(self, box: Box) -> None:
        self._box = box
        self._taken = np.zeros((int(box.height / _CELL) + 2, int(box.width / _CELL) + 2), bool)

    def reserve(self, x: float, y: float, width: float, height: float) -> None:
        self._cells(x, y, width, height)[:] = True

    def claim(self, x: float, y: float, width: float, height: float) -> bool:
        box = self._box
        if not (box.left < x - width / 2 < box.right - width and box.top < y - height / 2 < box.bottom - height):
            return False
        cells = self._cells(x, y, width, height)
        if cells.any():
            return False
        cells[:] = True
        return True

    def _cells(self, x: float, y: float, width: float, height: float) -> np.ndarray:
        left, top = (x - width / 2 - self._box.left) / _CELL, (y - height / 2 - self._box.top) / _CELL
        rows = slice(max(round(top), 0), max(round(top + height / _CELL), 0))
        return self._taken[rows, max(round(left), 0) : max(round(left + width / _CELL), 0)]


def place_labels(drawing: Drawing, frame: Frame, measure: Measure, covered: Sequence[Box] = ()) -> list[Text]:
    """The texts that fit, in pixels."""
    room = _OccupancyGrid(frame.box)
    for box in covered:
        room.reserve(box.left + box.width / 2, box.top + box.height / 2, box.width, box.height)
    manners = {"beside": _beside, "along": _along, "heading": _heading}
    texts = [
        replace(text, halo=not labels.plate, plate=labels.plate)
        for labels in drawing.labels
        for text in manners[labels.manner](labels, frame, measure, room)
    ]
    return _legible(texts, drawing.lightness, frame, measure) if drawing.lightness and texts else texts


def _legible(texts: list[Text], lightness: Callable[[Floats], Floats], frame: Frame, measure: Measure) -> list[Text]:
    """Ink turns white on dark colours, and black on light ones."""
    side = {"left": 0.5, "center": 0, "right": -0.5}
    middles = [(text.x + side[text.align] * measure(text.text, text.size), text.y) for text in texts]
    return [
        replace(text, colour=ON_DARK if ground < DARK_BELOW else ON_LIGHT)
        if text.colour == "ink" and text.halo and not math.isnan(ground)
        else text
        for text, ground in zip(texts, lightness(frame.to_data(middles)).tolist(), strict=True)
    ]


def shortened(text: str, width: float, size: float, measure: Measure) -> str:
    """As much of a text as fits."""
    while len(text) > 2 and (needed := measure(text, size)) > width:
        text = text[: max(1, min(len(text) - 2, int(len(text) * width / needed)))] + "…"
    return text


def _beside(labels: Labels, frame: Frame, measure: Measure, room: _OccupancyGrid) -> Iterator[Text]:
    pixels = frame.to_page(labels.places)
    seen = np.flatnonzero(frame.box.holds(*pixels.T))
    if not 0 < len(seen) <= _MOST_SYMBOLS:
        return
    for x, y in pixels[seen].tolist():
        room.reserve(x, y, labels.clearance, labels.clearance)
    # Where a name and a value are too much, the value alone may do.
    most_lines = next((lines for lines in (2, 1) if not _are_crowded(pixels[seen], lines)), 0)
    if not most_lines:
        return
    line_height = labels.size * _LINE_HEIGHT
    for index, (x, y) in zip(seen.tolist(), pixels[seen].tolist(), strict=True):
        if not (lines := labels.texts[index].splitlines()[-most_lines:]):
            continue
        width, height = max(measure(line, labels.size) for line in lines) + 2, len(lines) * line_height
        for side, rise in _AROUND:
            across = x + side * (labels.clearance + width / 2)
            down = y + rise * (height / 2 + (0 if side else labels.clearance))
            if room.claim(across, down, width, height):
                for number, line in enumerate(lines):
                    middle = down + (number + 0.5) * line_height - height / 2
                    start = across - side * (width / 2 - 1)
                    yield Text(start, middle, line, labels.colour, labels.size, _ALIGN[side])
                break


def _are_crowded(pixels: Floats, lines: int) -> bool:
    """So many that their texts would hide the map. A few always get their chance."""
    area = np.prod(np.ptp(pixels, axis=0) + 60)
    return len(pixels) > _FEW and bool(len(pixels) * lines * _PIXELS_FOR_A_LINE > area)


def _along(labels: Labels, frame: Frame, measure: Measure, room: _OccupancyGrid) -> Iterator[Text]:
    assert labels.chords is not None
    pixels, chords = frame.to_page(labels.places), labels.chords * frame.stretch
    lengths = np.hypot(*chords.T)
    written: list[tuple[float, float, str]] = []
    for index in np.flatnonzero(frame.box.holds(*pixels.T) & (lengths > 110))[:_MOST_TRIES_ALONG]:
        (x, y), text = pixels[index].tolist(), labels.texts[index]
        if any(math.hypot(x - a, y - b) < (labels.clearance if other == text else 42) for a, b, other in written):
            continue
        cos, sin = (chords[index] / lengths[index]).tolist()
        width, height = measure(text, labels.size) + 4, labels.size
        if room.claim(x, y, abs(cos) * width + abs(sin) * height, abs(sin) * width + abs(cos) * height):
            written.append((x, y, text))
            upright = (math.degrees(math.atan2(-sin, cos)) + 90) % 180 - 90
            yield Text(x, y, text, labels.colour, labels.size, angle=upright)


def _heading(labels: Labels, frame: Frame, measure: Measure, room: _OccupancyGrid) -> Iterator[Text]:
    box, height = frame.box, labels.size * 1.45
    for (x, y), text in zip(frame.to_page(labels.places).tolist(), labels.texts, strict=True):
        if not box.left - 1 <= x <= box.right + 1:
            continue
        width = measure(text, labels.size) * 1.14 + 10
        x, y = min(max(x, box.left + width / 2 + 1), box.right - width / 2 - 1), max(y - height, box.top + height * 0.9)
        for down in (y, y + height + _CELL, y + 2 * (height + _CELL)):
            if room.claim(x, down, width, height):
                yield Text(x, down, text, labels.colour, labels.size, bold=True)
                break
