"""What a map's report says about continuity: variograms, their model, and the field of local ellipses."""

from dataclasses import asdict
from typing import Any

import numpy as np

from ...geostat.ellipses import azimuths_and_ratios
from ...geostat.variograms import Pairs
from ...model import Flags, Lattice
from ..fitted import FittedMap
from ..masks import kept_nodes
from .validation import covariance_report

# Local ellipses drawn along the map's longer side. A judgement.
_ELLIPSES_ACROSS = 18
# In well spacings: no ellipse is drawn farther from every well. A judgement.
_ELLIPSE_REACH = 1.5


def continuity_report(fitted: FittedMap, lattice: Lattice, kept: Flags) -> dict[str, Any]:
    """As plain data, to store."""
    return {
        "anisotropy": fitted.anisotropy.report(),
        "ellipse": asdict(fitted.ellipse) if fitted.ellipse else None,
        "variogram": covariance_report(fitted.kriging.covariance),
        "experimental": _experimental(fitted),
        "local_ellipses": _local_ellipses(fitted, lattice, kept),
    }


def _experimental(fitted: FittedMap) -> dict[str, Any]:
    wells, covariance = fitted.detrended.without_drift(), fitted.kriging.covariance
    azimuth = (covariance.ellipse if covariance.ellipse.ratio < 1 else fitted.anisotropy.estimate).azimuth
    pairs = Pairs.of(wells)
    if len(pairs.first) > 2000 and 3 * covariance.range < pairs.reach:
        pairs = Pairs.of(wells, max(3 * covariance.range, 5 * wells.spacing))
    classes = int(np.clip(np.sqrt(len(pairs.first) / 8), 4, 15))
    variogram_map = pairs.variogram_map(wells.values).values
    stored = np.where(np.isnan(variogram_map), np.array(None), variogram_map).tolist()
    return {**pairs.rose(wells.values, azimuth, classes).report(), "map": stored}


def _local_ellipses(fitted: FittedMap, lattice: Lattice, kept: Flags) -> dict[str, list[float]] | None:
    if fitted.local_ellipses is None:
        return None
    stride = -(-max(lattice.shape) // _ELLIPSES_ACROSS)
    row, column = stride // 2 + stride * np.array(
        np.nonzero(kept.reshape(lattice.shape)[stride // 2 :: stride, stride // 2 :: stride])
    )
    x, y = lattice.to_world(column, row)
    wells = fitted.wells
    near = kept_nodes(x, y, wells, None, max(_ELLIPSE_REACH * wells.spacing, wells.span / _ELLIPSES_ACROSS))
    if not near.any():
        return None
    azimuths, ratios = azimuths_and_ratios(fitted.local_ellipses.at(x[near], y[near]))
    return {"x": x[near].tolist(), "y": y[near].tolist(), "azimuth": azimuths.tolist(), "ratio": ratios.tolist()}
