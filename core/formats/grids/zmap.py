"""ZMAP+ grids, which run from the north-west down each column, and ZMAP lines."""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import Floats, Polylines, Surface
from ..lines.vertices import bad_vertex, split_lines, with_z, worded_lines
from ..text.free_form import bad_header, find_line, formatted, line_number, numbers_in, spaced
from ..text.numbers import parse_number, parse_numbers, pieces_of
from ..text.origin import comment_lines, plain_ascii
from .nodes import filled, from_north_west_by_columns, lattice_between, node_counts, null_below, spelt

_GRID_LINE = r'@.*[,;|\t "]GRID[ \t,;|"]+\d'
_END_LINE = re.compile(r'^[ \t"]*@.*\n?', re.MULTILINE)
_COMMENT = re.compile(r'^[ \t"]*(?:[!#]|\+(?![\d.])).*', re.MULTILINE)
_RUN_ON_MINUS = re.compile(r"-(?<=\d-)")
# A comma beside a space first: it cannot be a decimal mark.
_FIELD_SEPARATORS = (r"[;|]", r"\t", r",(?!\d)|(?<!\d),", r",", r"[\s,]+", r"\s+")
_SEGMENT_FIELD = r"SEG|[^!\n,;]*[,;] *\d+ *[,;] *35 *[,;]"
_NULL = 1e30
_COMMENTS_ABOVE_LINES = 10


def is_grid(start: str) -> bool:
    return find_line(_GRID_LINE, start) is not None


def read_grid(text: str, path: Path) -> Surface:
    header, body, first_line = _split(text, find_line(_GRID_LINE, text), path)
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
    return surface


def write_grid(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid, null = surface.lattice, null_below(surface)
    yield (
        f"{comment_lines('!', origin)}@GRID HEADER, GRID, 4\n20, {spelt(null)}, , 7, 1\n"
        f"{grid.rows}, {grid.columns}, {spelt(*grid.bounds, separator=', ')}\n0.0, 0.0, 0.0\n@\n"
    ).encode()
    # Every value has a decimal point: without one, some programs shift it by the header's count of decimals.
    for piece in formatted(filled(surface, null)[::-1].T, "%#19.10G", 4):
        yield b" " + piece[:-1].replace(b"\n", b"\n ") + b"\n"


def is_lines(start: str) -> bool:
    return find_line("@", start) is not None and find_line(_SEGMENT_FIELD, start) is not None


def read_lines(text: str, path: Path) -> Polylines:
    header, body, first_line = _split(text, find_line("@", text), path)
    x, y, z, segment = (
        next((place for place, field in enumerate(header) if find_line(pattern, field)), None)
        for pattern in (r"X\b|EAST", r"Y\b|NORTH", r"Z\b|DEPTH|TIME", _SEGMENT_FIELD)
    )
    if x is None or y is None or segment is None:
        raise bad_header(path, "ZMAP")
    vertices, segments = [], []
    for line, words in worded_lines(spaced(body, in_pairs=True), first_line):
        vertex = numbers_in([words[x], words[y]]) if len(words) > max(x, y, segment) else None
        if vertex is None:
            raise bad_vertex(path, line)
        vertices.append(with_z(vertex, words[z] if z is not None and len(words) >= len(header) else ""))
        segments.append(words[segment])
    return split_lines(path, vertices, segments)


def write_lines(lines: Polylines, origin: Sequence[str]) -> Iterator[bytes]:
    # Some readers skip a header of exactly sixteen lines.
    comments = ["Written by Interwell", *origin, *[""] * _COMMENTS_ABOVE_LINES][:_COMMENTS_ABOVE_LINES]
    yield "".join(f"! {plain_ascii(comment)[:78]}\n" for comment in comments).encode()
    yield (
        b"@FREE POINT        , DATA, 80, 1\n"
        b"X (EASTING)        , 1, 1,  1,             1, 20,,         1.0E+30,,,       4, 0\n"
        b"Y (NORTHING)       , 2, 2,  1,            21, 40,,         1.0E+30,,,       4, 0\n"
        b"Z VALUE            , 3, 3,  1,            41, 60,,         1.0E+30,,,       4, 0\n"
        b"SEG I.D.           , 4, 35, 1,            61, 70,,         1.0E+30,,,       0, 0\n@\n"
    )
    for number, line in enumerate(lines.lines, 1):
        z = np.nan_to_num(line[:, 2], nan=_NULL) if line.shape[1] > 2 else np.zeros(len(line))
        rows = zip(line[:, 0].tolist(), line[:, 1].tolist(), z.tolist(), strict=True)
        yield "".join(f"{x:#20.12G}{y:#20.12G}{z:#20.10G}{number:10}\n" for x, y, z in rows).encode()


def _split(text: str, opening: re.Match[str] | None, path: Path) -> tuple[list[str], str, int]:
    """The lines between the two that begin with @, what follows them, and the line on which that starts."""
    start = text.find("\n", opening.end()) + 1 if opening else 0
    closing = _END_LINE.search(text, start, start + 100_000) if start else None
    if closing is None:
        raise bad_header(path, "ZMAP")
    header = [line for line in _COMMENT.sub("", text[start : closing.start()]).split("\n") if line.strip(' \t,;|"')]
    pieces = (piece for piece, _ in pieces_of(text, start=closing.end()))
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
        return parse_numbers(spaced(body), path, first_line)
    except FileError as error:
        # Values that fill their fields touch each other.
        if lines := _in_fields(body, width):
            parted = "\n".join(" ".join(line[at : at + width] for at in range(0, len(line), width)) for line in lines)
        elif (parted := _RUN_ON_MINUS.sub(" -", body)) == body:
            raise error from None
    return parse_numbers(spaced(parted), path, first_line)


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
