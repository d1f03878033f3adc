"""Any data, written in the format that the file's extension names."""

from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from pathlib import Path

from ..errors import FileError
from ..messages import Message
from ..model import Data, LengthUnit, Surface
from ..progress import Progress
from .format import FileFormat, Output
from .registry import writers_of


def writable_formats(data: Data) -> list[FileFormat]:
    """The formats that can hold this data, the most usual first."""
    return [each for each in writers_of(type(data)) if each.accepts(data)]


def write_file(
    data: Data,
    path: Path,
    origin: Sequence[str] = (),
    progress: Progress | None = None,
    *,
    crs: str | None = None,
    map_unit: LengthUnit | None = None,
    durable: bool = True,
) -> list[Message]:
    """Write wholly or not at all, and return what the user should know. `Output` explains the arguments."""
    return write_files([(data, path)], origin, progress, crs=crs, map_unit=map_unit, durable=durable)


def write_files(
    files: Iterable[tuple[Data, Path]],
    origin: Sequence[str] = (),
    progress: Progress | None = None,
    *,
    crs: str | None = None,
    map_unit: LengthUnit | None = None,
    durable: bool = True,
) -> list[Message]:
    """No file is replaced until all are written. A note that several share is given once."""
    notes: list[Message] = []
    with ExitStack() as drafts:
        for data, path in files:
            write = _format_for(data, path).writers[type(data)]
            output = Output(path, drafts, origin, progress or Progress(), crs, map_unit, durable)
            notes += [note for note in write(data, output) if note not in notes]
    return notes


def grid_format_named(extension: str) -> FileFormat:
    """With or without the dot; for checking a command's flag before there is a grid to write."""
    formats = writers_of(Surface)
    if found := _named(formats, extension):
        return found
    raise FileError(
        "“{extension}” names no grid format. Use one of {known}.",
        extension=extension,
        known=[f".{each.extension}" for each in formats],
    )


def _format_for(data: Data, path: Path) -> FileFormat:
    formats = writable_formats(data)
    if found := _named(formats, path.suffix):
        return found
    raise FileError(
        "{file}: this item cannot be written with that extension. Use one of {known}.",
        file=path.name,
        known=[f".{each.extension}" for each in formats],
    )


def _named(formats: Sequence[FileFormat], extension: str) -> FileFormat | None:
    return next((each for each in formats if extension.lower().lstrip(".") in each.extensions), None)
