"""Grids written as rows of X, Y and Z, blank nodes left out."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...files import replacing
from ...limits import MOST_NODES
from ...model import Floats, Indices, Lattice, Points, Surface
from ...progress import Progress
from ..text.free_form import find_line, formatted, line_number, spaced
from ..text.numbers import parse_numbers

_MOST_NODES_A_POINT = 50
_MOST_MISS = 0.1
_MOST_QUERIED = 20_000


def read_grid(text: str, path: Path) -> Surface:
    text = spaced(text, in_pairs=True)
    first = find_line(r"[-+.\d]\S*(?:[ \t]+[-+.\d]\S*){2}[ \t]*$", text)
    if first is None:
        raise FileError(
            "{file} is not a grid in a known format: Irap, ZMAP+, CPS-3, Surfer, ESRI or XYZ.", file=path.name
        )
    numbers = parse_numbers(text[first.start() :], path, line_number(text, first.start()))
    surface = None if len(numbers) % 3 else grid_through(*numbers.reshape(-1, 3).T)
    if surface is None:
        raise FileError("{file}: the points do not lie on a regular grid. Make a map from them first.", file=path.name)
    return surface


def write_grid(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    for row, values in enumerate(surface.values):
        columns = np.flatnonzero(np.isfinite(values))
        yield from formatted(np.column_stack([*surface.lattice.to_world(columns, row), values[columns]]), "%.12g", 3)


def write_points(points: Points, path: Path, progress: Progress) -> None:
    """Atomic. Points without a value are left out."""
    rows = np.column_stack([points.x, points.y, points.values])[np.isfinite(points.values)]
    with replacing(path) as draft, draft.open("wb") as stream:
        for piece in formatted(rows, "%.12g", 3):
            progress.check()
            stream.write(piece)


def grid_through(x: Floats, y: Floats, values: Floats) -> Surface | None:
    """The grid, turned by any angle, whose nodes these points are; None if they are scattered."""
    if len(x) < 4 or not max(np.abs(x).max(), np.abs(y).max()) < 1e15 or np.isnan(y).any():
        return None
    places = (x - x[0]) + 1j * (y - y[0])
    turn, spacing = _rough_turn(places)
    if spacing < 1e-12:
        return None
    columns, rows = (_ranks(along, spacing) for along in ((places / turn).real, (places / turn).imag))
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
    misses = np.abs(np.subtract(lattice.to_index(x, y), (columns, rows)))
    if misses.max() > _MOST_MISS or len(np.unique(rows * shape[1] + columns)) < len(x):
        return None
    nodes = np.full(shape, np.nan)
    nodes[rows, columns] = np.where(np.abs(values) < 9.9e29, values, np.nan)
    return Surface(lattice, nodes)


def _rough_turn(places: Floats) -> tuple[complex, float]:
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
