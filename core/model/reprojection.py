"""Moving data from one frame to another."""

import math
from dataclasses import dataclass, replace
from functools import singledispatch
from typing import Any, TypeVar

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from .arrays import Floats
from .frame import Frame
from .points import Points, Polylines
from .projection import is_geographic, metres_in_unit, system_name, transformed, unit_of
from .surface import Lattice, Surface, SurfaceStack
from .survey import Cube
from .well import Deviation, Head, Well, WellPath

Moved = TypeVar("Moved")

# In cells. A grid whose nodes all land this near a regular lattice keeps its values; a judgement.
_MOST_MISFIT = 0.05
# Nodes a side at which a lattice is fitted; a projection bends too smoothly to need more.
_FITTED_NODES = 9
# Map units over which a direction is measured: long against rounding, short against the earth's curve.
_BASELINE = 100.0


@dataclass(frozen=True)
class Conversion:
    """From one frame to another. Unless both systems are known, only the unit changes."""

    source: Frame
    target: Frame

    @property
    def reprojects(self) -> bool:
        """Whether the system changes."""
        return bool(self.source.crs and self.target.crs and self.source.crs != self.target.crs)

    @property
    def moves(self) -> bool:
        """Whether X and Y change."""
        return self.reprojects or self.source.map_unit != self.target.map_unit

    def places(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """X and Y in the target frame; NaN where its system has no such place."""
        x, y = np.asarray(x, np.float64), np.asarray(y, np.float64)
        if not self.moves:
            return x, y
        source, target = self.source.crs or self.target.crs, self.target.crs or self.source.crs
        if source is None or target is None:
            return x * self.source.metres / self.target.metres, y * self.source.metres / self.target.metres
        before, after = _axis_units(source, self.source), _axis_units(target, self.target)
        x, y = transformed(x * before, y * before, source, target) if self.reprojects else (x * before, y * before)
        return x / after, y / after

    def turn(self, x: float, y: float) -> float:
        """Degrees to add to an azimuth at a place of the source: the difference of the grids' convergences.

        Longitude and latitude have no grid, and leave azimuths as they are.
        """
        if not self.reprojects or any(crs and is_geographic(crs) for crs in (self.source.crs, self.target.crs)):
            return 0.0
        east, north = self.places([x, x], [y, y + _BASELINE])
        return math.degrees(math.atan2(east[1] - east[0], north[1] - north[0]))


def converted(data: Moved, conversion: Conversion, *, resample: bool = True) -> Moved:
    """The data in the target frame. Without `resample` a grid keeps its values, even where its lattice fits badly."""
    if resample and isinstance(data, Surface) and needs_resampling(data.lattice, conversion):
        moved: Moved = _resampled(data, conversion)  # type: ignore[assignment]
    else:
        moved = _converted(data, conversion)
    return moved


def needs_resampling(lattice: Lattice, conversion: Conversion) -> bool:
    """Whether the lattice is too bent in the target frame for its nodes to stay a lattice."""
    if not conversion.reprojects:
        return False
    fitted, (column, row) = _refitted(lattice, conversion), _some_nodes(lattice)
    landed = fitted.to_index(*conversion.places(*lattice.to_world(column, row)))
    return bool(np.hypot(landed[0] - column, landed[1] - row).max() > _MOST_MISFIT)


def _axis_units(crs: str, frame: Frame) -> float:
    """The system's own units in one of the frame's. A foot is the system's foot, if it has one."""
    return 1.0 if unit_of(crs) in (None, frame.map_unit) else frame.metres / metres_in_unit(crs)


def _placed(x: ArrayLike, y: ArrayLike, conversion: Conversion) -> tuple[Floats, Floats]:
    east, north = conversion.places(x, y)
    if conversion.reprojects and (np.isnan(east) & ~np.isnan(np.add(x, y))).any():
        raise DataError(
            "Some X and Y are no places in {source}, or lie beyond the reach of {target}.",
            source=system_name(conversion.source.crs or ""),
            target=system_name(conversion.target.crs or ""),
        )
    return east, north


@singledispatch
def _converted(data: object, conversion: Conversion) -> Any:
    """What has no place on the map stays as it is."""
    return data


@_converted.register
def _points(data: Points, conversion: Conversion) -> Points:
    if data.on_lines:
        return data
    x, y = _placed(data.x, data.y, conversion)
    return replace(data, x=x, y=y)


@_converted.register
def _lines(data: Polylines, conversion: Conversion) -> Polylines:
    lines = (np.column_stack([*_placed(line[:, 0], line[:, 1], conversion), line[:, 2:]]) for line in data.lines)
    return replace(data, lines=tuple(lines))


@_converted.register
def _grid(data: Surface | SurfaceStack, conversion: Conversion) -> Surface | SurfaceStack:
    return replace(data, lattice=_refitted(data.lattice, conversion)) if conversion.moves else data


@_converted.register
def _cube(data: Cube, conversion: Conversion) -> Cube:
    """Traces are never resampled. A cube's bins are fitted again by least squares, as X, Y = a + b i + c j."""
    survey = data.survey
    if survey.is_line or not conversion.reprojects:
        x, y = _placed(survey.x, survey.y, conversion)
    else:
        i, j = (np.linspace(0, size - 1, _FITTED_NODES).round().astype(int) for size in survey.x.shape)
        i, j = np.repeat(i, len(j)), np.tile(j, len(i))
        terms = _affine_fit(i, j, *_placed(survey.x[i, j], survey.y[i, j], conversion))
        inline, crossline = np.arange(len(survey.inlines))[:, None], np.arange(len(survey.crosslines))
        x, y = (a + b * inline + c * crossline for a, b, c in terms.T)
    return replace(data, survey=replace(survey, x=x, y=y))


@_converted.register
def _head(data: Head, conversion: Conversion) -> Head:
    x, y = _placed(data.x, data.y, conversion)
    return replace(data, x=float(x), y=float(y), map_unit=conversion.target.map_unit)


@_converted.register
def _track(data: WellPath, conversion: Conversion) -> WellPath:
    x, y = _placed(data.x, data.y, conversion)
    return replace(data, x=x, y=y)


@_converted.register
def _well(data: Well, conversion: Conversion) -> Well:
    head, track = _converted(data.head, conversion), _converted(data.track, conversion)
    turn = conversion.turn(data.head.x, data.head.y) if data.head else 0.0
    return replace(data, head=head, track=track, deviation=turned(data.deviation, turn))


def turned(survey: Deviation | None, degrees: float) -> Deviation | None:
    """A deviation survey against another grid's north."""
    return replace(survey, azimuth=(survey.azimuth + degrees) % 360) if survey and degrees else survey


def _some_nodes(lattice: Lattice) -> tuple[Floats, Floats]:
    column, row = np.meshgrid(*(np.linspace(0, max(size - 1, 1), _FITTED_NODES) for size in lattice.shape[::-1]))
    return column.ravel(), row.ravel()


def _affine_fit(first: ArrayLike, second: ArrayLike, x: Floats, y: Floats) -> Floats:
    """Rows are the constant and the slope on each index; columns are X and Y."""
    design = np.column_stack([np.ones(len(x)), first, second])
    return np.asarray(np.linalg.lstsq(design, np.column_stack([x, y]))[0], np.float64)


def _refitted(lattice: Lattice, conversion: Conversion) -> Lattice:
    """The lattice of the same shape that lies nearest to where the nodes land."""
    if not conversion.reprojects:
        x, y = conversion.places([lattice.x_origin, lattice.x_step], [lattice.y_origin, lattice.y_step])
        return replace(lattice, x_origin=float(x[0]), y_origin=float(y[0]), x_step=float(x[1]), y_step=float(y[1]))
    column, row = _some_nodes(lattice)
    origin, along, across = _affine_fit(column, row, *_placed(*lattice.to_world(column, row), conversion))
    steps, rotation = (math.hypot(*along), math.hypot(*across)), math.degrees(math.atan2(along[1], along[0]))
    return Lattice(float(origin[0]), float(origin[1]), *steps, lattice.columns, lattice.rows, rotation)


def _resampled(surface: Surface, conversion: Conversion) -> Surface:
    """Bilinear, or the nearest node for categories, on a lattice with the fitted steps that covers all the nodes."""
    old = surface.lattice
    fitted = _refitted(old, conversion)
    column, row = fitted.to_index(*conversion.places(*old.to_world(*_some_nodes(old))))
    x, y = fitted.to_world(first_column := math.floor(column.min()), first_row := math.floor(row.min()))
    columns, rows = math.ceil(column.max()) - first_column + 1, math.ceil(row.max()) - first_row + 1
    lattice = replace(fitted, x_origin=float(x), y_origin=float(y), columns=columns, rows=rows)
    x, y = Conversion(conversion.target, conversion.source).places(*lattice.nodes())
    if surface.categories:
        x, y = old.to_world(*np.rint(old.to_index(x, y)))
    values = surface.sample(x, y)
    return replace(surface, lattice=lattice, values=np.rint(values) if surface.categories else values)
