"""Putting a horizon, however it was saved, on the bins of a survey."""

import numpy as np

from ..errors import DataError
from ..messages import Message, message
from ..model import METRES_PER, Flags, Floats, Horizon, Points, Surface, Survey

# In bins: a pick this near a bin is on it. Coordinates are often rounded to a metre, and bins may be 12.5 m. A
# judgement.
_ON_BIN = 0.15
# A triangle this many times longer than is usual spans a hole in the picks. A judgement.
_HOLE = 4.0
# Jacobi sweeps at each resolution when gaps are filled. A judgement.
_SMOOTHING_PASSES = 12


def horizon_on_survey(horizon: Horizon, survey: Survey, *, fill: bool = False, name: str = "") -> Floats:
    """The horizon's time or depth at each bin, in the survey's unit.

    Picks sparser than the bins are interpolated. Holes and the unpicked margin are NaN, unless `fill` is set.
    """
    label = name or horizon.quantity or message("(unnamed)")
    scale = _to_survey_unit(horizon, survey, label)
    levels = _from_grid(horizon, survey) if isinstance(horizon, Surface) else _from_picks(horizon, survey)
    if not np.isfinite(levels).any():
        raise DataError(
            "Horizon {horizon} does not overlap the survey. Check that both use the same coordinates or line numbers, "
            "and that X and Y are not swapped.",
            horizon=label,
        )
    levels = _within_record(levels * scale, survey, label, may_flip=horizon.direction is None)
    return fill_gaps(levels) if fill else levels


def fill_gaps(values: Floats) -> Floats:
    """A map with its blanks filled within the range of its values: ∇² z ≈ 0 there, by coarse-to-fine relaxation."""
    known = np.isfinite(values)
    if known.all() or not known.any():
        return values
    if min(values.shape) == 1:
        place = np.arange(values.size)
        return np.interp(place, place[known.ravel()], values[known]).reshape(values.shape)
    # Start from the filled map of half the resolution, then relax toward a membrane held at the known nodes.
    padding = [(0, size % 2) for size in values.shape]
    total, count = (
        part[::2, ::2] + part[1::2, ::2] + part[::2, 1::2] + part[1::2, 1::2]
        for part in (np.pad(np.where(known, values, 0.0), padding), np.pad(known.astype(float), padding))
    )
    coarse = fill_gaps(np.divide(total, count, out=np.full_like(total, np.nan), where=count > 0))
    filled = np.where(known, values, coarse.repeat(2, 0).repeat(2, 1)[: values.shape[0], : values.shape[1]])
    for _ in range(_SMOOTHING_PASSES):
        edged = np.pad(filled, 1, "edge")
        around = edged[:-2, 1:-1] + edged[2:, 1:-1] + edged[1:-1, :-2] + edged[1:-1, 2:]
        filled = np.where(known, values, (around + filled) / 5)
    return filled


def _to_survey_unit(horizon: Horizon, survey: Survey, label: str | Message) -> float:
    vertical = survey.vertical
    domain = horizon.domain or {"ms": "time", "s": "time", "m": "depth", "ft": "depth"}.get(horizon.unit)
    if domain == "md":
        raise DataError("{name} holds measured depths, which are not a structure.", name=label)
    if domain == "depth" and vertical.domain == "time":
        raise DataError("Horizon {horizon} is in depth and the cube is in time. Use a horizon in time.", horizon=label)
    if domain == "time" and vertical.domain == "depth":
        raise DataError("Horizon {horizon} is in time and the cube is in depth. Use a horizon in depth.", horizon=label)
    return horizon.measure.factor_to(vertical.measure) or (-1.0 if horizon.direction == "up" else 1.0)


