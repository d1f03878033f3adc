"""Where the traces of a SEG-Y file lie: what its headers claim, checked against its size."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np
from numpy.typing import NDArray

from ...errors import AmbiguousInputError, FileError
from ...files import explained
from ...limits import byte_size
from ...messages import message
from ..segy_options import ByteOrder, SampleFormat, SegyOptions
from ..text.decoding import holds_word
from .fields import FILE_HEADER, TEXT_BYTES, TRACE_HEADER, binary_field, sample_formats, trace_fields
from .text import decode_text

Bytes = NDArray[np.uint8]

# NumPy's types for the formats that it names otherwise; IBM numbers are decoded from their bits.
_STORED_AS = {"ibm": "uint32", "ieee": "float32", "double": "float64"}
# The usual one first.
_ORDERS: tuple[ByteOrder, ...] = ("big", "little")
# The size in bytes that the standard gives the optional label before the textual header.
_TAPE_LABEL = 128
# Bounds on searches, all judgements: bytes of zeros at the end, blocks of text, and bytes in a trace.
_MOST_PADDING = 2**16
_MOST_EXTENDED_HEADERS = 1000
_LONGEST_TRACE_SOUGHT = 2**18


@dataclass(frozen=True)
class Layout:
    """Traces of equal length, one after another from byte `start`."""

    path: Path
    head: bytes
    """The textual and binary headers."""
    order: ByteOrder
    sample_format: SampleFormat
    samples: int = 0
    start: int = FILE_HEADER
    header_bytes: int = TRACE_HEADER
    traces: int = 0

    @cached_property
    def text(self) -> str:
        """The textual header, one card a line."""
        return decode_text(self.head[:TEXT_BYTES])

    @property
    def sample_type(self) -> np.dtype[Any]:
        """A sample as it is stored."""
        return np.dtype(_STORED_AS.get(self.sample_format, self.sample_format)).newbyteorder(self.order)

    @property
    def trace_bytes(self) -> int:
        """The size of a trace with its headers."""
        return self.header_bytes + self.samples * self.sample_type.itemsize

    def binary(self, name: str) -> int:
        """A field of the binary header, by its name in `segyio.BinField`."""
        return binary_field(self.head, name, self.order)

    @property
    def is_revision_2(self) -> bool:
        """In older files, the bytes of revision 2's fields may hold anything."""
        return self.binary("SEGYRevision") == 2

    def since_revision_2(self, byte: int, code: str) -> Any:
        """A field that segyio lacks, by its byte counted from 1 and its `struct` code; zero in older files."""
        order = ">" if self.order == "big" else "<"
        return struct.unpack_from(order + code, self.head, byte - 1)[0] if self.is_revision_2 else 0

    def field(self, traces: Bytes, field: str | int) -> NDArray[np.int32]:
        """In each row of `traces`, a field by its name in `segyio.TraceField`, or the four bytes from any byte on."""
        byte, kind = trace_fields()[field] if isinstance(field, str) else (field, np.dtype("i4"))
        return traces[:, byte - 1 : byte - 1 + kind.itemsize].view(kind.newbyteorder(self.order))[:, 0].astype(np.int32)


def declared_order(head: bytes) -> ByteOrder | None:
    """The byte order in which the sample format's code is one that the standard has."""
    return next((order for order in _ORDERS if 1 <= int.from_bytes(head[3224:3226], order) <= 16), None)


def read_head(stream: BinaryIO) -> bytes:
    """The textual and binary headers, past a tape label if there is one."""
    mark = stream.read(9)[4:]
    is_label = holds_word(mark, "sd1.0", "sd2.0", "sd2.1")
    stream.seek(_TAPE_LABEL * is_label)
    return stream.read(FILE_HEADER)


