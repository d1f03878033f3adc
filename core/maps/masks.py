"""Which nodes of a map are defined."""

import numpy as np
import shapely

from ..geostat.observations import Observations
from ..model import Flags, Floats


def kept_nodes(x: Floats, y: Floats, wells: Observations, area: shapely.Geometry | None, reach: float | None) -> Flags:
    """Those in the area, and within reach of a well."""
    kept = np.ones(len(x), bool) if area is None else shapely.intersects_xy(area, x, y)
    if reach is not None:
        distances = wells.tree.query(wells.local(x, y), distance_upper_bound=2 * reach)[0]
        kept &= distances <= reach
    return kept
