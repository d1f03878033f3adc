"""Vertical sections along any line on the map."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from ..model import TILE, Cube, Flags, Floats, Indices, Singles, Survey, VerticalAxis
from .slices import values_at

# A line drawn far past the survey gets a coarser step rather than millions of empty traces. A judgement.
_MOST_TRACES = 20_000


@dataclass(frozen=True, eq=False)
class SectionLine:
    """Places along a line, each with the indices of its nearest bin. Distances are in map units."""

    distance: Floats
    x: Floats
    y: Floats
    inline: Indices
    crossline: Indices
    inside: Flags
    """False where the line has left the survey."""

    @classmethod
    def through(cls, survey: Survey, vertices: ArrayLike) -> Self:
        """Evenly spaced places, about one a bin, along the rows of X and Y in `vertices`."""
        corners = np.asarray(vertices, float)[:, :2]
        reached = _lengths(corners[:, 0], corners[:, 1])
        if not reached[-1] > 0:
            raise DataError("A section needs two different points. Draw a longer line.")
        count = int(np.clip(np.ceil(reached[-1] / _finest_step(survey) - 1e-6), 1, _MOST_TRACES)) + 1
        distance = np.linspace(0, reached[-1], count)
        x, y = (np.interp(distance, reached, axis) for axis in corners.T)
        inline, crossline, gap = survey.nearest_bin(x, y)
        return cls(distance, x, y, inline, crossline, gap <= 0.75 * survey.bin_size)

    @classmethod
    def along_inline(cls, survey: Survey, index: int) -> Self:
        """Every bin of the inline of this index."""
        return cls._on_bins(survey, np.full(len(survey.crosslines), index), np.arange(len(survey.crosslines)))

    @classmethod
    def along_crossline(cls, survey: Survey, index: int) -> Self:
        """Every bin of the crossline of this index."""
        return cls._on_bins(survey, np.arange(len(survey.inlines)), np.full(len(survey.inlines), index))

    @classmethod
    def _on_bins(cls, survey: Survey, inline: Indices, crossline: Indices) -> Self:
        x, y = survey.x[inline, crossline], survey.y[inline, crossline]
        return cls(_lengths(x, y), x, y, inline, crossline, np.ones(len(x), bool))

    def __len__(self) -> int:
        return len(self.distance)

    def on(self, survey: Survey) -> Self:
        """The same places on another survey's bins, as for a property built on part of the seismic."""
        inline, crossline, gap = survey.nearest_bin(self.x, self.y)
        return replace(self, inline=inline, crossline=crossline, inside=gap <= 0.75 * survey.bin_size)

    def read(self, cube: Cube) -> Singles:
        """The cube's traces, as (places, samples)."""
        section = np.full((len(self), cube.survey.vertical.count), np.nan, np.float32)
        section[self.inside] = read_traces(cube, self.inline[self.inside], self.crossline[self.inside])
        return section

    def pick(self, by_bin: Floats) -> Floats:
        """The values along the line of an (inlines, crosslines) array, such as a horizon."""
        return np.where(self.inside, by_bin[self.inline, self.crossline], np.nan)

    def project(self, x: ArrayLike, y: ArrayLike) -> tuple[Floats, Floats]:
        """For points on the map, the distance along the line of their nearest place, and how far off it they are."""
        points = np.asarray(x, float) + 1j * np.asarray(y, float)
        places = self.x + 1j * self.y
        if len(self) == 1:
            return np.zeros(points.shape), np.abs(points - places[0])
        legs = np.diff(places)
        along, off = np.empty(points.size), np.empty(points.size)
        for start in range(0, points.size, 64):
            offset = points.ravel()[start : start + 64, None] - places[:-1]
            share = ((offset * legs.conj()).real / (np.abs(legs) ** 2).clip(1e-12)).clip(0, 1)
            gap = np.abs(offset - share * legs)
            row, leg = np.arange(len(gap)), gap.argmin(axis=1)
            along[start : start + 64] = self.distance[leg] + share[row, leg] * np.diff(self.distance)[leg]
            off[start : start + 64] = gap[row, leg]
        return along.reshape(points.shape), off.reshape(points.shape)


def read_traces(cube: Cube, inline: Indices, crossline: Indices) -> Singles:
    """Traces at any bins, as (bins, samples), touching each stored tile once."""
    traces = np.empty((len(inline), cube.survey.vertical.count), np.float32)
    tile = inline // TILE * len(cube.survey.crosslines) + crossline // TILE
    for wanted in (tile == number for number in np.unique(tile)):
        i, j = inline[wanted], crossline[wanted]
        block = cube.values[int(i.min()) : int(i.max()) + 1, int(j.min()) : int(j.max()) + 1, :]
        traces[wanted] = block[i - i.min(), j - j.min()]
    return traces


def flatten(
    section: Singles, vertical: VerticalAxis, levels: Floats, *, nearest: bool = False
) -> tuple[Singles, VerticalAxis]:
    """A section hung on a horizon, and its axis, which is zero there. Traces without the horizon are blank."""
    position = (levels - vertical.first) / vertical.step
    reached = position[np.isfinite(position)].clip(0, vertical.count - 1)
    if not len(reached):
        return np.full_like(section, np.nan), replace(vertical, first=0.0)
    steps = np.arange(-np.floor(reached.max()), vertical.count - np.ceil(reached.min()))
    axis = replace(vertical, first=float(steps[0] * vertical.step), count=len(steps))
    return values_at(section, position[:, None] + steps, nearest=nearest), axis


def _lengths(x: Floats, y: Floats) -> Floats:
    return np.r_[0.0, np.cumsum(np.hypot(np.diff(x), np.diff(y)))]


def _finest_step(survey: Survey) -> float:
    if survey.is_line:
        return survey.bin_size or 1.0
    return (
        float(min(np.hypot(survey.x[to] - survey.x[0, 0], survey.y[to] - survey.y[0, 0]) for to in ((0, 1), (1, 0))))
        or 1.0
    )
