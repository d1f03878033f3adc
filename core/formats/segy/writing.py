"""Writing SEG-Y: big-endian IEEE samples, line numbers at bytes 189 and 193, X and Y at 181 and 185."""

import struct
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ...files import explained, replacing
from ...limits import require_disk
from ...messages import Message, message
from ...model import Allocate, Cube, Indices, Lattice, Samples, Singles, Survey, VerticalAxis, allocate_in_memory
from ...model.blocks import block_of
from ...progress import Progress
from ...workers import Workers
from ..format import Output
from .layout import FILE_HEADER, TRACE_HEADER, Bytes, Layout
from .text import NULL, encode_text
from .traces import Numbers, SegyTraces, in_file_order, read_traces, runs

_LONG_FIELDS = (*range(1, 29, 4), *range(37, 69, 4), *range(73, 89, 4), *range(181, 201, 4), 205, 221, 225, 233, 237)
HEADER_FIELDS = tuple(
    (byte, 4 if byte in _LONG_FIELDS else 2) for byte in range(1, TRACE_HEADER, 2) if byte - 2 not in _LONG_FIELDS
)
"""The first byte and the size of each field of a trace header."""
_OTHER_BYTE_ORDER = np.array([byte + size - 2 - k for byte, size in HEADER_FIELDS for k in range(size)])


