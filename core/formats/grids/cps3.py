"""CPS-3 text grids: from the north-west, down each column."""

import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from ...messages import translatable
from ...model import Surface
from ..format import Evidence, Probe
from ..text.free_form import bad_header, find_line, format_rows, line_number, numbers_in, space_separated
from ..text.numbers import parse_numbers
from ..text.origin import plain_ascii
from .format import from_text, grid_format
from .nodes import filled, from_north_west_by_columns, header_numbers, lattice_between, node_counts, value_range

# A keyword and its values, a comment, or an empty line.
_HEADER_LINE = re.compile(r"[ \t]*(?:(FS[A-Z]{4})(.*)|(?:->|!).*|)\n", re.IGNORECASE)


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(find_line(r"FSASCI\b", probe.text))


def _parse(text: str, path: Path) -> Surface:
    text = space_separated(text)
    found = find_line(r"FSASCI\b", text)
    position, header = found.start() if found else 0, {}
    while line := _HEADER_LINE.match(text, position):
        header[(line[1] or "").upper()], position = (line[2] or "").split(), line.end()
    null, limits, counts = (
        numbers_in(header.get(key, [])[part]) or []
        for key, part in (("FSASCI", slice(-1, None)), ("FSLIMI", slice(4)), ("FSNROW", slice(2)))
    )
    if (len(null), len(limits), len(counts)) != (1, 4, 2):
        raise bad_header(path, "CPS-3")
    lattice = lattice_between(*node_counts(path, counts[1], counts[0]), *limits)
    values = parse_numbers(text[position:], path, line_number(text, position))
    return from_north_west_by_columns(path, lattice, values, null[0])


def _encode(surface: Surface, origin: Sequence[str]) -> Iterator[bytes]:
    grid = surface.lattice
    yield (
        f"FSASCI 0 1 COMPUTED 0 0.1E+31\nFSATTR 0 0\nFSLIMI {header_numbers(*grid.bounds, *value_range(surface))}\n"
        f"FSNROW {grid.rows} {grid.columns}\nFSXINC {header_numbers(grid.x_step, grid.y_step)}\n"
        f"->MSMODL: {plain_ascii('; '.join(origin))[:70] or 'Written by Interwell'}\n"
    ).encode()
    yield from format_rows(filled(surface, 1e30)[::-1].T, "%#.10G", 5)


FORMAT = grid_format(translatable("CPS-3 grid"), "cps", _recognise, from_text(_parse), _encode)
