"""Lines as rows of X, Y and perhaps Z. A row of 999s ends a line; failing that, a new id or an empty row does."""

import itertools
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...messages import translatable
from ...model import Polylines
from ..format import Evidence, Probe
from ..text.decoding import read_end
from ..text.free_form import format_rows, numbers_in, space_separated
from .format import line_format
from .vertices import bad_vertex, split_lines, tokenized_lines, with_z

# Three 999s, however they are separated.
_END_ROW = re.compile(r'^[ \t"]*999(?:[.,]0*)?(?:[ \t,;|"]+999(?:[.,]0*)?){2}[ \t,;|"]*$', re.MULTILINE)
# The titles of the columns of X, Y and Z.
_AXES = (r"[xх](?:[\W_].*)?|east.*", r"[yу](?:[\W_].*)?|north.*", r"z(?:[\W_].*)?|depth.*|twt|time|глубина")

_Row = tuple[int, list[str]]


def read_lines(text: str, path: Path) -> Polylines:
    """The lines in a decoded text, whose columns are told by their titles or else by their values."""
    rows = list(tokenized_lines(space_separated(text, in_pairs=True)))
    first = next((place for place, (_, words) in enumerate(rows) if _is_vertex(words)), len(rows))
    titles, rows = rows[first - 1][1] if first else [], rows[first:]
    ends = [ends_line(words) for _, words in rows]
    after_ends = [count for count, end in zip(itertools.accumulate(ends), ends, strict=True) if not end]
    rows = [row for row, end in zip(rows, ends, strict=True) if not end]
    if not rows:
        return split_lines(path, [], [])
    rows = [(line, _with_name_joined(words)) for line, words in rows]
    for line, words in rows:
        if len(words) != len(rows[0][1]):
            raise bad_vertex(path, line)
    columns = [list(column) for column in zip(*(words for _, words in rows), strict=True)]
    x, y, z, labels = _meanings(titles, columns, has_ends=any(ends))
    vertices = []
    for line, words in rows:
        if (vertex := numbers_in([words[x], words[y]])) is None:
            raise bad_vertex(path, line)
        vertices.append(with_z(vertex, "" if z is None else words[z]))
    if not (labels or any(ends)):
        return split_lines(path, vertices, _paragraphs(rows))
    keys = list(zip(after_ends, *(columns[place] for place in labels), strict=True))
    named = next((order for order, place in enumerate(labels, 1) if not numbers_in(columns[place][:1])), None)
    return split_lines(
        path, vertices, keys, [" ".join(map(str, key[named:])) for key, _ in itertools.groupby(keys)] if named else ()
    )


def _encode(lines: Polylines, origin: Sequence[str]) -> Iterator[bytes]:
    for line in lines.lines:
        z = np.nan_to_num(line[:, 2], nan=1e30) if line.shape[1] > 2 else np.zeros(len(line))
        yield from format_rows(np.column_stack([line[:, :2], z]), "%.12g", 3)
        yield b"999.0 999.0 999.0\n"


def _is_vertex(words: list[str]) -> bool:
    numeric = [numbers_in([word]) is not None for word in words]
    return any(a and b for a, b in itertools.pairwise(numeric)) and (numeric[0] or numeric[-1])


def ends_line(words: list[str]) -> bool:
    """Whether these are the words of a row of 999s or of NaNs."""
    return {word.lower() for word in words} == {"nan"} or (
        len(words) > 1
        and words[0].startswith(("999", "-999"))
        and set(numbers_in(words[:3]) or [0]) <= {999, -999, 9999900}
    )


def _with_name_joined(words: list[str]) -> list[str]:
    """A name may have spaces in it."""
    joined: list[str] = []
    for numeric, run in itertools.groupby(words, lambda word: not word[0].isalpha()):
        alike = list(run)
        joined += alike if numeric else [" ".join(alike)]
    return joined


def _meanings(titles: list[str], columns: list[list[str]], *, has_ends: bool) -> tuple[int, int, int | None, list[int]]:
    """The columns of X, Y and Z, and those that tell one line from the next."""
    titles = titles if len(titles) == len(columns) else []
    x, y, z = (
        next((place for place, title in enumerate(titles) if re.fullmatch(axis, title.lower())), None) for axis in _AXES
    )
    stepwise = [place for place, column in enumerate(columns) if _is_stepwise(column)]
    if x is None or y is None:
        counts_up = 0 in stepwise and columns[0][0] in ("0", "1") and len(columns) - 1 not in stepwise and not has_ends
        x = int(len(columns) > 2 and (counts_up or not numbers_in(columns[0][:1])))
        y = min(x + 1, len(columns) - 1)
        z = y + 1 if y + 1 < len(columns) and numbers_in(columns[y + 1][:1]) else None
        # A last column that steps is an id or a contour's level: either way, its lines are apart.
        if z == len(columns) - 1 and z in stepwise and not has_ends:
            return x, y, z, [z, *range(x)]
    return x, y, z, [place for place in stepwise if place not in (x, y, z)]


def _is_stepwise(column: list[str]) -> bool:
    lengths = [len(list(run)) for _, run in itertools.groupby(column)]
    return min(lengths) > 1 and len(lengths) > 1 if numbers_in(column[:1]) else 2 * len(lengths) <= len(column)


def _paragraphs(rows: list[_Row]) -> list[int]:
    """Empty rows part lines, unless that would leave a line of one point."""
    keys = [line - place for place, (line, _) in enumerate(rows)]
    return keys if min(len(list(run)) for _, run in itertools.groupby(keys)) > 1 else [0] * len(rows)


def _recognise(probe: Probe) -> Evidence:
    """They are told from a table of points only by their rows of 999s, the first of which may be far down."""
    if _END_ROW.search(probe.text):
        return Evidence.MARKER
    return Evidence.SHAPE.when(probe.text and _END_ROW.search(read_end(probe.path)))


FORMAT = line_format(translatable("XYZ lines"), "xyz", _recognise, read_lines, _encode)
