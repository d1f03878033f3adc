"""Writing any kind of data to files that other programs read."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from ..errors import FileError
from ..formats.grids.any_grid import GRID_FORMATS, write_grid, write_grids
from ..formats.grids.xyz import write_points
from ..formats.las.writing import write_las
from ..formats.lines.any_lines import LINE_FORMATS, write_lines
from ..formats.segy.writing import write_segy
from ..formats.tables.writing import write_table
from ..formats.vtk_writing import vtk_extension, write_vtk
from ..limits import require_disk
from ..messages import Message, message, translatable
from ..model import Cube, Data, Floats, Points, Polylines, Surface, SurfaceStack, Table, Well
from ..progress import Progress


class ExportFormat(NamedTuple):
    extension: str
    """Without the dot."""
    label: str


_TABLES = (ExportFormat("csv", translatable("CSV table")), ExportFormat("xlsx", translatable("Excel workbook")))


def export_formats(data: Data) -> list[ExportFormat]:
    """The most usual first."""
    match data:
        case Cube():
            vtk = ExportFormat(vtk_extension(data.survey), translatable("VTK, for ParaView"))
            return [ExportFormat("sgy", translatable("SEG-Y")), vtk]
        case Surface() | SurfaceStack():
            return [ExportFormat(each.extension, each.label) for each in GRID_FORMATS]
        case Polylines():
            return [ExportFormat(each.extension, each.label) for each in LINE_FORMATS]
        case Points():
            return [*_TABLES, ExportFormat("xyz", translatable("XYZ points"))]
        case Table():
            return list(_TABLES)
        case Well():
            return [ExportFormat("las", translatable("LAS well log"))]


def exported_paths(data: Data, path: Path) -> list[Path]:
    """The files that `export` would write: realizations each get their own, numbered."""
    if isinstance(data, SurfaceStack):
        return [path.with_stem(f"{path.stem}_{number:04}") for number in range(1, len(data) + 1)]
    return [path]


def export(data: Data, path: Path, origin: Sequence[str] = (), progress: Progress | None = None) -> list[Message]:
    """Write in the format that the extension names, wholly or not at all; returns what the user should know.

    `origin` says how the data was made, and goes into the formats that have room for it.
    """
    progress, extension = progress or Progress(), path.suffix.lower().lstrip(".").replace("segy", "sgy")
    known = [each.extension for each in export_formats(data)]
    if extension not in known:
        raise FileError(
            "{file}: this item cannot be written with that extension. Use one of {known}.",
            file=path.name,
            known=[f".{each}" for each in known],
        )
    match data:
        case Cube() if extension == "sgy":
            return write_segy(data, path, origin, progress)
        case Cube():
            write_vtk(data, path, origin, progress)
        case Surface():
            return write_grid(data, path, origin, progress=progress)
        case SurfaceStack():
            return _export_realizations(data, path, origin, progress)
        case Polylines():
            return write_lines(data, path, origin)
        case Points() if extension == "xyz":
            write_points(data, path, progress)
        case Points():
            return write_table(_table_of(data), path, origin, progress)
        case Table():
            return write_table(data, path, origin, progress)
        case Well():
            write_las(path, data, remarks=origin)
    return []


def _export_realizations(stack: SurfaceStack, path: Path, origin: Sequence[str], progress: Progress) -> list[Message]:
    paths = exported_paths(stack, path)
    require_disk(path.parent, math.prod(stack.values.shape) * (4 if path.suffix == ".gri" else 12))

    def surfaces() -> Iterator[tuple[Surface, Path]]:
        for index, each in enumerate(paths):
            progress.report(index / len(paths))
            yield stack.surface(index), each

    notes = write_grids(surfaces(), origin, progress=progress.silent())
    return [
        message("Each realization has its own file: {first} to {last}.", first=paths[0].name, last=paths[-1].name),
        *notes,
    ]


def _table_of(points: Points) -> Table:
    x, y = (translatable("Inline"), translatable("Crossline")) if points.on_lines else ("X", "Y")
    value = points.quantity if points.quantity not in ("", x, y) else translatable("Value")
    columns: dict[str, Floats | tuple[str, ...]] = {translatable("Well"): points.names} if points.names else {}
    columns |= {x: points.x, y: points.y}
    if np.isfinite(points.values).any():
        columns[value] = points.values
    others: dict[str, Floats | tuple[str, ...]] = {**points.columns, **points.labels}
    return Table(
        columns | {name: column for name, column in others.items() if name not in columns}, {value: points.unit}
    )
