"""Array types, in memory and on disk. A missing value is NaN in all of them."""

from typing import Any, Protocol, TypeAlias

import numpy as np
from numpy.typing import NDArray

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
