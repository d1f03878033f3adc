"""Grids, alone and in stacks of realizations."""

import math
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from pydantic import TypeAdapter

from ...limits import require_disk
from ...messages import Message, message
from ...model import Allocate, Floats, Frame, Lattice, Samples, Surface, SurfaceStack
from ...progress import Progress
from .base import Arrays, Description, Kind, OpenSamples, fields_of, require_equal
from .measures import MEASURE, stored_measure

if TYPE_CHECKING:
    from ...formats.format import FileFormat

# The stored attributes of a lattice.
_LATTICE = ("x_origin", "y_origin", "x_step", "y_step", "columns", "rows", "rotation")
# Bytes a node on disk: a float32 in Irap's binary grid, and a judgement of a number's width in the text formats.
_BINARY_NODE, _TEXT_NODE = 4, 12


class SurfaceKind(Kind[Surface]):
    """A grid is small enough to store and read whole."""

    name, holds, other_roles = "surface", Surface, ("horizon",)

    def encode(self, data: Surface) -> tuple[Description, Arrays]:
        return _described(data), fields_of(data, "values")

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Surface:
        fields = _revived(description)
        require_equal(fields["lattice"].shape, arrays["values"].shape)
        return Surface(values=arrays["values"], **fields)

    def summary(self, data: Surface) -> str:
        return f"{data.lattice.columns} × {data.lattice.rows}"

    def values(self, data: Surface) -> Floats:
        return data.values

    def coordinates(self, data: Surface) -> tuple[Floats, ...]:
        return data.lattice.nodes()


class StackKind(Kind[SurfaceStack]):
    """Realizations are stored one by one, and exported to a numbered file each."""

    name, holds = "stack", SurfaceStack

    def encode(self, data: SurfaceStack) -> tuple[Description, Arrays]:
        return _described(data), {}

    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> SurfaceStack:
        fields, samples = _revived(description), open_samples()
        require_equal(fields["lattice"].shape, tuple(samples.shape[1:]))
        return SurfaceStack(values=samples, **fields)

    def samples(self, data: SurfaceStack) -> Samples:
        return data.values

    def room(self, data: SurfaceStack, part: str, allocate: Allocate) -> Samples:
        return allocate.stack(part, data.lattice, len(data))

    def pieces(self, data: SurfaceStack) -> range:
        return range(len(data))

    def values(self, data: SurfaceStack) -> Samples:
        return data.values

    def coordinates(self, data: SurfaceStack) -> tuple[Floats, ...]:
        return data.lattice.nodes()

    def export_formats(self, data: SurfaceStack) -> list["FileFormat"]:
        return SurfaceKind().export_formats(data.surface(0))

    def exported_paths(self, data: SurfaceStack, path: Path) -> list[Path]:
        suffixes = [each.suffix for each in super().exported_paths(data, path)]
        return [each.with_suffix(suffix) for each in _numbered(path, len(data)) for suffix in suffixes]

    def export(
        self, data: SurfaceStack, path: Path, origin: Sequence[str], progress: Progress, frame: Frame
    ) -> list[Message]:
        from ...formats.writing import write_files

        paths = _numbered(path, len(data))
        require_disk(
            path.parent, math.prod(data.values.shape) * (_BINARY_NODE if path.suffix == ".gri" else _TEXT_NODE)
        )

        def surfaces() -> Iterator[tuple[Surface, Path]]:
            for index, each in enumerate(paths):
                progress.report(index / len(paths))
                yield data.surface(index), each

        notes = write_files(surfaces(), origin, progress.silent(), crs=frame.crs, map_unit=frame.map_unit)
        return [
            message("Each realization has its own file: {first} to {last}.", first=paths[0].name, last=paths[-1].name),
            *notes,
        ]


def _described(grid: Surface | SurfaceStack) -> Description:
    return fields_of(grid, *MEASURE, "categories") | {"lattice": fields_of(grid.lattice, *_LATTICE)}


def _revived(description: Description) -> Description:
    return stored_measure(description) | {
        "categories": tuple(description["categories"]),
        "lattice": TypeAdapter(Lattice).validate_python(description["lattice"]),
    }


def _numbered(path: Path, count: int) -> list[Path]:
    return [path.with_stem(f"{path.stem}_{number:04}") for number in range(1, count + 1)]
