"""Which logs the wells have, and a scale that suits each."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.model import Cube, Curve, Floats, Well
from ...core.model.codes import as_categories, commonest, holds_codes
from ...core.model.log_sampling import log_at
from ...core.wells.logs.derived import derived_names, with_derived
from ...core.wells.preparation import prepare_logs
from ...views.colours import ColourScale, scale_over
from ...views.numbers import round_step

# A judgement of how many samples of each log are enough to fit a scale.
_SAMPLES_A_WELL = 2000
# A log that spans this factor, as permeability and resistivity do, is read by its logarithm.
_LOGARITHMIC_SPAN = 200


def log_names(wells: Sequence[Well]) -> list[str]:
    """The commonest first. Names that differ only in case are one log."""
    spellings: dict[str, str] = {}
    counts = Counter(spellings.setdefault(c.name.casefold(), c.name) for well in wells for c in well.curves)
    return [*(name for name, _ in counts.most_common()), *derived_names(wells)]


def modelled_log(cube: Cube | None, names: Sequence[str]) -> str:
    """The log that the cube spreads between the wells, if it is among these."""
    return next((name for name in names if cube and name.casefold() == cube.quantity.casefold()), "")


def prepared_log(wells: Sequence[Well], log: str) -> dict[Well, Curve | None]:
    """Each well's log as maps and cubes use it, in the unit of `log_scale` for the same wells."""
    return dict(zip(wells, prepare_logs(with_derived(wells, log)[0], log).curves, strict=True))


def measured_log(wells: Sequence[Well], log: str) -> dict[Well, Curve | None]:
    """The same with its spikes, for the panel where logs are checked."""
    return dict(zip(wells, prepare_logs(with_derived(wells, log)[0], log, keep_flaws=True).curves, strict=True))


def log_scale(wells: tuple[Well, ...], log: str) -> ColourScale:
    """Between round limits, or a colour for each code."""
    curves = [curve for curve in prepared_log(wells, log).values() if curve]
    if curves and (categories := as_categories(curves[0].codes or {})):
        return ColourScale(label=log, categories=categories)
    values = np.concatenate([[], *(curve.values[:: len(curve.values) // _SAMPLES_A_WELL + 1] for curve in curves)])
    scale, known = scale_over(values, log, curves[0].unit if curves else ""), values[np.isfinite(values)]
    low, middle, high = np.percentile(known, [1, 50, 99]).tolist() if known.size else (0.0, 0.0, 0.0)
    if 0 < _LOGARITHMIC_SPAN * low < high and 5 * middle < high:
        return replace(
            scale, low=10.0 ** math.floor(math.log10(low)), high=10.0 ** math.ceil(math.log10(high)), log=True
        )
    low, high = scale.limits
    step = round_step((high - low) / 8)
    return replace(scale, low=step * math.floor(low / step + 1e-6), high=step * math.ceil(high / step - 1e-6))


def means_around(curve: Curve, md: Floats) -> Floats:
    """Sampling would show only noise, since a log is far finer than the stations that are drawn.

    A log of codes gives its commonest code.
    """
    known = np.isfinite(curve.values)
    if not known.any():
        return np.full(len(md), np.nan)
    half = (md[1] - md[0]) / 2
    bounds = np.searchsorted(curve.md[known], np.r_[md - half, md[-1] + half])
    counts, totals = np.diff(bounds), np.diff(np.r_[0, np.cumsum(curve.values[known])][bounds])
    between = log_at(curve, md)
    if holds_codes(curve):
        around = np.split(curve.values[known], bounds)[1:-1]
        return np.array(
            [
                commonest(some, np.ones(len(some))) if len(some) else code
                for some, code in zip(around, between, strict=True)
            ]
        )
    return np.where(counts > 0, totals / np.maximum(counts, 1), between)
