"""A well's logs on one regular grid, with what the borehole or the tool spoiled taken out."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from scipy import ndimage

from ...model import Curve, Flags, Floats, Well
from .families import POSSIBLE, Family, family_of, standard_values
from .regression import Regression, robust_spread

STEP = 0.5
"""Of the grid, in metres: about what a sonic tool resolves."""
ELASTIC: tuple[Family, ...] = ("sonic", "density")
Flaw = Literal["impossible", "padding", "spike", "washout"]

# The rest are judgements. Lengths are in metres, and thresholds in robust standard deviations.
_LONGEST_GAP_BRIDGED = 2.0
_SHORTEST_PADDING = 20.0
_SPIKE_WINDOW, _SPIKE, _LEAST_SPIKE_SHARE = 2.5, 4.0, 0.1
_BACKGROUND, _LONGEST_UNSEEN_WASHOUT = 60.0, 20.0
_WASHOUT_CORE, _WASHOUT_EDGE = 4.0, 2.0
_ENLARGED = 1.12
# No log is trusted to better than this share, however smooth it is.
_LEAST_SPREAD = 0.008
# A step this many times the usual is a gap, though no null marks it.
_UNMARKED_GAP = 20.0


@dataclass(frozen=True, eq=False)
class ConditionedLogs:
    """Arrays along `md`, in standard units, NaN where nothing good was measured."""

    well: Well
    md: Floats
    logs: Mapping[Family, Floats]
    mnemonics: Mapping[Family, str]
    removed: Mapping[Flaw, Flags]
    """Where the sonic or the density was taken out, and why."""


def condition_logs(well: Well) -> ConditionedLogs:
    """The longest curve of each family is used."""
    logged = [curve for curve in well.curves if curve.codes is None and np.isfinite(curve.values).sum() > 1]
    md = _grid(logged)
    logs: dict[Family, Floats] = {}
    mnemonics: dict[Family, str] = {}
    flaws: tuple[Flaw, ...] = ("impossible", "padding", "spike", "washout")
    removed = {flaw: np.zeros(len(md), bool) for flaw in flaws}
    for curve in sorted(logged, key=_logged_length, reverse=True):
        family = family_of(curve.name)
        if family is None or family in logs:
            continue
        values = standard_values(curve, family)
        if family in POSSIBLE:
            values = _without_flaws(curve.md, values, family, md, removed)
        if np.isfinite(regular := on_grid(curve.md, values, md)).any():
            logs[family], mnemonics[family] = regular, curve.name
    removed["washout"] = _washouts(logs)
    for family in logs.keys() & ELASTIC:
        logs[family] = np.where(removed["washout"], np.nan, logs[family])
    return ConditionedLogs(well, md, logs, mnemonics, removed)


def on_grid(md: Floats, values: Floats, grid: Floats) -> Floats:
    """The mean over each cell of the grid, by the trapezoid rule. Short gaps are bridged."""
    usual = float(np.median(np.diff(md)))
    known = np.flatnonzero(np.isfinite(values))
    if len(known) < 2:
        return np.full(len(grid), np.nan)
    md, values, lengths = md[known], values[known], np.diff(md[known])
    whole = (lengths <= _LONGEST_GAP_BRIDGED + usual) | ((np.diff(known) == 1) & (lengths <= _UNMARKED_GAP * usual))
    edges = np.r_[grid - STEP / 2, grid[-1] + STEP / 2]
    knots = np.union1d(md, edges[(edges > md[0]) & (edges < md[-1])])
    middles = (knots[:-1] + knots[1:]) / 2
    pieces = np.diff(knots) * whole[(np.searchsorted(md, middles) - 1).clip(0)]
    covered, total = (
        np.diff(np.interp(edges, knots, np.r_[0.0, np.cumsum(each)]))
        for each in (pieces, pieces * np.interp(middles, md, values))
    )
    return np.divide(total, covered, out=np.full(len(grid), np.nan), where=covered > STEP / 4)


def bridged(values: Floats) -> Floats:
    """Straight across gaps, and level past the ends. Some value must be known."""
    known = np.flatnonzero(np.isfinite(values))
    return np.interp(np.arange(len(values)), known, values[known])


def _grid(curves: list[Curve]) -> Floats:
    if not curves:
        return np.empty(0)
    ends = np.concatenate([curve.md[np.isfinite(curve.values)][[0, -1]] for curve in curves])
    return STEP * np.arange(np.floor(ends.min() / STEP), np.ceil(ends.max() / STEP) + 1)


def _logged_length(curve: Curve) -> float:
    return round(float(np.diff(curve.md) @ np.isfinite(curve.values[1:])), -1)


def _without_flaws(md: Floats, values: Floats, family: Family, grid: Floats, removed: dict[Flaw, Flags]) -> Floats:
    least, most = POSSIBLE[family]
    values = values.copy()

    def remove(flaw: Flaw, found: Flags) -> None:
        values[found] = np.nan
        removed[flaw][np.rint((md[found] - grid[0]) / STEP).astype(int)] = True

    remove("impossible", (values < least) | (values > most))
    if np.isfinite(values).sum() > 2:
        remove("padding", _padding(md, values))
        remove("spike", _spikes(md, values))
    return values


def _padding(md: Floats, values: Floats) -> Flags:
    """A sloping straight line at either end: a program's way of carrying a log to the surface."""
    known = np.flatnonzero(np.isfinite(values))
    slopes = np.diff(values[known]) / np.diff(md[known]).clip(1e-6)
    bends = np.flatnonzero(np.abs(np.diff(slopes)) > 1e-3 * values[known[1:-1]])
    padding = np.zeros(len(md), bool)
    if 2 * len(bends) > len(known) / 4:
        for run in (known[: bends[0] + 1], known[bends[-1] + 2 :]):
            padding[run] = np.ptp(md[run]) > _SHORTEST_PADDING and np.ptp(values[run]) > 0
    return padding


