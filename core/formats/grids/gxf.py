"""Geosoft's Grid eXchange Format: labelled values, then the nodes as plain numbers or packed in base 90."""

import math
import re
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...messages import translatable
from ...model import Floats, Lattice
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Probe
from ..tables.column_names import unit_of
from ..text.decoding import read_text
from ..text.free_form import bad_header, find_line, line_number, numbers_in, space_separated
from ..text.numbers import parse_numbers
from ..text.systems import stated_system, system_beside
from .nodes import node_counts, require_values, surface_of

# A label, of which four letters count, and the line below it.
_LABELLED = re.compile(r"^[ \t]*#([A-Z_]{4,})[^\n]*\n\s*([^#\n]*)", re.MULTILINE)
_GRID = re.compile(r'^[ \t"]*#GRID\b.*\n', re.MULTILINE)
# By #SENSE: whether a stored row runs along Y, and whether the values start at the right, and at the top.
_SENSES = {
    1: (False, False, False),
    -1: (True, False, False),
    2: (True, False, True),
    -2: (False, False, True),
    3: (False, True, True),
    -3: (True, True, True),
    4: (True, True, False),
    -4: (False, True, False),
}
# The character that is the digit 0 in base 90.
_ZERO = ord("%")


def _recognise(probe: Probe) -> Evidence:
    labels = (rf'#{label}[ \t,;|"]*\n\s*\d' for label in ("POINTS", "ROWS"))
    return Evidence.SIGNATURE.when(all(find_line(label, probe.text) for label in labels))


def _read(findings: Findings, progress: Progress) -> Content:
    path = findings.path
    text = read_text(path, findings.options.encoding)
    if (start := _GRID.search(text)) is None:
        raise bad_header(path, "GXF")
    header = {label: value.strip() for label, value in _LABELLED.findall(text[: start.start()])}
    words = {label[:4]: space_separated(value).split() for label, value in header.items()}

    def number(label: str, usual: float, place: int = 0) -> float:
        if (given := numbers_in(words.get(label, [])[place : place + 1])) is None:
            raise bad_header(path, "GXF")
        return given[0] if given else usual

    points, rows = node_counts(path, number("POIN", 0), number("ROWS", 0))
    sense, digits = number("SENS", 1), number("GTYP", 0)
    if sense not in _SENSES or digits not in range(9):
        raise bad_header(path, "GXF")
    along_y, from_right, from_top = _SENSES[int(sense)]
    along, across = (points, number("PTSE", 1)), (rows, number("RWSE", 1))
    (columns, x_step), (height, y_step) = (across, along) if along_y else (along, across)
    # The origin is the bottom left node, wherever the values start.
    lattice = Lattice(number("XORI", 0), number("YORI", 0), x_step, y_step, columns, height, number("ROTA", 0))
    body = text[start.end() :]
    if digits:
        values = _unpacked(body, int(digits), points * rows, path)
    else:
        body = space_separated(body)
        if (dummy := "".join(words.get("DUMM", [])[:1])) and not numbers_in([dummy]):
            body, words["DUMM"] = body.replace(dummy, "nan"), []
        values = parse_numbers(body, path, line_number(text, start.end()))
        values[np.isclose(values, number("DUMM", math.nan), rtol=2e-7, atol=0)] = np.nan
    require_values(path, lattice, len(values))
    nodes = values.reshape(rows, points) * number("TRAN", 1) + number("TRAN", 0, 1)
    nodes = (nodes.T if along_y else nodes)[:: -1 if from_top else 1, :: -1 if from_right else 1]
    name = header.get("MAP_PROJECTION", "").strip('" ,;')
    is_named = name.strip("*").lower() not in ("", "unknown")
    crs, unit = stated_system(name, path, findings.notes) if is_named else system_beside(path, findings.notes)
    stated = unit_of("".join(words.get("UNIT", [])[:1]))
    findings.settle("map_unit", unit or (stated if stated in ("m", "ft") else None))
    if stated == "km":
        corner, steps = (1000 * lattice.x_origin, 1000 * lattice.y_origin), (1000 * x_step, 1000 * y_step)
        lattice = Lattice(*corner, *steps, columns, height, lattice.rotation)
    return Content(surface_of(path, lattice, nodes), crs=crs)


def _unpacked(body: str, digits: int, count: int, path: Path) -> Floats:
    """Each value is so many characters. `!` is a blank node, and `"` is followed by a count and the value to repeat."""
    packed = "".join(line.strip() for line in body.split("\n") if not line.startswith("$")).encode("ascii", "replace")
    codes = np.frombuffer(packed, np.uint8, len(packed) - len(packed) % digits).reshape(-1, digits)
    values = np.where(codes[:, 0] == ord("!"), np.nan, (codes - float(_ZERO)) @ 90.0 ** np.arange(digits)[::-1])
    marks, repeats = np.flatnonzero(codes[:-2, 0] == ord('"')), np.ones(len(values))
    repeats[marks + 2] = values[marks + 1]
    repeats[marks] = repeats[marks + 1] = 0
    if not ((repeats >= 0).all() and repeats.sum() <= count) or (values[repeats > 0] < 0).any():
        raise FileError("{file}: its packed values are damaged. Export the grid again.", file=path.name)
    return np.repeat(values, repeats.astype(np.int64))


FORMAT = FileFormat(
    translatable("GXF grid"), "grid", ("gxf",), ("surface", "horizon"), _recognise, _read, companions=("prj",)
)
