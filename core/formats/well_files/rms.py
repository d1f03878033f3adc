"""RMS text wells: a head, the names of the logs, then rows of X, Y, TVDSS and a value of each log."""

import math
import re
from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...messages import Message, message, translatable
from ...model import METRES_PER, Floats, Head, LengthUnit, Well
from ...model.log_sampling import log_at
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Output, Probe
from ..las.writing import common_depths
from ..lines.vertices import bad_row
from ..tables.column_names import sense_of
from ..text.decoding import read_text
from ..text.free_form import bad_header, format_rows, line_number, numbers_in, space_separated
from ..text.numbers import line_chunks, parse_numbers
from ..wells.curves import curves_along
from ..wells.part import WellPart
from ..wells.stations import tidy_track

# The version, the well's type, its name with X, Y and perhaps KB, and the count of logs.
_HEADER = re.compile(
    r"(?:\A|\n)[ \t]*1\.0+[ \t]*\n\s*[^\n]*\n\s*(\S[^\n]{0,200}?)"
    r"((?:[ \t]+[-+]?\.?\d[-+\d.eE]*){2,3})[ \t]*\n\s*(\d{1,4})[ \t]*\n"
)
# The format's null.
_NULL = -999.0
# What stands in place of a unit that is not known.
_NO_UNIT = re.compile(r"unk(?:nown)?|unit\d*|1|cont|lin(?:ear)?|log|none|undef(?:ined)?", re.IGNORECASE)
# How far down the header may start, and end; a judgement.
_MOST_HEADER = 2000

_Log = tuple[str, str, Mapping[int, str] | None]
"""A name, a unit, and the names of its codes if it is discrete."""


def _recognise(probe: Probe) -> Evidence:
    return Evidence.SIGNATURE.when(_HEADER.search(space_separated(probe.text[:_MOST_HEADER])))


def _read(findings: Findings, progress: Progress) -> Content:
    path = findings.path
    text = space_separated(read_text(path, findings.options.encoding))
    if (header := _HEADER.search(text, 0, _MOST_HEADER)) is None or (place := numbers_in(header[2].split())) is None:
        raise bad_header(path, "RMS")
    position, logs = header.end(), list[_Log]()
    while len(logs) < int(header[3]):
        if (end := text.find("\n", position)) < 0:
            raise bad_header(path, "RMS")
        if words := text[position:end].split():
            logs.append(_log(words, path))
        position = end + 1
    rows = _rows(text, position, 3 + len(logs), path)
    rows[:, 3:][rows[:, 3:] == _NULL] = np.nan
    rows = rows[np.isfinite(rows[:, :3]).all(axis=1) & (rows[:, 0] != _NULL)]
    if not len(rows):
        raise bad_header(path, "RMS")
    scale = METRES_PER[findings.depth_unit(None)]
    map_unit: LengthUnit = findings.settle("map_unit", None) or "m"
    kb = place[2] * scale if len(place) > 2 and place[2] != _NULL else math.nan
    x, y, z = rows[:, 0], rows[:, 1], rows[:, 2] * scale
    measured = _measured_depths(logs, rows)
    if measured is None:
        steps = np.diff([x * METRES_PER[map_unit], y * METRES_PER[map_unit], z])
        md = np.cumsum([z[0] + kb if z[0] + kb >= 0 else max(z[0], 0.0), *np.linalg.norm(steps, axis=0)])
        findings.assumptions.append(
            message("{file} has no log of measured depth, so that was measured along its path.", file=path.name)
        )
    else:
        md = rows[:, 3 + measured] * scale
    md, firsts = np.unique(md, return_index=True)
    curves = []
    for at, (name, unit, codes) in enumerate(logs):
        if at != measured:
            curves += [replace(each, codes=codes) for each in curves_along(md, [(name, unit, rows[firsts, 3 + at])])]
    track = tidy_track(md, x[firsts], y[firsts], z[firsts])
    if math.isnan(kb) and measured is not None:
        kb = float(md[0] - z[firsts[0]])
    name = findings.settled["well"] = findings.options.prefer("well", header[1].strip()) or ""
    head = Head(place[0], place[1], kb, map_unit) if any(place[:2]) else Head(x[0], y[0], kb, map_unit)
    return Content(wells=[WellPart(Well(name, head, tuple(curves), track=track), path)])


def _log(words: list[str], path: Path) -> _Log:
    name, kind = [*words, ""][:2]
    if len(words) > 2 and numbers_in(words):
        raise bad_header(path, "RMS")
    if kind.upper() != "DISC":
        return name, "" if _NO_UNIT.fullmatch(kind) else kind, None
    codes: dict[int, str] = {}
    for word in words[2:]:
        # A name may be a number, or have spaces in it.
        last = next(reversed(codes), None)
        if re.fullmatch(r"-?\d{1,9}", word) and (last is None or codes[last]) and int(word) not in codes:
            codes[int(word)] = ""
        elif last is not None:
            codes[last] = f"{codes[last]} {word}".strip()
    return name, "", codes


def _rows(text: str, start: int, width: int, path: Path) -> Floats:
    first = line_number(text, start)
    for piece, number in line_chunks(text, first, start):
        for line, row in enumerate(piece.split("\n"), number):
            if (count := len(row.split())) not in (0, width):
                raise bad_row(path, line, count, width)
    return parse_numbers(text[start:], path, first).reshape(-1, width)


def _measured_depths(logs: list[_Log], rows: Floats) -> int | None:
    """The log that is named as measured depth, and is known and grows all along the path."""
    named = (at for at, (name, *_) in enumerate(logs) if sense_of(re.sub(r"^Q_", "", name)) in ("md", "depth"))
    return next((at for at in named if (np.diff(rows[:, 3 + at], prepend=-np.inf) >= 0).all()), None)


def _write(well: Well, output: Output) -> list[Message]:
    """At the depths of the logs, and at the path's own stations above and below them."""
    curves, path = [curve for curve in well.curves if len(curve.md)], well.path
    logged = common_depths(curves) if curves else path.md
    md = np.concatenate([path.md[path.md < logged[0] - 1e-3], logged, path.md[path.md > logged[-1] + 1e-3]])
    rows = np.column_stack([*path.at(md), md, *(log_at(curve, md) for curve in curves)])
    x, y, z = map(float, path.at(0.0))

    def word(text: str) -> str:
        return "_".join(text.split()) or "_"

    def pieces() -> Iterator[bytes]:
        lines = [
            "1.0",
            "Unknown",
            f"{word(well.name)} {x:.3f} {y:.3f} {0 - z:.3f}",
            str(len(curves) + 1),
            "MDepth m lin",
        ]
        for curve in curves:
            if curve.codes is None:
                lines.append(f"{word(curve.name)} {word(curve.unit or 'UNK')} lin")
                continue
            codes = sorted({*curve.codes, *map(int, np.unique(curve.values[np.isfinite(curve.values)]))})
            names = (f"{code} {word(curve.codes.get(code) or str(code))}" for code in codes)
            lines.append(" ".join([word(curve.name), "DISC", *names]))
        yield "\n".join([*lines, ""]).encode("utf-8", "replace")
        yield from format_rows(np.where(np.isfinite(rows), rows, _NULL), "%.12g", rows.shape[1])

    output.write(pieces())
    return []


FORMAT = FileFormat(
    translatable("RMS well"),
    "log",
    ("rmswell", "w"),
    ("log", "track", "deviation", "heads"),
    _recognise,
    _read,
    writers={Well: _write},
    accepts=lambda well: well.is_located,
)
