"""What the formats of points and horizons share."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import LengthUnit
from ...progress import Progress
from ..options import FileRole, ReadOptions
from ..tables.built import Cells, chosen_sheets, place_columns, sheet_of
from ..tables.column_names import unit_of
from ..tables.sheet import Sheet
from ..text.decoding import read_text

# Those in which such a file can be imported.
ROLES: tuple[FileRole, ...] = ("points", "horizon", "surface")


def sheets_from(parse: Callable[[str, Path], Iterable[Sheet]]) -> Callable[[Path, ReadOptions, Progress], list[Sheet]]:
    """A reader that decodes the whole file, and gives a sheet for each surface in it."""

    def read(path: Path, options: ReadOptions, progress: Progress) -> list[Sheet]:
        sheets = list(parse(read_text(path, options.encoding), path))
        if not sheets:
            raise FileError("{file} holds no points. It is empty or cut short.", file=path.name)
        return chosen_sheets(sheets, options)

    return read


def picks_sheet(
    path: Path,
    rows: Sequence[Sequence[float]],
    role: FileRole,
    *,
    z: str = "Z",
    others: Mapping[str, Cells] | None = None,
    title: str | None = None,
    map_unit: str = "",
) -> Sheet:
    """From rows of X, Y and Z. `z` is the title of the third column, which says what it holds."""
    vertices = np.array(rows, np.float64)
    columns = place_columns(vertices, length_unit(map_unit)) | {z: vertices[:, 2]}
    columns |= {name: cells for name, cells in (others or {}).items() if name not in columns}
    return replace(sheet_of(path, columns), role=role, title=title)


def length_unit(text: str) -> LengthUnit | None:
    """Metres or feet, however they are spelt."""
    return next((unit for unit in ("m", "ft") if unit == unit_of(text)), None)
