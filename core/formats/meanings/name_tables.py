"""Tables that only say what things are called: the identifiers of each well, or the name of each code."""

import re
from collections.abc import Iterator
from dataclasses import replace

from ...model import Well
from ..tables.sheet import Column, Sheet, without_point
from ..wells.part import WellPart
from . import column_patterns as patterns
from .column_meanings import best_identifier
from .interpreted_table import InterpretedTable

# How the title of a column of codes ends, in English and Russian.
_CODE_TITLE = re.compile(r"(?:id|code|key|no|num|number|facies|lith\w*|zone|код\w*|номер)$|^код", re.IGNORECASE)


def holds_only_names(sheet: Sheet) -> bool:
    """Whether it has no numbers but identifiers of wells, or but one column of codes."""
    if not sheet.is_named:
        return False
    numbers = [column for column in sheet.columns if column.is_numeric and not column.is_empty]
    if len(links := _identifiers(sheet)) > 1:
        return all(column in links or column.sense == "row_number" for column in numbers)
    book = _dictionary(sheet)
    return book is not None and numbers == [book[0]] and not sheet.sensed("well", "identifier")


def name_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """A part for each row, which makes no well."""
    sheet = table.sheet
    if len(links := _identifiers(sheet)) > 1:
        table.columns["well"] = sheet.sensed("well") or best_identifier(sheet) or links[0]
        yield from (replace(part, only_names=True) for part, _ in table.wells(also_known_by=links))
    elif book := _dictionary(sheet):
        table.used.update(book)
        for code, name in zip(map(without_point, book[0].texts), book[1].texts, strict=True):
            if code and name:
                yield WellPart(Well(code), sheet.path, aliases=(name,), only_names=True, code_title=book[0].name)


def _identifiers(sheet: Sheet) -> list[Column]:
    columns = [column for column in sheet.columns if column.sense in ("well", "identifier", "name")]
    return columns if sheet.sensed("well", "identifier") else []


def _dictionary(sheet: Sheet) -> tuple[Column, Column] | None:
    """The column of codes, each listed once, and that of their names."""
    codes = (
        column
        for column in sheet.columns
        if column.is_numeric and (column.sense == "top_code" or _CODE_TITLE.search(column.name))
    )
    key = next((column for column in codes if patterns.is_whole(column) and patterns.names_rows(column)), None)
    words = [column for column in sheet.columns if not column.is_numeric]
    name = next((column for column in words if column.sense in ("top", "name")), words[0] if words else None)
    return (key, name) if key and name else None
