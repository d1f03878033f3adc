"""ZMAP lines: a header that names the fields, then vertices whose segment number tells the lines apart."""

from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...messages import translatable
from ...model import Polylines
from ..format import Evidence, Probe
from ..grids.zmap import split_header
from ..text.free_form import bad_header, find_line, numbers_in, space_separated
from ..text.origin import plain_ascii
from .format import line_format
from .vertices import bad_vertex, split_lines, tokenized_lines, with_z

# The header's line for the segment number: by its name, or by its field type, 35.
_SEGMENT_FIELD = r"SEG|[^!\n,;]*[,;] *\d+ *[,;] *35 *[,;]"
# The null that the written header declares.
_NULL = 1e30
# With the six lines of the fields, they make a header of sixteen.
_COMMENTS_ABOVE_LINES = 10


def _parse(text: str, path: Path) -> Polylines:
    header, body, first_line = split_header(text, find_line("@", text), path)
    x, y, z, segment = (
        next((place for place, field in enumerate(header) if find_line(pattern, field)), None)
        for pattern in (r"X\b|EAST", r"Y\b|NORTH", r"Z\b|DEPTH|TIME", _SEGMENT_FIELD)
    )
    if x is None or y is None or segment is None:
        raise bad_header(path, "ZMAP")
    vertices, segments = [], []
    for line, words in tokenized_lines(space_separated(body, in_pairs=True), first_line):
        vertex = numbers_in([words[x], words[y]]) if len(words) > max(x, y, segment) else None
        if vertex is None:
            raise bad_vertex(path, line)
        vertices.append(with_z(vertex, words[z] if z is not None and len(words) >= len(header) else ""))
        segments.append(words[segment])
    return split_lines(path, vertices, segments)


def _encode(lines: Polylines, origin: Sequence[str]) -> Iterator[bytes]:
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


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(find_line("@", probe.text) and find_line(_SEGMENT_FIELD, probe.text))


FORMAT = line_format(translatable("ZMAP lines"), "zmap", _recognise, _parse, _encode)
