"""A table as a file holds it, before its columns have been given meanings."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path

import numpy as np

from ...errors import AmbiguousInputError, FileError
from ...messages import Message, message
from ...model import Floats, Indices
from ...model.names import listed
from ..text.decoding import NotDataError
from .column_names import sense_of, split_unit, unit_of


@dataclass(frozen=True, eq=False)
class Column:
    """Every cell as a number, and as text where the spelling may matter."""

    title: str
    """As written; empty if the file names no columns."""
    position: int
    """From 1."""
    numbers: Floats
    written: Sequence[str] | None = None
    words: Indices = field(default_factory=lambda: np.empty(0, np.int64))
    """The rows whose cell is neither a number nor empty."""
    unit_below: str = ""
    """From a row of units, or from the cells."""

    @cached_property
    def is_numeric(self) -> bool:
        """Whether its words do not outnumber its numbers."""
        return len(self.words) == 0 or len(self.words) <= int((~np.isnan(self.numbers)).sum())

    @cached_property
    def is_empty(self) -> bool:
        """Nothing but blanks, or Petrel's −999."""
        return len(self.words) == 0 and not (np.nan_to_num(self.numbers, nan=-999) != -999).any()

    @cached_property
    def name(self) -> str:
        """The title without its unit; failing that, the position."""
        return split_unit(self.title)[0] or str(self.position)

    @property
    def unit(self) -> str:
        """As written, in the title or below it."""
        return (split_unit(self.title)[1] or self.unit_below).strip("-")

    @property
    def known_unit(self) -> str | None:
        """The unit in its standard spelling, if it is one that we know."""
        return unit_of(self.unit)

    @cached_property
    def sense(self) -> str | None:
        """What the title says that the column holds, in any role."""
        # A datum in words is geodetic, or says what the depths are measured from.
        return None if self.title.casefold() == "datum" and not self.is_numeric else sense_of(self.title)

    @cached_property
    def texts(self) -> Sequence[str]:
        """The cells as written, or else their numbers in full."""
        if self.written is not None and self.sense in ("identifier", "top_code"):
            return [*map(without_point, self.written)]
        if self.written is not None:
            return self.written
        return ["" if np.isnan(value) else f"{value:.15g}" for value in self.numbers]


@dataclass(frozen=True, eq=False)
class Sheet:
    """Columns of equal length, and what stood above them."""

    path: Path
    columns: tuple[Column, ...]
    lines: Indices
    """The line of the file on which each row stands."""
    preamble: tuple[str, ...] = ()
    blocks: tuple[tuple[int, str], ...] = ()
    """Where a line such as "Well: A" heads a run of rows: the first row and the name."""
    notes: tuple[Message, ...] = ()
    encoding: str | None = None
    separator: str | None = None
    decimal: str | None = None
    title: str | None = None
    """Of a workbook's sheet."""
    other_titles: tuple[str, ...] = ()
    is_one_horizon: bool = False
    """Whether these are the rows of one horizon out of several in a table; `title` is then its name."""

    def __len__(self) -> int:
        return len(self.lines)

    @cached_property
    def is_named(self) -> bool:
        """Whether any column has a title."""
        return any(column.title for column in self.columns)

    def sensed(self, *senses: str) -> Column | None:
        """The first column that holds one of these, the earlier senses first and empty columns last."""
        found = [column for sense in senses for column in self.columns if column.sense == sense]
        return next((column for column in found if not column.is_empty), found[0] if found else None)

    def only(self, rows: Indices) -> "Sheet":
        """These rows, in increasing order."""
        columns = tuple(
            replace(
                column,
                numbers=column.numbers[rows],
                written=None if column.written is None else [column.written[row] for row in rows.tolist()],
                words=np.flatnonzero(np.isin(rows, column.words)),
            )
            for column in self.columns
        )
        return replace(self, columns=columns, lines=self.lines[rows], blocks=())

    def find(self, name: str) -> Column | None:
        """By title, by name without the unit, by either in another case, by its first words, or by position."""
        wanted = " ".join(name.split())
        for spelling in (str, str.casefold):
            for column in self.columns:
                if column.title and spelling(wanted) in (spelling(column.title), spelling(column.name)):
                    return column
        begun = [column for column in self.columns if column.title.casefold().startswith(wanted.casefold() + " ")]
        if len(begun) == 1 and not wanted.isdecimal():
            return begun[0]
        return next((column for column in self.columns if str(column.position) == wanted), None)

    def key(self, column: Column) -> str:
        """What `find` takes to give this column."""
        return column.name if self._first_named[column.name] is column else str(column.position)

    @cached_property
    def _first_named(self) -> dict[str, Column]:
        return {column.name: column for column in reversed(self.columns)}


class BadRows:
    """Rows that cannot be read. The first one stops the reading, unless the user has agreed to leave them out."""

    def __init__(self, path: Path, *, skip: bool) -> None:
        self._path, self._skip = path, skip
        self.lines: list[int] = []

    def add(self, line: int, cause: Message) -> None:
        """Record a bad row, or raise the question whether to leave it out."""
        if not self._skip:
            raise AmbiguousInputError(
                "{file}, line {line}: {cause}. Mend the line, or import without it.",
                file=self._path.name,
                line=line,
                cause=cause,
            ).settled_by("skip_bad_rows", {True: message("Import without the bad rows")})
        self.lines.append(int(line))

    def add_word(self, line: int, word: str, column: str) -> None:
        """The same, for a word where a number is needed."""
        self.add(line, message("“{value}” in column {column} is not a number", value=word[:40], column=column))

    def add_cut(self, line: int) -> None:
        """The same, for a last line that has been cut short."""
        if not self._skip:
            raise AmbiguousInputError(
                "{file} ends in the middle of line {line}: it has been cut short. "
                "Get a whole copy, or import what is there.",
                file=self._path.name,
                line=line,
            ).settled_by("skip_bad_rows", {True: message("Import the whole rows")})
        self.lines.append(line)

    def notes(self) -> list[Message]:
        """One note that lists the rows left out, if any were."""
        if not self.lines:
            return []
        lines = sorted(set(self.lines))
        return [
            message(
                "{file}: bad rows left out: {count} (lines {lines}).",
                file=self._path.name,
                count=len(lines),
                lines=listed(lines),
            )
        ]


def without_point(code: str) -> str:
    """A program that took codes for numbers writes 17 as 17.0."""
    return code[:-2] if code.endswith((".0", ",0")) and code[:-2].isdecimal() else code


def no_table(path: Path) -> FileError:
    """The error for a file without rows of numbers."""
    return NotDataError("{file} holds no rows of numbers. It is empty, cut short, or not a data file.", file=path.name)
