"""An edit as the difference that it made, so that undoing it leaves alone what another machine did meanwhile."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self, TypeVar

from pydantic import JsonValue

from ..messages import Message
from .store.manifest import Item, Manifest

Value = TypeVar("Value")
Changes = Mapping[str, tuple[Value | None, Value | None]]
"""By key: the value before, and the value after. None is absence."""


@dataclass
class State:
    """What an edit can change: the items by id, and the project's settings by name."""

    items: dict[str, Item]
    settings: dict[str, JsonValue]

    @classmethod
    def of(cls, manifest: Manifest) -> Self:
        """What the manifest holds, free to be changed."""
        settings: dict[str, JsonValue] = {
            name: each.value for name, each in manifest.settings.items() if each.value is not None
        }
        return cls({item.id: item for item in manifest.items}, settings)


@dataclass(frozen=True)
class Step:
    """One entry of the undo history."""

    label: Message
    items: Changes[Item]
    settings: Changes[JsonValue]

    @classmethod
    def between(cls, label: Message, before: State, after: State) -> Self:
        """The step that led from one state to the other."""
        return cls(label, _changes(before.items, after.items), _changes(before.settings, after.settings))

    def taken_back(self, manifest: Manifest) -> State:
        """The state without this step. What has changed again since, or was erased elsewhere, stays as it is."""
        state = State.of(manifest)
        for item_id, (before, after) in self.items.items():
            # By revision, since a merge may have numbered the item's name.
            if _revision(state.items.get(item_id)) != _revision(after):
                continue
            if before is None:
                del state.items[item_id]
            elif manifest.records[before.revision].stamp.state != "erased":
                state.items[item_id] = before
        state.settings |= {name: old for name, (old, new) in self.settings.items() if state.settings.get(name) == new}
        return state


def _changes(before: Mapping[str, Value], after: Mapping[str, Value]) -> Changes[Value]:
    pairs = {key: (before.get(key), after.get(key)) for key in {**before, **after}}
    return {key: (old, new) for key, (old, new) in pairs.items() if old != new}


def _revision(item: Item | None) -> str | None:
    return item.revision if item else None
