"""Reading a table's rows once its layout is known."""

import math
import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from ...messages import Message, message
from ...model import Floats, Indices
from ...model.names import listed
from ..text.numbers import without_overflows
from .cells import DELIMITERS, cell_value, has_spoilt_number, is_comment, is_ruler, looks_cut, shape_of, split_cells
from .layout import Layout
from .preamble import well_heading
from .sheet import BadRows, Column
from .titles import known_count

# The first cell of a row that sums up the others.
_TOTAL = re.compile(
    r"(?:(?:grand |sub)?totals?|sum|mean|average|count|min|max|итого|всего|сумма|среднее)\W*", re.IGNORECASE
)
# A character that rows of plain numbers do not have.
_NOT_PLAIN = re.compile(r"[^\d\s.,;|eE+-]", re.ASCII)


class RowReader:
    """Takes a file's lines piece by piece. A piece of plain numbers is read at C speed, and any other line by line."""

    def __init__(self, path: Path, layout: Layout, *, skip_bad_rows: bool, keep_spelling: bool) -> None:
        self._path, self._layout = path, layout
        self._width = len(layout.titles)
        self._bad = BadRows(path, skip=skip_bad_rows)
        self._written: list[list[str] | None] = [[] if keep_spelling or spelled else None for spelled in layout.spelled]
        self._numbers: list[list[Floats]] = [[np.empty(0)] for _ in layout.titles]
        self._words: list[dict[int, str]] = [{} for _ in layout.titles]
        self._word_rows: list[list[Indices]] = [[np.empty(0, np.int64)] for _ in layout.titles]
        self._lines: list[Indices] = [np.empty(0, np.int64)]
        self._titles = {"".join(line.split()) for line in layout.title_lines}
        self._remarks: list[tuple[int, Message]] = []
        self._commented: list[int] = []
        self._totals: list[int] = []
        self.count = 0
        self.blocks: list[tuple[int, str]] = []

    def read(self, piece: str, first_line: int) -> None:
        """Add whole lines. Only the last piece of a file may lack the final line end."""
        lines = piece.split("\n")
        unended = lines.pop()
        if unended.strip() and self._is_cut(unended, lines):
            self._bad.add_cut(first_line + len(lines))
        elif unended:
            lines.append(unended)
        if not self._read_plain(piece, lines, first_line):
            self._read_by_line(lines, first_line)

    def columns(self) -> tuple[Column, ...]:
        """The columns that have been read. Call it once: it releases their pieces."""
        columns = []
        for at, (title, unit) in enumerate(zip(self._layout.titles, self._layout.units, strict=True)):
            numbers, written = np.concatenate(self._numbers[at]), self._written[at]
            self._numbers[at] = []
            if written is None and self._words[at]:
                written = [self._words[at].get(row) or f"{value:.15g}" for row, value in enumerate(numbers)]
            columns.append(Column(title, at + 1, numbers, written, np.concatenate(self._word_rows[at]), unit))
        return tuple(columns)

    def lines(self) -> Indices:
        """The line of the file on which each row stands."""
        return np.concatenate(self._lines)

    def notes(self) -> list[Message]:
        """What the user should know of the rows, such as those left out."""
        notes = self._bad.notes()
        name = self._path.name
        if self._commented:
            notes.append(
                message(
                    "{file}: rows marked as comments were left out (lines {lines}).",
                    file=name,
                    lines=listed(self._commented),
                )
            )
        if self._totals:
            notes.append(
                message("{file}: rows of totals were left out (lines {lines}).", file=name, lines=listed(self._totals))
            )
        return notes

    def _is_cut(self, line: str, earlier: Sequence[str]) -> bool:
        separator = self._layout.separator
        cells, above = (
            split_cells(line, separator),
            [split_cells(row, separator) for row in earlier[-30:] if row.strip()],
        )
        if is_comment(line) or not cells or not above or len(cells) > self._width:
            return False
        if len(cells) < self._width:
            starts_as_a_row = "n" in shape_of(cells) or line.strip()[:2] == earlier[-1].strip()[:2]
            return starts_as_a_row and not self._layout.is_ragged and not _TOTAL.fullmatch(cells[0])
        return len(cells) == len(above[-1]) and looks_cut(cells[-1], [row[-1] for row in above if "n" in shape_of(row)])

    def _read_plain(self, piece: str, lines: Sequence[str], first_line: int) -> bool:
        marks, delimiter = set(self._layout.decimals), DELIMITERS.get(self._layout.separator)
        if any(column is not None for column in self._written) or self._remarks or _NOT_PLAIN.search(piece):
            return False
        if not lines or not lines[0].strip() or (marks != {"."} and ("." in piece or delimiter == "," or "." in marks)):
            return False
        try:
            text = lines if marks == {"."} else [line.replace(",", ".") for line in lines]
            block = without_overflows(np.loadtxt(text, delimiter=delimiter, comments=None, ndmin=2))
        except ValueError:
            return False
        rows = (
            np.arange(len(lines))
            if len(block) == len(lines)
            else np.flatnonzero([bool(line.strip()) for line in lines])
        )
        if block.shape != (len(rows), self._width):
            return False
        for at in range(self._width):
            self._numbers[at].append(block[:, at].copy())
        self._lines.append(first_line + rows)
        self.count += len(rows)
        return True

    def _read_by_line(self, lines: Sequence[str], first_line: int) -> None:
        rows: list[list[str]] = []
        places = []
        separator, width, probe = self._layout.separator, self._width, max(self._layout.shape.rfind("n"), 0)
        for place, line in enumerate(lines, first_line):
            cells = split_cells(line, separator)
            is_usual = (
                len(cells) == width
                and cells[probe][-1:].isdigit()
                and not self._remarks
                and line.lstrip()[:1] not in '#!@/%"'
            )
            if is_usual and (cells[0][-1:].isdigit() or not _TOTAL.fullmatch(cells[0])):
                row: list[str] | None = cells
            else:
                row = self._unusual_row(line, cells, place, self.count + len(rows))
            if row is not None:
                rows.append(row)
                places.append(place)
        for at, column in enumerate(zip(*rows, strict=True)):
            self._add_cells(at, column)
        self._lines.append(np.array(places, np.int64))
        self.count += len(rows)

    def _unusual_row(self, line: str, cells: list[str], place: int, row: int) -> list[str] | None:
        if is_ruler(line) or "".join(line.split()) in self._titles:
            return None
        shape = shape_of(cells)
        if (well := well_heading(line)) and (shape.count("n") < self._layout.shape.count("n") or ":" in line):
            self.blocks.append((row, well))
            self._remarks.clear()
            return None
        if is_comment(line):
            if shape.count("n") >= max(self._layout.shape.count("n") - 1, 2):
                self._commented.append(place)
            return None
        if _TOTAL.fullmatch(next(filter(None, cells), "")):
            self._totals.append(place)
            return None
        miscount = message("{found} values for {wanted} columns", found=len(cells), wanted=self._width)
        fitted = self._fitted(cells)
        is_text = "n" not in shape and (fitted is None or known_count(cells) > 1 or self._is_wordy(fitted))
        if (is_text and not self._is_spoilt(cells)) or (fitted is None and shape.count("w") > self._width):
            # A footer, if no more rows follow.
            self._remarks.append((place, message("“{text}” stands among the rows", text=line.strip()[:40])))
            return None
        if not (self.blocks and self.blocks[-1][0] == row):
            for remark in self._remarks:
                self._bad.add(*remark)
        self._remarks.clear()
        if (
            fitted is None
            and shape.startswith("w")
            and shape.count("n") < self._layout.shape.count("n")
            and (":" in line or "w" not in self._layout.shape)
        ):
            self._remarks.append((place, miscount))
        elif fitted is None:
            self._bad.add(place, miscount)
        return fitted

    def _is_spoilt(self, cells: Sequence[str]) -> bool:
        """A row whose only number is a word, such as "eroded", is no footer to be passed over."""
        is_filled = self._layout.separator in DELIMITERS and all(cells) and "w" in self._layout.shape
        is_like_a_row = (is_filled and known_count(cells) < 2) or has_spoilt_number(cells, self._layout.shape)
        return len(cells) == self._width and is_like_a_row

    def _is_wordy(self, cells: Sequence[str]) -> bool:
        """Words where numbers belong, or a sentence alone; not a well whose values are all missing."""
        pairs = zip(shape_of(cells), self._layout.shape, strict=True)
        return any(kind == "w" and usual == "n" for kind, usual in pairs)

    def _fitted(self, cells: list[str]) -> list[str] | None:
        """The row with as many cells as the table has columns, if that can be done without guessing."""
        shape, extra = self._layout.shape, len(cells) - self._width
        if extra == 0:
            return cells
        if extra < 0:
            may_be_short = self._layout.is_ragged and self._layout.separator in DELIMITERS
            return cells + [""] * -extra if may_be_short or "n" not in shape[len(cells) :] else None
        if not any(cells[self._width :]):
            return cells[: self._width]
        if self._layout.separator in DELIMITERS:
            # A remark beside the table.
            is_remark = (
                "n" not in shape_of(cells[self._width :]) and shape[-1] == "n" == shape_of(cells[: self._width])[-1]
            )
            return cells[: self._width] if is_remark else None
        if cells[self._width].startswith(("#", "!", "//")):
            return cells[: self._width]
        for at in reversed([at for at, kind in enumerate(shape) if kind == "w"]):
            joined = [*cells[:at], " ".join(cells[at : at + extra + 1]), *cells[at + extra + 1 :]]
            if not self._is_wordy(joined) and all(
                self._ends_a_name(word, at) for word in cells[at + 1 : at + extra + 1]
            ):
                return joined
        return None

    def _ends_a_name(self, word: str, at: int) -> bool:
        """The 3 of "North 3" is far too small for the column that follows, or such names are common here."""
        if cell_value(word) is None or word == "-":
            return True
        if not re.fullmatch(r"\d{1,4}", word, re.ASCII):
            return False
        return self._layout.is_ragged or at == self._width - 1 or 30 * int(word) < self._layout.sizes[at + 1]

    def _add_cells(self, at: int, cells: Sequence[str]) -> None:
        decimal, written = self._layout.decimals[at], self._written[at]
        if written is not None:
            shared: dict[str, str] = {}
            written.extend([shared.setdefault(cell, cell) for cell in cells])
        joined = "\n".join(cells)
        if not _NOT_PLAIN.search(joined) and (decimal == "." or "." not in joined):
            try:
                numbers = np.array(cells if decimal == "." else joined.replace(",", ".").split("\n"), np.float64)
                self._numbers[at].append(without_overflows(numbers))
                return
            except ValueError:
                pass
        values = {cell: cell_value(cell, decimal) for cell in set(cells)}
        numbers = np.array([math.inf if (value := values[cell]) is None else value for cell in cells])
        words = np.flatnonzero(np.isinf(numbers))
        numbers[words] = np.nan
        if written is None:
            self._words[at].update((self.count + row, cells[row]) for row in words.tolist())
        self._numbers[at].append(numbers)
        self._word_rows[at].append(self.count + words)
