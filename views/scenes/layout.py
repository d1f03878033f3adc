"""Everything round a drawing's frame, and over it, laid out once for the screen and for print."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..numbers import round_values, tick_text, tick_texts, with_unit
from . import keys
from .chart import Axis, Marker
from .drawing import Box, Drawing, Frame, Measure
from .labels import place_labels, shortened
from .marks import SMALL_TEXT, TEXT_SIZE, Lines, Mark, Text, rectangle, runs

# In pixels: the title's type, the widest name on the Y axis, and the least side of a frame. Judgements.
_TITLE_SIZE = 13.0
_LONGEST_NAME = 170.0
_SMALLEST = 20.0


def frame_box(drawing: Drawing, page: Box, measure: Measure) -> Box:
    """What is left of a page for the data. It does not depend on the zoom, so nothing jumps."""
    left = 24.0
    if not drawing.map_unit:
        low, high = (drawing.limits or (0, 1, 0, 1))[2:]
        widest = max((measure(text, SMALL_TEXT) for _, text in _ticks(drawing.y, low, high, 8)), default=0.0)
        left = min(widest, _LONGEST_NAME, page.width / 3) + (40 if drawing.y.label or drawing.y.unit else 20)
    width = max(page.width - left - (keys.colour_bars_width(drawing.colour_bars, measure) or 14), _SMALLEST)
    top = 30 if drawing.title else 10
    bottom = _axis_height(drawing) + keys.legend(drawing.legend, _legend_box(page, page.left + left, 0), measure)[1]
    return Box(page.left + left, page.top + top, width, max(page.height - top - bottom - 4, _SMALLEST))


def layers(
    drawing: Drawing, frame: Frame, page: Box, measure: Measure
) -> Iterator[tuple[Sequence[Mark], Frame | None]]:
    """A whole picture from the back to the front. Marks that come without a frame are in pixels."""
    yield _beneath(drawing, frame, measure), None
    yield drawing.marks, frame
    yield over_and_around(drawing, frame, page, measure), None


def _beneath(drawing: Drawing, frame: Frame, measure: Measure) -> list[Mark]:
    """The grid of a chart, in pixels."""
    if not drawing.grid:
        return []
    box, (across, down) = frame.box, _tick_places(drawing, frame, measure)
    lines = [[(x, box.top), (x, box.bottom)] for x, _ in across if not drawing.x.names]
    lines += [[(box.left, y), (box.right, y)] for y, _ in down if not drawing.y.names]
    return [Lines(runs(lines), "grid")]


def over_and_around(drawing: Drawing, frame: Frame, page: Box, measure: Measure) -> list[Mark]:
    """Labels, axes, title and keys, in pixels."""
    box = frame.box
    corners = [keys.scale_bar(frame, drawing.map_unit, measure), keys.north_arrow(box)] if drawing.map_unit else []
    corners += [keys.anisotropy_rose(drawing.ellipse, box)] if drawing.ellipse else []
    title = shortened(drawing.title, (page.right - box.left - 8) / 1.14, _TITLE_SIZE, measure)
    legend_box = _legend_box(page, box.left, box.bottom + _axis_height(drawing))
    return [
        *_markers(drawing.markers, frame, measure),
        *place_labels(drawing, frame, measure, [covered for _, covered in corners]),
        *(mark for marks, _ in corners for mark in marks),
        *_axes(drawing, frame, page, measure),
        Text(box.left, box.top - 15, title, size=_TITLE_SIZE, align="left", bold=True),
        *keys.colour_bars(drawing.colour_bars, box, measure),
        *keys.legend(drawing.legend, legend_box, measure)[0],
    ]


def _legend_box(page: Box, left: float, top: float) -> Box:
    return Box(left, top, page.right - left - 8, 0)


def _axis_height(drawing: Drawing) -> float:
    return 40 if drawing.x.label or drawing.x.unit else 22


def _ticks(axis: Axis, low: float, high: float, count: float) -> list[tuple[float, str]]:
    if axis.names:
        return [(float(index), name) for index, name in enumerate(axis.names) if low <= index <= high]
    if axis.log:
        values = round_values(10 ** min(max(low, -99), 99), 10 ** min(max(high, -99), 99), count, log=True)
        return [(math.log10(value), tick_text(value)) for value in values]
    values = round_values(low, high, count)
    return list(zip(values.tolist(), tick_texts(values), strict=True))


def _tick_places(
    drawing: Drawing, frame: Frame, measure: Measure
) -> tuple[list[tuple[float, str]], list[tuple[float, str]]]:
    box, (left, right, low, high) = frame.box, frame.limits
    across = _ticks(drawing.x, left, right, max(box.width / (150 if drawing.map_unit else 85), 2.5))
    down = _ticks(drawing.y, low, high, min(max(box.height / (150 if drawing.map_unit else 55), 2.5), 8))
    if drawing.x.names and across:
        room = max(box.width / len(across) - 6, 44)
        across = [(at, shortened(name, room, SMALL_TEXT, measure)) for at, name in across]
    return (
        [(float(frame.to_page((at, low))[0]), text) for at, text in across],
        [(float(frame.to_page((left, at))[1]), text) for at, text in down],
    )


def _axes(drawing: Drawing, frame: Frame, page: Box, measure: Measure) -> list[Mark]:
    box, (across, down) = frame.box, _tick_places(drawing, frame, measure)
    dashes = [[(x, box.bottom), (x, box.bottom + 4)] for x, _ in across]
    dashes += [[(box.left - 4, y), (box.left, y)] for y, _ in down]
    marks: list[Mark] = [Lines(runs([rectangle(box.left, box.right, box.top, box.bottom), *dashes]), "border")]
    free = page.left
    for x, text in sorted(across):
        half = measure(text, SMALL_TEXT) / 2
        if x - half > free and x + half < page.right:
            marks.append(Text(x, box.bottom + 13, text, "muted", SMALL_TEXT))
            free = x + half + 5
    free = page.top
    y_title = with_unit(drawing.y.label, drawing.y.unit)
    for y, text in sorted(down):
        half = measure(text, SMALL_TEXT) / 2 + 3 if drawing.map_unit else SMALL_TEXT / 2
        if y - half < free:
            continue
        free = y + half
        if drawing.map_unit:
            marks.append(Text(box.left - 13, y, text, "muted", SMALL_TEXT, angle=90))
        else:
            if drawing.y.names:
                text = shortened(text, box.left - page.left - (28 if y_title else 10), SMALL_TEXT, measure)
            marks.append(Text(box.left - 7, y, text, "muted", SMALL_TEXT, "right"))
    x_title = shortened(with_unit(drawing.x.label, drawing.x.unit), box.width + 24, TEXT_SIZE, measure)
    y_title = shortened(y_title, box.height + 20, TEXT_SIZE, measure)
    marks.append(Text(box.left + box.width / 2, box.bottom + 30, x_title))
    marks.append(Text(page.left + 12, box.top + box.height / 2, y_title, angle=90))
    return marks


def _markers(markers: Sequence[Marker], frame: Frame, measure: Measure) -> list[Mark]:
    box = frame.box
    lines: list[Mark] = []
    texts: list[Mark] = []
    row_ends: list[float] = []
    for marker in sorted(markers, key=lambda marker: marker.at):
        x, y = frame.to_page((marker.at, marker.at)).tolist()
        if marker.vertical and box.left <= x <= box.right:
            width = measure(marker.label, SMALL_TEXT)
            start = min(x + 4, box.right - width - 3)
            row = next((row for row, end in enumerate(row_ends) if end < start), len(row_ends))
            row_ends[row : row + 1] = [start + width + 6]
            ends, place = [(x, box.top), (x, box.bottom)], (start, box.top + 10 + 15 * row)
        elif not marker.vertical and box.top <= y <= box.bottom:
            ends, place = [(box.left, y), (box.right, y)], (box.left + 5, y - 9 if y > box.top + 18 else y + 9)
        else:
            continue
        lines.append(Lines(np.array(ends), marker.colour or "ink", 1.2, dashed=True))
        texts.append(Text(*place, marker.label, marker.colour or "ink", SMALL_TEXT, "left", halo=True))
    return lines + texts
