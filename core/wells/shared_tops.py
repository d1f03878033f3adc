"""Where wells meet their tops in a cube."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from ..model import Survey
from ..seismic.steering.pinning import Picks
from .positions import PlacedWell


def tops_in_cube(wells: Sequence[PlacedWell], survey: Survey, reach: float) -> dict[str, Picks]:
    """By name, in lower case: each top's picks that lie within the record, and within `reach` of a bin."""
    bins: dict[str, list[int]] = defaultdict(list)
    positions: dict[str, list[float]] = defaultdict(list)
    for placed in (each for each in wells if each.well.tops):
        x, y, position = placed.at(list(placed.well.tops.values()))
        inline, crossline, gap = survey.nearest_bin(x, y)
        inside = (gap <= reach) & (position >= survey.vertical.first) & (position <= survey.vertical.last)
        for top, name in enumerate(placed.well.tops):
            if inside[top]:
                bins[name.casefold()].append(inline[top] * survey.shape[1] + crossline[top])
                positions[name.casefold()].append(position[top])
    return {name: Picks(np.array(bins[name]), np.array(positions[name])) for name in bins}
