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
from ...model import (
    Allocate,
    Cube,
    Frame,
    Indices,
    Lattice,
    LengthUnit,
    Samples,
    Singles,
    Survey,
    VerticalAxis,
    allocate_in_memory,
)
from ...model.blocks import block_of
from ...progress import Progress
from ...workers import Workers
from ..format import Output
from .fields import (
    DEAD_TRACE,
    FEET,
    FILE_HEADER,
    LIVE_TRACE,
    METRES,
    TEXT_BYTES,
    TRACE_HEADER,
    encode_binary_header,
    other_byte_order,
    sample_formats,
    trace_fields,
)
from .layout import Bytes, Layout
from .text import NULL, encode_text
from .traces import Numbers, SegyTraces, in_file_order, read_traces, runs
from .vertical import WHOLE_UNITS_UP_TO

# The most that a two-byte field holds: signed in revision 1, and unsigned in revision 2.
_MOST_SIGNED, _MOST_UNSIGNED = 0x7FFF, 0xFFFF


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
    def create(
        cls,
        draft: Path,
        destination: Path,
        cube: Cube,
        origin: Sequence[str],
        map_unit: LengthUnit | None = None,
        crs: str | None = None,
    ) -> "SegyOutput":
        """Begin a file for a cube like this one."""
        survey, source = cube.survey, cube.values if isinstance(cube.values, SegyTraces) else None
        if source is None:
            trace_in_bin = np.where(survey.present, survey.present.cumsum().reshape(survey.x.shape) - 1, -1)
            trace_in_bin, count = trace_in_bin.astype(np.int32), int(survey.present.sum())
        else:
            trace_in_bin, count = source.trace_in_bin, source.layout.traces
        vertical = survey.vertical
        if map_unit is None and source and vertical.domain == "time":
            map_unit = "ft" if source.layout.binary("MeasurementSystem") == FEET else None
        # One flag serves for all lengths. Depths have it if there are any, and the textual header gives both units.
        in_feet = (vertical.unit if vertical.domain == "depth" else map_unit) == "ft"
        head = encode_text(cube, origin, _revision(vertical), map_unit, crs) + _binary_header(vertical, in_feet=in_feet)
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
        """Inlines, crosslines and samples."""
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
            _put(headers, TRACE_SEQUENCE_LINE=j + 1, TRACE_SEQUENCE_FILE=numbers + 1, CDP=cdp)
            _put(headers, TraceIdentificationCode=DEAD_TRACE, CoordinateUnits=1)
        else:
            original = read_traces(source.layout, numbers)
            headers = _big_endian_headers(source.layout, original)
        if source is not None and source.coordinate_bytes:
            x, y = (source.layout.field(original, byte) for byte in source.coordinate_bytes)
            scalars = source.layout.field(original, "SourceGroupScalar")
            _put(headers, SourceGroupScalar=np.where(scalars, scalars, 1))
        else:
            factor = max(-self.coordinate_scalar, 1) / max(self.coordinate_scalar, 1)
            x, y = (np.rint(axis[i, j] * factor) for axis in (survey.x, survey.y))
            _put(headers, SourceGroupScalar=self.coordinate_scalar, SourceX=x, SourceY=y)
        _put(headers, CDP_X=x, CDP_Y=y, INLINE_3D=survey.inlines[i], CROSSLINE_3D=survey.crosslines[j])
        return headers

    def _write(self, numbers: Numbers, headers: Bytes, values: Singles) -> None:
        """`values` is a copy, which is spoilt."""
        layout = self.written.layout
        undefined = np.isnan(values)
        np.putmask(values, undefined, NULL)
        delay, scalar = _delay(self.survey.vertical.first)
        kinds = np.where(undefined.all(axis=1), layout.field(headers, "TraceIdentificationCode"), LIVE_TRACE)
        _put(headers, TraceIdentificationCode=kinds, DelayRecordingTime=delay, ScalarTraceHeader=scalar)
        count, interval = _short_fields(self.survey.vertical)
        _put(headers, TRACE_SAMPLE_COUNT=count, TRACE_SAMPLE_INTERVAL=interval)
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
            _put(headers, TraceIdentificationCode=DEAD_TRACE)
            self._write(numbers[places], headers, np.full((len(places), self.shape[2]), np.nan, np.float32))


def write_segy(cube: Cube, path: Path, origin: Sequence[str] = (), progress: Progress | None = None) -> list[Message]:
    """Atomic, whatever the path's extension."""
    with Output.to(path, origin, progress) as output:
        return write_cube(cube, output)


def write_cube(cube: Cube, output: Output) -> list[Message]:
    """Stream the cube tile by tile, and warn of an axis that other programs may misread."""
    samples = SegyOutput.create(output.draft(), output.path, cube, output.origin, output.map_unit, output.crs)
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
def segy_outputs(
    paths: Mapping[str, Path], like: Cube | None = None, origin: Sequence[str] = (), frame: Frame | None = None
) -> Iterator[Allocate]:
    """Room for the named parts in SEG-Y files, which appear only if the block succeeds; other parts go to memory.

    A part on the survey of `like`, a cube read from SEG-Y, keeps that file's trace order and headers.
    """
    with ExitStack() as drafts:
        yield _Outputs(paths, like, origin, frame, drafts)


