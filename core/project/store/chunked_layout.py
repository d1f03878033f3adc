"""The one shape of zarr v3 array that projects use: uncompressed float32 chunks, each with a checksum, in shards.

A shard is one file, and the unit of writing. Its chunks are the unit of reading, and follow each other along one axis.
"""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import google_crc32c
import numpy as np

from ...model import TILE

# The units of reading, 128 and 32 KiB: judgements between the cost of a call and the waste of a thin slice.
_CUBE_CHUNK_CELLS = TILE**3
_STACK_CHUNK_CELLS = 8192
# Judgements that bound what a stranger's zarr.json can make us allocate.
_MOST_CELLS = 2**40
_MOST_SHARD_CELLS = 2**29
_MOST_CHUNKS_IN_SHARD = 2**16
# Little-endian values and their CRC-32C, in the words of the zarr v3 specification.
_CODECS = [{"name": "bytes", "configuration": {"endian": "little"}}, {"name": "crc32c"}]


class Chunks(NamedTuple):
    """The shape of a file, and of the pieces in which it is read."""

    shard: tuple[int, ...]
    chunk: tuple[int, ...]


def cube_chunks(shape: tuple[int, ...]) -> Chunks:
    """A file for each tile of whole traces, read in near-cubes, so that all three directions slice alike."""
    inlines, crosslines = min(shape[0], TILE), min(shape[1], TILE)
    count, depth = _even_pieces(shape[2], _CUBE_CHUNK_CELLS // (inlines * crosslines))
    return Chunks((inlines, crosslines, count * depth), (inlines, crosslines, depth))


def stack_chunks(shape: tuple[int, ...]) -> Chunks:
    """A file for each realization, read in bands of rows."""
    count, rows = _even_pieces(shape[1], max(_STACK_CHUNK_CELLS // shape[2], 1))
    return Chunks((1, count * rows, shape[2]), (1, rows, shape[2]))


def _even_pieces(length: int, longest: int) -> tuple[int, int]:
    count = math.ceil(length / longest)
    return count, math.ceil(length / count)


@dataclass(frozen=True)
class Layout:
    """Where each byte of an array lies. Raises `ValueError` for shapes that this product would not write."""

    shape: tuple[int, ...]
    shard: tuple[int, ...]
    chunk: tuple[int, ...]

    def __post_init__(self) -> None:
        for sizes in (self.shape, self.shard, self.chunk):
            if len(sizes) != 3 or not all(type(size) is int and size > 0 for size in sizes):
                raise ValueError(f"{sizes} is not the shape of a 3D array")
        split = [(outer, inner) for outer, inner in zip(self.shard, self.chunk, strict=True) if outer != inner]
        if len(split) > 1 or any(outer % inner for outer, inner in split):
            raise ValueError("chunks must divide a shard along one axis")
        if (
            math.prod(self.shape) > _MOST_CELLS
            or math.prod(self.shard) > _MOST_SHARD_CELLS
            or self.chunks_in_shard > _MOST_CHUNKS_IN_SHARD
        ):
            raise ValueError("the array is too large")

    @classmethod
    def described_by(cls, metadata: Any) -> "Layout":
        """Only the shapes are taken from `metadata`; all the rest must be exactly what we write."""
        try:
            shard = metadata["chunk_grid"]["configuration"]["chunk_shape"]
            chunk = metadata["codecs"][0]["configuration"]["chunk_shape"]
            layout = cls(tuple(metadata["shape"]), tuple(shard), tuple(chunk))
        except (LookupError, TypeError) as error:
            raise ValueError("not the metadata of an array") from error
        if metadata != layout.metadata():
            raise ValueError("not the metadata of one of our arrays")
        return layout

    def metadata(self) -> dict[str, Any]:
        """The content of zarr.json."""
        sharding = {
            "chunk_shape": list(self.chunk),
            "codecs": _CODECS,
            "index_codecs": _CODECS,
            "index_location": "end",
        }
        return {
            "zarr_format": 3,
            "node_type": "array",
            "shape": list(self.shape),
            "data_type": "float32",
            "fill_value": "NaN",
            "chunk_grid": {"name": "regular", "configuration": {"chunk_shape": list(self.shard)}},
            "chunk_key_encoding": {"name": "default", "configuration": {"separator": "."}},
            "codecs": [{"name": "sharding_indexed", "configuration": sharding}],
        }

    @cached_property
    def axis(self) -> int:
        """The axis along which a shard's chunks follow each other."""
        return next((axis for axis in range(3) if self.shard[axis] != self.chunk[axis]), 2)

    @cached_property
    def chunks_in_shard(self) -> int:
        """How many chunks one file holds."""
        return math.prod(self.shard) // math.prod(self.chunk)

    @cached_property
    def chunk_cells(self) -> int:
        """How many values one chunk holds, its padding included."""
        return math.prod(self.chunk)

    @cached_property
    def chunk_bytes(self) -> int:
        """With its checksum."""
        return 4 * self.chunk_cells + 4

    @cached_property
    def index(self) -> bytes:
        """The table of offsets and lengths that ends every shard."""
        table = np.full((self.chunks_in_shard, 2), self.chunk_bytes, "<u8")
        table[:, 0] *= np.arange(self.chunks_in_shard, dtype=np.uint64)
        return table.tobytes() + google_crc32c.value(table.tobytes()).to_bytes(4, "little")

    @cached_property
    def shard_bytes(self) -> int:
        """The size of every file: its chunks, and then its index."""
        return self.chunks_in_shard * self.chunk_bytes + len(self.index)
