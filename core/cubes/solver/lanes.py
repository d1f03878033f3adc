"""The arithmetic in which the kernel is written: a lane for each of the traces that are solved together.

`simd` gives eight lanes, through numba's internals. `scalar` gives one, in plain compiled code and with the same
answers. It is used when `INTERWELL_SIMD=0` is in the environment, or when `simd` cannot be imported.
"""

import logging
import os
from typing import Any, TypeAlias

import numpy as np

from ...model import Floats
from . import scalar

Lanes: TypeAlias = Any
"""A number for each lane. A comparison of two gives an integer with a bit for each lane."""

# That of x86-64 processors, and the size of eight lanes.
_BYTES_IN_CACHE_LINE = 64


def _arithmetic() -> Any:
    if os.environ.get("INTERWELL_SIMD") == "0":
        return scalar
    try:
        from . import simd
    except (ImportError, AttributeError):
        logging.getLogger(__name__).warning("No SIMD with this numba; cubes will be slower.", exc_info=True)
        return scalar
    return simd


_chosen, inlined = _arithmetic(), scalar.inlined
LANES: int = _chosen.LANES
load, store, load_broadcast = _chosen.load, _chosen.store, _chosen.load_broadcast
broadcast, where, maximum = _chosen.broadcast, _chosen.where, _chosen.maximum


def padded_rows(rows: int, columns: int = LANES) -> Floats:
    """Zeroed rows of whole vectors, each starting on a cache line."""
    width = -(-columns // LANES) * LANES
    buffer = np.zeros(rows * width + _BYTES_IN_CACHE_LINE // np.float64().itemsize)
    start = -buffer.ctypes.data % _BYTES_IN_CACHE_LINE // buffer.itemsize
    return buffer[start : start + rows * width].reshape(rows, width)
