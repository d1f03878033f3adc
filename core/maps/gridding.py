"""A fitted map at the nodes of a grid."""

from dataclasses import dataclass

import numpy as np
import shapely

from ..errors import DataError
from ..geostat.kernel_search import spread_sample
from ..geostat.neighbours import Neighbourhood
from ..geostat.observations import Observations
from ..geostat.pieces import Layers, in_pieces
from ..messages import Message, message
from ..model import Flags, Indices, Lattice, Surface
from ..progress import Progress
from ..workers import Workers
from .fitting import FittedMap
from .gridders.residual_correction import tie_nodes
from .masks import kept_nodes

_NODES_CHECKED_FOR_FAULTS = 4000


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


def grid_layers(fitted: FittedMap, lattice: Lattice, kept: Flags, workers: Workers, progress: Progress) -> Layers:
    """Each of shape (rows, columns)."""
    x, y = (axis.ravel()[kept] for axis in lattice.nodes())
    layers = in_pieces(fitted.layers, x, y, workers, progress)
    for key, values in layers.items():
        layers[key] = np.full(lattice.shape, np.nan)
        layers[key].ravel()[kept] = values
    if fitted.ties:
        tie_nodes(Surface(lattice, layers["surface"]), fitted.wells)
        layers["surface"] = fitted.bounds.apply(layers["surface"])
    return layers


def fault_notes(wells: Observations, lattice: Lattice, kept: Flags) -> list[Message]:
    """Say where faults had to be ignored."""
    if wells.faults is None:
        return []
    share = hidden_share(wells, lattice, np.flatnonzero(kept))
    note = message(
        "Faults hide every well from about {share:.0f}% of the map. There it falls back on the nearest wells, "
        "as if there were no faults.",
        share=max(100 * share, 1.0),
    )
    return [note] if share else []


def hidden_share(wells: Observations, lattice: Lattice, nodes: Indices) -> float:
    """Of these flat nodes, from which faults hide every well."""
    row, column = np.divmod(nodes[spread_sample(len(nodes), _NODES_CHECKED_FOR_FAULTS)], lattice.columns)
    return float(Neighbourhood(wells, 1).around(*lattice.to_world(column, row)).cut_off.mean())
