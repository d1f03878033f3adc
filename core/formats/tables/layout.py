"""Working out from a table's first lines how it is laid out: separator, titles, first row and decimal marks."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import LimitError
from ...limits import MOST_COLUMNS
from ..options import ReadOptions
from .cells import DELIMITERS, cell_unit, cell_value, has_spoilt_number, is_comment, is_ruler, shape_of, split_cells
from .column_names import sense_of
from .decimals import column_marks
from .separators import choose_separator
from .sheet import no_table
from .titles import Titles, declared_titles, known_count, titles_above

# Bounds on the start of a text from which its layout is judged; judgements.
_SAMPLE_CHARACTERS = 400_000
_SAMPLE_ROWS = 200
_SAMPLE_ROW_CHARACTERS = 30_000


@dataclass(frozen=True)
class Layout:
    """The sequences have one entry a column."""

    separator: str
    first_row: int
    """The index of the line on which the rows start."""
    preamble: Sequence[str]
    title_lines: Sequence[str]
    titles: Sequence[str]
    units: Sequence[str]
    shape: str
    """As `shape_of` gives for a typical row."""
    decimals: Sequence[str]
    spelled: Sequence[bool]
    """Whether the column may hold names, so that its spelling must be kept."""
    sizes: Sequence[float]
    """How large the column's numbers usually are."""
    is_ragged: bool
    """Rows often leave their last cells out, or have names of several words."""


def find_layout(text: str, path: Path, options: ReadOptions) -> Layout:
    """Take the commonest kind of row for the data, and look above the first such row for titles."""
    lines = text[: text.find("\n", _SAMPLE_CHARACTERS) + 1 or len(text)].split("\n")
    declared = declared_titles(lines[: 2 * MOST_COLUMNS])
    sample = _sample(lines, declared.end if declared else 0)
    _require_few_columns([lines[index] for index in sample], path)
    separator = options.separator or choose_separator([lines[index] for index in sample])
    rows = {index: _trimmed(split_cells(lines[index], separator)) for index in sample}
    shapes = {index: shape_of(cells) for index, cells in rows.items()}
    typical = _typical_shape([*shapes.values()])
    if not typical:
        return _of_names(lines, sample, path)

    first = _with_spoilt_rows(rows, _first_row(rows, shapes, typical), typical)
    widths = [len(cells) for index, cells in rows.items() if index >= first and "n" in shapes[index]]
    titles = declared or titles_above(
        lines[:first], separator, range(min(len(typical), _usual_least(widths)), max(widths) + 1)
    )
    if titles:
        # What stands between the titles and the first good row is a bad row, not a remark.
        first = min(
            first, next(index for index in rows if index >= first or (index >= titles.end and "n" in shapes[index]))
        )
        first = _past_column_numbers(rows, first)
    elif _is_spoilt_row(rows.get(first - 1, []), typical):
        first -= 1
    body = [cells for index, cells in rows.items() if index >= first and "n" in shapes[index]]
    names = _column_titles(titles, body, typical, separator)
    width = len(names)
    whole = [cells for cells in body if len(cells) == width or separator in DELIMITERS]
    columns = [[cells[at] for cells in whole if at < len(cells)] for at in range(width)]
    units = [*(titles.units if titles else ()), *[""] * width]
    odd = sum(
        len(split_cells(lines[index], separator)) < width if separator in DELIMITERS else len(rows[index]) > width
        for index in rows
        if index >= first and "n" in shapes[index]
    )
    return Layout(
        separator,
        first,
        lines[: titles.start if titles else first] + (lines[titles.end : first] if titles else []),
        lines[titles.start : titles.end] if titles else (),
        names,
        [
            unit or next(filter(None, map(cell_unit, cells[:5])), "")
            for unit, cells in zip(units, columns, strict=False)
        ],
        "".join(map(_column_shape, names, columns)),
        column_marks(columns, separator, path, options),
        [_may_hold_names(name, cells) for name, cells in zip(names, columns, strict=True)],
        [*map(_usual_size, columns)],
        odd >= max(2, len(body) / 10),
    )


def _of_names(lines: Sequence[str], sample: Sequence[int], path: Path) -> Layout:
    """The only table without numbers that is of use lists the names and identifiers of wells."""
    for separator in DELIMITERS if sample else ():
        titles = _trimmed(split_cells(lines[sample[0]], separator))
        if sum(sense_of(title) in ("well", "identifier", "name") for title in titles) > 1:
            top, width = sample[0], len(titles)
            columns = (titles, [""] * width, "w" * width, ["."] * width, [True] * width, [0.0] * width)
            return Layout(separator, top + 1, lines[:top], [lines[top]], *columns, is_ragged=True)
    raise no_table(path)


def _sample(lines: Sequence[str], start: int) -> list[int]:
    chosen, size, with_digits = [], 0, 0
    for index in range(start, len(lines)):
        if not is_comment(lines[index]) and not is_ruler(lines[index]):
            chosen.append(index)
            size += len(lines[index])
            with_digits += bool(re.search(r"\d", lines[index]))
            if with_digits >= _SAMPLE_ROWS or (size > _SAMPLE_ROW_CHARACTERS and with_digits > 12):
                break
    return chosen


