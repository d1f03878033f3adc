"""A cube's values along a horizon."""

import numpy as np

from ..model import Cube, Floats, Singles
from ..progress import Progress

# In samples: a level this close to a sample is on it, and does not need its neighbour. A judgement.
_ON_SAMPLE = 1e-4


def slice_along(cube: Cube, levels: Floats, progress: Progress | None = None) -> Floats:
    """The cube at one time or depth for each bin. Only the samples near those levels are read."""
    vertical = cube.survey.vertical
    position = (levels - vertical.first) / vertical.step
    inside = (position >= -_ON_SAMPLE) & (position <= vertical.count - 1 + _ON_SAMPLE)
    upper = np.where(inside, position, 0).astype(np.int64)
    pairs = np.full((*position.shape, 2), np.nan, np.float32)
    tiles = cube.survey.tiles()
    for done, tile in enumerate(tiles):
        if progress is not None:
            progress.report(done / len(tiles))
        rows, columns = np.nonzero(inside[tile])
        if len(rows):
            sample = upper[tile][rows, columns]
            first, end = int(sample.min()), min(int(sample.max()) + 2, vertical.count)
            block, gathered = cube.values[*tile, first:end], pairs[tile]
            gathered[rows, columns, 0] = block[rows, columns, sample - first]
            gathered[rows, columns, 1] = block[rows, columns, np.minimum(sample + 1, end - 1) - first]
    return values_at(pairs, (position - upper)[..., None], nearest=bool(cube.categories))[..., 0].astype(np.float64)


def values_at(traces: Singles, position: Floats, *, nearest: bool = False) -> Singles:
    """Traces at fractional sample numbers along the last axis: linear between samples, NaN past the ends.

    Beside an undefined sample the other one is taken as it is, so that a property which is defined only between two
    horizons can still be sliced along them.
    """
    last = traces.shape[-1] - 1
    inside = (position >= -_ON_SAMPLE) & (position <= last + _ON_SAMPLE)
    position = np.where(inside, position, 0).clip(0, last)
    upper = (position + _ON_SAMPLE).astype(np.int64)
    share = (position - upper).astype(np.float32)
    above = np.take_along_axis(traces, upper, -1)
    below = np.take_along_axis(traces, np.minimum(upper + (share > _ON_SAMPLE), last), -1)
    between = np.where(share < 0.5, above, below) if nearest else above + share * (below - above)
    return np.where(inside, np.where(np.isnan(between), np.fmax(above, below), between), np.float32(np.nan))
