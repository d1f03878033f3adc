"""The time or depth of each sample of a SEG-Y file."""

import re

import numpy as np

from ...errors import AmbiguousInputError
from ...messages import Message, message
from ...model import Domain, Floats, LengthUnit, VerticalAxis
from ..segy_options import SegyOptions
from .fields import (
    DEPTH_TRACE,
    FEET,
)
from .header_bytes import scale_factors
from .layout import Bytes, Layout
from .text import stated

# Words in a textual header that suggest a depth cube, and those that suggest one in time.
_SPEAKS_OF_DEPTH = re.compile(r"PSDM|DEPTH[ -]?(?:DOMAIN|MIGRAT|CUBE|VOLUME)|TVDSS|ГЛУБИНН", re.IGNORECASE)
_SPEAKS_OF_TIME = re.compile(r"\bTWT\b|\b(?:TO|IN) TIME\b|TIME[ -]DOMAIN|\d ?MS(?:EC)?\b", re.IGNORECASE)
# The interval should be in thousandths, but a number this small can only be in whole units; judgements.
WHOLE_UNITS_UP_TO = {"time": 8, "depth": 50}


def settle_domain(layout: Layout, headers: Bytes, options: SegyOptions, notes: list[Message]) -> SegyOptions:
    """Fill in the domain, its unit and the datum."""
    text, domain = layout.text, options.domain
    if domain is None:
        said = stated_domain(text)
        domain = (
            "depth" if said == "depth" or layout.field(headers, "TraceIdentificationCode")[0] == DEPTH_TRACE else "time"
        )
        if domain == "time" and not said and speaks_of_depth(text):
            notes.append(
                message(
                    "{file} is read as time, but its header speaks of depth. Check the domain.", file=layout.path.name
                )
            )
    unit: LengthUnit = options.depth_unit or ("ft" if layout.binary("MeasurementSystem") == FEET else "m")
    height = re.match(r"(-?\d{1,5}(?:\.\d+)?) M ABOVE SEA LEVEL", stated(text, "SEISMIC DATUM"))
    datum = options.datum if options.datum is not None else float(height[1]) if height else 0.0
    return options.changed(domain=domain, depth_unit=unit if domain == "depth" else None, datum=datum)


def stated_domain(text: str) -> Domain | None:
    """From a card that names the domain, or that gives the range of the vertical axis, as Petrel writes one."""
    said = stated(text, "DOMAIN").upper()
    if said:
        return "depth" if said.startswith("DEPTH") else "time"
    if stated(text, "TIME MIN"):
        return "time"
    return "depth" if stated(text, "DEPTH MIN") else None


def speaks_of_depth(text: str) -> bool:
    """Whether the textual header has words such as PSDM, and none to say that it was stretched back to time."""
    return bool(_SPEAKS_OF_DEPTH.search(text)) and not _SPEAKS_OF_TIME.search(text)


def delays(layout: Layout, headers: Bytes) -> Floats:
    """Each trace's first sample. In old files byte 215 may hold anything, so only a power of ten scales."""
    scalars = layout.field(headers, "ScalarTraceHeader")
    scalars = np.where(np.isin(np.abs(scalars), (10, 100, 1000, 10000)), scalars, 1)
    return np.round(layout.field(headers, "DelayRecordingTime") * scale_factors(scalars), 4)


def vertical_axis(
    layout: Layout, headers: Bytes, firsts: Floats, options: SegyOptions, notes: list[Message]
) -> VerticalAxis:
    """`firsts` are the live traces' delays, and the options have their domain settled."""
    domain = options.domain or "time"
    step = options.interval or _interval(layout, headers, domain, notes)
    first = _common_delay(layout, firsts) if options.first_sample is None else options.first_sample
    return VerticalAxis(first, step, layout.samples, domain, options.depth_unit or "ms", options.datum or 0.0)


def _interval(layout: Layout, headers: Bytes, domain: Domain, notes: list[Message]) -> float:
    exact = layout.since_revision_2(3273, "d")
    if 1e-3 < exact < 1e9:
        return float(exact) / 1000
    in_traces = layout.field(headers, "TRACE_SAMPLE_INTERVAL")
    in_file, in_trace = layout.binary("Interval"), int(np.bincount(in_traces[in_traces > 0], minlength=1).argmax())
    steps = {raw: raw if raw <= WHOLE_UNITS_UP_TO[domain] else raw / 1000 for raw in (in_file, in_trace) if raw}
    if len(set(steps.values())) == 1:
        raw = max(steps)
        if steps[raw] == raw:
            notes.append(
                message(
                    "{file} gives its sample interval as {interval}, which is taken as whole units, not thousandths.",
                    file=layout.path.name,
                    interval=raw,
                )
            )
        return float(steps[raw])
    if steps:
        error = AmbiguousInputError(
            "{file}: the sample interval is {binary} in the binary header and {trace} in the trace headers. "
            "Say which is right.",
            file=layout.path.name,
            binary=steps[in_file],
            trace=steps[in_trace],
        )
    else:
        error = AmbiguousInputError("{file} does not give its sample interval. Enter it.", file=layout.path.name)
    answers = steps.values() or (1, 2, 4)
    raise error.settled_by("segy.interval", {float(step): message("Every {step}", step=step) for step in answers})


def _common_delay(layout: Layout, firsts: Floats) -> float:
    low, high = (float(firsts.min()), float(firsts.max())) if len(firsts) else (0.0, 0.0)
    if low != high:
        raise AmbiguousInputError(
            "{file}: the traces start at different times or depths, from {low} to {high}. "
            "Export it with one start; or, if the headers are wrong, give the first sample.",
            file=layout.path.name,
            low=low,
            high=high,
        ).settled_by(
            "segy.first_sample", {first: message("All start at {first}", first=first) for first in (low, high)}
        )
    return low
