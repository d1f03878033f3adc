"""Which decimal mark each column of a table uses."""

import re
from collections import Counter
from collections.abc import Sequence
from pathlib import Path

from ...errors import AmbiguousInputError
from ...messages import message
from ..options import ReadOptions
from .cells import decimal_marks

# The decimal marks, by their names in the options.
_MARKS = {"point": ".", "comma": ","}


def column_marks(columns: Sequence[Sequence[str]], separator: str, path: Path, options: ReadOptions) -> list[str]:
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
