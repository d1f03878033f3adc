"""What the numbers themselves say of a table whose titles say nothing."""

from collections.abc import Callable, Mapping, Sequence
from itertools import pairwise, permutations

import numpy as np

from ...model import Flags, Floats
from ..options import FileRole, Meaning
from ..tables.sheet import Column

Meanings = dict[Meaning, Column]

MOST_SECONDS = 20
"""No record is longer, and no pick in milliseconds is so early."""

# The first rows, from which a pattern is judged; a judgement.
_ROWS_JUDGED = 5000
# Seismic lines are numbered in small steps, and bins are seldom under 10 m apart.
_LEAST_BIN = 10
# Judgements: the share of a table's tops that may repeat the one above, the step of a log in metres or feet, and the
# turn in radians that a line seldom makes.
_MOST_REPEATS, _LONGEST_LOG_STEP, _SHARP_TURN = 0.4, 2.0, 1.75
# Metres or feet. Smaller numbers are more likely thicknesses or properties; a judgement.
SHALLOWEST_TOP = 100


def run_count(column: Column) -> int:
    """How many stretches of equal cells the first rows have."""
    cells = [cell for cell in _first_cells(column) if cell]
    return sum(cell != above for cell, above in zip(cells, ["", *cells], strict=False))


def groups_rows(column: Column) -> bool:
    """Whether it holds each of its names for several rows on end, as the wells of a survey table do."""
    cells = _first_cells(column)
    return 2 * run_count(column) <= len(cells) and run_count(column) <= 1.5 * len(set(cells) - {""})


def names_rows(column: Column) -> bool:
    """Whether nearly every row has a name of its own."""
    cells = _first_cells(column)
    return len(set(cells)) > len(cells) / 2


def labels_samples(label: Column, well: Column | None) -> bool:
    """Whether row after row of a well repeats the label, as in a log. Tops name a new bed in every row."""
    cells = _first_cells(label)
    names = _first_cells(well) if well else [""] * len(cells)
    pairs = [
        one == other for (one, name), (other, below) in pairwise(zip(cells, names, strict=True)) if below in (name, "")
    ]
    return len(pairs) > 1 and sum(pairs) > _MOST_REPEATS * len(pairs)


def is_logged(depth: Column, well: Column | None) -> bool:
    """Whether the depths are as close as the samples of a log."""
    steps = np.abs(_steps(depth.numbers, well))
    steps = steps[steps > 0]
    return len(steps) > 1 and float(np.median(steps)) <= _LONGEST_LOG_STEP


def follows_hole(depth: Column, x: Column, y: Column) -> bool:
    """Whether the depth grows from row to row, and by no less than the place moves, be that in feet."""
    down, east, north = (np.diff(column.numbers[:_ROWS_JUDGED]) for column in (depth, x, y))
    return len(down) > 2 and bool(((down > 0) & (np.hypot(east, north) < 3.3 * down)).mean() > 0.9)


def are_stacked(levels: Floats) -> bool:
    """Whether each row lies below the one before in nearly every column, as beds do in well after well."""
    levels = np.where(np.abs(levels) > 0, levels, np.nan)
    steps, sizes = np.diff(np.abs(levels), axis=0), np.abs(levels[~np.isnan(levels)])
    steps = steps[~np.isnan(steps)]
    return len(steps) > 2 and bool((steps > 0).mean() > 0.9 and sizes.min() > SHALLOWEST_TOP and sizes.max() < 3e4)


def is_point_set(x: Floats, y: Floats) -> bool:
    """Whether the rows dart about, or sweep to and fro over bins. A line goes on much as it was going."""
    steps = np.diff((x + 1j * y)[:_ROWS_JUDGED])
    steps = steps[np.abs(steps) > 0]
    if len(steps) < 4 or (x[0], y[0]) == (x[-1], y[-1]):
        return False
    turns_back, usual = np.abs(np.angle(steps[1:] / steps[:-1])) > _SHARP_TURN, np.median(np.abs(steps))
    returns = turns_back & (np.abs(steps[1:]) > 2 * usual)
    is_even = (np.abs(np.abs(steps) / usual - 1) < 0.08).mean() > 0.6
    return bool(turns_back.mean() > 0.5 or (is_even and returns.sum() > 1))


