"""Irap classic grids, text and binary: from the origin, X fastest, turned anticlockwise about a point."""

import cmath
import math
import struct
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...messages import Message, message, translatable
from ...model import Floats, Lattice, Surface
from ..format import Content, Evidence, Probe
from ..text.decoding import read_bytes
from ..text.free_form import bad_header, find_line, format_rows, line_number, space_separated
from ..text.numbers import parse_numbers
from .format import from_text, grid_format
from .nodes import filled, header_numbers, node_counts, require_values, surface_of

# The format's null; any greater value is blank too.
_LEAST_NULL = 9999900.0

# The header starts with the format's identifier, −996.
_FIRST_LINE = r'-996(?:[.,]0*)?[ \t,;|"]+\d'
# How many numbers stand before the values.
_TEXT_HEADER = 19
# Three Fortran records, each between two copies of its length.
_BINARY_HEADER = "3i6f3i3f10i"
# The byte order that the first record's length and the identifier show.
_ORDERS = {struct.pack(f"{order}2i", 32, -996): order for order in "><"}


def _recognise_text(probe: Probe) -> Evidence:
    start = probe.text
    found = find_line(_FIRST_LINE, start)
    header = space_separated(start[found.start() :][:2000]) if found else ""
    lengths = [len(words) for words in map(str.split, header.split("\n")) if words]
    # A table can begin with −996 too, but its rows are all of one length.
    return Evidence.MARKER.when(lengths[:1] == [4] and len(set(lengths[:5])) > 1)


def _parse_text(text: str, path: Path) -> Surface:
    found = find_line(_FIRST_LINE, text)
    start = found.start() if found else 0
    numbers = parse_numbers(space_separated(text[start:]), path, line_number(text, start))
    if len(numbers) < _TEXT_HEADER:
        raise bad_header(path, "Irap")
    _, rows, x_step, y_step, x, _, y, _, columns, rotation, *pivot = numbers[:12].tolist()
    lattice = Lattice(x, y, x_step, y_step, *node_counts(path, columns, rows), rotation)
    return _surface(path, _turned_about(lattice, *pivot), numbers[_TEXT_HEADER:])


def _encode_text(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid = surface.lattice
    yield (
        f"-996 {grid.rows} {header_numbers(grid.x_step, grid.y_step)}\n{header_numbers(*_unturned_bounds(grid))}\n"
        f"{grid.columns} {header_numbers(grid.rotation, grid.x_origin, grid.y_origin)}\n0 0 0 0 0 0 0\n"
    ).encode()
    values = filled(surface, _LEAST_NULL).ravel()
    whole = len(values) - len(values) % 6
    yield from format_rows(values[:whole].reshape(-1, 6), "%.10g", 6)
    if whole < len(values):
        yield from format_rows(values[None, whole:], "%.10g", 6)


def _parse_binary(content: bytes, path: Path) -> Surface:
    order, position = _ORDERS[content[:8]], struct.calcsize(">" + _BINARY_HEADER)
    if len(content) < position:
        raise bad_header(path, "Irap")
    _, _, rows, x, _, y, _, x_step, y_step, _, _, columns, rotation, *pivot = struct.unpack_from(
        order + _BINARY_HEADER, content
    )[:15]
    lattice = Lattice(x, y, x_step, y_step, *node_counts(path, columns, rows), rotation)
    values = bytearray()
    # Fortran records, each between two copies of its length.
    while position + 4 <= len(content):
        marker = content[position : position + 4]
        length = int.from_bytes(marker, "big" if order == ">" else "little")
        end = position + 4 + length
        if not length or length % 4 or content[end : end + 4] not in (marker, b""):
            break
        values += content[position + 4 : end]
        position = end + 4
    return _surface(path, _turned_about(lattice, *pivot), np.frombuffer(values, order + "f4", len(values) // 4))


def _encode_binary(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid = surface.lattice
    first = (32, -996, grid.rows, *_unturned_bounds(grid), grid.x_step, grid.y_step, 32)
    second = (16, grid.columns, grid.rotation, grid.x_origin, grid.y_origin, 16)
    yield struct.pack(">" + _BINARY_HEADER, *first, *second, 28, *[0] * 7, 28)
    records = np.empty((grid.rows, grid.columns + 2), ">f4")
    # fmin also turns NaN into the null.
    records[:, 1:-1] = np.fmin(np.maximum(surface.values, -1e30), 1e30)
    records.view(">i4")[:, [0, -1]] = 4 * grid.columns
    yield records.tobytes()


def _turned_about(lattice: Lattice, x: float, y: float) -> Lattice:
    """With its first node turned about the header's point. That is usually the node itself, and zeros mean so too."""
    if not (x or y) or not lattice.rotation or not math.isfinite(lattice.rotation + x + y):
        return lattice
    first = complex(x, y) + complex(lattice.x_origin - x, lattice.y_origin - y) * cmath.rect(
        1, math.radians(lattice.rotation)
    )
    return replace(lattice, x_origin=first.real, y_origin=first.imag)


def _surface(path: Path, lattice: Lattice, values: Floats) -> Surface:
    require_values(path, lattice, len(values))
    surface = surface_of(path, lattice, values.reshape(lattice.shape))
    surface.values[surface.values >= _LEAST_NULL] = np.nan
    return surface


def _unturned_bounds(grid: Lattice) -> tuple[float, float, float, float]:
    width, height = (grid.columns - 1) * grid.x_step, (grid.rows - 1) * grid.y_step
    return grid.x_origin, grid.x_origin + width, grid.y_origin, grid.y_origin + height


def _text_caveats(surface: Surface, label: Message) -> list[Message]:
    if not (surface.values >= _LEAST_NULL).any():
        return []
    return [message("In {format}, values from 9999900 up read as blank. Choose another format.", format=label)]


def _binary_caveats(surface: Surface, label: Message) -> list[Message]:
    grid, notes = surface.lattice, _text_caveats(surface, label)
    shift = math.hypot(*(float(np.float32(place)) - place for place in (grid.x_origin, grid.y_origin)))
    if shift > 0.02 * min(grid.x_step, grid.y_step):
        notes.append(
            message("{format} rounds the origin by {shift:.2g}. Irap text keeps it exactly.", format=label, shift=shift)
        )
    return notes


BINARY = grid_format(
    translatable("Irap binary grid"),
    "gri",
    lambda probe: Evidence.SIGNATURE.when(probe.head[:8] in _ORDERS),
    lambda findings, _: Content(_parse_binary(read_bytes(findings.path), findings.path)),
    _encode_binary,
    rotates=True,
    caveats=_binary_caveats,
)
TEXT = grid_format(
    translatable("Irap text grid"),
    "irap",
    _recognise_text,
    from_text(_parse_text),
    _encode_text,
    rotates=True,
    caveats=_text_caveats,
)
