"""The samples of a SEG-Y file, read where they lie. Reads release the GIL, keep no file open and map no memory."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...errors import FileError
from ...files import explained
from ...model import Flags, Singles
from ...model.blocks import block_of
from .layout import Bytes, Layout
from .text import NULL

Numbers = NDArray[np.int32]

# Small enough for the processor's cache; a judgement.
_BATCH_BYTES = 2**20
# OpendTect and others mark undefined samples with 1e30, which single precision may round down.
_LARGEST = 9.9e29
# 16^(exponent − 64) / 2²⁴, capped within single precision; then the same by the first byte, sign and all.
_IBM_POWERS = np.minimum(16.0 ** (np.arange(128) - 64 - 6), 1e31)
_IBM_SCALES = np.concatenate([_IBM_POWERS, -_IBM_POWERS]).astype(np.float32)


@dataclass(frozen=True, eq=False)
class SegyTraces:
    """`Samples` over a file."""

    layout: Layout
    trace_in_bin: Numbers
    """Each bin's trace, counted from 0; −1 where there is none."""
    live: Flags
    has_nulls: bool
    """Whether −999.25 means undefined; in plain seismic it is an amplitude like any other."""
    coordinate_bytes: tuple[int, int] | None = None
    """Where the trace headers hold the survey's X and Y, if they do."""

    @property
    def shape(self) -> tuple[int, ...]:
        """Inlines, crosslines and samples."""
        return *self.trace_in_bin.shape, self.layout.samples

    def __getitem__(self, key: Any, /) -> Any:
        block = block_of(key, self.shape)
        bins, depths = block.slices[:2], block.slices[2]
        numbers = np.where(self.live[bins], self.trace_in_bin[bins], -1).ravel()
        values = np.empty((len(numbers), block.shape[2]), np.float32)
        values[numbers < 0] = np.nan
        for places in in_file_order(self.layout, numbers):
            samples = decode_samples(self.layout, read_traces(self.layout, numbers[places]), depths)
            if self.has_nulls:
                np.putmask(samples, samples == NULL, np.nan)
            values[places] = samples
        return values.reshape(block.picked_shape)[()]

    def __setitem__(self, key: Any, values: Any, /) -> None:
        raise TypeError("an input file is never written")


def in_file_order(layout: Layout, numbers: Numbers) -> Iterator[NDArray[np.intp]]:
    """The places in `numbers` that name a trace, in batches that stay in the processor's cache."""
    order = np.argsort(numbers, kind="stable")[np.count_nonzero(numbers < 0) :]
    size = max(_BATCH_BYTES // layout.trace_bytes, 1)
    return (order[first : first + size] for first in range(0, len(order), size))


def runs(layout: Layout, numbers: Numbers, traces: Bytes) -> Iterator[tuple[int, memoryview]]:
    """For each run of consecutive traces, its offset in the file and its bytes in `traces`."""
    breaks = [0, *(np.flatnonzero(np.diff(numbers) != 1) + 1).tolist(), len(numbers)]
    content, size = traces.reshape(-1).data, layout.trace_bytes
    for first, end in itertools.pairwise(breaks):
        yield layout.start + int(numbers[first]) * size, content[first * size : end * size]


def read_traces(layout: Layout, numbers: Numbers) -> Bytes:
    """One row of bytes a trace, header first."""
    traces = np.empty((len(numbers), layout.trace_bytes), np.uint8)
    with explained(layout.path), layout.path.open("rb") as stream:
        for offset, content in runs(layout, numbers, traces):
            stream.seek(offset)
            if stream.readinto(content) != len(content):
                raise FileError(
                    "{file} became shorter while it was being read. Wait until it is whole, and try again.",
                    file=layout.path.name,
                )
    return traces


def decode_samples(layout: Layout, traces: Bytes, depths: slice = slice(None)) -> Singles:
    """Single-precision samples, NaN where undefined.

    An IBM number is ±fraction × 16^(exponent − 64) / 2²⁴. segyio's conversion misreads one whose fraction starts with
    a zero digit, as some programs write them.
    """
    stored = traces[:, layout.header_bytes :].view(layout.sample_type)[:, depths]
    with np.errstate(over="ignore", invalid="ignore"):
        if layout.sample_format == "ibm":
            words = stored.astype(np.uint32)
            values = (words & 0xFFFFFF).view(np.int32).astype(np.float32)
            values *= _IBM_SCALES.take(words >> 24)
        else:
            values = stored.astype(np.float32)
        if values.size and not -_LARGEST < values.min() <= values.max() < _LARGEST:
            values[~(np.abs(values) < _LARGEST)] = np.nan
    return values


def scattered_traces(layout: Layout, groups: int, length: int) -> Numbers:
    """Runs of consecutive traces, spread from the file's first trace to its last."""
    firsts = np.linspace(0, max(layout.traces - length, 0), groups).astype(np.int32)
    return np.unique(np.minimum(firsts[:, None] + np.arange(length, dtype=np.int32), layout.traces - 1))


def header_batches(layout: Layout, numbers: Numbers) -> Iterator[Bytes]:
    """The headers of traces that are given in ascending order."""
    for places in in_file_order(layout, numbers):
        yield read_traces(layout, numbers[places])[:, : layout.header_bytes].copy()
