"""ZMAP+ grids, which run from the north-west down each column."""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...messages import translatable
from ...model import Floats, Surface
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, Probe
from ..text.decoding import read_text
from ..text.free_form import bad_header, find_line, format_rows, line_number, numbers_in, space_separated
from ..text.nulls import null_note
from ..text.numbers import line_chunks, parse_number, parse_numbers
from ..text.origin import comment_lines
from .format import grid_format
from .nodes import (
    BLANK_IN_ANY_FORMAT,
    filled,
    from_north_west_by_columns,
    header_numbers,
    lattice_between,
    node_counts,
    null_below,
)

# The line that opens the header, and the one that closes it.
_GRID_LINE = r'@.*[,;|\t "]GRID[ \t,;|"]+\d'
_END_LINE = re.compile(r'^[ \t"]*@.*\n?', re.MULTILINE)
# A line led by !, #, or a plus that is not a number's sign.
_COMMENT = re.compile(r'^[ \t"]*(?:[!#]|\+(?![\d.])).*', re.MULTILINE)
# A minus that touches the number before it.
_RUN_ON_MINUS = re.compile(r"-(?<=\d-)")
# Tried in turn on a header line. A comma beside a space first: it cannot be a decimal mark.
_FIELD_SEPARATORS = (r"[;|]", r"\t", r",(?!\d)|(?<!\d),", r",", r"[\s,]+", r"\s+")
# Bytes above the header. GDAL looks for the line that opens it within the first 1,024.
_MOST_COMMENTS = 960


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(find_line(_GRID_LINE, probe.text))


def _read(findings: Findings, progress: Progress) -> Content:
    path = findings.path
    text = read_text(path, findings.options.encoding)
    header, body, first_line = split_header(text, find_line(_GRID_LINE, text), path)
    spelling = next(_fields(header[0], 5), None) or next(_fields(header[0], 4), None) if header else None
    geometry = next(filter(None, map(numbers_in, _fields(header[1], 6))), None) if len(header) > 1 else None
    if not spelling or not geometry:
        raise bad_header(path, "ZMAP+")
    width, null = parse_number(spelling[0]), parse_number(spelling[1] or spelling[2])
    lattice = lattice_between(*node_counts(path, geometry[1], geometry[0]), *geometry[2:])
    width, decimals = int(width) if width and 1 < width < 100 else 0, parse_number(spelling[-2])
    values = _values(body, path, first_line, width)
    surface = from_north_west_by_columns(path, lattice, values, math.nan if null is None else null)
    if decimals and 0 < decimals < 20 and _implies_decimals(surface, body, width):
        surface.values[:] /= 10**decimals
    # Values this large are blank in any grid.
    markers = values[(np.abs(values) >= BLANK_IN_ANY_FORMAT) & ~np.isclose(values, null or 0, rtol=1e-6)]
    if len(markers):
        findings.notes.append(null_note(path.name, ["Z"], markers, blanked=True))
    return Content(surface)


def _encode(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid, null = surface.lattice, null_below(surface)
    comments = comment_lines("!", origin)[:_MOST_COMMENTS].rpartition("\n")[0]
    yield (
        f"{comments}\n@GRID HEADER, GRID, 4\n20, {header_numbers(null)}, , 7, 1\n"
        f"{grid.rows}, {grid.columns}, {header_numbers(*grid.bounds, separator=', ')}\n0.0, 0.0, 0.0\n@\n"
    ).encode()
    # Every value has a decimal point: without one, some programs shift it by the header's count of decimals.
    for piece in format_rows(filled(surface, null)[::-1].T, "%#19.10G", 4):
        yield b" " + piece[:-1].replace(b"\n", b"\n ") + b"\n"


def split_header(text: str, opening: re.Match[str] | None, path: Path) -> tuple[list[str], str, int]:
    """The lines between the two that begin with @, what follows them, and the line on which that starts."""
    start = text.find("\n", opening.end()) + 1 if opening else 0
    closing = _END_LINE.search(text, start, start + 100_000) if start else None
    if closing is None:
        raise bad_header(path, "ZMAP")
    header = [line for line in _COMMENT.sub("", text[start : closing.start()]).split("\n") if line.strip(' \t,;|"')]
    pieces = (piece for piece, _ in line_chunks(text, start=closing.end()))
    body = "".join(_COMMENT.sub("", piece) if any(mark in piece for mark in "!#+") else piece for piece in pieces)
    return header, body, line_number(text, closing.end())


def _fields(line: str, count: int) -> Iterator[list[str]]:
    """Each way of splitting a header line that gives so many fields."""
    line = re.sub(r'"([-+]?\d+),(\d[^",]*)"', r"\1.\2", line).replace('"', "").strip(" \t,;|")
    for separator in _FIELD_SEPARATORS:
        fields = [field.strip(" \t,") for field in re.split(separator, line)]
        if len(fields) == count:
            yield fields


def _values(body: str, path: Path, first_line: int, width: int) -> Floats:
    try:
        return parse_numbers(space_separated(body), path, first_line)
    except FileError as error:
        # Values that fill their fields touch each other.
        if lines := _in_fields(body, width):
            parted = "\n".join(" ".join(line[at : at + width] for at in range(0, len(line), width)) for line in lines)
        elif (parted := _RUN_ON_MINUS.sub(" -", body)) == body:
            raise error from None
    return parse_numbers(space_separated(parted), path, first_line)


def _in_fields(body: str, width: int) -> list[str]:
    """The lines, if all are made of whole fields of that width."""
    lines = [line.rstrip() for line in body.split("\n")]
    return lines if width and not any(len(line) % width for line in lines) else []


def _implies_decimals(surface: Surface, body: str, width: int) -> bool:
    """Fortran's rule for fields without a decimal point; not for a spreadsheet's copy, which has lost the fields."""
    marks = body.count(".") + body.count(",")
    return (
        marks <= np.isnan(surface.values).sum() and not np.nansum(surface.values % 1) and bool(_in_fields(body, width))
    )


FORMAT = grid_format(translatable("ZMAP+ grid"), "zmap", _recognise, _read, _encode)
