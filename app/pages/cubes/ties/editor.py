"""The user's changes to a result of well ties, on their way into the project."""

from collections.abc import Collection

from PySide6.QtCore import QObject, Signal

from .....core.project.recipes.cubes.well_ties import WellTies
from .....core.wells.ties.time_depth import Edits
from ....background import Latest
from ....jobs import Job
from ....session import Session
from .live import LiveTies, live_ties

# The ties of so many revisions are kept, so that undo and redo show at once. A judgement.
_MOST_KEPT = 8


class TieEditor(QObject):
    """Each change reruns the result, which makes it a step of the project's undo. It outlives the result's page."""

    changed = Signal()

    def __init__(self, session: Session, item_id: str) -> None:
        super().__init__(session, objectName=item_id)
        self._session, self._item_id = session, item_id
        self.live: LiveTies | None = None
        """Those of the stored result; while they are worked out, the last ones."""
        self.failure = ""
        """Why there are none."""
        self.well = ""
        """The reference of the well in the panel."""
        self._revision = ""
        self._kept: dict[str, LiveTies] = {}
        self._unsaved: list[WellTies] = []
        self._saving: tuple[Job, WellTies] | None = None
        self._loader = Latest(self)
        self._loader.failed.connect(self._fail)
        session.jobs.ended.connect(self._job_ended)
        session.project_closing.connect(self._close)

    @classmethod
    def of(cls, session: Session, item_id: str) -> "TieEditor":
        """The one editor of this result."""
        return session.findChild(cls, item_id) or cls(session, item_id)

    @property
    def recipe(self) -> WellTies:
        """With every change, stored yet or not."""
        recipe = self._unsaved[-1] if self._unsaved else self._session.contents.recipe(self._item_id)
        assert isinstance(recipe, WellTies)
        return recipe

    @property
    def is_saving(self) -> bool:
        """Whether the stored result lacks some change."""
        return bool(self._unsaved)

    @property
    def is_loaded(self) -> bool:
        """Whether `live` is that of the stored result."""
        return self._revision in self._kept

    def load(self) -> None:
        """Bring `live` up to the stored result."""
        contents, item_id = self._session.contents, self._item_id
        revision = contents.item(item_id).revision
        if revision == self._revision and not self.failure:
            return
        self._revision, self.failure = revision, ""
        self._loader.cancel()
        if revision in self._kept:
            self.live = self._kept[revision]
        else:
            self._loader.request(lambda progress: live_ties(contents, item_id, progress), self._take)

    def edits(self, well: str, recipe: WellTies | None = None) -> Edits:
        """One well's, in this recipe or else the latest."""
        recipe, keys = recipe or self.recipe, self._keys(well)
        pins = sorted((md, position) for key, md, position in recipe.pins if key in keys)
        return Edits(sum(shift for key, shift in recipe.moves if key in keys), tuple(pins))

    def set_edits(self, well: str, edits: Edits) -> None:
        """In place of all that the well had."""
        recipe, keys = self.recipe, self._keys(well)
        moves = [each for each in recipe.moves if each[0] not in keys] + [(well, edits.shift)] * bool(edits.shift)
        pins = [each for each in recipe.pins if each[0] not in keys] + [(well, *pin) for pin in edits.pins]
        if edits != self.edits(well):
            self.run(recipe.changed(moves=moves, pins=pins))

    def pair(self, horizon: str, top: str) -> None:
        """Make this top the only one on the horizon; with "", none is."""
        recipe = self.recipe
        paired = recipe.paired(self._session.contents.workspace)
        pairs = dict(recipe.pairs) | {other: "" for other in paired if paired[other] == horizon}
        self.run(recipe.changed(pairs=list((pairs | {top: horizon} if top else pairs).items())))

    def run(self, recipe: WellTies) -> None:
        """Changes that are made while one is being stored go in together, after it."""
        self._session.project.require_writable()
        self._unsaved.append(recipe)
        self._save()

    def take_back(self) -> None:
        """Drop the last change that is not stored yet, which the project's undo cannot know of."""
        recipe = self._unsaved.pop()
        if self._saving and self._saving[1] is recipe:
            self._session.jobs.cancel(self._saving[0])
        self.changed.emit()

    def _keys(self, well: str) -> Collection[str]:
        contents = self._session.contents
        return (well, contents.name(well)) if well in contents else (well,)

    def _save(self) -> None:
        if self._unsaved and not self._saving:
            self._saving = (self._session.run(self._unsaved[-1], replacing=self._item_id), self._unsaved[-1])
        self.changed.emit()

    def _job_ended(self, job: Job) -> None:
        if not self._saving or job is not self._saving[0]:
            return
        (_, recipe), self._saving = self._saving, None
        place = next((place for place, each in enumerate(self._unsaved) if each is recipe), None)
        if not self._session.is_open or self._item_id not in self._session.contents:
            self._unsaved.clear()
            return
        if place is not None:
            del self._unsaved[: place + 1]
        elif job.state == "done":
            # It was taken back too late to be stopped.
            self._session.project.undo()
        self._save()

    def _take(self, live: LiveTies) -> None:
        self.live, self._kept = live, dict([*self._kept.items(), (self._revision, live)][-_MOST_KEPT:])
        self.changed.emit()

    def _fail(self, reason: str) -> None:
        self.live, self.failure = None, reason
        self.changed.emit()

    def _close(self) -> None:
        self._unsaved, self._saving = [], None
        self._loader.cancel()
        self.setObjectName("")
        self.deleteLater()
