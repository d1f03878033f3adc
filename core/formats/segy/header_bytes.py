"""Which bytes of the trace headers hold the line numbers and the coordinates."""

from dataclasses import dataclass

import numpy as np

from ...model import Flags, Floats
from ..segy_options import SegyOptions
from .layout import Bytes, Layout
from .traces import Numbers

_Pair = tuple[int, int]

# Inline and crossline: the standard's pair, and then customary ones in an order that is a judgement.
_USUAL_LINE_BYTES = ((189, 193), (9, 21), (5, 21), (17, 13), (181, 185), (9, 13), (17, 21))
# Neighbouring fields that are tried after those.
_OTHER_LINE_BYTES = tuple((byte, byte + 4) for byte in (1, 5, 13, 21, *range(185, 237, 4)))
# X and Y: the standard's CDP, source and group, and then other pairs that are tried.
_COORDINATE_BYTES = ((181, 185), (73, 77), (81, 85), (189, 193), (193, 197), (201, 205))
# What may number a 2D line: the crossline, the CDP, and the trace's number in the file and in the line.
_CDP_BYTES = (193, 21, 5, 1)
# The share of its bins that a real lattice has traces in; a judgement.
_LEAST_FILL = 0.02
# Line numbers stay below this, and eastings seldom do; a judgement.
_MOST_LINE = 100_000


@dataclass(frozen=True, eq=False)
class BinGrid:
    """X and Y as an affine function of the line numbers, fitted by least squares."""

    middle: Floats
    """The mean inline, crossline, X and Y."""
    slopes: Floats
    """Rows are one inline on and one crossline on; columns are X and Y."""

    @classmethod
    def fitted(cls, lines: Floats, places: Floats) -> "BinGrid | None":
        """None when the places do not span an area."""
        if len(lines) < 3:
            return None
        middle = np.concatenate([lines.mean(axis=0), places.mean(axis=0)])
        slopes, _, rank, _ = np.linalg.lstsq(lines - middle[:2], places - middle[2:], rcond=1e-9)
        spans_area = abs(np.linalg.det(slopes)) > 0.1 * np.hypot(*slopes.T).prod() + 1e-9 * (slopes**2).sum()
        return cls(middle, slopes) if rank == 2 and spans_area else None

    def at(self, inline: Floats, crossline: Floats) -> tuple[Floats, Floats]:
        """X and Y of these line numbers."""
        inline, crossline = inline - self.middle[0], crossline - self.middle[1]
        x, y = (self.middle[2 + k] + inline * self.slopes[0, k] + crossline * self.slopes[1, k] for k in (0, 1))
        return x, y

    def residuals(self, lines: Floats, places: Floats) -> Floats:
        """The distance of each place from where its line numbers put it."""
        x, y = self.at(*lines.T)
        return np.hypot(x - places[:, 0], y - places[:, 1])


def propose_bytes(layout: Layout, headers: Bytes, options: SegyOptions) -> SegyOptions:
    """Fill in the layout and the bytes that the options leave open, from a sample of the headers."""
    lines = None if options.layout == "line" else _lattice_bytes(layout, headers, options)
    if lines is None:
        along = _line_bytes(layout, headers, options)
        coordinates = _coordinate_bytes(layout, headers, options, along)
    else:
        along, coordinates = lines, _coordinate_bytes(layout, headers, options, lines)
    names = ("inline_byte", "crossline_byte", "x_byte", "y_byte")
    return options.changed(layout="cube" if lines else "line", **dict(zip(names, (*along, *coordinates), strict=True)))


def places_by_bytes(layout: Layout, headers: Bytes, options: SegyOptions) -> dict[_Pair, tuple[Floats, Floats]]:
    """X and Y as each pair of bytes that may hold them gives them. The options have their line numbers settled."""
    factors = options.coordinate_factor or scale_factors(layout.field(headers, "SourceGroupScalar"))
    pairs = _usable_pairs(layout, headers, (options.inline_byte, options.crossline_byte))
    scaled = {byte: np.asarray(layout.field(headers, byte) * factors, np.float64) for pair in pairs for byte in pair}
    return {(x, y): (scaled[x], scaled[y]) for x, y in pairs}


def scale_factors(scalars: Numbers) -> Floats:
    """A negative scalar divides, and zero means one."""
    return np.maximum(scalars, 1) / np.maximum(-scalars, 1)


def line_step(numbers: Numbers) -> int:
    """The increment of line numbers: the greatest common divisor of their differences."""
    return int(np.gcd.reduce(np.diff(np.unique(numbers).astype(np.int64)))) or 1


def line_count(numbers: Numbers) -> int:
    """The lines from the first to the last, those without traces too."""
    return (int(numbers.max()) - int(numbers.min())) // line_step(numbers) + 1


def numbered(inlines: Numbers, crosslines: Numbers) -> Flags:
    """False for filler traces, whose line numbers are both zero where no real line is."""
    blank = (inlines == 0) & (crosslines == 0)
    return ~blank if not blank.all() and inlines[~blank].all() and crosslines[~blank].all() else np.ones_like(blank)


def numbers_a_line(numbers: Numbers) -> bool:
    """Whether these can be the CDP numbers of one line."""
    steps = np.diff(numbers.astype(np.int64))
    shuffled = len(np.unique(numbers)) == len(numbers) == line_count(numbers)
    return bool((steps > 0).all() or (steps < 0).all() or shuffled)


