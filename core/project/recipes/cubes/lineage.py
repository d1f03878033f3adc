"""The property cube behind a result, and the parts that say how far it can be trusted."""

from collections.abc import Iterator, Mapping
from typing import Any

from ....model import Cube
from ..base import Outcome, Reference, Workspace
from ..lineage import ancestors
from .property_cube import PropertyCube

# Keys of the parts that say how far a result can be trusted, in the order in which they are proposed.
UNCERTAINTY_PARTS = ("unknown", "error", "std")


def sibling(workspace: Workspace, reference: Reference, key: str) -> Reference | None:
    """Another part of the same result."""
    item, _, own = reference.partition("/")
    return f"{item}/{key}" if own and key in workspace.result(item).parts else None


def uncertainties_of(workspace: Workspace, reference: Reference) -> dict[str, Cube]:
    """The unknown weight and the error that go with a property cube, by their parts' keys."""
    if not reference.endswith("/property"):
        return {}
    found = {key: sibling(workspace, reference, key) for key in UNCERTAINTY_PARTS}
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


def _property_cubes(workspace: Workspace, reference: Reference) -> Iterator[tuple[str, PropertyCube]]:
    for item, data in ancestors(workspace, reference):
        if isinstance(data, Outcome) and isinstance(data.chosen, PropertyCube):
            yield item, data.chosen
