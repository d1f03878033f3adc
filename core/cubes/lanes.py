"""Eight doubles at a time, for kernels whose rows are too short for the compiler to vectorise well by itself.

LLVM turns these into whatever vector instructions the processor has. Rows must be padded to a multiple of `LANES`.
"""

from typing import Any

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, register_model

from ..model import Floats

LANES = 8
_VECTOR = ir.VectorType(ir.DoubleType(), LANES)
_LANE_INDEX = ir.IntType(32)


def padded_rows(rows: int, columns: int) -> Floats:
    """Uninitialised rows of whole vectors, each starting on a cache line."""
    width = -(-columns // LANES) * LANES
    room = np.empty(rows * width + LANES)
    start = -room.ctypes.data // room.itemsize % LANES
    return room[start : start + rows * width].reshape(rows, width)


class _LanesType(types.Type):
    pass


_lanes = _LanesType("Lanes")


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


@intrinsic
def load(_: Any, rows: Any, row: Any, column: Any) -> Any:
    """`rows[row, column : column + LANES]`."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.load(_address(context, builder, rows, *arguments), align=8, typ=_VECTOR)

    return _lanes(rows, types.intp, types.intp), build


@intrinsic
def store(_: Any, rows: Any, row: Any, column: Any, values: Any) -> Any:
    """`rows[row, column : column + LANES] = values`."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        builder.store(arguments[3], _address(context, builder, rows, *arguments[:3]), align=8)

    return types.void(rows, types.intp, types.intp, _lanes), build


@intrinsic
def spread(_: Any, value: Any) -> Any:
    """One number in every lane."""
    return _lanes(types.float64), lambda context, builder, signature, arguments: _spread(builder, arguments[0])


@intrinsic
def multiply(_: Any, first: Any, second: Any) -> Any:
    return _lanes(_lanes, _lanes), lambda context, builder, signature, arguments: builder.fmul(*arguments)


@intrinsic
def add_multiple(_: Any, total: Any, factor: Any, values: Any) -> Any:
    """`total + factor * values`, with one number for the factor."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        product = builder.fmul(_spread(builder, arguments[1]), arguments[2], flags=["contract"])
        return builder.fadd(arguments[0], product, flags=["contract"])

    return _lanes(_lanes, types.float64, _lanes), build


@intrinsic
def larger(_: Any, first: Any, second: Any) -> Any:
    """Lane by lane."""
    return _lanes(_lanes, _lanes), lambda context, builder, signature, arguments: _larger(builder, *arguments)


@intrinsic
def largest(_: Any, values: Any) -> Any:
    """The largest of the lanes."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        best = arguments[0]
        for stride in (4, 2, 1):
            swap = ir.Constant(ir.VectorType(_LANE_INDEX, LANES), [lane ^ stride for lane in range(LANES)])
            best = _larger(builder, best, builder.shuffle_vector(best, best, swap))
        return builder.extract_element(best, _LANE_INDEX(0))

    return types.float64(_lanes), build


@intrinsic
def lane_of(_: Any, values: Any, wanted: Any) -> Any:
    """The first lane that holds `wanted`, or `LANES` if none does."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        equal = builder.fcmp_ordered("==", arguments[0], _spread(builder, arguments[1]))
        first = builder.cttz(builder.bitcast(equal, ir.IntType(LANES)), cgutils.false_bit)
        return builder.zext(first, cgutils.intp_t)

    return types.intp(_lanes, types.float64), build


def _address(context: Any, builder: Any, kind: Any, rows: Any, row: Any, column: Any) -> Any:
    array = context.make_array(kind)(context, builder, rows)
    return builder.bitcast(cgutils.get_item_pointer(context, builder, kind, array, [row, column]), _VECTOR.as_pointer())


def _spread(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), value, _LANE_INDEX(0))
    return builder.shuffle_vector(first, first, ir.Constant(ir.VectorType(_LANE_INDEX, LANES), None))


def _larger(builder: Any, first: Any, second: Any) -> Any:
    return builder.select(builder.fcmp_ordered(">", first, second), first, second)