def find_layout(path: Path, options: SegyOptions) -> Layout:
    """Tells apart a wrong byte order, a wrong sample count and a cut file."""
    with explained(path), path.open("rb") as stream:
        head, size = read_head(stream), path.stat().st_size
        if size <= stream.tell() + TRACE_HEADER:
            raise FileError(
                "{file} has only {size} bytes, too few for SEG-Y headers and a trace. "
                "It has been cut short, or is not SEG-Y. Get a whole copy.",
                file=path.name,
                size=size,
            )
        encoding = replace(_encoding(path.absolute(), head, options), start=stream.tell())
        end = _before_trailers(stream, encoding, size)
        candidates = [
            _counted(stream, candidate, end) for candidate in list(_candidate_layouts(stream, encoding, options))
        ]
        possible = [candidate for candidate in candidates if candidate.samples > 0]
        whole = [
            candidate
            for candidate in possible
            if candidate.traces and _is_padding(stream, candidate, candidate.traces, end)
        ]
        aligned = [candidate for candidate in possible if _headers_align(stream, candidate, 0)]
        if sound := [candidate for candidate in whole if candidate in aligned]:
            return _complete(min(sound, key=lambda candidate: candidate.trace_bytes))
        if aligned:
            raise _cut_or_uneven(stream, aligned[0], size)
        if not options.sample_count:
            _ask_for_length(stream, candidates[0], end)
        if not whole:
            raise _no_fit(candidates[0], size)
        return whole[0]


def _encoding(path: Path, head: bytes, options: SegyOptions) -> Layout:
    declared = declared_order(head)
    if options.byte_order and declared and options.byte_order != declared:
        raise FileError(
            "{file} is not in the byte order that was chosen: its headers make sense only in the other. "
            "Leave the byte order to the file.",
            file=path.name,
        )
    order = options.byte_order or declared or "big"
    code = binary_field(head, "Format", order)
    if sample_format := options.sample_format or sample_formats().get(code):
        return Layout(path, head, order, sample_format)
    raise AmbiguousInputError(
        "{file}: the sample format's code is {code}, which cannot be read. If the file is SEG-Y, choose its format.",
        file=path.name,
        code=code,
    ).settled_by("segy.sample_format", {"ibm": message("IBM floating point"), "ieee": message("IEEE floating point")})


def _candidate_layouts(stream: BinaryIO, layout: Layout, options: SegyOptions) -> Iterator[Layout]:
    """Every layout that some header speaks for, the likeliest first."""
    extended = layout.binary("ExtendedHeaders")
    if extended == -1:
        extended = _count_extended_headers(stream, layout.start)
    first_trace = min(layout.since_revision_2(3521, "Q"), 2**40)
    more_headers = layout.since_revision_2(3507, "H") or layout.since_revision_2(3507, "I")
    in_file = (layout.is_revision_2 and layout.binary("ExtSamples")) or layout.binary("Samples")
    for start in dict.fromkeys((max(first_trace, layout.start + TEXT_BYTES * max(extended, 0)), layout.start)):
        stream.seek(start)
        header = np.frombuffer(stream.read(TRACE_HEADER).ljust(TRACE_HEADER, b"\0"), np.uint8)
        counts = in_file, int(layout.field(header[None], "TRACE_SAMPLE_COUNT")[0])
        for samples in (options.sample_count,) if options.sample_count else counts:
            yield replace(layout, samples=samples, start=start, header_bytes=TRACE_HEADER * (1 + min(more_headers, 99)))


def _count_extended_headers(stream: BinaryIO, start: int) -> int:
    stream.seek(start)
    for count in range(1, _MOST_EXTENDED_HEADERS):
        if holds_word(stream.read(TEXT_BYTES), "endtext"):
            return count
    return 0


def _before_trailers(stream: BinaryIO, layout: Layout, size: int) -> int:
    """Where the traces end, if blocks of text follow them, announced or not."""
    if (announced := layout.since_revision_2(3529, "i")) > 0:
        return max(size - TEXT_BYTES * announced, 0)
    for end in range(size, layout.start + TEXT_BYTES, -TEXT_BYTES)[:_MOST_EXTENDED_HEADERS]:
        stream.seek(end - TEXT_BYTES)
        block = stream.read(TEXT_BYTES)
        if 0 in block or max(map(block.count, b"\x40\x20")) < TEXT_BYTES / 3:
            break
        size = end - TEXT_BYTES
    return size


def _counted(stream: BinaryIO, layout: Layout, end: int) -> Layout:
    traces, rest = divmod(max(end - layout.start, 0), layout.trace_bytes)
    while rest and traces > 1 and _is_padding(stream, layout, traces - 1, end):
        traces -= 1
    return replace(layout, traces=traces)


