"""Scattered values and lines in map view."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from .arrays import Floats
from .units import Direction, Measure, Measured, ValueDomain


@dataclass(frozen=True, eq=False)
class Points(Measured):
    """A value at each of some places: well data to map, or the picks of a horizon."""

    x: Floats
    y: Floats
    values: Floats
    quantity: str = ""
    unit: str = ""
    domain: ValueDomain | None = None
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
    direction: Direction | None = None
    column_domains: Mapping[str, ValueDomain] = field(default_factory=dict)
    column_directions: Mapping[str, Direction] = field(default_factory=dict)

    def __len__(self) -> int:
        return len(self.x)

    def measure_of(self, column: str) -> Measure:
        """What one of the other `columns` holds."""
        unit = self.column_units.get(column, "")
        return Measure(column, unit, self.column_domains.get(column), self.column_directions.get(column))

    def with_values_of(self, column: str) -> "Points":
        """The same places with one of the other `columns` as the value."""
        return replace(self, values=self.columns[column]).measuring(self.measure_of(column))

    def with_column_measures(self, measures: Mapping[str, Measure]) -> "Points":
        """The same numbers, with these meanings for some of the other `columns`."""
        every = {column: measures.get(column) or self.measure_of(column) for column in self.columns}
        return replace(
            self,
            column_units={column: each.unit for column, each in every.items() if each.unit},
            column_domains={column: each.domain for column, each in every.items() if each.domain},
            column_directions={column: each.direction for column, each in every.items() if each.direction},
        )


@dataclass(frozen=True, eq=False)
class Polylines:
    """Faults, boundaries or outlines. Each line is rows of X, Y and perhaps Z; a closed one repeats its first row."""

    lines: tuple[Floats, ...]
    names: tuple[str, ...] = ()
    """One a line, or none at all."""
    unit: str = ""
    """Of Z, as are the domain and the direction."""
    domain: ValueDomain | None = None
    direction: Direction | None = None
    blank_inside: tuple[bool, ...] = ()
    """One a line, or none at all: whether a map is blank inside it, and not outside."""

    @property
    def measure(self) -> Measure:
        """What Z is."""
        return Measure("", self.unit, self.domain, self.direction)
