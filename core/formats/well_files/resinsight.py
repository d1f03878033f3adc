"""ResInsight's well paths: for each well its name, rows of X, Y, TVDSS and MD, and usually −999."""

import re

import numpy as np

from ...errors import FileError
from ...messages import translatable
from ...model import METRES_PER, Well
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Probe
from ..lines.vertices import bad_row, tokenized_lines
from ..text.decoding import read_end, read_text
from ..text.free_form import find_line, numbers_in, space_separated
from ..wells.names import name_in_file_name
from ..wells.part import WellPart, require_few_wells
from ..wells.stations import tidy_track

# A line that names a well, by a keyword or by quotes alone.
_NAME = re.compile(r"(?:(?:well ?)?name\b[ :]*|(?=['`‘’]))['`‘’]?(.+?)['`‘’]?", re.IGNORECASE)
# The row that ends a well.
_END = re.compile(r'^[ \t"]*-999(?:[.,]0*)?[ \t,;|"]*$', re.MULTILINE)


def _recognise(probe: Probe) -> Evidence:
    """Other programs head their tables with a name too, so the rows must be four numbers under no titles."""
    is_ended = probe.text and (_END.search(probe.text) or _END.search(read_end(probe.path)))
    if not (is_ended or find_line(r"(?:well)?name\b[ \t:]+\S", probe.text)):
        return Evidence.NONE
    rows = [words for _, words in _lines(probe.text[:4000].rpartition("\n")[0])]
    numeric = [numbers for words in rows if (numbers := numbers_in(words)) and numbers != [-999]]
    first = next((place for place, words in enumerate(rows) if numbers_in(words)), 0)
    is_named = first > 0 and _NAME.fullmatch(" ".join(rows[first - 1])) and len(rows[first - 1]) < 4
    if len(numeric) < 2 or any(len(row) != 4 for row in numeric[:2]) or not (is_named or is_ended):
        return Evidence.NONE
    # MD comes last, and grows at least as fast as the vertical depth before it.
    down, along = np.subtract(numeric[1][2:], numeric[0][2:])
    return Evidence.MARKER.when(0 < abs(down) <= 1.01 * along and (first > 0 or is_ended))


def _lines(text: str) -> list[tuple[int, list[str]]]:
    return [(line, words) for line, words in tokenized_lines(space_separated(text)) if not words[0].startswith("--")]


def _read(findings: Findings, progress: Progress) -> Content:
    path, name, is_open = findings.path, "", False
    paths: list[tuple[str, list[list[float]]]] = []
    for line, words in _lines(read_text(path, findings.options.encoding)):
        numbers = numbers_in(words)
        if numbers == [-999]:
            name, is_open = "", False
        elif numbers and len(numbers) == 4:
            paths += [] if is_open else [(name, [])]
            paths[-1][1].append(numbers)
            is_open = True
        elif len(words) > 1 and sum(numbers_in([word]) is not None for word in words) > len(words) / 2:
            raise bad_row(path, line, sum(numbers_in([word]) is not None for word in words), 4)
        elif named := _NAME.fullmatch(" ".join(words)):
            name, is_open = named[1].strip(), False
        elif is_open or not name:
            name, is_open = " ".join(words), False
    require_few_wells(len(paths), path.name)
    if len(paths) > 1 and not all(name for name, _ in paths):
        raise FileError("{file} holds several paths, and not all have a name. Put WELLNAME above each.", file=path.name)
    scale, parts = METRES_PER[findings.depth_unit(None)], []
    for written, rows in paths:
        x, y, z, md = np.array(rows).T
        name = (findings.options.prefer("well", written or None) or "") if len(paths) == 1 else written
        well = Well(name or name_in_file_name(path), track=tidy_track(md * scale, x, y, z * scale))
        parts.append(WellPart(well, path, is_named=bool(name)))
    return Content(wells=parts)


FORMAT = FileFormat(
    translatable("ResInsight well paths"), "other", ("dev",), ("track", "deviation", "heads"), _recognise, _read
)
