"""The fields of SEG-Y's binary and trace headers, and its sample formats, as segyio defines them.

segyio is given bytes, never a path: it opens files with C's `fopen`, which on Windows does not take a UTF-8 name.
"""

from collections.abc import Mapping
from functools import cache
from itertools import pairwise
from typing import Any

import numpy as np

from ..segy_options import ByteOrder, SampleFormat

# The sizes in bytes that the standard gives the textual, binary and trace headers.
TEXT_BYTES, BINARY_HEADER, TRACE_HEADER = 3200, 400, 240
FILE_HEADER = TEXT_BYTES + BINARY_HEADER
# The standard's trace identification codes.
LIVE_TRACE, DEAD_TRACE, DEPTH_TRACE = 1, 2, 25
# The standard's codes for the measurement system.
METRES, FEET = 1, 2
# Revision 2 makes these unsigned, and older files use them so too; segyio reads them as signed.
_UNSIGNED = ("Interval", "Samples", "ExtSamples", "TRACE_SAMPLE_COUNT", "TRACE_SAMPLE_INTERVAL")


@cache
def sample_formats() -> dict[int, SampleFormat]:
    """Those that can be read, by their codes in the binary header."""
    from segyio import SegySampleFormat as Code

    return {
        Code.IBM_FLOAT_4_BYTE: "ibm",
        Code.SIGNED_INTEGER_4_BYTE: "int32",
        Code.SIGNED_SHORT_2_BYTE: "int16",
        Code.IEEE_FLOAT_4_BYTE: "ieee",
        Code.IEEE_FLOAT_8_BYTE: "double",
        Code.SIGNED_CHAR_1_BYTE: "int8",
        Code.SIGNED_INTEGER_8_BYTE: "int64",
        Code.UNSIGNED_INTEGER_4_BYTE: "uint32",
        Code.UNSIGNED_SHORT_2_BYTE: "uint16",
        Code.UNSIGNED_INTEGER_8_BYTE: "uint64",
        Code.UNSIGNED_CHAR_1_BYTE: "uint8",
    }


@cache
def trace_fields() -> dict[str, tuple[int, np.dtype[Any]]]:
    """Each field's first byte, counted from 1, and its type, by its name in `segyio.TraceField`."""
    from segyio.tracefield import keys

    starts = [*sorted((byte, name) for name, byte in keys.items()), (TRACE_HEADER + 1, "")]
    return {
        name: (byte, np.dtype(f"{'u' if name in _UNSIGNED else 'i'}{end - byte}"))
        for (byte, name), (end, _) in pairwise(starts)
    }


@cache
def other_byte_order() -> np.ndarray:
    """The permutation of a trace header's bytes that reverses each field."""
    return np.concatenate([byte - 1 + np.arange(kind.itemsize)[::-1] for byte, kind in trace_fields().values()])


def binary_field(head: bytes, name: str, order: ByteOrder) -> int:
    """A field of the binary header within a file's `head`, by its name in `segyio.BinField`."""
    from segyio import BinField

    key = getattr(BinField, name)
    # segyio tells a field's width only by what it reads of a header of ones; in memory it reads only big-endian.
    width = (_binary_header(b"\x01" * BINARY_HEADER)[key].bit_length() + 7) // 8
    stored = _binary_header(head[TEXT_BYTES:FILE_HEADER])[key] % 256**width
    return int.from_bytes(stored.to_bytes(width, "big"), order, signed=name not in _UNSIGNED)


def encode_binary_header(values: Mapping[str, int]) -> bytearray:
    """Big-endian, with these fields of `segyio.BinField` set and the rest zero."""
    from segyio import BinField

    header = _binary_header(bytes(BINARY_HEADER))
    for name, value in values.items():
        header.putfield(header.buf, getattr(BinField, name), value)
    return bytearray(header.buf)


def _binary_header(content: bytes) -> Any:
    import segyio._segyio  # Its `Field` uses this, and only opening a file would import it.
    import segyio.field

    return segyio.field.Field(bytearray(content), "binary")
