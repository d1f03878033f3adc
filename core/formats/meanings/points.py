"""Horizon picks and values to map, from tables."""

from dataclasses import replace
from typing import TypeVar

import numpy as np

from ...errors import FileError
from ...messages import message
from ...model import Domain, Flags, Floats, Indices, Points, Surface
from ..findings import Findings
from ..tables.column_names import unit_of
from ..tables.sheet import Column, Sheet
from ..text.nulls import null_note
from .column_meanings import by_order, by_titles, value_columns, word_columns
from .column_patterns import MOST_SECONDS, groups_rows, is_unknown_place
from .interpreted_table import InterpretedTable

Levels = TypeVar("Levels", Points, Surface)

# The domain that a column's title implies, and that which its unit does.
_DOMAINS: dict[str | None, Domain] = {
    "two_way": "time",
    "time": "time",
    "tvdss": "depth",
    "tvd": "depth",
    "depth": "depth",
}
_UNIT_DOMAINS: dict[str | None, Domain] = {"s": "time", "ms": "time", "m": "depth", "ft": "depth"}
# Rows whose places are sought among the others; a judgement.
_PLACES_TRIED = 16


def table_points(table: InterpretedTable) -> Points:
    """Every column comes along. Rows without a place are dropped; those without a value are kept, as NaN."""
    x, y = table.places()
    placed = _placed(table, x, y)
    column, sheet = table.columns["value"], table.sheet
    values = table.numbers("value") if column.is_numeric else column.numbers
    words = word_columns(sheet, table.columns)
    others = value_columns(sheet, table.columns)
    if wordy := [other.name for other in others if len(other.words)]:
        note = message("{file}: words in {names} were taken as missing values.", file=table.file, names=wordy[:8])
        table.findings.notes.append(note)
    return Points(
        x[placed],
        y[placed],
        values[placed],
        sheet.key(column) if sheet.is_named else "",
        column.unit,
        None,
        _texts(table.columns["well"], placed) if "well" in table else (),
        {sheet.key(other): table.values_of(other)[placed] for other in others},
        {sheet.key(other): _texts(other, placed) for other in words},
        column_units={sheet.key(other): other.unit for other in others if other.unit},
    )


def table_picks(table: InterpretedTable) -> Points:
    """Placed by X and Y where the file has them, and otherwise by line numbers. Unpicked rows are dropped."""
    on_lines = "x" not in table or "y" not in table or not np.nan_to_num(table.columns["x"].numbers).any()
    if on_lines and ("inline" not in table or "crossline" not in table):
        raise FileError("{file} has neither X and Y nor inline and crossline numbers.", file=table.file)
    x, y = (table.numbers("inline"), table.numbers("crossline")) if on_lines else table.places()
    column, values = table.columns["value"], table.numbers("value")
    picked = _placed(table, x, y) & ~np.isnan(values)
    if not picked.any():
        raise FileError("{file} has no values in column {column}.", file=table.file, column=column.name)
    _require_one_horizon(table, x[picked], y[picked], values[picked])
    facts = table.facts
    domain = _DOMAINS.get(column.sense) or _UNIT_DOMAINS.get(column.known_unit) or facts.domain
    unit = column.known_unit or {"time": facts.time_unit, "depth": facts.depth_unit, None: None}[domain]
    return Points(x[picked], y[picked], values[picked], "", unit or "", domain, on_lines=on_lines)


def as_horizon(levels: Levels, findings: Findings) -> Levels:
    """Increasing downward, times in milliseconds. A domain or unit that nothing states stays open, for the cube's."""
    levels = _without_unpicked(levels, findings)
    options, stated = findings.options, unit_of(levels.unit)
    implied = "time" if options.time_unit else "depth" if options.depth_unit else None
    domain = findings.settle("domain", levels.domain, None if options.shared else implied)
    values, unit = levels.values, ""
    is_upward = bool((values < 0).any() and not (values > 0).any())
    assumption = message(
        "{file}: negative values were taken as elevations, and their sign changed.", file=findings.path.name
    )
    usual = "up" if is_upward else "down"
    if findings.settle("positive", levels.direction, usual, assumption if is_upward else None) == "up":
        values = 0.0 - values
    if domain == "time":
        by_size = "ms" if (np.abs(values) > MOST_SECONDS).any() else "s"
        chosen = findings.settle("time_unit", stated if stated in ("s", "ms") else None, by_size)
        values, unit = values * (1000 if chosen == "s" else 1), "ms"
    elif domain == "depth":
        unit = findings.settle("depth_unit", stated if stated in ("m", "ft") else None) or ""
    return replace(levels, values=values, unit=unit, domain=domain, direction="down")


