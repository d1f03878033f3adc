"""Lines that are each led by a mark: `->` in CPS-3, and `>` in GMT, whose comments may hold OGR's attributes."""

import re
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

from ...messages import translatable
from ...model import Polylines
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Probe
from ..text.decoding import read_text
from ..text.free_form import find_line, numbers_in, space_separated
from ..text.systems import stated_system
from .format import lines_content
from .vertices import bad_vertex, split_lines, with_z

# A line of CPS-3's header.
_CPS_KEYWORD = re.compile(r"FF[A-Z]{4}\b", re.IGNORECASE)
# A mark, perhaps comments, and a row that starts with two numbers.
_GMT_START = r'>.*\n(?:[ \t"]*(?:[#>].*)?\n){0,50}[ \t"]*[-+]?\.?\d[\d.eE+-]*[ \t,;|"]+[-+]?\.?\d'
# The options of a GMT segment's header: its label, its level, and any.
_LABEL, _LEVEL, _OPTION = (
    re.compile(r'-L(?:"([^"]*)"|(\S+))'),
    re.compile(r"-Z\s*(\S+)"),
    re.compile(r"(?<!\S)-[A-Z]\S*"),
)
# The system in OGR's header: as an EPSG code, or a PROJ string.
_SYSTEM = re.compile(r'^#.*@J(?:e(\d+)|p"([^"\n]+)")', re.MULTILINE)


def _parse(text: str, path: Path, mark: str, null: float | None = None) -> Polylines:
    vertices: list[list[float]] = []
    keys, names, holes, level = list[int](), [""], [False], ""
    rows = zip(text.split("\n"), space_separated(text, in_pairs=True).split("\n"), strict=True)
    for line, (written, plain) in enumerate(rows, 1):
        words = plain.split()
        if not words or _CPS_KEYWORD.match(words[0]):
            continue
        if words[0].startswith(mark):
            header = written.partition(mark)[2].rstrip(" \t,;|")
            label, stated = _LABEL.search(header), _LEVEL.search(header)
            name = (label[1] or label[2] or "") if label else _OPTION.sub("", _LEVEL.sub("", header)).strip(' \t,;|"')
            names.append("" if mark == "->" and name.isdecimal() else name)
            holes.append("-Ph" in header)
            level = stated[1] if stated else ""
        elif words[0].startswith(("#", "!")):
            if "@H" in words:
                holes[-1], names[-1] = True, names[-1] or names[max(len(names) - 2, 0)]
            elif "@D" in written:
                cells = (cell.strip(' "') for cell in written.partition("@D")[2].split("|"))
                names[-1] = next((cell for cell in cells if cell and not numbers_in([cell])), names[-1])
        elif len(words) > 1 and (vertex := numbers_in(words[:2])):
            z = words[2] if len(words) > 2 else level
            vertices.append(with_z(vertex, "" if numbers_in([z]) == [null] else z))
            keys.append(len(names) - 1)
        elif vertices or len(names) > 1:
            raise bad_vertex(path, line)
    used = [*dict.fromkeys(keys)]
    lines = split_lines(path, vertices, keys, [names[key] for key in used])
    return replace(lines, blank_inside=tuple(holes[key] for key in used) if any(holes) else ())


def _read_cps(findings: Findings, progress: Progress) -> Content:
    text = read_text(findings.path, findings.options.encoding)
    header = find_line(r"FFASCI\b.*", text)
    null = numbers_in(space_separated(header[0]).split()[-1:]) if header else None
    return lines_content(_parse(text, findings.path, "->", (null[0] or None) if null else None), findings)


def _read_gmt(findings: Findings, progress: Progress) -> Content:
    text = read_text(findings.path, findings.options.encoding)
    stated = _SYSTEM.search(text[:20_000])
    crs, unit = stated_system((stated[1] or stated[2]) if stated else "", findings.path, findings.notes)
    findings.settle("map_unit", unit)
    return lines_content(_parse(text, findings.path, ">"), findings, crs)


def _recognise_cps(probe: Probe) -> Evidence:
    if find_line(r"FFASCI\b", probe.text):
        return Evidence.SIGNATURE
    return Evidence.MARKER.when(find_line("-" + _GMT_START, probe.text))


def _recognise_gmt(probe: Probe) -> Evidence:
    """The first line of a file needs no mark, but a table's title may begin with one too."""
    is_wanted = probe.options.role in (None, "lines")
    return Evidence.MARKER.when(is_wanted and find_line(_GMT_START, probe.text))


def _format(
    label: str, recognise: Callable[[Probe], Evidence], read: Callable[[Findings, Progress], Content]
) -> FileFormat:
    return FileFormat(label, "polygon", (), ("lines",), recognise, read)


CPS3 = _format(translatable("CPS-3 lines"), _recognise_cps, _read_cps)
GMT = _format(translatable("GMT lines"), _recognise_gmt, _read_gmt)
