"""The open project and what every panel of the window shares: display, cursor, selection and jobs."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from ..core.errors import ProjectError
from ..core.messages import Message
from ..core.model import Cube, Survey
from ..core.project.contents import Contents
from ..core.project.edit import Edit
from ..core.project.project import Project
from ..core.project.recipes.base import Recipe, Reference
from ..core.project.store.manifest import Item
from ..core.workers import Workers
from .background import stop_loading
from .display import Display, read_display, write_display
from .jobs import Job, Jobs
from .layers.showing import showing, welcoming

# The keys of the parts from which each kind of error zone is drawn.
_ZONE_PARTS = {"unknown": ("unknown",), "error": ("error", "std"), "off": ()}


@dataclass(frozen=True)
class Cursor:
    """The place under the mouse, which every view marks and the status bar reads out."""

    x: float
    y: float
    z: float | None = None
    """On the seismic's vertical axis, unless `z_unit` says otherwise."""
    value: float | str | None = None
    quantity: str = ""
    unit: str = ""
    z_unit: str = ""


class Session(QObject):
    """Use it from the window's thread. Background work takes `contents` and `display`, which never change."""

    project_closing = Signal()
    project_changed = Signal()
    contents_changed = Signal()
    display_changed = Signal(object)
    """Carries the frozenset of the fields that changed."""
    cursor_changed = Signal()
    selection_changed = Signal()
    current_changed = Signal()
    informed = Signal(str)
    """Emit to say something in the status bar."""
    warned = Signal(str)
    """Emit to show a problem in a banner above the views."""
    tab_requested = Signal(str)
    """Emit "map", "section", "solid", "wells" or "report" to bring that tab forward."""
    dialog_requested = Signal(str, object)
    """Emit a recipe's kind and a dict of first values to open its dialog."""
    result_made = Signal(str)
    """Carries the id of a new result; one that was redone in place only changes the contents."""
    _edited = Signal()
    _noted = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.jobs = Jobs(self)
        self.workers = Workers()
        self.display = Display()
        self.cursor: Cursor | None = None
        self.selected_wells: frozenset[str] = frozenset()
        """By name, so that a map's points and the project's wells are selected together."""
        self.current: Reference | None = None
        """The row chosen in the tree."""
        self._project: Project | None = None
        self._contents: Contents | None = None
        self._notes_shown = 0
        self._edited.connect(self._take_edits, Qt.ConnectionType.AutoConnection)
        # Queued, so that the notes of one event are shown together.
        self._noted.connect(self.show_notes, Qt.ConnectionType.QueuedConnection)

    @property
    def is_open(self) -> bool:
        """Whether there is a project."""
        return self._project is not None

    @property
    def project(self) -> Project:
        """The open project; it is an error for the user if there is none."""
        if self._project is None:
            raise ProjectError("No project is open. Import some files, or open a project or the demo.")
        return self._project

    @property
    def contents(self) -> Contents:
        """What the panels have been told that the project holds."""
        return self._contents or self.project.contents

    def open(self, project: Project) -> None:
        """Close the present project, and show this one as it was left."""
        self.close()
        self._project, self._contents = project, project.contents
        project.on_change = self._edited.emit
        project.on_note = lambda _: self._noted.emit()
        self._notes_shown = 0
        stored = read_display(project.folder)
        self.display = stored.within(self.contents) if stored else welcoming(Display(), self.contents.items)
        if stored and stored.focus and not self.display.focus:
            # Recovered items may have other ids than those that were shown.
            self.display = welcoming(self.display, self.contents.items)
        self.project_changed.emit()
        self.contents_changed.emit()

    def close(self) -> None:
        """Stop all work and close the project. Whatever was finished is already saved."""
        if self._project is None:
            return
        self.project_closing.emit()
        self.jobs.stop_all()
        stop_loading()
        self.save_display()
        self._project.close()
        self._project, self._contents, self.display = None, None, Display()
        self.cursor, self.selected_wells, self.current = None, frozenset(), None
        self.project_changed.emit()

    def catch_up(self) -> None:
        """Take in what another machine or a backup has changed in the project's folder."""
        if self._project is not None:
            self._project.catch_up()

    def show_notes(self) -> None:
        """Warn of what the project has recovered or merged since the last warning."""
        if self._project is not None and (notes := self._project.notes[self._notes_shown :]):
            self._notes_shown += len(notes)
            self.warned.emit("\n".join(dict.fromkeys(map(str, notes))))

    def save_display(self) -> None:
        """Remember what is shown, if the project can be written to."""
        if not self.project.read_only and self.project.folder.is_dir():
            write_display(self.project.folder, self.display)

    def set_display(self, **fields: Any) -> None:
        """Change these fields of the display, and tell the views."""
        previous, self.display = self.display, self.display.model_copy(update=fields)
        self._announce(previous)

    def set_tab_choices(self, tab: str, **choices: Any) -> None:
        """Remember a tab's own choices with the project; read them from `display.tabs`."""
        self.set_display(tabs=self.display.tabs | {tab: self.display.tabs.get(tab, {}) | choices})

    def set_cursor(self, cursor: Cursor | None) -> None:
        """Move the mark that every view draws; None takes it away."""
        self.cursor = cursor
        self.cursor_changed.emit()

    def select_wells(self, names: Iterable[str]) -> None:
        """Select these wells in every view."""
        if (chosen := frozenset(names)) != self.selected_wells:
            self.selected_wells = chosen
            self.selection_changed.emit()

    def set_current(self, reference: Reference | None) -> None:
        """Choose a row of the tree."""
        if reference != self.current:
            self.current = reference
            self.current_changed.emit()

    def show(self, reference: Reference) -> None:
        """Tick it and colour the map by it; for a whole result, by its first part that can be drawn."""
        self.set_display(**showing(self.contents, self.display, reference))

    def hide(self, *references: Reference) -> None:
        """Untick these."""
        display = self.display
        cube, seismic, focus = (None if r in references else r for r in (display.cube, display.seismic, display.focus))
        self.set_display(
            cube=cube, seismic=seismic, focus=focus or cube or seismic, shown=display.shown - {*references}
        )

    def is_shown(self, reference: Reference) -> bool:
        """Whether it is ticked."""
        return reference in self.display.shown or reference in (self.display.cube, self.display.seismic)

    def shown(self, *roles: str) -> list[Reference]:
        """What is ticked among these roles, in the project's order."""
        return [reference for reference in self.contents.references(*roles) if self.is_shown(reference)]

    def survey(self) -> Survey | None:
        """That of the ticked cube or seismic, or else of the first seismic."""
        candidates = [self.display.cube, self.display.seismic, *self.contents.references("seismic")]
        reference = next(filter(None, candidates), None)
        cube = self.contents.load(reference) if reference else None
        return cube.survey if isinstance(cube, Cube) else None

    def zone_source(self, reference: Reference | None, by: str = "") -> Reference | None:
        """The unknown weight or the error, as `by` or else `display.zones` asks, that belongs to this cube or map."""
        if reference is not None and self.contents.role(reference) in ("seismic", "horizon"):
            reference = self.display.cube
        if reference is None:
            return None
        item, wanted = self.contents.item(reference), _ZONE_PARTS[by or self.display.zones.by]
        return next((item.reference(part) for part in item.parts if part.key in wanted), None)

    def edit(self, label: Message, change: Callable[[Edit], object]) -> None:
        """Make a small undoable edit now. An `InterwellError` that escapes a slot is shown to the user."""
        with self.project.edit(label) as edit:
            change(edit)

    def run(self, recipe: Recipe, *, name: str = "", replacing: str = "") -> Job:
        """Compute a result in the background and show it; `replacing` is the id of a result to redo."""
        project, workers = self.project, self.workers
        name = name or (self.contents.name(replacing) if replacing else recipe.result_name(self.contents.workspace))
        return self.jobs.start(
            name,
            lambda progress: project.run(recipe, progress, name=name, replacing=replacing, workers=workers),
            lambda item: self._present(item, is_new=not replacing),
        )

    def _present(self, item: Item, *, is_new: bool) -> None:
        self._take_edits()
        if item.id not in self.contents:
            return
        if is_new:
            self.show(item.id)
            self.set_current(item.id)
            self.result_made.emit(item.id)

    def _take_edits(self) -> None:
        if self._project is None or self._contents is None or self._contents is self._project.contents:
            return
        before, self._contents = self._contents, self._project.contents
        arrivals = [item for item in self._contents.items if item.id not in before]
        previous, self.display = self.display, welcoming(self.display.within(self._contents), arrivals)
        if self.current not in self._contents:
            self.set_current(None)
        self.contents_changed.emit()
        self._announce(previous)

    def _announce(self, previous: Display) -> None:
        if changed := frozenset(name for name, value in self.display if value != getattr(previous, name)):
            self.display_changed.emit(changed)
