"""Faults, boundaries and outlines in any format."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import FileError
from ...files import explained, replacing
from ...messages import Message, message, translatable
from ...model import Polylines
from ..grids import surfer, zmap
from ..text.decoding import read_start, read_text
from . import xyz as xyz_lines


@dataclass(frozen=True)
class LineFormat:
    extension: str
    label: str
    read: Callable[[str, Path], Polylines]
    write: Callable[[Polylines, Sequence[str]], Iterator[bytes]]


_BLN = LineFormat("bln", translatable("Surfer BLN lines"), surfer.read_lines, surfer.write_lines)
_XYZ = LineFormat("xyz", translatable("XYZ lines"), xyz_lines.read_lines, xyz_lines.write_lines)
_ZMAP = LineFormat("zmap", translatable("ZMAP lines"), zmap.read_lines, zmap.write_lines)
LINE_FORMATS = (_BLN, _XYZ, _ZMAP)


def line_format_of(path: Path, encoding: str | None = None) -> LineFormat | None:
    """By content. XYZ lines are told from a table of points only by their rows of 999s."""
    start = read_start(path, encoding)
    if start is None:
        return None
    if zmap.is_lines(start):
        return _ZMAP
    if xyz_lines.is_lines(start):
        return _XYZ
    if path.suffix.lower() == ".bln":
        return _BLN
    whole_lines = start.rpartition("\n")[0]
    if surfer.is_lines(whole_lines, whole=False) and surfer.is_lines(read_text(path, encoding), whole=True):
        return _BLN
    return _XYZ if xyz_lines.is_lines(_last_rows(path)) else None


def read_lines(path: Path, encoding: str | None = None) -> Polylines:
    return (line_format_of(path, encoding) or _XYZ).read(read_text(path, encoding), path)


def write_lines(lines: Polylines, path: Path, origin: Sequence[str] = ()) -> list[Message]:
    """Atomic, in the format that the extension names."""
    chosen = next((each for each in LINE_FORMATS if f".{each.extension}" == path.suffix.lower()), None)
    if chosen is None:
        raise FileError(
            "{file}: lines cannot be written with this extension. Use one of {known}.",
            file=path.name,
            known=[f".{each.extension}" for each in LINE_FORMATS],
        )
    with replacing(path) as draft, draft.open("wb") as stream:
        stream.writelines(chosen.write(lines, origin))
    if any(lines.names) and chosen is not _BLN:
        return [message("{file} has no room for the lines' names. BLN keeps them.", file=path.name)]
    return []


def _last_rows(path: Path) -> str:
    """Good enough for digits in any encoding."""
    with explained(path), path.open("rb") as stream:
        stream.seek(max(path.stat().st_size - 500, 0))
        return "\n".join(stream.read().replace(b"\0", b"").decode("latin-1").splitlines()[1:])
