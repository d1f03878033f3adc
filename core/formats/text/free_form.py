"""Text that is numbers in free form, as in grids and lines, however a spreadsheet or a locale has saved it again."""

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import Floats
from .numbers import line_chunks, parse_number

# The characters from which the role of commas is judged; a judgement.
_SNIFFED = 65_536
# How far down a header is sought; a judgement.
_MOST_TITLE_CHARACTERS = 20_000
# A line of nothing but numbers.
_NUMERIC_LINE = re.compile(r"^[-+\d.,eE \t]+$", re.MULTILINE)
# A comma that cannot be a decimal mark.
_LISTED = re.compile(r"\d,[-+]?[\d.]+(?:[eE][-+]?\d+)?,[-+\d.]|\.\d*(?:[eE][-+]?\d+)?,[-+\d.]|\d,[-+]?\d*\.|\d,[-+]")
# A number with a decimal comma, as CSV quotes it.
_QUOTED_FRACTION = re.compile(r'"([-+]?\d+),(\d+(?:[eE][-+]?\d+)?)"')
# A comma between digits.
_FRACTION = re.compile(r",(?<=\d,)(?=\d)")
# Two numbers with only spaces between them.
_TWO_WORDS = re.compile(r"\d[ \t]+[-+\d]")
# Turns other separators into spaces, and the typographic minus into a hyphen.
_SEPARATORS = str.maketrans(dict.fromkeys(';|"\xa0', " ") | {"\u2212": "-"})
# Formatted at one go, while other threads wait; a judgement.
_VALUES_A_PIECE = 20_000


def space_separated(text: str, *, in_pairs: bool = False) -> str:
    """The same lines with spaces between the values, and full stops for decimal marks.

    `in_pairs` says that a line has at least two numbers, which settles what `10,5` alone on a line means.
    """
    if text.isascii() and not any(mark in text for mark in ',;|"'):
        return text
    start = _QUOTED_FRACTION.sub(r"\1.\2", text[:_SNIFFED]).translate(_SEPARATORS)
    numeric = "\n".join(_NUMERIC_LINE.findall(start))
    commas_separate = _LISTED.search(numeric) or (in_pairs and not _TWO_WORDS.search(numeric))
    pieces = []
    for piece, _ in line_chunks(text):
        piece = _QUOTED_FRACTION.sub(r"\1.\2", piece).translate(_SEPARATORS)
        pieces.append((piece if commas_separate else _FRACTION.sub(".", piece)).replace(",", " "))
    return "".join(pieces)


def find_line(pattern: str, text: str) -> re.Match[str] | None:
    """The first line near the top that begins so, in any case: a title may stand above a header."""
    top = text[:_MOST_TITLE_CHARACTERS].replace("\xa0", " ")
    return re.search(rf'^[ \t"]*(?:{pattern})', top, re.IGNORECASE | re.MULTILINE)


def line_number(text: str, position: int) -> int:
    """The line, counted from 1, on which this character stands."""
    return text.count("\n", 0, position) + 1


def numbers_in(words: list[str]) -> list[float] | None:
    """None unless every word is a finite number."""
    numbers = [parse_number(word) for word in words]
    finite = [number for number in numbers if number is not None and math.isfinite(number)]
    return finite if len(finite) == len(words) else None


def bad_header(path: Path, name: str) -> FileError:
    """The error for a header of the named format that cannot be read."""
    return FileError(
        "{file}: its {format} header is incomplete or damaged. Export the file again.", file=path.name, format=name
    )


def format_rows(runs: Floats, code: str, per_line: int) -> Iterator[bytes]:
    """Each row of `runs` on lines of its own, a piece at a time so that other threads get their turn."""
    whole, rest = divmod(runs.shape[1], per_line)
    line = " ".join([code] * per_line) + "\n"
    run = line * whole + (" ".join([code] * rest) + "\n") * bool(rest)
    step = max(_VALUES_A_PIECE // runs.shape[1], 1)
    for first in range(0, len(runs), step):
        piece = np.asarray(runs[first : first + step])
        yield (run * len(piece) % tuple(piece.ravel().tolist())).encode("ascii")
