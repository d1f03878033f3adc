"""Excel and OpenDocument workbooks, each sheet turned into tab-separated text for the table reader."""

import mmap
import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from io import BytesIO
from pathlib import Path
from typing import Any

from ...errors import FileError, InterwellError, LimitError
from ...files import explained
from ...limits import MOST_COLUMNS, MOST_TEXT_BYTES, byte_size
from ...progress import CancelledError, Progress

# XLSX, XLSB and ODS are zip archives. XLS is one of Microsoft's compound files, as is any workbook with a password.
ARCHIVE_SIGNATURE, COMPOUND_SIGNATURE = WORKBOOK_SIGNATURES = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
# The stream of an XLS, as a compound file's directory names it.
_XLS_STREAM = re.compile(b"|".join(f"{name}\0".encode("utf-16-le") + b"\0" * 40 for name in ("Workbook", "Book")))
# Excel's own limit.
_MOST_ROWS = 1_048_576
# Bounds the time that a sheet takes; a judgement.
_MOST_CELLS = 50_000_000


def members_of(source: Path | BytesIO) -> list[str]:
    """The names in a zip archive; none if it cannot be opened."""
    with suppress(zipfile.BadZipFile, OSError, ValueError, NotImplementedError), zipfile.ZipFile(source) as archive:
        return archive.namelist()
    return []


def is_workbook(path: Path) -> bool:
    """Of a zip archive or a compound file."""
    with explained(path), path.open("rb") as stream, mmap.mmap(stream.fileno(), 0, access=mmap.ACCESS_READ) as content:
        if content[:4] == COMPOUND_SIGNATURE:
            return _XLS_STREAM.search(content) is not None
        return b"opendocument.spreadsheet" in content[:200] or any(name.startswith("xl/") for name in members_of(path))


def sheet_texts(content: bytes, path: Path, progress: Progress) -> dict[str, str]:
    """The visible sheets that hold something, by title. A text's lines are its sheet's rows."""
    try:
        if is_zip := content.startswith(ARCHIVE_SIGNATURE):
            _require_modest(content, path)
        is_xlsx = is_zip and not {"content.xml", "xl/workbook.bin"} & {*members_of(BytesIO(content))}
        with warnings.catch_warnings(action="ignore"):  # About formatting that openpyxl does not keep.
            sheets = _xlsx_sheets(content) if is_xlsx else _other_sheets(content)
            texts = {title: "".join(_lines(rows, path, progress)) for title, rows in sheets}
    except (InterwellError, CancelledError):
        raise
    except Exception as error:  # Any layer of zip, XML and openpyxl may object to a damaged file, each in its own way.
        raise FileError(
            "{file} is not an Excel workbook, or it is damaged or cut short. Open it in Excel and save it again.",
            file=path.name,
        ) from error
    return {title: text for title, text in texts.items() if text.strip()}


def _require_modest(content: bytes, path: Path) -> None:
    with zipfile.ZipFile(BytesIO(content)) as archive:
        size = sum(entry.file_size for entry in archive.infolist())
    if size > MOST_TEXT_BYTES // 4:
        raise LimitError(
            "{file} unpacks to {size}; the limit for a workbook is {limit}. Save the sheet as CSV.",
            file=path.name,
            size=byte_size(size),
            limit=byte_size(MOST_TEXT_BYTES // 4),
        )


def _xlsx_sheets(content: bytes) -> Iterator[tuple[str, Iterable[Sequence[Any]]]]:
    """Through openpyxl, which also gives each cell's format."""
    import openpyxl

    for sheet in openpyxl.load_workbook(BytesIO(content), read_only=True, data_only=True, keep_links=False).worksheets:
        if sheet.sheet_state == "visible":
            # Some programs state a wrong extent, and openpyxl would believe it.
            sheet.reset_dimensions()
            yield sheet.title, sheet.iter_rows()


def _other_sheets(content: bytes) -> Iterator[tuple[str, Iterable[Sequence[Any]]]]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    try:
        book = CalamineWorkbook.from_filelike(BytesIO(content))
        for each in book.sheets_metadata:
            if each.visible == SheetVisibleEnum.Visible and each.typ == SheetTypeEnum.WorkSheet:
                yield each.name, book.get_sheet_by_name(each.name).to_python(skip_empty_area=False)
    except BaseException as error:
        # A panic in Rust is no `Exception`, and its class cannot be imported.
        if type(error).__name__ == "PanicException":
            raise ValueError(str(error)) from error
        raise


def _lines(rows: Iterable[Sequence[Any]], path: Path, progress: Progress) -> Iterator[str]:
    cells = 0
    for number, row in enumerate(rows, 1):
        cells += len(row)
        if number > _MOST_ROWS or cells > _MOST_CELLS:
            raise LimitError(
                "{file} has more than {rows:,} rows or {cells:,} cells in a sheet. Save the sheet as CSV.",
                file=path.name,
                rows=_MOST_ROWS,
                cells=_MOST_CELLS,
            )
        progress.check()
        yield "\t".join(map(_cell_text, row[: MOST_COLUMNS + 2])).rstrip("\t") + "\n"


def _cell_text(cell: Any) -> str:
    value = getattr(cell, "value", cell)
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = " ".join(unicodedata.normalize("NFC", str(value)).split())
        return '"' + text.replace('"', '""') + '"' if '"' in text else text
    if value == int(value) and abs(value) < 1e15:
        # A well called 007 is the number 7 shown in the format 000.
        shown = getattr(cell, "number_format", None) or ""
        return str(int(value)).zfill(len(shown) if set(shown) == {"0"} else 0)
    # Three decimals could be taken for thousands.
    return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value))
