"""Statistics over realizations, read from their store a band of rows at a time."""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from ...model import Floats, Samples, Singles
from ...progress import Progress
from ...workers import Workers, usable_cores

# By their parts' keys. The outer two bound the 80% band.
QUANTILES = {"q10": 0.1, "q50": 0.5, "q90": 0.9}
# Over all threads: 128 MB in single precision. A judgement.
_MOST_VALUES_IN_MEMORY = 32_000_000

Summary = Callable[[Singles], Sequence[np.ndarray]]
"""From `[realization, node]` to some values for each node."""


def spread_maps(stack: Samples, workers: Workers, progress: Progress) -> dict[str, Floats]:
    """The mean, the standard deviation and the quantiles at each node."""
    return dict(zip(("mean", "std", *QUANTILES), _summarised(stack, _spread, workers, progress), strict=True))


def share_over(stack: Samples, level: float, sign: int, workers: Workers, progress: Progress) -> Floats:
    """Of realizations whose value is greater than the level, or less if `sign` is -1."""
    return _summarised(stack, partial(_share_over, level, sign), workers, progress)[0]


def category_shares(stack: Samples, categories: int, workers: Workers, progress: Progress) -> Floats:
    """`[category, row, column]`."""
    return _summarised(stack, partial(_shares, categories), workers, progress)


def _summarised(stack: Samples, summary: Summary, workers: Workers, progress: Progress) -> Floats:
    count, rows, columns = stack.shape
    threads = workers.threads or usable_cores()
    height = int(np.clip(_MOST_VALUES_IN_MEMORY // (threads * count * columns), 1, -(-rows // (2 * threads))))
    bands = [slice(first, min(first + height, rows)) for first in range(0, rows, height)]
    return np.concatenate(list(workers.local.map(_summarise_band, (stack, summary), bands, progress)), axis=1)


def _summarise_band(shared: tuple[Samples, Summary], band: slice) -> Floats:
    stack, summary = shared
    values = np.asarray(stack[:, band, :])
    return np.array(summary(values.reshape(len(values), -1)), np.float64).reshape(-1, *values.shape[1:])


def _spread(values: Singles) -> list[np.ndarray]:
    ordered, last = np.array(values.T, order="C"), len(values) - 1
    ordered.sort(axis=1)
    quantiles = []
    for share in QUANTILES.values():
        # Median-unbiased ranks: the usual ones give a band that holds only 72% when there are 20 realizations.
        rank = min(max((len(values) + 1 / 3) * share - 2 / 3, 0.0), last)
        below, above = (ordered[:, index].astype(np.float64) for index in (int(rank), min(int(rank) + 1, last)))
        quantiles.append(below + rank % 1 * (above - below))
    # About a middle value, so that single precision loses nothing to a large mean.
    middle = ordered[:, last // 2].copy()
    ordered -= middle[:, None]
    shift, squares = ordered.mean(axis=1, dtype=np.float64), np.einsum("ij,ij->i", ordered, ordered)
    return [middle + shift, np.sqrt(np.maximum(squares - len(values) * shift**2, 0) / max(last, 1)), *quantiles]


def _share_over(level: float, sign: int, values: Singles) -> list[np.ndarray]:
    return [np.where(np.isnan(values[0]), np.nan, (sign * values > sign * level).mean(axis=0))]


def _shares(categories: int, values: Singles) -> list[np.ndarray]:
    return [(values == category).mean(axis=0) for category in range(categories)]
