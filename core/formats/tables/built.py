"""Sheets made from columns that a format's own reader has parsed."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import AmbiguousInputError
from ...messages import message
from ...model import Floats, LengthUnit
from ..options import FileRole, ReadOptions
from ..text.numbers import parse_number, without_overflows
from .sheet import Column, Sheet

Cells = Floats | Sequence[str]


@dataclass(frozen=True, eq=False)
class StatedSheet(Sheet):
    """With what its format says of it."""

    crs: str | None = None
    role: FileRole | None = None


def sheet_of(path: Path, columns: Mapping[str, Cells]) -> StatedSheet:
    """The columns go by their titles, and the rows are numbered from 1."""
    made = tuple(_column(title, place, cells) for place, (title, cells) in enumerate(columns.items(), 1))
    return StatedSheet(path, made, np.arange(1, len(made[0].numbers) + 1))


def place_columns(vertices: Floats, unit: LengthUnit | None) -> dict[str, Cells]:
    """X and Y from the rows of an array, with their unit in their titles."""
    return {f"{axis} ({unit})" if unit else axis: vertices[:, at] for at, axis in enumerate("XY")}


def chosen_sheets(sheets: Sequence[Sheet], options: ReadOptions) -> list[Sheet]:
    """Of a file that holds several things under different titles: all of them, or the one that is asked for."""
    if len(sheets) == 1:
        return [replace(sheets[0], title=None)]
    titles = [sheet.title or "" for sheet in sheets]
    if options.sheet not in titles and options.sheet is not None and not options.shared:
        raise AmbiguousInputError(
            "{file} has no sheet called {sheet}. It has: {sheets}.",
            file=sheets[0].path.name,
            sheet=options.sheet,
            sheets=titles,
        ).settled_by("sheet", {title: message("{name}", name=title) for title in titles})
    return [
        replace(sheet, other_titles=tuple(title for title in titles if title != sheet.title))
        for sheet in sheets
        if options.sheet == sheet.title or options.sheet not in titles
    ]


def _column(title: str, position: int, cells: Cells) -> Column:
    if isinstance(cells, np.ndarray):
        return Column(title, position, without_overflows(cells.astype(np.float64)))
    parsed = [parse_number(cell) for cell in cells]
    numbers = np.array([math.nan if number is None else number for number in parsed], np.float64)
    return Column(title, position, numbers, cells, np.flatnonzero([number is None for number in parsed]))
