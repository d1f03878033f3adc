"""Zones of a map where it passes a threshold, such as where a model cannot be trusted."""

from dataclasses import dataclass

import numpy as np

from ...model import Floats, Points, Polylines, Surface


@dataclass(frozen=True, eq=False)
class Zone:
    """One connected zone, in map units."""

    outlines: tuple[Floats, ...]
    """The closed outer edge and then any holes; on a 2D line, the one stretch of it."""
    size: float
    """The area; on a 2D line, the length."""


def find_zones(values: Surface | Points, threshold: float, *, below: bool = False) -> list[Zone]:
    """Where a map is above a threshold, or below it, the largest zone first. Points are the traces of a 2D line."""
    sign = -1.0 if below else 1.0
    excess = sign * (values.values - threshold)
    zones = _patches(values, excess) if isinstance(values, Surface) else _stretches(values, excess)
    return sorted((zone for zone in zones if zone.size > 0), key=lambda zone: -zone.size)


def zone_outlines(values: Surface | Points, threshold: float) -> Polylines:
    """The edges of the zones above a threshold."""
    return outlines_of(find_zones(values, threshold))


def outlines_of(zones: list[Zone]) -> Polylines:
    """Each line is named by its zone's number."""
    names = tuple(str(number) for number, zone in enumerate(zones, 1) for _ in zone.outlines)
    return Polylines(tuple(line for zone in zones for line in zone.outlines), names)


def _patches(surface: Surface, excess: Floats) -> list[Zone]:
    from contourpy import FillType, contour_generator

    if min(excess.shape) < 2 or not (excess > 0).any():
        return []
    lattice = surface.lattice
    generator = contour_generator(z=np.ma.masked_invalid(excess), fill_type=FillType.OuterOffset)
    zones = []
    for points, offsets in zip(*generator.filled(np.finfo(float).tiny, np.inf), strict=True):
        rings = np.split(points, offsets[1:-1])
        cells = _area(rings[0]) - sum(_area(hole) for hole in rings[1:])
        outlines = tuple(np.column_stack(lattice.to_world(*ring.T)) for ring in rings)
        zones.append(Zone(outlines, cells * lattice.x_step * lattice.y_step))
    return zones


def _area(ring: Floats) -> float:
    return abs(float(ring[:-1, 0] @ ring[1:, 1] - ring[1:, 0] @ ring[:-1, 1])) / 2


def _stretches(line: Points, excess: Floats) -> list[Zone]:
    trace = np.arange(len(line))
    zones = []
    for first, end in np.flatnonzero(np.diff(np.r_[False, excess > 0, False])).reshape(-1, 2):
        places = np.r_[first - 0.5, first:end, end - 0.5]
        stretch = np.column_stack([np.interp(places, trace, line.x), np.interp(places, trace, line.y)])
        zones.append(Zone((stretch,), float(np.linalg.norm(np.diff(stretch, axis=0), axis=1).sum())))
    return zones
