"""What format 1 did not store of a value's meaning, derived from how the item was made or used.

Nothing is written, so no stored value changes and nothing goes out of date. What cannot be derived stays unknown.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ..errors import InterwellError
from ..model import Cube, Data, Points, Surface, SurfaceStack
from ..model.units import Measure
from .recipes.base import Workspace
from .store.manifest import Item

# The length of a revision's name in format 1.
_OLD_REVISION_DIGITS = 16
# By recipe, the parts that hold the same quantity as the points that they were made from.
_INHERITING = {
    "map": ("surface", "trend"),
    "realizations": ("realizations", "expectation", "q10", "q50", "q90", "wells"),
}


def completed(items: Mapping[str, Item], workspace: Workspace, item: Item, part: str, data: Data) -> Data:
    """The data as it was read, with the domain and direction that its history shows."""
    if len(item.revision) != _OLD_REVISION_DIGITS or not isinstance(data, Surface | SurfaceStack | Points):
        return data
    if data.domain is None:
        with suppress(InterwellError):
            if item.role == "horizon":
                return data.measuring(_of_horizon(items, workspace, item, data))
            if part in _INHERITING.get(item.kind, ()) and (source := _of_source(items, workspace, item)):
                return data.measuring(replace(source, quantity=data.quantity, unit=data.unit or source.unit))
    return data


def _of_horizon(
    items: Mapping[str, Item], workspace: Workspace, horizon: Item, data: Surface | SurfaceStack | Points
) -> Measure:
    """A horizon is on the axis of the seismic with which a cube was built along it."""
    # Importing made a horizon's values positive. One with none such was given its role later, and may be elevations.
    if not (np.asarray(data.values) > 0).any():
        return data.measure
    for user in items.values():
        seismic = user.recipe.settings.get("seismic", "") if user.recipe and horizon.id in user.made_from else ""
        if seismic in items and isinstance(cube := workspace.fetch(seismic), Cube):
            axis = cube.survey.vertical
            return replace(axis.measure, quantity=data.quantity, unit=data.unit or axis.unit)
    return replace(data.measure, direction="down")


def _of_source(items: Mapping[str, Item], workspace: Workspace, result: Item) -> Measure | None:
    """That of the imported points that were mapped, if they are still the same and their main column was taken."""
    settings = result.recipe.settings if result.recipe else {}
    source = items.get(settings.get("points", "")) if settings.get("source") == "points" else None
    if source is None or source.recipe or result.made_from.get(source.id) != source.revision:
        return None
    points = workspace.horizon(source.id)
    return points.measure if settings.get("column") in (None, "", points.quantity) else None
