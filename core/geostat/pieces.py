"""Working through many places a compact piece at a time, on every core."""

from collections.abc import Callable, Iterator

import numpy as np

from ..model import Floats, Indices
from ..progress import Progress
from ..workers import Workers

Layers = dict[str, Floats]
"""By the keys of a map's parts."""

# The most places in one thread's piece: three patches of the screened variance. A judgement.
_PLACES_AT_ONCE = 3072


def in_pieces(
    compute: Callable[[Floats, Floats], Layers], x: Floats, y: Floats, workers: Workers, progress: Progress
) -> Layers:
    """What `compute(x, y)` would give. Maps are quick, so they are never sent to a cluster."""
    pieces = list(compact_groups(np.column_stack([x, y]), _PLACES_AT_ONCE))
    results = workers.local.map(lambda _, piece: compute(x[piece], y[piece]), None, pieces, progress)
    layers: Layers = {}
    for piece, found in zip(pieces, results, strict=True):
        layers = layers or {key: np.empty(len(x)) for key in found}
        for key, values in found.items():
            layers[key][piece] = values
    return layers


def compact_groups(places: Floats, most: int, members: Indices | None = None) -> Iterator[Indices]:
    """Rows of `places` in about equal groups of at most so many, each from one part of the map."""
    members = np.arange(len(places)) if members is None else members
    groups = -(-len(members) // most)
    if groups <= 1:
        yield from [members] * groups
        return
    along = max((places[members, axis] for axis in (0, 1)), key=np.ptp)
    cut = len(members) * (groups // 2) // groups
    for half in np.split(members[np.argpartition(along, cut)], [cut]):
        yield from compact_groups(places, most, np.sort(half))
