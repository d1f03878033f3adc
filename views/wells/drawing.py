"""A whole well panel as marks, in pixels, in layers that are each clipped to a box."""

from collections.abc import Iterator

import numpy as np

from ...core.messages import tr
from ..numbers import round_values, tick_text
from ..scenes import keys
from ..scenes.drawing import Box, LegendEntry, Measure
from ..scenes.labels import shortened
from ..scenes.marks import SMALL_TEXT, TEXT_SIZE, Areas, Lines, Mark, Text, runs
from . import correlation
from .layout import DEPTHS_WIDTH, HEADER_HEIGHT, NAME_HEIGHT, Layout
from .tracks import CUBE_COLOUR, MARGIN_OPACITY, code_names, outline, track_heading, track_marks

# In pixels: the usual gap between ticks of depth, and the size of their type. Judgements.
_PIXELS_A_TICK = 60
_DEPTH_TEXT = 10.0


def panel_layers(layout: Layout, selected: frozenset[str], measure: Measure) -> list[tuple[Box, list[Mark]]]:
    """The whole panel from the back to the front, each list of marks with the box that clips it."""
    body, shown = layout.body, layout.in_sight()
    ticks = round_values(*layout.interval, max(body.height / _PIXELS_A_TICK, 2))
    inside = [
        *correlation.beds(layout),
        *(mark for index in shown for mark in _column(layout, index, layout.down(ticks), measure)),
        *correlation.pick_lines(layout),
        *correlation.pick_names(layout, measure),
    ]
    headings = [mark for index in shown for mark in _heading(layout, index, selected, measure)]
    return [
        (body, inside),
        (Box(body.left, 0, body.width, body.bottom + 2), headings),
        (Box(0, 0, layout.width, layout.height), [*_axis(layout, ticks, measure), *_legend(layout, measure)]),
    ]


def _column(layout: Layout, index: int, rulings: np.ndarray, measure: Measure) -> Iterator[Mark]:
    box = layout.column(index)
    yield Lines(runs([(box.left + DEPTHS_WIDTH, down), (box.right, down)] for down in rulings), "grid")
    yield from _measured_depths(layout, index)
    for track, place in layout.tracks(index):
        yield from track_marks(track, place, layout)
        yield from code_names(track, place, layout, measure)
        yield Lines(outline(place), "border")


def _measured_depths(layout: Layout, index: int) -> Iterator[Mark]:
    box, depths = layout.column(index), layout.scene.columns[index].depths
    if len(depths.z) < 2:
        return
    low, high = np.interp(layout.interval, np.maximum.accumulate(depths.z), depths.values)
    count = float(np.ptp(layout.down(np.interp([low, high], depths.values, depths.z)))) / _PIXELS_A_TICK
    right, last = box.left + DEPTHS_WIDTH, -np.inf
    for md in round_values(low, high, max(count, 1)) if high > low else ():
        down = float(layout.down(np.interp(md, depths.values, depths.z)))
        if down - last > 14 and box.top + 6 < down < box.bottom - 6:
            last = down
            yield Lines(np.array([[right - 3, down], [right, down]]), "muted")
            yield Text(right - 5, down, tick_text(md), "muted", _DEPTH_TEXT, "right")


def _heading(layout: Layout, index: int, selected: frozenset[str], measure: Measure) -> Iterator[Mark]:
    column, box = layout.scene.columns[index], layout.column(index)
    is_selected, middle = column.name in selected, box.left + box.width / 2
    yield Areas(outline(Box(box.left, 6, box.width, HEADER_HEIGHT - 6)), "selection" if is_selected else "window")
    name = shortened(column.name, (box.width - 6) / 1.14, 13, measure)
    yield Text(middle, 17 if column.remark else 23, name, "accent" if is_selected else "ink", 13, bold=True)
    yield Text(middle, 32, shortened(column.remark, box.width - 4, _DEPTH_TEXT, measure), "warning", _DEPTH_TEXT)
    yield Text(box.left + DEPTHS_WIDTH / 2, NAME_HEIGHT + 9, tr("MD"), "muted", SMALL_TEXT)
    yield Text(box.left + DEPTHS_WIDTH / 2, NAME_HEIGHT + 23, tr("m"), "muted", _DEPTH_TEXT)
    for track, place in layout.tracks(index):
        yield from track_heading(track, place, measure)
    frame = outline(Box(box.left, 6, box.width, box.bottom - 6))
    yield Lines(frame, "accent", 2) if is_selected else Lines(frame, "border")
    if index and column.distance:
        gap = (layout.column(index - 1).right + box.left) / 2
        yield Text(gap, HEADER_HEIGHT / 2 + 3, column.distance, "muted", _DEPTH_TEXT, angle=90)


def _axis(layout: Layout, ticks: np.ndarray, measure: Measure) -> Iterator[Mark]:
    body = layout.body
    dashes = [[(body.left - 4, down), (body.left, down)] for down in layout.down(ticks)]
    yield Lines(runs([[(body.left, body.top), (body.left, body.bottom)], *dashes]), "border")
    for z in ticks:
        yield Text(body.left - 7, float(layout.down(z)), tick_text(z), "muted", SMALL_TEXT, "right")
    label = shortened(layout.scene.vertical_label, body.height, TEXT_SIZE, measure)
    yield Text(12, body.top + body.height / 2, label, angle=90)


def _legend(layout: Layout, measure: Measure) -> list[Mark]:
    scene = layout.scene
    tracks = [track for column in scene.columns for track in column.tracks if not track.is_seismic]
    picks = {pick.is_horizon for column in scene.columns for pick in column.picks}
    entries = (
        (LegendEntry(tr("Log"), "line", "ink"), any(track.log for track in tracks)),
        (LegendEntry(scene.cube_label, "line", CUBE_COLOUR), any(t.cube and not t.scale.categories for t in tracks)),
        (
            LegendEntry(scene.margin_label, "area", CUBE_COLOUR, MARGIN_OPACITY),
            any(track.margin is not None for track in tracks),
        ),
        (LegendEntry(tr("Horizon"), "dashes", "horizon"), True in picks),
    )
    room = Box(layout.body.left + 10, layout.body.bottom + 5, layout.body.width - 10, 0)
    return keys.legend([entry for entry, is_drawn in entries if is_drawn], room, measure)[0]
