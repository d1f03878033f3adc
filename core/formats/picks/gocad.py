"""GOCAD's text objects: the vertices of surfaces (TSurf) and point sets (VSet), and lines (PLine)."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...messages import Message, message, translatable
from ...model import Polylines
from ...model.units import Direction, Domain
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Probe
from ..lines.format import lines_content
from ..lines.vertices import bad_vertex, split_lines, tokenized_lines
from ..tables.built import Cells
from ..tables.column_names import unit_of
from ..tables.sheet import Sheet
from ..text.decoding import read_text
from ..text.free_form import bad_header, find_line, numbers_in, space_separated
from ..wells.curves import vacant_name
from .format import ROLES, length_unit, picks_sheet, sheets_from

# The line that opens an object, with its kind.
_OPENING = r'GOCAD[ \t,;|"]+([A-Za-z3]+)(?:[ \t,;|"]+[\d.,]+)?[ \t,;|"]*$'
# The kinds that are read as points, and those that only hold other objects.
_POINTS, _GROUPS = ("tsurf", "vset"), ("homogeneousgroup", "heterogeneousgroup", "model3d")


@dataclass
class _Object:
    kind: str
    name: str = ""
    keywords: dict[str, list[str]] = field(default_factory=dict)
    vertices: dict[str, list[float]] = field(default_factory=dict)
    """X, Y, Z and the properties, by the vertex's number."""
    twins: dict[str, str] = field(default_factory=dict)
    """An ATOM is a second number for a vertex."""
    segments: list[tuple[int, str, str]] = field(default_factory=list)
    """The line of the file, and the two ends."""

    @property
    def units(self) -> list[str]:
        """Of X, Y and Z; empty where they are not stated."""
        return [unit_of(unit) or "" for unit in [*self.keywords.get("AXIS_UNIT", []), "", "", ""][:3]]

    @property
    def positive(self) -> str:
        """What a positive Z is, in small letters: depth or elevation. Empty if that is not stated."""
        return "".join(self.keywords.get("ZPOSITIVE", [])).lower()


def _kind(probe: Probe) -> str:
    """That of the first object which is no group."""
    kinds = re.findall(rf'^[ \t"]*{_OPENING}', probe.text, re.MULTILINE) if find_line(_OPENING, probe.text) else []
    return next((kind.lower() for kind in kinds if kind.lower() not in _GROUPS), "group" if kinds else "")


def _objects(text: str, path: Path) -> list[_Object]:
    objects: list[_Object] = []
    for line, words in tokenized_lines(space_separated(text)):
        key = words[0].upper()
        if key == "GOCAD" and len(words) > 1:
            objects.append(_Object(words[1].lower()))
        elif not objects:
            continue
        elif key in ("VRTX", "PVRTX"):
            if len(words) < 5 or (place := numbers_in(words[2:5])) is None:
                raise bad_vertex(path, line)
            properties = [(numbers_in([word]) or [np.nan])[0] for word in words[5:]] if key == "PVRTX" else []
            objects[-1].vertices[words[1]] = place + properties
        elif key in ("ATOM", "PATOM") and len(words) > 2:
            objects[-1].twins[words[1]] = words[2]
        elif key == "SEG" and len(words) > 2:
            objects[-1].segments.append((line, words[1], words[2]))
        elif not objects[-1].name and (named := re.match(r"(?:HDR |HEADER ?{ ?)?name ?:([^}]*)", " ".join(words))):
            objects[-1].name = named[1].strip()
        else:
            objects[-1].keywords.setdefault(key, words[1:])
    if not objects:
        raise bad_header(path, "GOCAD")
    if "END" not in objects[-1].keywords and "TRGL" not in objects[-1].keywords:
        raise FileError("{file} lacks its END line: it has been cut short. Get a whole copy.", file=path.name)
    return objects


def _unused(objects: list[_Object], kinds: tuple[str, ...], path: Path) -> list[Message]:
    names = [each.name or each.kind for each in objects if each.kind not in (*kinds, *_GROUPS)]
    note = message(
        "{file} also holds objects of other kinds, which were left out: {names}.", file=path.name, names=names[:8]
    )
    return [note] if names else []