def is_unknown_place(x: Floats, y: Floats) -> Flags:
    """Among projected coordinates, 0, 0 means "not known"."""
    is_zero: Flags = (x == 0) & (y == 0)
    others = (np.abs(x) + np.abs(y))[~is_zero] if is_zero.any() else np.empty(0)
    return is_zero & bool(len(others) and np.fmin.reduce(others) > 2e5)


def is_whole(column: Column) -> bool:
    """Whether the column holds only integers."""
    return not (np.nan_to_num(column.numbers[:_ROWS_JUDGED]) % 1).any()


def are_line_numbers(first: Column, second: Column) -> bool:
    """Whether two columns look like inline and crossline numbers."""
    pair = [column.numbers[:_ROWS_JUDGED] for column in (first, second)]
    steps = np.concatenate([np.diff(np.unique(numbers[~np.isnan(numbers)])) for numbers in pair])
    is_small = all(((numbers >= 0) & (numbers < 1e5)).mean() > 0.99 for numbers in pair)
    return is_whole(first) and is_whole(second) and is_small and len(steps) > 0 and steps.min() < _LEAST_BIN


def follow_bins(x: Column, y: Column) -> bool:
    """Whether the rows step from bin to bin, as picks on seismic do and wells do not."""
    steps = np.hypot(np.diff(x.numbers[:_ROWS_JUDGED]), np.diff(y.numbers[:_ROWS_JUDGED]))
    steps = steps[steps > 0]
    return len(steps) >= 20 and bool((np.abs(steps / np.median(steps) - 1) < 0.08).mean() > 0.6)


def as_deviation(numbers: Sequence[Column], well: Column | None) -> Meanings:
    """A growing depth, an angle that starts near the vertical and changes gently, and a bearing."""
    if len(numbers) < 3 or not _grows(numbers[0].numbers, well):
        return {}
    if is_logged(numbers[0], well) and numbers[0].numbers[0] > _LEAST_BIN:
        return {}
    for inclination, azimuth in permutations(numbers[1:3]):
        tilt, bearing = (np.nan_to_num(column.numbers[:_ROWS_JUDGED]) for column in (inclination, azimuth))
        is_gentle = np.median(np.abs(_steps(tilt, well))) < 10 and tilt[0] < 20
        if is_gentle and tilt.min() >= 0 and tilt.max() < 125 and np.abs(bearing).max() <= 360:
            return {"md": numbers[0], "inclination": inclination, "azimuth": azimuth}
    return {}


def as_track(numbers: Sequence[Column], well: Column | None) -> Meanings:
    """Three coordinates, and first or last a length that grows as they move."""
    if len(numbers) < 4:
        return {}
    for md, (x, y, z) in ((numbers[3], numbers[:3]), (numbers[0], numbers[1:4])):
        moved = np.linalg.norm([_steps(column.numbers, well) for column in (x, y, z)], axis=0)
        length = np.nansum(_steps(md.numbers, well))
        if _grows(md.numbers, well) and abs(np.nansum(moved) - length) < 0.1 * length:
            return {"x": x, "y": y, "tvdss": z, "md": md}
    return {}


def as_checkshots(numbers: Sequence[Column], well: Column | None) -> Meanings:
    """Two columns that grow together. The depth is first, unless the first is plainly in seconds."""
    if len(numbers) != 2:
        return {}
    reach = [np.nanmax(np.abs(column.numbers)) for column in numbers]
    depth, time = numbers[::-1] if reach[0] < MOST_SECONDS < reach[1] else numbers
    down, later = (_steps(np.abs(column.numbers), well) for column in (depth, time))
    is_step = np.abs(np.nan_to_num(later)) > 1e-6
    if max(reach) > 5e4 or is_step.sum() <= np.count_nonzero(down) / 2:
        return {}
    # In metres or feet for each millisecond, one-way or two-way. The rows of a horizon may grow too, but not so.
    speeds = down[is_step] / later[is_step] / (1000 if min(reach) < MOST_SECONDS else 1)
    if ((speeds > 0.3) & (speeds < 25)).mean() < 0.8 or (well and well.is_numeric and np.median(down) < _LEAST_BIN):
        return {}
    return {"md": depth, "time": time}


