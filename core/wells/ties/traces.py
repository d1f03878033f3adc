"""The seismic along a well, and a log of impedance as reflections on the same steps."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import ndimage

from ...model import Cube, Flags, Floats, WellPath
from ...seismic.sections import read_traces
from ...seismic.trace_finder import TraceFinder
from ..logs.conditioning import bridged
from ..paths import first_arrival
from .wavelet import STEPS_PER_PERIOD

# In bins. Neighbouring traces are averaged with Gaussian weights of this width, against noise. A judgement.
_BLEND = 0.6
# A hole that sinks less than this for each metre along it (75° from vertical) logs one bed, not a succession.
_STEEPEST = 0.25
# In periods. Gain is balanced over a Gaussian of this width: slowly enough to leave single events alone.
_GAIN_WIDTH = 5.0
# No stretch is turned up by more than if it had this share of the mean power.
_QUIETEST = 0.4


@dataclass(frozen=True, eq=False)
class WellTrace:
    """At each position, from the traces that the well meets there. NaN where nothing is recorded."""

    first: float
    step: float
    values: Floats

    @cached_property
    def positions(self) -> Floats:
        return self.first + self.step * np.arange(len(self.values))

    @cached_property
    def live(self) -> Flags:
        return np.isfinite(self.values)


def trace_along(
    cube: Cube, finder: TraceFinder, path: WellPath, md: Floats, position: Floats, grid: Floats, reach: float
) -> WellTrace:
    """On the even steps of `grid`, for a well that is at `position` at each of `md`.

    Stretches further than `reach` from any trace are blank, and so is a mute.
    """
    survey, vertical, step = cube.survey, cube.survey.vertical, float(grid[1] - grid[0])
    x, y, _ = path.at(first_arrival(md, position, grid).clip(md[0], md[-1]))
    inline, crossline, distance = finder.nearest(x, y)
    sample = (grid - vertical.first) / vertical.step
    inside = np.flatnonzero((distance <= reach) & (sample >= 0) & (sample <= vertical.count - 1))
    values = np.full(len(grid), np.nan)
    if len(inside):
        met = np.unique(np.column_stack([inline, crossline])[inside], axis=0)
        around = (met[:, None] + np.indices((3, 3)).reshape(2, -1).T - 1).reshape(-1, 2)
        i, j = np.unique(around.clip(0, np.subtract(survey.present.shape, 1)), axis=0).T
        stored = np.nan_to_num(read_traces(cube, i, j).astype(np.float64), posinf=0.0, neginf=0.0)
        recorded = (np.cumsum(stored != 0, axis=1) > 0) & (np.cumsum(stored[:, ::-1] != 0, axis=1)[:, ::-1] > 0)
        if step > vertical.step:
            stored = ndimage.gaussian_filter1d(stored, 0.5 * step / vertical.step, axis=1)
        traces = [ndimage.map_coordinates(each, sample[None, inside], order=5, mode="nearest") for each in stored]
        apart = (survey.x[i, j][:, None] - x[inside]) ** 2 + (survey.y[i, j][:, None] - y[inside]) ** 2
        weights = np.exp(-0.5 * (apart - apart.min(axis=0)) / (_BLEND * survey.bin_size or 1.0) ** 2)
        weights *= recorded[:, np.rint(sample[inside]).astype(int)]
        total = weights.sum(axis=0)
        values[inside] = np.where(total > 1e-3, (weights * traces).sum(axis=0) / total.clip(1e-3), np.nan)
    return WellTrace(float(grid[0]), step, values)


@dataclass(frozen=True, eq=False)
class Reflections:
    """Reflection coefficients, r = ½ Δ ln Z, between the samples of a log on the well's way down."""

    md: Floats
    coefficients: Floats

    @classmethod
    def of(cls, md: Floats, log_impedance: Floats, tvdss: Floats) -> "Reflections":
        if len(md) < 2:
            return cls(np.empty(0), np.empty(0))
        coefficients = np.diff(log_impedance) / 2
        kept = np.isfinite(coefficients) & (np.diff(np.maximum.accumulate(tvdss)) > _STEEPEST * np.diff(md))
        return cls(((md[:-1] + md[1:]) / 2)[kept], coefficients[kept])

    def on(self, trace: WellTrace, position: Floats) -> tuple[Floats, Floats]:
        """Shared between the two nearest steps; and how far each step can be trusted to be logged, from 0 to 1."""
        count = len(trace.values)
        place = (position - trace.first) / trace.step
        inside = (place >= 0) & (place < count - 1)
        if not inside.any():
            return np.zeros(count), np.zeros(count)
        step, share = np.divmod(place[inside], 1)
        step, coefficients = step.astype(np.int64), self.coefficients[inside]
        series = np.bincount(step, coefficients * (1 - share), count) + np.bincount(
            step + 1, coefficients * share, count
        )
        logged = ndimage.maximum_filter1d(np.bincount(step, minlength=count).clip(max=1), 3).astype(float)
        # Near the end of a log, the trace also holds reflections from beyond it.
        cover = ndimage.gaussian_filter1d(logged, STEPS_PER_PERIOD / 3, mode="constant")
        return series.astype(np.float64), (2 * cover - 1).clip(0)


def slow_gain(power: Floats, weights: Floats) -> Floats:
    """What brings a signal of this instantaneous power to a slowly varying mean of one, where it has weight."""
    mean = float(power @ weights) / max(float(weights.sum()), 1e-9)
    if not mean > 0:
        return np.zeros(len(power))
    total, weight = (
        ndimage.gaussian_filter1d(each, _GAIN_WIDTH * STEPS_PER_PERIOD, mode="constant")
        for each in (power * weights, weights)
    )
    local = bridged(np.divide(total, weight, out=np.full(len(power), np.nan), where=weight > 1e-3 * weight.max()))
    return np.sqrt((1 + _QUIETEST) / (local + _QUIETEST * mean))
