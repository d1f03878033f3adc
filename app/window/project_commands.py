"""The File menu's work: starting, opening and copying projects, and bringing files in."""

import shutil
from collections.abc import Sequence
from functools import partial
from itertools import count
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...core.messages import tr
from ...core.progress import Progress
from ...core.project.project import IncompleteCopyError, Project, is_project
from ...core.project.store.lock import NotWritableError
from ...core.project.store.manifest import MANIFEST_NAME
from ..dialogs import ask
from ..display import write_display
from ..preferences import remember_project
from ..session import Session


class ProjectCommands:
    """Each method is one entry of the menu, or a drop on the window."""

    def __init__(self, session: Session, window: QWidget) -> None:
        self._session, self._window = session, window

    def new(self) -> None:
        """Ask for a folder, and start an empty project there."""
        folder = ask.new_folder(self._window, tr("New project"), tr("My field"))
        if folder and self.may_leave():
            self._adopt(Project.create(folder))

    def choose_and_open(self) -> None:
        """Ask for a project's folder, and open it."""
        if folder := ask.folder(self._window, tr("Open project")):
            self.open(folder)

    def open(self, folder: Path) -> None:
        """Open a project; only for looking, if it cannot be written to."""
        session = self._session
        folder = folder.parent if folder.name == MANIFEST_NAME else folder
        if (session.is_open and session.project.folder.resolve() == folder.resolve()) or not self.may_leave():
            return
        try:
            self._adopt(Project(folder))
        except NotWritableError as error:
            self._adopt(Project(folder, read_only=True))
            reason = tr("Opened for looking only. {reason}", reason=error.message)
            session.warned.emit("\n".join([reason, *map(str, session.project.notes)]))

    def open_demo(self) -> None:
        """Open the demo, which is made first if it is not there."""
        folder = _own_folder() / "Demo"
        if is_project(folder):
            self.open(folder)
        elif not self._session.jobs.active or self.may_leave():
            self._session.jobs.stop_all()
            self._session.jobs.start(
                tr("Demo field"), lambda progress: _make_demo(folder, progress), lambda _: self.open(folder)
            )

    def close(self) -> None:
        """Close the project, and go back to the start page."""
        if self.may_leave():
            self._session.close()

    def save(self) -> None:
        """Work is always saved, so this saves the display, or a copy of a project that is only for looking."""
        self._session.save_display()
        if self._session.project.read_only:
            self.save_copy()
        else:
            self._session.informed.emit(tr("Saved. Interwell also saves every change as you make it."))

    def save_copy(self) -> None:
        """Copy the project in the background, and warn of any item that could not be copied."""
        session, project, display = self._session, self._session.project, self._session.display
        folder = ask.new_folder(self._window, tr("Save a copy"), tr("{project} copy", project=project.name))
        if folder is None:
            return

        def copy(progress: Progress) -> IncompleteCopyError | None:
            lack = None
            try:
                project.copy_to(folder, progress)
            except IncompleteCopyError as error:
                lack = error
            write_display(folder, display)
            return lack

        def announce(lack: IncompleteCopyError | None) -> None:
            remember_project(folder)
            if project.read_only:
                self.open(folder)
            if lack:
                session.warned.emit(str(lack))
            else:
                session.informed.emit(tr("A copy was saved in {folder}.", folder=folder))

        session.jobs.start(tr("Save a copy"), copy, announce)

    def import_files(self) -> None:
        """Ask for files, and offer them for import."""
        self.take(ask.open_paths(self._window, tr("Import files")))

    def import_folder(self) -> None:
        """Ask for a folder, and offer its files for import."""
        if folder := ask.folder(self._window, tr("Import a folder")):
            self.take([folder])

    def take(self, paths: Sequence[Path]) -> None:
        """Open a project, or import data; into a new project if none is open."""
        from ..importing.dialog import ImportDialog

        if not paths:
            return
        if len(paths) == 1 and (paths[0].name == MANIFEST_NAME or is_project(paths[0])):
            self.open(paths[0])
            return
        if is_new := not self._session.is_open:
            self._adopt(Project.create(_vacant_folder(paths[0] if len(paths) == 1 else paths[0].parent)))
            self._session.informed.emit(tr("A new project was made in {folder}.", folder=self._session.project.folder))
        self._session.project.require_writable()
        dialog = ImportDialog(self._session, paths, self._window)
        if is_new:
            dialog.rejected.connect(partial(self._discard_if_empty, self._session.project))
        dialog.open()

    def may_leave(self) -> bool:
        """Running jobs are given up only with the user's consent."""
        question = tr("Jobs are still running. Stop them? Everything that has finished is saved.")
        return not self._session.jobs.active or ask.confirm(self._window, question, tr("Stop the jobs"))

    def _discard_if_empty(self, project: Project) -> None:
        """One that was made only to receive an import, which was then given up."""
        session = self._session
        if session.is_open and session.project is project and not (project.contents.items or session.jobs.active):
            # Before the session closes, or the start page would list it among the recent projects.
            project.close()
            shutil.rmtree(project.folder, ignore_errors=True)
            session.close()
            session.informed.emit("")

    def _adopt(self, project: Project) -> None:
        self._session.open(project)
        remember_project(project.folder)
        self._session.show_notes()


def _own_folder() -> Path:
    return ask.documents_folder() / "Interwell"


def _vacant_folder(source: Path) -> Path:
    stem = ask.file_stem(source.resolve().name if source.is_dir() else source.stem)
    folders = (_own_folder() / (stem if number == 1 else f"{stem} {number}") for number in count(1))
    return next(folder for folder in folders if not folder.exists())


def _make_demo(folder: Path, progress: Progress) -> None:
    from ..demo import prepare_demo

    prepare_demo(folder, progress)
