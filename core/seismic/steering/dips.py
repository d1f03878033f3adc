"""Dips and their coherence, from the plane wave that best carries each analytic trace into the next."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.ndimage import gaussian_filter1d

from ...model import Singles
from ..attributes import attribute_of

# Gaussian widths of the window: down the trace in periods, and along the line in traces. Judgements.
_WINDOW_PERIODS, _WINDOW_TRACES = 0.4, 1.5
WINDOW_REACH = math.ceil(4 * _WINDOW_TRACES) + 1
"""Traces on each side that a dip depends on."""
# Gain is levelled over this Gaussian width, in periods, so that one strong event does not set its neighbours' dips. A
# judgement.
_GAIN_PERIODS = 1.0
# Of a trace's mean power: a stretch that is quieter than this is not raised to the level of the rest. A judgement.
_QUIET = 0.5
# Of the dominant frequency: the least that a phase is divided by. A judgement.
_LEAST_FREQUENCY = 0.3


@dataclass(frozen=True, eq=False)
class Dips:
    """By line, gap between two traces, and sample."""

    dip: Singles
    """In samples a trace, positive where the reflector goes down."""
    coherence: Singles
    """From 0 to 1, which is a perfect plane wave. It is 0 among dead traces."""


def levelled_pair(traces: Singles, period: float) -> tuple[Singles, Singles]:
    """The traces and their quadrature, with an envelope near 1 throughout. What is undefined is zero."""
    traces = np.nan_to_num(traces, posinf=0.0, neginf=0.0)
    traces = traces / np.maximum(np.abs(traces).max(axis=-1, keepdims=True), np.float32(1e-30))
    is_silent = traces == 0
    traces = np.where(is_silent, np.float32(0), traces - gaussian_filter1d(traces, period, truncate=2.5))
    quadrature = np.where(is_silent, np.float32(0), attribute_of(traces, "quadrature", period))
    power = gaussian_filter1d(traces**2 + quadrature**2, _GAIN_PERIODS * period, truncate=2.5)
    gain = 1 / np.sqrt(power + _QUIET * power.mean(axis=-1, keepdims=True) + np.float32(1e-12))
    return traces * gain, quadrature * gain


def plane_wave_dips(analytic: Any, period: float) -> Dips:
    """Plane-wave destruction on analytic traces a, which are by line, trace and sample.

    A plane wave has a(x + 1, t) = a(x, t) exp(−i ω p). With ⟨·⟩ the window's mean, the least-squares fit is

    p = −arg R(0) / ω,    ω = d arg R / d τ,    R(τ) = ⟨a(x + 1, t + τ) a*(x, t)⟩

    and the coherence is |R(0)| / ⟨|a|²⟩. Noise that differs from trace to trace lowers the coherence, but
    does not bias p. Dips are right up to half a period a trace.
    """
    before, after = analytic[..., :-1, :], analytic[..., 1:, :]
    power = analytic.real**2 + analytic.imag**2
    across, sooner, later = (_window_mean(np.roll(after, lag, axis=-1) * before.conj(), period) for lag in (0, 1, -1))
    down = later * across.conj() + across * sooner.conj()
    mean_power = _window_mean(power[..., :-1, :] + power[..., 1:, :], period) / 2
    frequency = np.maximum(np.angle(down), _LEAST_FREQUENCY * 2 * np.pi / period)
    coherence = np.abs(across) / (mean_power + 1e-3)
    return Dips((-np.angle(across) / frequency).astype(np.float32), coherence.clip(0, 1).astype(np.float32))


def _window_mean(values: Any, period: float) -> Any:
    down = gaussian_filter1d(values, _WINDOW_PERIODS * period, axis=-1, mode="constant", truncate=2.5)
    return gaussian_filter1d(down, _WINDOW_TRACES, axis=-2, mode="reflect")
