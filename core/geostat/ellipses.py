"""Ellipses as tensors, which can be averaged, shrunk and interpolated where angles cannot.

A *stretch* is the pair `log(1 / ratio) · (cos 2·azimuth, sin 2·azimuth)`: the logarithm of the ellipse's tensor.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from ..model import Ellipse, Floats


def stretch_of(ellipse: Ellipse) -> Floats:
    turn = math.radians(2 * ellipse.azimuth)
    return -math.log(ellipse.ratio) * np.array([math.cos(turn), math.sin(turn)])


def ellipse_of(stretch: ArrayLike) -> Ellipse:
    azimuth, ratio = azimuths_and_ratios(np.asarray(stretch, np.float64))
    return Ellipse(float(azimuth), float(ratio))


def azimuths_and_ratios(stretches: Floats) -> tuple[Floats, Floats]:
    north, diagonal = stretches[..., 0], stretches[..., 1]
    return np.round(np.degrees(np.arctan2(diagonal, north)) / 2, 9) % 180, np.exp(-np.hypot(north, diagonal))


def metrics_of(stretches: Floats) -> Floats:
    """Weights of dx², dx·dy and dy² in the squared distance under each ellipse, which keeps its area."""
    north, diagonal = stretches[..., 0], stretches[..., 1]
    length = np.maximum(np.hypot(north, diagonal), 1e-300)
    even, odd = np.cosh(length), np.sinh(length) / length
    return np.stack([even + odd * north, -2 * odd * diagonal, even - odd * north], axis=-1)


def to_circle(ellipse: Ellipse) -> Floats:
    """`places @ to_circle(ellipse)` are coordinates along and across it, in which it is a circle of the long radius."""
    sin, cos = math.sin(math.radians(ellipse.azimuth)), math.cos(math.radians(ellipse.azimuth))
    return np.array([[sin, cos / ellipse.ratio], [cos, -sin / ellipse.ratio]])


def angle_between(first: ArrayLike, second: ArrayLike) -> Floats:
    """Between two axes, in degrees from 0 to 90."""
    return np.abs((np.asarray(first, np.float64) - np.asarray(second, np.float64) + 90) % 180 - 90)
