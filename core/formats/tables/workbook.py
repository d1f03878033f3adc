"""Excel workbooks, each sheet turned into tab-separated text for the table reader."""

import re
import unicodedata
import warnings
import zipfile
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path
from typing import Any

from ...errors import FileError, InterwellError, LimitError
from ...limits import MOST_COLUMNS, MOST_TEXT_BYTES, byte_size
from ...progress import CancelledError, Progress

# An XLSX file is a zip archive.
ZIP_SIGNATURE = b"PK\x03\x04"
# Excel's own limit.
_MOST_ROWS = 1_048_576
# Bounds the time that a sheet takes; a judgement.
_MOST_CELLS = 50_000_000


def sheet_texts(content: bytes, path: Path, progress: Progress) -> dict[str, str]:
    """The visible sheets that hold something, by title. A text's lines are its sheet's rows."""
    import openpyxl

    try:
        _require_modest(content, path)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # About formatting that openpyxl does not keep.
            book = openpyxl.load_workbook(BytesIO(content), read_only=True, data_only=True, keep_links=False)
            sheets = [sheet for sheet in book.worksheets if sheet.sheet_state == "visible"]
            texts = {sheet.title: "".join(_lines(sheet, path, progress)) for sheet in sheets}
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


def _lines(sheet: Any, path: Path, progress: Progress) -> Iterator[str]:
    # Some programs state a wrong extent, and openpyxl would believe it.
    sheet.reset_dimensions()
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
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
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        text = " ".join(unicodedata.normalize("NFC", str(value)).split())
        return '"' + text.replace('"', '""') + '"' if '"' in text else text
    if value == int(value) and abs(value) < 1e15:
        # A well called 007 is the number 7 shown in the format 000.
        shown = cell.number_format or ""
        return str(int(value)).zfill(len(shown) if set(shown) == {"0"} else 0)
    # Three decimals could be taken for thousands.
    return re.sub(r"(\.\d{3})$", r"\g<1>0", repr(value))
