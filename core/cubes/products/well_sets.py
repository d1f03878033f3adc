"""Growing sets of wells, and what a model gives on one slice."""

from typing import TYPE_CHECKING

import numpy as np

from ...model import Floats, Singles, Survey
from ...progress import Progress
from ...seismic.region import Cells, Region, Tile
from ...seismic.slices import values_at
from ...workers import Workers

if TYPE_CHECKING:
    from ..model import CubeModel

# In the order in which each set's parts are listed.
SLICED_PARTS = ("unknown", "property", "error")


def usual_counts(wells: int) -> tuple[int, ...]:
    """Three sets that end with all the wells: for seven, the paper's 3, 5 and 7."""
    fewest = min(3, max(wells - 2, 1))
    return tuple(sorted({fewest, round((fewest * wells) ** 0.5 + 0.1), wells}))


def farthest_point_order(x: Floats, y: Floats) -> list[int]:
    """Farthest-point sampling: the most central place first, and then always the one furthest from those taken."""
    places = x + 1j * y
    order, gaps = [int(np.abs(places - places.mean()).argmin())], np.full(len(places), np.inf)
    while len(order) < len(places):
        gaps = np.minimum(gaps, np.abs(places - places[order[-1]]))
        gaps[order[-1]] = -1
        order.append(int(gaps.argmax()))
    return order


def slice_of_model(
    model: "CubeModel", region: Region, seismic: Survey, levels: Floats, workers: Workers, progress: Progress
) -> dict[str, Floats]:
    """Each of `SLICED_PARTS` at a time or depth for each bin of the seismic; only two samples a trace are solved."""
    position, tiles = (levels - seismic.vertical.first) / seismic.vertical.step, seismic.tiles()
    position = np.where(region.inside & (position >= region.firsts) & (position <= region.stops - 1), position, np.nan)
    maps = np.empty((len(SLICED_PARTS), *position.shape))
    found = workers.local.map(_slice_tile, (model, region, position, progress.silent()), tiles, progress)
    for piece, tile in zip(found, tiles, strict=True):
        maps[:, *tile] = piece
    return dict(zip(SLICED_PARTS, maps, strict=True))


def _slice_tile(shared: tuple["CubeModel", Region, Floats, Progress], tile: Tile) -> Singles:
    model, region, position, progress = shared
    rows, columns = np.nonzero(np.isfinite(position[tile]))
    piece = np.full((len(SLICED_PARTS), *position[tile].shape), np.nan, np.float32)
    if len(rows):
        bins = (rows + tile[0].start) * position.shape[1] + columns + tile[1].start
        wanted = position.flat[bins]
        upper = wanted.astype(np.int64)
        predicted = model.predict(Cells(bins, upper, np.minimum(upper + 2, region.stops.flat[bins])), progress)
        piece[:, rows, columns] = [values_at(predicted[part], wanted[:, None])[:, 0] for part in SLICED_PARTS]
    return piece
