"""Which nodes of a map are defined."""

import numpy as np
import shapely

from ..errors import DataError
from ..model import Flags, Floats, Polylines
from .observations import Observations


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


def kept_nodes(x: Floats, y: Floats, wells: Observations, area: shapely.Geometry | None, reach: float | None) -> Flags:
    """Those in the area, and within reach of a well."""
    kept = np.ones(len(x), bool) if area is None else shapely.intersects_xy(area, x, y)
    if reach is not None:
        distances = wells.tree.query(wells.local(x, y), distance_upper_bound=2 * reach)[0]
        kept &= distances <= reach
    return kept
