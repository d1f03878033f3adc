"""What explains a picture: colour bars, the legend, the scale bar and the north arrow. All in pixels."""

from collections.abc import Sequence

import numpy as np

from ...core.messages import tr
from ...core.model import Ellipse
from ..numbers import multiples, round_step, tick_text, tick_texts
from .drawing import Box, ColourBar, Frame, LegendEntry, Measure
from .labels import shortened
from .marks import SMALL_TEXT, TEXT_SIZE, Areas, Dots, Lines, Mark, Raster, Text, ellipse_outline, rectangle, runs

# The height of a legend's row in pixels, and the most rows. Judgements.
LEGEND_ROW = 18.0
_MOST_LEGEND_ROWS = 4
# In pixels: a colour bar's width and greatest height, and the widest text beside it. Judgements.
_BAR = 12.0
_LONGEST_BAR = 380.0
_LONGEST_NAME = 130.0


def colour_bars_width(bars: Sequence[ColourBar], measure: Measure) -> float:
    """The room that they need at the right of a frame."""
    if not bars:
        return 0.0
    widest = max((measure(text, SMALL_TEXT) for bar in bars for _, text in _ticks(bar, 7)), default=0.0)
    return 44 + _BAR + min(max(widest, 30), _LONGEST_NAME)


def colour_bars(bars: Sequence[ColourBar], beside: Box, measure: Measure) -> list[Mark]:
    """One under another, the first on top."""
    boxes = _bar_boxes(len(bars), beside)
    return [mark for bar, box in zip(bars, boxes, strict=True) for mark in _colour_bar(bar, box, measure)]


def colour_bar_at(count: int, beside: Box, x: float, y: float) -> int | None:
    """Which bar, with its title and numbers, is at a pixel."""
    boxes = _bar_boxes(count, beside)
    return next((row for row, box in enumerate(boxes) if x > beside.right + 8 and box.top <= y <= box.bottom), None)


def _bar_boxes(count: int, beside: Box) -> list[Box]:
    height = max(min((beside.height + 24) / max(count, 1) - 24, _LONGEST_BAR), 10.0)
    return [Box(beside.right + 30, beside.top + row * (height + 24), _BAR, height) for row in range(count)]


def _colour_bar(bar: ColourBar, box: Box, measure: Measure) -> list[Mark]:
    scale, (low, high) = bar.scale, bar.scale.limits
    title = shortened(scale.title, box.height + 16, TEXT_SIZE, measure)
    title_middle = box.top + box.height / 2
    if scale.categories:
        box = box._replace(height=min(box.height, max(24.0 * len(scale.categories), measure(title, TEXT_SIZE))))
        title_middle = box.top + box.height / 2
    colours = scale.table()
    if bar.steps is not None:
        values = np.geomspace(low, high, 1024) if scale.log else np.linspace(low, high, 1024)
        middles = (bar.steps[1:] + bar.steps[:-1]) / 2
        colours = scale.rgba(middles[(np.searchsorted(bar.steps, values) - 1).clip(0, len(middles) - 1)])
    # Depths and lists of names read downward.
    start, end = (box.top, box.bottom) if scale.categories or scale.reverse else (box.bottom, box.top)
    marks: list[Mark] = [
        Raster(colours[:, None], np.array([[box.left, start], [box.right, start], [box.left, end]]), smooth=False),
        Lines(rectangle(box.left, box.right, box.top, box.bottom), "border"),
        Text(box.left - 11, title_middle, title, angle=90),
    ]
    last = np.inf
    for value, text in _ticks(bar, min(max(box.height / 45, 2.5), 7)):
        y = start + (end - start) * float(scale.fraction(value))
        if abs(y - last) > SMALL_TEXT:
            last = y
            text = shortened(text, _LONGEST_NAME, SMALL_TEXT, measure)
            marks.append(Lines(np.array([[box.right, y], [box.right + 3, y]]), "muted"))
            marks.append(Text(box.right + 6, y, text, "muted", SMALL_TEXT, "left"))
    return marks


def _ticks(bar: ColourBar, count: float) -> list[tuple[float, str]]:
    """On the edges of bands, where there are any."""
    if bar.steps is None or bar.scale.log:
        return bar.scale.ticks(count)
    (low, high), interval = bar.scale.limits, bar.steps[1] - bar.steps[0]
    values = multiples(low, high, interval * max(round_step((high - low) / interval / count), 1))
    return list(zip(values.tolist(), tick_texts(values), strict=True))


