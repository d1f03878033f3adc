"""Points to map, taken from a table's column or from wells."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ..errors import DataError
from ..messages import Message, message, tr
from ..model import Curve, Domain, Floats, Horizon, Points, Well
from ..model.names import listed
from ..wells.paths import md_at_tvdss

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
    return Points(x, y, horizon.values[defined], horizon.quantity, horizon.unit, horizon.domain)


def from_column(points: Points, column: str | None) -> Points:
    """The same places with another of their columns as the value."""
    if points.on_lines:
        raise DataError("These points have line numbers and no X and Y. Import them with coordinates to map them.")
    if not column or column == points.quantity:
        return points
    if column not in points.columns:
        known = [name for name in (points.quantity, *points.columns) if name]
        raise DataError("The points have no column {column}. They have: {columns}.", column=column, columns=known)
    unit = points.column_units.get(column, "")
    return replace(points, values=points.columns[column], quantity=column, unit=unit, domain=None)


def from_top(wells: Sequence[Well], top: str) -> Gathered:
    """Its depth below sea level, where each well's path meets it."""

    def pick(well: Well) -> Pick | None:
        md = _top(well, top)
        return None if md is None else (md, float(well.path.at(md)[2]))

    return _gathered(wells, pick, top, "m", "depth")


def from_thickness(wells: Sequence[Well], top: str, base: str) -> Gathered:
    """The vertical distance from one top down to another, posted half-way between them."""

    def pick(well: Well) -> Pick | None:
        upper, lower = _top(well, top), _top(well, base)
        if upper is None or lower is None:
            return None
        return (upper + lower) / 2, float(np.diff(well.path.at([upper, lower])[2])[0])

    points, notes = _gathered(wells, pick, tr("Thickness {top} – {base}", top=top, base=base), "m")
    if (points.values < 0).any():
        upturned = [name for name, value in zip(points.names, points.values, strict=True) if value < 0]
        notes.append(message("{base} lies above {top} in: {wells}.", base=base, top=top, wells=listed(upturned)))
    return points, notes


def from_log(wells: Sequence[Well], curve: str, top: str | float | None, base: str | float | None) -> Gathered:
    """A log's mean between two tops or two depths below sea level; with None, from or to the log's end.

    A well counts if it is logged over at least half of the interval.
    """

    def pick(well: Well) -> Pick | None:
        log = well.curve(curve)
        if log is None or len(logged := log.md[np.isfinite(log.values)]) < 2:
            return None
        upper, lower = _measured_depth(well, top, logged, 0), _measured_depth(well, base, logged, -1)
        return None if upper is None or lower is None else _mean_between(log, *sorted((upper, lower)))

    unit = next((log.unit for well in wells if (log := well.curve(curve))), "")
    return _gathered(wells, pick, tr("Mean {curve}", curve=curve), unit)


def _gathered(
    wells: Sequence[Well], pick: Callable[[Well], Pick | None], quantity: str, unit: str, domain: Domain | None = None
) -> Gathered:
    picks = [(well, pick(well) if well.is_located else None) for well in wells]
    rows = [(*well.path.at(found[0])[:2], found[1]) for well, found in picks if found]
    if not rows:
        raise DataError(
            "No well gives a value for {quantity}. Check that the wells have positions, and these tops or logs.",
            quantity=quantity,
        )
    lacking = [well.name for well, found in picks if not found]
    notes = [message("Wells that give no value: {count} ({wells}).", count=len(lacking), wells=listed(lacking))]
    x, y, values = np.array(rows, np.float64).T.copy()
    names = tuple(well.name for well, found in picks if found)
    return Points(x, y, values, quantity, unit, domain, names), notes if lacking else []


def _top(well: Well, name: str) -> float | None:
    alike = (md for top, md in well.tops.items() if top.casefold() == name.casefold())
    return well.tops.get(name, next(alike, None))


def _measured_depth(well: Well, limit: str | float | None, logged: Floats, end: int) -> float | None:
    """Of a top or a depth below sea level. The log's ends stand in for no limit, and for one the path never reaches."""
    if limit is None:
        return float(logged[end])
    if isinstance(limit, str):
        return _top(well, limit)
    return float(np.nan_to_num(md_at_tvdss(well.path, limit), neginf=logged[0], posinf=logged[-1]))


def _mean_between(log: Curve, upper: float, lower: float) -> Pick | None:
    """Each sample stands for the depths nearer to it than to the next."""
    edges = np.concatenate([log.md[:1], (log.md[1:] + log.md[:-1]) / 2, log.md[-1:]]).clip(upper, lower)
    lengths = np.diff(edges) * np.isfinite(log.values)
    if lower == upper or lengths.sum() < _LEAST_LOGGED * (lower - upper):
        return None
    return (upper + lower) / 2, float(np.average(np.nan_to_num(log.values, posinf=0, neginf=0), weights=lengths))
