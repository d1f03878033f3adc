"""Which nodes of a map are defined."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..errors import DataError
from ..geostat.observations import Observations
from ..model import Flags, Floats, Lattice, Surface


@dataclass(frozen=True, eq=False)
class Blanking:
    """A map is defined only inside `area`, within `reach` of a well, and where `drift` is."""

    area: shapely.Geometry | None = None
    reach: float | None = None
    drift: Surface | None = None

    def kept(self, lattice: Lattice, wells: Observations) -> Flags:
        """A flag for each node, row after row."""
        x, y = (axis.ravel() for axis in lattice.nodes())
        kept = kept_nodes(x, y, wells, self.area, self.reach)
        if self.drift is not None:
            kept &= np.isfinite(self.drift.sample(x, y))
        if not kept.any():
            raise DataError(
                "Every node of the map would be blank. Check that the extent, the boundary and the guide grid are in "
                "the wells' coordinates, and that the blanking distance is longer than the step."
            )
        return kept


def kept_nodes(x: Floats, y: Floats, wells: Observations, area: shapely.Geometry | None, reach: float | None) -> Flags:
    """Those in the area, and within reach of a well."""
    kept = np.ones(len(x), bool) if area is None else shapely.intersects_xy(area, x, y)
    if reach is not None:
        distances = wells.tree.query(wells.local(x, y), distance_upper_bound=2 * reach)[0]
        kept &= distances <= reach
    return kept
