"""Sand bodies of the invented reservoir, as the share of sand at `[inline, crossline, layer]`."""

from collections.abc import Iterator

import numpy as np
from scipy.spatial import KDTree

from ..model import Floats, Singles
from .random_fields import gaussian_field
from .settings import Geology

# The reservoir's stacked levels of sand bodies. Like every size and shape in this module, a judgement.
STOREYS = 4

# Where a body lies in map view: its thickness as a share of a storey, and how sandy its margin is.
_Body = tuple[Floats, Floats]


def reservoir_sand(geology: Geology, shape: tuple[int, ...], random: np.random.Generator) -> Singles:
    """Object-based facies modelling: storeys of sand bodies in a silty mud, the younger cutting into the older."""
    sand = (0.1 + 0.06 * gaussian_field(random, shape, (3, 2, 4))).clip(0)
    level = (np.arange(shape[2]) + 0.5) / shape[2] * STOREYS
    bodies = {"channels": _channels, "lobes": _lobes, "sheets": _sheets}[geology]
    for storey in reversed(range(STOREYS)):
        below_top = level - storey - 0.05
        for thickness, margin in bodies(shape[:2], random):
            quality = random.uniform(0.8, 0.95) + 0.06 * gaussian_field(random, shape[:2], (4, 4))
            inside = ((thickness[..., None] - below_top) * shape[2] / STOREYS).clip(0, 1) * (below_top > 0)
            fining_upward = 0.85 + 0.15 * below_top.clip(0, 1)
            overbank = margin[..., None] * np.exp(-(((below_top - 0.25) / 0.28) ** 2))
            sand = np.maximum(sand, np.maximum(inside * quality[..., None] * fining_upward, overbank))
    return sand.clip(0, 1).astype(np.float32)


def _unit_square(shape: tuple[int, ...]) -> Floats:
    return np.stack(np.meshgrid(np.linspace(0, 1, shape[0]), np.linspace(0, 1, shape[1]), indexing="ij"), axis=-1)


def _channels(shape: tuple[int, ...], random: np.random.Generator) -> Iterator[_Body]:
    """A trunk river and a smaller one, with levees."""
    nodes = _unit_square(shape)
    lanes = random.permutation([-0.2, 0.2]) + random.uniform(-0.17, 0.17)
    for lane, half_width in zip(lanes, (0.062, 0.04), strict=True):
        length = np.linspace(0, 3.2, 500)
        # A sine-generated curve: a heading that swings like a sine along the river makes natural meanders.
        drift = 0.9 * gaussian_field(random, length.shape, (3,))
        phase = 2 * np.pi * length / (13 * half_width) + drift + random.uniform(0, 2 * np.pi)
        deflection = (1.05 + 0.2 * gaussian_field(random, length.shape, (4,))) * np.sin(phase)
        heading = random.normal(1.05, 0.12) + deflection
        course = np.cumsum(np.column_stack([np.sin(heading), np.cos(heading)]), axis=0) * length[1]
        course += 0.5 - course.mean(axis=0) + lane * np.array([-0.5, 0.87])
        distance, station = KDTree(course).query(nodes)
        off_axis = distance / (half_width * (1 + 0.1 * gaussian_field(random, length.shape, (8,))))[station]
        yield np.sqrt((1 - off_axis**2).clip(0)) * (0.55 + 7 * half_width), 0.45 * np.exp(-((off_axis / 2.0) ** 2))


def _lobes(shape: tuple[int, ...], random: np.random.Generator) -> Iterator[_Body]:
    """Fans that widen away from their feeders."""
    for _ in range(3):
        heading = random.normal(1.0, 0.35)
        offset = _unit_square(shape) - random.uniform(0.1, 0.9, 2)
        along = offset @ [np.sin(heading), np.cos(heading)] / random.uniform(0.25, 0.4)
        across = offset @ [np.cos(heading), -np.sin(heading)] / random.uniform(0.12, 0.2)
        radius = np.hypot(along, across / (1 + 0.5 * along.clip(-1, 1))) + 0.08 * gaussian_field(random, shape, (6, 6))
        yield 0.95 * (1 - radius**2).clip(0), 0.4 * np.exp(-((radius / 1.2) ** 4))


def _sheets(shape: tuple[int, ...], random: np.random.Generator) -> Iterator[_Body]:
    """One wide sand that swells and pinches out."""
    swell = gaussian_field(random, shape, (2, 1.5)) + 0.25 * gaussian_field(random, shape, (6, 5))
    yield (0.42 + 0.3 * swell.astype(float)).clip(0, 0.95), np.zeros(shape)
