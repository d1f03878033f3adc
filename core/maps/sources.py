"""Points to map, taken from a table's column or from wells."""

from collections.abc import Callable, Sequence

import numpy as np

from ..errors import DataError
from ..messages import Message, message, tr
from ..model import Curve, Floats, Horizon, Points, Well
from ..model.codes import commonest
from ..model.log_sampling import logged_steps
from ..model.names import listed
from ..model.units import Measure
from ..wells.logs.derived import with_derived
from ..wells.paths import md_at_tvdss
from ..wells.preparation import assumption_notes, prepare_logs

Pick = tuple[float, float]
"""The measured depth at which a value is posted, and the value."""
Gathered = tuple[Points, list[Message]]

# The share of an interval that a log must cover for its mean to count. A judgement.
_LEAST_LOGGED = 0.5


def as_points(horizon: Horizon) -> Points:
    """A grid's defined nodes."""
    if isinstance(horizon, Points):
        return horizon
    defined = np.isfinite(horizon.values)
    x, y = (axis[defined] for axis in horizon.lattice.nodes())
    return Points(x, y, horizon.values[defined]).measuring(horizon.measure)


def from_column(points: Points, column: str | None) -> Points:
    """The same places with another of their columns as the value."""
    if points.on_lines:
        raise DataError("These points have line numbers and no X and Y. Import them with coordinates to map them.")
    if not column or column == points.quantity:
        return points
    if column not in points.columns:
        known = [name for name in (points.quantity, *points.columns) if name]
        raise DataError("The points have no column {column}. They have: {columns}.", column=column, columns=known)
    return points.with_values_of(column)


def from_top(wells: Sequence[Well], top: str) -> Gathered:
    """Its depth below sea level, where each well's path meets it.

    A few wells without a KB are left out, since each would dig a pit as deep as the ground is high. Where most have
    none, their depths are likely to be counted from sea level already.
    """

    def pick(well: Well) -> Pick | None:
        md = _top(well, top)
        return None if md is None else (md, float(well.path.at(md)[2]))

    picked = [well for well in wells if well.is_located and _top(well, top) is not None]
    unlevelled = [well for well in picked if well.lacks_kb]
    left_out = unlevelled if 2 * len(unlevelled) < len(picked) else []
    kept = [well for well in wells if well not in left_out]
    points, notes = _gathered(kept, pick, Measure(top, "m", "depth", "down"))
    if left_out:
        names = listed([well.name for well in left_out])
        notes.insert(0, message("Left out, having no KB: {wells}. Enter a well's KB to use its top.", wells=names))
    return points, notes


def from_thickness(wells: Sequence[Well], top: str, base: str) -> Gathered:
    """The vertical distance from one top down to another, posted half-way between them."""

    def pick(well: Well) -> Pick | None:
        upper, lower = _top(well, top), _top(well, base)
        if upper is None or lower is None:
            return None
        return (upper + lower) / 2, float(np.diff(well.path.at([upper, lower])[2])[0])

    points, notes = _gathered(wells, pick, Measure(tr("Thickness {top} – {base}", top=top, base=base), "m"))
    if (points.values < 0).any():
        upturned = [name for name, value in zip(points.names, points.values, strict=True) if value < 0]
        notes.append(message("{base} lies above {top} in: {wells}.", base=base, top=top, wells=listed(upturned)))
    return points, notes


def from_log(wells: Sequence[Well], curve: str, top: str | float | None, base: str | float | None) -> Gathered:
    """A log's mean, or its commonest code, between two tops or two depths below sea level.

    With None, from or to the log's end. A well counts if it is logged over at least half of its hole in the interval.
    """
    wells, derived_notes = with_derived(wells, curve)
    prepared = prepare_logs(wells, curve)
    logs = dict(zip(wells, prepared.curves, strict=True))

    def pick(well: Well) -> Pick | None:
        log = logs[well]
        if log is None or len(logged := log.md[np.isfinite(log.values)]) < 2:
            return None
        return _summary_over(log, _stretches(well, top, base, logged[0], logged[-1]))

    quantity = tr("Commonest {curve}", curve=curve) if prepared.codes else tr("Mean {curve}", curve=curve)
    points, notes = _gathered(wells, pick, Measure(quantity, prepared.unit))
    return points, [*notes, *derived_notes, *prepared.notes]


