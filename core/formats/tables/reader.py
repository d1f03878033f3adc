"""The one reader of tables: text with any separator, and Excel workbooks."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from ...errors import AmbiguousInputError, FileError, LimitError
from ...limits import MOST_POINTS
from ...messages import message
from ...progress import Progress
from ..options import ReadOptions
from ..text.decoding import decode, read_bytes
from ..text.numbers import line_chunks
from .cells import join_broken_quotes, without_line_quotes
from .layout import find_layout
from .rows import RowReader
from .sheet import Sheet, no_table
from .workbook import WORKBOOK_SIGNATURES, sheet_texts

# In a shorter text every cell keeps its spelling, so that any column can be chosen for the names.
_SHORT_TEXT = 200_000


def read_sheets(path: Path, options: ReadOptions, progress: Progress) -> list[Sheet]:
    """The table of a text file; or those of a workbook's sheets, the likeliest first."""
    content = read_bytes(path)
    if content.startswith(WORKBOOK_SIGNATURES):
        return _read_workbook(sheet_texts(content, path, progress), path, options, progress)
    text, encoding = decode(content, path, options.encoding)
    del content
    return [replace(parse_table(text, path, options, progress), encoding=encoding)]


def parse_table(text: str, path: Path, options: ReadOptions, progress: Progress, *, ragged: bool = False) -> Sheet:
    """The table in a text. `ragged` says that rows may leave their last cells out."""
    text = join_broken_quotes(without_line_quotes(text))
    layout = find_layout(text, path, options)
    layout = replace(layout, is_ragged=layout.is_ragged or ragged)
    reader = RowReader(path, layout, skip_bad_rows=options.skip_bad_rows, keep_spelling=len(text) < _SHORT_TEXT)
    start = 0
    for _ in range(layout.first_row):
        start = text.find("\n", start) + 1 or len(text)
    for piece, line in line_chunks(text, layout.first_row + 1, start):
        reader.read(piece, line)
        start += len(piece)
        progress.report(start / len(text))
        if reader.count > MOST_POINTS:
            raise LimitError(
                "{file} has more than {limit:,} rows. Split it into parts.", file=path.name, limit=MOST_POINTS
            )
    if not reader.count:
        raise no_table(path)
    return Sheet(
        path,
        reader.columns(),
        reader.lines(),
        tuple(layout.preamble),
        tuple(reader.blocks),
        tuple(reader.notes()),
        separator=layout.separator,
        decimal="comma" if layout.decimals.count(",") > layout.decimals.count(".") else "point",
    )


def _read_workbook(texts: dict[str, str], path: Path, options: ReadOptions, progress: Progress) -> list[Sheet]:
    if options.sheet in texts:
        wanted = [options.sheet]
    elif options.sheet is None or options.shared:
        wanted = [*texts]
    else:
        raise AmbiguousInputError(
            "{file} has no sheet called {sheet}. It has: {sheets}.",
            file=path.name,
            sheet=options.sheet,
            sheets=[*texts],
        ).settled_by("sheet", {title: message("{name}", name=title) for title in texts})
    sheets = sorted(
        _readable_sheets({title: texts[title] for title in wanted}, path, options, progress),
        key=lambda sheet: sum(column.sense is not None for column in sheet.columns) < 2,
    )
    return [replace(sheet, other_titles=tuple(title for title in texts if title != sheet.title)) for sheet in sheets]


def _readable_sheets(texts: dict[str, str], path: Path, options: ReadOptions, progress: Progress) -> Iterator[Sheet]:
    found = False
    for title, text in texts.items():
        # Text pasted into the first column keeps its own separators.
        as_text = options.changed(separator="tab") if "\t" in text else options
        try:
            sheet = parse_table(text, path, as_text, progress, ragged=True)
        except AmbiguousInputError as error:
            error.message = message("Sheet {sheet}: {problem}", sheet=title, problem=error.message)
            raise
        except FileError:
            continue  # A cover sheet, with no numbers on it.
        found = True
        yield replace(sheet, title=title, separator=None)
    if not found:
        raise no_table(path)
