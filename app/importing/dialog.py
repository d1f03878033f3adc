"""The import dialog: the project's frame, over the files and what the chosen ones hold."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import (
    QDialog,
    QHBoxLayout,
    QProgressBar,
    QPushButton,
    QSplitter,
    QStackedWidget,
    QVBoxLayout,
    QWidget,
)

from ...core.errors import AmbiguousInputError, InterwellError
from ...core.formats.wells.changes import Piece
from ...core.messages import message, tr
from ...core.model import Frame
from ...core.progress import Progress
from ...core.project.importing.entries import Entry, read_entry
from ...core.project.importing.importer import import_entries, planned_counts
from ...core.project.importing.plan import ImportPlan, find_entries, plan_import, without_imported
from ..background import Latest
from ..labels import plain_label, set_role
from ..session import Session
from .answers import is_unread, with_answer
from .file_list import FileList
from .file_page import FilePage
from .frame_bar import FrameBar
from .overview import Overview
from .review import Review
from .summary import announce, verdict

# The dialog's first size and its list's width, in pixels; judgements.
_SIZE = (1320, 720)
_LIST_WIDTH = 330
# How often progress is shown; a judgement.
_TICK_MS = 100


class ImportDialog(QDialog):
    """Nothing is changed until Import is pressed. Files are read in the background."""

    def __init__(self, session: Session, paths: Sequence[Path], parent: QWidget) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(tr("Import"))
        self._session, self._contents = session, session.contents
        self.plan: ImportPlan | None = None
        self._entries: list[Entry] = []
        self._same_wells: dict[str, str] = {}
        self._frame: Frame | None = None
        self._kept: frozenset[tuple[str, Piece]] = frozenset()
        self._reached = (0.0, "")

        self.frame_bar = FrameBar(is_fixed=bool(self._contents.frame.crs and self._contents.items))
        self.files, self.overview, self.page = FileList(), Overview(), FilePage()
        self.verdict = plain_label(role="muted")
        self.run_button = QPushButton(tr("Import"), default=True)
        self.run_button.setProperty("role", "primary")
        self._bar = QProgressBar(maximum=1000, textVisible=False)
        self._pages = QStackedWidget()
        self._lay_out()

        self._reader = Latest(self)
        self._ticker = QTimer(self, interval=_TICK_MS)
        self._connect()
        self._reader.request(lambda progress: self._first_plan(paths, progress), self._begin)

    @property
    def is_settled(self) -> bool:
        """Whether no reading or preview is under way."""
        return not (self._reader.is_busy or self.page.is_busy)

    def done(self, result: int) -> None:
        """Stop all reading, and close."""
        self._ticker.stop()
        self._reader.cancel()
        self.page.stop()
        super().done(result)

    def _lay_out(self) -> None:
        self._pages.addWidget(self.overview)
        self._pages.addWidget(self.page)
        body = QSplitter(childrenCollapsible=False)
        body.addWidget(self.files)
        body.addWidget(self._pages)
        body.setStretchFactor(1, 1)
        body.setSizes([_LIST_WIDTH, _SIZE[0] - _LIST_WIDTH])
        cancel = QPushButton(tr("Cancel"), autoDefault=False)
        cancel.clicked.connect(self.reject)
        self._bar.setFixedSize(160, 8)
        buttons = QHBoxLayout()
        buttons.addWidget(self.verdict, 1)
        for widget in (self._bar, self.run_button, cancel):
            buttons.addWidget(widget)
        layout = QVBoxLayout(self)
        layout.addWidget(self.frame_bar)
        layout.addWidget(body, 1)
        layout.addLayout(buttons)
        room = self.screen().availableGeometry()
        self.resize(min(_SIZE[0], room.width() - 40), min(_SIZE[1], room.height() - 90))

    def _connect(self) -> None:
        self.run_button.clicked.connect(self._run)
        self.files.chosen.connect(self._show_chosen)
        self.files.ticked.connect(self._tick)
        self.page.corrected.connect(lambda option, value: self._correct(self.files.selection, option, value))
        self.page.answered.connect(self._answer)
        self.frame_bar.chosen.connect(self._choose_frame)
        self.overview.corrected.connect(self._correct)
        self.overview.decided.connect(self._decide)
        self.overview.renamed.connect(self._rename)
        self.overview.file_wanted.connect(self.files.choose)
        self._reader.failed.connect(self._complain)
        self._reader.busy_changed.connect(self._follow_reader)
        self._ticker.timeout.connect(self._show_progress)

    def _first_plan(self, paths: Sequence[Path], progress: Progress) -> Review:
        def listen(fraction: float, label: str) -> None:
            progress.check()
            self._reached = (fraction, label)

        entries = without_imported(find_entries(paths, Progress(listen)), self._contents, Progress(listen))
        return Review.of(plan_import(entries, self._contents), self._contents)

    def _begin(self, review: Review) -> None:
        self._adopt(review)
        if (place := review.first_page()) is not None:
            self.files.choose(place)

    def _adopt(self, review: Review) -> None:
        plan = self.plan = review.plan
        self._entries = list(plan.alone)
        self.frame_bar.show_plan(plan)
        self.files.show_review(review)
        self.overview.show_review(review)
        self._show_chosen()
        text, role = verdict(plan)
        self.verdict.setText(text)
        set_role(self.verdict, role)

    def _show_chosen(self) -> None:
        if self.plan and self.files.selection:
            self.page.show_entries([self.plan.entries[at] for at in self.files.selection], self.plan)
        self._pages.setCurrentWidget(self.page if self.plan and self.files.selection else self.overview)

    def _tick(self, places: Sequence[int], is_wanted: bool) -> None:
        for at in places:
            self._entries[at] = replace(self._entries[at], left_out=None if is_wanted else message("It is unticked."))
        self._plan_again()

    def _correct(self, places: Sequence[int], option: str, value: object) -> None:
        planned = self.plan.entries if self.plan else ()
        try:
            corrected = {at: with_answer(self._entries[at], planned[at], option, value) for at in places}
        except InterwellError as error:
            self._complain(str(error))
            return
        self._entries = [corrected.get(at, entry) for at, entry in enumerate(self._entries)]
        self._plan_again()

    def _answer(self, question: AmbiguousInputError, value: object, is_for_all: bool) -> None:
        entries = self.plan.entries if self.plan and is_for_all else ()
        alike = [at for at, entry in enumerate(entries) if entry.asks(question)]
        self._correct(alike or self.files.selection[:1], question.option, value)

    def _rename(self, wells: Mapping[str, str]) -> None:
        self._same_wells = {**self._same_wells, **wells}
        self._plan_again()

    def _choose_frame(self, frame: Frame | None) -> None:
        self._frame = frame
        self._plan_again()

    def _decide(self, pieces: Sequence[tuple[str, Piece]], keeps_old: bool) -> None:
        self._kept = self._kept.union(pieces) if keeps_old else self._kept.difference(pieces)
        self._plan_again()

    def _plan_again(self) -> None:
        entries, said = list(self._entries), (self._same_wells, self._frame, self._kept)

        def work(progress: Progress) -> Review:
            read = [_read_again(entry, progress) if is_unread(entry) else entry for entry in entries]
            return Review.of(plan_import(read, self._contents, *said), self._contents)

        self._reached = (0.0, "")
        self._reader.request(work, self._adopt, stop=True)

    def _follow_reader(self, is_busy: bool) -> None:
        self.run_button.setEnabled(not is_busy and self.plan is not None and planned_counts(self.plan).total() > 0)
        self._bar.setVisible(is_busy and self.plan is None)
        if is_busy:
            self._ticker.start()
        else:
            self._ticker.stop()

    def _show_progress(self) -> None:
        fraction, file = self._reached
        self._bar.setValue(round(1000 * fraction))
        set_role(self.verdict, "muted")
        self.verdict.setText(tr("Reading {file}…", file=file) if file else tr("Reading…"))

    def _complain(self, text: str) -> None:
        set_role(self.verdict, "danger")
        self.verdict.setText(text)

    def _run(self) -> None:
        if self.page.flush() or self._reader.is_busy:
            return  # What was just typed must be read, and seen, first.
        session, project, entries = self._session, self._session.project, self._entries
        said = (self._same_wells, self._frame, self._kept)
        session.jobs.start(
            tr("Import"),
            lambda progress: import_entries(project, entries, progress, *said),
            lambda summary: announce(session, summary),
        )
        self.accept()


def _read_again(entry: Entry, progress: Progress) -> Entry:
    return replace(read_entry(entry.path, entry.asked, progress), left_out=entry.left_out, measure=entry.measure)
