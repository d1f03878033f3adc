"""Whether a column of levels in wells holds depths or elevations."""

import re
from collections.abc import Sequence
from typing import Literal

import numpy as np

from ...model import Floats, Indices
from ..tables.sheet import Column

Direction = Literal["down", "up"]

# Titles that say "elevation", and those that say "depth"; a bare Z or an "абс. отметка" is written with either sign.
_ELEVATION = re.compile(r"elev|высот|am?sl", re.IGNORECASE)
_DEPTH = re.compile(r"tvd|depth|глубин", re.IGNORECASE)


def by_trend(levels: Floats, along: Floats, wells: Sequence[Indices]) -> Direction | None:
    """From something that grows down the hole, such as MD. A hole starts downward, though it may turn up later."""
    votes = 0
    for rows in wells:
        rows = rows[~np.isnan(levels[rows] + along[rows])]
        rows = rows[np.argsort(along[rows], kind="stable")]
        if len(rows) > 1:
            votes += int(np.sign(levels[rows[len(rows) // 2]] - levels[rows[0]]))
    return "down" if votes > 0 else "up" if votes < 0 else None


def from_steeper_end(x: Floats, y: Floats, levels: Floats, wells: Sequence[Indices]) -> Floats:
    """Numbers that grow along each track, which has no MD: it starts at its first row, unless its last is steeper."""
    along = np.arange(len(x), dtype=np.float64)
    for rows in wells:
        rows = rows[~np.isnan(x[rows] + y[rows] + levels[rows])]
        tilt = np.arctan2(np.hypot(np.diff(x[rows]), np.diff(y[rows])), np.abs(np.diff(levels[rows])))
        if len(tilt) and tilt[-1] < tilt[0] - np.radians(5):
            along[rows] *= -1
    return along


def by_title_and_order(column: Column, levels: Floats, wells: Sequence[Indices]) -> Direction:
    """For want of a trend. Rows are mostly listed from the top, and lie mostly below sea level."""
    if _ELEVATION.search(column.title):
        return "up"
    is_negative = bool((levels < 0).sum() > (levels > 0).sum())
    if column.sense not in ("tvdss", "elevation") or (_DEPTH.search(column.title) and not is_negative):
        return "up" if is_negative else "down"
    steps = np.concatenate([np.empty(0), *(np.diff(levels[rows]) for rows in wells)])
    rises, falls = int((steps > 0).sum()), int((steps < 0).sum())
    if max(rises, falls) >= max(2, 0.9 * (rises + falls)):
        return "down" if rises > falls else "up"
    return "up" if is_negative else "down"
