"""What a recipe's dialog starts with, and what the project lacks before it can open."""

import typing
from collections.abc import Iterator
from typing import Any

from pydantic.fields import FieldInfo

from ...core.messages import tr
from ...core.project.recipes.base import Recipe, Reference
from ...core.project.recipes.catalogue import recipe_classes
from ..session import Session

_TAKEN_WHEN_TICKED = {"well", "horizon"}


def lacking(kind: type[Recipe], session: Session) -> str:
    """A sentence that says what must be imported or computed first; empty when the job can be set up."""
    wanted = [
        _wanted_title(info, roles)
        for _, info, roles in _input_fields(kind)
        if _is_needed(info) and not session.contents.references(*roles)
    ]
    if wanted:
        return tr("“{action}” needs what the project does not have yet: {items}.", action=tr(kind.title), items=wanted)
    all_roles = [role for _, _, roles in _input_fields(kind) for role in roles]
    if not session.contents.references(*all_roles):
        return tr("“{action}” needs data. Import some files first.", action=tr(kind.title))
    return ""


def takes(kind: type[Recipe], roles: set[str]) -> bool:
    """Whether an item in one of these roles can be the recipe's main input."""
    return any(not roles.isdisjoint(accepted) for _, _, accepted in list(_input_fields(kind))[:1])


def first_values(kind: type[Recipe], session: Session) -> dict[str, Any]:
    """The inputs that the user is looking at, improved by the recipe's own proposal."""
    values: dict[str, Any] = {}
    for name, info, roles in _input_fields(kind):
        if typing.get_origin(info.annotation) is tuple:
            if usual := _TAKEN_WHEN_TICKED.intersection(roles):
                values[name] = tuple(session.shown(*usual))
        elif _is_needed(info):
            unused = [reference for reference in _by_likelihood(roles, session) if reference not in values.values()]
            values[name] = next(iter(unused or session.contents.references(*roles)), None)
    return kind.proposed(session.contents.workspace, values)


def values_for_rerun(recipe: Recipe, session: Session) -> dict[str, Any]:
    """The recipe's values, less the wells that have been unticked in the tree since."""
    values = dict(recipe)
    ticked = set(session.shown("well"))
    for name, _, roles in _input_fields(type(recipe)):
        if "well" in roles and isinstance(values[name], tuple) and ticked.intersection(values[name]):
            values[name] = tuple(reference for reference in values[name] if reference in ticked)
    return values


def _input_fields(kind: type[Recipe]) -> Iterator[tuple[str, FieldInfo, tuple[str, ...]]]:
    return ((name, info, kind.hint(name).roles) for name, info in kind.model_fields.items() if kind.hint(name).roles)


def _is_needed(info: FieldInfo) -> bool:
    return info.is_required() or info.annotation is str


def _wanted_title(info: FieldInfo, roles: tuple[str, ...]) -> str:
    if maker := recipe_classes().get(roles[0]):
        return tr("a result of “{action}”", action=tr(maker.title))
    return tr(info.title or "")


def _by_likelihood(roles: tuple[str, ...], session: Session) -> list[Reference]:
    """The first role is the usual one; within a role, what is on screen comes first."""
    display = session.display
    in_view = [
        each for each in (session.current, display.focus, display.cube, display.seismic, display.horizon) if each
    ]
    in_view += [reference.partition("/")[0] for reference in in_view]
    found = []
    for role in roles:
        candidates = session.contents.references(role)
        found += [reference for reference in in_view if reference in candidates] + candidates
    return found
