"""Changes gathered into one step, which enters the project whole or not at all."""

from collections.abc import Callable, Container, Mapping, Sequence
from datetime import UTC, datetime
from typing import Any

from pydantic import JsonValue

from ..errors import DataError
from ..messages import Message, tr
from ..model import Data, Frame
from ..model.names import vacant_name
from ..progress import Progress
from .kinds import Role, kind_of
from .recipes.base import Outcome, Recipe
from .store.encoding import natural_role
from .store.manifest import Item, StoredPart, StoredRecipe
from .store.revisions import ONLY_PART, Draft, Revisions, new_id
from .undo import State

Items = dict[str, Item]


class Edit:
    """Data is written at once; the manifest changes only when the step is applied."""

    def __init__(self, revisions: Revisions) -> None:
        self._revisions = revisions
        self._drafts: list[Draft] = []
        self._changes: list[Callable[[State], object]] = []

    def add(
        self,
        name: str,
        data: Data,
        *,
        role: Role | None = None,
        source: str = "",
        notes: Sequence[Message] = (),
        progress: Progress | None = None,
    ) -> str:
        """Store data under a name, which is numbered if it is taken, and return its id."""
        item = Item(
            id=new_id(),
            name=name,
            role=role or natural_role(data),
            source=source,
            notes=tuple(notes),
            **self._store(data, progress),
        )
        self._changes.append(lambda state: _append(state.items, item))
        return item.id

    def replace(self, item_id: str, data: Data, *, progress: Progress | None = None, **fields: Any) -> None:
        """Give imported data new content, and perhaps a new `source` or `notes`. Results from it go out of date."""
        self.describe(item_id, **fields, **self._store(data, progress))

    def restate(self, item: Item, parts: Mapping[str, Data]) -> None:
        """Describe parts anew, by key ("" for imported data), keeping their samples. Results from it go out of date."""
        draft = self.draft()
        draft.inherit(item.revision, {key or ONLY_PART: data for key, data in parts.items()})
        self.describe(item.id, revision=draft.revision)

    def describe(self, item_id: str, **fields: Any) -> None:
        """Change what is said about an item. Its data stays, so nothing goes out of date."""
        self._changes.append(lambda state: _update(state.items, item_id, fields))

    def rename(self, item_id: str, name: str) -> None:
        """Give an item a name that no other of its role has."""
        if not name.strip():
            raise DataError("A name cannot be empty.")

        def change(state: State) -> None:
            items = state.items
            if item_id in items and name.strip() in _names_beside(items, items[item_id]):
                raise DataError("The name {name} is taken. Choose another.", name=name.strip())
            _update(items, item_id, {"name": name.strip()})

        self._changes.append(change)

    def set_role(self, item_id: str, role: Role) -> None:
        """Use the same data in another role, such as a grid as a horizon."""
        self.describe(item_id, role=role)

    def set_setting(self, name: str, value: JsonValue) -> None:
        """Set a fact about the whole project, or unset it with None. `Contents.settings` has them all."""
        self._changes.append(lambda state: state.settings.update({name: value}))

    def set_frame(self, frame: Frame) -> None:
        """Say what the project's X and Y are in. No data is moved."""
        self.set_setting("frame", {"crs": frame.crs, "map_unit": frame.map_unit})

    def remove(self, item_id: str) -> None:
        """Delete an item. Its data stays, for undo, until the project is closed."""
        self._changes.append(lambda state: state.items.pop(item_id, None))

    def draft(self) -> Draft:
        """Room for a result's data."""
        self._drafts.append(self._revisions.draft())
        return self._drafts[-1]

    def add_result(
        self,
        item_id: str,
        name: str,
        recipe: Recipe,
        made_from: dict[str, str],
        outcome: Outcome,
        draft: Draft,
        progress: Progress,
    ) -> None:
        """Store what a recipe made, in place of the item with this id if there is one."""
        parts = [
            StoredPart(key=key, role=_role_of(key, part.data), title=part.title) for key, part in outcome.parts.items()
        ]
        for key, part in outcome.parts.items():
            draft.write(key, part.data, progress.step(tr("Saving"), 1 / len(parts)))
        draft.write_report(outcome.report)
        draft.drop_scratch()
        item = Item(
            id=item_id,
            name=name,
            role="result",
            revision=draft.revision,
            made_at=_now(),
            notes=tuple(outcome.notes),
            parts=tuple(parts),
            recipe=_stored(recipe),
            chosen=_stored(outcome.chosen) if outcome.chosen else None,
            made_from=made_from,
        )
        self._changes.append(lambda state: _append(state.items, item))

    def apply_to(self, state: State) -> None:
        """Make the changes, in the order in which they were asked for."""
        for change in self._changes:
            change(state)

    def discard(self, committed: Container[str]) -> None:
        """Remove the data that was written, but for these revisions."""
        for draft in self._drafts:
            if draft.revision not in committed:
                draft.discard()

    def _store(self, data: Data, progress: Progress | None) -> dict[str, Any]:
        draft = self.draft()
        draft.write(ONLY_PART, data, progress or Progress())
        return {"revision": draft.revision, "made_at": _now()}


def _role_of(key: str, data: Data) -> Role:
    """A part whose key is one of its kind's roles, as "horizon" is of a grid's, is used in that role."""
    return key if key in kind_of(data).roles else natural_role(data)


def _append(items: Items, item: Item) -> None:
    items[item.id] = item.model_copy(update={"name": vacant_name(item.name, _names_beside(items, item))})


def _update(items: Items, item_id: str, fields: dict[str, Any]) -> None:
    if item_id not in items:
        raise DataError("The item was deleted while it was being changed.")
    items[item_id] = Item(**(dict(items[item_id]) | fields))


def _names_beside(items: Items, item: Item) -> set[str]:
    return {other.name for other in items.values() if other.role == item.role and other.id != item.id}


def _stored(recipe: Recipe) -> StoredRecipe:
    return StoredRecipe(kind=recipe.kind, settings=recipe.model_dump(mode="json"))


def _now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")
