"""Changes gathered into one step, which enters the project whole or not at all."""

from collections.abc import Callable, Sequence
from datetime import UTC, datetime
from typing import Any

from ..errors import DataError
from ..messages import Message, tr
from ..model import Data
from ..model.names import vacant_name
from ..progress import Progress
from .recipes.base import Outcome, Recipe, Role
from .store.encoding import natural_role
from .store.manifest import Item, StoredPart, StoredRecipe
from .store.revisions import ONLY_PART, Draft, Revisions, new_token

Items = dict[str, Item]


class Edit:
    """Data is written at once; the manifest changes only when the step is applied."""

    def __init__(self, revisions: Revisions) -> None:
        self._revisions = revisions
        self._drafts: list[Draft] = []
        self._changes: list[Callable[[Items], object]] = []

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
            id=new_token(),
            name=name,
            role=role or natural_role(data),
            source=source,
            notes=tuple(notes),
            **self._store(data, progress),
        )
        self._changes.append(lambda items: _append(items, item))
        return item.id

    def replace(self, item_id: str, data: Data, *, progress: Progress | None = None, **fields: Any) -> None:
        """Give imported data new content, and perhaps a new `source` or `notes`. Results from it go out of date."""
        fields |= self._store(data, progress)
        self._changes.append(lambda items: _update(items, item_id, fields))

    def rename(self, item_id: str, name: str) -> None:
        if not name.strip():
            raise DataError("A name cannot be empty.")

        def change(items: Items) -> None:
            if item_id in items and name.strip() in _names_beside(items, items[item_id]):
                raise DataError("The name {name} is taken. Choose another.", name=name.strip())
            _update(items, item_id, {"name": name.strip()})

        self._changes.append(change)

    def set_role(self, item_id: str, role: Role) -> None:
        """Use the same data in another role, such as a grid as a horizon."""
        self._changes.append(lambda items: _update(items, item_id, {"role": role}))

    def remove(self, item_id: str) -> None:
        self._changes.append(lambda items: items.pop(item_id, None))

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
            StoredPart(key=key, role=natural_role(part.data), title=part.title) for key, part in outcome.parts.items()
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
        self._changes.append(lambda items: _append(items, item))

    def applied_to(self, items: tuple[Item, ...]) -> tuple[Item, ...]:
        by_id = {item.id: item for item in items}
        for change in self._changes:
            change(by_id)
        return tuple(by_id.values())

    def discard(self) -> None:
        for draft in self._drafts:
            draft.discard()

    def _store(self, data: Data, progress: Progress | None) -> dict[str, Any]:
        draft = self.draft()
        draft.write(ONLY_PART, data, progress or Progress())
        return {"revision": draft.revision, "made_at": _now()}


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
