"""Writing tables as CSV or XLSX, in which text is never a formula."""

import csv
import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ..errors import LimitError
from ..messages import Message, message, tr, translatable
from ..model import Table
from ..progress import Progress
from .format import FileFormat, Output

# Excel's 2²⁰ rows, less the titles.
_MOST_WORKBOOK_ROWS = 1_048_575
# Between reports of progress; a judgement.
_ROWS_A_PIECE = 1000
# The start of a text that a spreadsheet would run; a signed number is safe.
_FORMULA = re.compile(r"\s*(?:[=@]|[-+](?![\d.]*$))")
# The characters that XML 1.0 forbids.
_NOT_IN_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

_Cell = str | float | None


def write_table(
    table: Table, path: Path, origin: Sequence[str] = (), progress: Progress | None = None
) -> list[Message]:
    """Atomic; a workbook if the extension is .xlsx, and otherwise CSV."""
    with Output.to(path, origin, progress) as output:
        return (_write_workbook if path.suffix.lower() == ".xlsx" else _write_csv)(table, output)


def _rows(table: Table, progress: Progress) -> Iterator[Sequence[_Cell]]:
    yield [f"{tr(name)} ({tr(unit)})" if (unit := table.units.get(name)) else tr(name) for name in table.columns]
    for first in range(0, len(table), _ROWS_A_PIECE):
        progress.report(first / len(table))
        pieces = (column[first : first + _ROWS_A_PIECE] for column in table.columns.values())
        yield from zip(*(_numbers(piece) if isinstance(piece, np.ndarray) else piece for piece in pieces), strict=True)


def _numbers(values: np.ndarray) -> list[float | None]:
    return [value if math.isfinite(value) else None for value in values.astype(np.float64).tolist()]


def _write_csv(table: Table, output: Output) -> list[Message]:
    guarded: list[str] = []

    def spelt(cell: _Cell) -> str:
        if not isinstance(cell, str):
            return "" if cell is None else f"{cell:.12g}"
        if not _FORMULA.match(cell):
            return cell
        guarded[:] = [cell]
        return f"'{cell}"

    # Without the byte-order mark, Excel garbles Cyrillic.
    with output.draft().open("w", encoding="utf-8-sig", errors="replace", newline="") as stream:
        csv.writer(stream).writerows(map(spelt, row) for row in _rows(table, output.progress))
    if not guarded:
        return []
    return [
        message(
            "Text that a spreadsheet would run as a formula, such as {text}, has an apostrophe before it. "
            "XLSX keeps it unchanged.",
            text=guarded[0][:40],
        )
    ]


def _write_workbook(table: Table, output: Output) -> list[Message]:
    from openpyxl import Workbook
    from openpyxl.cell import WriteOnlyCell
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    if len(table) > _MOST_WORKBOOK_ROWS:
        raise LimitError(
            "The table has {rows:,} rows, and a workbook holds {limit:,}. Export it as CSV.",
            rows=len(table),
            limit=_MOST_WORKBOOK_ROWS,
        )
    rows = _rows(table, output.progress)
    book = Workbook(write_only=True)
    book.properties.creator, book.properties.description = "Interwell", _NOT_IN_XML.sub("", "\n".join(output.origin))
    sheet = book.create_sheet("Interwell")

    def as_text(text: str) -> WriteOnlyCell:
        cell = WriteOnlyCell(sheet, _NOT_IN_XML.sub("", text))
        cell.data_type = "s"
        return cell

    titles = [as_text(str(title)) for title in next(rows)]
    for number, title in enumerate(titles, 1):
        title.font = Font(bold=True)
        sheet.column_dimensions[get_column_letter(number)].width = min(max(len(title.value) + 3, 14), 50)
    sheet.freeze_panes = "A2"
    draft = output.draft()
    try:
        sheet.append(titles)
        for row in rows:
            sheet.append([as_text(cell) if isinstance(cell, str) else cell for cell in row])
    finally:
        # Saving is also what removes the library's temporary file.
        book.save(draft)
    return []


CSV = FileFormat(translatable("CSV table"), "points", ("csv",), writers={Table: _write_csv})
XLSX = FileFormat(translatable("Excel workbook"), "points", ("xlsx",), writers={Table: _write_workbook})