@dataclass(frozen=True)
class _Outputs:
    paths: Mapping[str, Path]
    like: Cube | None
    origin: Sequence[str]
    frame: Frame | None
    drafts: ExitStack

    def cube(self, part: str, survey: Survey) -> Samples:
        if part not in self.paths:
            return allocate_in_memory.cube(part, survey)
        model = Cube(survey, np.empty((0, 0, 0), np.float32), part)
        if self.like is not None and self.like.survey.x.shape == survey.x.shape:
            model = replace(model, values=self.like.values)
        draft = self.drafts.enter_context(replacing(self.paths[part], durable=False))
        unit, crs = (self.frame.map_unit, self.frame.crs) if self.frame else (None, None)
        return SegyOutput.create(draft, self.paths[part], model, self.origin, unit, crs)

    def stack(self, part: str, lattice: Lattice, count: int) -> Samples:
        return allocate_in_memory.stack(part, lattice, count)


def _copy_tile(job: tuple[Samples, Samples], tile: tuple[slice, slice]) -> None:
    source, target = job
    target[tile] = source[tile]


def _big_endian_headers(layout: Layout, traces: Bytes) -> Bytes:
    return traces[:, :TRACE_HEADER] if layout.order == "big" else traces.take(other_byte_order(), axis=1)


def _put(headers: Bytes, **fields: ArrayLike) -> None:
    """Set fields, by their names in `segyio.TraceField`, in every row of big-endian headers."""
    for name, values in fields.items():
        byte, kind = trace_fields()[name]
        headers[:, byte - 1 : byte - 1 + kind.itemsize].view(kind.newbyteorder(">"))[:, 0] = values


def _binary_header(vertical: VerticalAxis, *, in_feet: bool) -> bytes:
    (count, interval), revision = _short_fields(vertical), _revision(vertical)
    header = encode_binary_header(
        {
            "Traces": 1,
            "Interval": interval,
            "IntervalOriginal": interval,
            "Samples": count,
            "SamplesOriginal": count,
            "ExtSamples": vertical.count if revision == 2 else 0,
            "Format": next(code for code, name in sample_formats().items() if name == "ieee"),
            "EnsembleFold": 1,
            "SortingCode": 4,  # Horizontally stacked.
            "MeasurementSystem": FEET if in_feet else METRES,
            "SEGYRevision": revision,
            "TraceFlag": 1,  # All traces have one length.
        }
    )
    if revision == 2:
        # segyio lacks the extended sample interval and the constant that shows the byte order.
        struct.pack_into(">d", header, 3273 - 1 - TEXT_BYTES, vertical.step * 1000)
        struct.pack_into(">I", header, 3297 - 1 - TEXT_BYTES, 0x01020304)
    return bytes(header)


def _short_fields(vertical: VerticalAxis) -> tuple[int, int]:
    """The two-byte sample count and interval. What does not fit is zero: a clipped value would be believed."""
    count, interval = vertical.count, max(round(vertical.step * 1000), 1)
    return count * (count <= _MOST_UNSIGNED), interval * (interval <= _MOST_UNSIGNED)


def _revision(vertical: VerticalAxis) -> int:
    """1, which every program reads, unless the axis needs revision 2's unsigned or extended fields."""
    return 1 if _holds_interval(vertical) and vertical.count <= _MOST_SIGNED else 2


def _holds_interval(vertical: VerticalAxis) -> bool:
    """Whether revision 1 does: in whole thousandths, and not so few that a reader takes them for whole units."""
    thousandths = vertical.step * 1000
    whole = round(thousandths)
    return WHOLE_UNITS_UP_TO["depth"] < whole <= _MOST_SIGNED and abs(thousandths - whole) < 1e-6


def _delay(first: float) -> tuple[int, int]:
    """The value for byte 109 and its scalar: the plainest pair that is exact, or else the finest that fits."""
    scalars = (1, -10, -100, -1000, 10, 100, 1000)
    scaled = {scalar: first * max(-scalar, 1) / max(scalar, 1) for scalar in scalars}
    fitting = [scalar for scalar in scalars if abs(scaled[scalar]) <= _MOST_SIGNED] or [1000]
    exact = (scalar for scalar in fitting if abs(scaled[scalar] - round(scaled[scalar])) < 1e-6)
    scalar = next(exact, min(fitting))
    return min(max(round(scaled[scalar]), -_MOST_SIGNED), _MOST_SIGNED), scalar


def _coordinate_scalar(survey: Survey) -> int:
    """Centimetres where four bytes hold them; finer for very small bins."""
    largest = max(np.abs(survey.x).max(), np.abs(survey.y).max())
    divisors = (10_000, 1000, 100, 10) if survey.bin_size < 1 else (100, 10)
    return next((-divisor for divisor in divisors if largest * divisor < 2**31 - 1), 1 if largest < 2**31 else 10_000)
