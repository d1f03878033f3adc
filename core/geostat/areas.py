"""The area that boundary lines enclose."""

import numpy as np
import shapely

from ..errors import DataError
from ..model import Floats, Lattice, Polylines

# Polygons that hold more than this share of the wells outline a field, whatever their flags. A judgement.
_MOST_IN_HOLES = 1 / 3


def enclosed_area(boundary: Polylines) -> shapely.Geometry:
    """What the lines enclose, each closed if need be. One that lies wholly inside another is a hole in it."""
    rings = (line[np.isfinite(line[:, :2]).all(axis=1), :2] for line in boundary.lines)
    polygons = [shapely.make_valid(shapely.Polygon(ring), method="structure") for ring in rings if len(ring) > 2]
    area = shapely.Polygon()
    for polygon in sorted((polygon for polygon in polygons if polygon.area > 0), key=lambda polygon: -polygon.area):
        area = area - polygon if area.contains_properly(polygon) else area | polygon
    if area.is_empty:
        raise DataError("The boundary encloses no area. Choose a polygon of three or more corners.")
    return area


def as_boundary(lines: Polylines, x: Floats, y: Floats) -> Polylines:
    """Outlines often carry the flag to blank inside unawares, so it is dropped if all have it and hold the wells."""
    if not (lines.blank_inside and all(lines.blank_inside)):
        return lines
    is_outline = shapely.intersects_xy(enclosed_area(lines), x, y).mean() > _MOST_IN_HOLES
    return Polylines(lines.lines, lines.names) if is_outline else lines


def unblanked_area(boundary: Polylines, lattice: Lattice) -> shapely.Geometry:
    """Where a map is kept: inside the boundary's outlines, or everywhere if it has none, less what it blanks inside."""
    outlines, holes = outlines_and_holes(boundary)
    if not holes.lines:
        return enclosed_area(outlines)
    west, east, south, north = lattice.bounds
    whole = shapely.box(west, south, east, north).buffer(lattice.x_step)
    return (enclosed_area(outlines) if outlines.lines else whole) - enclosed_area(holes)


def outlines_and_holes(boundary: Polylines) -> tuple[Polylines, Polylines]:
    """The lines outside which a map is blank, and those inside which it is."""
    flagged = list(zip(boundary.lines, boundary.blank_inside or (False,) * len(boundary.lines), strict=True))
    outlines, holes = (tuple(line for line, flag in flagged if flag == wanted) for wanted in (False, True))
    return Polylines(outlines), Polylines(holes)
