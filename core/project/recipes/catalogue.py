"""Finds recipes by the kind under which a project stores them."""

import importlib
import pkgutil
from collections.abc import Iterator
from functools import cache
from typing import Any

from ...errors import ProjectError
from .base import Recipe


@cache
def recipe_classes() -> dict[str, type[Recipe]]:
    """Every recipe in this package, by kind."""
    package = importlib.import_module(__package__)
    for module in pkgutil.iter_modules(package.__path__):
        importlib.import_module(f"{__package__}.{module.name}")
    ours = (found for found in _descendants(Recipe) if found.__module__.startswith(f"{__package__}."))
    return {found.kind: found for found in ours if "kind" in vars(found)}


def recipe_class(kind: str) -> type[Recipe]:
    if kind not in recipe_classes():
        raise ProjectError("This version of Interwell cannot make results of the kind {kind}.", kind=kind)
    return recipe_classes()[kind]


def _descendants(parent: Any) -> Iterator[type[Recipe]]:
    for child in parent.__subclasses__():
        yield child
        yield from _descendants(child)
