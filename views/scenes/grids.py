"""Gridded values as marks: an image, filled contours with labels, and the zones above a threshold."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
from contourpy import ContourGenerator, contour_generator

from ...core.model import Floats, Singles
from ..colours import DARK_BELOW, ColourScale
from ..numbers import multiples, round_step, round_values, tick_text
from .drawing import Labels
from .map import Contours, ZoneStyle
from .marks import ON_DARK, ON_LIGHT, Areas, Lines, Mark, Raster, runs

# A coarse grid is upsampled to at most so many pixels. A judgement.
_FINE_ENOUGH = 600_000
# Contours are traced on at most so many nodes a side and at so many levels, and not at all if they would cross more
# edges of cells than this. Judgements of what draws quickly.
_MOST_NODES_ACROSS = 700
_MOST_LEVELS = 200
_MOST_CROSSINGS = 80_000
# About so many contour intervals span a colour scale. A judgement.
_USUAL_BANDS = 16
# A grid is rough if it has so many nodes, and a quarter of its second differences pass this many contour intervals.
# Judgements.
_FEWEST_ROUGH_NODES = 2500
_ROUGH_BEND = 0.35


@dataclass(frozen=True, eq=False)
class Grid:
    """`values[row, column]`, and the place of any fractional column and row."""

    values: Floats | Singles
    to_world: Callable[[Floats, Floats], tuple[Floats, Floats]]

    def places(self, nodes: Floats) -> Floats:
        """Rows of column and row as rows of X and Y."""
        return np.column_stack(self.to_world(nodes[:, 0], nodes[:, 1]))


def image(grid: Grid, scale: ColourScale, opacity: float = 1.0) -> Raster:
    """A cell round each node. Values are blended before they are coloured, so no colour is off the scale."""
    rows, columns = grid.values.shape
    corners = grid.places(np.array([[0, 0], [columns, 0], [0, rows]]) - 0.5)
    if scale.categories:
        return Raster(scale.rgba(grid.values), corners, False, opacity)
    factor = min(int(math.sqrt(_FINE_ENOUGH / grid.values.size)), 8)
    values = grid.values if factor < 2 else _upsampled(_upsampled(grid.values.T.astype(np.float32), factor).T, factor)
    return Raster(scale.rgba(values), corners, True, opacity)


def _upsampled(values: Singles, factor: int) -> Singles:
    """Each row as several, leaning toward its neighbours where they are known."""
    rise = np.diff(values, axis=0, prepend=values[:1], append=values[-1:])
    rise[~np.isfinite(rise)] = 0
    finer = np.empty((len(values), factor, values.shape[1]), np.float32)
    for part in range(factor):
        offset = (part + 0.5) / factor - 0.5
        finer[:, part] = values + offset * (rise[1:] if offset > 0 else rise[:-1])
    return finer.reshape(-1, values.shape[1])


def is_rough(values: Floats | Singles, scale: ColourScale) -> bool:
    """Whether it bends so sharply from node to node that contours would be a tangle, as on a slice of seismic."""
    if values.size < _FEWEST_ROUGH_NODES:
        return False
    bends = np.abs(np.diff(scale.fraction(_decimated(values)[0][::3]), 2))
    bends = bends[np.isfinite(bends)]
    return bool(bends.size and np.percentile(bends, 75) * _USUAL_BANDS > _ROUGH_BEND)


def contour_levels(values: Floats | Singles, scale: ColourScale, interval: float | None) -> Floats | None:
    """The edges of bands that cover the values; None when they are flat, or contours would be too many to draw."""
    known = values[np.isfinite(values)]
    if min(values.shape) < 2 or not known.size or np.ptp(known) <= 1e-9 * np.abs(known).max():
        return None
    low, high = scale.limits
    if scale.log and not interval and high >= 8 * low:
        levels = round_values(low / 2.6, high * 2.6, 2 * _USUAL_BANDS, log=True)
    else:
        step = interval or round_step((high - low) / _USUAL_BANDS)
        step *= math.ceil((high - low) / step / _MOST_LEVELS)
        reach = _MOST_LEVELS * step / 4
        least, most = np.clip([min(known.min(), low), max(known.max(), high)], low - reach, high + reach)
        levels = multiples(least - step * 0.999, most + step * 0.999, step)
    thinned = _decimated(values)[0]
    bands = np.where(np.isfinite(thinned), np.searchsorted(levels, thinned), np.nan)
    crossings = sum(np.nansum(np.abs(np.diff(bands, axis=axis))) for axis in (0, 1))
    return levels if len(levels) > 1 and crossings < _MOST_CROSSINGS else None


def contours(grid: Grid, scale: ColourScale, levels: Floats, style: Contours) -> tuple[list[Mark], list[Labels]]:
    """Bands, or an image, under lines of which every fifth is heavier."""
    generator = _contour_generator(grid.values)
    marks: list[Mark] = []
    if style.filled:
        edges = np.r_[-np.inf, levels[1:-1], np.inf]
        for low, high, middle in zip(edges[:-1], edges[1:], (levels[1:] + levels[:-1]) / 2, strict=True):
            if len(rings := _rings(generator.filled(low, high))):
                marks.append(Areas(grid.places(rings), scale.hex(middle), abuts=True))
    else:
        marks.append(image(grid, scale))
    traced = {
        level: grid.places(nodes)
        for level in levels[1:-1].tolist()
        if (nodes := generator.lines(level)[0][0]) is not None
    }
    heavy = {level for level in traced if round(level / (levels[1] - levels[0])) % 5 == 0 and not scale.log}
    dark = {level for level in traced if scale.lightness(level) < 0.7 * DARK_BELOW}
    for is_heavy, is_dark in product((False, True), repeat=2):
        lines = runs(traced[level] for level in traced if (level in heavy, level in dark) == (is_heavy, is_dark))
        marks.append(
            Lines(lines, ON_DARK if is_dark else ON_LIGHT, 1.3 if is_heavy else 0.8, opacity=0.55 if is_heavy else 0.35)
        )
    named = [(tick_text(level), traced[level]) for level in traced if level in heavy or len(traced) <= 30]
    return marks, [labels_along(named, 260.0, size=10.0)] if style.labelled and named else []


def labels_along(
    lines: Sequence[tuple[str, Floats]], clearance: float, size: float, colour: str = "ink", tries: int = 60
) -> Labels:
    """Places for names on lines, about `tries` across the picture, the straightest stretches first."""
    texts: list[str] = []
    found = [np.empty((0, 5))]
    everything = runs(places for _, places in lines)
    known = everything[np.isfinite(everything).all(axis=1)]
    spacing = float(np.ptp(known, axis=0).max()) / tries if len(known) else 0.0
    for text, places in lines if spacing else ():
        legs = np.hypot(*np.diff(places, axis=0).T)
        distance, run = np.r_[0, np.nancumsum(legs)], np.r_[0, np.cumsum(np.isnan(legs))]
        at = np.arange(spacing, distance[-1] - spacing, spacing)
        if not at.size:
            continue
        before, after = (np.searchsorted(distance, at + side * spacing * 0.999) for side in (-1, 1))
        middle, chord = np.searchsorted(distance, at), places[after] - places[before]
        span = np.hypot(*chord.T)
        usable = (run[before] == run[after]) & (span > 0)
        before, after, middle, chord, span = (each[usable] for each in (before, after, middle, chord, span))
        whole = np.bincount(run[1:], np.nan_to_num(legs))[run[middle]]
        straightness = span / (distance[after] - distance[before])
        found.append(np.column_stack([places[middle], chord * (whole / span)[:, None], straightness]))
        texts += [text] * len(middle)
    table = np.concatenate(found)
    # Equally straight places are shuffled, or the first line would use up all the tries.
    order = np.lexsort((np.arange(len(table)) * 0.618 % 1, -np.floor(table[:, 4] * 25 - 1e-6)))
    order = order[table[order, 4] > 0.7]
    return Labels(table[order, :2], [texts[k] for k in order], "along", colour, size, clearance, table[order, 2:4])


def zone_marks(grid: Grid, threshold: float, style: ZoneStyle) -> list[Mark]:
    """The areas above the threshold, outlined."""
    if min(grid.values.shape) < 2:
        return []
    rings = grid.places(_rings(_contour_generator(grid.values).filled(threshold, np.inf)))
    fills: dict[str, list[Mark]] = {
        "shade": [Areas(rings, "canvas", 0.4), Areas(rings, "zone", 0.6, hatched=True)],
        "blank": [Areas(rings, "canvas")],
        "outline": [],
    }
    return [*fills[style], Lines(rings, "zone", 1.5 if style == "outline" else 1.2)]


def _decimated(values: Floats | Singles) -> tuple[Floats, Floats, Floats]:
    """No more nodes than a screen can show, with their columns and rows."""
    rows, columns = (
        np.unique(np.r_[np.arange(0, count, math.ceil(count / _MOST_NODES_ACROSS)), count - 1])
        for count in values.shape
    )
    kept = values if (len(rows), len(columns)) == values.shape else values[np.ix_(rows, columns)]
    return np.asarray(kept, np.float64), columns.astype(np.float64), rows.astype(np.float64)


def _contour_generator(values: Floats | Singles) -> ContourGenerator:
    kept, columns, rows = _decimated(values)
    return contour_generator(columns, rows, kept, line_type="ChunkCombinedNan", fill_type="ChunkCombinedOffset")


def _rings(filled: tuple[list[Floats | None], list[np.ndarray]]) -> Floats:
    (nodes,), (offsets,) = filled
    return np.empty((0, 2)) if nodes is None else np.insert(nodes, offsets[1:-1].astype(np.intp), np.nan, axis=0)
