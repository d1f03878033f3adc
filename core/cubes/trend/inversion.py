"""The best linear estimate of a log from its trace, given a wavelet, the noise and how much each level varies."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...model import Floats, Singles
from ...seismic.filters import filtered, lagged
from ...seismic.wavelets import WAVELET_REACH, fit_wavelet
from .training import TrainingWells

# In periods.
_COVARIANCE_REACH, _MARGIN = 4.0, 2.5
# Of the noise's power. Stops the inversion from trusting a frequency at which the wells happen to show no noise.
_WHITE_NOISE = 0.005


BLOCK = 48
"""Points that one matrix gives."""


@dataclass(frozen=True, eq=False)
class BandedFilter:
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
    estimate: BandedFilter
    """From the seismic's departure to the log's."""
    null_space: BandedFilter
    """From a log to the part of it that the estimate would miss."""

    @classmethod
    def fitted(cls, training: TrainingWells) -> Self:
        """Where logs differ little, the estimate is held still, which also pins down the slow changes beside it."""
        logs, seismic, period = training.log_anomalies, training.anomalies(training.seismic), training.period
        half, margin = round(WAVELET_REACH * period), round(_MARGIN * period)
        near = lagged(logs, half)[training.compared]
        wavelet = fit_wavelet(near.T @ near, near.T @ seismic[training.compared], period)
        noise = (seismic - filtered(logs, wavelet)) * training.compared

        seen, reaching, lags = BLOCK + 2 * margin, BLOCK + 2 * (margin + half), round(_COVARIANCE_REACH * period)
        noise_covariance = _covariance(noise, lags, seen)
        noise_covariance += np.eye(seen) * (_WHITE_NOISE * noise_covariance[0, 0] + 1e-6 * (seismic**2).sum() + 1e-30)
        log_covariance = _covariance(logs / training.spread, lags, reaching)
        forward = np.zeros((seen, reaching))
        forward[np.arange(seen)[:, None], np.arange(seen)[:, None] + np.arange(len(wavelet))] = wavelet

        padded = np.pad(training.spread, (margin + half, margin + half + BLOCK - 1))
        estimates = []
        for spread in sliding_window_view(padded, reaching)[::BLOCK]:
            response = forward * spread
            shared = response @ log_covariance
            between = (shared * spread)[:, margin + half : margin + half + BLOCK]
            estimates.append(np.linalg.solve(shared @ response.T + noise_covariance, between))
        null_space = np.eye(seen, BLOCK, -margin) - forward[:, half:-half].T @ np.array(estimates)
        return cls(BandedFilter(np.array(estimates, np.float32)), BandedFilter(null_space.astype(np.float32)))


def _covariance(series: Floats, lags: int, size: int) -> Floats:
    """A stationary covariance matrix, as sums over all wells. Bohman's taper keeps it positive."""
    length = series.shape[1] + lags
    sums = np.fft.irfft((np.abs(np.fft.rfft(series, length)) ** 2).sum(axis=0), length)[:lags]
    share = np.arange(lags) / lags
    by_lag = np.r_[sums * ((1 - share) * np.cos(np.pi * share) + np.sin(np.pi * share) / np.pi), np.zeros(size)]
    return by_lag[np.abs(np.arange(size)[:, None] - np.arange(size))]
