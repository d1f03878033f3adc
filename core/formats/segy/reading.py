"""Reading a SEG-Y file as a cube whose samples stay in the file."""

import math
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from ...errors import AmbiguousInputError, LimitError
from ...files import explained
from ...limits import MOST_BINS, MOST_SAMPLES, require_memory
from ...messages import Message, message
from ...model import Cube, Floats, LengthUnit, Survey
from ...model.projection import DEGREES
from ...model.usual_range import range_of_samples
from ...progress import Progress
from ..findings import IN_DEGREES
from ..segy_options import SegyOptions
from .fields import (
    DEAD_TRACE,
    FEET,
    FILE_HEADER,
    METRES,
)
from .geometry import TraceHeaders, bin_traces
from .header_bytes import numbered, propose_bytes, scale_factors
from .layout import Bytes, Layout, declared_order, find_layout, read_head
from .text import NULL, stated, stated_map_unit, stated_system
from .traces import SegyTraces, decode_samples, header_batches, read_traces, scattered_traces
from .vertical import delays, settle_domain, vertical_axis

# Of traces, from which the sample format, nulls and usual range are judged; a judgement.
_SAMPLED_BYTES = 2**21
# The standard's code, at byte 89, for coordinates in seconds of arc.
_ARC_SECONDS = 2
# A hundredth of a degree is about a kilometre, and of a second or a metre far less than any bin.
_WIDEST_IN_DEGREES = 0.01
# Map units. Only site surveys have narrower bins, while line numbers taken for X and Y give 1 or √2. A judgement.
_NARROWEST_BIN = 1.5


@dataclass(frozen=True, eq=False)
class SegyReading:
    """A cube, and how its file was read."""

    cube: Cube
    """Its samples stay in the file until they are asked for."""
    options: SegyOptions
    """As they were settled."""
    notes: tuple[Message, ...]
    traces: int
    dead_traces: int
    located: bool
    """False when the file has no coordinates, and its bins are put at nominal places."""
    crs: str | None = None
    """The system of X and Y, as the headers give it."""
    stated_unit: LengthUnit | None = None
    """That of X and Y, where the textual header gives it."""
    flagged_unit: LengthUnit | None = None
    """The binary header's one unit for all lengths."""


def is_segy(path: Path) -> bool:
    """By its binary header. A file named as SEG-Y passes too, unless it is plain text, so that its fault is named."""
    with explained(path), path.open("rb") as stream:
        head = read_head(stream)
    if path.suffix.lower() in (".sgy", ".segy", ".seg"):
        return b"\0" in head or not head.isascii() or b"\n" not in head[:400] or head.startswith((b"C 1", b"C01"))
    cards = head[:3200]
    written = sum(map(cards.count, b"\x40\x20")) > 800 or not any(cards)
    # Either sign tells it from UTF-16 text, in which every other byte is zero.
    told_apart = head[3200:].count(0) > 220 or 0 not in cards
    return len(head) == FILE_HEADER and declared_order(head) is not None and written and told_apart


def read_segy(path: Path, options: SegyOptions | None = None, progress: Progress | None = None) -> SegyReading:
    """Read every trace's header, and leave the samples in the file."""
    notes: list[Message] = []
    asked = options or SegyOptions()
    layout = checked_layout(path, asked)
    some_headers, some_traces = sampled_headers(layout), sampled_traces(layout)
    check_sample_format(layout, some_traces, asked)
    options = propose_bytes(layout, some_headers, settle_domain(layout, some_headers, asked, notes))
    headers, firsts = _scan(layout, options, progress or Progress())
    counted = ~headers.dead & numbered(headers.inlines, headers.crosslines)
    vertical = vertical_axis(layout, some_headers, firsts[counted], options, notes)
    geometry = bin_traces(headers, vertical, options, notes)
    survey, crs = geometry.survey, stated_system(layout.text) if geometry.located and not options.corners else None
    if geometry.located and not options.corners and _in_angles(layout, some_headers, survey.bin_size):
        survey, crs = _in_degrees(survey), DEGREES
        notes.append(message(IN_DEGREES, file=path.name))
    elif geometry.located and not options.corners and 0 < survey.bin_size < _NARROWEST_BIN:
        notes.append(
            message(
                "{file}: its bins are only {size:.2g} wide. Check the bytes of X and Y, and their scalar.",
                file=path.name,
                size=survey.bin_size,
            )
        )
    samples = decode_samples(layout, some_traces)
    has_nulls = str(NULL) in layout.text or bool(((samples[:, 1:] == NULL) & (samples[:, :-1] == NULL)).any())
    as_written = geometry.located and not options.corners and not options.coordinate_factor
    values = SegyTraces(
        layout,
        geometry.trace_in_bin,
        geometry.survey.present & ~headers.dead[geometry.trace_in_bin],
        has_nulls,
        (options.x_byte, options.y_byte) if as_written and options.x_byte and options.y_byte else None,
    )
    samples = samples[layout.field(some_traces, "TraceIdentificationCode") != DEAD_TRACE]
    usual = range_of_samples([samples[np.isfinite(samples) & (samples != NULL)]])
    cube = Cube(survey, values, stated(layout.text, "QUANTITY"), stated(layout.text, "VALUE UNIT"), (), usual)
    options = with_layout(options, layout).model_copy(
        update={"interval": vertical.step, "first_sample": vertical.first}
    )
    flags: dict[int, LengthUnit] = {METRES: "m", FEET: "ft"}
    units = stated_map_unit(layout.text), flags.get(layout.binary("MeasurementSystem"))
    return SegyReading(
        cube, options, tuple(notes), layout.traces, int(headers.dead.sum()), geometry.located, crs, *units
    )


