"""The area that boundary lines enclose."""

import numpy as np
import shapely

from ..errors import DataError
from ..model import Polylines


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
