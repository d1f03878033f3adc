"""Logs as a well keeps them: against increasing depth, each under a name of its own."""

from collections.abc import Container, Iterable
from dataclasses import replace

import numpy as np

from ...model import Curve, Floats


def curves_along(depth: Floats, columns: Iterable[tuple[str, str, Floats]]) -> tuple[Curve, ...]:
    """From names, units and values in the file's order. Repeated depths are averaged, and empty curves left out."""
    md, row = np.unique(depth, return_inverse=True)
    curves: dict[str, Curve] = {}
    for name, unit, values in columns:
        known = ~np.isnan(values)
        if known.any():
            count = np.bincount(row[known], minlength=len(md))
            mean = np.bincount(row[known], values[known], len(md)) / np.where(count, count, np.nan)
            name = vacant_name(name or "?", curves)
            curves[name] = Curve(name, unit, md, mean)
    return tuple(curves.values())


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
    return replace(one, md=np.r_[upper.md, md], values=np.r_[upper.values, values])


def are_equal(one: Curve, other: Curve) -> bool:
    """Whether two curves have the same depths and values, missing ones too."""
    return np.array_equal(one.md, other.md) and np.array_equal(one.values, other.values, equal_nan=True)


def _trimmed(curve: Curve) -> Curve:
    known = np.flatnonzero(~np.isnan(curve.values))
    span = slice(known[0], known[-1] + 1) if len(known) else slice(None)
    return replace(curve, md=curve.md[span], values=curve.values[span])
