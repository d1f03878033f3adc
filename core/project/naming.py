"""Recipes and items by the names that scripts and commands give them."""

from collections.abc import Sequence

from ..errors import DataError
from .contents import Contents
from .recipes.base import Recipe, Reference
from .recipes.catalogue import recipe_classes

# In the message about an unknown name; a judgement.
_MOST_LISTED = 40


def recipe_named(kind: str) -> type[Recipe]:
    """The recipe of this kind, or an error that lists the kinds."""
    if kind not in recipe_classes():
        raise DataError("There is no recipe {kind}. Choose among: {kinds}.", kind=kind, kinds=sorted(recipe_classes()))
    return recipe_classes()[kind]


def reference_named(contents: Contents, name: str, roles: Sequence[str] = ()) -> Reference:
    """The one item called `name`, or the part that ITEM/PART names; with `roles`, what of it can play one of them.

    A whole name wins over a part, because wells have names such as 15/9-19.
    """
    items = [item for item in contents.items if not roles or _playing(contents, item.id, roles)]
    owner, _, key = name.rpartition("/")
    found = [item.id for item in items if item.name == name]
    found = found or [part_named(contents, item.id, key) for item in items if item.name == owner and item.parts]
    if len(found) > 1:
        raise DataError("Several items are named {name}. Take the right one from items(kind).", name=name)
    if not found:
        names = [item.name for item in items[:_MOST_LISTED]]
        raise DataError("There is no item {name} to use here. There are: {names}.", name=name, names=names)
    return reference_playing(contents, found[0], roles) if roles else found[0]


def part_keys(contents: Contents, reference: Reference) -> list[str]:
    """The keys of a result's parts, the main one first. A part has none."""
    return [] if contents.part(reference) else [part.key for part in contents.item(reference).parts]


def part_named(contents: Contents, reference: Reference, key: str) -> Reference:
    """One part of a result, or an error that lists its parts."""
    if key not in (keys := part_keys(contents, reference)):
        raise DataError(
            "{item} has no part {part}. It has: {parts}.", item=contents.name(reference), part=key, parts=keys
        )
    return f"{reference}/{key}"


def reference_playing(contents: Contents, reference: Reference, roles: Sequence[str]) -> Reference:
    """The item, or else the first of its parts, that can play one of these roles."""
    if found := _playing(contents, reference, roles):
        return found
    raise DataError("{item} is not the kind of data that this job needs.", item=contents.name(reference))


def _playing(contents: Contents, reference: Reference, roles: Sequence[str]) -> Reference | None:
    pieces = (reference, *(f"{reference}/{key}" for key in part_keys(contents, reference)))
    return next((piece for piece in pieces if contents.role(piece) in roles), None)
