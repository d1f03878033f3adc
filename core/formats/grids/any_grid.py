"""Grids in any format: recognised by content, and written as the extension says."""

import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...files import explained, replacing
from ...limits import require_nodes
from ...messages import Message, message, translatable
from ...model import Lattice, Surface
from ...progress import Progress
from ..text.decoding import read_bytes, read_start, read_text
from . import cps3, esri, irap, surfer, zmap
from . import xyz as xyz_grid


@dataclass(frozen=True)
class GridFormat:
    extension: str
    label: str
    write: Callable[[Surface, Sequence[str]], Iterator[bytes]]
    rotates: bool = False


_IRAP_BINARY = GridFormat("gri", translatable("Irap binary grid"), irap.write_binary, rotates=True)
_IRAP = GridFormat("irap", translatable("Irap text grid"), irap.write_text, rotates=True)
_ZMAP = GridFormat("zmap", translatable("ZMAP+ grid"), zmap.write_grid)
_CPS = GridFormat("cps", translatable("CPS-3 grid"), cps3.write_grid)
_SURFER = GridFormat("grd", translatable("Surfer grid"), surfer.write_text)
_ESRI = GridFormat("asc", translatable("ESRI ASCII grid"), esri.write_grid)
_XYZ = GridFormat("xyz", translatable("XYZ points"), xyz_grid.write_grid, rotates=True)
GRID_FORMATS = (_IRAP_BINARY, _IRAP, _ZMAP, _CPS, _SURFER, _ESRI, _XYZ)

_BINARY_READERS = ((_IRAP_BINARY, irap.is_binary, irap.read_binary), (_SURFER, surfer.is_binary, surfer.read_binary))
_TEXT_READERS = (
    (_ZMAP, zmap.is_grid, zmap.read_grid),
    (_CPS, cps3.is_grid, cps3.read_grid),
    (_SURFER, surfer.is_text, surfer.read_text),
    (_ESRI, esri.is_grid, esri.read_grid),
    (_IRAP, irap.is_text, irap.read_text),
)


def grid_format_named(extension: str) -> GridFormat:
    """With or without the dot."""
    for each in GRID_FORMATS:
        if each.extension == extension.lower().lstrip("."):
            return each
    raise FileError(
        "“{extension}” names no grid format. Use one of {known}.",
        extension=extension,
        known=[f".{each.extension}" for each in GRID_FORMATS],
    )


def grid_format_of(path: Path, encoding: str | None = None) -> GridFormat | None:
    """By content. XYZ is never the answer: it is a table until it is asked for as a grid."""
    return _recognised(path, encoding)[0]


def read_grid(path: Path, encoding: str | None = None) -> Surface:
    return _recognised(path, encoding)[1]()


def write_grid(
    surface: Surface, path: Path, origin: Sequence[str] = (), *, durable: bool = True, progress: Progress | None = None
) -> list[Message]:
    """Atomic. Returns what had to change for the format's sake."""
    return write_grids([(surface, path)], origin, durable=durable, progress=progress)


def write_grids(
    surfaces: Iterable[tuple[Surface, Path]],
    origin: Sequence[str] = (),
    *,
    durable: bool = True,
    progress: Progress | None = None,
) -> list[Message]:
    """No file is replaced until all are written."""
    notes: list[Message] = []
    progress = progress or Progress()
    with ExitStack() as drafts:
        for surface, path in surfaces:
            chosen = grid_format_named(path.suffix)
            fitting, changes = _fitted_to(chosen, surface, progress)
            notes += [note for note in changes if note not in notes]
            with drafts.enter_context(replacing(path, durable=durable)).open("wb") as stream:
                for piece in chosen.write(fitting, origin):
                    progress.check()
                    stream.write(piece)
    return notes


def _recognised(path: Path, encoding: str | None) -> tuple[GridFormat | None, Callable[[], Surface]]:
    with explained(path), path.open("rb") as stream:
        head = stream.read(64)
    if binary := next((entry for entry in _BINARY_READERS if entry[1](head)), None):
        return binary[0], lambda: binary[2](read_bytes(path), path)
    start = read_start(path, encoding) or ""
    text = next((entry for entry in _TEXT_READERS if entry[1](start)), None)
    read = text[2] if text else xyz_grid.read_grid
    return text[0] if text else None, lambda: read(read_text(path, encoding), path)


def _fitted_to(chosen: GridFormat, surface: Surface, progress: Progress) -> tuple[Surface, list[Message]]:
    """The notes name no file, so that those of many realizations are one."""
    grid, name, notes = surface.lattice, message(chosen.label), []
    turned = not chosen.rotates and abs(math.remainder(grid.rotation, 360)) > 1e-9
    oblong = chosen is _ESRI and not math.isclose(grid.x_step, grid.y_step, rel_tol=1e-9)
    if turned or oblong:
        surface = _resampled(surface, progress, square=chosen is _ESRI)
        sizes = {"format": name, "columns": surface.lattice.columns, "rows": surface.lattice.rows}
        notes.append(
            message(
                "{format} cannot hold a rotated grid, so it was resampled onto {columns} × {rows} nodes "
                "that run east and north. Irap keeps the rotation.",
                **sizes,
            )
            if turned
            else message(
                "{format} needs square cells, so the grid was resampled onto {columns} × {rows} nodes.", **sizes
            )
        )
    if chosen in (_IRAP, _IRAP_BINARY) and (surface.values >= irap.LEAST_NULL).any():
        notes.append(message("In {format}, values from 9999900 up read as blank. Choose another format.", format=name))
    if chosen is _IRAP_BINARY:
        shift = math.hypot(*(float(np.float32(place)) - place for place in (grid.x_origin, grid.y_origin)))
        if shift > 0.02 * min(grid.x_step, grid.y_step):
            notes.append(
                message(
                    "{format} rounds the origin by {shift:.2g}. Irap text keeps it exactly.", format=name, shift=shift
                )
            )
    if surface.categories:
        codes = [f"{code} = {category}" for code, category in enumerate(surface.categories)]
        notes.append(message("The categories are written as numbers: {codes}.", codes=codes))
    return surface, notes


def _resampled(surface: Surface, progress: Progress, *, square: bool) -> Surface:
    """Onto an unrotated lattice that is at least as fine; categories take the nearest node."""
    grid = surface.lattice
    x_step = y_step = min(grid.x_step, grid.y_step)
    if not square and abs(math.remainder(grid.rotation, 90)) < 1e-9:
        x_step, y_step = (grid.x_step, grid.y_step)[:: -1 if round(grid.rotation / 90) % 2 else 1]
    x_min, x_max, y_min, y_max = grid.bounds
    columns, rows = (math.floor(span + 1e-6) + 1 for span in ((x_max - x_min) / x_step, (y_max - y_min) / y_step))
    require_nodes(columns, rows)
    upright = Lattice(x_min, y_min, x_step, y_step, columns, rows)
    values = np.empty(upright.shape)
    for row in range(rows):
        progress.check()
        x, y = upright.to_world(np.arange(columns), row)
        if surface.categories:
            x, y = grid.to_world(*np.rint(grid.to_index(x, y)))
        values[row] = surface.sample(x, y)
    return replace(surface, lattice=upright, values=np.rint(values) if surface.categories else values)
