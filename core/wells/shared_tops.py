"""Where wells meet their tops in a cube."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..model import Survey
from ..seismic.steering.pinning import Picks
from .positions import PlacedWell


def tops_in_cube(wells: Sequence[PlacedWell], survey: Survey, reach: float) -> dict[str, Picks]:
    """By name, in lower case: each top's picks that lie within the record, and within `reach` of a bin."""
    picks: dict[str, list[tuple[int, float, int]]] = defaultdict(list)
    for number, placed in enumerate(wells):
        if not placed.well.tops:
            continue
        x, y, position = placed.at(list(placed.well.tops.values()))
        inline, crossline, gap = survey.nearest_bin(x, y)
        inside = (gap <= reach) & (position >= survey.vertical.first) & (position <= survey.vertical.last)
        for top, name in enumerate(placed.well.tops):
            if inside[top]:
                picks[name.casefold()].append((inline[top] * survey.shape[1] + crossline[top], position[top], number))
    return {name: Picks(*map(np.array, zip(*own, strict=True))) for name, own in picks.items()}
