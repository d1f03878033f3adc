"""Ellipses as tensors, which can be averaged, shrunk and interpolated where angles cannot.

A *log tensor* is the pair `log(1 / ratio) · (cos 2·azimuth, sin 2·azimuth)`: the two free entries of the matrix
logarithm of the ellipse's tensor at unit area. Means of such pairs are log-Euclidean means, and zero is the circle.
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from ..model import Ellipse, Floats


def log_tensor_of(ellipse: Ellipse) -> Floats:
    """log(1 / ratio) · (cos 2·azimuth, sin 2·azimuth)."""
    turn = math.radians(2 * ellipse.azimuth)
    return -math.log(ellipse.ratio) * np.array([math.cos(turn), math.sin(turn)])


def ellipse_of(log_tensor: ArrayLike) -> Ellipse:
    """The inverse of `log_tensor_of`."""
    azimuth, ratio = azimuths_and_ratios(np.asarray(log_tensor, np.float64))
    return Ellipse(float(azimuth), float(ratio))


def azimuths_and_ratios(log_tensors: Floats) -> tuple[Floats, Floats]:
    """Of many log tensors t: azimuth = ½ atan2(t₂, t₁) in degrees, and ratio = exp(−|t|)."""
    cosine, sine = log_tensors[..., 0], log_tensors[..., 1]
    return np.round(np.degrees(np.arctan2(sine, cosine)) / 2, 9) % 180, np.exp(-np.hypot(cosine, sine))


def metrics_of(log_tensors: Floats) -> Floats:
    """The weights of dx², dx·dy and dy² in the squared distance under each ellipse, at unit area.

    This is the matrix exponential: cosh |t| · I + sinh |t| / |t| · [[t₁, −t₂], [−t₂, −t₁]].
    """
    cosine, sine = log_tensors[..., 0], log_tensors[..., 1]
    length = np.maximum(np.hypot(cosine, sine), 1e-300)
    cosh, sinh = np.cosh(length), np.sinh(length) / length
    return np.stack([cosh + sinh * cosine, -2 * sinh * sine, cosh - sinh * cosine], axis=-1)


def to_circle(ellipse: Ellipse) -> Floats:
    """`places @ to_circle(ellipse)` are coordinates along and across it, in which it is a circle of the long radius."""
    sin, cos = math.sin(math.radians(ellipse.azimuth)), math.cos(math.radians(ellipse.azimuth))
    return np.array([[sin, cos / ellipse.ratio], [cos, -sin / ellipse.ratio]])


def angle_between(first: ArrayLike, second: ArrayLike) -> Floats:
    """Between two axes, in degrees from 0 to 90."""
    return np.abs((np.asarray(first, np.float64) - np.asarray(second, np.float64) + 90) % 180 - 90)
