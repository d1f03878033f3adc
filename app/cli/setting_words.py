"""A recipe's settings from words such as `curve=PHIE`, `wells=W-1,W-2` or `source=Porosity/unknown`."""

import json
import typing
from collections.abc import Sequence
from typing import Any

from ...core.errors import DataError
from ...core.project.contents import Contents
from ...core.project.naming import reference_named
from ...core.project.proposal import offered_settings
from ...core.project.recipes.base import Recipe

# Either leaves an optional setting unset, unless it is one of that setting's choices.
_UNSET = ("", "auto", "none")


def settings_from(words: Sequence[str], recipe: type[Recipe], contents: Contents) -> dict[str, Any]:
    """Inputs become references and lists become tuples. Numbers and flags stay text, which the recipe converts."""
    fields = {name: (info.annotation, hint) for name, info, hint in offered_settings(recipe)}
    names = {item.name for item in contents.items}
    settings: dict[str, Any] = {}
    for word in words:
        name, equals, text = word.partition("=")
        if not equals:
            raise DataError("Give each setting as NAME=VALUE; “{word}” has no equals sign.", word=word)
        if name in settings:
            raise DataError("The setting {name} is given twice. Part the entries of a list by commas.", name=name)
        if name not in fields:
            settings[name] = text
            continue
        annotation, hint = fields[name]
        allowed = {annotation, *typing.get_args(annotation)}
        choices = {str(choice): choice for choice in hint.choices}
        if type(None) in allowed and text.casefold() in _UNSET and text not in (*choices, *names):
            settings[name] = None
            continue
        is_list = any(typing.get_origin(each) is tuple for each in allowed)
        entries = _entries(name, text) if is_list and text not in names else [text]
        values = [
            reference_named(contents, str(entry), hint.roles) if hint.roles else choices.get(str(entry), entry)
            for entry in entries
        ]
        settings[name] = tuple(values) if is_list else values[0]
    return settings


def _entries(name: str, text: str) -> list[Any]:
    """A list is parted by commas; JSON serves for names with commas in them, and for lists of groups."""
    if not text.startswith("["):
        return [entry.strip() for entry in text.split(",") if entry.strip()]
    try:
        return list(json.loads(text))
    except ValueError:
        raise DataError("The setting {name} starts with a bracket, but is not a list in JSON.", name=name) from None
