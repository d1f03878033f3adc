"""Working out from a table's first lines how it is laid out: separator, titles, first row and decimal marks."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import AmbiguousInputError, LimitError
from ...limits import MOST_COLUMNS
from ...messages import message
from ..options import ReadOptions
from .cells import DELIMITERS, cell_unit, cell_value, decimal_marks, is_comment, is_ruler, shape_of, split_cells
from .column_names import sense_of
from .sheet import no_table
from .titles import Titles, declared_titles, known_count, titles_above

_SAMPLE_CHARACTERS = 400_000
_SAMPLE_ROWS = 200
_SAMPLE_ROW_CHARACTERS = 30_000
_MARKS = {"point": ".", "comma": ","}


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
    separator = options.separator or _choose_separator([lines[index] for index in sample])
    rows = {index: _trimmed(split_cells(lines[index], separator)) for index in sample}
    shapes = {index: shape_of(cells) for index, cells in rows.items()}
    typical = _typical_shape([*shapes.values()])
    if not typical:
        raise no_table(path)

    first = _first_row(rows, shapes, typical)
    widths = [len(cells) for index, cells in rows.items() if index >= first and "n" in shapes[index]]
    titles = declared or titles_above(
        lines[:first], separator, range(min(len(typical), _usual_least(widths)), max(widths) + 1)
    )
    if titles:
        # What stands between the titles and the first good row is a bad row, not a remark.
        first = min(
            first, next(index for index in rows if index >= first or (index >= titles.end and "n" in shapes[index]))
        )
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
        _decimal_marks(columns, separator, path, options),
        [_may_hold_names(name, cells) for name, cells in zip(names, columns, strict=True)],
        [*map(_usual_size, columns)],
        odd >= max(2, len(body) / 10),
    )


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


def _choose_separator(lines: Sequence[str]) -> str:
    """The first, in order of trust, that leaves most rows with numbers in them and no cell with several numbers."""
    stated = re.fullmatch(r'"?sep=(.)"?[,;\t]*', lines[0], re.IGNORECASE) if lines else None
    if stated and stated[1] in lines[-1]:
        return next((name for name, mark in DELIMITERS.items() if mark == stated[1]), "space")
    lines = [*lines[:-60][:20], *lines[-60:]]
    scores = {}
    for separator in ("tab", "semicolon", "bar", "comma", "gap", "space"):
        if separator in DELIMITERS and not any(DELIMITERS[separator] in line for line in lines):
            continue
        scores[separator] = _separator_score(lines, separator)
    best = max(scores.values())
    if scores.get("comma", 0) > 0 and scores["space"] >= scores["comma"] and _has_decimal_commas(lines):
        del scores["comma"]
    # Aligned columns may close up further down, so gaps are trusted only where spaces will not do.
    if scores["space"] >= scores["gap"] and not _gaps_keep_names(lines):
        del scores["gap"]
    return next((separator for separator, score in scores.items() if score >= 0.8 * best > 0), "space")


def _separator_score(lines: Sequence[str], separator: str) -> float:
    good: Counter[int] = Counter()
    tangled = 0
    for line in lines:
        cells = split_cells(line, separator)
        shape = shape_of(cells)
        words = [cell for cell, kind in zip(cells, shape, strict=True) if kind == "w"]
        if "n" not in shape or len(shape.replace("-", "")) < 2:
            continue
        if any(len(parts := re.split(r"[\s;]+|,$", word)) > 1 and "w" not in shape_of(parts) for word in words):
            tangled += 1
        else:
            good[len(cells)] += 1
    usual = max(good.values(), default=0)
    stray = good.total() - usual
    if separator == "tab" and stray and any(re.search(r"\t\t\S", line) for line in lines):
        return usual / 2  # Tabs that line the columns up.
    return usual + (0.5 if separator in ("gap", "space") else 0.9) * stray - (usual / 2 if tangled > usual / 10 else 0)


def _has_decimal_commas(lines: Sequence[str]) -> bool:
    """In "1,5 200,5" the spaces part the cells, though "5 200" could be a number; titles may say otherwise."""
    if any(known_count(split_cells(line, "comma")) > max(known_count(line.split()), 1) for line in lines[:20]):
        return False
    words = [word for line in lines[len(lines) // 2 :] for word in line.split() if "," in word]
    return sum(bool(re.fullmatch(r"[-+−]?\d*,\d+(?:[eE][-+]?\d+)?", word)) for word in words) >= 0.9 * len(words)


def _gaps_keep_names(lines: Sequence[str]) -> bool:
    """Whether every row has a name such as "Well 12" or a number such as "512 000" between wide gaps."""
    rows = [split_cells(line, "gap") for line in lines[len(lines) // 2 :]]
    spaced = [cell for cells in rows for cell in cells if " " in cell]
    is_even = len({len(cells) for cells in rows}) == 1 and len(rows[0]) > 1
    return (
        is_even
        and bool(spaced)
        and all(shape_of([cell]) == "n" or not re.search(r" [-+]?\d*[.,]\d|:", cell) for cell in spaced)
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
    if shape.count("w") > shape.count("n") or sense_of(title) in ("well", "name", "identifier"):
        return "w"
    return "n" if "n" in shape else "-"


def _usual_size(cells: Sequence[str]) -> float:
    sizes = sorted(abs(value) for cell in cells[:20] if (value := cell_value(cell)) and not math.isnan(value))
    return sizes[len(sizes) // 2] if sizes else 0.0


def _may_hold_names(title: str, cells: Sequence[str]) -> bool:
    is_named_so = sense_of(title) in ("well", "name", "identifier", "top")
    return is_named_so or "w" in shape_of(cells) or any(re.fullmatch(r"0\d+", cell) for cell in cells)


def _decimal_marks(columns: Sequence[Sequence[str]], separator: str, path: Path, options: ReadOptions) -> list[str]:
    """A column's own cells decide; failing that the rest of the table; and 1,234 everywhere is a question."""
    if options.decimal and not options.shared:
        return [_MARKS[options.decimal]] * len(columns)
    votes = [decimal_marks(cells) for cells in columns]
    total: Counter[str] = sum(votes, Counter())
    marks = []
    for cells, own in zip(columns, votes, strict=True):
        deciding = own if own["."] + own[","] else total
        mark = ".,"[deciding[","] > deciding["."]]
        if not own["."] + own[","] and own["?."] + own["?,"]:
            written = ".,"[own["?,"] > own["?."]]
            is_usual = separator == "semicolon" if written == "," else separator != "semicolon"
            has_hundreds = any(re.fullmatch(r"-?\d{3}", cell) for cell in cells)
            if total[written] >= max(total["."], total[","], 1):
                mark = written
            elif total["."] + total[","] and (written == "," or has_hundreds):
                pass
            elif (
                not total["."] + total[","]
                and (is_usual or written == ".")
                and not (has_hundreds and separator == "semicolon")
            ):
                mark = written
            elif options.decimal:
                mark = _MARKS[options.decimal]
            else:
                raise _unclear_mark(path, next(cell for cell in cells if written in cell))
        marks.append(mark)
    return marks


def _unclear_mark(path: Path, cell: str) -> AmbiguousInputError:
    return AmbiguousInputError(
        "{file}: in “{value}” the mark may start a fraction or may part the thousands. Say which decimal mark is used.",
        file=path.name,
        value=cell,
    ).settled_by(
        "decimal", {"point": message("The decimal mark is a point"), "comma": message("The decimal mark is a comma")}
    )
