"""The operations of `simd`, on one trace at a time and without numba's internals."""

import numpy as np
from numba import njit

from ...model import Floats

LANES = 1

# For the inside of kernels: no reference counting and no checks for division by zero.
inlined = njit(nogil=True, error_model="numpy", forceinline=True, _nrt=False, no_cpython_wrapper=True)


@inlined
def load(rows: Floats, row: int, column: int) -> float:
    """`rows[row, column]`. Unsigned indices spare the test for a negative one."""
    return rows[np.uint64(row), np.uint64(column)]


load_broadcast = load


@inlined
def store(rows: Floats, row: int, value: float, column: int) -> None:
    """`rows[row, column] = value`."""
    rows[np.uint64(row), np.uint64(column)] = value


@inlined
def broadcast(value: float) -> float:
    """The number itself."""
    return value


@inlined
def where(bits: int, chosen: float, otherwise: float) -> float:
    """`chosen` if the lowest bit is set."""
    return chosen if bits & 1 else otherwise


@inlined
def maximum(first: float, second: float) -> float:
    """The greater of two; the second if either is NaN."""
    return first if first > second else second
