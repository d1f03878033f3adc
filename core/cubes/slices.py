"""A cube's values along a horizon."""

import numpy as np

from ..model import Cube, Floats, Horizon, Points, Singles, Surface
from ..progress import Progress
from .horizons import horizon_on_survey

# In samples: a level this close to a sample is on it, and does not need its neighbour.
_ON_SAMPLE = 1e-4


def horizon_slice(cube: Cube, horizon: Horizon, offset: float = 0.0) -> Surface | Points:
    """The cube at `offset` below a horizon, as a map."""
    values = slice_along(cube, horizon_on_survey(horizon, cube.survey) + offset)
    return cube.survey.as_map(values, cube.quantity, cube.unit, categories=cube.categories)


def slice_along(cube: Cube, levels: Floats, progress: Progress | None = None) -> Floats:
    """The cube at one time or depth for each bin. Only the samples near those levels are read."""
    vertical = cube.survey.vertical
    position = (levels - vertical.first) / vertical.step
    values = np.full(position.shape, np.nan)
    tiles = cube.survey.tiles()
    for done, tile in enumerate(tiles):
        if progress is not None:
            progress.report(done / len(tiles))
        wanted = position[tile]
        reached = wanted[(wanted > -1) & (wanted < vertical.count)]
        if len(reached):
            first, end = max(int(reached.min()), 0), min(int(reached.max()) + 2, vertical.count)
            block = cube.values[*tile, first:end]
            values[tile] = values_at(block, wanted[..., None] - first, nearest=bool(cube.categories))[..., 0]
    return values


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
