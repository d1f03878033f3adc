"""Cutting a table's lines into cells, and telling numbers from words."""

import csv
import math
import re
from collections import Counter
from collections.abc import Iterable, Sequence

from ..text.numbers import parse_number
from .column_names import unit_of

# The separators that are one character, by their names in the options.
DELIMITERS = {"tab": "\t", "semicolon": ";", "bar": "|", "comma": ","}
# What a comment starts with.
COMMENT_MARKS = ("#", "!", "@", "//", "%")

# What separates cells that may hold single spaces.
_GAP = re.compile(r"\s{2,}|\t")
# A cell between spaces.
_QUOTED_OR_BARE = re.compile(r'"([^"]*)"(?!\S)|\'([^\']*)\'(?!\S)|([^ \t]+)')
# A number and its unit, such as "12.5 m".
_WITH_UNIT = re.compile(r"([-+−]?\d[\d.,]*)(?:\s([^\d\s]{1,6})|(%|°|m|ft|ms|м|мс|'))")
# A line that is only drawn.
_RULER = re.compile(r"[-=_+*|~#;,/\"\s\u2500-\u256c]*")
# Such as 1,234, whose mark may be decimal or may group thousands.
_EITHER_MARK = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
# A number with a point or comma in it.
_MARKED = re.compile(r"[+\-−]?[\d\s]*(?:[.,]\d+)+(?:[eE][+-]?\d+)?")
# A line that a spreadsheet has saved as one cell.
_WHOLLY_QUOTED = re.compile(r'^"((?:[^"\n]|"")*+)"$', re.MULTILINE)
# A number with a doubt or a slip in it, such as ~1210.5 or 12l0.5?
_SPOILT_NUMBER = re.compile(r"[~≈<>?*(+-]* ?\d\d[\w.,]*[?*!)+ ]*")
# Characters; a longer cell is text. A judgement.
_LONGEST_NUMBER = 64


def split_cells(line: str, separator: str) -> list[str]:
    """The cells of one line, without their quotes and outer spaces."""
    if separator == "space":
        line = line.rstrip(",; ")
        if '"' in line or "'" in line or not line.isascii():
            cells = ("".join(found).strip() for found in _QUOTED_OR_BARE.findall(line.strip()))
            return [part for cell in cells for part in (cell.split() if _is_padded(cell) else [cell])]
        return line.split()
    if separator == "gap":
        return [cell.strip('"') for cell in _GAP.split(line.strip())]
    if '"' in line:
        try:
            return [
                cell.strip()
                for cell in next(csv.reader([line], delimiter=DELIMITERS[separator], skipinitialspace=True))
            ]
        except csv.Error:
            pass
    return [cell.strip() for cell in line.split(DELIMITERS[separator])]


def _is_padded(cell: str) -> bool:
    """Text copied from a web page has no-break spaces between its numbers as well as inside them."""
    return (
        "\xa0" in cell and parse_number(cell) is None and all(parse_number(part) is not None for part in cell.split())
    )


def cell_value(cell: str, decimal: str | None = None) -> float | None:
    """As `parse_number`, but a unit may follow, and a negative may be written as accountants do."""
    if len(cell) > _LONGEST_NUMBER:
        return None
    value = parse_number(cell, decimal)
    if value is not None:
        return value
    if cell_unit(cell):
        return parse_number(cell.removesuffix(cell_unit(cell)), decimal)
    if cell[0] == "(" and cell[-1] == ")" and cell[1].isdigit():
        return parse_number("-" + cell[1:-1], decimal)
    if cell[-1] == "-" and cell[0].isdigit():
        return parse_number("-" + cell[:-1], decimal)
    return None


def cell_unit(cell: str) -> str:
    """The known unit after a cell's number, if there is one."""
    found = _WITH_UNIT.fullmatch(cell)
    # A capital S is south, not seconds.
    return (found[2] or found[3]) if found and found[2] != "S" and unit_of(found[2] or found[3]) else ""


def shape_of(cells: Iterable[str]) -> str:
    """A letter a cell: "n" for a number, "w" for a word and "-" for nothing."""
    values = (cell_value(cell) for cell in cells)
    return "".join("w" if value is None else "-" if math.isnan(value) else "n" for value in values)


def has_spoilt_number(cells: Sequence[str], shape: str) -> bool:
    """Whether something like a number stands where rows of this shape have one."""
    return any(kind == "n" and _SPOILT_NUMBER.fullmatch(cell) for cell, kind in zip(cells, shape, strict=False))


def is_comment(line: str) -> bool:
    """Whether the line is a comment; a row that starts with well #7 or with #N/A is not."""
    line = line.lstrip(' \t"')
    # "#12" is a well and "#N/A" a spreadsheet's empty cell.
    return line.startswith(COMMENT_MARKS) and not re.match(r"#(?:\d+\w?\"?[,;\t ]+[-\"\d]|N/A|Н/Д)", line)


def is_ruler(line: str) -> bool:
    """Empty, or nothing but separators and rules."""
    return _RULER.fullmatch(line) is not None


def decimal_marks(cells: Iterable[str]) -> Counter[str]:
    """Votes for "." and "," as the decimal mark; cells such as 1,234 vote for "?." or "?,"."""
    votes: Counter[str] = Counter()
    for cell in cells:
        if len(cell) > _LONGEST_NUMBER or not _MARKED.fullmatch(cell := cell.removesuffix(cell_unit(cell)).strip()):
            continue
        marks = re.findall("[.,]", cell)
        if _EITHER_MARK.fullmatch(cell):
            votes["?" + marks[0]] += 1
        elif len(marks) == 1 or marks[-1] != marks[0]:
            votes[marks[-1]] += 1
        elif parse_number(cell, other := ".,"[marks[0] == "."]) is not None:
            votes[other] += 1
    return votes


def looks_cut(last: str, earlier: Sequence[str]) -> bool:
    """Whether a file's final number has fewer decimals than all the many above it."""
    decimals = {len(re.sub(r"^[^.,]*", "", cell)) for cell in earlier}
    if len(earlier) < 10 or len(decimals) != 1 or not re.fullmatch(r"[-+\d.,eE]*", last):
        return False
    return len(re.sub(r"^[^.,]*", "", last)) < decimals.pop()


def without_line_quotes(text: str) -> str:
    """A spreadsheet that took each line for one cell saves it in quotes."""
    lines = [line for line in text[:5000].split("\n")[:-1] if line.strip()]
    quoted = [line for line in lines if _WHOLLY_QUOTED.fullmatch(line)]
    if 2 * len(quoted) <= len(lines) or not all(re.search(r"[\s,;]", line[1:-1]) for line in quoted):
        return text
    return _WHOLLY_QUOTED.sub(lambda line: line[1].replace('""', '"'), text)


def join_broken_quotes(text: str) -> str:
    """Put a quoted cell that holds line ends back on one line. Empty lines follow, to keep the lines' numbers."""
    if '"' not in text:
        return text
    lines = text.split("\n")
    for start, line in enumerate(lines):
        if line.count('"') % 2 and re.search(r'(?:^|[,;\t])"[^"]*$', line.replace('""', "")):
            for end in range(start + 1, min(start + 12, len(lines))):
                if lines[end].count('"') % 2:
                    if re.match(r'[^"]*"(?:[,;\t]|$)', lines[end].replace('""', "")):
                        lines[start : end + 1] = [" ".join(lines[start : end + 1])] + [""] * (end - start)
                    break
    return "\n".join(lines)
