"""Smooth random fields, and places that are random but well spread."""

import numpy as np

from ..model import Floats, Singles


def smooth_noise(random: np.random.Generator, shape: tuple[int, ...], waves: tuple[float, ...]) -> Singles:
    """A field of unit variance with about `waves` ups and downs along each axis, however finely it is sampled."""
    knots = [np.arange(-2, int(3 * count) + 3) for count in waves]
    field = random.normal(size=[len(axis) for axis in knots]).astype(np.float32)
    for size, count, axis in zip(shape, waves, knots, strict=True):
        bells = np.exp(-0.7 * (axis[:, None] - np.linspace(0, 3 * count, size)) ** 2)
        field = np.tensordot(field, (bells / np.linalg.norm(bells, axis=0)).astype(np.float32), (0, 0))
    return field


def spread_places(random: np.random.Generator, first: tuple[float, float], count: int, margin: float) -> Floats:
    """Places in the unit square, each the loneliest of a few tries, so that any first few are spread out too."""
    places = np.array([first])
    while len(places) < count:
        tries = random.uniform(margin, 1 - margin, (6, 2))
        room = np.linalg.norm(tries[:, None] - places, axis=2).min(axis=1)
        places = np.vstack([places, tries[room.argmax()]])
    return places[:count]