def as_log(numbers: Sequence[Column], well: Column | None) -> Meanings:
    """Many depths in even steps of less than a unit, which no coordinate takes."""
    steps = _steps(numbers[0].numbers, well) if len(numbers) > 1 else np.empty(0)
    is_even = len(steps) >= 10 and steps.min() > 0 and steps.max() < min(1.0, 1.1 * steps.min())
    return {"md": numbers[0]} if is_even and _LEAST_BIN < numbers[0].numbers[0] < 5e4 else {}


LOOKS: Mapping[FileRole, Callable[[Sequence[Column], Column | None], Meanings]] = {
    "track": as_track,
    "deviation": as_deviation,
    "checkshots": as_checkshots,
    "log": as_log,
}
"""The most telling first."""


def as_picks(numbers: Sequence[Column], *, on_seismic: bool) -> Meanings:
    """X Y Z; inline crossline Z; or both pairs, in either order, before Z."""
    if len(numbers) < 3:
        return dict(zip(("x", "y"), numbers, strict=False))
    if len(numbers) >= 5:
        for lines, places in ((numbers[:2], numbers[2:4]), (numbers[2:4], numbers[:2])):
            if are_line_numbers(*lines) and _are_placed_by(places, lines):
                return {"inline": lines[0], "crossline": lines[1], "x": places[0], "y": places[1], "value": numbers[4]}
    sizes = [_size(column) for column in numbers[:4]]
    if len(numbers) > 3 and is_whole(numbers[0]) and 100 * sizes[0] < min(sizes[1:3]) and sizes[3] < min(sizes[1:3]):
        numbers = numbers[1:]  # Row, well or trace numbers.
    elif on_seismic and are_line_numbers(*numbers[:2]):
        return {"inline": numbers[0], "crossline": numbers[1], "value": numbers[2]}
    return {"x": numbers[0], "y": numbers[1], "value": numbers[2]}


def _are_placed_by(places: Sequence[Column], lines: Sequence[Column]) -> bool:
    """Whether the one pair is a linear map of the other that makes every step longer."""
    table = np.column_stack([column.numbers[:_ROWS_JUDGED] for column in (*lines, *places)])
    table = table[(np.abs(table) < 1e12).all(axis=1)]
    if len(table) < 2:
        return False
    table -= table.mean(axis=0)
    misfit = table[:, 2:] - table[:, :2] @ np.linalg.lstsq(table[:, :2], table[:, 2:], rcond=None)[0]
    return bool(misfit.std() < 0.05 * table[:, 2:].std() and table[:, 2:].std() > table[:, :2].std())


def _size(column: Column) -> float:
    return float(np.median(np.abs(np.nan_to_num(column.numbers[:_ROWS_JUDGED]))))


def _first_cells(column: Column) -> Sequence[str]:
    if column.written is not None:
        return column.written[:_ROWS_JUDGED]
    return ["" if np.isnan(value) else str(value) for value in column.numbers[:_ROWS_JUDGED]]


def _steps(values: Floats, well: Column | None) -> Floats:
    """From each row to the next of the same well."""
    steps = np.diff(values[:_ROWS_JUDGED])
    if well is None:
        return steps
    names = _first_cells(well)
    is_same: Flags = np.array([below in (name, "") for name, below in pairwise(names)], bool)
    return steps[is_same]


def _grows(values: Floats, well: Column | None) -> bool:
    steps = _steps(values, well)
    return len(steps) > 0 and bool((steps > 0).mean() > 0.9 and np.nanmax(np.abs(values)) < 5e4)
