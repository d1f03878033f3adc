"""What all formats of lines share: rows of words that become vertices, and vertices that become lines."""

import itertools
import math
from collections.abc import Iterator, Sequence
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...model import Polylines
from ..text.numbers import line_chunks, parse_number


def tokenized_lines(text: str, first_line: int = 1) -> Iterator[tuple[int, list[str]]]:
    """The number and the words of each line that is neither empty nor a comment."""
    for piece, first in line_chunks(text, first_line):
        for line, content in enumerate(piece.split("\n"), first):
            if (words := content.split()) and not words[0].startswith(("#", "!", "//")):
                yield line, words


def with_z(vertex: list[float], word: str) -> list[float]:
    """X and Y with the Z that this word gives; NaN for a null or for no number."""
    z = parse_number(word)
    return [*vertex, z if z is not None and abs(z) < 9.9e29 else math.nan]


def split_lines(
    path: Path, vertices: Sequence[Sequence[float]], keys: Sequence[object], names: Sequence[str] = ()
) -> Polylines:
    """A new line begins wherever the key changes. Z is dropped if no vertex has one."""
    if not vertices:
        raise FileError("{file} holds no lines. Faults and polygons are read from BLN, XYZ or ZMAP.", file=path.name)
    table = np.array(vertices, np.float64)
    lengths = [len(list(run)) for _, run in itertools.groupby(keys)]
    lines = np.split(table if np.isfinite(table[:, 2]).any() else table[:, :2], np.cumsum(lengths)[:-1])
    return Polylines(tuple(map(np.ascontiguousarray, lines)), tuple(names) if any(names) else ())


def bad_vertex(path: Path, line: int) -> FileError:
    """The error for a row that should be a vertex."""
    return FileError(
        "{file}, line {line}: a point's X and Y are expected here. Mend the line.", file=path.name, line=line
    )


def bad_row(path: Path, line: int, found: int, due: int) -> FileError:
    """The error for a row with too many or too few values."""
    return FileError(
        "{file}, line {line}: {found} values where {due} are expected. Mend the line.",
        file=path.name,
        line=line,
        found=found,
        due=due,
    )
