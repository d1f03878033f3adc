"""Tables as a format: any file that gives sheets is read in the role that its columns show."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...errors import FileError
from ...messages import message, translatable
from ...model import Points, Surface
from ...progress import Progress
from ..facts import Facts, statistics
from ..findings import Findings
from ..format import Content, FileFormat
from ..grids.xyz import grid_through
from ..lines import xyz as xyz_lines
from ..lines.format import read_with
from ..options import ROLE_TITLES, FileRole, ReadOptions
from ..tables.reader import read_sheets
from ..tables.sheet import Column, Sheet
from ..wells.part import WellPart
from .checkshot_tables import checkshot_parts
from .column_meanings import SENSES, value_columns, word_columns
from .interpreted_table import InterpretedTable
from .name_tables import name_parts
from .path_tables import deviation_parts, track_parts
from .points import as_horizon, horizons_in, table_picks, table_points
from .roles import likely_role
from .well_tables import head_parts, log_parts, top_parts


def _sheets(path: Path, options: ReadOptions, progress: Progress) -> list[Sheet]:
    """A text table that holds several horizons gives a sheet for each."""
    sheets = read_sheets(path, options, progress)
    sheet = sheets[0]
    is_wanted = options.role is None or (options.role == "horizon" and options.sheet is not None)
    if sheet.title is not None or not is_wanted or all(column.is_numeric for column in sheet.columns):
        return sheets
    horizons = horizons_in(sheet) if options.role or likely_role(sheet) == "horizon" else {}
    if options.sheet not in (None, *horizons):
        return sheets
    return [
        replace(
            sheet.only(rows),
            title=name,
            other_titles=tuple(other for other in horizons if other != name),
            is_one_horizon=True,
        )
        for name, rows in horizons.items()
        if options.sheet in (None, name)
    ] or sheets


# Reads whatever no other format recognises. Its roles are those of any format that holds tables.
TABLE = FileFormat(translatable("Table"), "points", roles=(*SENSES, "lines"), sheets=_sheets)

# What makes wells of a table in each role.
_WELL_READERS: Mapping[FileRole, Callable[[InterpretedTable], Iterable[WellPart]]] = {
    "log": log_parts,
    "heads": head_parts,
    "deviation": deviation_parts,
    "track": track_parts,
    "checkshots": checkshot_parts,
    "tops": top_parts,
    "names": name_parts,
}


def content_of(sheet: Sheet, role: FileRole, findings: Findings) -> Content:
    """What the table holds in this role."""
    if role == "lines":
        return replace(rows_as_lines(findings), source=sheet)
    table = InterpretedTable(sheet, role, findings)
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
    unused = table.unused() if role != "points" else ()
    wells = tuple(replace(part, unused=unused) for part in wells)
    if unused and not wells:
        note = message("{file}: these columns were not used: {columns}.", file=table.file, columns=unused[:40])
        findings.assumptions.append(note)
    return Content(data, wells, sheet, table.crs, facts=partial(_interpreted_facts, table, wells, unused))


def rows_as_lines(findings: Findings) -> Content:
    """A text table of vertices, whose empty rows and markers matter, and which is therefore not read as a sheet."""
    return read_with(xyz_lines.read_lines, findings)


def table_facts(sheet: Sheet) -> Facts:
    """The count of rows and a summary of each column, whatever they mean."""
    return {"rows": len(sheet), "fields": [_column_facts(column) for column in sheet.columns]}


def _column_facts(column: Column) -> Facts:
    cells = column.numbers if column.is_numeric else column.texts
    return {
        "name": column.name,
        "unit": column.unit,
        "first": cells[0],
        "last": cells[-1],
        **statistics(column.numbers),
    }


def _interpreted_facts(table: InterpretedTable, wells: tuple[WellPart, ...], unused: tuple[str, ...]) -> Facts:
    names = [part.well.name for part in wells if not part.code_title]
    return {
        **table_facts(table.sheet),
        "meanings": table.findings.settled["columns"],
        **({"wells": names} if names else {}),
        "unused_columns": list(unused),
        "unused_lines": sorted({*table.left_out, *table.bad.lines}),
    }


def _grid_through(picks: Points, path: Path) -> Surface:
    grid = grid_through(picks.x, picks.y, picks.values)
    if grid is None:
        raise FileError(
            "The points of {file} are not the nodes of a grid. Import them as points, and map them.", file=path.name
        )
    return replace(grid, unit=picks.unit, domain=picks.domain)


def _values_beside_heads(table: InterpretedTable) -> Points | None:
    """A table of heads often carries values to map too."""
    spare = [column for column in value_columns(table.sheet, table.columns) if column.sense not in ("ground", "kb")]
    spare = spare or ([] if "kb" in table else word_columns(table.sheet, table.columns))
    spare = [column for column in spare if column not in table.used and column.sense != "remark"]
    if not spare or not table.sheet.is_named:
        return None
    table.used.update(value_columns(table.sheet, table.columns), word_columns(table.sheet, table.columns))
    columns = table.findings.settled["columns"] | {"value": table.sheet.key(spare[0])}
    options = table.findings.options.changed(columns=columns, skip_bad_rows=True)
    return table_points(InterpretedTable(table.sheet, "points", Findings(table.sheet.path, options)))
