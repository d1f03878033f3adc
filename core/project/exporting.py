"""Writing any kind of data to files that other programs read."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from ..errors import FileError
from ..messages import Message
from ..model import Data, Frame, Well
from ..progress import Progress
from ..wells.preparation import flaw_notes
from .contents import Contents
from .kinds import kind_of
from .provenance import origin_lines
from .recipes.base import Reference

if TYPE_CHECKING:
    from ..formats.format import FileFormat


def export_formats(data: Data) -> list["FileFormat"]:
    """The most usual first."""
    return kind_of(data).export_formats(data)


def exported_paths(data: Data, path: Path) -> list[Path]:
    """The files that `export` would write: realizations each get their own, numbered."""
    return kind_of(data).exported_paths(data, path)


def export(
    data: Data, path: Path, origin: Sequence[str] = (), progress: Progress | None = None, frame: Frame | None = None
) -> list[Message]:
    """Write in the format that the extension names, wholly or not at all; returns what the user should know.

    `origin` says how the data was made, and `frame` what its X and Y are in; both go into the formats that have room.
    """
    formats = export_formats(data)
    if not any(path.suffix.lower().lstrip(".") in each.extensions for each in formats):
        raise FileError(
            "{file}: this item cannot be written with that extension. Use one of {known}.",
            file=path.name,
            known=[f".{each.extension}" for each in formats],
        )
    notes = kind_of(data).export(data, path, origin, progress or Progress(), frame or Frame())
    return [*notes, *(flaw_notes(data) if isinstance(data, Well) else ())]


def export_item(
    contents: Contents, reference: Reference, path: Path, progress: Progress | None = None
) -> list[Message]:
    """`export` for data in a project, with its provenance and the project's frame."""
    return export(contents.load(reference), path, origin_lines(contents, reference), progress, contents.frame)
