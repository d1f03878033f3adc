"""A quick look at a SEG-Y file of any size, for choosing how to read it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from ...errors import InterwellError
from ...files import explained
from ...messages import Message
from ...model import Floats, Singles, Table
from ..segy_options import SegyOptions
from .fields import (
    DEAD_TRACE,
    TEXT_BYTES,
    trace_fields,
)
from .header_bytes import places_by_bytes, propose_bytes
from .layout import Bytes, Layout
from .reading import check_sample_format, checked_layout, sampled_headers, sampled_traces, with_layout
from .text import NULL, decode_text
from .traces import decode_samples, read_traces
from .vertical import delays, settle_domain, vertical_axis

# Judgements of what is enough to see a pattern.
_SHOWN_HEADERS = 50
_SHOWN_TRACES = 200


@dataclass(frozen=True, eq=False)
class SegyPreview:
    """What the import dialog shows of a file."""

    text: str
    headers: Table
    """The first traces' fields that are not all zero, each under the number of its first byte."""
    samples: Singles
    """Neighbouring traces from the middle of the file, one a row."""
    traces: int
    options: SegyOptions
    """As far as they could be settled."""
    notes: tuple[Message, ...] = ()
    problem: InterwellError | None = None
    """What would stop the file from being read with these options."""
    places: Mapping[tuple[int, int], tuple[Floats, Floats]] = field(default_factory=dict)
    """Some traces' X and Y, by each usual pair of bytes whose values vary and are no line numbers."""


def preview_segy(path: Path, options: SegyOptions | None = None) -> SegyPreview:
    """Reads a few thousand headers and a few hundred traces."""
    options = asked = options or SegyOptions()
    try:
        layout = checked_layout(path, options)
    except InterwellError as error:
        with explained(path), path.open("rb") as stream:
            text = decode_text(stream.read(TEXT_BYTES))
        return SegyPreview(text, Table({}), np.empty((0, 0), np.float32), 0, options, problem=error)
    notes: list[Message] = []
    problem = None
    headers = sampled_headers(layout)
    options = with_layout(propose_bytes(layout, headers, settle_domain(layout, headers, options, notes)), layout)
    try:
        check_sample_format(layout, sampled_traces(layout), asked)
        live = headers[(layout.field(headers, "TraceIdentificationCode") != DEAD_TRACE) & headers[:, 8:].any(axis=1)]
        vertical = vertical_axis(layout, headers, delays(layout, live), options, notes)
        options = options.model_copy(update={"interval": vertical.step, "first_sample": vertical.first})
    except InterwellError as error:
        problem = error
    places = places_by_bytes(layout, headers, options)
    table = _header_table(layout, headers[:_SHOWN_HEADERS])
    return SegyPreview(
        layout.text, table, _middle_traces(layout), layout.traces, options, tuple(notes), problem, places
    )


def _header_table(layout: Layout, headers: Bytes) -> Table:
    fields = {byte: layout.field(headers, name) for name, (byte, _) in trace_fields().items()}
    return Table({str(byte): values.astype(np.float64) for byte, values in fields.items() if values.any()})


def _middle_traces(layout: Layout) -> Singles:
    count = min(layout.traces, _SHOWN_TRACES)
    numbers = (layout.traces - count) // 2 + np.arange(count, dtype=np.int32)
    samples = decode_samples(layout, read_traces(layout, numbers))
    return np.where(samples == NULL, np.float32(np.nan), samples)