def _within_record(levels: Floats, survey: Survey, label: str | Message, *, may_flip: bool) -> Floats:
    """Refuse a horizon that the cube does not reach, with the likely cause."""
    vertical = survey.vertical

    def meets(values: Floats) -> bool:
        return bool(((values >= vertical.first - vertical.step) & (values <= vertical.last + vertical.step)).any())

    low, high = float(np.nanmin(levels)), float(np.nanmax(levels))
    if may_flip and high < 0 and not meets(levels) and meets(-levels):
        return -levels  # Elevations: nothing else that is negative could be meant.
    # A record that starts at zero does contain 1.9 ms, but nobody picks there.
    in_seconds = vertical.domain == "time" and 0 < high < min(15.0, vertical.last / 100) and meets(1000 * levels)
    if meets(levels) and not in_seconds:
        return levels
    if in_seconds:
        advice = message("It seems to be in seconds: import it again with that unit, or convert it to milliseconds.")
    elif vertical.domain == "depth" and (meets(levels * METRES_PER["ft"]) or meets(levels / METRES_PER["ft"])):
        advice = message("One seems to be in feet and the other in metres: import it again with the right unit.")
    else:
        advice = message("Check its unit, and that both are in time or both in depth.")
    raise DataError(
        "Horizon {horizon} lies from {low:.6g} to {high:.6g}, and the cube from {first:.6g} to {last:.6g} {unit}. "
        "{advice}",
        horizon=label,
        low=low,
        high=high,
        first=vertical.first,
        last=vertical.last,
        unit=vertical.unit,
        advice=advice,
    )


def _from_grid(grid: Surface, survey: Survey) -> Floats:
    levels = grid.sample(survey.x, survey.y)
    # Rounded coordinates put a bin a hair beyond the last node, or a hair toward a blank one.
    blank = np.isnan(levels)
    column, row = (
        np.where(np.abs(index - np.rint(index)) < _ON_BIN, np.rint(index), index)
        for index in grid.lattice.to_index(survey.x[blank], survey.y[blank])
    )
    levels[blank] = grid.sample(*grid.lattice.to_world(column, row))
    return levels


def _from_picks(picks: Points, survey: Survey) -> Floats:
    known = np.isfinite(picks.x) & np.isfinite(picks.y) & np.isfinite(picks.values)
    x, y, values = picks.x[known], picks.y[known], picks.values[known]
    shape = survey.x.shape
    if not len(values):
        return np.full(shape, np.nan)
    if picks.on_lines:
        inline, crossline = _line_index(survey.inlines, x), _line_index(survey.crosslines, y)
    elif survey.is_line:
        return _on_crooked_line(x, y, values, survey)
    else:
        inline, crossline = survey.to_index(x, y)

    i, j = np.rint(inline), np.rint(crossline)
    on_bin = (np.abs(inline - i) < _ON_BIN) & (np.abs(crossline - j) < _ON_BIN)
    inside = (i >= 0) & (i < shape[0]) & (j >= 0) & (j < shape[1])
    usable = on_bin & inside
    binned = _mean_by_bin(i[usable] * shape[1] + j[usable], values[usable], shape)
    if survey.is_line:
        return _bridged(binned.ravel()).reshape(shape)
    picked = np.isfinite(binned)
    if usable.sum() > 0.9 * inside.sum():
        if picked.all() or _is_dense(picked):
            return binned
        inline, crossline = np.where(on_bin, i, inline), np.where(on_bin, j, crossline)
    everywhere = np.indices(shape).reshape(2, -1).T
    return _triangulated(np.column_stack([inline, crossline]), values, everywhere, shape).reshape(shape)


def _line_index(numbers: np.ndarray, wanted: Floats) -> Floats:
    """Fractional index of line numbers, carried on past the survey's edges."""
    if len(numbers) == 1:
        # Picks of a 2D line carry any constant here; those of a 3D horizon must be on this very line.
        return np.zeros(len(wanted)) if np.ptp(wanted) == 0 else wanted - numbers[0]
    order = np.argsort(numbers)
    rising = numbers[order].astype(float)
    step = (numbers[-1] - numbers[0]) / (len(numbers) - 1)
    return np.interp(wanted, rising, order) + (wanted - wanted.clip(rising[0], rising[-1])) / step


def _mean_by_bin(bins: np.ndarray, values: Floats, shape: tuple[int, ...]) -> Floats:
    bins, size = bins.astype(np.int64), shape[0] * shape[1]
    count = np.bincount(bins, minlength=size)
    return np.divide(np.bincount(bins, values, size), count, out=np.full(size, np.nan), where=count > 0).reshape(shape)


