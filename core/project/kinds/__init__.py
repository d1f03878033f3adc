"""The kinds of data that a project holds. To add one, write its `Kind` here and list it in `KINDS`."""

from typing import Annotated, Any

from pydantic import AfterValidator

from .base import Kind
from .cube import CubeKind
from .lines import LinesKind
from .points import PointsKind
from .surface import StackKind, SurfaceKind
from .table import TableKind
from .well import WellKind

# Every kind that a project can store; the order means nothing.
KINDS: list[Kind[Any]] = [
    CubeKind(),
    WellKind(),
    SurfaceKind(),
    StackKind(),
    PointsKind(),
    LinesKind(),
    TableKind(),
]


def kind_of(data: object) -> Kind[Any]:
    """The kind that holds this class of data."""
    return {kind.holds: kind for kind in KINDS}[type(data)]


def kind_named(name: str) -> Kind[Any]:
    """The kind that a project stores under this name. Raises KeyError for an unknown one."""
    return {kind.name: kind for kind in KINDS}[name]


def _known_role(role: str) -> str:
    if not any(role in kind.roles for kind in KINDS):
        raise ValueError("unknown role")
    return role


Role = Annotated[str, AfterValidator(_known_role)]
"""What a piece of data is used as: one of its kind's `roles`. A field that takes a whole result names its recipe."""
