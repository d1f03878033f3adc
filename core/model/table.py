"""Named columns of equal length."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .arrays import Floats


@dataclass(frozen=True, eq=False)
class Table:
    """A result that reads as rows. Column names are English, and are translated where they are shown."""

    columns: Mapping[str, Floats | tuple[str, ...]]
    units: Mapping[str, str] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(next(iter(self.columns.values()), ()))
