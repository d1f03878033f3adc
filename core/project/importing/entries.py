"""Each file that is offered for import, read as far as is quick."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

from ...errors import AmbiguousInputError, FileError, InterwellError
from ...formats.folders import is_document
from ...formats.format import FileFormat
from ...formats.framing.converting import Placing
from ...formats.options import FileRole, ReadOptions
from ...formats.reading import Reading, read_file, read_sheet, settled_for_sheet
from ...formats.refused import WITH_DATA
from ...formats.registry import recognise
from ...formats.segy.format import SEGY
from ...formats.segy.preview import SegyPreview, preview_segy
from ...formats.tables.sheet import Sheet
from ...formats.text.decoding import NotDataError
from ...messages import Message, message
from ...model.units import Measure
from ...progress import Progress

# Every trace header of a larger cube is read by the import itself, where the wait has a progress bar.
# The size is a judgement.
_MOST_TRACES_SURVEYED = 200_000


@dataclass(frozen=True, eq=False)
class Entry:
    """A file, or one sheet of a workbook."""

    path: Path
    asked: ReadOptions
    """What the user has said."""
    format: FileFormat | None = None
    reading: Reading | None = None
    problem: InterwellError | None = None
    preview: SegyPreview | Sheet | None = None
    left_out: Message | None = None
    """Why it is not to be imported, if it is not."""
    measure: Measure | None = None
    """The user's last word on what the values of a grid or of points are."""
    placing: Placing | None = None
    """How its reading was brought into the project's frame, once it has been."""

    @property
    def name(self) -> str:
        """As the import dialog lists it."""
        return f"{self.path.name} · {self.asked.sheet}" if self.asked.sheet else self.path.name

    @cached_property
    def settled(self) -> ReadOptions:
        """What was asked, with what the reader worked out for the rest."""
        if self.reading:
            return self.reading.options
        if isinstance(self.preview, SegyPreview):
            return self.asked.changed(role=self.asked.role or "seismic", segy=self.preview.options)
        if isinstance(self.preview, Sheet):
            return settled_for_sheet(self.preview, self.asked)
        return self.asked

    @property
    def role(self) -> FileRole | None:
        """What it will be imported as, once that is known."""
        return self.settled.role

    @property
    def is_coming(self) -> bool:
        """Whether it is wanted, and can be read."""
        return self.left_out is None and self.problem is None

    def placed(self, placing: Placing | InterwellError | None) -> "Entry":
        """The entry, as read from its file, brought into the frame; what prevents that becomes its problem."""
        if isinstance(placing, InterwellError):
            return replace(self, reading=None, problem=placing)
        if placing is None or self.reading is None:
            return replace(self, placing=placing)
        try:
            return replace(self, reading=placing.applied(self.reading), placing=placing)
        except InterwellError as error:
            return self.placed(error)

    def asks(self, question: AmbiguousInputError) -> bool:
        """Whether this file is wanted and raises the same question, so that one answer may do for both."""
        own = self.problem
        if own is question or not isinstance(own, AmbiguousInputError) or self.left_out:
            return own is question
        return own.option == question.option != "role" and own.answers.keys() == question.answers.keys()

    @property
    def notes(self) -> tuple[Message, ...]:
        """What its reader wants the user to know."""
        if self.reading:
            return self.reading.notes
        return self.preview.notes if isinstance(self.preview, SegyPreview) else ()


def entries_of(path: Path, asked: ReadOptions, progress: Progress, *, is_named: bool) -> Iterator[Entry]:
    """One entry, or one for each sheet. What merely lies in a folder and holds no data is left out quietly."""
    entry = read_entry(path, asked, progress)
    titles = [entry.preview.title, *entry.preview.other_titles] if isinstance(entry.preview, Sheet) else []
    found = [entry]
    if asked.sheet is None and asked.role is None and len(titles) > 1:
        found = list(_sheet_entries(entry, progress))
    for entry in found:
        is_unknown = isinstance(entry.problem, AmbiguousInputError) and entry.problem.option == "role"
        if entry.format and entry.format in WITH_DATA and is_document(path.name):
            label, advice = message(entry.format.label), message(entry.format.advice)
            yield replace(
                entry, left_out=message("Its format is not read: {format}. {advice}", format=label, advice=advice)
            )
        elif entry.problem and is_document(path.name):
            yield replace(entry, left_out=message("It is not a data file."))
        elif is_named and len(found) == 1:
            yield entry
        elif is_unknown:
            yield replace(entry, left_out=message("Its columns do not show what it is for."))
        elif isinstance(entry.problem, NotDataError) and path.suffix.lower() not in (".las", ".csv", ".xyz"):
            yield replace(entry, left_out=message("It is not a data file."))
        else:
            yield entry


def read_entry(path: Path, asked: ReadOptions, progress: Progress, *, in_full: bool = False) -> Entry:
    """Never fails over the file: what is wrong with it becomes the entry's problem."""
    entry = Entry(path, asked)
    try:
        entry = replace(entry, format=(found := recognise(path, asked)))
        if found is SEGY:
            entry = replace(entry, preview=(preview := preview_segy(path, asked.segy)), problem=preview.problem)
            if preview.problem or (preview.traces > _MOST_TRACES_SURVEYED and not in_full):
                return entry
        elif found.sheets and asked.role != "lines":
            entry = replace(entry, preview=(sheet := found.sheets(path, asked, progress)[0]))
            return replace(entry, reading=read_sheet(sheet, asked, found))
        return replace(entry, reading=read_file(path, asked, progress))
    except InterwellError as error:
        return replace(entry, problem=error)
    except MemoryError:
        return replace(entry, problem=FileError("{file} does not fit in the memory that is free.", file=path.name))


def _sheet_entries(book: Entry, progress: Progress) -> Iterator[Entry]:
    assert book.format is not None and book.format.sheets is not None
    for sheet in book.format.sheets(book.path, book.asked, progress):
        entry = Entry(book.path, book.asked.changed(sheet=sheet.title), book.format, preview=sheet)
        try:
            yield replace(entry, reading=read_sheet(sheet, entry.asked, book.format))
        except InterwellError as error:
            yield replace(entry, problem=error)
