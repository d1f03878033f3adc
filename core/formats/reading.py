"""Any file, recognised by its content and read in the role that it most likely has."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from pathlib import Path

import numpy as np

from ..errors import AmbiguousInputError, FileError
from ..messages import Message, message
from ..model import Cube, Points, Polylines, Surface
from ..progress import Progress
from .facts import Facts
from .findings import Findings, coordinate_warnings
from .format import Content, FileFormat
from .meanings.column_meanings import SENSES, meanings_for
from .meanings.format import TABLE, content_of, rows_as_lines
from .meanings.points import as_horizon
from .meanings.roles import likely_role
from .options import ROLE_TITLES, FileRole, ReadOptions
from .registry import recognise
from .tables.built import StatedSheet
from .tables.sheet import Sheet
from .text.nulls import ends_at_marker, null_note, undeclared_nulls
from .wells.part import WellPart


@dataclass(frozen=True, eq=False)
class Reading:
    """What a file holds."""

    path: Path
    format: FileFormat
    role: FileRole
    options: ReadOptions
    """As they were settled, to be shown. To read the file again, start from those that were asked for."""
    data: Cube | Surface | Points | Polylines | None
    wells: tuple[WellPart, ...]
    notes: tuple[Message, ...]
    """What needs attention."""
    assumptions: tuple[Message, ...]
    """What the file left unsaid, and was taken to be as usual."""
    source: object
    """The file as it stands, for a preview."""
    unstated: frozenset[str]
    """The options on which the file itself is silent."""
    crs: str | None = None
    """The coordinate system that the file states."""
    facts: Callable[[], Facts] = dict
    """What its format tells of it in `interwell info`."""
    asked: ReadOptions = field(default_factory=ReadOptions)
    """What the user said."""


def read_file(path: Path, options: ReadOptions | None = None, progress: Progress | None = None) -> Reading:
    """Raises `AmbiguousInputError` when an option must settle how to read it. A cube's samples stay in the file."""
    options, progress = options or ReadOptions(), progress or Progress()
    found, findings = recognise(path, options), Findings(path, options)
    role = _role_in(found, findings)
    if found is TABLE and role == "lines":
        return _reading(found, role, findings, rows_as_lines(findings))
    if found.sheets:
        sheets = found.sheets(path, options, progress)
        fitting = (sheet for sheet in sheets if options.role and len(sheets) > 1 and likely_role(sheet) == role)
        return read_sheet(next(fitting, sheets[0]), options, found)
    assert found.read, "a format with roles has a reader"
    content = found.read(findings, progress)
    if isinstance(grid := content.data, Surface):
        findings.notes += coordinate_warnings(path.name, *map(np.array, np.reshape(grid.lattice.bounds, (2, 2))))
        grid = _without_markers(grid, findings)
        content = replace(content, data=as_horizon(grid, findings) if role == "horizon" else grid)
    return _reading(found, role, findings, content)


def read_sheet(sheet: Sheet, options: ReadOptions, found: FileFormat = TABLE) -> Reading:
    """Give a table its meaning. `found` is the format that it came from."""
    findings = Findings(sheet.path, options, notes=[*sheet.notes])
    findings.settled |= {
        "encoding": sheet.encoding,
        "separator": sheet.separator,
        "decimal": sheet.decimal,
        "sheet": sheet.title,
    }
    role = options.role or _role_of(sheet)
    if role is None:
        raise AmbiguousInputError(
            "{file} is a table, but its columns do not show what it is for.", file=sheet.path.name
        ).settled_by("role", {role: message(ROLE_TITLES[role]) for role in found.roles})
    content = content_of(sheet, role, findings)
    if isinstance(sheet, StatedSheet) and sheet.crs:
        content = replace(content, crs=sheet.crs)
    return _reading(found, role, findings, content)


def placed_by_degrees(reading: Reading) -> Reading:
    """A log with its head at the longitude and latitude of its header, if that gives them and no X and Y."""
    part = reading.wells[0] if len(reading.wells) == 1 else None
    if part is None or part.degrees is None or part.mentioned_head:
        return reading
    placed = replace(part, mentioned_head=part.degrees.head, degrees=None)
    return replace(reading, wells=(placed,), crs=part.degrees.crs, notes=(*reading.notes, *part.degrees.notes))


def settled_for_sheet(sheet: Sheet, options: ReadOptions) -> ReadOptions:
    """The role and the columns, as far as they can be told, of a table that could not be read to the end."""
    role = options.role or _role_of(sheet)
    with suppress(AmbiguousInputError):
        meanings = meanings_for(sheet, role, options)[0] if role and role in SENSES else {}
        options = options.changed(columns={meaning: sheet.key(column) for meaning, column in meanings.items()})
    return options.changed(role=role)


def _without_markers(grid: Surface, findings: Findings) -> Surface:
    """A grid may be blanked with another null than its header declares."""
    if not (ends_at_marker(grid.values) and (found := undeclared_nulls(grid.values)).any()):
        return grid
    is_blanked = findings.options.nulls == "blank"
    findings.notes.append(null_note(findings.path.name, ["Z"], grid.values[found], blanked=is_blanked))
    return replace(grid, values=np.where(found, np.nan, grid.values)) if is_blanked else grid


def _role_of(sheet: Sheet) -> FileRole | None:
    return (sheet.role if isinstance(sheet, StatedSheet) else None) or likely_role(sheet)


def _role_in(found: FileFormat, findings: Findings) -> FileRole:
    """The role that was asked for, or the format's usual one, unless the format cannot be read so."""
    file, role = findings.path.name, findings.options.role
    if not found.roles:
        raise FileError(
            "{file} is in a format that Interwell does not read: {format}. {advice}",
            file=file,
            format=message(found.label),
            advice=message(found.advice),
        )
    if role and role not in found.roles:
        raise FileError(
            "{file} is in the {format} format, which does not hold “{role}”.",
            file=file,
            format=message(found.label),
            role=message(ROLE_TITLES[role]),
        )
    return role or found.roles[0]


def _reading(found: FileFormat, role: FileRole, findings: Findings, content: Content) -> Reading:
    return Reading(
        findings.path,
        replace(found, label=content.label) if content.label else found,
        role,
        findings.options.changed(role=role, **findings.settled),
        content.data,
        tuple(content.wells),
        tuple(findings.notes),
        tuple(findings.assumptions),
        content.source,
        frozenset(findings.unstated),
        content.crs,
        content.facts,
        findings.options,
    )
