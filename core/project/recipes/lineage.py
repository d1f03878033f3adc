"""What a cube or a map was made from, for the recipes that start from it."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from typing import Any

from ...errors import DataError
from ...model import Cube, Data, Well
from .base import Outcome, Reference, Workspace
from .cubes.property_cube import PropertyCube

DOUBT_PARTS = ("unknown", "error", "std")


def sibling(workspace: Workspace, reference: Reference, key: str) -> Reference | None:
    """Another part of the same result."""
    item, _, own = reference.partition("/")
    return f"{item}/{key}" if own and key in workspace.result(item).parts else None


def doubts_of(workspace: Workspace, reference: Reference) -> dict[str, Cube]:
    """The unknown weight and the error that go with a property cube, by their parts' keys."""
    if not reference.endswith("/property"):
        return {}
    found = {key: sibling(workspace, reference, key) for key in DOUBT_PARTS}
    return {key: workspace.load(part, Cube) for key, part in found.items() if part}


def property_behind(workspace: Workspace, reference: Reference) -> Reference | None:
    """The property cube that this is, lies beside or was made from."""
    return next((f"{item}/property" for item, _ in _property_cubes(workspace, reference)), None)


def maker_of(workspace: Workspace, reference: Reference | None) -> PropertyCube | None:
    """The settings of the property cube behind this."""
    return next((maker for _, maker in _property_cubes(workspace, reference)), None) if reference else None


def with_property(workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
    """A dialog's values, with the property as its cube in place of a by-product such as the error or the facies."""
    return {**values, "cube": values.get("cube") and (property_behind(workspace, values["cube"]) or values["cube"])}


def wells_behind(workspace: Workspace, reference: Reference) -> list[Well]:
    return [data for _, data in _ancestors(workspace, reference) if isinstance(data, Well)]


def map_unit_behind(workspace: Workspace, *references: Reference) -> str:
    """The unit of X and Y, which only wells state."""
    wells = (well for reference in references for well in wells_behind(workspace, reference))
    return next((well.head.map_unit for well in wells if well.head), "m")


def _ancestors(workspace: Workspace, reference: Reference) -> Iterator[tuple[str, Data | Outcome]]:
    """The item itself first. Inputs that have been deleted are passed over."""
    waiting = [reference.partition("/")[0]]
    for item in waiting:
        with suppress(DataError):
            data = workspace.fetch(item)
            yield item, data
            if isinstance(data, Outcome) and data.chosen:
                sources = dict.fromkeys(source.partition("/")[0] for source in data.chosen.references())
                waiting += [source for source in sources if source not in waiting]


def _property_cubes(workspace: Workspace, reference: Reference) -> Iterator[tuple[str, PropertyCube]]:
    for item, data in _ancestors(workspace, reference):
        if isinstance(data, Outcome) and isinstance(data.chosen, PropertyCube):
            yield item, data.chosen
