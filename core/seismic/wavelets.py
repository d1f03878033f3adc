"""Estimating the wavelet that turns a log into its trace."""

import numpy as np

from ..model import Floats

# Half a wavelet's length, in dominant periods. A judgement.
WAVELET_REACH = 1.5
# The ridge penalty, as a share of the log's power. A judgement.
_WAVELET_RIDGE = 0.03


def fit_wavelet(gram: Floats, moments: Floats, period: float) -> Floats:
    """Taps w that turn a log into its trace s, by regularised least squares: w = P (XᵀX P + λ I)⁻¹ Xᵀ s.

    `gram` is XᵀX and `moments` Xᵀ s, for X the lagged log. The prior covariance P keeps w smooth and makes it die away;
    its widths are judgements.
    """
    half = len(gram) // 2
    lag = np.arange(-half, half + 1)
    taper = np.exp(-0.5 * (2.5 * lag / half) ** 2)
    prior = np.exp(-0.5 * (12 * (lag[:, None] - lag) / period) ** 2) * np.outer(taper, taper)
    ridge = _WAVELET_RIDGE * gram[half, half] + 1e-30
    return prior @ np.linalg.solve(gram @ prior + ridge * np.eye(len(gram)), moments)
