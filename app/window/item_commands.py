"""What can be done to the items of the open project."""

from collections.abc import Mapping
from typing import Any

from PySide6.QtWidgets import QWidget

from ...core.errors import DataError
from ...core.messages import message, tr
from ...core.project.contents import Contents
from ...core.project.edit import Edit
from ...core.project.kinds import Role
from ...core.project.proposal import lacking
from ...core.project.recipes.base import Reference
from ...core.project.recipes.catalogue import recipe_class
from ...core.project.store.manifest import Item
from ..dialogs.first_values import first_values, values_for_rerun
from ..layers import drawn_role
from ..session import Session
from .tree import ProjectTree

# The roles of data whose unit and domain can be corrected.
_MEASURED = ("seismic", "cube", "horizon", "surface", "stack", "points", "lines")


def can_edit(item: Item) -> bool:
    """Whether it has more to edit than its name: a result's recipe, a well's head, or what its numbers mean."""
    return item.recipe is not None or item.role == "well" or item.role in _MEASURED


def has_measure(contents: Contents, reference: Reference) -> bool:
    """Whether its unit and domain can be corrected."""
    return drawn_role(contents, reference) in _MEASURED


class ItemCommands:
    """Most commands act on the item that is chosen in the tree."""

    def __init__(self, session: Session, tree: ProjectTree, window: QWidget) -> None:
        self._session, self._tree, self._window = session, tree, window

    def chosen(self) -> Item:
        """Raises `DataError` when nothing is chosen."""
        if self._session.current is None:
            raise DataError("Choose an item in the project tree first.")
        return self._session.contents.item(self._session.current)

    def set_up(self, kind: str, values: Mapping[str, Any] | None = None) -> None:
        """Open the dialog of a new result, or say what the project lacks for it."""
        from ..pages.recipe_dialog import RecipeDialog

        session, recipe = self._session, recipe_class(kind)
        session.project.require_writable()
        if lack := lacking(recipe, session.contents):
            session.warned.emit(lack)
        else:
            RecipeDialog(session, recipe, first_values(recipe, session, values or {}), self._window).open()

    def edit(self) -> None:
        """A result's recipe, to run again; a well's head; or what other data holds."""
        from ..dialogs.well_dialog import well_dialog
        from ..pages.recipe_dialog import RecipeDialog

        session, item = self._session, self.chosen()
        session.project.require_writable()
        if recipe := session.contents.recipe(item.id):
            RecipeDialog(session, type(recipe), values_for_rerun(recipe, session), self._window, item.id).open()
        elif item.role == "well":
            well_dialog(session, item.id, self._window).open()
        elif can_edit(item):
            self.correct_measure()
        else:
            self.rename()

    def correct_measure(self) -> None:
        """Open the dialog of the chosen data's unit and domain."""
        from ..dialogs.measure_dialog import measure_dialog

        session, reference = self._session, self._session.current or self.chosen().id
        session.project.require_writable()
        if not has_measure(session.contents, reference):
            raise DataError("Choose a cube, a grid, points or lines in the project tree first.")
        measure_dialog(session, reference, self._window).open()

    def rename(self) -> None:
        """Let the user type over its name in the tree."""
        self._tree.begin_rename(self.chosen().id)

    def delete(self) -> None:
        """No question is asked, since it can be undone."""
        contents = self._session.contents
        ids = [reference for reference in self._tree.selected() if "/" not in reference]
        if not ids:
            raise DataError("Choose whole items in the project tree first. A result's parts go only together.")
        names = contents.name(ids[0]) if len(ids) == 1 else message("items: {count}", count=len(ids))

        def remove(edit: Edit) -> None:
            for item_id in ids:
                edit.remove(item_id)

        self._session.edit(message("Delete {item}", item=names), remove)
        self._session.informed.emit(tr("Deleted {item}. Undo brings it back.", item=names))
        if orphans := {each for item_id in ids for each in contents.dependants(item_id)}.difference(ids):
            self._session.warned.emit(
                tr(
                    "Deleted {item}. These results were made from it, and are kept as they were: {results}. "
                    "Undo brings it back.",
                    item=names,
                    results=[item.name for item in contents.items if item.id in orphans],
                )
            )

    def undo(self) -> None:
        """Take back the last edit, and say which it was."""
        step = self._session.project.undo_label
        self._session.project.undo()
        self._session.informed.emit(tr("Undone: {step}", step=step))

    def redo(self) -> None:
        """Make the last undone edit again, and say which it was."""
        step = self._session.project.redo_label
        self._session.project.redo()
        self._session.informed.emit(tr("Redone: {step}", step=step))

    def change_role(self, role: Role) -> None:
        """Use the same data as something else, and show it so."""
        item = self.chosen()
        self._session.hide(item.id)
        self._session.edit(message("Edit {item}", item=item.name), lambda edit: edit.set_role(item.id, role))
        self._session.show(item.id)
        if role == "horizon" and not self._session.contents.workspace.horizon(item.id).measure.is_structure:
            self._session.informed.emit(
                tr("Say under “Units and domain” whether {item} is depth or time.", item=item.name)
            )

    def refresh(self) -> None:
        """Compute again whatever is out of date."""
        session, project, workers = self._session, self._session.project, self._session.workers
        if any(session.contents.freshness(item.id) == "out_of_date" for item in session.contents.items):
            session.jobs.start(tr("Update results"), lambda progress: project.refresh(progress, workers))
        else:
            session.informed.emit(tr("Nothing is out of date."))
