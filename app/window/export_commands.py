"""Writing data, pictures and reports out of the project."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtWidgets import QWidget

from ...core.errors import DataError
from ...core.messages import Message, tr
from ...core.model import Data, Table
from ...core.progress import Progress
from ...core.project.provenance import origin_lines
from ..dialogs import ask
from ..session import Session
from .tab_deck import TabDeck


class ExportCommands:
    """Each command asks for a file, and writes it as a job."""

    def __init__(self, session: Session, tabs: TabDeck, window: QWidget) -> None:
        self._session, self._tabs, self._window = session, tabs, window

    def data(self) -> None:
        """The item chosen in the tree, or else what the map shows."""
        contents, reference = self._session.contents, self._session.current or self._session.display.focus
        if reference is None:
            raise DataError("Choose an item in the project tree first.")
        self._export(contents.load(reference), *origin_lines(contents, reference))

    def zone_outlines(self) -> None:
        """The edges of the error zones on the map, as lines."""
        outlines = self._tabs.zone_outlines()
        if outlines is None or not outlines.lines:
            raise DataError("The map shows no error zones. Turn them on in the Map tab, or lower the threshold.")
        self._export(outlines, tr("Error zones"))

    def table(self, table: Table) -> None:
        """Any table that the window shows."""
        self._export(table, tr("Table"))

    def picture(self) -> None:
        """What the current tab shows."""
        tab = self._tabs.current
        labels = {"png": tr("PNG picture"), "pdf": tr("PDF document"), "svg": tr("SVG drawing")}
        formats = {extension: labels[extension] for extension in tab.picture_formats}
        if path := ask.save_path(self._window, tr("Save picture"), tab.title or self._tabs.current_title, formats):
            write = tab.picture_writer(path)
            self._start(path, lambda _: write())

    def report(self) -> None:
        """The chosen result's report, as PDF."""
        item, write = self._tabs.report.writer()
        if path := ask.save_path(self._window, tr("Save report"), item.name, {"pdf": tr("PDF document")}):
            self._start(path, lambda _: write(path))

    def _export(self, data: Data, name: str, *origin: str) -> None:
        from ...core.project.exporting import export, export_formats, exported_paths

        formats = {each.extension: tr(each.label) for each in export_formats(data)}
        path = ask.save_path(self._window, tr("Export"), name, formats)
        if path is None:
            return
        taken = [other for other in exported_paths(data, path) if other != path and other.exists()]
        question = tr("Files that already exist and would be replaced: {count}. Replace them?", count=len(taken))
        if not taken or ask.confirm(self._window, question, tr("Replace")):
            frame = self._session.contents.frame
            self._start(path, lambda progress: export(data, path, [name, *origin], progress, frame))

    def _start(self, path: Path, write: Callable[[Progress], Sequence[Message] | None]) -> None:
        title = tr("Export {name}", name=path.name)
        self._session.jobs.start(title, write, lambda notes: self._announce(path, notes or ()))

    def _announce(self, path: Path, notes: Sequence[Message]) -> None:
        self._session.informed.emit(tr("Written: {path}", path=path))
        if notes:
            self._session.warned.emit("\n".join(map(str, notes)))
