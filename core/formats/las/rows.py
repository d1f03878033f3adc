"""The rows of a LAS data section."""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np

from ...messages import message
from ...model import Floats
from ...progress import Progress
from ..tables.cells import DELIMITERS, looks_cut, split_cells
from ..tables.sheet import BadRows
from ..text.numbers import line_chunks, parse_number, without_overflows
from .header import Section

# The characters at each end of the rows from which their layout is judged; a judgement.
_SAMPLE = 20_000


@dataclass(frozen=True)
class RowReader:
    """Counts the values of every row against the curves, so that none can slip into a neighbour's column."""

    width: int
    is_wrapped: bool
    bad: BadRows

    def read(self, section: Section, progress: Progress) -> tuple[Floats, Counter[int]]:
        """One row a depth, and for each curve the number of words found in it, which are NaN."""
        sample = [line for line in section.text[:_SAMPLE].split("\n")[:60] if _holds_values(line)]
        separator = self._separator(sample)
        # Files say WRAP YES and are not, and the other way about.
        counts = [len(_cells(line, separator)) for line in sample]
        is_wrapped = self.width not in counts[:3] and (self.is_wrapped or _wraps_evenly(counts, self.width))
        text, words = self._whole_lines(section, separator), Counter[int]()
        if is_wrapped:
            return self._numbers(self._unwrapped(text, section.first_line, separator, progress), words), words
        blocks = [np.empty((0, self.width))]
        for piece, line in line_chunks(text, section.first_line):
            block = self._plain(piece, separator)
            blocks.append(self._numbers(self._rows(piece, line, separator, sample), words) if block is None else block)
            progress.report((line - section.first_line) * len(piece) / max(piece.count("\n"), 1) / len(text))
        return np.concatenate(blocks), words

    def _separator(self, sample: Sequence[str]) -> str:
        """What the rows show counts for more than DLM, which is often missing."""

        def fit(separator: str) -> tuple[int, int]:
            rows = [_cells(line, separator) for line in sample]
            numeric = [cells for cells in rows if parse_number(cells[0]) is not None]
            return sum(len(cells) == self.width for cells in numeric), len(numeric)

        present = [name for name in ("tab", "semicolon", "comma") if any(DELIMITERS[name] in line for line in sample)]
        return max(("space", *present), key=fit) if present else "space"

    def _whole_lines(self, section: Section, separator: str) -> str:
        text = section.text
        *above, last = text[-_SAMPLE:].split("\n")
        if not _holds_values(last) or len(above) < 2:
            return text
        cells, earlier = _cells(last, separator), [_cells(line, separator) for line in above[1:] if _holds_values(line)]
        is_short = len(cells) < self.width and bool(earlier) and len(earlier[-1]) == self.width
        if is_short or looks_cut(cells[-1], [row[-1] for row in earlier[-30:]]):
            self.bad.add_cut(section.first_line + text.count("\n"))
            return text[: -len(last)]
        return text

    def _plain(self, piece: str, separator: str) -> Floats | None:
        """At C speed, if the piece holds nothing but full rows of numbers."""
        if not piece.isascii() or "#" in piece or "_" in piece or piece.isspace():
            return None
        try:
            lines = (piece if separator == "comma" else piece.replace(",", ".")).split("\n")
            block = np.loadtxt(lines, delimiter=DELIMITERS.get(separator), comments=None, ndmin=2)
        except ValueError:
            return None
        return without_overflows(block) if block.shape[1] == self.width else None

    def _rows(self, piece: str, first_line: int, separator: str, sample: Sequence[str]) -> Iterator[list[str]]:
        ends = _column_ends(sample, self.width)
        for place, line in enumerate(piece.split("\n"), first_line):
            if not _holds_values(line):
                continue
            cells = _cells(line, separator)
            if len(cells) < self.width and separator == "space":
                cells = _parted(line, ends, self.width) or cells
            if len(cells) > self.width and not any(cells[self.width :]):
                cells = cells[: self.width]
            if not any(parse_number(cell) is not None for cell in cells if cell):
                continue  # The curves' names again, or a closing remark.
            if len(cells) != self.width:
                self._miscount(place, len(cells))
            elif parse_number(cells[0]) is None:
                self.bad.add(place, message("the depth “{value}” is not a number", value=cells[0][:40]))
            else:
                yield cells

    def _unwrapped(self, text: str, first_line: int, separator: str, progress: Progress) -> Iterator[list[str]]:
        row: list[str] = []
        start, first_length = first_line, 0
        for piece, line in line_chunks(text, first_line):
            progress.check()
            for place, content in enumerate(piece.split("\n"), line):
                if not _holds_values(content):
                    continue
                cells = [cell for cell in _cells(_with_minus_apart(content), separator) if cell]
                first_length = first_length or len(cells)
                if not row and len(cells) != first_length:
                    self.bad.add(place, message("the line does not start a depth step as the others do"))
                    continue
                start, row = start if row else place, row + cells
                if len(row) >= self.width:
                    if len(row) == self.width:
                        yield row
                    else:
                        self._miscount(start, len(row))
                    row = []
        if row:
            self._miscount(start, len(row))

    def _numbers(self, rows: Iterator[list[str]], words: Counter[int]) -> Floats:
        def values() -> Iterator[float]:
            for cells in rows:
                for at, cell in enumerate(cells):
                    value = parse_number(cell)
                    words[at] += value is None
                    yield math.nan if value is None else value

        return np.fromiter(values(), np.float64).reshape(-1, self.width)

    def _miscount(self, line: int, count: int) -> None:
        self.bad.add(line, message("{found} values for {wanted} curves", found=count, wanted=self.width))


def _holds_values(line: str) -> bool:
    return not line.lstrip().startswith("#") and re.search(r"\d", line) is not None


def _cells(line: str, separator: str) -> list[str]:
    return split_cells(line, separator) or [""]


def _wraps_evenly(counts: Sequence[int], width: int) -> bool:
    """The depth alone on its line, as the standard has it, and then lines that complete the row."""
    return bool(counts) and counts[0] == 1 < width and width in np.cumsum(counts)[1:] and len(set(counts)) > 1


def _column_ends(sample: Sequence[str], width: int) -> Sequence[int]:
    """Where the fields end, if the full rows agree on it."""
    layouts = {tuple(word.end() for word in re.finditer(r"\S+", line)) for line in sample}
    full = [layout for layout in layouts if len(layout) == width]
    return full[0] if len(full) == 1 else ()


def _parted(line: str, ends: Sequence[int], width: int) -> list[str] | None:
    """A row whose wide numbers have run together, or whose empty fields are blank."""
    if len(cells := _with_minus_apart(line).split()) == width:
        return cells
    if ends and len(line.rstrip()) == ends[-1] and {word.end() for word in re.finditer(r"\S+", line)} <= set(ends):
        return [line[start:end].strip() for start, end in zip([0, *ends], ends, strict=False)]
    # Two numbers with nothing between them cannot be told apart, but the rest of the row can be kept.
    cells = [
        part
        for cell in cells
        for part in ([""] * cell.count(".") if re.fullmatch(r"-?\d*(?:\.\d+){2,}", cell) else [cell])
    ]
    return cells if len(cells) == width else None


def _with_minus_apart(line: str) -> str:
    return re.sub(r"(\.\d+)-(?=\d+\.)", r"\1 -", line)
