"""Reusing the parts of one scene in the next, so that moving a slice reads only that slice."""

from collections.abc import Callable, Hashable
from typing import Any, TypeVar

Result = TypeVar("Result")


class Memo:
    """Keeps only what the last scene used. Stored data is told apart by identity, since it never changes."""

    def __init__(self) -> None:
        self._kept: dict[Hashable, Any] = {}
        self._used: set[Hashable] = set()

    def __call__(self, function: Callable[..., Result], *arguments: Hashable, **unremembered: Any) -> Result:
        """`function(*arguments, **unremembered)`, where the keywords must have no effect on the result."""
        key = (function, *arguments)
        if key not in self._kept:
            self._kept[key] = function(*arguments, **unremembered)
        self._used.add(key)
        return self._kept[key]

    def drop_unused(self) -> None:
        """Forget what was not asked for since the last call. Call it when a scene is complete."""
        self._kept, self._used = {key: self._kept[key] for key in self._used}, set()
