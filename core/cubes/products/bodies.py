"""Connected bodies of reservoir, found tile by tile so that a cube need not fit in memory."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy import ndimage, sparse

from ...messages import tr
from ...model import Cube, Flags, Floats, Indices, Samples, Singles, Survey
from ...progress import Progress
from ...seismic.intervals import Interval
from ...seismic.region import Tile
from ...wells.velocities import Velocities
from ...workers import Workers
from .cut_offs import CutOffs

# The codes in the cube of classes.
RESERVOIR, SEAL, NEITHER = range(3)


@dataclass(frozen=True, eq=False)
class Rock:
    """What is to be sorted into reservoir and seal."""

    cube: Cube
    interval: Interval
    velocities: Velocities
    cut_offs: CutOffs


@dataclass(frozen=True, eq=False)
class Bodies:
    """The largest first. A thickness is in metres, summed over traces: times a bin's area it is a volume."""

    thickness: Floats
    mean: Floats
    x: Floats
    y: Floats
    top: Floats
    base: Floats
    class_thickness: Floats
    """Of reservoir, seal and neither."""
    net: Floats
    """By bin: the thickness of reservoir."""
    plan: Floats
    """By bin: the rank of the largest body there, as in the cube of ranks."""


class _Pieces(NamedTuple):
    """The connected pieces within one tile."""

    classes: Singles
    labels: Indices
    """From 1; 0 is not reservoir."""
    sums: Floats
    """By piece: thickness, and its products with the value, X and Y."""
    ends: Floats
    """By piece: its top, and minus its base."""
    class_thickness: Floats
    net: Floats


def find_bodies(
    rock: Rock, classes: Samples, ranks: Samples, most: int, workers: Workers, progress: Progress
) -> Bodies:
    """Connected-component labelling, in which cells belong together when they share a face.

    Each cell's class goes into `classes`, and its body's rank from 0 into `ranks`, where all bodies after the first
    `most` share one.
    """
    tiles, faces = rock.cube.survey.tiles(), _TileFaces()
    starts, sums, ends, class_thickness = [0], [], [], np.zeros(3)
    net, plan = np.empty((2, *rock.cube.survey.x.shape))
    found = workers.local.map(_pieces_of, rock, tiles, progress.step(tr("Finding the bodies"), 0.55))
    for pieces, tile in zip(found, tiles, strict=True):
        classes[*tile, :], net[tile] = pieces.classes, pieces.net
        faces.add(tile, pieces.labels, starts[-1])
        starts.append(starts[-1] + len(pieces.sums))
        sums.append(pieces.sums)
        ends.append(pieces.ends)
        class_thickness += pieces.class_thickness

    rank_of, measures = _joined(np.vstack(sums), np.vstack(ends), faces.body_of_pieces(starts[-1]))
    found = workers.local.map(_pieces_of, rock, tiles, progress.step(tr("Numbering the bodies")))
    for pieces, tile, start, stop in zip(found, tiles, starts[:-1], starts[1:], strict=True):
        block = np.r_[np.nan, rank_of[start:stop].clip(max=most)].astype(np.float32)[pieces.labels]
        ranks[*tile, :], plan[tile] = block, np.fmin.reduce(block, axis=-1)
    return Bodies(**measures, class_thickness=class_thickness, net=net, plan=plan)


def bin_area(survey: Survey) -> float:
    """In square map units; for a 2D line, the distance between traces."""
    if survey.is_line:
        return survey.bin_size
    sides = [[axis[1, 0] - axis[0, 0], axis[0, 1] - axis[0, 0]] for axis in (survey.x, survey.y)]
    return abs(float(np.linalg.det(sides)))


def _pieces_of(rock: Rock, tile: Tile) -> _Pieces:
    survey, vertical = rock.cube.survey, rock.cube.survey.vertical
    values, first = rock.interval.read(rock.cube, tile)
    stop = first + values.shape[-1]
    edges = rock.interval.clipped(tile, vertical.first + (np.arange(first, stop + 1) - 0.5) * vertical.step)
    metres = rock.velocities.thicknesses(rock.interval, tile, edges)
    inside: Flags = (metres > 0) & np.isfinite(values)
    kind = np.select([rock.cut_offs.excess(values) > 0, rock.cut_offs.is_seal(values)], [RESERVOIR, SEAL], NEITHER)
    classes = np.full((*values.shape[:2], vertical.count), np.nan, np.float32)
    classes[..., first:stop] = np.where(inside, kind, np.nan)
    labels = np.zeros(classes.shape, np.int64)
    labels[..., first:stop], count = ndimage.label(inside & (kind == RESERVOIR))

    cells = np.nonzero(labels[..., first:stop])
    piece, thickness = labels[..., first:stop][cells] - 1, metres[cells]
    factors = (1.0, values[cells], survey.x[tile][cells[:2]], survey.y[tile][cells[:2]])
    sums = np.column_stack([np.bincount(piece, thickness * factor, count) for factor in factors]).astype(float)
    ends = _least(piece, np.column_stack([edges[..., :-1][cells], -edges[..., 1:][cells]]), count)
    net = np.where(inside.any(axis=-1), metres.sum(axis=-1, where=inside & (kind == RESERVOIR)), np.nan)
    return _Pieces(classes, labels, sums, ends, np.bincount(kind[inside], metres[inside], 3).astype(float), net)


class _TileFaces:
    """Which pieces touch across the tiles' sides. Tiles come row by row, so only one row of faces is kept."""

    def __init__(self) -> None:
        self._faces: dict[tuple[int, int, int], Indices] = {}
        self._pairs = [np.empty((2, 0), np.int64)]

    def add(self, tile: Tile, labels: Indices, start: int) -> None:
        for axis in (0, 1):
            near, far = (
                np.where(face > 0, face + start - 1, -1) for face in labels.take([0, -1], axis).swapaxes(0, axis)
            )
            across = tile[1 - axis].start
            if (before := self._faces.pop((axis, tile[axis].start, across), None)) is not None:
                touching = (before >= 0) & (near >= 0)
                self._pairs.append(np.unique(np.stack([before[touching], near[touching]]), axis=1))
            self._faces[axis, tile[axis].stop, across] = far

    def body_of_pieces(self, count: int) -> Indices:
        pairs = np.hstack(self._pairs)
        links = sparse.coo_array((np.ones(pairs.shape[1]), tuple(pairs)), shape=(count, count))
        return np.asarray(sparse.csgraph.connected_components(links, directed=False)[1], np.int64)


def _joined(sums: Floats, ends: Floats, body: Indices) -> tuple[Indices, dict[str, Floats]]:
    """Each piece's body by rank, and the bodies' measures."""
    rank = np.argsort(np.argsort(-np.bincount(body, sums[:, 0]), kind="stable"))[body]
    thickness, value, x, y = (np.bincount(rank, column).astype(float) for column in sums.T)
    top, minus_base = _least(rank, ends, len(thickness)).T
    means = {"mean": value / thickness, "x": x / thickness, "y": y / thickness}
    return rank, {"thickness": thickness, "top": top, "base": -minus_base, **means}


def _least(group: Indices, rows: Floats, count: int) -> Floats:
    least = np.full((rows.shape[1], count), np.inf)
    for into, column in zip(least, rows.T, strict=True):
        np.minimum.at(into, group, column)
    return least.T
