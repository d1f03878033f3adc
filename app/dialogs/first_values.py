"""What a recipe's dialog starts with, given what the user has ticked and is looking at."""

from collections.abc import Mapping
from typing import Any

from ...core.project import proposal
from ...core.project.recipes.base import Recipe
from ..session import Session


def takes(kind: type[Recipe], roles: set[str]) -> bool:
    """Whether an item in one of these roles can be the recipe's main input."""
    return any(not roles.isdisjoint(accepted) for _, _, accepted in list(proposal.input_fields(kind))[:1])


def first_values(kind: type[Recipe], session: Session, given: Mapping[str, Any]) -> dict[str, Any]:
    """Likely inputs and settings, preferring what is on screen. What is `given` stands."""
    display, contents = session.display, session.contents
    in_view = list(filter(None, (session.current, display.focus, display.cube, display.seismic, display.horizon)))
    unticked = {each for each in contents.references("well", "horizon") if not session.is_shown(each)}
    values = proposal.first_values(kind, contents, given, in_view, unticked)
    if "offset" in kind.model_fields and display.horizon and values.get("horizon") == display.horizon:
        values["offset"] = given.get("offset", display.offset)
    return values


def values_for_rerun(recipe: Recipe, session: Session) -> dict[str, Any]:
    """The recipe's values, less the wells that have been unticked in the tree since."""
    values = dict(recipe)
    ticked = set(session.shown("well"))
    for name, _, roles in proposal.input_fields(type(recipe)):
        if (
            name == "wells"
            and "well" in roles
            and isinstance(values[name], tuple)
            and ticked.intersection(values[name])
        ):
            values[name] = tuple(reference for reference in values[name] if reference in ticked)
    return values
