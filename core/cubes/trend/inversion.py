"""The best linear estimate of a log from its trace, given a wavelet, the noise and how much each level varies."""

from dataclasses import dataclass
from typing import Self

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...model import Floats
from ...seismic.filters import filtered, lagged
from .banded import BLOCK, Banded
from .training import Training

# In periods.
_WAVELET_REACH, _COVARIANCE_REACH, _MARGIN = 1.5, 4.0, 2.5
_WAVELET_RIDGE = 0.03
# Of the noise's power. Stops the inversion from trusting a frequency at which the wells happen to show no noise.
_WHITE_NOISE = 0.005


@dataclass(frozen=True, eq=False)
class Inversion:
    estimate: Banded
    """From the seismic's departure to the log's."""
    unseen: Banded
    """From a log to the part of it that the estimate would miss."""

    @classmethod
    def fitted(cls, training: Training) -> Self:
        """Where logs differ little, the estimate is held still, which also pins down the slow changes beside it."""
        logs, seismic, period = training.log_departures, training.departures(training.seismic), training.period
        half, margin = round(_WAVELET_REACH * period), round(_MARGIN * period)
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
        unseen = np.eye(seen, BLOCK, -margin) - forward[:, half:-half].T @ np.array(estimates)
        return cls(Banded(np.array(estimates, np.float32)), Banded(unseen.astype(np.float32)))


def fit_wavelet(gram: Floats, moments: Floats, period: float) -> Floats:
    """Taps that turn a log into its trace, from the normal equations. They are kept smooth, and die away."""
    half = len(gram) // 2
    lag = np.arange(-half, half + 1)
    taper = np.exp(-0.5 * (2.5 * lag / half) ** 2)
    prior = np.exp(-0.5 * (12 * (lag[:, None] - lag) / period) ** 2) * np.outer(taper, taper)
    ridge = _WAVELET_RIDGE * gram[half, half] + 1e-30
    return prior @ np.linalg.solve(gram @ prior + ridge * np.eye(len(gram)), moments)


def _covariance(series: Floats, lags: int, size: int) -> Floats:
    """A stationary covariance matrix, as sums over all wells. Bohman's taper keeps it positive."""
    length = series.shape[1] + lags
    sums = np.fft.irfft((np.abs(np.fft.rfft(series, length)) ** 2).sum(axis=0), length)[:lags]
    share = np.arange(lags) / lags
    by_lag = np.r_[sums * ((1 - share) * np.cos(np.pi * share) + np.sin(np.pi * share) / np.pi), np.zeros(size)]
    return by_lag[np.abs(np.arange(size)[:, None] - np.arange(size))]
