"""Seismic attributes. Each trace is treated alone, so a result never depends on how a cube is cut into tiles."""

from collections.abc import Mapping
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from ..messages import translatable
from ..model import Cube, Floats, Singles

Attribute = Literal["amplitude", "quadrature", "impedance", "envelope", "energy", "band_ratio"]

# What the screen calls each attribute. A cube tries them in this order.
ATTRIBUTE_TITLES: Mapping[Attribute, str] = {
    "amplitude": translatable("Amplitude"),
    "quadrature": translatable("Quadrature"),
    "impedance": translatable("Relative impedance"),
    "envelope": translatable("Envelope"),
    "energy": translatable("Energy"),
    "band_ratio": translatable("High-frequency share of energy"),
}

# In samples, where the period cannot be measured: about 30 Hz at 4 ms. A judgement.
USUAL_PERIOD = 8.0
# Below this share of the dominant frequency there is mostly noise, which integrating would blow up. A judgement.
_LOW_CUT = 0.2
# Traces transformed at once: few enough to stay in the processor's cache. A judgement.
_BATCH = 128


def attribute_of(traces: ArrayLike, attribute: Attribute, period: float = USUAL_PERIOD) -> Singles:
    """The attribute along the last axis, undefined wherever the input is.

    `period` is the seismic's dominant period in samples. It sets the window of the energies, the border between the
    two frequency bands, and the low cut of the impedance.
    """
    traces = np.asarray(traces, np.float32)
    if attribute == "amplitude" or traces.size == 0:
        return traces
    rows = traces.reshape(-1, traces.shape[-1])
    result = np.empty(rows.shape, np.float32)
    for start in range(0, len(rows), _BATCH):
        batch, target = rows[start : start + _BATCH], result[start : start + _BATCH]
        missing = ~np.isfinite(batch)
        if missing.any():
            target[:] = np.where(missing, np.nan, _of_whole_traces(np.where(missing, 0, batch), attribute, period))
        else:
            target[:] = _of_whole_traces(batch, attribute, period)
    return result.reshape(traces.shape)


def dominant_period(traces: ArrayLike) -> float:
    """Samples in one cycle at the spectral centroid: Σ P(f) / Σ f P(f), for P the power under a Hann window."""
    rows = np.asarray(traces, np.float64)
    rows = rows.reshape(-1, rows.shape[-1])
    known = np.isfinite(rows)
    rows = np.where(known, rows, 0.0)
    rows = np.where(known, rows - rows.sum(axis=1, keepdims=True) / known.sum(axis=1, keepdims=True).clip(1), 0.0)
    power = (np.abs(np.fft.rfft(rows * np.hanning(rows.shape[1] + 2)[1:-1])) ** 2).sum(axis=0)
    moment = power @ np.fft.rfftfreq(rows.shape[1])
    return float(np.clip(power.sum() / moment, 2.5, 64.0)) if moment > 0 else USUAL_PERIOD


def survey_period(cube: Cube) -> float:
    """The dominant period of a fixed regular sample of the cube's traces."""
    live = np.argwhere(cube.survey.present)
    if not len(live):
        return USUAL_PERIOD
    chosen = live[np.unique(((np.arange(37) + 0.5) * len(live) / 37).astype(int))]
    return dominant_period([cube.values[int(i), int(j), :] for i, j in chosen])


def _of_whole_traces(traces: Singles, attribute: Attribute, period: float) -> Singles:
    if attribute == "energy":
        return _running_mean(traces * traces, period)
    count = traces.shape[1]
    # Padding keeps the end of a trace from wrapping round into its start.
    length = _quick_length(count + int(4 * period))
    spectrum = np.fft.rfft(traces - traces.mean(axis=1, keepdims=True), length)
    frequency = np.fft.rfftfreq(length) * period

    def filtered(response: np.ndarray) -> Singles:
        return np.fft.irfft(spectrum * response.astype(np.complex64), length)[:, :count].astype(np.float32, copy=False)

    if attribute == "impedance":
        return filtered(-1j * frequency / (frequency**2 + _LOW_CUT**2))
    if attribute == "band_ratio":
        high_pass = _high_pass(frequency)
        low, high = (_running_mean(filtered(band) ** 2, 2 * period) for band in (1 - high_pass, high_pass))
        # A share rather than a quotient, which would have no bound where the low band is silent.
        return np.divide(high, low + high, out=np.full_like(high, 0.5), where=low + high > 0)
    quadrature = filtered(-1j * np.sign(frequency))
    return quadrature if attribute == "quadrature" else np.sqrt(traces * traces + quadrature * quadrature)


def _high_pass(frequency: Floats) -> Floats:
    return frequency**6 / (1 + frequency**6)


def _running_mean(values: Singles, window: float) -> Singles:
    """Centred; the window shortens at the ends of the trace."""
    count, half = values.shape[1], max(1, int(window / 2))
    padded = np.zeros((len(values), count + 2 * half), np.float32)
    padded[:, half : half + count] = values
    # Adding shifted copies, unlike a running sum, keeps quiet samples exact below a loud one.
    total = padded[:, :count].copy()
    for shift in range(1, 2 * half + 1):
        total += padded[:, shift : shift + count]
    sample = np.arange(count)
    return total / (np.minimum(sample, half) + np.minimum(sample[::-1], half) + 1).astype(np.float32)


def _quick_length(least: int) -> int:
    """The shortest length from `least` up that has only small factors."""
    return min(odd << max(1, (-(-least // odd) - 1).bit_length()) for odd in (1, 3, 5, 9, 15))
