"""Signs that map coordinates are not what the methods need."""

import numpy as np

from ..messages import Message, message
from ..model import Floats


def coordinate_warnings(file: str, x: Floats, y: Floats, *, are_degrees: bool = False) -> list[Message]:
    """Longitude and latitude in place of projected coordinates, or a northing in place of the easting."""
    known = np.isfinite(x) & np.isfinite(y)
    if not known.any():
        return []
    x, y = x[known], y[known]
    if are_degrees or _look_like_degrees(x, y):
        return [
            message(
                "{file}: X and Y look like longitude and latitude, so distances and directions will be wrong. "
                "Convert them to a map projection, such as UTM.",
                file=file,
            )
        ]
    east, north = float(np.median(x)), float(np.median(y))
    # A transverse Mercator easting lies near 500 km, perhaps after its zone's number; a northing is below 10,000 km.
    if 1e6 < east < 1e7 and 1.6e5 < north % 1e6 < 8.4e5 and (north < 1e6 or 1e7 < north < 6.1e7):
        return [
            message(
                "{file}: X and Y may be swapped: X is about {x:,.0f} and Y about {y:,.0f}. Here X must point east "
                "and Y north.",
                file=file,
                x=east,
                y=north,
            )
        ]
    return []


def _look_like_degrees(x: Floats, y: Floats) -> bool:
    """A small patch, far from the origin, within the globe's range: a local grid starts near zero."""
    smaller, larger = sorted((float(np.abs(x).max()), float(np.abs(y).max())))
    span = max(float(np.ptp(x)), float(np.ptp(y)))
    has_fractions = bool((x % 1).any() and (y % 1).any())
    return smaller <= 90 and larger <= 360 and span < min(15.0, larger / 3) and has_fractions
