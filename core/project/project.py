"""A project folder, open for work. Every edit is saved as it is made, and can be undone until the project closes."""

import threading
from collections.abc import Callable, Collection, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Self

from ..errors import DataError, ProjectError
from ..files import explained, require_reachable
from ..limits import require_disk, require_memory
from ..messages import Message, message
from ..progress import Progress
from ..workers import Workers
from .contents import Contents, DataCache
from .edit import Edit
from .recipes.base import Recipe
from .store.copying import copy_project
from .store.lock import lock_for_writing
from .store.manifest import MANIFEST_NAME, Item, Manifest
from .store.merging import news_in
from .store.revisions import new_id
from .store.store import Store, is_project, write_project
from .undo import State, Step

__all__ = ["IncompleteCopyError", "Project", "is_project"]

# A judgement: more than anyone steps back through by hand.
_MOST_UNDO_STEPS = 200
# Of a job's progress bar; the rest is for saving. A judgement.
_COMPUTING_SHARE = 0.97


class IncompleteCopyError(ProjectError):
    """The copy was made and can be opened, but some items' data is missing or damaged in it."""


class Project:
    """Safe to use from several threads. `contents` is replaced, never changed, by each edit."""

    def __init__(self, folder: Path, *, read_only: bool = False) -> None:
        """Open the project in `folder`; its manifest's path will do too."""
        self.folder = (folder.parent if folder.name == MANIFEST_NAME else folder).absolute()
        with explained(self.folder):
            if not is_project(self.folder):
                require_reachable(Path(self.folder.anchor))
                raise ProjectError(
                    "{folder} is not an Interwell project: it has no interwell.json.", folder=self.folder
                )
        self.notes: list[Message] = []
        """What was recovered, merged or could not be written, since the project was opened."""
        self.on_change: Callable[[], None] = lambda: None
        self.on_note: Callable[[Message], None] = lambda _: None
        """Called with each note that is added after opening, perhaps from a job's thread."""
        self._guard = threading.RLock()
        self._done: list[Step] = []
        self._undone: list[Step] = []
        self._arrivals: list[str] = []
        """The revisions that came from outside while the project was open, in turn."""
        self._edits_under_way = 0
        self._unlock = None if read_only else lock_for_writing(self.folder)
        try:
            with explained(self.folder):
                self._store = Store(self.folder, writable=not read_only)
            if not read_only:
                self._store.tidy()
        except BaseException:
            self._release()
            raise
        self._cache = DataCache(self._store.revisions)
        self._shown = self._store.manifest
        self.contents = Contents(self._shown, self._cache)
        self._announce()

    @classmethod
    def create(cls, folder: Path) -> Self:
        """Start an empty project. The folder may hold other files, such as the inputs."""
        _require_vacant(folder)
        write_project(folder, Manifest())
        return cls(folder)

    @property
    def name(self) -> str:
        """That of its folder."""
        return self.folder.name

    @property
    def read_only(self) -> bool:
        """True if it was opened only for looking, or has been closed."""
        return self._unlock is None

    @property
    def undo_label(self) -> Message | None:
        """What `undo` would take back, if anything."""
        return self._done[-1].label if self._done else None

    @property
    def redo_label(self) -> Message | None:
        """What `redo` would do again, if anything."""
        return self._undone[-1].label if self._undone else None

    @contextmanager
    def edit(self, label: Message) -> Iterator[Edit]:
        """One undoable step. If the block raises, the project stays as it was."""
        edit = Edit(self._store.revisions)
        with self._guard:
            self.require_writable()
            self._edits_under_way += 1
            arrived_before = len(self._arrivals)
        try:
            yield edit
            with self._guard:
                self._catch_up()
                state = State.of(self._store.manifest)
                edit.apply_to(state)
                # What arrived during the edit is not what the user meant to replace or delete.
                step = self._commit(label, state, unseen=set(self._arrivals[arrived_before:]))
                if step.items or step.settings:
                    self._done, self._undone = [*self._done, step][-_MOST_UNDO_STEPS:], []
        except Exception:
            edit.discard(committed=self._store.manifest.records)
            raise
        finally:
            with self._guard:
                self._edits_under_way -= 1
            self._announce()

    def undo(self) -> None:
        """Take back the last edit, if there is one."""
        self._take_back(self._done, self._undone)

    def redo(self) -> None:
        """Make again the edit that was last undone, if there is one."""
        self._take_back(self._undone, self._done)

    def catch_up(self) -> None:
        """Merge in what a backup or another machine has changed in the folder. Every edit does this by itself."""
        with self._guard:
            if not self.read_only:
                self._catch_up()
        self._announce()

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
        require_reachable(self.folder)
        if size := recipe.size(contents.workspace):
            require_memory(size.memory)
            require_disk(self.folder, size.disk)
        name = name or (contents.name(replacing) if replacing else recipe.result_name(contents.workspace))
        item_id = replacing or new_id()
        with self.edit(message("Compute {item}", item=name)) as edit:
            draft = edit.draft()
            workspace = replace(contents.workspace, allocate=draft, workers=workers or Workers())
            outcome = recipe.compute(workspace, progress.step("", _COMPUTING_SHARE))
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
        """Make a separate project with the same contents. Items that could not be copied whole are named after."""
        _require_vacant(folder)
        require_reachable(self.folder)
        if lacking := copy_project(self._store.revisions, self._store.manifest, folder, progress or Progress()):
            raise IncompleteCopyError(
                "A copy was saved in {folder}, but the data of these items is missing or damaged: {items}. "
                "Import or compute them again.",
                folder=folder,
                items=[item.name for item in lacking],
            )

    def close(self) -> None:
        """Give up the lock, the undo history and the disk space that it held."""
        with self._guard:
            self._done, self._undone = [], []
            try:
                if not (self.read_only or self._edits_under_way):
                    self._catch_up()
                    self._store.tidy()
            finally:
                self._release()
        self._pass_on_notes()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def require_writable(self) -> None:
        """Refuse to change a project that is open only for looking, or whose drive has gone."""
        if self.read_only:
            raise ProjectError("{project} is open for looking only. Save a copy to make changes.", project=self.name)
        require_reachable(self.folder)

    def _catch_up(self) -> None:
        before = self._store.manifest
        self._store.catch_up()
        if self._store.manifest is not before:
            seen = {item.revision for item in before.items}
            self._arrivals += [item.revision for item in self._store.manifest.items if item.revision not in seen]

    def _commit(self, label: Message, state: State, unseen: Collection[str] = ()) -> Step:
        self.require_writable()
        before = State.of(self._store.manifest)
        self._store.commit(state.items.values(), state.settings, unseen)
        return Step.between(label, before, State.of(self._store.manifest))

    def _take_back(self, origin: list[Step], destination: list[Step]) -> None:
        try:
            with self._guard:
                if origin:
                    self._catch_up()
                    destination.append(self._commit(origin[-1].label, origin[-1].taken_back(self._store.manifest)))
                    origin.pop()
        finally:
            self._announce()

    def _announce(self) -> None:
        with self._guard:
            manifest = self._store.manifest
            if is_changed := not news_in(manifest, self._shown).is_empty:
                self._shown, self.contents = manifest, Contents(manifest, self._cache)
        if is_changed:
            self.on_change()
        self._pass_on_notes()

    def _pass_on_notes(self) -> None:
        with self._guard:
            notes, self._store.notes = self._store.notes, []
            self.notes += notes
        for note in notes:
            self.on_note(note)

    def _release(self) -> None:
        if self._unlock:
            self._unlock()
        self._unlock = None


def _require_vacant(folder: Path) -> None:
    require_reachable(Path(folder.absolute().anchor))
    with explained(folder):
        if is_project(folder):
            raise ProjectError("{folder} already holds a project. Open it, or choose another folder.", folder=folder)
        if folder.is_file():
            raise ProjectError("{folder} is a file, and a project is a folder. Choose another name.", folder=folder)