def _surfaces(text: str, path: Path) -> Iterator[Sheet]:
    objects, titles = _objects(text, path), list[str]()
    for each in (each for each in objects if each.kind in _POINTS and each.vertices):
        rows, unit = [*each.vertices.values()], each.units[2]
        z = "TWT" if unit in ("ms", "s") else {"depth": "TVDSS", "elevation": "Elevation"}.get(each.positive, "Z")
        # Times grow downward.
        sign = -1 if z == "TWT" and each.positive == "elevation" else 1
        titles.append(vacant_name(each.name or each.kind, titles))
        sheet = picks_sheet(
            path,
            [(x, y, sign * level) for x, y, level, *_ in rows],
            "points",
            z=f"{z} ({unit})" if unit else z,
            others=_properties(each, rows),
            title=titles[-1],
            map_unit=each.units[0],
        )
        yield replace(sheet, notes=tuple(_unused(objects, _POINTS, path)))


def _properties(surface: _Object, rows: list[list[float]]) -> dict[str, Cells]:
    """Those with one number a vertex."""
    names, nulls = surface.keywords.get("PROPERTIES", []), numbers_in(surface.keywords.get("NO_DATA_VALUES", [])) or []
    sizes = numbers_in(surface.keywords.get("ESIZES", [])) or [1] * len(names)
    properties: dict[str, Cells] = {}
    at = 3
    for place, (name, size) in enumerate(zip(names, sizes, strict=False)):
        if size == 1:
            values = np.array([row[at] if at < len(row) else np.nan for row in rows])
            properties[name] = np.where(np.isin(values, nulls[place : place + 1]), np.nan, values)
        at += max(int(size), 1)
    return properties


def _read_lines(findings: Findings, progress: Progress) -> Content:
    path, vertices, keys, names = findings.path, [], [], list[str]()
    objects = _objects(read_text(path, findings.options.encoding), path)
    for each in (each for each in objects if each.kind == "pline"):
        last = None
        for line, start, end in each.segments:
            if start != last:
                names.append(each.name)
            for number in [end] if start == last else [start, end]:
                if (vertex := each.vertices.get(each.twins.get(number, number))) is None:
                    raise bad_vertex(path, line)
                vertices.append(vertex[:3])
                keys.append(len(names))
            last = end
    lines, first = split_lines(path, vertices, keys, names), next(each for each in objects if each.kind == "pline")
    findings.notes += _unused(objects, ("pline",), path)
    findings.settle("map_unit", length_unit(first.units[0]))
    unit = first.units[2]
    domain: Domain | None = "time" if unit in ("ms", "s") else "depth" if length_unit(unit) else None
    direction: Direction | None = (
        "down" if first.positive == "depth" else "up" if first.positive == "elevation" else None
    )
    return lines_content(Polylines(lines.lines, lines.names, unit, domain, direction), findings)


FORMATS = (
    FileFormat(
        translatable("GOCAD surface"),
        "points",
        ("ts", "vs"),
        ROLES,
        lambda probe: Evidence.SIGNATURE.when(_kind(probe) in (*_POINTS, "group")),
        sheets=sheets_from(_surfaces),
    ),
    FileFormat(
        translatable("GOCAD lines"),
        "polygon",
        ("pl",),
        ("lines",),
        lambda probe: Evidence.SIGNATURE.when(_kind(probe) == "pline"),
        _read_lines,
    ),
    FileFormat(
        translatable("GOCAD well"),
        "other",
        recognise=lambda probe: Evidence.SIGNATURE.when(_kind(probe) == "well"),
        advice=translatable("Export its logs as LAS, and its path and markers as tables."),
    ),
    FileFormat(
        translatable("GOCAD grid or solid"),
        "other",
        recognise=lambda probe: Evidence.SIGNATURE.when(_kind(probe)),
        advice=translatable("Export surfaces as TSurf or ZMAP+, and cubes as SEG-Y."),
    ),
)
