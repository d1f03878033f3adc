"""Where nearly all of a large array's values lie, from a sample of it."""

from collections.abc import Iterable

import numpy as np

from .arrays import Samples, Singles
from .blocks import tiles

# Judgements of how many values, from how many tiles, fix a colour scale well enough.
_SAMPLE_SIZE = 200_000
_TILES_TRIED = 9


def usual_range(values: Samples) -> tuple[float, float] | None:
    """The 1st and 99th percentiles in a few tiles, and in more if those are undefined; None if all are."""
    every = tiles(values.shape)
    # Steps of the golden ratio scatter the tiles, where even steps could stay on one crossline.
    order = np.argsort(np.arange(len(every)) * 0.6180339887 % 1)
    samples: list[Singles] = []
    for place in order:
        sample = thinned(values[every[place]], _TILES_TRIED)
        if sample.size:
            samples.append(sample)
        if len(samples) == _TILES_TRIED:
            break
    return range_of_samples(samples)


def thinned(block: Singles, blocks: int) -> Singles:
    """The defined values in this block's share of a sample that is drawn from `blocks` blocks."""
    flat = np.asarray(block).reshape(-1)
    wanted = max(_SAMPLE_SIZE // blocks, 16)
    if flat.size > wanted:
        flat = flat[np.random.default_rng(0).integers(flat.size, size=wanted)]
    return flat[np.isfinite(flat)]


def range_of_samples(samples: Iterable[Singles]) -> tuple[float, float] | None:
    """The 1st and 99th percentiles; the extremes when nearly all values are one number."""
    values = np.sort(np.concatenate([np.empty(0, np.float32), *samples]))
    if not values.size:
        return None
    cut = values.size // 100
    if values[cut] == values[-1 - cut]:
        cut = 0
    return float(values[cut]), float(values[-1 - cut])
