"""Any file, recognised by its content and read in the role that it most likely has."""

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ..errors import AmbiguousInputError, FileError
from ..messages import Message, message, translatable
from ..model import Cube, Points, Polylines, Surface
from ..progress import Progress
from .coordinates import coordinate_warnings
from .findings import Findings
from .grids.any_grid import grid_format_of, read_grid
from .grids.xyz import grid_through
from .las.header import is_las
from .las.reading import LasFile, read_las
from .las.well import las_well
from .lines.any_lines import line_format_of, read_lines
from .options import ROLE_TITLES, FileRole, ReadOptions
from .segy.reading import SegyReading, is_segy, read_segy
from .tables.column_meanings import SENSES, meanings_for, value_columns, word_columns
from .tables.meant_table import MeantTable
from .tables.points import as_horizon, table_picks, table_points
from .tables.reader import read_sheets
from .tables.roles import likely_role
from .tables.sheet import Sheet
from .text.decoding import read_start
from .wells.checkshot_tables import checkshot_parts
from .wells.part import WellPart
from .wells.path_tables import deviation_parts, track_parts
from .wells.well_tables import head_parts, log_parts, top_parts

TABLE = translatable("Table")
_WELL_READERS: Mapping[FileRole, Callable[[MeantTable], Iterable[WellPart]]] = {
    "log": log_parts,
    "heads": head_parts,
    "deviation": deviation_parts,
    "track": track_parts,
    "checkshots": checkshot_parts,
    "tops": top_parts,
}


@dataclass(frozen=True)
class FileFormat:
    """What a file is, and the roles in which it can be imported, the usual one first."""

    kind: str
    """seismic, log, grid, polygon or points, as `interwell info` says."""
    label: str
    roles: tuple[FileRole, ...]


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
    source: SegyReading | LasFile | Sheet | None
    """The file as it stands, for a preview."""
    unstated: frozenset[str]
    """The options on which the file itself is silent."""


def recognise(path: Path, options: ReadOptions) -> FileFormat:
    """From the first pages alone. Whatever is nothing else may be a table."""
    start = read_start(path, options.encoding)
    if start is not None and is_las(start):
        return FileFormat("log", "LAS", ("log",))
    if is_segy(path):
        return FileFormat("seismic", "SEG-Y", ("seismic", "cube"))
    if grid := grid_format_of(path, options.encoding):
        return FileFormat("grid", grid.label, ("surface", "horizon"))
    if options.role in (None, "lines") and (lines := line_format_of(path, options.encoding)):
        return FileFormat("polygon", lines.label, ("lines", "points", "horizon"))
    return FileFormat("points", TABLE, (*SENSES, "lines"))


def read_file(path: Path, options: ReadOptions | None = None, progress: Progress | None = None) -> Reading:
    """Raises `AmbiguousInputError` when an option must settle how to read it. A cube's samples stay in the file."""
    options, progress = options or ReadOptions(), progress or Progress()
    found = recognise(path, options)
    if options.role not in (None, *found.roles):
        raise FileError(
            "{file} is in the {format} format, which does not hold “{role}”.",
            file=path.name,
            format=message(found.label),
            role=message(ROLE_TITLES[options.role or "log"]),
        )
    role, findings = options.role or found.roles[0], Findings(path, options)
    match found.kind:
        case "seismic":
            segy = read_segy(path, options.segy, progress)
            findings.settled["segy"], findings.notes = segy.options, list(segy.notes)
            return _reading(found, role, findings, segy.cube, source=segy)
        case "log":
            las = read_las(path, options, progress)
            findings.settled["encoding"], findings.notes = las.encoding, list(las.notes)
            return _reading(
                replace(found, label=f"LAS {las.version:.1f}"), role, findings, None, las_well(las, findings), las
            )
        case "grid":
            grid = read_grid(path, options.encoding)
            findings.notes += coordinate_warnings(path.name, *map(np.array, np.reshape(grid.lattice.bounds, (2, 2))))
            return _reading(found, role, findings, as_horizon(grid, findings) if role == "horizon" else grid)
    if found.kind == "polygon" or options.role == "lines":
        return _read_lines(found, findings)
    sheets = read_sheets(path, options, progress)
    fitting = (sheet for sheet in sheets if options.role and len(sheets) > 1 and likely_role(sheet) == options.role)
    return read_sheet(next(fitting, sheets[0]), options)


