"""Ordering and listing the names that users give."""

import re
from collections.abc import Collection, Container
from itertools import chain, count, islice

# A judgement of how many names a sentence can hold.
_MOST_LISTED = 8


def natural_order(name: str) -> str:
    """A sorting key that puts W-2 before W-10."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold())


def listed(entries: Collection[object]) -> str:
    """The first few, for a message."""
    return ", ".join(map(str, islice(entries, _MOST_LISTED))) + (", …" if len(entries) > _MOST_LISTED else "")


def vacant_name(name: str, taken: Container[str]) -> str:
    """The name itself, or with the first number that frees it."""
    numbered = (f"{name} ({number})" for number in count(2))
    return next(each for each in chain([name], numbered) if each not in taken)
