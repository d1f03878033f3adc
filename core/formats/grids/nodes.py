"""What all grid formats share: checking a header against the values, and marking blank nodes."""

import math
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...limits import require_nodes
from ...model import Floats, Lattice, Surface

# No coordinate or step is this large, or as small as its inverse; a judgement.
_FARTHEST = 1e15
# Just under 1e30, the usual null, which single precision may round down.
BLANK_IN_ANY_FORMAT = 9.9e29


def node_counts(path: Path, columns: float, rows: float) -> tuple[int, int]:
    """The header's columns and rows, if they are whole, positive and within the limit."""
    if not all(math.isfinite(count) and count >= 1 and count == int(count) for count in (columns, rows)):
        raise FileError(
            "{file}: the header gives {columns} columns and {rows} rows, which cannot be. Export the grid again.",
            file=path.name,
            columns=columns,
            rows=rows,
        )
    require_nodes(columns, rows)
    return int(columns), int(rows)


def lattice_between(columns: int, rows: int, x_min: float, x_max: float, y_min: float, y_max: float) -> Lattice:
    """From the outer nodes. A single row or column takes the other direction's step."""
    x_step, y_step = (x_max - x_min) / max(columns - 1, 1), (y_max - y_min) / max(rows - 1, 1)
    x_step = x_step if columns > 1 else abs(y_step) or 1.0
    return Lattice(x_min, y_min, x_step, y_step if rows > 1 else abs(x_step), columns, rows)


def require_values(path: Path, lattice: Lattice, found: int) -> None:
    """Refuse a file whose count of values is not its header's count of nodes."""
    if found == lattice.columns * lattice.rows:
        return
    sizes = {"file": path.name, "columns": lattice.columns, "rows": lattice.rows, "found": found}
    if found < lattice.columns * lattice.rows:
        raise FileError(
            "{file}: the header promises {columns:,} × {rows:,} nodes, but there are only {found:,} values. "
            "The file has been cut short. Get a whole copy.",
            **sizes,
        )
    raise FileError(
        "{file}: the header gives {columns:,} × {rows:,} nodes, but there are {found:,} values. "
        "Mend the header, or export the grid again.",
        **sizes,
    )


def surface_of(path: Path, lattice: Lattice, values: Floats, null: float = math.nan) -> Surface:
    """`values[row, column]` from the origin. Negative steps are turned into positive ones."""
    x_step, y_step = lattice.x_step, lattice.y_step
    numbers = (lattice.x_origin, lattice.y_origin, x_step, y_step, lattice.rotation)
    if not (all(abs(number) < _FARTHEST for number in numbers) and min(abs(x_step), abs(y_step)) > 1 / _FARTHEST):
        raise FileError("{file}: the header's origin or steps cannot be right. Export the grid again.", file=path.name)
    with np.errstate(invalid="ignore", over="ignore"):
        values = np.array(values[:: 1 if y_step > 0 else -1, :: 1 if x_step > 0 else -1], np.float64, order="C")
        # Headers and values often spell the null with different precision.
        values[~(np.abs(values) < BLANK_IN_ANY_FORMAT) | (np.abs(values - null) <= 2e-7 * abs(null))] = np.nan
    x, y = lattice.to_world((x_step < 0) * (lattice.columns - 1), (y_step < 0) * (lattice.rows - 1))
    upright = Lattice(float(x), float(y), abs(x_step), abs(y_step), lattice.columns, lattice.rows, lattice.rotation)
    return Surface(upright, values)


def from_north_west_by_columns(path: Path, lattice: Lattice, values: Floats, null: float) -> Surface:
    """The grid whose values run down each column in turn, as in ZMAP+ and CPS-3."""
    require_values(path, lattice, len(values))
    return surface_of(path, lattice, values.reshape(lattice.columns, lattice.rows).T[::-1], null)


def filled(surface: Surface, null: float) -> Floats:
    """The values, with the null at blank nodes."""
    return np.where(np.isfinite(surface.values), surface.values, null)


def value_range(surface: Surface) -> tuple[float, float]:
    """The least and greatest defined value; zeros if there is none."""
    defined = surface.values[np.isfinite(surface.values)]
    return (float(defined.min()), float(defined.max())) if defined.size else (0.0, 0.0)


def null_below(surface: Surface) -> float:
    """Exact in four bytes, where 1e30 is not: some programs compare it with their single-precision values."""
    lowest = value_range(surface)[0]
    return next((null for null in (-99999.0, -9999999.0) if null < lowest - 10), -1e30)


def header_numbers(*numbers: float, separator: str = " ") -> str:
    """For a header: every digit that matters, always with a decimal point and never with an exponent."""
    return separator.join(np.format_float_positional(float(f"{number:.15g}"), trim="0") for number in numbers)
