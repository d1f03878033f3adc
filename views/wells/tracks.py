"""One track as marks, in pixels. However long a log is, it costs about two points for each row of pixels."""

from collections.abc import Iterator
from itertools import pairwise

import numpy as np

from ...core.messages import tr
from ...core.model import Floats
from ..colours import DARK_BELOW, ColourScale
from ..numbers import tick_text
from ..scenes.drawing import Box, Measure
from ..scenes.labels import shortened
from ..scenes.marks import ON_DARK, ON_LIGHT, SMALL_TEXT, Areas, Lines, Mark, Raster, Text, rectangle, runs
from .layout import HEADER_HEIGHT, NAME_HEIGHT, Layout
from .scene import Series, Track

# Of the cube's curve, and of the error band round it. Judgements.
CUBE_COLOUR = "series1"
MARGIN_OPACITY = 0.25
# In pixels: the gap at a track's sides, and the type of its scale's limits. Judgements.
_PADDING = 2.0
_LIMIT_TEXT = 10.0


def track_marks(track: Track, box: Box, layout: Layout) -> Iterator[Mark]:
    """A seismic wiggle; or a log, with the cube's values and their error band over it."""
    if track.is_seismic and track.cube:
        yield from _wiggle(track.cube, track.scale, box, layout)
        return
    if track.log and track.scale.categories:
        # Codes have no curve: the log takes the left half, and a cube the right.
        width = box.width / 2 if track.cube else box.width
        yield _fill(track.log, track.scale, box._replace(width=width), layout)
        if track.cube:
            yield _fill(track.cube, track.scale, box._replace(left=box.left + width, width=width), layout)
    elif track.log:
        yield _fill(track.log, track.scale, box, layout)
        yield Lines(_curve(track.log, track.scale, box, layout), "ink", 0.8)
    if track.cube and not track.log:
        yield _fill(track.cube, track.scale, box, layout)
    if track.cube and track.margin is not None:
        yield _band(track.cube, track.margin, track.scale, box, layout)
    if track.cube and not track.scale.categories:
        yield Lines(_curve(track.cube, track.scale, box, layout), CUBE_COLOUR, 1.8, halo=True)


def code_names(track: Track, box: Box, layout: Layout, measure: Measure) -> Iterator[Mark]:
    """In a track of codes, the name of each bed that is thick enough on the screen to hold it."""
    names, series = track.scale.categories, track.log or track.cube
    if not (names and series):
        return
    codes = np.nan_to_num(_by_row(series, box, layout, nearest=True), nan=-1).round()
    edges = np.flatnonzero(np.diff(codes, prepend=np.inf, append=np.inf))
    for top, base in pairwise(edges.tolist()):
        if base - top > _LIMIT_TEXT + 1 and 0 <= (code := int(codes[top])) < len(names):
            name = shortened(names[code], box.width - 4, _LIMIT_TEXT, measure)
            ink = ON_DARK if track.scale.lightness(code) < DARK_BELOW else ON_LIGHT
            yield Text(box.left + 3, box.top + (top + base) / 2, name, ink, _LIMIT_TEXT, "left")


def track_heading(track: Track, box: Box, measure: Measure) -> Iterator[Mark]:
    """The quantity, the values at the track's edges, and a strip of its colours."""
    scale, middle = track.scale, box.left + box.width / 2
    title = scale.title if measure(scale.title, SMALL_TEXT) < box.width - 4 else scale.label
    title = tr("Trace") if track.is_seismic else title
    yield Text(middle, NAME_HEIGHT + 9, shortened(title, box.width - 2, SMALL_TEXT, measure), size=SMALL_TEXT)
    if track.is_seismic:
        return
    top, bottom = HEADER_HEIGHT - 4, HEADER_HEIGHT
    yield Raster(scale.table()[None], np.array([[box.left, top], [box.right, top], [box.left, bottom]]), smooth=False)
    if not scale.categories:
        low, high = (tick_text(float(f"{limit:.4g}")) for limit in scale.limits)
        yield Text(box.left + 3, top - 8, low, "muted", _LIMIT_TEXT, "left")
        yield Text(box.right - 3, top - 8, high, "muted", _LIMIT_TEXT, "right")


def _across(values: Floats, scale: ColourScale, box: Box) -> Floats:
    return box.left + _PADDING + scale.fraction(values) * (box.width - 2 * _PADDING)


