"""LAS 1.2, 2.0 and 3.0, as the standard has them and as programs really write them."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...errors import FileError, LimitError
from ...limits import MOST_COLUMNS
from ...messages import Message, message
from ...model import Floats
from ...progress import Progress
from ..options import ReadOptions
from ..tables.sheet import BadRows
from ..text.decoding import decode, read_bytes
from ..text.nulls import null_note, undeclared_nulls
from .header import Entry, Section, sections_of, well_name
from .rows import RowReader


@dataclass(frozen=True, eq=False)
class LasFile:
    """The curves in the file's own order, spelling and units, the index first. Missing values are NaN."""

    path: Path
    version: float
    encoding: str
    well: str
    header: Mapping[str, Entry]
    """The well's and the parameters' lines, by mnemonic in capitals."""
    curves: Sequence[Entry]
    values: Floats
    """One row a depth."""
    survey: Mapping[str, tuple[str, Floats]]
    """The unit and values of each column of LAS 3's inclinometry."""
    notes: Sequence[Message]


def read_las(path: Path, options: ReadOptions, progress: Progress) -> LasFile:
    """The header's STRT, STOP and STEP are not consulted: the rows are trusted."""
    text, encoding = decode(read_bytes(path), path, options.encoding)
    sections = list(sections_of(text))
    del text
    about = _entries(sections, "V")
    version = (about["VERS"].number if "VERS" in about else None) or 2.0
    is_wrapped = "WRAP" in about and "Y" in (about["WRAP"].unit + about["WRAP"].value).upper()
    header = _entries(sections, "P") | _entries(sections, "W")
    curves, data = _log_sections(sections, path)

    bad = BadRows(path, skip=options.skip_bad_rows)
    values, words = RowReader(len(curves), is_wrapped, bad).read(data, progress)
    null = header["NULL"].number if "NULL" in header else None
    if null is not None:
        # The rows may spell the marker with fewer decimals than the header, or as a 32-bit number.
        values[np.abs(values - null) <= 1e-7 * abs(null)] = np.nan
    if np.isnan(values[:, 0]).any():
        values = values[~np.isnan(values[:, 0])]
    if not len(values):
        raise FileError("{file} has no rows of values. It may have been cut short.", file=path.name)

    notes = [*bad.notes(), *_blank_undeclared(values, curves, path, options)]
    if wordy := [curves[at].mnemonic for at, count in sorted(words.items()) if count]:
        notes.append(message("{file}: words in {names} were taken as missing values.", file=path.name, names=wordy[:8]))
    if sum(section.kind == "A" for section in sections) > 1:
        notes.append(message("{file} holds several logs, and only the first was read.", file=path.name))
    notes += _early_end(values[:, 0], header, path)
    name = well_name(header["WELL"], version) if "WELL" in header else ""
    survey = _inclinometry(sections, path, progress)
    return LasFile(path, version, encoding, name, header, curves, values, survey, notes)


def _entries(sections: Sequence[Section], kind: str) -> dict[str, Entry]:
    entries = [entry for section in sections if section.kind == kind for entry in section.entries()]
    return {entry.mnemonic.upper(): entry for entry in reversed(entries)}


def _log_sections(sections: Sequence[Section], path: Path) -> tuple[list[Entry], Section]:
    definition = next((section for section in sections if section.kind == "C"), None)
    data = next((section for section in sections if section.kind == "A"), None)
    if data is None:
        raise FileError("{file} has no ~A section with the values. It may have been cut short.", file=path.name)
    curves = definition.entries() if definition else [Entry(name) for name in data.title.split()[1:]]
    curves = [curve for curve in curves if not curve.is_remark]
    if not curves:
        raise FileError("{file} has no ~C section that names the curves.", file=path.name)
    if len(curves) > MOST_COLUMNS:
        raise LimitError(
            "{file} has {count:,} curves; the limit is {limit:,}.",
            file=path.name,
            count=len(curves),
            limit=MOST_COLUMNS,
        )
    return curves, data


def _blank_undeclared(values: Floats, curves: Sequence[Entry], path: Path, options: ReadOptions) -> list[Message]:
    names, markers = [], []
    for curve, column in zip(curves[1:], values.T[1:], strict=True):
        if (found := undeclared_nulls(column)).any():
            names.append(curve.mnemonic)
            markers.append(column[found])
            if options.nulls == "blank":
                column[found] = np.nan
    return [null_note(path.name, names, np.concatenate(markers), blanked=options.nulls == "blank")] if names else []


def _early_end(depth: Floats, header: Mapping[str, Entry], path: Path) -> list[Message]:
    """A file cut at the end of a line shows it only by stopping short of a header that is otherwise right."""
    start, stop = (header[key].number if key in header else None for key in ("STRT", "STOP"))
    if start is None or stop is None or len(depth) < 2 or abs(start - depth[0]) > 0.01:
        return []
    if (stop - depth[-1]) * (depth[-1] - depth[-2]) <= 10 * (depth[-1] - depth[-2]) ** 2:
        return []
    return [
        message(
            "{file}: the rows end at {last:g}, and the header says {stop:g}. The file may have been cut short.",
            file=path.name,
            last=depth[-1],
            stop=stop,
        )
    ]


def _inclinometry(sections: Sequence[Section], path: Path, progress: Progress) -> dict[str, tuple[str, Floats]]:
    found = {re.sub(r"^INCL\w*_", "", section.kind): section for section in sections if section.kind.startswith("INCL")}
    columns = found["DEFINITION"].entries() if {"DEFINITION", "DATA"} <= found.keys() else []
    if not 0 < len(columns) <= MOST_COLUMNS:
        return {}
    values, _ = RowReader(len(columns), False, BadRows(path, skip=True)).read(found["DATA"], progress.step("", 0))
    return {entry.mnemonic: (entry.unit, column) for entry, column in zip(columns, values.T, strict=True)}
