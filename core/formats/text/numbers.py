"""Numbers as people and old programs write them."""

import math
import re
from collections.abc import Iterator
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import Floats

# A number as Python reads it, in lower case.
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?", re.ASCII)
# A number whose thousands are grouped, for each decimal mark.
_GROUPED = {
    mark: re.compile(rf"[+-]?[1-9]\d{{0,2}}(?:{group}\d{{3}})+(?:{re.escape(mark)}\d*)?", re.ASCII)
    for mark, group in ((".", "[, '’]"), (",", "[. '’]"))
}
# What programs and people write for "no value".
_NULL = re.compile(
    r"[+-]?(?:nan(?:\(\w*\))?|inf(?:inity)?|1[.,]#(?:qnan|snan|ind|inf)\d*)|\*+|[-–—]+|\?+|\.|n/?a|n\.a\.|n/?d|null|none"
    r"|nil|undef(?:ined)?|missing|no ?data|н/д|нет(?: данных)?|#[\w/]+[!?]|#n/a|#н/д|#+|"
)
# Typographic minuses and spaces, and Fortran's and the Cyrillic exponent letters.
_SPELLINGS = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\xa0": " ", "\u202f": " ", "\u2009": " ", "d": "e", "е": "e"}
)
# Degrees, minutes or seconds; and a whole angle, perhaps between the letters of a quadrant.
_PART = r"(\d{1,3}(?:\.\d+)?)"
_ANGLE = re.compile(rf"([NS]?) ?{_PART} ?(?:[°º] ?(?:{_PART} ?['′] ?(?:{_PART} ?(?:\"|''|″) ?)?)?)?([EW]?)", re.ASCII)
# Greater values are taken as missing, so that their squares and sums cannot overflow; a judgement.
_LARGEST = 1e100
# Characters parsed at one go, while other threads wait; a judgement.
_PIECE = 1 << 17


def parse_number(token: str, decimal: str | None = None) -> float | None:
    """The value; NaN for an empty cell or a word that means "no value"; None for anything else.

    `decimal` is the file's decimal mark, if known: the other mark may then group thousands.
    """
    token = token.strip().lower()
    if not _NUMBER.fullmatch(token) or (decimal == "," and "." in token):
        if _NULL.fullmatch(token):
            return math.nan
        token = _plain_spelling(token.translate(_SPELLINGS), decimal)
        if not _NUMBER.fullmatch(token):
            return None
    value = float(token)
    return value if abs(value) < _LARGEST else math.nan


def parse_numbers(text: str, path: Path, first_line: int = 1) -> Floats:
    """Every number in a text that holds nothing else, between spaces or line ends; a comma is a decimal mark.

    `first_line` is the line of the file on which the text starts, for the error that names a bad value.
    """
    parts = [np.empty(0)]
    for piece, line in line_chunks(text, first_line):
        try:
            if "_" in piece:
                raise ValueError
            parts.append(np.array(piece.replace(",", ".").split(), np.float64))
        except ValueError:
            parts.append(np.fromiter(_one_by_one(piece, path, line), np.float64))
    return without_overflows(np.concatenate(parts))


def without_overflows(values: Floats) -> Floats:
    """The same array, with NaN for infinities and for what is so large that arithmetic on it would give them."""
    values[np.abs(values) >= _LARGEST] = np.nan
    return values


def parse_angle(token: str) -> float | None:
    """Degrees from 12°30'15" or from a quadrant bearing such as S45E."""
    found = _ANGLE.fullmatch(token.strip().upper().replace(",", "."))
    if not found or bool(found[1]) != bool(found[5]):
        return None
    angle = sum(float(part or 0) / 60**at for at, part in enumerate(found.group(2, 3, 4)))
    return {"SE": 180 - angle, "SW": 180 + angle, "NW": 360 - angle}.get(found[1] + found[5], angle)


def line_chunks(text: str, first_line: int = 1, start: int = 0) -> Iterator[tuple[str, int]]:
    """Runs of whole lines, with the number of each run's first. Short runs bound memory and let other threads in."""
    while start < len(text):
        end = text.find("\n", start + _PIECE) + 1 or len(text)
        yield text[start:end], first_line
        first_line += text.count("\n", start, end)
        start = end


def _plain_spelling(token: str, decimal: str | None) -> str:
    if decimal is None or ("," in token and "." in token):
        decimal = "," if token.count(",") == 1 and token.rfind(",") > token.rfind(".") else "."
    if _GROUPED[decimal].fullmatch(token):
        token = re.sub(r"[, '’]" if decimal == "." else r"[. '’]", "", token)
    return token.replace(",", ".")


def _one_by_one(piece: str, path: Path, first_line: int) -> Iterator[float]:
    for line, text in enumerate(piece.split("\n"), first_line):
        for token in text.split():
            value = parse_number(token)
            if value is None:
                raise FileError(
                    "{file}, line {line}: “{value}” is not a number. Mend the line.",
                    file=path.name,
                    line=line,
                    value=token[:40],
                )
            yield value
