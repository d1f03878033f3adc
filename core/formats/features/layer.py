"""Features as any vector format holds them, and what they become: a table of points, or lines."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

import numpy as np

from ...errors import FileError
from ...messages import Message, message
from ...model import Floats, LengthUnit, Points, Polylines
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Output, Probe
from ..lines.format import lines_content
from ..meanings.roles import likely_role
from ..options import ReadOptions
from ..tables.built import Cells, place_columns, sheet_of
from ..tables.column_names import sense_of
from ..tables.sheet import Sheet
from ..wells.curves import vacant_name

Shape = Literal["point", "line", "outline", "hole"]

# The titles of an attribute that names a line, the surest first.
_NAME_TITLES = (r"name|имя|название|наименование", r".*(?:name|navn|назв|наимен).*", r"label|title|fault.*|разлом.*")
# The title of an attribute that gives the level of a line without Z, such as a contour.
_LEVEL_TITLE = re.compile(r"z|elev(?:ation)?|level|contour|depth|глубина|отметка", re.IGNORECASE)
# No coordinate is this large, and shapefiles mark a missing one by a larger; a judgement.
_FARTHEST = 1e15


@dataclass(frozen=True, eq=False)
class Part:
    """Points, a line or a ring of a polygon, with the attributes of its feature."""

    shape: Shape
    vertices: Floats
    """Rows of X, Y and Z; Z is NaN where there is none."""
    attributes: Mapping[str, Any]


@dataclass(frozen=True, eq=False)
class Layer:
    """All that a file holds."""

    parts: Sequence[Part]
    crs: str | None = None
    map_unit: LengthUnit | None = None
    notes: list[Message] = field(default_factory=list)


def vertices_of(positions: Any) -> Floats:
    """From positions of two or more numbers each. Raises ValueError, TypeError or LookupError for anything else."""
    vertices = np.array([(each[0], each[1], each[2] if len(each) > 2 else None) for each in positions], np.float64)
    vertices = vertices.reshape(-1, 3)
    if not (np.abs(vertices[:, :2]) < _FARTHEST).all():
        raise ValueError("not a place")
    vertices[~(np.abs(vertices[:, 2]) < _FARTHEST), 2] = np.nan
    return vertices


def without_places(path: Path, count: int) -> list[Message]:
    """The note on features that have no geometry, if there are any."""
    note = message("{file}: features without a place were left out: {count:,}.", file=path.name, count=count)
    return [note] if count else []


def feature_formats(
    label: str,
    extensions: tuple[str, ...],
    holds: Callable[[Probe], Literal["points", "lines"] | None],
    read: Callable[[Path, ReadOptions], Layer],
    write: Callable[[Points | Polylines, Output], list[Message]],
    companions: tuple[str, ...] = (),
    written_companions: tuple[str, ...] = (),
) -> tuple[FileFormat, FileFormat]:
    """One format as it holds lines, and as it holds points, whose attributes are read like any table."""

    def read_lines(findings: Findings, progress: Progress) -> Content:
        layer = read(findings.path, findings.options)
        lines = _lines(layer, findings.path)
        findings.notes += layer.notes
        findings.settle("map_unit", layer.map_unit)
        return lines_content(lines, findings, layer.crs)

    lines = FileFormat(
        label,
        "polygon",
        extensions,
        ("lines",),
        lambda probe: Evidence.SIGNATURE.when(holds(probe) == "lines"),
        read_lines,
        companions=companions,
        written_companions=written_companions,
        writers={Polylines: write},
    )
    return lines, FileFormat(
        label,
        "points",
        extensions,
        ("points", "heads", "tops", "horizon", "surface"),
        lambda probe: Evidence.SIGNATURE.when(holds(probe) == "points"),
        sheets=lambda path, options, progress: [_sheet(read(path, options), path)],
        companions=companions,
        written_companions=written_companions,
        writers={Points: write},
        accepts=lambda points: not points.on_lines,
    )


def _lines(layer: Layer, path: Path) -> Polylines:
    parts = [part for part in layer.parts if part.shape != "point" and len(part.vertices) > 1]
    if not parts:
        raise FileError("{file} holds no lines or polygons.", file=path.name)
    if others := len(layer.parts) - len(parts):
        layer.notes.append(
            message(
                "{file} also holds points ({count:,}), which were left out. Import it again as points to get them.",
                file=path.name,
                count=others,
            )
        )
    titles, lines = _titles(parts), [part.vertices for part in parts]
    level = next((title for title in titles if _LEVEL_TITLE.fullmatch(title)), None)
    if not _have_z(lines):
        levels = _cells(parts, level) if level else None
        lines = [line[:, :2] for line in lines]
        if isinstance(levels, np.ndarray):
            lines = [np.column_stack([line, np.full(len(line), z)]) for line, z in zip(lines, levels, strict=True)]
    for place, (line, part) in enumerate(zip(lines, parts, strict=True)):
        if part.shape != "line" and (line[0, :2] != line[-1, :2]).any():
            lines[place] = np.vstack([line, line[:1]])
    named = [title for pattern in _NAME_TITLES for title in titles if re.fullmatch(pattern, title, re.IGNORECASE)]
    named = named or [title for title in titles if not isinstance(_cells(parts, title), np.ndarray)]
    names = tuple(_text(part.attributes.get(named[0])) for part in parts) if named else ()
    holes = tuple(part.shape == "hole" for part in parts)
    return Polylines(
        tuple(map(np.ascontiguousarray, lines)), names if any(names) else (), blank_inside=holes if any(holes) else ()
    )


def _sheet(layer: Layer, path: Path) -> Sheet:
    """The points; failing those, the vertices of the lines. The place is that of the geometry, not of any attribute."""
    parts = [part for part in layer.parts if part.shape == "point"] or layer.parts
    if not parts:
        raise FileError("{file} holds no points, lines or polygons.", file=path.name)
    vertices = np.concatenate([part.vertices for part in parts])
    owners = np.repeat(np.arange(len(parts)), [len(part.vertices) for part in parts])
    columns: dict[str, Cells] = place_columns(vertices, layer.map_unit)
    if _have_z([vertices]):
        columns["Z"] = vertices[:, 2]
    for title in _titles(parts):
        if sense_of(title) not in ("x", "y", "longitude", "latitude"):
            cells = _cells(parts, title)
            spread = cells[owners] if isinstance(cells, np.ndarray) else [cells[owner] for owner in owners.tolist()]
            columns[vacant_name(title, columns)] = spread
    if len(columns) == 2:
        columns["Z"] = np.zeros(len(vertices))
    sheet = replace(sheet_of(path, columns), notes=tuple(layer.notes), crs=layer.crs)
    return sheet if likely_role(sheet) in ("heads", "tops", "horizon") else replace(sheet, role="points")


def _have_z(lines: Sequence[Floats]) -> bool:
    """Programs fill Z with zeros where there is none."""
    return any(np.nan_to_num(line[:, 2]).any() for line in lines)


def _titles(parts: Sequence[Part]) -> list[str]:
    return [*{title: None for part in parts for title, value in part.attributes.items() if _text(value)}]


def _cells(parts: Sequence[Part], title: str) -> Cells:
    values = [part.attributes.get(title) for part in parts]
    if all(value is None or (isinstance(value, int | float) and abs(value) < 1e100) for value in values):
        return np.array(values, np.float64)
    return [_text(value) for value in values]


def _text(value: object) -> str:
    text = "" if value is None or isinstance(value, list | dict) else " ".join(str(value).split())
    return text.encode("utf-8", "replace").decode()
