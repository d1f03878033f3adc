"""SIMD: a number for each of several traces, handled as one value inside a kernel.

LLVM turns the arithmetic into whatever vector instructions the processor has. A comparison gives an integer with one
bit for each lane. This module leans on numba's internals; `scalar` is its plain twin.
"""

import operator
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.typing.templates import ConcreteTemplate, infer_global
from numba.extending import intrinsic, lower_builtin, models, register_model

# Doubles in a vector: one AVX-512 register, or two of AVX2. A judgement.
LANES = 8


_VECTOR = ir.VectorType(ir.DoubleType(), LANES)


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
def store(_: Any, rows: Any, row: Any, values: Any, column: Any) -> Any:
    """`rows[row, column : column + LANES] = values`."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        array, at_row, vector, at_column = arguments
        builder.store(vector, _address(context, builder, rows, array, at_row, at_column), align=8)

    return types.void(rows, types.intp, _lanes, types.intp), build


@intrinsic
def load_broadcast(_: Any, rows: Any, row: Any, column: Any) -> Any:
    """`rows[row, column]` in every lane."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = builder.bitcast(_address(context, builder, rows, *arguments), ir.DoubleType().as_pointer())
        return _broadcast(builder, builder.load(address, typ=ir.DoubleType()))

    return _lanes(rows, types.intp, types.intp), build


@intrinsic
def broadcast(_: Any, value: Any) -> Any:
    """One number in every lane."""
    return _lanes(types.float64), lambda context, builder, signature, arguments: _broadcast(builder, arguments[0])


@intrinsic
def where(_: Any, bits: Any, chosen: Any, otherwise: Any) -> Any:
    """In each lane, `chosen` if its bit is set."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        flags = builder.bitcast(builder.trunc(arguments[0], ir.IntType(LANES)), ir.VectorType(ir.IntType(1), LANES))
        return builder.select(flags, *arguments[1:])

    return _lanes(types.int64, _lanes, _lanes), build


@intrinsic
def maximum(_: Any, first: Any, second: Any) -> Any:
    """In each lane, the greater of two; the second if either is NaN."""

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return builder.select(builder.fcmp_ordered(">", *arguments), *arguments)

    return _lanes(_lanes, _lanes), build


def _address(context: Any, builder: Any, kind: Any, rows: Any, row: Any, column: Any) -> Any:
    array = context.make_array(kind)(context, builder, rows)
    return builder.bitcast(cgutils.get_item_pointer(context, builder, kind, array, [row, column]), _VECTOR.as_pointer())


def _broadcast(builder: Any, value: Any) -> Any:
    first = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), value, ir.IntType(32)(0))
    return builder.shuffle_vector(first, first, ir.Constant(ir.VectorType(ir.IntType(32), LANES), None))


def _define(operation: Any, instruction: str) -> None:
    """An operator between lanes, or between lanes and one number."""
    pairs = (_lanes, _lanes), (_lanes, types.float64), (types.float64, _lanes)
    result = types.int64 if instruction in "<>" else _lanes
    infer_global(operation)(type("Operator", (ConcreteTemplate,), {"cases": [result(*pair) for pair in pairs]}))

    def build(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        both = [value if value.type == _VECTOR else _broadcast(builder, value) for value in arguments]
        if result is _lanes:
            return getattr(builder, instruction)(*both, flags=["contract"])
        return builder.zext(
            builder.bitcast(builder.fcmp_ordered(instruction, *both), ir.IntType(LANES)), ir.IntType(64)
        )

    for pair in pairs:
        lower_builtin(operation, *pair)(build)


for _operations, _instruction in (
    ((operator.add, operator.iadd), "fadd"),
    ((operator.sub, operator.isub), "fsub"),
    ((operator.mul,), "fmul"),
    ((operator.truediv,), "fdiv"),
    ((operator.lt,), "<"),
    ((operator.gt,), ">"),
):
    for _operation in _operations:
        _define(_operation, _instruction)
