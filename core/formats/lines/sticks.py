"""Fault sticks: rows of X, Y and Z with the fault's name and the stick's number.

Charisma leads each row with `INLINE-` and two line numbers. Other programs' files are known by their geometry.
"""

import itertools
import re
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...messages import translatable
from ...model import Polylines
from ..format import Evidence, FileFormat, Probe
from ..text.free_form import numbers_in, space_separated
from .format import read_with
from .vertices import bad_vertex, split_lines, tokenized_lines

# What leads a row of Charisma's.
_CHARISMA = re.compile(r"(?:IN|X|CROSS)LINE-", re.IGNORECASE)
# Z over horizontal distance, in ms or m a metre. Horizons are gentler; a judgement.
_LEAST_SLOPE = 0.3
# The share of sticks that must run steeply one way; a judgement.
_LEAST_SHARE = 0.8
# A hand picks fewer points on a stick than a well's track has; a judgement.
_MOST_POINTS = 30


@dataclass(frozen=True)
class _Layout:
    """Among the numbers of a row: how many there are, where X is, and where the stick's number is."""

    count: int
    x: int
    stick: int


def _split(words: list[str]) -> tuple[str, list[float]]:
    """The fault's name and the numbers. In Charisma's rows the name has a fixed place, and may be a number."""
    if led := _CHARISMA.match(words[0]):
        words = [*words[0][led.end() :].split(), *words[1:]]
        return " ".join(words[5:-1]), (numbers_in([*words[2:5], words[-1]]) or []) if len(words) > 5 else []
    parsed = [numbers_in([word]) for word in words]
    name = " ".join(word for word, number in zip(words, parsed, strict=True) if not number)
    return name, [number[0] for number in parsed if number]


def _rows(text: str) -> tuple[str, list[tuple[int, str, list[float]]]]:
    """The titles above the rows, and each row's line, name and numbers."""
    rows = [(line, *_split(words)) for line, words in tokenized_lines(space_separated(text, in_pairs=True))]
    first = next((place for place, (_, _, numbers) in enumerate(rows) if len(numbers) > 3), len(rows))
    return rows[first - 1][1] if first else "", rows[first:]


def _layout(text: str) -> _Layout | None:
    """That under which the rows fall into short, steep runs, numbered in turn."""
    titles, rows = _rows(text)
    if not rows or not 4 <= (count := len(rows[0][2])) <= 7:
        return None
    if _CHARISMA.match(text.split("\n")[rows[0][0] - 1].lstrip(' \t"')):
        return _Layout(4, 0, 3)
    is_titled = bool(re.search("stick|стик", titles, re.IGNORECASE))
    rows = list(itertools.takewhile(lambda row: len(row[2]) == count, rows))
    table, names = np.array([numbers for _, _, numbers in rows]), np.array([name for _, name, _ in rows])
    if titles and not is_titled and not re.search("fault|разлом", titles, re.IGNORECASE):
        return None
    sizes = np.abs(table).min(axis=0)
    x = int(np.argmax(sizes[:-2] + sizes[1:-1]))
    others = [place for place in range(count) if not x <= place < x + 3]
    if (table[:, others] % 1).any():
        return None
    for stick in reversed(others):
        starts = np.flatnonzero(np.diff(table[:, stick]).astype(bool) | (names[1:] != names[:-1])) + 1
        is_counted = table[0, stick] in (0, 1) and (np.diff(table[:, stick]) == 1).any()
        runs = np.split(table[:, x : x + 3], starts)
        if (is_counted or is_titled) and np.mean([_is_stick(run, is_titled) for run in runs]) >= _LEAST_SHARE:
            return _Layout(count, x, stick)
    return None


def _is_stick(run: np.ndarray, is_titled: bool) -> bool:
    """A well's track differs in starting straight down."""
    if len(run) < 2 or is_titled:
        return len(run) > 1
    steps, reach = np.diff(run[:, 2]), np.hypot(*(run[-1, :2] - run[0, :2]))
    is_steep = abs(np.sign(steps).sum()) == len(steps) and abs(steps.sum()) > _LEAST_SLOPE * reach
    return bool(is_steep and len(run) <= _MOST_POINTS and (run[0, :2] != run[1, :2]).any())


def _start(text: str) -> str:
    return text[:8000].rpartition("\n")[0] if len(text) > 8000 else text


def _parse(text: str, path: Path) -> Polylines:
    layout, vertices, keys = _layout(_start(text)), [], []
    for line, name, numbers in _rows(text)[1]:
        if layout is None or len(numbers) != layout.count:
            raise bad_vertex(path, line)
        vertices.append(numbers[layout.x : layout.x + 3])
        keys.append((name, numbers[layout.stick]))
    return split_lines(path, vertices, keys, [name for (name, _), _ in itertools.groupby(keys)])


def _recognise(probe: Probe) -> Evidence:
    return Evidence.MARKER.when(probe.options.role in (None, "lines") and _layout(_start(probe.text)))


FORMAT = FileFormat(
    translatable("Fault sticks"),
    "polygon",
    (),
    ("lines", "points", "horizon"),
    _recognise,
    lambda findings, _: read_with(_parse, findings),
)
