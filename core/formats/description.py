"""The facts about a file that `interwell info` gives. The keys are a promise to scripts."""

import math
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ..errors import AmbiguousInputError, DataError
from ..messages import Message
from ..model import Points, Polylines, Surface
from ..progress import Progress
from .facts import Facts, extent, statistics
from .grids.xyz import grid_through
from .meanings.format import table_facts
from .options import ReadOptions
from .reading import read_file, read_sheet
from .registry import recognise

# The settled options that are among the facts.
_OPTIONS_TOLD = ("role", "encoding", "separator", "decimal", "sheet", "well", "depth_unit", "time_unit", "travel")


def describe(path: Path, options: ReadOptions, at: Sequence[float] | None = None) -> tuple[Facts, list[Message]]:
    """The facts and the warnings. A table is described even if it leaves open what its columns mean."""
    found = recognise(path, options)
    if found.sheets and options.role is None:
        sheet = found.sheets(path, options, Progress())[0]
        try:
            reading = read_sheet(sheet, options, found)
        except AmbiguousInputError as error:
            if error.option == "skip_bad_rows" or at:
                raise
            return {"kind": "points", "format": found.label, **table_facts(sheet)}, [*sheet.notes, error.message]
    else:
        reading = read_file(path, options)
    data = reading.data
    if at and isinstance(data, Points) and not data.on_lines:
        data = grid_through(data.x, data.y, data.values)
    if at and not isinstance(data, Surface):
        raise DataError("{file} is not a grid, so it has no value at a place.", file=path.name)
    facts: Facts = {"kind": "polygon" if reading.role == "lines" else found.kind, "format": reading.format.label}
    facts |= {name: value for name in _OPTIONS_TOLD if (value := getattr(reading.options, name))}
    facts |= reading.facts() | ({"crs": reading.crs} if reading.crs else {})
    facts |= (
        _grid_facts(data) if isinstance(data, Surface) else _line_facts(data) if isinstance(data, Polylines) else {}
    )
    if at and isinstance(data, Surface):
        facts["value"] = _nearest_value(data, *at)
    return facts, [*reading.notes, *reading.assumptions]


def _grid_facts(grid: Surface) -> Facts:
    lattice = grid.lattice
    return {
        "columns": lattice.columns,
        "rows": lattice.rows,
        **dict(zip(("x_min", "x_max", "y_min", "y_max"), lattice.bounds, strict=True)),
        "x_step": lattice.x_step,
        "y_step": lattice.y_step,
        "rotation": lattice.rotation,
        **statistics(grid.values),
    }


def _line_facts(lines: Polylines) -> Facts:
    vertices = np.concatenate([line[:, :2] for line in lines.lines])
    return {
        "lines": len(lines.lines),
        "points": len(vertices),
        "points_per_line": [len(line) for line in lines.lines],
        "closed": sum(len(line) > 2 and bool((line[0, :2] == line[-1, :2]).all()) for line in lines.lines),
        **extent(*vertices.T),
    }


def _nearest_value(grid: Surface, x: float, y: float) -> float:
    if not math.isfinite(x + y):
        raise DataError("X and Y must be numbers.")
    column, row = grid.lattice.to_index(x, y)
    rows, columns = grid.lattice.shape
    return float(grid.values[int(np.rint(row).clip(0, rows - 1)), int(np.rint(column).clip(0, columns - 1))])