def _in_sight(series: Series, box: Box, layout: Layout) -> tuple[Floats, slice]:
    """Rows of pixels for the stretch that is in the box, with one more sample at each end."""
    down = layout.down(series.z)
    upper, lower = np.minimum(down[:-1], down[1:]), np.maximum(down[:-1], down[1:])
    legs = np.flatnonzero((lower >= box.top) & (upper <= box.bottom))
    stretch = slice(legs[0], legs[-1] + 2) if len(legs) else slice(0)
    return down[stretch], stretch


def _curve(series: Series, scale: ColourScale, box: Box, layout: Layout) -> Floats:
    """Where many samples share a row of pixels, only their least and greatest are kept."""
    down, stretch = _in_sight(series, box, layout)
    values = series.values[stretch]
    if len(down) > 2 * box.height:
        starts = np.flatnonzero(np.diff(np.floor(down), prepend=np.inf))
        values = np.column_stack([np.fmin.reduceat(values, starts), np.fmax.reduceat(values, starts)]).ravel()
        down = down[starts].repeat(2)
    return np.column_stack([_across(values, scale, box), down])


def _fill(series: Series, scale: ColourScale, box: Box, layout: Layout) -> Raster:
    """From the left edge up to the curve, in the colour of its value; a category fills the whole width."""
    values = _by_row(series, box, layout, nearest=bool(scale.categories))
    reach = np.where(np.isnan(values), np.nan, box.right) if scale.categories else _across(values, scale, box)
    filled = box.left + np.arange(int(box.width)) + 0.5 < reach[:, None]
    corners = np.array([[box.left, box.top], [box.right, box.top], [box.left, box.top + len(values)]])
    return Raster(np.where(filled[..., None], scale.rgba(values)[:, None], np.uint8(0)), corners, smooth=False)


def _by_row(series: Series, box: Box, layout: Layout, *, nearest: bool) -> Floats:
    """The mean in each row of pixels, and the value in between where a row has no sample."""
    (down, stretch), rows = _in_sight(series, box, layout), int(box.height)
    if not len(down):
        return np.full(rows, np.nan)
    order = np.argsort(down, kind="stable")
    down, values, middles = down[order] - box.top, series.values[stretch][order], np.arange(rows) + 0.5
    if nearest:
        sample = np.interp(middles, down, np.arange(len(down)), left=-1, right=-1).round().astype(np.intp)
        return np.where(sample < 0, np.nan, values[sample])
    counted = np.isfinite(values) & (down >= 0) & (down < rows)
    row = down[counted].astype(np.intp)
    counts, totals = np.bincount(row, minlength=rows), np.bincount(row, values[counted], rows)
    return np.where(counts > 1, totals / np.maximum(counts, 1), np.interp(middles, down, values, np.nan, np.nan))


def _band(series: Series, margin: Floats, scale: ColourScale, box: Box, layout: Layout) -> Areas:
    down, stretch = _in_sight(series, box, layout)
    low, high = (_across(series.values[stretch] + side * margin[stretch], scale, box) for side in (-1, 1))
    return Areas(_between(low, high, down), CUBE_COLOUR, MARGIN_OPACITY)


def _wiggle(series: Series, scale: ColourScale, box: Box, layout: Layout) -> Iterator[Mark]:
    """Peaks are filled, as on a seismic section."""
    down, stretch = _in_sight(series, box, layout)
    across = _across(series.values[stretch], scale, box)
    middle = np.full(len(down), box.left + box.width / 2)
    yield Areas(_between(middle, np.maximum(across, middle), down), "ink", 0.75)
    yield Lines(np.column_stack([across, down]), "ink", 0.9)


def _between(left: Floats, right: Floats, down: Floats) -> Floats:
    """An outline for each stretch where both sides are known."""
    bounds = np.flatnonzero(np.diff(np.isfinite(left + right), prepend=False, append=False)).reshape(-1, 2)
    sides = np.column_stack([left, down]), np.column_stack([right, down])
    return runs(np.vstack([sides[0][start:end], sides[1][start:end][::-1], sides[0][start]]) for start, end in bounds)


def outline(box: Box) -> Floats:
    """A box as a closed ring."""
    return rectangle(box.left, box.right, box.top, box.bottom)
