"""ESRI ASCII grids: from the north-west, X fastest, in square cells whose centres are the nodes."""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...messages import translatable
from ...model import Lattice, Surface
from ..format import Evidence, Probe
from ..text.free_form import bad_header, find_line, format_rows, line_number, numbers_in, space_separated
from ..text.numbers import parse_number, parse_numbers
from .format import from_text, grid_format
from .nodes import filled, header_numbers, node_counts, null_below, require_values, surface_of

# The header's keywords; a line that starts the header; and any line of it.
_KEYS = r"ncols|nrows|[xy]llcorner|[xy]llcent(?:er|re)|cellsize|d[xy]|nodata(?:_value)?"
_KEY_LINE = rf'(?:{_KEYS})[ \t,;|"]+[-+.\d]'
_HEADER_LINE = re.compile(rf"[ \t]*(?:({_KEYS})[ \t]+(\S+)[ \t]*)?\n", re.IGNORECASE)


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(
        sum(bool(find_line(rf'{key}[ \t,;|"]+\d', probe.text)) for key in ("ncols", "nrows", "cellsize")) > 1
    )


def _parse(text: str, path: Path) -> Surface:
    text = space_separated(text)
    found = find_line(_KEY_LINE, text)
    position, header = found.start() if found else 0, {}
    while line := _HEADER_LINE.match(text, position):
        header[(line[1] or "").lower().replace("centre", "center")], position = line[2], line.end()

    def given(*keys: str) -> str:
        return next((header[key] for key in keys if key in header), "")

    places = given("xllcorner", "xllcenter"), given("yllcorner", "yllcenter")
    numbers = numbers_in([given("ncols"), given("nrows"), *places, given("dx", "cellsize"), given("dy", "cellsize")])
    if numbers is None:
        raise bad_header(path, "ESRI")
    columns, rows, x, y, x_step, y_step = numbers
    x, y = x + x_step / 2 * ("xllcorner" in header), y + y_step / 2 * ("yllcorner" in header)
    lattice = Lattice(x, y, x_step, y_step, *node_counts(path, columns, rows))
    body, word = text[position:], given("nodata_value", "nodata")
    if (null := parse_number(word)) is None:
        body, null = re.sub(rf"(?<!\S){re.escape(word)}(?!\S)", "nan", body, flags=re.IGNORECASE), math.nan
    values = parse_numbers(body, path, line_number(text, position))
    require_values(path, lattice, len(values))
    return surface_of(path, lattice, values.reshape(lattice.shape)[::-1], null)


def _encode(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid, null = surface.lattice, null_below(surface)
    yield (
        f"ncols {grid.columns}\nnrows {grid.rows}\nxllcorner {header_numbers(grid.x_origin - grid.x_step / 2)}\n"
        f"yllcorner {header_numbers(grid.y_origin - grid.y_step / 2)}\n"
        f"cellsize {header_numbers(grid.x_step)}\nNODATA_value {null:.10g}\n"
    ).encode()
    yield from format_rows(filled(surface, null)[::-1], "%.10g", grid.columns)


FORMAT = grid_format(
    translatable("ESRI ASCII grid"), "asc", _recognise, from_text(_parse), _encode, square=True, has_prj=True
)
