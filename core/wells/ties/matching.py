"""A synthetic beside its trace: their correlation, what they say of the wavelet, and what they say of the drift."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ...model import Floats
from ...seismic.filters import lagged
from .traces import Reflections, WellTrace, slow_gain
from .wavelet import (
    FREQUENCIES,
    HALF_LENGTH,
    Analytic,
    Wavelet,
    analytic_of,
    analytic_taps,
    centred_spectrum,
    convolved,
    cross_spectrum,
    turned,
)

# Whitening stops at this share of the residual's peak power. A judgement: weaker bands are not to be trusted.
_WATER_LEVEL, _SEARCH_WATER_LEVEL = 0.2, 0.1
# No synthetic is believed to explain more of a trace than leaves this share.
_LEAST_UNEXPLAINED = 0.03
# How far a wavelet may depart from constant phase, as a share of its peak. A judgement.
_DEPARTURE = 0.05


@dataclass(frozen=True, eq=False)
class Match:
    """On the trace's steps. Both are slowly balanced to unit power, and the trace is zero where it is blank."""

    trace: Floats
    synthetic: Analytic
    """At zero phase."""
    series: Floats
    """The reflections that make the synthetic, with its gain."""
    logged: Floats
    live: Floats
    """Weights from 0 to 1."""

    @classmethod
    def of(
        cls, trace: WellTrace, reflections: Reflections, position: Floats, wavelet: Wavelet, band: Floats | None = None
    ) -> Self:
        """`position` is that of each reflection. `band` is the spectrum of a filter for both."""
        series, logged = reflections.on(trace, position)
        live = trace.live.astype(float)
        values = np.where(trace.live, trace.values - np.nansum(trace.values) / max(live.sum(), 1), 0.0)
        if band is None:
            synthetic = convolved(series, wavelet.analytic)
        else:
            synthetic = convolved(series, analytic_taps(wavelet.spectrum * band))
            values = convolved(values, analytic_taps(band).real) * live
        gain = slow_gain(np.abs(synthetic) ** 2 / 2, logged)
        return cls(values * slow_gain(values**2, live), gain * synthetic, gain * series, logged, live)

    @property
    def weights(self) -> Floats:
        return self.logged * self.live

    def correlation(self, phase: float) -> float:
        synthetic, weights = turned(self.synthetic, phase), self.weights
        power = np.sqrt((weights @ synthetic**2) * (weights @ self.trace**2))
        return float(weights @ (synthetic * self.trace) / power) if power > 0 else np.nan

    def fitted(self, phase: float) -> tuple[float, Floats]:
        """The least-squares gain of the synthetic, and what it leaves of the trace."""
        synthetic, weights = turned(self.synthetic, phase), self.weights
        gain = max(float(weights @ (synthetic * self.trace) / (weights @ synthetic**2 + 1e-12)), 0.0)
        return gain, self.trace - gain * synthetic

    def variance(self, residual: Floats) -> float:
        return max(float(self.weights @ residual**2 / (self.weights.sum() + 1e-12)), _LEAST_UNEXPLAINED)

    def redundancy(self, residual: Floats) -> float:
        """How many steps hold one independent value: the sum over lags of the two autocorrelations' product."""
        own, other = (_power(each, self.weights) for each in (self.synthetic.real, residual))
        return max(float(own @ other / (own.sum() * other.mean() + 1e-30)), 1.0)

    def linearised(self, of_state: Floats, state: Floats, step: float) -> tuple[Floats, Floats]:
        """Rows and values, with unit errors, that stand for the match near `state`: a Gauss–Newton step.

        `of_state` gives the drift at each step. A delay δt and a turn δφ change the synthetic s by −s′ δt − H[s] δφ.
        """
        phase, weights = float(state[-1]), self.weights
        gain, residual = self.fitted(phase)
        variance = self.variance(residual)
        # Stretches that match badly count for less.
        local = variance * (1 + 1 / slow_gain(residual**2 / variance, weights).clip(1e-3) ** 2) / 2
        slopes = of_state * (-gain * np.gradient(turned(self.synthetic, phase), step))[:, None]
        slopes[:, -1] = gain * turned(self.synthetic, phase + np.pi / 2)
        weighted = slopes.T * (weights / local / self.redundancy(residual))
        sizes, axes = np.linalg.eigh(weighted @ slopes)
        kept = sizes > 1e-6 * max(sizes.max(), 1e-6)
        roots, axes = np.sqrt(sizes[kept]), axes[:, kept].T
        return roots[:, None] * axes, roots * (axes @ state) + axes @ (weighted @ residual) / roots


