"""How each kind of data is listed and drawn. To add one, write its `Layer` here and list it in `LAYERS`."""

from collections.abc import Callable, Iterator
from typing import Any

from ...core.project.contents import Contents
from ...core.project.kinds import kind_of
from ...core.project.recipes.base import Reference
from .base import Layer
from .cube import CubeLayer, SeismicLayer
from .horizon import HorizonLayer
from .lines import LinesLayer
from .points import PointsLayer
from .snapshot import Snapshot
from .stack import StackLayer
from .surface import SurfaceLayer
from .table import TableLayer
from .well import WellLayer

LAYERS: list[Layer[Any]] = [
    SeismicLayer(),
    CubeLayer(),
    HorizonLayer(),
    SurfaceLayer(),
    StackLayer(),
    PointsLayer(),
    TableLayer(),
    LinesLayer(),
    WellLayer(),
]
"""One for each role, in the order of the project tree, which is also the order of drawing."""


def layer_for(role: str) -> Layer[Any]:
    """The layer of data in this role. Raises KeyError for the role of a whole result."""
    return {layer.role: layer for layer in LAYERS}[role]


def layer_of(data: object) -> Layer[Any]:
    """The layer of the data's own kind, whatever it is used as: a horizon's is that of a grid or of points."""
    return layer_for(kind_of(data).name)


def drawn_role(contents: Contents, reference: Reference) -> str:
    """The role of data or of a part; a whole result stands for its first part."""
    item, part = contents.item(reference), contents.part(reference)
    return part.role if part else item.parts[0].role if item.parts else item.role


def roles_where(test: Callable[[Layer[Any]], object]) -> tuple[str, ...]:
    """The roles whose layers pass the test."""
    return tuple(layer.role for layer in LAYERS if test(layer))


def realizations_of(snapshot: Snapshot, reference: Reference | None) -> int:
    """How many there are to step through; 0 for nothing, and for data that is only one thing."""
    data = snapshot.contents.load(reference) if reference else None
    return 0 if data is None else layer_of(data).realizations(data)


def ticked_layers(snapshot: Snapshot) -> Iterator[tuple[Layer[Any], list[Reference]]]:
    """Each layer that has something ticked, with what is ticked. Cubes are not among them."""
    return ((layer, ticked) for layer in LAYERS if (ticked := snapshot.shown(layer.role)))