def legend(entries: Sequence[LegendEntry], box: Box, measure: Measure) -> tuple[list[Mark], float]:
    """Entries in rows from the top left of `box`, and the height that they take."""
    marks: list[Mark] = []
    x, row = box.left, 0
    for entry in entries:
        label = shortened(entry.label, box.width - 26, SMALL_TEXT, measure)
        width = 24 + measure(label, SMALL_TEXT)
        if x > box.left and x + width > box.right:
            if row + 1 == _MOST_LEGEND_ROWS:
                break
            x, row = box.left, row + 1
        y = box.top + (row + 0.5) * LEGEND_ROW
        marks += [*_swatch(entry, x, y), Text(x + 24, y, label, size=SMALL_TEXT, align="left")]
        x += width + 16
    return marks, (row + 1) * LEGEND_ROW if entries else 0.0


def _swatch(entry: LegendEntry, x: float, y: float) -> list[Mark]:
    patch, centre = rectangle(x, x + 18, y - 5, y + 5), np.array([[x + 11, y]])
    match entry.shape:
        case "line" | "dashes":
            line = np.array([[x, y], [x + 18, y]])
            return [Lines(line, entry.colour, 2, entry.shape == "dashes", max(entry.opacity, 0.5))]
        case "dot":
            return [Dots(centre, 8, entry.colour)]
        case "ring":
            return [Dots(centre, 11, edge=entry.colour, edge_width=2)]
        case "area":
            return [Areas(patch, entry.colour, entry.opacity)]
        case "hatching":
            return [Areas(patch, entry.colour, hatched=True), Lines(patch, entry.colour, 1.4)]


def scale_bar(frame: Frame, unit: str, measure: Measure) -> tuple[list[Mark], Box]:
    """A chequered bar of round length in the lower left corner, and the place that it covers."""
    pixels_per_unit = abs(float(frame.stretch[0]))
    length = round_step(min(110, frame.box.width / 4) / pixels_per_unit)
    if unit == "ft":
        text = tr("{length} ft", length=tick_text(length))
    elif length >= 1000:
        text = tr("{length} km", length=tick_text(length / 1000))
    else:
        text = tr("{length} m", length=tick_text(length))
    left, y, width = frame.box.left + 14, frame.box.bottom - 16, length * pixels_per_unit
    plate = Box(left - 6, y - 9, width + 18 + measure(text, SMALL_TEXT), 18)
    dark = [rectangle(left + width * part / 4, left + width * (part + 1) / 4, y - 2.5, y + 2.5) for part in (0, 2)]
    return [
        Areas(rectangle(plate.left, plate.right, plate.top, plate.bottom), "canvas", 0.8),
        Areas(runs(dark), "ink"),
        Lines(rectangle(left, left + width, y - 2.5, y + 2.5)),
        Text(left + width + 6, y, text, size=SMALL_TEXT, align="left"),
    ], plate


def north_arrow(box: Box) -> tuple[list[Mark], Box]:
    """In the upper right corner, and the place that it covers."""
    x, y = box.right - 22, box.top + 26
    west = np.array([[x, y], [x - 7, y + 24], [x, y + 18], [x, y]])
    whole = np.array([[x, y], [x - 7, y + 24], [x, y + 18], [x + 7, y + 24], [x, y]])
    letter = Text(x, y - 10, tr("N"), bold=True, halo=True)
    return [Areas(whole, "canvas"), Lines(whole, halo=True), Areas(west, "ink"), letter], Box(x - 10, y - 18, 20, 44)


def anisotropy_rose(ellipse: Ellipse, box: Box) -> tuple[list[Mark], Box]:
    """In the upper left corner, and the place that it covers. It has a shape but no size."""
    radius = min(38.0, box.width / 8, box.height / 6)
    centre = np.array([[box.left + radius + 10, box.top + radius + 10]])
    outline = centre + ellipse_outline(ellipse.azimuth, ellipse.ratio, radius, 48) * (1, -1)
    disc = centre + ellipse_outline(0, 1, radius + 3, 48)
    marks: list[Mark] = [Areas(disc, "canvas", 0.85), Lines(disc, "border", 1.1), Areas(outline, "accent", 0.15)]
    marks += [Lines(outline, "accent", 1.8), Lines(outline[[0, 24]], "accent", 1.1, dashed=True)]
    return marks, Box(box.left + 7, box.top + 7, 2 * radius + 6, 2 * radius + 6)
