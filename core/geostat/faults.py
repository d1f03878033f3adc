"""Faults as barriers between places on a map."""

import math
from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import ArrayLike

from ..kernels import kernel
from ..model import Flags, Floats, Indices, Polylines

# Segments that share one bounding box. A judgement that affects speed only.
_SEGMENTS_IN_RUN = 12
# An end this near another fault or the edge, as a share of the area's diagonal, meets it. A judgement.
_TOUCHING = 2e-3
# In 4π · area / perimeter². A closed line less round than this is the outline of one fault's gap; a rounder one
# encloses a block. A judgement.
_LEAST_BLOCK_ROUNDNESS = 0.3


@dataclass(frozen=True, eq=False)
class Faults:
    """Lines in world coordinates, cut into short runs of segments with a box round each."""

    lines: tuple[Floats, ...]
    _vertices: Floats
    _runs: Indices
    """First vertex, last vertex and line."""
    _boxes: Floats
    _tips: Floats
    """For each line: X and Y of its two free ends, infinite where there is no way round, and 1 if it is a gap."""

    @classmethod
    def within(cls, drawn: Polylines, bounds: tuple[float, float, float, float]) -> "Faults | None":
        """The barriers of an area (least and greatest X, then Y), or None if nothing is drawn.

        There is no way round an end that leaves the area or meets another fault.
        """
        finite = (line[np.isfinite(line[:, :2]).all(axis=1), :2] for line in drawn.lines)
        pieces = [shapely.LineString(line) for line in finite if len(line) > 1 and np.ptp(line, axis=0).any()]
        if not pieces:
            return None
        joined = shapely.get_parts(shapely.line_merge(shapely.MultiLineString(pieces)))
        lines = tuple(shapely.get_coordinates(line) for line in joined)
        vertices = np.concatenate(lines)
        starts = np.cumsum([0, *map(len, lines)])
        runs = [
            (first, min(first + _SEGMENTS_IN_RUN, starts[line + 1] - 1), line)
            for line in range(len(lines))
            for first in range(starts[line], starts[line + 1] - 1, _SEGMENTS_IN_RUN)
        ]
        boxes = [(*vertices[first : last + 1].min(0), *vertices[first : last + 1].max(0)) for first, last, _ in runs]
        tree = shapely.STRtree(joined)
        tips = [_free_tips(line, tree, bounds) for line in lines]
        return cls(lines, vertices, np.array(runs, np.int64), np.array(boxes), np.array(tips))

    def detours(self, x0: ArrayLike, y0: ArrayLike, x1: ArrayLike, y1: ArrayLike) -> Floats:
        """How much longer the way is round the faults than straight: 0 in plain sight, infinite when sealed off."""
        ends = np.stack(np.broadcast_arrays(x0, y0, x1, y1), axis=-1).astype(np.float64, copy=False)
        found = _detours(np.ascontiguousarray(ends.reshape(-1, 4)), self._vertices, self._runs, self._boxes, self._tips)
        return np.asarray(found).reshape(ends.shape[:-1])

    def separate(self, x0: ArrayLike, y0: ArrayLike, x1: ArrayLike, y1: ArrayLike) -> Flags:
        """Whether a fault stands between two places. The arguments broadcast."""
        return self.detours(x0, y0, x1, y1) > 0


def _free_tips(line: Floats, faults: shapely.STRtree, bounds: tuple[float, float, float, float]) -> list[float]:
    west, east, south, north = bounds
    near = _TOUCHING * math.hypot(east - west, north - south)
    ends, is_gap = [line[0], line[-1]], False
    if len(line) > 3 and (line[0] == line[-1]).all():
        outline = shapely.Polygon(line)
        if 4 * math.pi * outline.area > _LEAST_BLOCK_ROUNDNESS * outline.length**2:
            return [math.inf] * 4 + [0.0]
        one = line[np.hypot(*(line - line[0]).T).argmax()]
        ends, is_gap = [one, line[np.hypot(*(line - one).T).argmax()]], True
    tips = []
    for x, y in ends:
        inside = west + near < x < east - near and south + near < y < north - near
        alone = len(faults.query(shapely.Point(x, y), "dwithin", distance=near)) == 1
        tips += [x, y] if inside and alone else [math.inf, math.inf]
    return [*tips, float(is_gap)]


@kernel()
def _detours(ends: Floats, vertices: Floats, runs: Indices, boxes: Floats, tips: Floats) -> Floats:
    detours = np.zeros(len(ends))
    for pair in range(len(ends)):
        x0, y0, x1, y1 = ends[pair, 0], ends[pair, 1], ends[pair, 2], ends[pair, 3]
        west, east, south, north = min(x0, x1), max(x0, x1), min(y0, y1), max(y0, y1)
        crossings = 0
        for run in range(len(runs)):
            if boxes[run, 0] <= east and boxes[run, 2] >= west and boxes[run, 1] <= north and boxes[run, 3] >= south:
                for vertex in range(runs[run, 0], runs[run, 1]):
                    ax, ay = vertices[vertex, 0] - x0, vertices[vertex, 1] - y0
                    bx, by = vertices[vertex + 1, 0] - x0, vertices[vertex + 1, 1] - y0
                    a_side, b_side = (x1 - x0) * ay - (y1 - y0) * ax, (x1 - x0) * by - (y1 - y0) * bx
                    if (a_side > 0) != (b_side > 0):
                        start_side = ax * by - ay * bx
                        crossings += (start_side > 0) != (start_side + a_side - b_side > 0)
            line = runs[run, 2]
            if crossings and (run + 1 == len(runs) or runs[run + 1, 2] != line):
                # Crossing a line twice comes back to the same side, unless the line outlines a gap.
                if crossings % 2 or tips[line, 4]:
                    way = math.inf
                    for tip in (0, 2):
                        x, y = tips[line, tip], tips[line, tip + 1]
                        way = min(way, math.hypot(x - x0, y - y0) + math.hypot(x - x1, y - y1))
                    detours[pair] += max(way - math.hypot(x1 - x0, y1 - y0), 1e-300)
                crossings = 0
    return detours
