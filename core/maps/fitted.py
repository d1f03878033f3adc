"""A fitted map, which can be read anywhere with its error, and its values at the nodes of a grid."""

from dataclasses import dataclass

import numpy as np

from ..geostat.anisotropy.global_ellipse import Anisotropy
from ..geostat.anisotropy.local_ellipses import LocalEllipses
from ..geostat.kriging import FittedKriging
from ..geostat.observations import Observations
from ..geostat.pieces import Layers, in_pieces
from ..model import Ellipse, Flags, Floats, Lattice, Surface
from ..progress import Progress
from ..workers import Workers
from .bounds import Bounds
from .gridders.gridder import Fitted
from .gridders.residual_correction import ResidualCorrection, correct_nodes
from .selection.ensemble import Ensemble
from .uncertainty import StandardError, UnknownWeight


@dataclass(frozen=True, eq=False)
class FittedMap:
    """The map is trend + the ensemble's mean + the residual correction, clipped to the bounds."""

    wells: Observations
    detrended: Observations
    """The wells less the regional trend, if there is one. Everything below is fitted to these."""
    anisotropy: Anisotropy
    ellipse: Ellipse | None
    """The global one that some part of the map follows."""
    local_ellipses: LocalEllipses | None
    ensemble: Ensemble
    kriging: FittedKriging
    """Gives the error, whichever methods give the values."""
    error: StandardError
    unknown: UnknownWeight | None
    bounds: Bounds
    trend: Fitted | None
    correction: ResidualCorrection | None = None

    def layers(self, x: Floats, y: Floats) -> Layers:
        """The surface, its standard error and kriging's by-products, at flat world coordinates."""
        kriged = self.kriging.estimate(x, y)
        values = self.ensemble.predict(x, y, (self.kriging, kriged.values))
        corrections, nearness = self.correction.at(x, y) if self.correction else (0.0, 0.0)
        trend = self.trend.predict(x, y) if self.trend else 0.0
        # An exact map counts the nugget as fine structure, which is known at a well.
        damping = np.sqrt(1 - np.square(nearness))
        layers = {"surface": self.bounds.apply(trend + values + corrections)}
        layers["error"] = damping * self.error.at(x, y, values, kriged)
        if self.unknown:
            layers |= {"unknown": damping * self.unknown.of(kriged)}
            layers |= {"variance": kriged.variance, "multiplier": kriged.multiplier}
        return layers | ({"trend": np.asarray(trend)} if self.trend else {})


def grid_layers(fitted: FittedMap, lattice: Lattice, kept: Flags, workers: Workers, progress: Progress) -> Layers:
    """Each layer of shape (rows, columns), blank but at the `kept` nodes."""
    x, y = (axis.ravel()[kept] for axis in lattice.nodes())
    layers = in_pieces(fitted.layers, x, y, workers, progress)
    for key, values in layers.items():
        layers[key] = np.full(lattice.shape, np.nan)
        layers[key].ravel()[kept] = values
    if fitted.correction:
        correct_nodes(Surface(lattice, layers["surface"]), fitted.wells)
        layers["surface"] = fitted.bounds.apply(layers["surface"])
    return layers