def sample_range(reading: SegyReading, progress: Progress | None = None) -> tuple[float, float]:
    """The least and greatest defined sample; NaN if there is none."""
    low = high = math.nan
    tiles = reading.cube.survey.tiles()
    for done, tile in enumerate(tiles):
        (progress or Progress()).report(done / len(tiles))
        values = reading.cube.values[tile]
        low, high = np.fmin(low, np.fmin.reduce(values, axis=None)), np.fmax(high, np.fmax.reduce(values, axis=None))
    return float(low), float(high)


def checked_layout(path: Path, options: SegyOptions) -> Layout:
    """The file's layout, if it is within the limits."""
    layout = find_layout(path, options)
    if layout.traces > MOST_BINS or layout.samples > MOST_SAMPLES:
        raise LimitError(
            "{file} has {traces:,} traces of {samples:,} samples; the limits are {most_traces:,} and {most_samples:,}. "
            "Export a part of the survey.",
            file=path.name,
            traces=layout.traces,
            samples=layout.samples,
            most_traces=MOST_BINS,
            most_samples=MOST_SAMPLES,
        )
    return layout


def with_layout(options: SegyOptions, layout: Layout) -> SegyOptions:
    """The options, with what the layout has settled."""
    return options.changed(sample_count=layout.samples, sample_format=layout.sample_format, byte_order=layout.order)


def sampled_headers(layout: Layout) -> Bytes:
    """Runs of neighbouring headers from all over the file."""
    return np.concatenate(list(header_batches(layout, scattered_traces(layout, 64, 64))))


def sampled_traces(layout: Layout) -> Bytes:
    """Single traces from all over the file."""
    return read_traces(layout, scattered_traces(layout, min(max(_SAMPLED_BYTES // layout.trace_bytes, 2), 200), 1))


def check_sample_format(layout: Layout, traces: Bytes, options: SegyOptions) -> None:
    """IBM and IEEE numbers read as each other give finite nonsense, but IBM fractions never start with 0000."""
    if options.sample_format or layout.sample_format not in ("ibm", "ieee"):
        return
    words = traces[:, layout.header_bytes :].view(replace(layout, sample_format="ibm").sample_type).ravel()
    words = np.unique(words[:: len(words) // 20_000 + 1])
    words = words[words & 0x7FFFFFFF != 0]
    if len(words) < 200:
        return
    leading_zeros = np.mean(words & 0xF00000 == 0)
    other = replace(layout, sample_format="ieee" if layout.sample_format == "ibm" else "ibm")
    if layout.sample_format == "ibm":
        # Some programs do leave leading zeros, so the traces' shape has the last word.
        suspect = 0.01 < leading_zeros < 0.3
    else:
        suspect = leading_zeros == 0 and len(np.unique(words >> 24)) > 3 and 0.2 < np.mean(words >> 31) < 0.8
    if suspect and _lag_one_autocorrelation(other, traces) > _lag_one_autocorrelation(layout, traces) - 0.01:
        titles = SegyOptions.hint("sample_format").choices
        raise AmbiguousInputError(
            "{file} is labelled “{labelled}”, but its samples look like “{likely}”. Choose the sample format.",
            file=layout.path.name,
            labelled=message(titles[layout.sample_format]),
            likely=message(titles[other.sample_format]),
        ).settled_by(
            "segy.sample_format", {each.sample_format: message(titles[each.sample_format]) for each in (other, layout)}
        )


def _lag_one_autocorrelation(layout: Layout, traces: Bytes) -> float:
    """The correlation of neighbouring samples, which any distortion of the values lowers."""
    samples = np.nan_to_num(decode_samples(layout, traces)).astype(np.float64)
    samples -= samples.mean()
    return float(abs((samples[:, 1:] * samples[:, :-1]).sum()) / (samples**2).sum()) if samples.any() else 0.0


def _scan(layout: Layout, options: SegyOptions, progress: Progress) -> tuple[TraceHeaders, Floats]:
    require_memory(100 * layout.traces)
    inlines, crosslines = np.zeros((2, layout.traces), np.int32)
    x, y, firsts = (np.zeros(layout.traces) for _ in range(3))
    dead = np.zeros(layout.traces, bool)
    fields = (
        (inlines, options.inline_byte),
        (crosslines, options.crossline_byte),
        (x, options.x_byte),
        (y, options.y_byte),
    )
    done = 0
    for headers in header_batches(layout, np.arange(layout.traces, dtype=np.int32)):
        batch = slice(done, done := done + len(headers))
        for numbers, byte in fields:
            numbers[batch] = layout.field(headers, byte) if byte else 0
        factors = options.coordinate_factor or scale_factors(layout.field(headers, "SourceGroupScalar"))
        x[batch] *= factors
        y[batch] *= factors
        firsts[batch], dead[batch] = (
            delays(layout, headers),
            layout.field(headers, "TraceIdentificationCode") == DEAD_TRACE,
        )
        progress.report(done / layout.traces)
    return TraceHeaders(layout.path.name, inlines, crosslines, x, y, dead), firsts


def _in_angles(layout: Layout, headers: Bytes, bin_size: float) -> bool:
    """A bin is metres wide: a few seconds of arc at most, or a small fraction of a degree."""
    return 0 < bin_size < _WIDEST_IN_DEGREES or (
        layout.field(headers, "CoordinateUnits")[0] == _ARC_SECONDS and 0 < bin_size < 4
    )


def _in_degrees(survey: Survey) -> Survey:
    is_in_seconds = survey.bin_size >= _WIDEST_IN_DEGREES
    return replace(survey, x=survey.x / 3600, y=survey.y / 3600) if is_in_seconds else survey
