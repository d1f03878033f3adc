"""Changes to a tracked horizon, which are computed in the background one after another, each as one undoable step."""

from collections import deque
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from ....core.messages import message
from ....core.project.contents import Contents
from ....core.project.recipes.base import Reference
from ....core.project.store.manifest import Item
from ...jobs import Job
from ...session import Session

if TYPE_CHECKING:
    from ....core.project.recipes.cubes.tracked_horizon import TrackedHorizon

TRACKED = "tracked_horizon"
"""The kind of result."""


def tracked_item(contents: Contents, reference: Reference | None) -> str:
    """The id of the tracked horizon that this is, or is a part of; empty for anything else."""
    item = contents.item(reference) if reference and reference in contents else None
    return item.id if item and item.kind == TRACKED else ""


class Tracker(QObject):
    """The map and the section share one for each horizon, so that neither overwrites a step of the other's."""

    changed = Signal()

    def __init__(self, session: Session, item_id: str) -> None:
        super().__init__(session)
        self.item_id = item_id
        """Empty until a new horizon's first step is done."""
        self._session = session
        self._waiting: deque[TrackedHorizon] = deque()
        self._job: Job | None = None
        session.jobs.ended.connect(self._go_on)

    @classmethod
    def of(cls, session: Session, item_id: str) -> "Tracker":
        """That of a result; with no id, that of a new horizon."""
        known = (each for each in session.findChildren(cls) if item_id and each.item_id == item_id)
        return next(known, None) or cls(session, item_id)

    @property
    def recipe(self) -> "TrackedHorizon | None":
        """As it will be when every step is done; None if there is no horizon yet, or no longer."""
        from ....core.project.recipes.cubes.tracked_horizon import TrackedHorizon

        if self._waiting:
            return self._waiting[-1]
        contents = self._session.contents
        stored = contents.recipe(self.item_id) if self.item_id in contents else None
        return stored if isinstance(stored, TrackedHorizon) else None

    def track(self, recipe: "TrackedHorizon") -> None:
        """Add a step. With nothing left to start from, it deletes the horizon."""
        self._session.project.require_writable()
        self._waiting.append(recipe)
        if self._job is None:
            self._start()
        self.changed.emit()

    def _start(self) -> None:
        session, recipe = self._session, self._waiting[0]
        project, workers, contents = session.project, session.workers, session.contents
        replacing = self.item_id if self.item_id in contents else ""
        name = contents.name(replacing) if replacing else recipe.result_name(contents.workspace)
        if recipe.seeds or recipe.top:
            self._job = session.jobs.start(
                name, lambda progress: project.run(recipe, progress, replacing=replacing, workers=workers), self._keep
            )
            return
        session.edit(message("Delete {item}", item=name), lambda edit: edit.remove(replacing))
        self._next()

    def _keep(self, item: Item) -> None:
        self.item_id = item.id
        self._session.set_current(item.id)
        self._session.informed.emit(str(item.notes[0]))

    def _go_on(self, job: Job) -> None:
        if job is not self._job:
            return
        self._job = None
        if job.state == "done":
            self._next()
        else:
            # The later steps include the one that failed or was cancelled.
            self._waiting.clear()
        self.changed.emit()

    def _next(self) -> None:
        self._waiting.popleft()
        if self._waiting:
            self._start()
