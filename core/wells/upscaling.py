"""From logs in measured depth to one average for each level, and the trace that each well meets there."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..messages import Message, message
from ..model import Curve, Floats, Indices, Survey
from ..model.codes import commonest
from ..model.log_sampling import logged_steps
from ..progress import Progress
from ..seismic.levels import LEVELS_PER_SAMPLE, Layering
from ..seismic.trace_finder import TraceFinder
from .positions import PlacedWell

# In levels: an interval is built to the next sample past each horizon, which lies between two levels.
_BEYOND_INTERVAL = LEVELS_PER_SAMPLE + 2


# A step of the log is cut into at least so many pieces for each level that it crosses. A judgement.
_PIECES_PER_LEVEL = 4


@dataclass(frozen=True, eq=False)
class UpscaledLogs:
    """Arrays by level and well."""

    names: tuple[str, ...]
    values: Floats
    """NaN where a well has no data."""
    bins: Indices
    """The flat index of the bin that the well meets; -1 where it has no data."""

    def only(self, wells: Sequence[int]) -> "UpscaledLogs":
        """Some of the wells."""
        return UpscaledLogs(tuple(self.names[well] for well in wells), self.values[:, wells], self.bins[:, wells])

    def cut(self, first: int, stop: int) -> "UpscaledLogs":
        """Only these levels, numbered from 0 again."""
        return replace(self, values=self.values[max(first, 0) : stop], bins=self.bins[max(first, 0) : stop])

    def within(self, layering: Layering, top: Floats, base: Floats) -> "UpscaledLogs":
        """Only the levels that the interval touches somewhere."""
        everywhere, level = np.s_[:, :], np.arange(layering.count)[:, None]
        inside = (level > layering.level_at(everywhere, top).min() - _BEYOND_INTERVAL) & (
            level < layering.level_at(everywhere, base).max() + _BEYOND_INTERVAL
        )
        return replace(self, values=np.where(inside, self.values, np.nan), bins=np.where(inside, self.bins, -1))


def upscale(
    wells: Sequence[PlacedWell],
    curves: Sequence[Curve],
    finder: TraceFinder,
    layering: Layering,
    reach: float,
    progress: Progress,
) -> UpscaledLogs:
    """Each curve's arithmetic mean over each level, weighted by length along the hole: Σ l z / Σ l.

    A log of codes gives the code of the greatest length. Stretches further than `reach` from any trace are left out.
    """
    survey = finder.survey
    values = np.full((layering.count, len(wells)), np.nan)
    bins = np.full(values.shape, -1, np.int64)
    for index, (well, curve) in enumerate(zip(wells, curves, strict=True)):
        progress.report(index / len(wells))
        md, value, length = _pieces(well, curve, survey, layering)
        x, y, position = well.at(md)
        inline, crossline, distance = finder.nearest(x, y)
        level = np.rint(layering.level_at((inline, crossline), position)).astype(np.int64)
        kept = np.flatnonzero((distance <= reach) & (level >= 0) & (level < layering.count))
        kept = kept[np.argsort(level[kept], kind="stable")]
        met, first, count = np.unique(level[kept], return_index=True, return_counts=True)
        if len(met):
            values[met, index] = (
                np.add.reduceat((value * length)[kept], first) / np.add.reduceat(length[kept], first)
                if curve.codes is None
                else [commonest(value[some], length[some]) for some in np.split(kept, first[1:])]
            )
            middle = kept[first + count // 2]
            bins[met, index] = inline[middle] * len(survey.crosslines) + crossline[middle]
    return UpscaledLogs(tuple(well.well.name for well in wells), values, bins)


def _pieces(well: PlacedWell, curve: Curve, survey: Survey, layering: Layering) -> tuple[Floats, Floats, Floats]:
    """Middle, value and length of pieces of the log, each well under a level thick."""
    md, values = curve.md, curve.values
    steps, whole = np.diff(md), logged_steps(curve)
    starts = np.flatnonzero(whole)
    x, y, position = well.at(md)
    bins = survey.nearest_bin(x[starts], y[starts])[:2]
    crossed = np.abs(layering.level_at(bins, position[starts + 1]) - layering.level_at(bins, position[starts]))
    counts = np.ceil(crossed.clip(0, layering.count) * _PIECES_PER_LEVEL).clip(1).astype(np.int64)
    if curve.codes is not None:
        # The code changes half way along a step, so no piece may lie across that.
        counts += counts % 2
    start = np.repeat(starts, counts)
    count = np.repeat(counts, counts)
    share = (np.arange(len(start)) - np.repeat(np.cumsum(counts) - counts, counts) + 0.5) / count
    blend = share if curve.codes is None else share.round()
    # A sample between two nulls, such as a core plug, has no length but still counts.
    lone = np.flatnonzero(np.isfinite(values) & ~np.r_[False, whole][: len(md)] & ~np.r_[whole, False][: len(md)])
    return (
        np.r_[md[start] + share * steps[start], md[lone]],
        np.r_[values[start] + blend * (values[start + 1] - values[start]), values[lone]],
        np.r_[steps[start] / count, np.full(len(lone), 1e-3)],
    )


def why_left_out(well: PlacedWell, curve: Curve, finder: TraceFinder, reach: float) -> Message:
    """Why a well has no data in the cube."""
    x, y, position = well.at(curve.md[np.isfinite(curve.values)])
    gaps, survey = finder.nearest(x, y)[2], finder.survey
    if gaps.min() > reach:
        return message(
            "Well {well} is left out: its logged path lies outside the survey, {distance:,.0f} {unit} from the "
            "nearest trace. Check its coordinates, or raise the setting “Furthest well” (--reach).",
            well=well.well.name,
            distance=gaps.min(),
            unit=message(well.well.head.map_unit if well.well.head else "m"),
        )
    return message(
        "Well {well} is left out: its log lies from {top:.0f} to {base:.0f} {unit}, outside the interval to be built; "
        "the seismic runs from {first:.0f} to {last:.0f}. Check the datum, the depth unit and any checkshots.",
        well=well.well.name,
        top=position[gaps <= reach].min(),
        base=position[gaps <= reach].max(),
        unit=message(survey.vertical.unit),
        first=survey.vertical.first,
        last=survey.vertical.last,
    )
