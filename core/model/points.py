"""Scattered values and lines in map view."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from .arrays import Floats
from .units import Domain


@dataclass(frozen=True, eq=False)
class Points:
    """A value at each of some places: well data to map, or the picks of a horizon."""

    x: Floats
    y: Floats
    values: Floats
    quantity: str = ""
    unit: str = ""
    domain: Domain | None = None
    """Set when the values are times or depths."""
    names: tuple[str, ...] = ()
    """One a point, or none at all."""
    columns: Mapping[str, Floats] = field(default_factory=dict)
    """Other numbers known at the same places."""
    labels: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    """Words known at the same places, such as a facies."""
    on_lines: bool = False
    """X and Y hold inline and crossline numbers, and a survey must place them."""
    column_units: Mapping[str, str] = field(default_factory=dict)
    """For those of `columns` that state one."""

    def __len__(self) -> int:
        return len(self.x)


@dataclass(frozen=True, eq=False)
class Polylines:
    """Faults, boundaries or outlines. Each line is rows of X, Y and perhaps Z; a closed one repeats its first row."""

    lines: tuple[Floats, ...]
    names: tuple[str, ...] = ()
    """One a line, or none at all."""
