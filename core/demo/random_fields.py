"""Gaussian random fields, and points that are random but well spread."""

import numpy as np

from ..model import Floats, Singles


def gaussian_field(random: np.random.Generator, shape: tuple[int, ...], cycles: tuple[float, ...]) -> Singles:
    """A Gaussian random field of unit variance, with about `cycles` ups and downs along each axis at any sampling.

    Process convolution: white noise w on knots, three to a cycle, is smoothed along each axis in turn with a Gaussian
    kernel, z(x) = Σ k(x − j) w[j] / √Σ k(x − j)², where k(d) = exp(−0.7 d²).
    """
    knots = [np.arange(-2, int(3 * count) + 3) for count in cycles]
    field = random.normal(size=[len(axis) for axis in knots]).astype(np.float32)
    for size, count, axis in zip(shape, cycles, knots, strict=True):
        kernel = np.exp(-0.7 * (axis[:, None] - np.linspace(0, 3 * count, size)) ** 2)
        field = np.tensordot(field, (kernel / np.linalg.norm(kernel, axis=0)).astype(np.float32), (0, 0))
    return field


def best_candidate_points(random: np.random.Generator, first: tuple[float, float], count: int, margin: float) -> Floats:
    """Points in the unit square, of which any first few are well spread too.

    Mitchell's best-candidate sampling: each is the one of six random candidates that is farthest from those before it.
    """
    places = np.array([first])
    while len(places) < count:
        candidates = random.uniform(margin, 1 - margin, (6, 2))
        clearance = np.linalg.norm(candidates[:, None] - places, axis=2).min(axis=1)
        places = np.vstack([places, candidates[clearance.argmax()]])
    return places[:count]
