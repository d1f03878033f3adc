"""Pieces of what `interwell info` tells of a file. The keys are a promise to scripts."""

from typing import Any

import numpy as np

from ..model import Floats

Facts = dict[str, Any]


def statistics(values: Floats) -> Facts:
    """The count, range and mean of the defined values."""
    known = values[~np.isnan(values)]
    if not len(known):
        return {"defined": 0, "min": None, "max": None, "mean": None}
    return {"defined": len(known), "min": known.min(), "max": known.max(), "mean": (known / len(known)).sum()}


def extent(x: Floats, y: Floats) -> Facts:
    """The bounding box."""
    return {"x_min": x.min(), "x_max": x.max(), "y_min": y.min(), "y_max": y.max()}
