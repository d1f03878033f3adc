"""Categories at wells, from a column of words or of a few whole numbers."""

from dataclasses import replace

import numpy as np

from ...errors import DataError
from ...model import Points
from ...model.units import Measure

# A column with more different values is taken for names or measurements. A judgement.
MOST_CATEGORIES = 16


def category_columns(points: Points) -> list[str]:
    """Those that can be read as categories, words first."""
    names = dict.fromkeys((*points.labels, points.quantity, *points.columns))
    return [name for name in names if 2 <= len(_names_in(points, name)) <= MOST_CATEGORIES]


def coded(points: Points, column: str) -> tuple[Points, tuple[str, ...]]:
    """The points with each category's number as their value, and the names for those numbers."""
    names = _names_in(points, column)
    if not 2 <= len(names) <= MOST_CATEGORIES:
        raise DataError(
            "The column {column} does not hold categories: 2 to {most} different words or whole numbers are needed.",
            column=column,
            most=MOST_CATEGORIES,
        )
    numbers = {name.casefold(): number for number, name in enumerate(names)}
    codes = np.array([numbers.get(word.casefold(), np.nan) for word in _words(points, column)], np.float64)
    return replace(points, values=codes).measuring(Measure(column)), names


def _names_in(points: Points, column: str) -> tuple[str, ...]:
    """In order; "Sand" and "sand" are one."""
    spellings = {word.casefold(): word for word in reversed(_words(points, column)) if word}
    return tuple(sorted(spellings.values(), key=str.casefold if column in points.labels else float))


def _words(points: Points, column: str) -> list[str]:
    if column in points.labels:
        return [word.strip() for word in points.labels[column]]
    values = points.values if column == points.quantity else points.columns.get(column, np.empty(0))
    known = values[np.isfinite(values)]
    if (known % 1).any() or len(np.unique(known)) > MOST_CATEGORIES:
        return []
    return [f"{value + 0.0:.0f}" if np.isfinite(value) else "" for value in values]