def _spikes(md: Floats, values: Floats) -> Flags:
    """Hampel's filter: samples far from the running median, such as a sonic's cycle skips."""
    half = round(_SPIKE_WINDOW / 2 / max(float(np.median(np.diff(md))), 1e-3))
    known = np.isfinite(values)
    if half < 1 or not known.any():
        return np.zeros(len(md), bool)
    level = np.log(bridged(values))
    departure = np.abs(level - ndimage.median_filter(level, 2 * half + 1, mode="mirror"))
    # Thinly bedded rock is rough everywhere, so the yardstick is the log's roughness nearby.
    roughness = 1.4826 * ndimage.median_filter(np.abs(np.gradient(level)) * np.sqrt(2 * half), 20 * half + 1)
    return known & (departure > np.maximum(_SPIKE * roughness, _LEAST_SPIKE_SHARE))


def _washouts(logs: Mapping[Family, Floats]) -> Flags:
    """Where the tools read mud: slower and lighter than the other logs lead one to expect.

    With a caliper, the hole must be enlarged there, which spares coal and gas, and one log is evidence enough.
    Without one, both logs must show it, over a short stretch.
    """
    count = len(next(iter(logs.values()), ()))
    slow, light = (sign * _anomaly(logs, family, count) for family, sign in zip(ELASTIC, (1, -1), strict=True))
    caliper = logs.get("caliper", np.full(count, np.nan))
    both = (slow > _WASHOUT_EDGE) & (light > _WASHOUT_EDGE) & np.isnan(caliper)
    found = _runs(both, slow + light > 2 * _WASHOUT_CORE, _LONGEST_UNSEEN_WASHOUT)
    if "caliper" in logs:
        gauge = ndimage.percentile_filter(bridged(caliper), 20, round(2 * _BACKGROUND / STEP), mode="mirror")
        found |= _runs(caliper > _ENLARGED * gauge, np.fmax(slow, light) > _WASHOUT_CORE, np.inf)
    return ndimage.binary_dilation(found) if found.any() else found


def _anomaly(logs: Mapping[Family, Floats], family: Family, count: int) -> Floats:
    """A log's departure from its background and from what the logs of the rock explain, in standard deviations."""
    if family not in logs:
        return np.full(count, np.nan)
    level, known = np.log(logs[family]), np.isfinite(logs[family])
    rock = [bridged(values) for other, values in logs.items() if other not in (*ELASTIC, "impedance", "caliper")]
    if rock:
        predictors = np.column_stack(rock)
        level = level - Regression.fitted(predictors[known], level[known])(predictors)
    level = level - ndimage.median_filter(bridged(level), round(_BACKGROUND / STEP) + 1, mode="mirror")
    return level / max(robust_spread(level[known]), _LEAST_SPREAD)


def _runs(suspect: Flags, certain: Flags, longest: float) -> Flags:
    """The unbroken runs of suspect samples that hold two certain ones and are no longer than so many metres."""
    if not suspect.any():
        return suspect
    run, _ = ndimage.label(suspect)
    kept = (np.bincount(run, certain) >= 2) & (np.bincount(run) * STEP <= longest)
    return suspect & kept[run]