def _is_dense(picked: Flags) -> bool:
    """Whether picks fill an area bin by bin, so that a missing one is a hole rather than a coarser step."""
    return 2 * (picked[:-1, :-1] & picked[1:, :-1] & picked[:-1, 1:] & picked[1:, 1:]).sum() > picked.sum()


def _bridged(levels: Floats) -> Floats:
    """Along a line, interpolate across the picks' usual step but not across holes."""
    picked = np.flatnonzero(np.isfinite(levels))
    if len(picked) < 2:
        return levels
    trace, gaps = np.arange(len(levels)), np.diff(picked)
    narrow = gaps[(np.searchsorted(picked, trace) - 1).clip(0, len(gaps) - 1)] <= _HOLE * np.median(gaps)
    between = np.interp(trace, picked, levels[picked], left=np.nan, right=np.nan)
    return np.where(narrow | np.isfinite(levels), between, np.nan)


def _on_crooked_line(x: Floats, y: Floats, values: Floats, survey: Survey) -> Floats:
    i, j, distance = survey.nearest_bin(x, y)
    near = distance <= 0.75 * survey.bin_size
    shape = survey.x.shape
    levels = _bridged(_mean_by_bin(i[near] * shape[1] + j[near], values[near], shape).ravel())
    blank = np.isnan(levels)
    if blank.any() and not near.all():
        from scipy.spatial import KDTree

        picks = np.column_stack([x - x[0], y - y[0]])
        traces = np.column_stack([survey.x.ravel() - x[0], survey.y.ravel() - y[0]])
        # Picks over an area can be interpolated; those of other lines that only pass nearby cannot.
        if near.mean() < 0.5:
            levels[blank] = _linear(picks, values, traces[blank])
        if np.isnan(levels).all():
            gap, nearest = KDTree(picks).query(traces)
            levels = np.where(gap <= 2 * survey.bin_size, values[nearest], np.nan)
    return levels.reshape(shape)


def _triangulated(picks: Floats, values: Floats, bins: np.ndarray, shape: tuple[int, ...]) -> Floats:
    """Values at `bins` from picks given as fractional bin indices."""
    if len(picks) > 10_000:
        # A regional horizon: triangulate only around the survey, with no more than one pick a bin.
        margin = max(shape) // 4 + 2
        cell = np.rint(picks) + margin
        widened = shape[0] + 2 * margin, shape[1] + 2 * margin
        near = ((cell >= 0) & (cell < widened)).all(axis=1)
        _, group, count = np.unique(cell[near] @ [widened[1], 1], return_inverse=True, return_counts=True)
        inline, crossline, values = (np.bincount(group, part[near]) / count for part in (*picks.T, values))
        picks = np.column_stack([inline, crossline])
    levels = _linear(picks, values, bins.astype(float))
    # The outermost bins often lie just outside the hull of the picks.
    cell = np.rint(picks)
    inside = ((cell >= 0) & (cell < shape)).all(axis=1)
    nearest = _mean_by_bin(cell[inside] @ [shape[1], 1], values[inside], shape)
    return np.where(np.isnan(levels), nearest[bins[:, 0], bins[:, 1]], levels)


def _linear(picks: Floats, values: Floats, places: Floats) -> Floats:
    """Linear within the triangles of the picks, except those that span a hole."""
    from scipy.spatial import Delaunay, QhullError

    try:
        mesh = Delaunay(picks)
    except (QhullError, ValueError):
        return np.full(len(places), np.nan)
    corners = picks[mesh.simplices]
    longest = np.linalg.norm(corners - np.roll(corners, 1, axis=1), axis=2).max(axis=1)
    whole = longest <= _HOLE * np.median(longest)
    triangle = mesh.find_simplex(places, tol=1e-6)
    transform = mesh.transform[triangle]
    shares = np.einsum("nij,nj->ni", transform[:, :2], places - transform[:, 2])
    at_corners = values[mesh.simplices[triangle]]
    levels = (shares * at_corners[:, :2]).sum(axis=1) + (1 - shares.sum(axis=1)) * at_corners[:, 2]
    return np.where((triangle >= 0) & whole[triangle], levels, np.nan)
