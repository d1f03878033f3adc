"""Telling faults from polygons, which files seldom do."""

import re

import numpy as np

from ....core.model import Floats, Polylines
from ....core.project.store.manifest import Item
from ....views.scenes.marks import is_closed

_FAULT_WORDS = re.compile("fault|разлом|нарушени|сброс", re.IGNORECASE)
# That of an outline about 25 times as long as it is wide; a circle's is 1.
_SLIVER_ROUNDNESS = 0.1


def are_faults(item: Item, polylines: Polylines) -> bool:
    """Open lines are; so are closed ones that are called so, or are as thin as the gaps that faults leave."""
    if not all(map(is_closed, polylines.lines)):
        return True
    if item.recipe or not polylines.lines:
        return False
    is_thin = np.median([_roundness(line) for line in polylines.lines]) < _SLIVER_ROUNDNESS
    return bool(is_thin or _FAULT_WORDS.search(item.name))


def _roundness(outline: Floats) -> float:
    x, y = (outline[:, :2] - outline[0, :2]).T
    area, perimeter = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2, np.hypot(np.diff(x), np.diff(y)).sum()
    return float(4 * np.pi * area / perimeter**2) if perimeter else 1.0
