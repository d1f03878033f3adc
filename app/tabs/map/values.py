"""The values that colour the map, and reading them at a place."""

import numpy as np

from ....core.model import Points, Surface
from ....core.progress import Progress
from ...layers import drawn_role, layer_for
from ...layers.memo import Memo
from ...layers.snapshot import Snapshot
from ...layers.targets import MapValues, Sheet


def map_values(snapshot: Snapshot, memo: Memo, progress: Progress) -> MapValues:
    """Those of the focus, as its layer gives them."""
    focus = snapshot.display.focus
    if focus is None:
        return MapValues()
    return layer_for(drawn_role(snapshot.contents, focus)).map_values(snapshot, memo, focus, progress)


def value_at(sheet: Sheet | float | None, x: float, y: float, reach: float) -> float:
    """On a grid, what is drawn there; among points, the nearest within `reach`."""
    if isinstance(sheet, Points):
        gaps = np.hypot(sheet.x - x, sheet.y - y)
        return float(sheet.values[gaps.argmin()]) if gaps.size and gaps.min() <= reach else np.nan
    if not isinstance(sheet, Surface):
        return np.nan if sheet is None else sheet
    if not sheet.categories and np.isfinite(blended := float(sheet.sample(x, y))):
        return blended
    column, row = (round(float(index)) for index in sheet.lattice.to_index(x, y))
    return (
        float(sheet.values[row, column])
        if 0 <= row < sheet.lattice.rows and 0 <= column < sheet.lattice.columns
        else np.nan
    )
