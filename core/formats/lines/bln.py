"""Surfer's BLN lines, each led by its count of points."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from ...errors import FileError
from ...messages import translatable
from ...model import Polylines
from ..format import Evidence, Probe
from ..text.decoding import read_text
from ..text.free_form import format_rows, numbers_in, space_separated
from .format import line_format
from .vertices import bad_vertex, split_lines, tokenized_lines, with_z

# A line's header that ends with its name in quotes.
_QUOTED_NAME = re.compile(r'[^"]+"([^"]*)"[\s,;]*')
# Lines of text that may stand above the first count; a judgement.
_LONGEST_PREAMBLE = 100


def _is_lines(text: str, *, whole: bool) -> bool:
    """A count can look like a vertex, so only the whole file can tell for certain."""
    rows = tokenized_lines(space_separated(text, in_pairs=True))
    due, lines = 0, 0
    for number, words in rows:
        if due:
            if not (2 <= len(words) <= 3 and numbers_in(words[:2])):
                return False
            due -= 1
        elif due := _count(words, strict=True):
            lines += 1
        elif lines or number > _LONGEST_PREAMBLE or numbers_in(words[:1]):
            return False
    return lines > 0 and not (whole and due)


def _parse(text: str, path: Path) -> Polylines:
    written = text.split("\n")
    vertices, keys, names, flags, due = [], [], list[str](), [], 0
    for line, words in tokenized_lines(space_separated(text, in_pairs=True)):
        if due:
            if not 2 <= len(words) <= 3 or (vertex := numbers_in(words[:2])) is None:
                raise bad_vertex(path, line)
            vertices.append(with_z(vertex, "".join(words[2:])))
            keys.append(len(names))
            due -= 1
        elif due := _count(words, strict=False):
            names.append(_name(written[line - 1], words))
            flags.append(numbers_in(words[1:2]) == [1])
        elif names or numbers_in(words[:1]):
            raise FileError(
                "{file}, line {line}: the count of a line's points is expected here. Check the count above it.",
                file=path.name,
                line=line,
            )
    if due:
        raise FileError(
            "{file}: the last line lacks {count:,} of its points. The file has been cut short, or a count is wrong.",
            file=path.name,
            count=due,
        )
    return replace(split_lines(path, vertices, keys, names), blank_inside=tuple(flags) if any(flags) else ())


def _encode(lines: Polylines, origin: Sequence[str]) -> Iterator[bytes]:
    names, flags = lines.names or [""] * len(lines.lines), lines.blank_inside or [False] * len(lines.lines)
    for line, name, flag in zip(lines.lines, names, flags, strict=True):
        label = " ".join(name.replace('"', "'").split())
        # The flag says which side Surfer blanks: 0 is the outside, and 1 the inside.
        yield (f'{len(line)},{flag:d},"{label}"\n' if label else f"{len(line)},{flag:d}\n").encode()
        vertices = line if np.isfinite(line).all() else line[:, :2]
        yield from (piece.replace(b" ", b",") for piece in format_rows(vertices, "%.12g", 3))


def _count(words: list[str], *, strict: bool) -> int:
    """How many points a line's header announces; zero if these words are no header."""
    count, flag, third = ((numbers_in([word]) or [0.0])[0] for word in [*words, "", ""][:3])
    if count < 1 or count % 1 or flag not in (0, 1):
        return 0
    return 0 if strict and (count < 2 or (third and len(words) == 3 and third % 1)) else int(count)


def _name(written: str, words: list[str]) -> str:
    """What follows the count and the flag; a number is a name only in quotes."""
    if quoted := _QUOTED_NAME.fullmatch(written):
        return quoted[1].strip()
    rest = words[2 if numbers_in(words[1:2]) else 1 :]
    return "" if numbers_in(rest) else " ".join(rest)


def _recognise(probe: Probe) -> Evidence:
    """A text named as BLN passes too, so that its fault is named."""
    if probe.text and probe.path.suffix.lower() == ".bln":
        return Evidence.SHAPE
    starts_so = _is_lines(probe.text.rpartition("\n")[0], whole=False)
    return Evidence.SHAPE.when(starts_so and _is_lines(read_text(probe.path, probe.options.encoding), whole=True))


FORMAT = line_format(translatable("Surfer BLN lines"), "bln", _recognise, _parse, _encode, keeps_names=True)