def _without_unpicked(levels: Levels, findings: Findings) -> Levels:
    """Some programs write zero where nothing was picked. A horizon that does reach zero has values near it too."""
    is_zero = levels.values == 0
    sizes = np.abs(levels.values[~is_zero & ~np.isnan(levels.values)])
    if not is_zero.any() or not len(sizes) or sizes.min() < sizes.max() / 10:
        return levels
    is_blanked = findings.options.nulls == "blank"
    findings.notes.append(null_note(findings.path.name, ["Z"], levels.values[is_zero], blanked=is_blanked))
    if not is_blanked:
        return levels
    if isinstance(levels, Surface):
        return replace(levels, values=np.where(is_zero, np.nan, levels.values))
    return replace(levels, x=levels.x[~is_zero], y=levels.y[~is_zero], values=levels.values[~is_zero])


def _placed(table: InterpretedTable, x: Floats, y: Floats) -> Flags:
    x = np.where(is_unknown_place(x, y), np.nan, x)
    placed = ~np.isnan(x + y)
    if not placed.any():
        raise FileError("{file} has no row with both X and Y.", file=table.file)
    table.report_gaps(x, y)
    # RMS closes a set of points with a row of 999s.
    is_end = np.all([np.abs(column.numbers[-1]) == 999 for column in table.sheet.columns[:3]])
    placed[-1] &= not (is_end and placed.sum() > 1)
    return placed


def _texts(column: Column, kept: Flags) -> tuple[str, ...]:
    return tuple(text for text, is_kept in zip(column.texts, kept, strict=True) if is_kept)


def horizons_in(sheet: Sheet) -> dict[str, Indices]:
    """The rows of each horizon, if a column names several. Names that share no places are those of seismic lines."""
    for names in sheet.columns:
        if names.is_numeric or names.sense not in (None, "top", "name"):
            continue
        place = by_titles(sheet, "points") if sheet.is_named else by_order(sheet, "horizon")
        x, y = place.get("x") or place.get("inline"), place.get("y") or place.get("crossline")
        if names.sense == "top" or (x and y and groups_rows(names) and _repeated(x.numbers, y.numbers)):
            rows: dict[str, list[int]] = {}
            for row, name in enumerate(names.texts):
                rows.setdefault(name, []).append(row)
            if len(rows.keys() - {""}) > 1:
                return {name or "?": np.array(own) for name, own in rows.items()}
    return {}


def _repeated(x: Floats, y: Floats, values: Floats | None = None) -> bool:
    """Whether most places are met again, with another value if values are given."""
    tried = np.linspace(0, len(x) - 1, min(len(x), _PLACES_TRIED)).astype(int)
    twins = (np.flatnonzero((x == x[row]) & (y == y[row])) for row in tried)
    count = sum(1 for rows in twins if len(rows) > 1 and (values is None or np.ptp(values[rows]) > 0))
    return 2 * count > len(tried)


def _require_one_horizon(table: InterpretedTable, x: Floats, y: Floats, values: Floats) -> None:
    if horizons := horizons_in(table.sheet):
        raise FileError(
            "{file} holds several horizons ({names}). Name one as the sheet, or export each to a file of its own.",
            file=table.file,
            names=sorted(horizons)[:8],
        )
    if _repeated(x, y, values):
        note = message(
            "{file} has several different picks at most places. If it holds several horizons, export each by itself.",
            file=table.file,
        )
        table.findings.notes.append(note)
