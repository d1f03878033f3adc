"""What a file format is: how it is recognised, read and written."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from enum import IntEnum
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from ..files import explained, replacing
from ..messages import Message
from ..model import Cube, LengthUnit, Points, Polylines, Surface
from ..progress import Progress
from .facts import Facts
from .findings import Findings
from .options import FileRole, ReadOptions
from .tables.sheet import Sheet
from .text.decoding import read_start
from .wells.part import WellPart

# Enough for a binary format's magic number and fixed header; a judgement.
_HEAD_BYTES = 4096

FileKind = Literal["seismic", "log", "grid", "polygon", "points", "other"]


class Evidence(IntEnum):
    """How surely a file is in a format. The surest format reads it, so no format need know of the others."""

    NONE = 0
    SHAPE = 1
    """The rows are laid out as the format's are."""
    MARKER = 2
    """It has a number that the format uses as a marker, and that other files might hold as a value."""
    SIGNATURE = 3
    """It has the format's magic number or keywords."""

    def when(self, is_seen: object) -> "Evidence":
        """This evidence if it is seen, and otherwise none."""
        return self if is_seen else Evidence.NONE


@dataclass(frozen=True)
class Probe:
    """The start of a file, read once for all the formats that look at it."""

    path: Path
    options: ReadOptions

    @cached_property
    def head(self) -> bytes:
        """The first bytes."""
        with explained(self.path), self.path.open("rb") as stream:
            return stream.read(_HEAD_BYTES)

    @cached_property
    def text(self) -> str:
        """The first pages, decoded; empty if the file is not text."""
        return read_start(self.path, self.options.encoding) or ""


@dataclass(frozen=True, eq=False)
class Content:
    """What a reader gives. Its notes, and the options as it settled them, go into the `Findings`."""

    data: Cube | Surface | Points | Polylines | None = None
    wells: Sequence[WellPart] = ()
    source: object = None
    """The file as it stands, for a preview."""
    crs: str | None = None
    """The coordinate system as the file or a companion states it: WKT, or a code such as EPSG:32631."""
    label: str = ""
    """In place of the format's, if the file says more: its version, say."""
    facts: Callable[[], Facts] = dict
    """What `interwell info` tells besides what it tells of any grid or lines."""


@dataclass(frozen=True)
class Output:
    """Where a writer writes, and what goes with the data into the formats that have room for it."""

    path: Path
    drafts: ExitStack
    """Its drafts take their places together when this closes."""
    origin: Sequence[str] = ()
    """Lines that say how the data was made."""
    progress: Progress = field(default_factory=Progress)
    crs: str | None = None
    map_unit: LengthUnit | None = None
    durable: bool = True

    @classmethod
    @contextmanager
    def to(cls, path: Path, origin: Sequence[str] = (), progress: Progress | None = None) -> Iterator["Output"]:
        """For one file, which appears only if the block succeeds."""
        with ExitStack() as drafts:
            yield cls(path, drafts, origin, progress or Progress())

    def draft(self, companion: str | None = None) -> Path:
        """The path to write to: for the file itself, or for its companion with this extension."""
        path = self.path.with_suffix(f".{companion}") if companion else self.path
        return self.drafts.enter_context(replacing(path, durable=self.durable))

    def write(self, pieces: Iterable[bytes], companion: str | None = None) -> None:
        """Write a whole draft; the job can be cancelled between pieces."""
        with self.draft(companion).open("wb") as stream:
            for piece in pieces:
                self.progress.check()
                stream.write(piece)


@dataclass(frozen=True, eq=False)
class FileFormat:
    """A format leaves out what it cannot do. Its module imports a heavy library only inside its functions."""

    label: str
    kind: FileKind
    """As `interwell info` says."""
    extensions: tuple[str, ...] = ()
    """Without dots, the usual one first. They choose the writer, never the reader."""
    roles: tuple[FileRole, ...] = ()
    """Those in which it can be imported, the usual one first."""
    recognise: Callable[[Probe], Evidence] = lambda probe: Evidence.NONE
    read: Callable[[Findings, Progress], Content] | None = None
    """The findings hold the path, and the options that were asked for."""
    sheets: Callable[[Path, ReadOptions, Progress], list[Sheet]] | None = None
    """In place of `read`, for a format that holds tables, whose columns are then interpreted like any others."""
    advice: str = ""
    """In place of `read`, for a format that is recognised only to be refused: a sentence on what to do instead."""
    companions: tuple[str, ...] = ()
    """The extensions of the files of the same name that belong to it, and are not imported by themselves."""
    written_companions: tuple[str, ...] = ()
    """Those of them that its writers may replace."""
    writers: Mapping[type, Callable[[Any, Output], list[Message]]] = field(default_factory=dict)
    """By the type of the data. Each returns what the user should know."""
    accepts: Callable[[Any], bool] = lambda data: True
    """For a format that can hold only some data of those types."""

    @property
    def extension(self) -> str:
        """The usual one."""
        return self.extensions[0]