@dataclass(frozen=True, eq=False)
class SegyOutput:
    """`Samples` over a file that is being written, by any threads of this machine, in whole traces."""

    survey: Survey
    written: SegyTraces
    source: SegyTraces | None
    """The file whose trace order and headers are kept."""
    coordinate_scalar: int
    destination: Path

    @classmethod
    def create(cls, draft: Path, destination: Path, cube: Cube, origin: Sequence[str]) -> "SegyOutput":
        """Begin a file for a cube like this one."""
        survey, source = cube.survey, cube.values if isinstance(cube.values, SegyTraces) else None
        if source is None:
            trace_in_bin = np.where(survey.present, survey.present.cumsum().reshape(survey.x.shape) - 1, -1)
            trace_in_bin, count = trace_in_bin.astype(np.int32), int(survey.present.sum())
        else:
            trace_in_bin, count = source.trace_in_bin, source.layout.traces
        in_feet = survey.vertical.unit == "ft"
        if source is not None and survey.vertical.domain == "time":
            in_feet = source.layout.binary(3255) == 2
        head = encode_text(cube, origin) + _binary_header(survey.vertical, in_feet=in_feet)
        layout = Layout(draft.absolute(), head, "big", "ieee", survey.vertical.count, traces=count)
        require_disk(draft.parent, size := FILE_HEADER + count * layout.trace_bytes)
        with explained(destination), draft.open("wb") as stream:
            stream.write(head)
            stream.truncate(size)
        written = SegyTraces(layout, trace_in_bin, trace_in_bin >= 0, has_nulls=True)
        output = cls(survey, written, source, _coordinate_scalar(survey), destination)
        output._fill_unbinned()
        return output

    @property
    def shape(self) -> tuple[int, ...]:
        return self.written.shape

    def __getitem__(self, key: Any, /) -> Any:
        return self.written[key]

    def __setitem__(self, key: Any, values: Any, /) -> None:
        block = block_of(key, self.shape)
        if block.shape[2] != self.shape[2]:
            raise ValueError(f"{key} is not made of whole traces")
        values = np.broadcast_to(values, block.picked_shape).reshape(-1, self.shape[2])
        numbers = self.written.trace_in_bin[block.slices[:2]].ravel()
        for places in in_file_order(self.written.layout, numbers):
            i, j = np.divmod(places, block.shape[1])
            headers = self._headers(numbers[places], i + block.spans[0].start, j + block.spans[1].start)
            self._write(numbers[places], headers, values[places])

    def _headers(self, numbers: Numbers, i: Indices, j: Indices) -> Bytes:
        survey, source = self.survey, self.source
        if source is None:
            headers = np.zeros((len(numbers), TRACE_HEADER), np.uint8)
            cdp = numbers + 1 if len(survey.inlines) > 1 else survey.crosslines[j]
            _put(headers, "i4", {1: j + 1, 5: numbers + 1, 21: cdp})
            _put(headers, "i2", {29: 2, 89: 1})
        else:
            original = read_traces(source.layout, numbers)
            headers = _big_endian_headers(source.layout, original)
        if source is not None and source.coordinate_bytes:
            x, y = (source.layout.field(original, byte) for byte in source.coordinate_bytes)
            scalars = source.layout.field(original, 71, "i2")
            _put(headers, "i2", {71: np.where(scalars, scalars, 1)})
        else:
            factor = max(-self.coordinate_scalar, 1) / max(self.coordinate_scalar, 1)
            x, y = (np.rint(axis[i, j] * factor) for axis in (survey.x, survey.y))
            _put(headers, "i2", {71: self.coordinate_scalar})
            _put(headers, "i4", {73: x, 77: y})
        _put(headers, "i4", {181: x, 185: y, 189: survey.inlines[i], 193: survey.crosslines[j]})
        return headers

    def _write(self, numbers: Numbers, headers: Bytes, values: Singles) -> None:
        """`values` is a copy, which is spoilt."""
        layout = self.written.layout
        undefined = np.isnan(values)
        np.putmask(values, undefined, NULL)
        delay, scalar = _delay(self.survey.vertical.first)
        kinds = np.where(undefined.all(axis=1), layout.field(headers, 29, "i2"), 1)
        _put(headers, "i2", {29: kinds, 109: delay, 215: scalar})
        _put(headers, "u2", {115: layout.binary(3221), 117: layout.binary(3217)})
        traces = np.empty((len(numbers), layout.trace_bytes), np.uint8)
        traces[:, :TRACE_HEADER] = headers
        traces[:, TRACE_HEADER:].view(">f4")[:] = values
        with explained(self.destination), layout.path.open("rb+") as stream:
            for offset, content in runs(layout, numbers, traces):
                stream.seek(offset)
                stream.write(content)

    def _fill_unbinned(self) -> None:
        """Traces of the source that stand for no bin keep their place, undefined."""
        if self.source is None:
            return
        layout = self.source.layout
        unbinned = np.ones(layout.traces, bool)
        unbinned[self.source.trace_in_bin[self.source.trace_in_bin >= 0]] = False
        numbers = np.flatnonzero(unbinned).astype(np.int32)
        for places in in_file_order(layout, numbers):
            headers = _big_endian_headers(layout, read_traces(layout, numbers[places]))
            _put(headers, "i2", {29: 2})
            self._write(numbers[places], headers, np.full((len(places), self.shape[2]), np.nan, np.float32))


def write_segy(cube: Cube, path: Path, origin: Sequence[str] = (), progress: Progress | None = None) -> list[Message]:
    """Atomic, whatever the path's extension."""
    with Output.to(path, origin, progress) as output:
        return write_cube(cube, output)


def write_cube(cube: Cube, output: Output) -> list[Message]:
    """Stream the cube tile by tile, and warn of an axis that other programs may misread."""
    samples = SegyOutput.create(output.draft(), output.path, cube, output.origin)
    for _ in Workers().map(_copy_tile, (cube.values, samples), cube.survey.tiles(), output.progress):
        pass
    vertical = cube.survey.vertical
    delay, scalar = _delay(vertical.first)
    if _holds_interval(vertical) and abs(delay * max(scalar, 1) / max(-scalar, 1) - vertical.first) < 1e-3:
        return []
    return [
        message(
            "SEG-Y's usual headers cannot hold a first sample of {first} with an interval of {step}. "
            "Enter them when you load {file}; they are in its textual header.",
            first=vertical.first,
            step=vertical.step,
            file=output.path.name,
        )
    ]


