"""RMS points: rows of X, Y and Z, either under lines that declare attributes, or closed by one row of 999s."""

import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...messages import Message, translatable
from ...model import Points
from ..features.writing import attributes_of
from ..format import Evidence, FileFormat, Output, Probe
from ..lines.vertices import bad_row, bad_vertex, tokenized_lines
from ..lines.xyz import ends_line
from ..meanings.column_patterns import is_point_set
from ..tables.sheet import Sheet
from ..text.decoding import read_end, read_text
from ..text.free_form import find_line, numbers_in, space_separated
from .format import ROLES, picks_sheet, sheets_from

# The types with which an attribute is declared.
_TYPES = "Discrete|Integer|Int|Float|String"
# No value; a number's may also be −999.
_NULL = "UNDEF"
# A text in quotes.
_QUOTED = re.compile(r'"([^"\n]*[^\W\d][^"\n]*)"')
# Stands for a space within quotes while a row is split.
_KEPT_SPACE = "\ue000"


def _recognise(probe: Probe) -> Evidence:
    if find_line(rf'(?:{_TYPES})[ \t,;|"]+\S+[ \t,;|"]*\n\s*[-+\d"]', probe.text) and probe.options.role != "lines":
        return Evidence.SIGNATURE
    last = space_separated(read_end(probe.path)).split()[-3:] if probe.text else []
    if probe.options.role not in (None, *ROLES) or not ends_line(last):
        return Evidence.NONE
    rows = [words for _, words in tokenized_lines(space_separated(read_text(probe.path, probe.options.encoding)))]
    places = [numbers_in(words) for words in rows[:-1]]
    if len(rows) < 2 or any(map(ends_line, rows[:-1])) or any(place is None or len(place) != 3 for place in places):
        return Evidence.NONE
    return Evidence.SIGNATURE.when(probe.options.role or is_point_set(*np.array(places)[:, :2].T))


def _parse(text: str, path: Path) -> Iterator[Sheet]:
    text = _QUOTED.sub(lambda found: re.sub(r"[ ,;]", _KEPT_SPACE, found[1]), text)
    declared: list[tuple[str, bool]] = []
    rows, cells = list[list[float]](), list[list[str]]()
    for line, words in tokenized_lines(space_separated(text)):
        if not rows and not numbers_in(words[:1]):
            if len(words) > 1 and re.fullmatch(_TYPES, words[0], re.IGNORECASE):
                declared.append((" ".join(words[1:]), words[0].lower() == "string"))
        elif len(words) == 3 and ends_line(words):
            continue
        elif len(words) != 3 + len(declared):
            raise bad_row(path, line, len(words), 3 + len(declared))
        elif (place := numbers_in(words[:2])) and (z := [np.nan] if words[2] == _NULL else numbers_in(words[2:3])):
            rows.append([*place, *z])
            cells.append(words[3:])
        else:
            raise bad_vertex(path, line)
    others = {
        name.replace(_KEPT_SPACE, " "): [_cell(row[at], is_text) for row in cells]
        for at, (name, is_text) in enumerate(declared)
    }
    if rows:
        yield picks_sheet(path, rows, "points", others=others)


def _cell(word: str, is_text: bool) -> str:
    is_null = word == _NULL or (not is_text and numbers_in([word]) == [-999])
    return "" if is_null else word.replace(_KEPT_SPACE, " ")


def _write(points: Points, output: Output) -> list[Message]:
    """The value is Z; points without one are left out, unless none has one."""
    columns = {title: cells for title, cells in attributes_of(points).items() if cells is not points.values}
    has_value = np.isfinite(points.values)

    def word(cell: str | float) -> str:
        if isinstance(cell, str):
            return re.sub(r'[\s",;|]+', "_", cell.strip()) or _NULL
        return f"{cell:.12g}" if np.isfinite(cell) else _NULL

    def pieces() -> Iterator[str]:
        for title, cells in columns.items():
            yield f"{'String' if isinstance(cells, tuple) else 'Float'} {word(title)}\n"
        every = [points.x, points.y, np.nan_to_num(points.values), *columns.values()]
        for row in np.flatnonzero(has_value | ~has_value.any()):
            yield " ".join(word(cells[row]) for cells in every) + "\n"

    output.write(piece.encode("utf-8", "replace") for piece in pieces())
    return []


FORMAT = FileFormat(
    translatable("RMS points"),
    "points",
    ("rmsattr", "poi"),
    (*ROLES, "heads", "tops"),
    _recognise,
    sheets=sheets_from(_parse),
    writers={Points: _write},
    accepts=lambda points: not points.on_lines,
)