def _lattice_bytes(layout: Layout, headers: Bytes, options: SegyOptions) -> _Pair | None:
    if options.inline_byte and options.crossline_byte:
        pair = options.inline_byte, options.crossline_byte
        return pair if all(_varies(layout.field(headers, byte)) for byte in pair) else None
    candidates = dict.fromkeys(
        (options.inline_byte or inline, options.crossline_byte or crossline)
        for inline, crossline in (*_USUAL_LINE_BYTES, *_OTHER_LINE_BYTES)
    )
    scores = {pair: score for pair in candidates if (score := _lattice_score(layout, headers, options, pair))}
    if not scores and options.layout == "cube":
        return next((pair for pair in candidates if all(_varies(layout.field(headers, byte)) for byte in pair)), None)
    return max(scores, key=scores.__getitem__, default=None)


def _lattice_score(layout: Layout, headers: Bytes, options: SegyOptions, pair: _Pair) -> int:
    """Zero if the pair forms no lattice; more if the coordinates follow it, and if each bin has one trace."""
    headers = headers[numbered(*(layout.field(headers, byte) for byte in pair))]
    inlines, crosslines = (layout.field(headers, byte) for byte in pair)
    counts = line_count(inlines), line_count(crosslines)
    bins = len(np.unique(inlines.astype(np.int64) * 2**32 + crosslines))
    filled = layout.traces * bins / len(headers) if layout.traces > 2 * len(headers) else bins
    # A path through a lattice, such as a 2D line, has fewer traces than inlines and crosslines together.
    if min(counts) < 2 or filled < max(sum(counts), _LEAST_FILL * counts[0] * counts[1]):
        return 0
    coordinates = _coordinate_bytes(layout, headers, options, pair)
    placed = _follows(layout, headers, pair, coordinates)
    single = bins > 0.99 * len(headers)
    if not placed and pair != _USUAL_LINE_BYTES[0]:
        doubtful = pair not in _USUAL_LINE_BYTES or min(counts) < 5
        if doubtful and (coordinates[0] or not single):
            return 0
    return 1 + 2 * placed + single


def _line_bytes(layout: Layout, headers: Bytes, options: SegyOptions) -> tuple[int | None, int | None]:
    for pair in ((options.inline_byte or a, options.crossline_byte or b) for a, b in _USUAL_LINE_BYTES[:2]):
        inlines, crosslines = (layout.field(headers, byte) for byte in pair)
        for fixed, running in ((inlines, crosslines), (crosslines, inlines)):
            if fixed[0] and not _varies(fixed) and numbers_a_line(running) and (running is crosslines or pair[0] > 9):
                return pair
    cdp = (byte for byte in _CDP_BYTES if (numbers := layout.field(headers, byte)).any() and numbers_a_line(numbers))
    return options.inline_byte, options.crossline_byte or next(cdp, None)


def _coordinate_bytes(
    layout: Layout, headers: Bytes, options: SegyOptions, lines: tuple[int | None, int | None]
) -> tuple[int | None, int | None]:
    if options.x_byte or options.y_byte:
        return options.x_byte or max((options.y_byte or 0) - 4, 1), options.y_byte or min(
            (options.x_byte or 0) + 4, 237
        )
    usable = _usable_pairs(layout, headers, lines)
    following = (pair for pair in usable if _follows(layout, headers, lines, pair))
    standard = (pair for pair in usable if pair in _COORDINATE_BYTES[:3])
    return next(following, None) or next(standard, None) or (None, None)


def _usable_pairs(layout: Layout, headers: Bytes, lines: tuple[int | None, int | None]) -> list[_Pair]:
    usable = [
        pair
        for pair in _COORDINATE_BYTES
        if not set(pair) & set(lines)
        and any(_varies(field) or (len(field) == 1 and field[0]) for field in (layout.field(headers, b) for b in pair))
    ]
    # A second copy of the line numbers follows them perfectly, with bins one unit wide.
    return [pair for pair in usable if not _repeats_lines(layout, headers, lines, pair)]


def _repeats_lines(layout: Layout, headers: Bytes, lines: tuple[int | None, int | None], pair: _Pair) -> bool:
    """Whether each field of the pair is a line number, counted from any start, or does not vary."""
    numbers = [layout.field(headers, byte).astype(np.int64) for byte in lines if byte]
    return len(headers) > 1 and all(
        not _varies(field) or (np.abs(field).max() < _MOST_LINE and any(not _varies(field - each) for each in numbers))
        for field in (layout.field(headers, byte) for byte in pair)
    )


def _follows(
    layout: Layout, headers: Bytes, lines: tuple[int | None, int | None], coordinates: tuple[int | None, int | None]
) -> bool:
    """Whether most traces lie within a bin of where their line numbers put them."""
    fields = [layout.field(headers, byte) for byte in (*lines, *coordinates) if byte]
    if len(fields) < 4:
        return False
    known = (fields[2] != 0) | (fields[3] != 0)
    numbers = np.column_stack([field / line_step(field) for field in fields[:2]])[known]
    places = (np.column_stack(fields[2:]) * scale_factors(layout.field(headers, "SourceGroupScalar"))[:, None])[known]
    bin_grid = BinGrid.fitted(numbers, places)
    return bin_grid is not None and np.median(bin_grid.residuals(numbers, places)) < np.hypot(*bin_grid.slopes.T).min()


def _varies(numbers: Numbers) -> bool:
    return bool((numbers != numbers[0]).any())
