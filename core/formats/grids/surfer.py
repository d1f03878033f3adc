"""Surfer grids (DSAA text, DSBB and DSRB binary), from the south-west with X fastest, and BLN lines."""

import re
import struct
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import Lattice, Polylines, Surface
from ..lines.vertices import bad_vertex, split_lines, with_z, worded_lines
from ..text.free_form import bad_header, find_line, formatted, line_number, numbers_in, spaced
from ..text.numbers import parse_numbers
from .nodes import filled, lattice_between, node_counts, require_values, spelt, surface_of, value_range

_TEXT_MARK = r'DSAA[ \t,;|"]*$'
_QUOTED_NAME = re.compile(r'[^"]+"([^"]*)"[\s,;]*')
_NULL = 1.70141e38
_VERSION_6 = struct.Struct("<4s2H6d")
_VERSION_7 = struct.Struct("<2i8d")


def is_text(start: str) -> bool:
    return find_line(_TEXT_MARK, start) is not None


def read_text(text: str, path: Path) -> Surface:
    found = find_line(_TEXT_MARK, text)
    start = found.end() if found else 0
    numbers = parse_numbers(spaced(text[start:]), path, line_number(text, start))
    if len(numbers) < 8:
        raise bad_header(path, "Surfer")
    lattice = lattice_between(*node_counts(path, *numbers[:2].tolist()), *numbers[2:6].tolist())
    require_values(path, lattice, len(numbers) - 8)
    return surface_of(path, lattice, numbers[8:].reshape(lattice.shape))


def write_text(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid = surface.lattice
    ranges = "\n".join(spelt(*pair) for pair in (grid.bounds[:2], grid.bounds[2:], value_range(surface)))
    yield f"DSAA\n{grid.columns} {grid.rows}\n{ranges}\n".encode()
    yield from formatted(filled(surface, _NULL), "%.10g", 10)


def is_binary(start: bytes) -> bool:
    return start[:4] in (b"DSBB", b"DSRB") and b"\0" in start[:60]


def read_binary(content: bytes, path: Path) -> Surface:
    try:
        if content.startswith(b"DSBB"):
            _, columns, rows, *limits = _VERSION_6.unpack_from(content)
            lattice = lattice_between(*node_counts(path, columns, rows), *limits[:4])
            start, width, null = _VERSION_6.size, 4, _NULL
        else:
            rows, columns, x, y, x_step, y_step, _, _, _, null = _VERSION_7.unpack_from(
                content, _section(content, b"GRID")
            )
            lattice = Lattice(x, y, x_step, y_step, *node_counts(path, columns, rows))
            start, width = _section(content, b"DATA"), 8
    except struct.error:
        raise bad_header(path, "Surfer") from None
    count = min((len(content) - start) // width, columns * rows)
    require_values(path, lattice, count)
    return surface_of(path, lattice, np.frombuffer(content, f"<f{width}", count, start).reshape(lattice.shape), null)


def is_lines(text: str, *, whole: bool) -> bool:
    """A count can look like a vertex, so only the whole file can tell for certain."""
    rows = worded_lines(spaced(text, in_pairs=True))
    due, lines = 0, 0
    for _, words in rows:
        if due:
            if not (2 <= len(words) <= 3 and numbers_in(words[:2])):
                return False
            due -= 1
        elif due := _count(words, strict=True):
            lines += 1
        elif lines or numbers_in(words[:1]):
            return False
    return lines > 0 and not (whole and due)


def read_lines(text: str, path: Path) -> Polylines:
    written = text.split("\n")
    vertices, keys, names, due = [], [], list[str](), 0
    for line, words in worded_lines(spaced(text, in_pairs=True)):
        if due:
            if not 2 <= len(words) <= 3 or (vertex := numbers_in(words[:2])) is None:
                raise bad_vertex(path, line)
            vertices.append(with_z(vertex, "".join(words[2:])))
            keys.append(len(names))
            due -= 1
        elif due := _count(words, strict=False):
            names.append(_name(written[line - 1], words))
        elif names or numbers_in(words[:1]):
            raise FileError(
                "{file}, line {line}: the count of a line's points is expected here. Check the count above it.",
                file=path.name,
                line=line,
            )
    if due:
        raise FileError(
            "{file}: the last line lacks {count:,} of its points. The file has been cut short, or a count is wrong.",
            file=path.name,
            count=due,
        )
    return split_lines(path, vertices, keys, names)


def write_lines(lines: Polylines, origin: Sequence[str]) -> Iterator[bytes]:
    for line, name in zip(lines.lines, lines.names or [""] * len(lines.lines), strict=True):
        label = " ".join(name.replace('"', "'").split())
        # The flag says which side Surfer blanks: 0 is the outside.
        yield (f'{len(line)},0,"{label}"\n' if label else f"{len(line)},0\n").encode()
        vertices = line if np.isfinite(line).all() else line[:, :2]
        yield from (piece.replace(b" ", b",") for piece in formatted(vertices, "%.12g", 3))


def _section(content: bytes, wanted: bytes) -> int:
    """Where a tagged section's content starts."""
    position = 0
    for _ in range(1000):
        tag, size = struct.unpack_from("<4sI", content, position)
        if tag == wanted:
            return position + 8
        position += 8 + size
    raise struct.error


def _count(words: list[str], *, strict: bool) -> int:
    """How many points a line's header announces; zero if these words are no header."""
    count, flag, third = ((numbers_in([word]) or [0.0])[0] for word in [*words, "", ""][:3])
    if count < 1 or count % 1 or flag not in (0, 1):
        return 0
    return 0 if strict and (count < 2 or (third and len(words) == 3 and third % 1)) else int(count)


def _name(written: str, words: list[str]) -> str:
    """What follows the count and the flag; a number is a name only in quotes."""
    if quoted := _QUOTED_NAME.fullmatch(written):
        return quoted[1].strip()
    rest = words[2 if numbers_in(words[1:2]) else 1 :]
    return "" if numbers_in(rest) else " ".join(rest)
