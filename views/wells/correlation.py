"""Tops and horizons as marks, in pixels: lines from well to well, the beds between them, and their names."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ..scenes.drawing import Measure
from ..scenes.labels import shortened
from ..scenes.marks import SMALL_TEXT, Areas, Lines, Mark, Text, rectangle
from .layout import DEPTHS_WIDTH, Layout
from .scene import Column, Pick

# Of the tint between two wells. A judgement.
_BED_OPACITY = 0.13
# A top's name is written again after so many. A judgement.
_PIXELS_BETWEEN_REPEATS = 600


def beds(layout: Layout) -> Iterator[Mark]:
    """Between two wells, each bed whose top and base they share, in the colour of its top."""
    for index, pairs in _links(layout):
        left, right = layout.column(index).right, layout.column(index + 1).left
        tops = [pair for pair in pairs if not pair[0].is_horizon] or pairs
        for (top, next_top), (base, next_base) in pairwise(tops):
            down = layout.down([top.z, next_top.z, next_base.z, base.z, top.z])
            yield Areas(np.column_stack([[left, right, right, left, left], down]), top.colour, _BED_OPACITY)


def pick_lines(layout: Layout) -> Iterator[Mark]:
    """Each top and horizon across its well, and on to the next well that has it."""
    for index in layout.in_sight():
        box = layout.column(index)
        for pick in layout.scene.columns[index].picks:
            yield _line(layout, (box.left, pick), (box.right, pick))
    for index, pairs in _links(layout):
        for pick, next_pick in pairs:
            yield _line(layout, (layout.column(index).right, pick), (layout.column(index + 1).left, next_pick))


def pick_names(layout: Layout, measure: Measure) -> Iterator[Mark]:
    """Tops above their lines and horizons below theirs, in the first well that has room, and again far to the right."""
    written: dict[tuple[str, bool], float] = {}
    for index in layout.in_sight():
        box, taken = layout.column(index), [-np.inf]
        if box.left + box.width / 2 < layout.body.left:
            continue
        for pick in sorted(layout.scene.columns[index].picks, key=lambda pick: pick.z):
            down = float(layout.down(pick.z)) + (9 if pick.is_horizon else -9)
            is_due = box.right - written.get(pick.key, -np.inf) > _PIXELS_BETWEEN_REPEATS
            if is_due and box.top + 6 < down < box.bottom - 6 and min(abs(down - other) for other in taken) > 13:
                taken.append(down)
                written[pick.key] = box.right
                name = shortened(pick.name, box.width - DEPTHS_WIDTH - 6, SMALL_TEXT, measure)
                plate = rectangle(box.right - measure(name, SMALL_TEXT) - 6, box.right - 1, down - 6, down + 7)
                yield Areas(plate, "canvas", 0.9)
                yield Text(box.right - 3, down, name, pick.colour, SMALL_TEXT, "right")


def _line(layout: Layout, *ends: tuple[float, Pick]) -> Lines:
    pick = ends[0][1]
    places = np.array([[across, float(layout.down(end.z))] for across, end in ends])
    return Lines(places, pick.colour, 1.5, dashed=pick.is_horizon)


def _links(layout: Layout) -> Iterator[tuple[int, list[tuple[Pick, Pick]]]]:
    columns = layout.scene.columns
    return ((index, _shared(columns[index], columns[index + 1])) for index in layout.in_sight()[:-1])


def _shared(column: Column, neighbour: Column) -> list[tuple[Pick, Pick]]:
    """From the top down."""
    theirs = {pick.key: pick for pick in neighbour.picks}
    return [(pick, theirs[pick.key]) for pick in sorted(column.picks, key=lambda pick: pick.z) if pick.key in theirs]
