"""A map or a section on one sheet, at a true and round scale."""

from collections.abc import Iterator
from dataclasses import replace
from datetime import date
from itertools import count
from pathlib import Path

import numpy as np

from ...core.errors import DataError, LimitError
from ...core.messages import tr
from ...core.model import METRES_PER, Floats
from ..scenes.drawing import Box, Drawing, Frame, Limits, Measure
from ..scenes.layout import frame_box
from ..scenes.map import MapScene
from ..scenes.marks import SMALL_TEXT, Lines, Text
from ..scenes.row_drawing import draw_scene
from ..scenes.section import SectionScene
from ..typeface import Typeface
from .document import PIXELS_A_MILLIMETRE, document

# A4 to A0 of ISO 216, in millimetres.
_SHEETS = ((297, 210), (420, 297), (594, 420), (841, 594), (1189, 841))
# In millimetres: just under the 200 inches that PDF readers allow a page.
_LONGEST_SIDE = 5000
# In pixels. Judgements.
_MARGIN, _FOOTER = 36, 30
# Pixels across and down for the axes, the title and the keys. A judgement.
_ROOM_AROUND = np.array([360, 260])
# The leading figures of a round scale, such as 1:25 000. A judgement.
_ROUND = (1, 1.5, 2, 2.5, 3, 4, 5, 7.5)


def save_sheet(
    path: Path, scene: MapScene | SectionScene, denominator: float | None = None, limits: Limits | None = None
) -> None:
    """At 1:`denominator` on the smallest sheet that holds `limits`; by default, everything and as large as fits A4."""
    drawing = draw_scene(scene)
    if drawing.limits is None:
        raise DataError("There is nothing to save. Tick something in the project first.")
    drawing = replace(drawing, limits=limits or drawing.limits)
    spans, measure = np.ptp(np.reshape(drawing.limits or (), (2, 2)), axis=1), Typeface(on_paper=True).measure
    ground = METRES_PER[scene.unit] * 1000 * PIXELS_A_MILLIMETRE
    if isinstance(scene, SectionScene):
        ground *= scene.length / (float(np.ptp(scene.along)) or 1.0) or 1.0
    # A section is stretched vertically to whatever sheet its length needs.
    at_full_size = spans * ground * (1, isinstance(scene, MapScene))
    if denominator is None:
        shrinkage = min(
            (at_full_size / _room(drawing, size, measure)[2:]).max() for size in _turned(_SHEETS[0], drawing)
        )
        denominator = _round_up(shrinkage)
    size = _smallest_sheet(drawing, at_full_size / denominator, measure)
    box, caption = _room(drawing, size, measure), tr("Scale 1:{denominator:,.0f}", denominator=denominator)
    if isinstance(scene, MapScene):
        stretch = np.full(2, ground / denominator)
    else:
        step = _round_up(spans[1] / box.height * 10 * PIXELS_A_MILLIMETRE)
        stretch = np.array([ground / denominator, 10 * PIXELS_A_MILLIMETRE / step])
        width, height = spans * stretch
        box = Box(box.left + (box.width - width) / 2, box.top + (box.height - height) / 2, width, height)
        caption = tr(
            "Horizontal scale 1:{denominator:,.0f}. Vertically, 1 cm is {step:g} {unit}",
            denominator=denominator,
            step=step,
            unit=tr(scene.vertical_unit),
        )
    _print(path, drawing, _framed(drawing, box, stretch), size, caption)


def _print(path: Path, drawing: Drawing, frame: Frame, size: Floats, caption: str) -> None:
    page, spare = _page(size), frame.box.left
    with document(path, drawing.title, *size.astype(int).tolist()) as mark_painter:
        spare -= _room(drawing, size, mark_painter.typeface.measure).left
        mark_painter.picture(drawing, frame, page._replace(left=page.left + spare, width=page.width - spare))
        y = page.bottom + _FOOTER - 8
        mark_painter.paint(
            [
                Lines(np.array([[page.left, y - 14], [page.right, y - 14]]), "border"),
                Text(page.left, y, caption, align="left", bold=True),
                Text(page.right, y, f"Interwell · {date.today().isoformat()}", "muted", SMALL_TEXT, "right"),
            ]
        )


def _framed(drawing: Drawing, box: Box, stretch: Floats) -> Frame:
    (x, y), (across, down) = np.reshape(drawing.limits or (), (2, 2)).mean(axis=1), box[2:] / stretch / 2
    return Frame(box, (x - across, x + across, y - down, y + down), drawing.x.inverted, drawing.y.inverted)


def _smallest_sheet(drawing: Drawing, needed: Floats, measure: Measure) -> Floats:
    """In pixels. Past A0 it is cut to size, as from a plotter's roll."""
    for sheet in _SHEETS:
        for size in _turned(sheet, drawing):
            if (needed <= np.add(_room(drawing, size, measure)[2:], 1e-6)).all():
                return size
    size = np.ceil(np.maximum(needed + _ROOM_AROUND, _SHEETS[2][1] * PIXELS_A_MILLIMETRE))
    if size.max() > _LONGEST_SIDE * PIXELS_A_MILLIMETRE:
        raise LimitError(
            "At this scale the sheet would be {length:.1f} m long, and the limit is {limit} m. "
            "Choose a smaller scale, or zoom in on the part to print.",
            length=size.max() / PIXELS_A_MILLIMETRE / 1000,
            limit=_LONGEST_SIDE // 1000,
        )
    return size


def _turned(sheet: tuple[int, int], drawing: Drawing) -> Iterator[Floats]:
    """Landscape; and portrait too, for a map."""
    size = np.round(np.array(sheet) * PIXELS_A_MILLIMETRE)
    yield from (size, size[::-1]) if drawing.map_unit else (size,)


def _page(size: Floats) -> Box:
    return Box(_MARGIN, _MARGIN, size[0] - 2 * _MARGIN, size[1] - 2 * _MARGIN - _FOOTER)


def _room(drawing: Drawing, size: Floats, measure: Measure) -> Box:
    return frame_box(drawing, _page(size), measure)


def _round_up(least: float) -> float:
    values = (factor * 10.0**power for power in count(int(np.floor(np.log10(least)))) for factor in _ROUND)
    return next(value for value in values if value >= least)
