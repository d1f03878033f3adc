"""What a project, a script and an export need to know of a kind of data."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping, Sequence
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING, Any, ClassVar, Generic, TypeVar

import numpy as np
from numpy.typing import NDArray

from ...messages import Message
from ...model import Allocate, Data, Floats, Frame, Samples, Table
from ...progress import Progress

if TYPE_CHECKING:
    from ...formats.format import FileFormat

Held = TypeVar("Held", bound=Data)

Description = dict[str, Any]
"""Plain JSON. Its keys, and the names of the arrays beside it, are the project format."""
Arrays = Mapping[str, NDArray[Any]]
OpenSamples = Callable[[], Samples]


class Kind(ABC, Generic[Held]):
    """How one class of data is stored, summarised, exported and handed to scripts.

    Every kind is loaded with the project, so the readers and writers are imported only for an export.
    """

    name: ClassVar[str]
    """Its name in project files, which never changes, and the role that it plays unless it is given another."""
    holds: ClassVar[type]
    other_roles: ClassVar[tuple[str, ...]] = ()
    """What else it can be used as, as a grid can be a horizon."""

    @property
    def roles(self) -> tuple[str, ...]:
        """All that it can be used as, its own name first."""
        return self.name, *self.other_roles

    @abstractmethod
    def encode(self, data: Held) -> tuple[Description, Arrays]:
        """Everything but its `samples`."""

    @abstractmethod
    def decode(self, description: Description, arrays: Arrays, open_samples: OpenSamples) -> Held:
        """The inverse of `encode`. Raises KeyError, TypeError or ValueError when the pieces do not fit together."""

    def samples(self, data: Held) -> Samples | None:
        """Its array that may be too large for memory, and is stored in chunks. Such a kind has `room` and `pieces`."""
        return None

    def room(self, data: Held, part: str, allocate: Allocate) -> Samples:
        """An empty array to copy its `samples` into."""
        raise NotImplementedError

    def pieces(self, data: Held) -> Sequence[Any]:
        """The indices by which its `samples` are copied: each fits in memory, and together they cover them once."""
        raise NotImplementedError

    def summary(self, data: Held) -> str:
        """Its size in a few words, in the user's language; empty if there is nothing to say."""
        return ""

    def values(self, data: Held) -> Samples | Floats | None:
        """Its numbers, one for each cell, node or point; None if it has no such array."""
        return None

    def coordinates(self, data: Held) -> tuple[Floats, ...] | None:
        """Where its `values` lie: X, Y, and the vertical axis if it has one."""
        return None

    def table(self, data: Held) -> Table | None:
        """Its rows, for a script; None if it does not read as rows."""
        return None

    def tables(self, data: Held) -> Mapping[str, Table]:
        """Its tables by name, for a kind that has several."""
        return {}

    def export_formats(self, data: Held) -> list["FileFormat"]:
        """The most usual first. Unless a kind converts its data, they are the formats that write its class."""
        from ...formats.writing import writable_formats

        return writable_formats(data)

    def exported_paths(self, data: Held, path: Path) -> list[Path]:
        """The files that `export` may replace, with companions such as a .prj."""
        named = (each for each in self.export_formats(data) if path.suffix.lower()[1:] in each.extensions)
        return [
            path,
            *(path.with_suffix(f".{other}") for each in islice(named, 1) for other in each.written_companions),
        ]

    def export(self, data: Held, path: Path, origin: Sequence[str], progress: Progress, frame: Frame) -> list[Message]:
        """Write it in the one of its formats that the extension names; returns what the user should know."""
        from ...formats.writing import write_file

        return write_file(data, path, origin, progress, crs=frame.crs, map_unit=frame.map_unit)


def fields_of(source: object, *names: str) -> dict[str, Any]:
    """These attributes by name. They are spelled out, so that a new attribute does not change the format unasked."""
    return {name: getattr(source, name) for name in names}


def is_numbers(column: object) -> bool:
    """Whether a column is stored as an array, and not as words in the description."""
    return isinstance(column, np.ndarray) and column.dtype.kind in "fib"


def numbered_columns(columns: Mapping[str, Any]) -> dict[str, Any]:
    """The columns of numbers, named by position: users' titles are not safe as names in an archive."""
    return {f"column_{k}": column for k, column in enumerate(columns.values()) if is_numbers(column)}


def require_equal(*sizes: object) -> None:
    """Raise ValueError unless all these shapes or lengths are the same."""
    if len(set(sizes)) > 1:
        raise ValueError("arrays differ in size")
