"""From trace headers to bins on the map."""

from dataclasses import dataclass

import numpy as np

from ...errors import FileError, LimitError
from ...limits import MOST_BINS, require_memory
from ...messages import Message, message
from ...model import Flags, Floats, Indices, Survey, VerticalAxis
from ..segy_options import SegyOptions
from .header_bytes import BinGrid, line_count, line_step, numbered, numbers_a_line
from .traces import Numbers

# Metres between bins when the file has no coordinates: a common size, and a judgement.
_NOMINAL_BIN = 25.0
# The traces to which the bin grid is fitted; a judgement.
_MOST_FITTED = 100_000
# A sparser lattice means that the line numbers are wrong; a judgement.
_MOST_BINS_A_TRACE = 1000


@dataclass(frozen=True, eq=False)
class TraceHeaders:
    """What every trace of a file says of itself."""

    file: str
    inlines: Numbers
    crosslines: Numbers
    x: Floats
    y: Floats
    dead: Flags


@dataclass(frozen=True, eq=False)
class Geometry:
    """The survey, each bin's trace, and whether its coordinates are real."""

    survey: Survey
    trace_in_bin: Numbers
    located: bool


def bin_traces(headers: TraceHeaders, vertical: VerticalAxis, options: SegyOptions, notes: list[Message]) -> Geometry:
    """Takes ragged outlines, holes, any line step and any order of traces."""
    if options.layout == "cube":
        inlines, crosslines, trace_in_bin = _lattice(headers, options, notes)
        places = _lattice_places(headers, inlines, crosslines, options, notes)
    else:
        inlines, crosslines, trace_in_bin = _line(headers)
        places = _line_places(headers, trace_in_bin, max(crosslines, inlines, key=len), options, notes)
    if places is None:
        notes.append(
            message(
                "{file} has no usable coordinates, so wells cannot be placed on it. "
                "Choose the bytes of X and Y, or enter its corners.",
                file=headers.file,
            )
        )
    y, x = _NOMINAL_BIN * np.indices(trace_in_bin.shape) if places is None else places[::-1]
    if max(np.abs(x[0, 0]), np.abs(y[0, 0])) > 1e8:
        notes.append(
            message(
                "{file}: X = {x:.0f}, Y = {y:.0f} is off any map. The coordinate scalar may be wrong: give the factor.",
                file=headers.file,
                x=x[0, 0],
                y=y[0, 0],
            )
        )
    return Geometry(Survey(inlines, crosslines, x, y, trace_in_bin >= 0, vertical), trace_in_bin, places is not None)


def _lattice(headers: TraceHeaders, options: SegyOptions, notes: list[Message]) -> tuple[Indices, Indices, Numbers]:
    traces = np.flatnonzero(numbered(headers.inlines, headers.crosslines)).astype(np.int32)
    numbers = headers.inlines[traces], headers.crosslines[traces]
    shape = line_count(numbers[0]), line_count(numbers[1])
    if shape[0] * shape[1] > min(MOST_BINS, _MOST_BINS_A_TRACE * len(traces)):
        raise LimitError(
            "{file}: bytes {inline} and {crossline} give {inlines:,} × {crosslines:,} bins for {traces:,} traces. "
            "They may not hold line numbers: choose other bytes, or read the file as a 2D line.",
            file=headers.file,
            inline=options.inline_byte,
            crossline=options.crossline_byte,
            inlines=shape[0],
            crosslines=shape[1],
            traces=len(traces),
        )
    require_memory(40 * shape[0] * shape[1])
    inlines, crosslines = (
        int(n.min()) + line_step(n) * np.arange(size) for n, size in zip(numbers, shape, strict=True)
    )
    bins = np.searchsorted(inlines, numbers[0]) * shape[1] + np.searchsorted(crosslines, numbers[1])
    # Where a bin has several traces, the first live one stands for it.
    order = np.argsort(headers.dead[traces], kind="stable")
    filled, first = np.unique(bins[order], return_index=True)
    trace_in_bin = np.full(shape, -1, np.int32)
    trace_in_bin.flat[filled] = traces[order[first]]
    if len(filled) < 0.9 * len(traces):
        raise FileError(
            "{file}: by bytes {inline} and {crossline}, {traces:,} traces share {bins:,} bins. "
            "If these are gathers, stack them first; otherwise choose other bytes.",
            file=headers.file,
            inline=options.inline_byte,
            crossline=options.crossline_byte,
            traces=len(traces),
            bins=len(filled),
        )
    if extra := len(headers.dead) - len(filled):
        notes.append(
            message(
                "{file}: traces left out because they repeat a bin or have no line numbers: {count:,}.",
                file=headers.file,
                count=extra,
            )
        )
    if _stops_short(trace_in_bin):
        notes.append(
            message(
                "{file}: the last line is shorter than all the others. The file may be cut short.", file=headers.file
            )
        )
    return inlines, crosslines, trace_in_bin


