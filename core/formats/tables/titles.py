"""Finding the titles of a table's columns in the lines above its rows."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from .cells import DELIMITERS, is_comment, is_ruler, shape_of, split_cells
from .column_names import sense_of, unit_of
from .preamble import well_heading

# A line that titles one column by its number, such as "Column 3: Depth".
_NUMBERED = re.compile(
    r"\W*(?:col(?:umn)?|field|столбец|колонка)?:? ?(\d{1,4})(?:\s*[:=.)]\s*|\s+)(\D.*)", re.IGNORECASE
)
# The type that Petrel writes before an attribute's name.
_PETREL_TYPE = re.compile(r"(?:float|string|int|double|bool|date|datetime|continuous|discrete)[,;\t]", re.IGNORECASE)
# Words that a sentence has and a row of titles has not.
_PROSE = re.compile(r"\s(?:and|of|in|is|are|the|from|for|to|with|и|в|по|от|для)\s", re.IGNORECASE)
# The senses of a depth, with which the titles of a log begin.
_DEPTHS = ("md", "depth", "tvd", "tvdss")
# How many lines above the rows may hold the titles; a judgement.
_LINES_SEARCHED = 6


@dataclass(frozen=True)
class Titles:
    """One title and one unit a column; either may be empty."""

    names: Sequence[str]
    units: Sequence[str] = ()
    start: int = 0
    """The index of the first line that the titles take up."""
    end: int = 0
    """And of the line after their last."""


def declared_titles(lines: Sequence[str]) -> Titles | None:
    """The titles of Petrel's and GSLIB's files, which give one a line."""
    bare = [line.strip(' \t,;"') for line in lines]
    upper = [line.upper() for line in bare]
    if "BEGIN HEADER" in upper and "END HEADER" in upper[upper.index("BEGIN HEADER") :]:
        start = upper.index("BEGIN HEADER")
        end = upper.index("END HEADER", start)
        if not any(bare[start + 1 : end]):
            return None
        return Titles(
            [_PETREL_TYPE.sub("", name, count=1) for name in bare[start + 1 : end] if name], (), start, end + 1
        )
    filled = [index for index, line in enumerate(bare) if line]
    for at, index in enumerate(filled[:5]):
        if not (count := re.fullmatch(r"(\d{1,5})(?:\s+\d+\s+\d+\s+\d+.*)?", bare[index])):
            continue
        taken = filled[at + 1 : at + 2 + int(count[1])]
        names = [re.split(r"\s{2,}|\t", bare[line])[0] for line in taken[:-1]]
        if len(names) == int(count[1]) > 1 and set(shape_of((name.split() or [""])[0] for name in names)) == {"w"}:
            row = re.split(r"[\s;]+|,(?=\S*,)", bare[taken[-1]])
            if "n" in shape_of(row):
                return Titles([*map(_gslib_title, names)], (), index, taken[-2] + 1)
    return None


def titles_above(lines: Sequence[str], separator: str, widths: range) -> Titles | None:
    """Titles in the last few of these lines, for rows whose number of cells is in `widths`."""
    if numbered := _numbered_titles(lines, widths):
        return numbered
    filled = [
        index for index, line in enumerate(lines) if not (is_ruler(line) or (":" in line and well_heading(line)))
    ][-_LINES_SEARCHED:]
    rows = {index: cells for index in filled if (cells := title_cells(lines[index], separator, widths))}
    unit_rows = [index for index in rows if _are_units(rows[index])]
    named = [
        index
        for index in rows
        if index not in unit_rows
        and _is_credible(lines[index], rows[index], index == filled[-1] or filled[-1] in unit_rows)
    ]
    if not named:
        return None
    best = max(reversed(named), key=lambda index: known_count(rows[index]))
    names, start, end = rows[best], best, best + 1
    for other in (best - 1, best + 1):
        if other in rows and other not in unit_rows:
            upper, lower = (rows[other], names) if other < best else (names, rows[other])
            pairs = zip(names, [*upper, *[""] * len(names)], [*lower, *[""] * len(names)], strict=False)
            names = [_stacked(name, f"{above} {below}".strip()) for name, above, below in pairs]
            end = max(end, other + 1)
    units = next((rows[index] for index in unit_rows if index > best), [])
    return Titles(
        names, [unit.strip("()[] ") for unit in units], start, max([end, *(index + 1 for index in unit_rows)])
    )


def title_cells(line: str, separator: str, widths: range) -> list[str] | None:
    """The line cut into as many titles as the rows have cells, if it can be."""
    variants = [line]
    if is_comment(line):
        bare = re.sub(r"^\s*[#!@/%]+ *(?:(?:columns|fields)\s*[:=])?", "", line, flags=re.IGNORECASE)
        variants = [bare, line] if separator in DELIMITERS else [bare]
    for variant in variants:
        # Wide gaps show where titles of several words end.
        first = "gap" if separator == "space" and len(split_cells(variant, "gap")) == widths[-1] else separator
        for way in dict.fromkeys((first, separator, "tab", "gap", "semicolon", "comma", "space")):
            cells = split_cells(variant if way == separator else variant.strip(), way)
            cells = [cell[1:-1] if len(cell) > 2 and cell[0] == cell[-1] == "'" else cell for cell in cells]
            if all(cell[:1] + cell[-1:] == "[]" for cell in cells) and cells and sense_of(cells[0]) in _DEPTHS:
                cells = [cell[1:-1] for cell in cells]
            while len(cells) > widths.start and not cells[-1]:
                cells.pop()
            if way == "space":
                cells = _joined_words(cells, widths.start)
            shape = shape_of(cells)
            fits = len(cells) in widths or (
                way == separator and way in DELIMITERS and len(cells) > 1 and known_count(cells) > 1
            )
            # R quotes its titles, and gives none to its column of row numbers.
            fits = fits or (len(cells) + 1 in widths and line.count('"') == 2 * len(cells) and known_count(cells) > 1)
            if fits and shape.count("w") > (shape.count("n") if known_count(cells) < 2 else 1):
                return cells
    return None


def known_count(cells: Sequence[str]) -> int:
    """How many different senses the cells have as titles."""
    return len({sense_of(cell) for cell in cells} - {None})


def _is_credible(line: str, cells: Sequence[str], is_last: bool) -> bool:
    """A remark may happen to have as many words as the table has columns."""
    if known_count(cells) > 1:
        return True
    is_quoted = max(line.count("'"), line.count('"')) == 2 * len(cells)
    starts_as_titles = sense_of(cells[0]) in _DEPTHS and not _PROSE.search(line)
    is_remark = (
        (is_comment(line) and not is_quoted and not starts_as_titles)
        or any(cell.endswith(":") for cell in cells)
        or "n" in shape_of(cells)
    )
    return is_last and not is_remark and sum(map(bool, cells)) > 1


def _are_units(cells: Sequence[str]) -> bool:
    filled = [cell for cell in cells if cell.strip("-")]
    units = [cell for cell in filled if unit_of(cell) or cell[0] + cell[-1] in ("()", "[]")]
    return bool(units) and 2 * len(units) >= len(filled) and known_count(cells) < 2


def _stacked(name: str, both: str) -> str:
    """A title in two rows is one title, unless the other row only obscures it."""
    return both if not name or (sense_of(both) and sense_of(both) != sense_of(name)) else name


def _joined_words(words: list[str], width: int) -> list[str]:
    """Titles of several words, such as "Well name" and "MD (m)", in a line that is cut at every space."""
    if len(words) > 4 * width + 4 or len(words) > 200:
        return words
    tests = (
        lambda first, second: second[0] in "([" or first.endswith(","),
        lambda first, second: bool(unit_of(second)) and bool(sense_of(first)),
        lambda first, second: bool(sense_of(f"{first} {second}")),
    )
    words = [word for word in words if word]
    for belong_together in tests:
        at = 0
        while at < len(words) - 1 and len(words) > width:
            if belong_together(words[at], words[at + 1]):
                words[at : at + 2] = [f"{words[at]} {words[at + 1]}"]
            else:
                at += 1
    return words


def _numbered_titles(lines: Sequence[str], widths: range) -> Titles | None:
    found = {int(match[1]): match[2].strip(' \t,;"') for line in lines if (match := _NUMBERED.fullmatch(line.strip()))}
    if len(found) in widths and sorted(found) == list(range(1, len(found) + 1)):
        return Titles([found[number] for number in sorted(found)], (), len(lines), len(lines))
    return None


def _gslib_title(line: str) -> str:
    """GSLIB's name lines often go on with a unit or a description."""
    first, *rest = line.split()
    if len(rest) == 1 and (unit_of(rest[0]) or rest[0].lower() in ("md", "-")):
        return f"{first} ({rest[0].strip('()[]')})"
    return first if sense_of(first) in ("x", "y") and not sense_of(line) else line
