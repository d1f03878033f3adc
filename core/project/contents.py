"""A project's items at one moment. Never changes, so a job can read it while the user goes on editing."""

import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any, Literal

from pydantic import TypeAdapter, ValidationError

from ..errors import DataError, InterwellError
from ..model import Data, Frame, Well
from .migration import completed
from .recipes.base import Outcome, Part, Recipe, Reference, Workspace
from .recipes.catalogue import recipe_class
from .store.manifest import Item, Manifest, StoredPart, StoredRecipe
from .store.revisions import ONLY_PART, Revisions
from .undo import State

Freshness = Literal["current", "out_of_date", "input_deleted"]

# Judgements: a large field's wells, and the grids and cube headers of several open views.
_MOST_WELLS_KEPT = 2000
_MOST_OTHERS_KEPT = 48


class DataCache:
    """Keeps the most recently used data. Wells are many and small, so they have a limit of their own."""

    def __init__(self, revisions: Revisions) -> None:
        self.revisions = revisions
        self._lock = threading.Lock()
        self._wells: OrderedDict[tuple[str, ...], Data] = OrderedDict()
        self._others: OrderedDict[tuple[str, ...], Data] = OrderedDict()

    def get(self, item: Item, part: str, complete: Callable[[Data], Data]) -> Data:
        """One part's data, read and completed if it is not kept. A well takes its item's name."""
        is_well = item.role == "well"
        kept, most = (self._wells, _MOST_WELLS_KEPT) if is_well else (self._others, _MOST_OTHERS_KEPT)
        key = (item.revision, item.name if is_well else part)
        with self._lock:
            if key in kept:
                kept.move_to_end(key)
                return kept[key]
        data = complete(self.revisions.read(item.revision, part, item.name))
        if is_well and isinstance(data, Well):
            data = replace(data, name=item.name)
        with self._lock:
            data = kept.setdefault(key, data)
            if len(kept) > most:
                kept.popitem(last=False)
        return data


class Contents:
    """Items in the order of their making, and the data behind them."""

    def __init__(self, manifest: Manifest, cache: DataCache) -> None:
        state = State.of(manifest)
        self.items = manifest.items
        self.settings: Mapping[str, Any] = state.settings
        """Facts about the whole project, as plain JSON by name."""
        self._by_id = state.items
        self._cache = cache

    def __contains__(self, reference: object) -> bool:
        item_id, _, key = str(reference).partition("/")
        return item_id in self._by_id and (not key or any(part.key == key for part in self._by_id[item_id].parts))

    def item(self, reference: Reference) -> Item:
        """The item itself, or the result that holds the part."""
        if reference not in self:
            raise DataError("An input of this job is no longer in the project. Choose another, or undo its deletion.")
        return self._by_id[reference.partition("/")[0]]

    def part(self, reference: Reference) -> StoredPart | None:
        """The part that is referred to; None for a whole item."""
        key = reference.partition("/")[2]
        return next((part for part in self.item(reference).parts if part.key == key), None)

    def role(self, reference: Reference) -> str:
        """The role of data or of a part; for a whole result, its recipe's kind."""
        part = self.part(reference)
        return part.role if part else self.item(reference).kind

    def name(self, reference: Reference) -> str:
        """As shown: the item's name, and the part's title where there are several."""
        item, part = self.item(reference), self.part(reference)
        return f"{item.name} · {part.title}" if part and part.role != "horizon" and len(item.parts) > 1 else item.name

    def references(self, *roles: str) -> list[Reference]:
        """Data and parts that have one of these roles, and whole results of these kinds."""
        return [reference for reference, role in self._roles() if role in roles]

    def load(self, reference: Reference) -> Data:
        """The data; for a whole result, that of its first part. A cube's samples stay on disk."""
        item = self.item(reference)
        part = reference.partition("/")[2] or (item.parts[0].key if item.parts else ONLY_PART)
        return self._cache.get(
            item, part, lambda data: completed(self._by_id, Workspace(self._fetch), item, part, data)
        )

    def report(self, reference: Reference) -> dict[str, Any]:
        """A result's scores and findings; empty for imported data."""
        item = self.item(reference)
        return self._cache.revisions.read_report(item.revision, item.name) if item.role == "result" else {}

    def recipe(self, reference: Reference) -> Recipe | None:
        """What was asked for; None for imported data."""
        return _revive(self.item(reference).recipe)

    def chosen(self, reference: Reference) -> Recipe | None:
        """The recipe with the values that were chosen for the settings left on auto."""
        item = self.item(reference)
        return _revive(item.chosen or item.recipe)

    def outcome(self, reference: Reference) -> Outcome:
        """A result as its recipe returned it."""
        item = self.item(reference)
        parts = {part.key: Part(part.title, self.load(item.reference(part))) for part in item.parts}
        return Outcome(parts, self.report(item.id), item.notes, self.chosen(item.id))

    def freshness(self, reference: Reference) -> Freshness:
        """Whether a result's inputs, and theirs, are still what it was made from."""
        return self._freshness.get(self.item(reference).id, "current")

    def in_running_order(self) -> list[Item]:
        """Every result, each after those that it was made from."""
        ordered: dict[str, Item] = {}
        waiting = {item.id: item for item in self.items if item.recipe}
        while ready := [item for item in waiting.values() if waiting.keys().isdisjoint(item.made_from)]:
            ordered |= {item.id: waiting.pop(item.id) for item in ready}
        return [*ordered.values(), *waiting.values()]

    def dependants(self, reference: Reference) -> set[str]:
        """Ids of the results made from this item, directly or not."""
        reached = {self.item(reference).id}
        for item in self.in_running_order():
            if not reached.isdisjoint(item.made_from):
                reached.add(item.id)
        return reached - {self.item(reference).id}

    @cached_property
    def frame(self) -> Frame:
        """That of every X and Y. A project of version 1 stored none, and has the map unit of its wells."""
        with suppress(KeyError, ValidationError):
            return TypeAdapter(Frame).validate_python(self.settings["frame"])
        for item in self.items:
            with suppress(InterwellError):
                if item.role == "well" and isinstance(well := self.load(item.id), Well) and well.head:
                    return Frame(map_unit=well.head.map_unit)
        return Frame()

    @property
    def workspace(self) -> Workspace:
        """For previews and estimates: it allocates in memory."""
        return Workspace(self._fetch, self.name, frame=self.frame)

    def _fetch(self, reference: Reference) -> Data | Outcome:
        is_whole_result = "/" not in reference and self.item(reference).recipe
        return self.outcome(reference) if is_whole_result else self.load(reference)

    def _roles(self) -> Iterator[tuple[Reference, str]]:
        for item in self.items:
            yield item.id, item.kind
            # Predicted logs are stored as wells, and must never be taken for measured ones.
            yield from ((item.reference(part), part.role) for part in item.parts if part.role != "well")

    @cached_property
    def _freshness(self) -> Mapping[str, Freshness]:
        found: dict[str, Freshness] = {}
        for item in self.in_running_order():
            if not self._by_id.keys() >= item.made_from.keys():
                found[item.id] = "input_deleted"
            elif any(
                self._by_id[source].revision != revision or found.get(source) == "out_of_date"
                for source, revision in item.made_from.items()
            ):
                found[item.id] = "out_of_date"
        return found


def _revive(stored: StoredRecipe | None) -> Recipe | None:
    return recipe_class(stored.kind).checked(**stored.settings) if stored else None
