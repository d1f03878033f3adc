"""A filter that may change down the trace, applied as a few small matrix products."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from ...model import Floats, Singles

BLOCK = 48
"""Points that one matrix gives."""


@dataclass(frozen=True, eq=False)
class Banded:
    matrices: Singles
    """By block, input point and output point. The input reaches equally far above and below the block."""

    @classmethod
    def from_taps(cls, taps: Floats) -> Self:
        """The same filter all the way down."""
        matrix = np.zeros((BLOCK + len(taps) - 1, BLOCK), np.float32)
        matrix[np.arange(len(taps))[:, None] + np.arange(BLOCK), np.arange(BLOCK)] = taps[:, None]
        return cls(matrix[None])

    def __call__(self, traces: Singles) -> Singles:
        count, margin = traces.shape[1], (self.matrices.shape[1] - BLOCK) // 2
        result = np.empty(traces.shape, np.float32)
        for block, start in enumerate(range(0, count, BLOCK)):
            top, base, stop = max(start - margin, 0), min(start + BLOCK + margin, count), min(start + BLOCK, count)
            matrix = self.matrices[block % len(self.matrices), top - start + margin : base - start + margin]
            np.matmul(traces[:, top:base], matrix[:, : stop - start], out=result[:, start:stop])
        return result