def read_sheet(sheet: Sheet, options: ReadOptions) -> Reading:
    """Give a table its meaning."""
    found, findings = (
        FileFormat("points", TABLE, (*SENSES, "lines")),
        Findings(sheet.path, options, notes=[*sheet.notes]),
    )
    findings.settled |= {
        "encoding": sheet.encoding,
        "separator": sheet.separator,
        "decimal": sheet.decimal,
        "sheet": sheet.title,
    }
    role = options.role or likely_role(sheet)
    if role is None:
        raise AmbiguousInputError(
            "{file} is a table, but its columns do not show what it is for.", file=sheet.path.name
        ).settled_by("role", {role: message(ROLE_TITLES[role]) for role in found.roles})
    if role == "lines":
        return _read_lines(found, findings, sheet)
    table = MeantTable(sheet, role, findings)
    data: Surface | Points | None = None
    wells = tuple(_WELL_READERS[role](table)) if role in _WELL_READERS else ()
    if role == "points":
        data = table_points(table)
    elif role == "horizon":
        data = as_horizon(table_picks(table), findings)
    elif role == "surface":
        data = _grid_through(table_picks(table), sheet.path)
    elif not wells:
        raise FileError(
            "{file} has no whole row to import as “{role}”.", file=sheet.path.name, role=message(ROLE_TITLES[role])
        )
    elif role == "heads":
        data = _values_beside_heads(table)
    table.finish()
    return _reading(found, role, findings, data, wells, sheet)


def settled_for_sheet(sheet: Sheet, options: ReadOptions) -> ReadOptions:
    """The role and the columns, as far as they can be told, of a table that could not be read to the end."""
    role = options.role or likely_role(sheet)
    with suppress(AmbiguousInputError):
        meanings = meanings_for(sheet, role, options)[0] if role and role in SENSES else {}
        options = options.changed(columns={meaning: sheet.key(column) for meaning, column in meanings.items()})
    return options.changed(role=role)


def _read_lines(found: FileFormat, findings: Findings, sheet: Sheet | None = None) -> Reading:
    lines = read_lines(findings.path, findings.options.encoding)
    if findings.options.swap_xy:
        lines = replace(lines, lines=tuple(np.column_stack([line[:, 1::-1], line[:, 2:]]) for line in lines.lines))
    findings.notes += coordinate_warnings(findings.path.name, *np.concatenate([line[:, :2] for line in lines.lines]).T)
    return _reading(found, "lines", findings, lines, source=sheet)


def _grid_through(picks: Points, path: Path) -> Surface:
    grid = grid_through(picks.x, picks.y, picks.values)
    if grid is None:
        raise FileError(
            "The points of {file} are not the nodes of a grid. Import them as points, and map them.", file=path.name
        )
    return replace(grid, unit=picks.unit, domain=picks.domain)


def _values_beside_heads(table: MeantTable) -> Points | None:
    """A table of heads often carries values to map too."""
    spare = [column for column in value_columns(table.sheet, table.columns) if column.sense not in ("ground", "kb")]
    spare = spare or ([] if "kb" in table else word_columns(table.sheet, table.columns))
    if not spare or not table.sheet.is_named:
        return None
    columns = table.findings.settled["columns"] | {"value": table.sheet.key(spare[0])}
    options = table.findings.options.changed(columns=columns, skip_bad_rows=True)
    return table_points(MeantTable(table.sheet, "points", Findings(table.sheet.path, options)))


def _reading(
    found: FileFormat,
    role: FileRole,
    findings: Findings,
    data: Cube | Surface | Points | Polylines | None,
    wells: Iterable[WellPart] = (),
    source: SegyReading | LasFile | Sheet | None = None,
) -> Reading:
    options = findings.options.changed(role=role, **findings.settled)
    return Reading(
        findings.path,
        found,
        role,
        options,
        data,
        tuple(wells),
        (*findings.notes,),
        (*findings.assumptions,),
        source,
        frozenset(findings.unstated),
    )
