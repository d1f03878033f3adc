"""Horizons and grids as sheets: their shape, what is draped on them, and the lines that lie on them."""

from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ....core.model import Data, Flags, Floats, Horizon, Polylines, Surface, Survey
from ....core.model.units import Measure
from ....core.progress import Progress
from ....core.seismic.horizons import fill_gaps, horizon_on_survey
from ....views.colours import Bytes, ColourScale, scale_over
from ....views.numbers import round_values
from ....views.view3d.scene import Lines, TexturedGrid, spread
from ...layers import layer_of
from .painting import MOST_PIXELS, ZoneLook, neutral, painted

# Along one side of a mesh; a judgement. The picture on it carries the detail.
_MOST_NODES = 220
# About how many a surface has, and their dark grey; judgements.
_CONTOURS = 12
_CONTOUR_COLOUR = "#39424c"
# A missing point, which parts one line from the next.
_BREAK = np.full((1, 2), np.nan)


@dataclass(frozen=True, eq=False)
class Ground:
    """A surface's X, Y and Z at each pixel of its picture."""

    name: str
    x: Floats
    y: Floats
    z: Floats

    @cached_property
    def nodes(self) -> Floats:
        """A coarse mesh that spans holes: the picture's clear pixels cut them out more finely."""
        coarse = np.ix_(*(spread(count, _MOST_NODES) for count in self.z.shape))
        return np.stack([self.x[coarse], self.y[coarse], fill_gaps(self.z[coarse])], axis=-1)

    @cached_property
    def contours(self) -> Floats:
        """Rows of X, Y and Z at round levels, with a missing row between lines."""
        from contourpy import contour_generator

        x, y, z = np.moveaxis(self.nodes, -1, 0)
        tracer = contour_generator(x, y, z, line_type="ChunkCombinedNan")
        levels = round_values(float(z.min()), float(z.max()), _CONTOURS) if z.max() > z.min() else ()
        traced = ((level, tracer.lines(level)[0][0]) for level in levels)
        lines = [np.insert(np.vstack([line, _BREAK]), 2, level, axis=1) for level, line in traced if line is not None]
        return np.vstack([np.empty((0, 3)), *lines])

    def pick(self, by_pixel: np.ndarray, places: Floats, outside: float) -> np.ndarray:
        """An array's entries at the pixels nearest to rows of X and Y."""
        origin = np.array([self.x[0, 0], self.y[0, 0]])
        sides = np.array([[self.x[corner], self.y[corner]] for corner in ((-1, 0), (0, -1))]) - origin
        index = np.rint((places[:, :2] - origin) @ np.linalg.pinv(sides) * np.subtract(self.z.shape, 1))
        inside = ((index >= 0) & (index < self.z.shape)).all(axis=1)
        return np.where(inside, by_pixel[tuple(np.where(inside[:, None], index, 0).astype(np.int64).T)], outside)


@dataclass(frozen=True)
class Opening:
    """The part that is cut out of a horizon: along each axis, a share of the way and whether it is beyond that."""

    rows: tuple[float, bool] | None = None
    columns: tuple[float, bool] | None = None

    def mask(self, shape: tuple[int, ...]) -> Flags:
        """True at the pixels that are cut out."""
        rows, columns = (
            np.ones(count, bool) if side is None else (np.linspace(0, 1, count) > side[0]) == side[1]
            for count, side in zip(shape, (self.rows, self.columns), strict=True)
        )
        return rows[:, None] & columns


@dataclass(frozen=True, eq=False)
class Drape:
    """A value at each pixel of a surface's picture."""

    values: Floats


@dataclass(frozen=True, eq=False)
class Cover:
    """What a surface is coloured by."""

    values: Floats
    scale: ColourScale
    pixels: Bytes


def ground_on_survey(horizon: Horizon, survey: Survey, name: str) -> Ground:
    """A horizon at the survey's bins. Raises `DataError` if it does not meet them."""
    bins = _thinned(survey.x.shape)
    return Ground(name, survey.x[bins], survey.y[bins], horizon_on_survey(horizon, survey, name=name)[bins])


def ground_of(surface: Surface, name: str) -> Ground:
    """A map of categories has no height, and lies flat."""
    rows, columns = _thinned(surface.lattice.shape)
    values = surface.values[rows, columns]
    return Ground(name, *surface.lattice.to_world(columns, rows), values * 0 if surface.categories else values)


def drape_on(ground: Ground, data: Data, offset: float, progress: Progress) -> Drape | None:
    """The data's values on the surface; a cube's, at `offset` below it."""
    values = layer_of(data).draped(data, ground.x, ground.y, ground.z + offset, progress)
    return None if values is None else Drape(values)


def height_scale(ground: Ground, stored: ColourScale, axis: Measure) -> ColourScale:
    """For values that were converted to lie on the scene's axis, as from feet or from elevations."""
    return replace(scale_over(ground.z, stored.label, axis.unit), map=stored.map, reverse=axis.is_downward)


def cover(
    ground: Ground, drape: Drape | None, scale: ColourScale, doubt: Drape | None, zones: ZoneLook | None
) -> Cover:
    """With no drape, the surface is coloured by its own height."""
    values, present = drape.values if drape else ground.z, np.isfinite(ground.z)
    pixels = painted(values, scale, doubt.values if doubt else None, zones, neutral(present))
    pixels[~present] = 0
    return Cover(values, scale, pixels)


def surface_sheet(ground: Ground, on: Cover, opening: Opening | None, lines: tuple[Polylines, ...]) -> TexturedGrid:
    """An opening with no sides takes the whole surface away, and leaves its contours hanging."""
    pixels, present = on.pixels, np.isfinite(ground.z)
    if opening is not None:
        pixels = np.where(opening.mask(present.shape)[..., None], np.uint8(0), pixels)
    is_outline = opening == Opening()
    seen = present if is_outline else pixels[..., 3] > 0
    contours = np.where(ground.pick(seen, ground.contours, False)[:, None], ground.contours, np.nan)
    drawn = [Lines(contours, "muted" if is_outline else _CONTOUR_COLOUR)]
    drawn += [_laid_on(ground, seen, line) for polylines in lines for line in polylines.lines if len(line) > 1]
    return TexturedGrid(ground.nodes, pixels, on.values, on.scale, ground.name, lit=True, lines=drawn)


def _laid_on(ground: Ground, seen: Flags, line: Floats) -> Lines:
    reached = np.r_[0, np.cumsum(np.hypot(*np.diff(line[:, :2], axis=0).T))]
    along = np.union1d(reached, np.linspace(0, reached[-1], _MOST_NODES))
    places = np.column_stack([np.interp(along, reached, axis) for axis in line.T[:2]])
    z = np.where(ground.pick(seen, places, False), ground.pick(ground.z, places, np.nan), np.nan)
    return Lines(np.column_stack([places, z]), "ink" if np.array_equal(line[0], line[-1]) else "fault", 2.0)


def _thinned(shape: tuple[int, ...]) -> tuple[np.ndarray, ...]:
    return np.ix_(*(spread(count, MOST_PIXELS) for count in shape))
