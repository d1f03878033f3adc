"""Logs as a well keeps them: against increasing depth, each under a name of its own."""

from collections.abc import Container, Iterable
from dataclasses import replace

import numpy as np

from ...model import Curve, Floats, Indices
from .codes import may_be_codes
from .stations import runs_of

# A shorter stretch of depths is a few misplaced rows, not a run; a judgement.
_LEAST_RUN = 3


def curves_along(depth: Floats, columns: Iterable[tuple[str, str, Floats]]) -> tuple[Curve, ...]:
    """From names, units and values in the file's order. Empty curves are left out.

    Where the depth starts again there is another run, which is joined on or, over the same depths, kept beside.
    """
    runs = [(rows, *np.unique(depth[rows], return_inverse=True)) for rows in runs_of(depth, _LEAST_RUN)]
    curves: dict[str, Curve] = {}
    for title, unit, values in columns:
        first = name = vacant_name(title or "?", curves)
        for rows, md, level in runs:
            if np.isnan(own := values[rows]).all():
                continue
            curve = Curve(name, unit, md, _one_a_depth(own, level, len(md), may_be_codes(name, unit, own)))
            if first not in curves:
                curves[first] = curve
            elif joined := spliced(curves[first], curve):
                curves[first] = joined
            elif not are_equal(curves[first], curve):
                name = vacant_name(title or "?", curves)
                curves[name] = replace(curve, name=name)
    return tuple(curves.values())


def starts_again(depth: Floats) -> bool:
    """Whether `curves_along` finds several runs in these depths."""
    return len(runs_of(depth, _LEAST_RUN)) > 1


def _one_a_depth(values: Floats, level: Indices, count: int, are_codes: bool) -> Floats:
    """Values at one depth are averaged; of what may be codes, the last is kept."""
    known = ~np.isnan(values)
    if count == len(values) or are_codes:
        kept = np.full(count, np.nan)
        kept[level[known]] = values[known]
        return kept
    samples = np.bincount(level[known], minlength=count)
    return np.bincount(level[known], values[known], count) / np.where(samples, samples, np.nan)


def vacant_name(name: str, taken: Container[str]) -> str:
    """GR, then GR_2 and GR_3."""
    number, vacant = 1, name
    while vacant in taken:
        number += 1
        vacant = f"{name}_{number}"
    return vacant


def spliced(one: Curve, other: Curve) -> Curve | None:
    """Two runs of one log as one curve, the upper run prevailing; None if they mostly cover the same depths."""
    upper, lower = sorted((_trimmed(one), _trimmed(other)), key=lambda curve: curve.md[0])
    overlap = min(upper.md[-1], lower.md[-1]) - lower.md[0]
    if one.unit.casefold() != other.unit.casefold() or overlap >= min(np.ptp(upper.md), np.ptp(lower.md)) / 2:
        return None
    below = lower.md > upper.md[-1]
    md, values = lower.md[below], lower.values[below]
    # A blank sample keeps an unlogged stretch from being bridged.
    if len(md) > 1 and md[0] - upper.md[-1] > 2 * (md[1] - md[0]):
        md, values = np.r_[(upper.md[-1] + md[0]) / 2, md], np.r_[np.nan, values]
    codes = None if one.codes is None or other.codes is None else {**other.codes, **one.codes}
    return replace(one, md=np.r_[upper.md, md], values=np.r_[upper.values, values], codes=codes)


def are_equal(one: Curve, other: Curve) -> bool:
    """Whether two curves have the same depths and values, missing ones too."""
    return np.array_equal(one.md, other.md) and np.array_equal(one.values, other.values, equal_nan=True)


def _trimmed(curve: Curve) -> Curve:
    known = np.flatnonzero(~np.isnan(curve.values))
    span = slice(known[0], known[-1] + 1) if len(known) else slice(None)
    return replace(curve, md=curve.md[span], values=curve.values[span])
