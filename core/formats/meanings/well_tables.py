"""Well heads, tops and logs in tables."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import METRES_PER, Floats, Head, Indices, Well, WellPath
from ...model.names import listed
from ..wells.curves import curves_along
from ..wells.part import WellPart
from ..wells.stations import tidy_track
from .column_meanings import value_columns
from .interpreted_table import InterpretedTable

# In map units: one head typed twice may be rounded differently.
_SAME_PLACE = 1.0


def head_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """A well that is listed twice must be at one place."""
    x, y = table.places()
    kb = table.metres("kb") if "kb" in table else np.full(len(x), np.nan)
    stated = "ft" if "ft" in (table.columns["x"].known_unit, table.facts.map_unit) else table.columns["x"].known_unit
    map_unit = table.findings.settle("map_unit", stated if stated in METRES_PER else None, "m")
    if "kb" in table and table.columns["kb"].sense == "ground":
        note = message(
            "{file} gives ground level and no KB, so depths are taken to start at the ground.", file=table.file
        )
        table.findings.notes.append(note)
    unplaced, names = [], table.columns["well"].texts
    for part, rows in table.wells():
        placed = rows[~np.isnan(x[rows] + y[rows]) & ((x[rows] != 0) | (y[rows] != 0) | _is_local(x, y))]
        for row in placed:
            if not names[row]:
                table.bad.add(table.sheet.lines[row], message("the well has no name"))
            elif math.hypot(x[row] - x[placed[0]], y[row] - y[placed[0]]) > _SAME_PLACE:
                cause = message("well {well} is listed again, at another place", well=part.well.name)
                table.bad.add(table.sheet.lines[row], cause)
        if len(placed) and names[placed[0]]:
            head = Head(float(x[placed[0]]), float(y[placed[0]]), float(kb[placed[0]]), map_unit)
            yield replace(part, well=Well(part.well.name, head))
        else:
            unplaced.append(part.well.name)
    if unplaced:
        table.findings.notes.append(
            message("{file} gives no X and Y for {wells}.", file=table.file, wells=listed(unplaced))
        )


def top_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """From a row for each top, or from a column for each. Of a top that a well meets twice, the first is kept."""
    if "top" not in table:
        yield from _wide_top_parts(table)
        return
    depth, reference = table.depths()
    spellings: dict[str, str] = {}
    names = [spellings.setdefault(" ".join(name.casefold().split()), name) for name in table.columns["top"].texts]
    repeated = []
    table.report_gaps(depth)
    for part, rows in table.wells():
        tops: dict[str, float] = {}
        for row in rows[np.argsort(depth[rows], kind="stable")]:
            if names[row] and not np.isnan(depth[row]) and tops.setdefault(names[row], float(depth[row])) != depth[row]:
                repeated.append(f"{part.well.name}: {names[row]}")
        track = mentioned_track(table, rows, depth) if reference == "md" else None
        yield replace(part, well=Well(part.well.name, tops=tops), depths_are=reference, mentioned_track=track)
    if repeated:
        table.findings.notes.append(
            message(
                "{file}: of a repeated top the shallowest was kept ({tops}).", file=table.file, tops=listed(repeated)
            )
        )


def log_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Every other column of numbers is a curve."""
    depth, reference = table.depths()
    columns = [
        (column.name, column.unit, table.values_of(column)) for column in value_columns(table.sheet, table.columns)
    ]
    for part, rows in table.wells():
        rows = rows[~np.isnan(depth[rows])]
        curves = curves_along(depth[rows], ((name, unit, values[rows]) for name, unit, values in columns))
        yield replace(part, well=Well(part.well.name, curves=curves), depths_are=reference)


def mentioned_track(table: InterpretedTable, rows: Indices, md: Floats) -> WellPath | None:
    """Tops and checkshots often come with the place of each, which locates a well that has no head."""
    x, y, z = table.sheet.sensed("x"), table.sheet.sensed("y"), table.columns.get("tvdss")
    if not (x and y and z and x.numbers[rows].any()):
        return None
    x, y = (y, x) if table.findings.options.swap_xy else (x, y)
    tvdss = z.numbers[rows] * METRES_PER[table.findings.settled.get("depth_unit", "m")]
    return tidy_track(md[rows], x.numbers[rows], y.numbers[rows], -tvdss if np.nansum(tvdss) < 0 else tvdss)


def _wide_top_parts(table: InterpretedTable) -> Iterator[WellPart]:
    columns = [column for column in value_columns(table.sheet, table.columns) if column.sense not in ("kb", "ground")]
    unit = next((column.known_unit for column in columns if column.known_unit), table.facts.depth_unit)
    depths = np.array([table.values_of(column) for column in columns]) * METRES_PER[table.findings.depth_unit(unit)]
    assumption = message("{file} does not say what its depths are; measured depth was assumed.", file=table.file)
    reference = table.findings.settle("depth_reference", None, "tvdss" if np.nansum(depths) < 0 else "md", assumption)
    depths = table.downward(depths)
    for part, rows in table.wells():
        pairs = zip(columns, depths, strict=True)
        tops = {column.name: float(depth[rows[0]]) for column, depth in pairs if not np.isnan(depth[rows[0]])}
        yield replace(part, well=Well(part.well.name, tops=tops), depths_are=reference)


def _is_local(x: Floats, y: Floats) -> bool:
    """Among projected coordinates, 0, 0 means "not known"."""
    return not (np.abs(x[:50]) + np.abs(y[:50]) > 2e5).any()
