"""Grids and points as rows of X, Y and Z, without those that have no value. Such a file is read as a table."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...limits import MOST_NODES
from ...messages import Message, translatable
from ...model import Floats, Indices, Lattice, Points, Surface
from ..format import FileFormat, Output
from ..text.free_form import format_rows
from .format import GridWriter

# Points that fill less of a lattice are scattered; a judgement.
_MOST_NODES_A_POINT = 50
# How far a point may be from its node, in steps, for the rounding of coordinates; a judgement.
_MOST_MISS = 0.1
# The points whose neighbours give the lattice's direction; a judgement.
_MOST_QUERIED = 20_000


def _encode(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    for row, values in enumerate(surface.values):
        columns = np.flatnonzero(np.isfinite(values))
        yield from format_rows(np.column_stack([*surface.lattice.to_world(columns, row), values[columns]]), "%.12g", 3)


def grid_through(x: Floats, y: Floats, values: Floats) -> Surface | None:
    """The grid, turned by any angle, whose nodes these points are; None if they are scattered."""
    if len(x) < 4 or not max(np.abs(x).max(), np.abs(y).max()) < 1e15 or np.isnan(y).any():
        return None
    places = (x - x[0]) + 1j * (y - y[0])
    rotation, spacing = _rough_rotation(places)
    if spacing < 1e-12:
        return None
    columns, rows = (_ranks(along, spacing) for along in ((places / rotation).real, (places / rotation).imag))
    shape = int(rows.max()) + 1, int(columns.max()) + 1
    if min(shape) < 2 or shape[0] * shape[1] > min(_MOST_NODES_A_POINT * len(x), MOST_NODES):
        return None
    design = np.column_stack([np.ones(len(x)), columns, rows])
    (corner, across, up), *_ = np.linalg.lstsq(design, places)
    angle = round(math.degrees(np.angle(across * shape[1] ** 2 / abs(across) - 1j * up * shape[0] ** 2 / abs(up))), 7)
    numbers = (x[0] + corner.real, y[0] + corner.imag, abs(across), abs(up))
    x_origin, y_origin, x_step, y_step = (float(f"{round(number, 9):.12g}") for number in numbers)
    if not x_step * y_step > 0:
        return None
    lattice = Lattice(x_origin, y_origin, x_step, y_step, shape[1], shape[0], angle + 0.0)
    residuals = np.abs(np.subtract(lattice.to_index(x, y), (columns, rows)))
    if residuals.max() > _MOST_MISS or len(np.unique(rows * shape[1] + columns)) < len(x):
        return None
    nodes = np.full(shape, np.nan)
    nodes[rows, columns] = np.where(np.abs(values) < 9.9e29, values, np.nan)
    return Surface(lattice, nodes)


def _rough_rotation(places: Floats) -> tuple[complex, float]:
    """The direction of rows within 45° of east, as a unit number, and the shorter step."""
    from scipy.spatial import KDTree

    pairs = np.column_stack([places.real, places.imag])
    chosen = slice(None, None, len(pairs) // _MOST_QUERIED + 1)
    distances, neighbours = KDTree(pairs, balanced_tree=False).query(pairs[chosen], 3)
    spacing = float(np.median(distances[:, 1]))
    # Both neighbours along a row, so that the rounding of their coordinates cancels.
    steps = (places[neighbours[:, 1:]] - places[chosen, None])[distances[:, 1:] <= 1.1 * spacing]
    return complex(np.exp(1j * np.angle((steps**4).sum()) / 4)), spacing


def _ranks(along: Floats, spacing: float) -> Indices:
    """Which line of nodes each point is on, counting the lines that are wholly blank too."""
    order = np.argsort(along)
    group = np.concatenate([[0], np.cumsum(np.diff(along[order]) > spacing / 2)])
    gaps = np.diff(np.bincount(group, along[order]) / np.bincount(group))
    step = np.median(gaps[gaps < 1.5 * gaps.min()]) if len(gaps) else 1.0
    ranks = np.empty(len(along), np.int64)
    ranks[order] = np.concatenate([[0], np.cumsum(np.rint(gaps / step).clip(1, MOST_NODES))])[group]
    return ranks


def _write_points(points: Points, output: Output) -> list[Message]:
    output.write(
        format_rows(np.column_stack([points.x, points.y, points.values])[np.isfinite(points.values)], "%.12g", 3)
    )
    return []


# Both the format and its writer of grids go by it.
_LABEL = translatable("XYZ points")
FORMAT = FileFormat(
    _LABEL, "points", ("xyz",), writers={Surface: GridWriter(_LABEL, _encode, rotates=True), Points: _write_points}
)
