"""Surfer grids (DSAA text, DSBB and DSRB binary), from the south-west with X fastest."""

import struct
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...messages import translatable
from ...model import Lattice, Surface
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, Probe
from ..text.decoding import read_bytes
from ..text.free_form import bad_header, find_line, format_rows, line_number, space_separated
from ..text.numbers import parse_numbers
from .format import from_text, grid_format
from .nodes import filled, header_numbers, lattice_between, node_counts, require_values, surface_of, value_range

# The first line of a text grid.
_TEXT_MARK = r'DSAA[ \t,;|"]*$'
# Surfer's blanking value.
_NULL = 1.70141e38
# DSBB's header: tag, columns, rows, and the ranges of X, Y and Z.
_VERSION_6 = struct.Struct("<4s2H6d")
# DSRB's GRID section: rows, columns, origin, steps, range of Z, rotation and null.
_VERSION_7 = struct.Struct("<2i8d")


def _parse_text(text: str, path: Path) -> Surface:
    found = find_line(_TEXT_MARK, text)
    start = found.end() if found else 0
    numbers = parse_numbers(space_separated(text[start:]), path, line_number(text, start))
    if len(numbers) < 8:
        raise bad_header(path, "Surfer")
    lattice = lattice_between(*node_counts(path, *numbers[:2].tolist()), *numbers[2:6].tolist())
    require_values(path, lattice, len(numbers) - 8)
    return surface_of(path, lattice, numbers[8:].reshape(lattice.shape))


def _encode(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid = surface.lattice
    ranges = "\n".join(header_numbers(*pair) for pair in (grid.bounds[:2], grid.bounds[2:], value_range(surface)))
    yield f"DSAA\n{grid.columns} {grid.rows}\n{ranges}\n".encode()
    yield from format_rows(filled(surface, _NULL), "%.10g", 10)


def _is_binary(start: bytes) -> bool:
    return start[:4] in (b"DSBB", b"DSRB") and b"\0" in start[:60]


def _parse_binary(content: bytes, path: Path) -> Surface:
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


def _section(content: bytes, wanted: bytes) -> int:
    """Where a tagged section's content starts."""
    position = 0
    for _ in range(1000):
        tag, size = struct.unpack_from("<4sI", content, position)
        if tag == wanted:
            return position + 8
        position += 8 + size
    raise struct.error


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(_is_binary(probe.head) or find_line(_TEXT_MARK, probe.text))


def _read(findings: Findings, progress: Progress) -> Content:
    if _is_binary(Probe(findings.path, findings.options).head):
        return Content(_parse_binary(read_bytes(findings.path), findings.path))
    return from_text(_parse_text)(findings, progress)


FORMAT = grid_format(translatable("Surfer grid"), "grd", _recognise, _read, _encode)
