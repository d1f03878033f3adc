"""A project folder, open for work. Every edit is saved as it is made, and can be undone until the project closes."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from ..errors import DataError, FileError, ProjectError
from ..files import explained
from ..limits import require_disk, require_memory
from ..messages import Message, message
from ..progress import Progress
from ..workers import Workers
from .contents import Contents, Shelf
from .edit import Edit
from .recipes.base import Recipe
from .store.lock import lock_for_writing
from .store.manifest import MANIFEST_NAME, SPARE_NAME, DamagedManifestError, Item, read_manifest, write_manifest
from .store.revisions import Revisions, new_token

_MOST_UNDO_STEPS = 200


@dataclass(frozen=True)
class _Step:
    label: Message
    items: tuple[Item, ...]
    """The items on the other side of the step."""


def is_project(folder: Path) -> bool:
    return (folder / MANIFEST_NAME).exists() or (folder / SPARE_NAME).exists()


class Project:
    """Safe to use from several threads. `contents` is replaced, never changed, by each edit."""

    def __init__(self, folder: Path, *, read_only: bool = False) -> None:
        """Open the project in `folder`; its manifest's path will do too."""
        self.folder = (folder.parent if folder.name == MANIFEST_NAME else folder).absolute()
        if not is_project(self.folder):
            raise ProjectError("{folder} is not an Interwell project: it has no interwell.json.", folder=self.folder)
        self.notes: list[Message] = []
        self.on_change: Callable[[], None] = lambda: None
        self._revisions = Revisions(self.folder)
        self._shelf = Shelf(self._revisions)
        self._guard = threading.RLock()
        self._done: list[_Step] = []
        self._undone: list[_Step] = []
        self._edits_under_way = 0
        self._unlock = None if read_only else lock_for_writing(self.folder)
        try:
            self.contents = Contents(self._read_items(), self._shelf)
        except BaseException:
            self._release()
            raise
        self._clear_leftovers()

    @classmethod
    def create(cls, folder: Path) -> Self:
        """Start an empty project. The folder may hold other files, such as the inputs."""
        _require_vacant(folder)
        write_manifest(folder / MANIFEST_NAME, ())
        return cls(folder)

    @property
    def name(self) -> str:
        return self.folder.name

    @property
    def read_only(self) -> bool:
        return self._unlock is None

    @property
    def undo_label(self) -> Message | None:
        return self._done[-1].label if self._done else None

    @property
    def redo_label(self) -> Message | None:
        return self._undone[-1].label if self._undone else None

    @contextmanager
    def edit(self, label: Message) -> Iterator[Edit]:
        """One undoable step. If the block raises, the project stays as it was."""
        edit = Edit(self._revisions)
        with self._guard:
            self.require_writable()
            self._edits_under_way += 1
        try:
            yield edit
            with self._guard:
                before = self.contents.items
                if (after := edit.applied_to(before)) != before:
                    self._save(after)
                    self._done = [*self._done, _Step(label, before)][-_MOST_UNDO_STEPS:]
                    self._undone = []
        except Exception:
            edit.discard()
            raise
        finally:
            with self._guard:
                self._edits_under_way -= 1
        self.on_change()

    def undo(self) -> None:
        self._travel(self._done, self._undone)

    def redo(self) -> None:
        self._travel(self._undone, self._done)

    def run(
        self,
        recipe: Recipe,
        progress: Progress | None = None,
        *,
        name: str = "",
        replacing: str = "",
        workers: Workers | None = None,
    ) -> Item:
        """Compute a result and store it, as a new item or in place of the one whose id is `replacing`."""
        progress, contents = progress or Progress(), self.contents
        inputs = {item.id: item.revision for item in map(contents.item, recipe.references())}
        if replacing and not inputs.keys().isdisjoint({replacing, *contents.dependants(replacing)}):
            raise DataError(
                "{item} cannot be made from itself. Save it as a new result.", item=contents.name(replacing)
            )
        if size := recipe.size(contents.workspace):
            require_memory(size.memory)
            require_disk(self.folder, size.disk)
        name = name or (contents.name(replacing) if replacing else recipe.result_name(contents.workspace))
        item_id = replacing or new_token()
        with self.edit(message("Compute {item}", item=name)) as edit:
            draft = edit.draft()
            workspace = replace(contents.workspace, allocate=draft, workers=workers or Workers())
            outcome = recipe.compute(workspace, progress.step("", 0.97))
            edit.add_result(item_id, name, recipe, inputs, outcome, draft, progress.step(""))
        return self.contents.item(item_id)

    def refresh(self, progress: Progress | None = None, workers: Workers | None = None) -> list[Item]:
        """Compute again every result that is out of date, inputs first."""
        progress, contents = progress or Progress(), self.contents
        stale = [item for item in contents.in_running_order() if contents.freshness(item.id) == "out_of_date"]
        return [
            self.run(recipe, progress.step(item.name, 1 / len(stale)), replacing=item.id, workers=workers)
            for item in stale
            if (recipe := contents.recipe(item.id))
        ]

    def copy_to(self, folder: Path, progress: Progress | None = None) -> None:
        """Make a separate project with the same contents. It is no project until it is whole."""
        _require_vacant(folder)
        items = self.contents.items
        self._revisions.copy_to(folder, {item.revision for item in items}, progress or Progress())
        write_manifest(folder / MANIFEST_NAME, items)

    def close(self) -> None:
        """Give up the lock, the undo history and the disk space that it held."""
        with self._guard:
            self._done, self._undone = [], []
            self._clear_leftovers()
            self._release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def _read_items(self) -> tuple[Item, ...]:
        try:
            return read_manifest(self.folder / MANIFEST_NAME)
        except DamagedManifestError as error:
            try:
                items = read_manifest(self.folder / SPARE_NAME)
            except DamagedManifestError:
                raise error from None
        self.notes.append(
            message("{path} was damaged, so its spare copy was opened.", path=self.folder / MANIFEST_NAME)
        )
        return items

    def _save(self, items: tuple[Item, ...]) -> None:
        self.require_writable()
        write_manifest(self.folder / MANIFEST_NAME, items)
        self.contents = Contents(items, self._shelf)
        with suppress(FileError):
            write_manifest(self.folder / SPARE_NAME, items)

    def _travel(self, origin: list[_Step], destination: list[_Step]) -> None:
        with self._guard:
            if not origin:
                return
            here = self.contents.items
            self._save(origin[-1].items)
            destination.append(_Step(origin.pop().label, here))
        self.on_change()

    def _clear_leftovers(self) -> None:
        # A spare copy may be a step behind, and then data that it does not list may be wanted.
        if not (self.read_only or self.notes or self._edits_under_way):
            self._revisions.keep_only({item.revision for item in self.contents.items})
            for draft in self.folder.glob(".draft-*.json"):
                with suppress(OSError):
                    draft.unlink()

    def require_writable(self) -> None:
        if self.read_only:
            raise ProjectError("{project} is open for looking only. Save a copy to make changes.", project=self.name)

    def _release(self) -> None:
        if self._unlock:
            self._unlock()
        self._unlock = None


def _require_vacant(folder: Path) -> None:
    with explained(folder):
        if is_project(folder):
            raise ProjectError("{folder} already holds a project. Open it, or choose another folder.", folder=folder)
        if folder.is_file():
            raise ProjectError("{folder} is a file, and a project is a folder. Choose another name.", folder=folder)