def _is_padding(stream: BinaryIO, layout: Layout, traces: int, end: int) -> bool:
    """Whether these traces are followed only by a few zeros, as from a tape's last block, that begin no header."""
    length = end - layout.start - traces * layout.trace_bytes
    if not 0 < length <= _MOST_PADDING:
        return length == 0
    stream.seek(layout.start)
    header = stream.read(min(length, TRACE_HEADER))
    stream.seek(end - length)
    return any(header) and not any(stream.read(length))


def _headers_align(stream: BinaryIO, layout: Layout, trace: int) -> bool:
    """Whether this trace's header and the next look like neighbours, as they do only if the length is right."""
    headers = []
    for number in (trace, trace + 1):
        stream.seek(min(layout.start + number * layout.trace_bytes, 2**42))
        headers.append(np.frombuffer(stream.read(TRACE_HEADER), np.uint8))
    return len(headers[1]) == TRACE_HEADER and bool(_headers_resemble(*headers))


def _headers_resemble(header: Bytes, others: Bytes) -> Any:
    used = (header != 0) | (others != 0)
    return (used & (header == others)).sum(axis=-1) > 0.4 * used.sum(axis=-1)


def _complete(layout: Layout) -> Layout:
    promised = layout.since_revision_2(3513, "Q")
    if promised > layout.traces:
        raise FileError(
            "{file} should hold {promised:,} traces and has {traces:,}: it has been cut short. Get a whole copy.",
            file=layout.path.name,
            promised=promised,
            traces=layout.traces,
        )
    return layout


def _cut_or_uneven(stream: BinaryIO, layout: Layout, size: int) -> FileError:
    if layout.traces > 4 and not any(_headers_align(stream, layout, layout.traces - back) for back in (2, 3, 4)):
        return FileError(
            "{file}: the traces differ in length, or a part of the file is damaged. "
            "Export it again with traces of one length.",
            file=layout.path.name,
        )
    return FileError(
        "{file} ends in the middle of trace {trace:,}, after {size}: it has been cut short. Get a whole copy.",
        file=layout.path.name,
        trace=layout.traces + 1,
        size=byte_size(size),
    )


def _ask_for_length(stream: BinaryIO, layout: Layout, end: int) -> None:
    """Look for the second trace's header, in case the sample count or the sample format is wrong."""
    stream.seek(layout.start)
    content = np.frombuffer(stream.read(_LONGEST_TRACE_SOUGHT), np.uint8)
    lengths = np.arange(layout.header_bytes + 1, len(content) - TRACE_HEADER + 1)
    lengths = lengths[(end - layout.start) % lengths == 0]
    found = lengths[
        _headers_resemble(content[:TRACE_HEADER], content[lengths[:, None] + np.arange(len(content[:TRACE_HEADER]))])
    ]
    if not len(found) or found[0] % layout.trace_bytes == 0:
        return
    data_bytes, width = int(found[0]) - layout.header_bytes, layout.sample_type.itemsize
    if data_bytes in (layout.samples * other for other in (1, 2, 4, 8)):
        titles = SegyOptions.hint("sample_format").choices
        fitting = (
            each for each in sample_formats().values() if replace(layout, sample_format=each).trace_bytes == found[0]
        )
        raise AmbiguousInputError(
            "{file}: its samples take {found} bytes each, and its sample format needs {width}. Choose the format.",
            file=layout.path.name,
            found=data_bytes // layout.samples,
            width=width,
        ).settled_by("segy.sample_format", {each: message(titles[each]) for each in fitting})
    if data_bytes % width == 0:
        count = data_bytes // width
        raise AmbiguousInputError(
            "{file}: the header gives {claimed} samples in a trace, but the traces seem to have {count}. "
            "Give the sample count.",
            file=layout.path.name,
            claimed=layout.samples,
            count=count,
        ).settled_by("segy.sample_count", {count: message("{count} samples", count=count)})


def _no_fit(layout: Layout, size: int) -> FileError:
    return FileError(
        "{file}: traces of {samples:,} samples do not fit its {size:,} bytes. "
        "It has been cut short, or is not SEG-Y. Get a whole copy.",
        file=layout.path.name,
        samples=layout.samples,
        size=size,
    )
