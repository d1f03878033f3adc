"""Levels that follow the horizons: proportional between two, parallel beyond the outer ones, flat with none."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, Self

import numpy as np

from ..model import Floats, Singles, Survey, VerticalAxis

# Levels are half a sample apart, so that going to them and back loses little. A judgement.
LEVELS_PER_SAMPLE = 2
# Of a sample step. A zone that has pinched out keeps this thickness, so that position always grows with level. A
# judgement.
_THINNEST = 1e-3


@dataclass(frozen=True, eq=False)
class Layering:
    """Levels are numbered from 0 to `count - 1`; a fractional level lies between two.

    Methods take `bins`, any NumPy index into a map of the survey.
    """

    vertical: VerticalAxis
    horizons: Floats
    """By inline, crossline and horizon, from the top down. With no horizon, the first sample serves as one."""
    horizon_levels: Floats
    count: int

    @classmethod
    def between(cls, horizons: Sequence[Floats], survey: Survey) -> "Layering":
        """From maps without gaps, in any order. Where two cross, the upper one cuts the lower off."""
        vertical = survey.vertical
        spacing = vertical.step / LEVELS_PER_SAMPLE
        if not horizons:
            flat = np.full((*survey.x.shape, 1), vertical.first)
            return cls(vertical, flat, np.zeros(1), LEVELS_PER_SAMPLE * (vertical.count - 1) + 1)
        live = survey.present if survey.present.any() else ~survey.present
        stack = np.stack(sorted(horizons, key=lambda horizon: horizon[live].mean()), axis=-1).astype(np.float64)
        levels = [float(math.ceil((stack[..., 0].max() - vertical.first) / spacing))]
        for lower in range(1, len(horizons)):
            thickness = (stack[..., lower] - stack[..., lower - 1])[live]
            usual = thickness[thickness > 0].mean() if (thickness > 0).any() else 0.0
            levels.append(levels[-1] + max(round(usual / spacing), 1))
            stack[..., lower] = np.maximum(stack[..., lower], stack[..., lower - 1] + _THINNEST * vertical.step)
        count = int(levels[-1]) + math.ceil((vertical.last - stack[..., -1].min()) / spacing) + 1
        return cls(vertical, stack, np.array(levels), count)

    @property
    def spacing(self) -> float:
        """The usual thickness of a level, in the vertical unit."""
        return self.vertical.step / LEVELS_PER_SAMPLE

    def half_window(self, length: float) -> int:
        """Levels on each side of the centre of a window whose full length is given in the vertical unit."""
        return min(max(int(length / self.spacing / 2), 1), self.count)

    def cut(self, first: int, stop: int) -> Self:
        """Only these levels, numbered from 0 again."""
        first, stop = max(first, 0), min(stop, self.count)
        return replace(self, horizon_levels=self.horizon_levels - first, count=stop - first)

    def level_at(self, bins: Any, position: Floats) -> Floats:
        """The level of one time or depth in each bin."""
        horizons = self.horizons[bins]
        level = self.horizon_levels[0] + np.minimum(position - horizons[..., 0], 0) / self.spacing
        for zone, levels in enumerate(np.diff(self.horizon_levels)):
            top, base = horizons[..., zone], horizons[..., zone + 1]
            level = level + levels * ((position - top) / (base - top)).clip(0, 1)
        return level + np.maximum(position - horizons[..., -1], 0) / self.spacing

    def position_of(self, bins: Any, level: Any) -> Floats:
        """The inverse of `level_at`."""
        horizons, knots = self.horizons[bins], self.horizon_levels
        position = horizons[..., 0] + np.minimum(level - knots[0], 0) * self.spacing
        for zone, levels in enumerate(np.diff(knots)):
            thickness = horizons[..., zone + 1] - horizons[..., zone]
            position = position + thickness * np.clip((level - knots[zone]) / levels, 0, 1)
        return position + np.maximum(level - knots[-1], 0) * self.spacing

    def levels_of_samples(self, bins: Any) -> Singles:
        """The level of every sample, by trace and sample."""
        from .resampling import levels_of_samples

        knots, knot_levels = self._in_samples(bins)
        levels = np.empty((len(knots), self.vertical.count), np.float32)
        levels_of_samples(knots, knot_levels, float(LEVELS_PER_SAMPLE), levels)
        return levels

    def flatten(self, bins: Any, traces: Singles) -> Singles:
        """Traces by level instead of by sample. Past a trace's ends its end values are held."""
        from .resampling import flatten

        knots, knot_levels = self._in_samples(bins)
        flat = np.empty((len(knots), self.count), np.float32)
        traces = np.require(traces, np.float32, ["C", "W"]).reshape(len(knots), self.vertical.count)
        flatten(traces, knots, knot_levels, 1.0 / LEVELS_PER_SAMPLE, flat)
        return flat

    def _knots(self, bins: Any) -> tuple[Floats, Floats]:
        """Positions by bin and knot, and the knots' levels. Position is linear in level between two knots."""
        return self.horizons[bins], self.horizon_levels

    def _in_samples(self, bins: Any) -> tuple[Floats, Floats]:
        positions, levels = self._knots(bins)
        knots = (positions - self.vertical.first) / self.vertical.step
        return np.ascontiguousarray(knots).reshape(-1, len(levels)), levels
