"""Finds recipes by the kind under which a project stores them."""

import importlib
from functools import cache

from ...errors import ProjectError
from .base import Recipe

# Each family is a package here and in `app/pages`, and each kind is the name of its module in both.
_FAMILIES = {
    "cubes": (
        *("property_cube", "well_ties", "attribute_cube", "horizon_slice", "zones", "well_sets", "next_well"),
        *("interval_map", "bodies", "facies_cube", "weight_cube", "predicted_logs"),
    ),
    "maps": ("map", "map_difference"),
    "realizations": ("realizations", "facies_realizations", "level_probability", "rock_volume"),
}
MODULES = {kind: f"{family}.{kind}" for family, kinds in _FAMILIES.items() for kind in kinds}


@cache
def recipe_classes() -> dict[str, type[Recipe]]:
    return {kind: _defined_for(kind) for kind in MODULES}


def recipe_class(kind: str) -> type[Recipe]:
    if kind not in recipe_classes():
        raise ProjectError("This version of Interwell cannot make results of the kind {kind}.", kind=kind)
    return recipe_classes()[kind]


def _defined_for(kind: str) -> type[Recipe]:
    members = vars(importlib.import_module(f"{__package__}.{MODULES[kind]}")).values()
    recipes = (member for member in members if isinstance(member, type) and issubclass(member, Recipe))
    return next(recipe for recipe in recipes if getattr(recipe, "kind", "") == kind)
