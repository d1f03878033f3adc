"""Room for results that may be too large for memory."""

from typing import Protocol

import numpy as np

from .arrays import Samples
from .surface import Lattice
from .survey import Survey


class Allocate(Protocol):
    """Makes room for a large result, which is then written piece by piece, every piece exactly once."""

    def cube(self, part: str, survey: Survey) -> Samples:
        """Room to write as `[i : i + TILE, j : j + TILE, :]`, with i and j multiples of `TILE`."""

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        """Room for `count` surfaces, to write as `[k]`."""


class _InMemory:
    def cube(self, part: str, survey: Survey) -> Samples:
        return np.full(survey.shape, np.nan, np.float32)

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        return np.full((count, *lattice.shape), np.nan, np.float32)


allocate_in_memory: Allocate = _InMemory()
