"""Writing any kind of data to files that other programs read."""

from collections.abc import Sequence
from pathlib import Path

from ..errors import FileError
from ..messages import Message
from ..model import Data
from ..progress import Progress
from .kinds import kind_of
from .kinds.base import ExportFormat


def export_formats(data: Data) -> list[ExportFormat]:
    """The most usual first."""
    return kind_of(data).export_formats(data)


def exported_paths(data: Data, path: Path) -> list[Path]:
    """The files that `export` would write: realizations each get their own, numbered."""
    return kind_of(data).exported_paths(data, path)


def export(data: Data, path: Path, origin: Sequence[str] = (), progress: Progress | None = None) -> list[Message]:
    """Write in the format that the extension names, wholly or not at all; returns what the user should know.

    `origin` says how the data was made, and goes into the formats that have room for it.
    """
    known = [each.extension for each in export_formats(data)]
    if path.suffix.lower().lstrip(".").replace("segy", "sgy") not in known:
        raise FileError(
            "{file}: this item cannot be written with that extension. Use one of {known}.",
            file=path.name,
            known=[f".{each}" for each in known],
        )
    return kind_of(data).export(data, path, origin, progress or Progress())