def flat_wavelet(step: float) -> Wavelet:
    """Broad and smooth, to be shaped by `statistical_wavelet`."""
    return Wavelet(np.exp(-((FREQUENCIES / 2.5) ** 2)), 0.0, step)


def statistical_wavelet(wavelet: Wavelet, matches: Sequence[Match]) -> Wavelet:
    """Reshaped so that the synthetics have the spectrum of the traces. This needs no tie."""
    traces = _trace_power(matches)
    synthetics = np.sum([_power(each.synthetic.real, each.weights) for each in matches], axis=0)
    return _reshaped(wavelet, np.sqrt(_ratio(traces, synthetics)))


def whitening(matches: Sequence[Match]) -> Floats:
    """The filter that flattens the traces' spectrum near its peak, which gives a search more independent samples."""
    power = _trace_power(matches)
    return 1 / np.sqrt(power / (power.max() or 1.0) + _SEARCH_WATER_LEVEL)


def fitted_wavelet(wavelet: Wavelet, matches: Sequence[Match], phases: Sequence[float]) -> tuple[Wavelet, Floats]:
    """Reshaped by the Wiener filter from tied synthetics to traces, and the filter that whitens what is left."""
    cross, own, left = np.zeros((3, len(FREQUENCIES)))
    for match, phase in zip(matches, phases, strict=True):
        residual = match.fitted(phase)[1]
        root, synthetic = np.sqrt(match.weights), match.trace - residual
        cross += cross_spectrum(root * match.trace, root * synthetic)
        own += _power(synthetic, match.weights)
        left += _power(residual, match.weights)
    if not own.any():
        return wavelet, np.ones(len(FREQUENCIES))
    return _reshaped(wavelet, _ratio(cross, own)), 1 / np.sqrt(left / left.max() + _WATER_LEVEL)


def free_wavelet(wavelet: Wavelet, matches: Sequence[Match], phases: Sequence[float]) -> Wavelet:
    """With whatever shape the ties ask for: a phase that changes with frequency, or a tail of short multiples.

    The departure δ from `wavelet` is a Gaussian process P in the wavelet's own band. With G δ = b the normal equations
    of the residuals on the lagged reflections, in units of their noise:  δ = P (G P + I)⁻¹ b.
    """
    taps = wavelet.analytic.real
    gram, moments = np.zeros((len(taps), len(taps))), np.zeros(len(taps))
    for match, phase in zip(matches, phases, strict=True):
        gain, residual = match.fitted(phase)
        series = gain * turned(analytic_of(match.series), phase)
        near = lagged(series, HALF_LENGTH)[:, ::-1]
        weighted = near.T * (match.weights / match.variance(residual) / match.redundancy(residual))
        gram, moments = gram + weighted @ near, moments + weighted @ residual
    lag = np.arange(len(taps))
    alike = np.correlate(taps, taps, "full")[len(taps) - 1 :][np.abs(lag[:, None] - lag)] / (taps @ taps)
    size = _DEPARTURE * taps.max() * np.hanning(len(taps)) ** 0.5
    prior = alike * np.outer(size, size)
    departure = prior @ np.linalg.solve(gram @ prior + np.eye(len(taps)), moments)
    return replace(wavelet, spectrum=centred_spectrum(taps + departure))


def _power(values: Floats, weights: Floats) -> Floats:
    weighted = values * np.sqrt(weights)
    return cross_spectrum(weighted, weighted).clip(0)


def _trace_power(matches: Sequence[Match]) -> Floats:
    return np.sum([_power(each.trace, each.weights) for each in matches], axis=0)


def _ratio(above: Floats, below: Floats) -> Floats:
    return above.clip(0) / (below + 1e-3 * below.max() + 1e-30)


def _reshaped(wavelet: Wavelet, by: Floats) -> Wavelet:
    spectrum = wavelet.spectrum * by
    return replace(wavelet, spectrum=spectrum / np.abs(spectrum).max()) if spectrum.any() else wavelet
