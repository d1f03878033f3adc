"""The kinds of result. To add one, write its recipe and list it in `FAMILIES`; menus and scripts follow.

A family is a package here and in `app/pages`. A kind is the name of its module in both, and its name in projects.
"""

import importlib
from functools import cache
from typing import NamedTuple

from ...errors import ProjectError
from ...messages import translatable
from .base import Recipe


class Family(NamedTuple):
    """Results that share a package and a menu."""

    package: str
    menu: str
    kinds: tuple[str | None, ...]
    """In the menu's order; None parts its sections."""
    reports: tuple[str, ...] = ()
    """Those whose first part is a map only by the way: what the user asked for is on the report."""


FAMILIES = (
    Family(
        "cubes",
        translatable("&Cubes"),
        (
            *("property_cube", "well_ties", "attribute_cube", None),
            *("tracked_horizon", "steering", None),
            *("horizon_slice", "zones", "well_sets", "next_well", None),
            *("interval_map", "bodies", "facies_cube", "weight_cube", "predicted_logs"),
        ),
        reports=("well_ties", "well_sets", "next_well", "predicted_logs"),
    ),
    Family("maps", translatable("&Maps"), ("map", "map_difference")),
    Family(
        "realizations",
        translatable("&Realizations"),
        ("realizations", "facies_realizations", None, "level_probability", "rock_volume"),
        reports=("rock_volume",),
    ),
)
MODULES = {kind: f"{family.package}.{kind}" for family in FAMILIES for kind in family.kinds if kind}
"""By kind, the module of its recipe and of its page, relative to their packages."""


@cache
def recipe_classes() -> dict[str, type[Recipe]]:
    """Every recipe by its kind. The first call imports them all."""
    return {kind: _defined_for(kind) for kind in MODULES}


def recipe_class(kind: str) -> type[Recipe]:
    """Raises `ProjectError` for a kind that a newer version stored."""
    if kind not in recipe_classes():
        raise ProjectError("This version of Interwell cannot make results of the kind {kind}.", kind=kind)
    return recipe_classes()[kind]


def _defined_for(kind: str) -> type[Recipe]:
    members = vars(importlib.import_module(f"{__package__}.{MODULES[kind]}")).values()
    recipes = (member for member in members if isinstance(member, type) and issubclass(member, Recipe))
    return next(recipe for recipe in recipes if getattr(recipe, "kind", "") == kind)
