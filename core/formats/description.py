"""The facts about a file that `interwell info` gives. The keys are a promise to scripts."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import numpy as np

from ..errors import AmbiguousInputError, DataError
from ..messages import Message
from ..model import Floats, Points, Polylines, Surface
from ..progress import Progress
from .grids.xyz import grid_through
from .las.reading import LasFile
from .options import ReadOptions
from .reading import Reading, read_file, read_sheet, recognise
from .segy.reading import SegyReading, sample_range
from .tables.reader import read_sheets
from .tables.sheet import Column, Sheet

Facts = dict[str, Any]

_OPTIONS_TOLD = ("role", "encoding", "separator", "decimal", "sheet", "well", "depth_unit", "time_unit", "travel")


def describe(path: Path, options: ReadOptions, at: Sequence[float] | None = None) -> tuple[Facts, list[Message]]:
    """The facts and the warnings. A table is described even if it leaves open what its columns mean."""
    found = recognise(path, options)
    if found.kind == "points" and options.role is None:
        sheet = read_sheets(path, options, Progress())[0]
        try:
            reading = read_sheet(sheet, options)
        except AmbiguousInputError as error:
            if error.option == "skip_bad_rows" or at:
                raise
            return {"kind": "points", "format": found.label, **_table_facts(sheet)}, [*sheet.notes, error.message]
    else:
        reading = read_file(path, options)
    data = reading.data
    if at and isinstance(data, Points) and not data.on_lines:
        data = grid_through(data.x, data.y, data.values)
    if at and not isinstance(data, Surface):
        raise DataError("{file} is not a grid, so it has no value at a place.", file=path.name)
    facts: Facts = {"kind": "polygon" if reading.role == "lines" else found.kind, "format": reading.format.label}
    facts |= {name: value for name in _OPTIONS_TOLD if (value := getattr(reading.options, name))}
    facts |= _content_facts(reading) | (_grid_facts(data) if isinstance(data, Surface) else {})
    if at and isinstance(data, Surface):
        facts["value"] = _nearest_value(data, *at)
    return facts, [*reading.notes, *reading.assumptions]


def _content_facts(reading: Reading) -> Facts:
    if isinstance(reading.data, Polylines):
        return _line_facts(reading.data)
    match reading.source:
        case SegyReading() as segy:
            return _seismic_facts(segy)
        case LasFile() as las:
            return _log_facts(las)
        case Sheet() as sheet:
            wells = {"wells": [part.well.name for part in reading.wells]} if reading.wells else {}
            return {**_table_facts(sheet), "meanings": reading.options.columns, **wells}
    return {}


def _seismic_facts(segy: SegyReading) -> Facts:
    survey, options = segy.cube.survey, segy.options
    low, high = sample_range(segy)
    return {
        **dict(zip(("inlines", "crosslines", "samples"), survey.shape, strict=True)),
        "sample_interval": survey.vertical.step,
        "first_sample": survey.vertical.first,
        "unit": survey.vertical.unit,
        "min": low,
        "max": high,
        "traces": segy.traces,
        "dead_traces": segy.dead_traces,
        "inline_range": survey.inlines[[0, -1]],
        "crossline_range": survey.crosslines[[0, -1]],
        **(_extent(survey.x, survey.y) if segy.located else {}),
        **options.model_dump(
            include={"inline_byte", "crossline_byte", "x_byte", "y_byte", "sample_format", "byte_order"}
        ),
    }


def _log_facts(las: LasFile) -> Facts:
    depth = las.values[:, 0]
    curves = [
        {"name": curve.mnemonic, "unit": curve.unit, **_statistics(values)}
        for curve, values in zip(las.curves, las.values.T, strict=True)
    ]
    return {"rows": len(depth), "top": depth.min(), "bottom": depth.max(), "curves": curves}


def _table_facts(sheet: Sheet) -> Facts:
    return {"rows": len(sheet), "fields": [_column_facts(column) for column in sheet.columns]}


def _column_facts(column: Column) -> Facts:
    cells = column.numbers if column.is_numeric else column.texts
    return {
        "name": column.name,
        "unit": column.unit,
        "first": cells[0],
        "last": cells[-1],
        **_statistics(column.numbers),
    }


def _grid_facts(grid: Surface) -> Facts:
    lattice = grid.lattice
    return {
        "columns": lattice.columns,
        "rows": lattice.rows,
        **dict(zip(("x_min", "x_max", "y_min", "y_max"), lattice.bounds, strict=True)),
        "x_step": lattice.x_step,
        "y_step": lattice.y_step,
        "rotation": lattice.rotation,
        **_statistics(grid.values),
    }


def _line_facts(lines: Polylines) -> Facts:
    vertices = np.concatenate([line[:, :2] for line in lines.lines])
    return {
        "lines": len(lines.lines),
        "points": len(vertices),
        "points_per_line": [len(line) for line in lines.lines],
        "closed": sum(len(line) > 2 and bool((line[0, :2] == line[-1, :2]).all()) for line in lines.lines),
        **_extent(*vertices.T),
    }


def _nearest_value(grid: Surface, x: float, y: float) -> float:
    if not math.isfinite(x + y):
        raise DataError("X and Y must be numbers.")
    column, row = grid.lattice.to_index(x, y)
    rows, columns = grid.lattice.shape
    return float(grid.values[int(np.rint(row).clip(0, rows - 1)), int(np.rint(column).clip(0, columns - 1))])


def _statistics(values: Floats) -> Facts:
    known = values[~np.isnan(values)]
    if not len(known):
        return {"defined": 0, "min": None, "max": None, "mean": None}
    return {"defined": len(known), "min": known.min(), "max": known.max(), "mean": (known / len(known)).sum()}


def _extent(x: Floats, y: Floats) -> Facts:
    return {"x_min": x.min(), "x_max": x.max(), "y_min": y.min(), "y_max": y.max()}
