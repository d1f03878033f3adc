"""The seismic and its attributes, read at any bins and laid on the levels."""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Self, TypeAlias

import numpy as np

from ..model import TILE, Cube, Flags, Floats, Indices, Singles, Survey
from .attributes import Attribute, attribute_of, dominant_period
from .levels import Layering
from .sections import read_traces

Source: TypeAlias = Attribute | Cube
"""An attribute of the seismic, or another cube on the same survey."""
# The seismic as it is.
AMPLITUDE: Source = "amplitude"

# The regular sample is a few short runs of traces, since a stored cube is read a tile at a time. Judgements.
_SAMPLED_RUNS, _TRACES_IN_RUN = 64, 8


@dataclass(frozen=True, eq=False)
class Traces:
    """Seismic by trace and level, with each trace's place from a local origin."""

    values: Singles
    x: Floats
    y: Floats

    @cached_property
    def live(self) -> Flags:
        """Whether each trace has any value but zero."""
        return np.asarray(self.values.any(axis=1))

    def rows(self, rows: Indices) -> "Traces":
        """Some of the traces."""
        return Traces(self.values[rows], self.x[rows], self.y[rows])


@dataclass(frozen=True, eq=False)
class LevelledSeismic:
    """A cube with its levels. Bins are flat indices into a map of the survey."""

    cube: Cube
    layering: Layering
    period: float
    """The dominant period, in samples."""
    sampled_bins: Indices
    """A fixed regular sample of the whole survey."""
    sampled: Singles
    is_balanced: bool = False
    """Whether each trace of amplitudes is divided by its own root mean square as it is read."""

    @classmethod
    def of(cls, cube: Cube, layering: Layering) -> Self:
        """Reads the regular sample, and measures the period on it."""
        bins = _regular_sample(cube.survey)
        sampled = read_traces(cube, *np.divmod(bins, cube.survey.shape[1]))
        return cls(cube, layering, dominant_period(sampled), bins, sampled)

    def cut(self, first: int, stop: int) -> Self:
        """Only these levels, numbered from 0 again."""
        return replace(self, layering=self.layering.cut(first, stop))

    def balanced(self) -> Self:
        """With the traces' gain balanced."""
        return replace(self, sampled=_balanced(self.sampled), is_balanced=True)

    def indices(self, bins: Indices) -> tuple[Indices, Indices]:
        """The inline and crossline index of each bin."""
        return np.divmod(bins, self.cube.survey.shape[1])

    def read(self, bins: Indices, source: Source = AMPLITUDE) -> Singles:
        """By trace and sample, as stored. For an attribute these are the amplitudes that it is made from."""
        if bins is self.sampled_bins and not isinstance(source, Cube):
            return self.sampled
        stored = read_traces(source if isinstance(source, Cube) else self.cube, *self.indices(bins))
        return _balanced(stored) if self.is_balanced and not isinstance(source, Cube) else stored

    def read_live(self, bins: Indices, source: Source = AMPLITUDE) -> Singles:
        """As `read`, but a dead trace, or a hole in the survey, takes the nearest live trace."""
        stored, survey = self.read(bins, source).copy(), self.cube.survey
        for row in np.flatnonzero(~is_live(stored)):
            i, j = divmod(int(bins[row]), survey.shape[1])
            around = bins_of(survey, *(slice(max(k - TILE // 4, 0), k + TILE // 4 + 1) for k in (i, j))).ravel()
            near = self.read(around, source)
            gaps = np.hypot(survey.x.flat[around] - survey.x[i, j], survey.y.flat[around] - survey.y[i, j])
            stored[row] = near[np.where(is_live(near), gaps, np.inf).argmin()]
        return stored

    def traces(self, bins: Indices, source: Source = AMPLITUDE, stored: Singles | None = None) -> Traces:
        """By trace and level, with zero for what is undefined. `stored` is what `read` gave, if that is at hand."""
        stored = self.read(bins, source) if stored is None else stored
        values = stored if isinstance(source, Cube) else attribute_of(stored, source, self.period)
        if not np.isfinite(values.sum()):
            values = np.nan_to_num(values, posinf=0.0, neginf=0.0)
        return replace(self.blank(bins), values=self.layering.flatten(self.indices(bins), values))

    def blank(self, bins: Indices) -> Traces:
        """Dead traces at these bins."""
        survey, indices = self.cube.survey, self.indices(bins)
        x, y = survey.x[indices] - survey.x[0, 0], survey.y[indices] - survey.y[0, 0]
        return Traces(np.zeros((len(bins), self.layering.count), np.float32), x, y)

    def recorded(self, bins: Indices) -> Flags:
        """By trace and level: whether the level lies within the record."""
        vertical, indices = self.layering.vertical, self.indices(bins)
        top, base = (
            self.layering.level_at(indices, np.full(len(bins), end)) for end in (vertical.first, vertical.last)
        )
        level = np.arange(self.layering.count)
        return (level >= top[:, None] - 0.5) & (level <= base[:, None] + 0.5)

    def level_statistics(self, source: Source = AMPLITUDE) -> tuple[Floats, Floats]:
        """Mean and variance between the survey's live traces at each level."""
        stored = self.read(self.sampled_bins, source)
        values = self.traces(self.sampled_bins, source, stored).values.astype(np.float64)
        counted = self.recorded(self.sampled_bins) & is_live(stored)[:, None]
        counts = counted.sum(axis=0)
        mean = (values * counted).sum(axis=0) / counts.clip(1)
        variance = ((values - mean) ** 2 * counted).sum(axis=0) / (counts - 1).clip(1)
        # Few traces reach the outermost levels, and those few are neighbours.
        known = np.flatnonzero(counts >= 0.1 * counts.max())
        level = np.arange(len(counts))
        return np.interp(level, known, mean[known]), np.interp(level, known, variance[known])


def is_live(stored: Singles) -> Flags:
    """A dead trace is undefined or zero throughout."""
    return (np.fmax.reduce(stored, axis=1) > 0) | (np.fmin.reduce(stored, axis=1) < 0)


def _balanced(stored: Singles) -> Singles:
    """Samples that are muted or undefined do not count."""
    known = np.nan_to_num(stored, posinf=0.0, neginf=0.0)
    power = np.einsum("ts,ts->t", known, known, dtype=np.float64) / np.count_nonzero(known, axis=1).clip(1)
    return stored / np.sqrt(np.where(power > 0, power, 1.0)).astype(np.float32)[:, None]


def _regular_sample(survey: Survey) -> Indices:
    present = np.flatnonzero(survey.present)
    if len(present) <= _SAMPLED_RUNS * _TRACES_IN_RUN:
        return present
    inlines, crosslines = survey.present.shape
    # Even steps through the bins could stay on one crossline; the golden ratio scatters them.
    run = np.arange(_SAMPLED_RUNS)
    places = (run + 0.5) * len(present) / _SAMPLED_RUNS + (run * 0.6180339887 % 1 - 0.5) * crosslines * (inlines > 1)
    inline, crossline = np.divmod(present[places.astype(np.int64).clip(0, len(present) - 1)], crosslines)
    along = crossline[:, None] // TILE * TILE + (crossline[:, None] + np.arange(0, TILE, TILE // _TRACES_IN_RUN)) % TILE
    return np.intersect1d((inline[:, None] * crosslines + along)[along < crosslines], present)


def bins_of(survey: Survey, inlines: slice, crosslines: slice) -> Indices:
    """The flat indices of a rectangle of bins."""
    rows, columns = survey.present.shape
    return np.arange(rows)[inlines, None] * columns + np.arange(columns)[crosslines]
