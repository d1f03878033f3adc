"""Array types, in memory and on disk. A missing value is NaN in all of them."""

from typing import TYPE_CHECKING, Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

if TYPE_CHECKING:
    from .surface import Lattice
    from .survey import Survey

Floats: TypeAlias = NDArray[np.float64]
Singles: TypeAlias = NDArray[np.float32]
Indices: TypeAlias = NDArray[np.int64]
Flags: TypeAlias = NDArray[np.bool_]

TILE = 32
"""Cubes are stored and computed in squares of this many inlines and crosslines."""


class Samples(Protocol):
    """A 3D float32 array that may be too large for memory. Index it with integers and slices of step 1.

    Any thread may read it, and threads may write different pieces at once.
    """

    @property
    def shape(self) -> tuple[int, ...]: ...

    def __getitem__(self, key: Any, /) -> Any: ...

    def __setitem__(self, key: Any, values: Any, /) -> None: ...


class Allocate(Protocol):
    """Makes room for a large result, which is then written piece by piece, every piece exactly once."""

    def cube(self, part: str, survey: "Survey") -> Samples:
        """Room to write as `[i : i + TILE, j : j + TILE, :]`, with i and j multiples of `TILE`."""

    def stack(self, part: str, lattice: "Lattice", count: int) -> Samples:
        """Room for `count` surfaces, to write as `[k]`."""


class _InMemory:
    def cube(self, part: str, survey: "Survey") -> Samples:
        return np.full(survey.shape, np.nan, np.float32)

    def stack(self, part: str, lattice: "Lattice", count: int) -> Samples:
        return np.full((count, *lattice.shape), np.nan, np.float32)


allocate_in_memory: Allocate = _InMemory()
