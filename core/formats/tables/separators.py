"""Which separator a table uses."""

import re
from collections import Counter
from collections.abc import Sequence

from .cells import DELIMITERS, shape_of, split_cells
from .titles import known_count


def choose_separator(lines: Sequence[str]) -> str:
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
    space_separated = [cell for cells in rows for cell in cells if " " in cell]
    is_even = len({len(cells) for cells in rows}) == 1 and len(rows[0]) > 1
    return (
        is_even
        and bool(space_separated)
        and all(shape_of([cell]) == "n" or not re.search(r" [-+]?\d*[.,]\d|:", cell) for cell in space_separated)
    )
