"""Linear inversion of a trace for a log, by a Wiener filter that changes down the trace."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...model import Floats, Singles
from ...seismic.filters import filtered, lagged
from ...seismic.wavelets import WAVELET_REACH, fit_wavelet
from .training import TrainingWells

# In periods: the longest lag of an autocovariance, and how far the filter reads past its block. Judgements.
_COVARIANCE_REACH, _MARGIN = 4.0, 2.5
# Prewhitening, as a share of the noise's power: no frequency is trusted just because the wells show no noise there. A
# judgement.
_WHITE_NOISE = 0.005


BLOCK = 48
"""Points that one matrix gives. A judgement."""


@dataclass(frozen=True, eq=False)
class BandedFilter:
    """A linear filter down each trace, stored as the blocks of a banded matrix so that it runs as matrix products."""

    matrices: Singles
    """By block, input point and output point. The input reaches equally far above and below the block."""

    @classmethod
    def from_taps(cls, taps: Floats) -> Self:
        """The same filter all the way down."""
        matrix = np.zeros((BLOCK + len(taps) - 1, BLOCK), np.float32)
        matrix[np.arange(len(taps))[:, None] + np.arange(BLOCK), np.arange(BLOCK)] = taps[:, None]
        return cls(matrix[None])

    def __call__(self, traces: Singles) -> Singles:
        count, margin = traces.shape[1], (self.matrices.shape[1] - BLOCK) // 2
        result = np.empty(traces.shape, np.float32)
        for block, start in enumerate(range(0, count, BLOCK)):
            top, base, stop = max(start - margin, 0), min(start + BLOCK + margin, count), min(start + BLOCK, count)
            matrix = self.matrices[block % len(self.matrices), top - start + margin : base - start + margin]
            np.matmul(traces[:, top:base], matrix[:, : stop - start], out=result[:, start:stop])
        return result


@dataclass(frozen=True, eq=False)
class WienerFilter:
    """The linear estimate of least mean squared error, for a trace s = G m + noise:

    m̂ = Cₘ Gᵀ (G Cₘ Gᵀ + Cₙ)⁻¹ s

    G convolves with the wavelet. Cₘ is the logs' autocovariance, scaled by each level's spread, and Cₙ the noise's.
    """

    estimate: BandedFilter
    """From the seismic's anomaly to the log's."""
    null_space: BandedFilter
    """I − W G: from a log to the part of it that the estimate would miss."""

    @classmethod
    def fitted(cls, training: TrainingWells) -> Self:
        """Estimate G, Cₘ and Cₙ at the wells. Where logs differ little, m̂ is held near zero, which also pins down the
        slow changes beside it.
        """
        logs, seismic, period = training.log_anomalies, training.anomalies(training.seismic), training.period
        half, margin = round(WAVELET_REACH * period), round(_MARGIN * period)
        near = lagged(logs, half)[training.compared]
        wavelet = fit_wavelet(near.T @ near, near.T @ seismic[training.compared], period)
        noise = (seismic - filtered(logs, wavelet)) * training.compared

        trace_points, log_points, lags = (
            BLOCK + 2 * margin,
            BLOCK + 2 * (margin + half),
            round(_COVARIANCE_REACH * period),
        )
        noise_covariance = _covariance(noise, lags, trace_points)
        noise_covariance += np.eye(trace_points) * (
            _WHITE_NOISE * noise_covariance[0, 0] + 1e-6 * (seismic**2).sum() + 1e-30
        )
        log_covariance = _covariance(logs / training.spread, lags, log_points)
        forward = np.zeros((trace_points, log_points))
        forward[np.arange(trace_points)[:, None], np.arange(trace_points)[:, None] + np.arange(len(wavelet))] = wavelet

        padded = np.pad(training.spread, (margin + half, margin + half + BLOCK - 1))
        estimates = []
        for spread in sliding_window_view(padded, log_points)[::BLOCK]:
            response = forward * spread
            shared = response @ log_covariance
            between = (shared * spread)[:, margin + half : margin + half + BLOCK]
            estimates.append(np.linalg.solve(shared @ response.T + noise_covariance, between))
        null_space = np.eye(trace_points, BLOCK, -margin) - forward[:, half:-half].T @ np.array(estimates)
        return cls(BandedFilter(np.array(estimates, np.float32)), BandedFilter(null_space.astype(np.float32)))


def _covariance(series: Floats, lags: int, size: int) -> Floats:
    """A stationary covariance matrix, as sums over all wells. Bohman's taper keeps it positive."""
    length = series.shape[1] + lags
    sums = np.fft.irfft((np.abs(np.fft.rfft(series, length)) ** 2).sum(axis=0), length)[:lags]
    share = np.arange(lags) / lags
    by_lag = np.r_[sums * ((1 - share) * np.cos(np.pi * share) + np.sin(np.pi * share) / np.pi), np.zeros(size)]
    return by_lag[np.abs(np.arange(size)[:, None] - np.arange(size))]
