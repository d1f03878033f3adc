"""What grid formats share as formats: reading their text, and fitting a grid to what each can hold."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...limits import require_nodes
from ...messages import Message, message
from ...model import Lattice, Surface, projection
from ...progress import Progress
from ..findings import Findings
from ..format import Content, Evidence, FileFormat, Output, Probe
from ..options import FileRole
from ..text.decoding import read_text
from ..text.systems import system_beside


def grid_format(
    label: str,
    extension: str,
    recognise: Callable[[Probe], Evidence],
    read: Callable[[Findings, Progress], Content],
    encode: Callable[[Surface, Sequence[str]], Iterator[bytes]],
    *,
    rotates: bool = False,
    square: bool = False,
    caveats: Callable[[Surface, Message], list[Message]] = lambda surface, label: [],
    has_prj: bool = False,
) -> FileFormat:
    """A format that holds one grid. `GridWriter` explains the last five arguments."""
    writer = GridWriter(label, encode, rotates, square, caveats, has_prj)

    def read_placed(findings: Findings, progress: Progress) -> Content:
        content = read(findings, progress)
        crs, unit = system_beside(findings.path, findings.notes)
        findings.settle("map_unit", unit)
        return replace(content, crs=crs)

    roles: tuple[FileRole, ...] = ("surface", "horizon")
    return FileFormat(
        label,
        "grid",
        (extension,),
        roles,
        recognise,
        read_placed,
        companions=("prj",),
        written_companions=("prj",) if has_prj else (),
        writers={Surface: writer},
    )


def from_text(parse: Callable[[str, Path], Surface]) -> Callable[[Findings, Progress], Content]:
    """A reader that decodes the whole file and parses it so."""
    return lambda findings, _: Content(parse(read_text(findings.path, findings.options.encoding), findings.path))


@dataclass(frozen=True)
class GridWriter:
    """Writes a grid, resampled if the format cannot hold it."""

    label: str
    encode: Callable[[Surface, Sequence[str]], Iterator[bytes]]
    """The file's bytes, from the grid and its origin."""
    rotates: bool = False
    square: bool = False
    """Whether cells must be square."""
    caveats: Callable[[Surface, Message], list[Message]] = lambda surface, label: []
    """What else the format loses of this grid."""
    has_prj: bool = False
    """Whether programs look for its coordinate system in a .prj file."""

    def __call__(self, surface: Surface, output: Output) -> list[Message]:
        """The notes name no file, so that those of many realizations are one."""
        grid, name, notes = surface.lattice, message(self.label), []
        turned = not self.rotates and abs(math.remainder(grid.rotation, 360)) > 1e-9
        if turned or (self.square and not math.isclose(grid.x_step, grid.y_step, rel_tol=1e-9)):
            surface = _resampled(surface, output.progress, square=self.square)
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
        notes += self.caveats(surface, name)
        output.write(self.encode(surface, output.origin))
        if self.has_prj and output.crs:
            output.write([projection.wkt(output.crs, esri=True).encode()], "prj")
        return notes + category_notes(surface)


def category_notes(surface: Surface) -> list[Message]:
    """The key to a map of categories, for a format that holds only numbers."""
    codes = [f"{code} = {category}" for code, category in enumerate(surface.categories) if category]
    return [message("The categories are written as numbers: {codes}.", codes=codes)] if codes else []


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