def _gathered(wells: Sequence[Well], pick: Callable[[Well], Pick | None], measure: Measure) -> Gathered:
    picks = [(well, pick(well) if well.is_located else None) for well in wells]
    rows = [(*well.path.at(found[0])[:2], found[1]) for well, found in picks if found]
    if not rows:
        raise DataError(
            "No well gives a value for {quantity}. Check that the wells have positions, and these tops or logs.",
            quantity=measure.quantity,
        )
    used, notes = [well for well, found in picks if found], []
    if lacking := [well.name for well, found in picks if not found]:
        notes.append(message("Wells that give no value: {count} ({wells}).", count=len(lacking), wells=listed(lacking)))
    x, y, values = np.array(rows, np.float64).T.copy()
    points = Points(x, y, values, names=tuple(well.name for well in used)).measuring(measure)
    return points, notes + assumption_notes(used)


def _top(well: Well, name: str) -> float | None:
    alike = (md for top, md in well.tops.items() if top.casefold() == name.casefold())
    return well.tops.get(name, next(alike, None))


def _stretches(well: Well, top: str | float | None, base: str | float | None, first: float, last: float) -> Floats:
    """Rows of two measured depths, between which the hole is in the interval. `first` and `last` end the log.

    A top bounds the measured depth. A depth below sea level bounds the rock, which a hole may leave and enter again.
    """
    if isinstance(top, float | int) and isinstance(base, float | int):
        top, base = sorted((top, base))
    marks = [_top(well, limit) for limit in (top, base) if isinstance(limit, str)]
    found = [md for md in marks if md is not None]
    if len(found) < len(marks):
        return np.empty((0, 2))
    if len(found) == 2:
        return np.array([sorted(found)])
    shallowest = top if isinstance(top, float | int) else -np.inf
    deepest = base if isinstance(base, float | int) else np.inf
    # Past its ends the path goes straight on, so a well that stops short of the interval's base is not logged there.
    reached = np.nan_to_num(md_at_tvdss(well.path, [shallowest, deepest]), nan=last, neginf=first, posinf=last)
    start = found[0] if isinstance(top, str) else first if top is None else min(reached[0], first)
    end = found[0] if isinstance(base, str) else last if base is None else max(reached[1], last)
    if end <= start:
        return np.empty((0, 2))
    md = np.r_[start, well.path.md[(well.path.md > start) & (well.path.md < end)], end]
    tvdss = well.path.at(md)[2]
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = (np.array([[shallowest], [deepest]]) - tvdss[:-1]) / np.diff(tvdss)
    legs = md[:-1, None] + np.sort(np.nan_to_num(shares).clip(0, 1).T) * np.diff(md)[:, None]
    return np.asarray(legs[legs[:, 1] > legs[:, 0]])


def _summary_over(log: Curve, stretches: Floats) -> Pick | None:
    """Each sample stands for the depths nearer to it than to the next, but not for a gap. It is posted mid-way."""
    if not (total := np.diff(stretches).sum()):
        return None
    # The length of hole in the interval, down to each end of a stretch.
    ends, passed = stretches.ravel(), np.r_[0.0, np.cumsum(np.diff(stretches))].repeat(2)[1:-1]
    known, whole, steps = np.isfinite(log.values), logged_steps(log), np.diff(log.md)
    halves = np.where(whole, steps, np.minimum(steps, np.median(steps[whole] if whole.any() else steps))) / 2
    above, below = log.md - np.r_[0.0, halves], log.md + np.r_[halves, 0.0]
    lengths = (np.interp(below, ends, passed) - np.interp(above, ends, passed))[known]
    if lengths.sum() < _LEAST_LOGGED * total:
        return None
    values = log.values[known]
    value = commonest(values, lengths) if log.codes is not None else float(np.average(values, weights=lengths))
    return float(np.interp(total / 2, passed, ends)), value