def _stops_short(trace_in_bin: Numbers) -> bool:
    """Whether the file fills a rectangle in order, but for the end of its last line."""
    for table in (trace_in_bin, trace_in_bin.T):
        count = np.count_nonzero(table[-1] >= 0)
        if count < table.shape[1] and (table[:-1] >= 0).all() and table[-1, count - 1] == table.max():
            return len(table) > 2
    return False


def _line(headers: TraceHeaders) -> tuple[Indices, Indices, Numbers]:
    inlines, crosslines = headers.inlines.astype(np.int64), headers.crosslines.astype(np.int64)
    if np.ptp(crosslines) == 0 and np.ptp(inlines) > 0 and numbers_a_line(headers.inlines):
        order = np.argsort(inlines).astype(np.int32)
        return inlines[order], crosslines[:1], order[:, None]
    if not (crosslines.any() and numbers_a_line(headers.crosslines)):
        crosslines = np.arange(1, len(crosslines) + 1)
    order = np.argsort(crosslines).astype(np.int32)
    return inlines[:1] if inlines[0] and np.ptp(inlines) == 0 else np.ones(1, np.int64), crosslines[order], order[None]


def _lattice_places(
    headers: TraceHeaders, inlines: Indices, crosslines: Indices, options: SegyOptions, notes: list[Message]
) -> tuple[Floats, Floats] | None:
    if options.corners:
        corners = np.array([(each.inline, each.crossline, each.x, each.y) for each in options.corners], float)
        lines, places = corners[:, :2], corners[:, 2:]
    else:
        known = np.flatnonzero(((headers.x != 0) | (headers.y != 0)) & numbered(headers.inlines, headers.crosslines))
        if len(known) > _MOST_FITTED:
            known = np.random.default_rng(0).choice(known, _MOST_FITTED)
        lines = np.column_stack([headers.inlines[known], headers.crosslines[known]]).astype(float)
        places = np.column_stack([headers.x[known], headers.y[known]])
    bin_grid = _placement_without_strays(lines, places)
    if bin_grid is None:
        if options.corners:
            raise FileError("{file}: give at least three corners that do not lie on one line.", file=headers.file)
        return None
    steps = [np.diff(numbers[:2]).sum() for numbers in (inlines, crosslines)]
    residuals = bin_grid.residuals(lines, places)
    if residuals.max() > (np.hypot(*bin_grid.slopes.T) * steps).max():
        notes.append(
            message(
                "{file}: some coordinates lie up to {distance:.4g} from the regular grid of bins that is used. "
                "Check the bytes of X and Y.",
                file=headers.file,
                distance=residuals.max(),
            )
        )
    return bin_grid.at(inlines[:, None].astype(float), crosslines[None, :].astype(float))


def _placement_without_strays(lines: Floats, places: Floats) -> BinGrid | None:
    if len(lines) < 10:
        return BinGrid.fitted(lines, places)
    reach = np.hypot(*(places - np.median(places, axis=0)).T)
    kept = reach <= 20 * np.median(reach)
    for _ in range(3):
        if (bin_grid := BinGrid.fitted(lines[kept], places[kept])) is None:
            return BinGrid.fitted(lines, places)
        residuals = bin_grid.residuals(lines, places)
        kept, before = residuals <= 6 * np.median(residuals) + 0.1 * np.hypot(*bin_grid.slopes.T).min(), kept
        if (kept == before).all():
            break
    return bin_grid


def _line_places(
    headers: TraceHeaders, trace_in_bin: Numbers, numbers: Indices, options: SegyOptions, notes: list[Message]
) -> tuple[Floats, Floats] | None:
    if options.corners:
        by_inline = trace_in_bin.shape[0] > 1
        given = {each.inline if by_inline else each.crossline: (each.x, each.y) for each in options.corners}
        if len(given) < 2:
            raise FileError("{file}: give the places of at least two traces of the line.", file=headers.file)
        known, places = np.array(sorted(given)), np.array([given[number] for number in sorted(given)])
    else:
        places = np.column_stack([headers.x[trace_in_bin.ravel()], headers.y[trace_in_bin.ravel()]])
        known, places = numbers[places.any(axis=1)], places[places.any(axis=1)]
        if len(known) < min(len(numbers), 2) or (len(known) > 1 and not np.ptp(places, axis=0).any()):
            return None
    if len(known) > 1:
        leg = (np.searchsorted(known, numbers) - 1).clip(0, len(known) - 2)
        share = (numbers - known[leg]) / (known[leg + 1] - known[leg])
        places = places[leg] + share[:, None] * (places[leg + 1] - places[leg])
    gaps = np.hypot(*np.diff(places, axis=0).T)
    if gaps.any() and np.count_nonzero(gaps > 8 * np.median(gaps[gaps > 0])) > 2:
        notes.append(
            message(
                "{file} is read as a 2D line, but its traces jump about the map. "
                "If it is a cube, choose the bytes of its inline and crossline numbers.",
                file=headers.file,
            )
        )
    return places[:, 0].reshape(trace_in_bin.shape), places[:, 1].reshape(trace_in_bin.shape)