def _require_few_columns(lines: Sequence[str], path: Path) -> None:
    for line in lines:
        if len(line) > MOST_COLUMNS:
            count = max(
                len(line.split(maxsplit=100 * MOST_COLUMNS)), *(line.count(mark) for mark in DELIMITERS.values())
            )
            if count > MOST_COLUMNS or len(line) > 100 * MOST_COLUMNS:
                raise LimitError(
                    "{file} has a line of {count:,} cells and {length:,} characters; "
                    "a table may have {limit:,} columns.",
                    file=path.name,
                    count=count,
                    length=len(line),
                    limit=MOST_COLUMNS,
                )


def _trimmed(cells: list[str]) -> list[str]:
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _typical_shape(shapes: Sequence[str]) -> str:
    weights: Counter[str] = Counter()
    for shape in shapes:
        if len(shape) > 1:
            weights[shape] += shape.count("n")
    return max(reversed(weights), key=weights.__getitem__) if weights.total() else ""


def _first_row(rows: dict[int, list[str]], shapes: dict[int, str], typical: str) -> int:
    first = next(index for index in rows if shapes[index] == typical)
    last = next(index for index in reversed(rows) if shapes[index] == typical)
    titled = [index for index in rows if index < last and _is_title_row(rows[index], shapes[index], typical)]
    if titled and titled[0] >= first and sum(shapes[index] == typical for index in rows if index < titled[0]) <= 12:
        first = next(index for index in rows if index > titled[0] and shapes[index] == typical)
    for index in reversed([index for index in rows if index < first]):
        met = [kind for kind, usual in zip(shapes[index], typical, strict=False) if usual == "n"]
        has_words_for_numbers = met.count("w") >= met.count("n") and not (
            typical[0] == "w"
            and typical[-1] == "n" == shapes[index][-1:]
            and shapes[index].count("n") >= typical.count("n")
        )
        if index in titled or has_words_for_numbers or len(shapes[index]) < 2 or re.search(r"[:=]$", rows[index][0]):
            break
        first = index
    return first


def _with_spoilt_rows(rows: dict[int, list[str]], first: int, typical: str) -> int:
    """Between the titles and the first good row, what resembles the rows is a row, and no second line of titles."""
    above = [index for index in rows if index < first]
    titled = [index for index in above if known_count(rows[index]) > 1 and "n" not in shape_of(rows[index])]
    met = {(at, cell) for index in rows if index >= first for at, cell in enumerate(rows[index]) if cell}
    for index in above if titled else ():
        cells = rows[index]
        if index > titled[-1] and len(cells) == len(typical):
            has_name = any(kind == "w" and (at, cells[at]) in met for at, kind in enumerate(typical))
            numbering = [re.sub(r"\d+", "0", row[0]) for row in (cells, rows[first])]
            is_named_alike = typical[0] == "w" and numbering[0] == numbering[1] and "0" in numbering[0]
            if has_name or is_named_alike or has_spoilt_number(cells, typical):
                return index
    return first


def _past_column_numbers(rows: dict[int, list[str]], first: int) -> int:
    """Reports number their columns under the titles, in a row that is quite unlike the next."""
    second = next((index for index in rows if index > first), first)
    is_count = rows[first] == [str(number + 1) for number in range(max(len(rows[first]), 3))]
    is_unlike = any((value := cell_value(cell)) is None or abs(value) > 1000 for cell in rows[second])
    return second if is_count and is_unlike else first


def _is_spoilt_row(cells: Sequence[str], typical: str) -> bool:
    """Right above untitled rows, as wide as they are and with digits wherever they have numbers."""
    numeric = [cell for cell, usual in zip(cells, typical, strict=False) if usual == "n"]
    return len(cells) == len(typical) and all(re.search(r"\d", cell) for cell in numeric)


def _is_title_row(cells: Sequence[str], shape: str, typical: str) -> bool:
    return (
        known_count(cells) > 1
        and any(kind == "w" and usual == "n" for kind, usual in zip(shape, typical, strict=False))
        and shape.count("n") < typical.count("n")
    )


def _usual_least(widths: Sequence[int]) -> int:
    return max(sorted(widths)[len(widths) // 10], 2)


def _column_titles(titles: Titles | None, body: Sequence[list[str]], typical: str, separator: str) -> list[str]:
    widths = [len(cells) for cells in body]
    if titles is None:
        if separator in DELIMITERS:
            return [""] * max(len(typical), sorted(widths)[len(widths) * 3 // 4 - 1])
        # Names of several words make rows longer than the table is wide.
        shortest = min((cells for cells in body if shape_of(cells).count("n") >= typical.count("n")), key=len)
        return [""] * (min(len(shortest), len(typical)) if "w" in typical else len(typical))
    names = [" ".join(name.split()) for name in titles.names]
    if min(widths) == len(names) + 1 and [cells[0] for cells in body[:3]] in (["1", "2", "3"], ["0", "1", "2"]):
        return ["", *names]  # R leaves its column of row numbers untitled.
    return names


def _column_shape(title: str, cells: Sequence[str]) -> str:
    shape = shape_of(cells)
    if shape.count("w") > shape.count("n") or sense_of(title) in ("well", "wellbore", "name", "identifier"):
        return "w"
    return "n" if "n" in shape else "-"


def _usual_size(cells: Sequence[str]) -> float:
    sizes = sorted(abs(value) for cell in cells[:20] if (value := cell_value(cell)) and not math.isnan(value))
    return sizes[len(sizes) // 2] if sizes else 0.0


def _may_hold_names(title: str, cells: Sequence[str]) -> bool:
    is_named_so = sense_of(title) in ("well", "wellbore", "name", "identifier", "top", "top_code")
    return is_named_so or "w" in shape_of(cells) or any(re.fullmatch(r"0\d+", cell) for cell in cells)