@contextmanager
def segy_outputs(paths: Mapping[str, Path], like: Cube | None = None, origin: Sequence[str] = ()) -> Iterator[Allocate]:
    """Room for the named parts in SEG-Y files, which appear only if the block succeeds; other parts go to memory.

    A part on the survey of `like`, a cube read from SEG-Y, keeps that file's trace order and headers.
    """
    with ExitStack() as drafts:
        yield _Outputs(paths, like, origin, drafts)


@dataclass(frozen=True)
class _Outputs:
    paths: Mapping[str, Path]
    like: Cube | None
    origin: Sequence[str]
    drafts: ExitStack

    def cube(self, part: str, survey: Survey) -> Samples:
        if part not in self.paths:
            return allocate_in_memory.cube(part, survey)
        model = Cube(survey, np.empty((0, 0, 0), np.float32), part)
        if self.like is not None and self.like.survey.x.shape == survey.x.shape:
            model = replace(model, values=self.like.values)
        draft = self.drafts.enter_context(replacing(self.paths[part], durable=False))
        return SegyOutput.create(draft, self.paths[part], model, self.origin)

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        return allocate_in_memory.stack(part, lattice, count)


def _copy_tile(job: tuple[Samples, Samples], tile: tuple[slice, slice]) -> None:
    source, target = job
    target[tile] = source[tile]


def _put(headers: Bytes, code: str, fields: Mapping[int, ArrayLike]) -> None:
    kind = np.dtype(f">{code}")
    for byte, values in fields.items():
        headers[:, byte - 1 : byte - 1 + kind.itemsize].view(kind)[:, 0] = values


def _big_endian_headers(layout: Layout, traces: Bytes) -> Bytes:
    return traces[:, :TRACE_HEADER] if layout.order == "big" else traces.take(_OTHER_BYTE_ORDER, axis=1)


def _binary_header(vertical: VerticalAxis, *, in_feet: bool) -> bytes:
    interval, count = min(max(round(vertical.step * 1000), 1), 0xFFFF), min(vertical.count, 0xFFFF)
    revision = 1 if _holds_interval(vertical) and count == vertical.count else 2
    fields = {3213: 1, 3217: interval, 3219: interval, 3221: count, 3223: count, 3225: 5, 3227: 1, 3229: 4}
    fields |= {3255: 2 if in_feet else 1, 3501: revision << 8, 3503: 1}
    header = bytearray(400)
    for byte, value in fields.items():
        struct.pack_into(">H", header, byte - 3201, value)
    if revision == 2:
        struct.pack_into(">Id", header, 3269 - 3201, vertical.count, vertical.step * 1000)
        struct.pack_into(">I", header, 3297 - 3201, 0x01020304)
    return bytes(header)


def _holds_interval(vertical: VerticalAxis) -> bool:
    thousandths = vertical.step * 1000
    return 50 < thousandths <= 0xFFFF and abs(thousandths - round(thousandths)) < 1e-6


def _delay(first: float) -> tuple[int, int]:
    """The value for byte 109 and its scalar: the plainest pair that is exact, or else the finest that fits."""
    scalars = (1, -10, -100, -1000, 10, 100, 1000)
    scaled = {scalar: first * max(-scalar, 1) / max(scalar, 1) for scalar in scalars}
    fitting = [scalar for scalar in scalars if abs(scaled[scalar]) <= 0x7FFF] or [1000]
    exact = (scalar for scalar in fitting if abs(scaled[scalar] - round(scaled[scalar])) < 1e-6)
    scalar = next(exact, min(fitting))
    return min(max(round(scaled[scalar]), -0x7FFF), 0x7FFF), scalar


def _coordinate_scalar(survey: Survey) -> int:
    """Centimetres where four bytes hold them; finer for very small bins."""
    largest = max(np.abs(survey.x).max(), np.abs(survey.y).max())
    divisors = (10_000, 1000, 100, 10) if survey.bin_size < 1 else (100, 10)
    return next((-divisor for divisor in divisors if largest * divisor < 2**31 - 1), 1 if largest < 2**31 else 10_000)
