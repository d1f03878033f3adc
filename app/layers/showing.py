"""How the display changes when something is shown, or arrives in the project."""

from collections.abc import Iterable
from typing import Any

from ...core.project.contents import Contents
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ..display import Display
from . import layer_for, roles_where


def showing(contents: Contents, display: Display, reference: Reference) -> dict[str, Any]:
    """The fields of `Display` that tick it and colour the map by it; for a whole result, its first drawn part."""
    item = contents.item(reference)
    if "/" not in reference and item.parts:
        drawn = roles_where(lambda layer: layer.is_drawn and layer.is_drawn_in_results)
        reference = item.reference(next((part for part in item.parts if part.role in drawn), item.parts[0]))
    return layer_for(contents.role(reference)).showing(display, item, reference)


def welcoming(display: Display, arrivals: Iterable[Item]) -> Display:
    """With new data shown at once, where it displaces nothing that the user chose."""
    shown, first, together = set(display.shown), {}, roles_where(lambda layer: layer.is_ticked_together)
    for item in reversed(list(arrivals)):
        if item.role in together:
            shown.add(item.id)
        shown.update(item.reference(part) for part in item.parts if part.role == "horizon")
        first[item.kind] = item.reference(item.parts[0]) if item.parts else item.id
    seismic, cube = display.seismic or first.get("seismic"), display.cube or first.get("property_cube")
    mapped = roles_where(lambda layer: layer.colours_map and not layer.is_volume)
    focus = display.focus or cube or seismic or next((first[role] for role in mapped if role in first), None)
    if focus and focus not in (cube, seismic):
        shown.add(focus)
    horizon = display.horizon or first.get("horizon")
    return display.model_copy(
        update={"seismic": seismic, "cube": cube, "focus": focus, "horizon": horizon, "shown": frozenset(shown)}
    )
