"""Rectangular pieces of `Samples`."""

import operator
from collections.abc import Sequence
from typing import Any, NamedTuple

from .arrays import TILE


class Block(NamedTuple):
    """The cells that an index picks."""

    spans: tuple[range, ...]
    picked_shape: tuple[int, ...]
    """Without the axes that an integer picked."""

    @property
    def shape(self) -> tuple[int, ...]:
        """With every axis kept."""
        return tuple(len(span) for span in self.spans)

    @property
    def slices(self) -> tuple[slice, ...]:
        """An index that keeps every axis."""
        return tuple(slice(span.start, span.stop) for span in self.spans)


def block_of(key: Any, shape: Sequence[int]) -> Block:
    """Read an index of integers, slices of step 1 and at most one ellipsis, as NumPy would."""
    parts = list(key) if isinstance(key, tuple) else [key]
    gap = next((place for place, part in enumerate(parts) if part is Ellipsis), len(parts))
    del parts[gap : gap + 1]
    if len(parts) > len(shape):
        raise IndexError(f"{len(parts)} indices for {len(shape)} axes")
    parts[gap:gap] = [slice(None)] * (len(shape) - len(parts))
    spans, picked_shape = [], []
    for part, length in zip(parts, shape, strict=True):
        if isinstance(part, slice):
            span = range(length)[part]
            if span.step != 1:
                raise IndexError("samples take only slices of step 1")
            spans.append(range(span.start, max(span.start, span.stop)))
            picked_shape.append(len(span))
        else:
            place = range(length)[operator.index(part)]
            spans.append(range(place, place + 1))
    return Block(tuple(spans), tuple(picked_shape))


def tiles(shape: Sequence[int]) -> list[tuple[slice, slice]]:
    """The inline and crossline slices of every tile of a cube."""
    return [
        (slice(i, min(i + TILE, shape[0])), slice(j, min(j + TILE, shape[1])))
        for i in range(0, shape[0], TILE)
        for j in range(0, shape[1], TILE)
    ]
