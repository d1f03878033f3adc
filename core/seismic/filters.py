"""Filters down the levels. Arrays are by trace or well, then by level."""

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..model import Floats


def gaussian_taps(width: float, half: int | None = None) -> Floats:
    """Gaussian taps that sum to 1, with `half` on each side of the centre."""
    half = int(np.ceil(3 * width)) if half is None else half
    taps = np.exp(-0.5 * (np.arange(-half, half + 1) / max(width, 1e-3)) ** 2)
    return taps / taps.sum()


def lagged(values: Floats, half: int) -> Floats:
    """A view with one more axis: the values from `half` levels above to `half` below, zero past the ends."""
    padded = np.zeros((*values.shape[:-1], values.shape[-1] + 2 * half))
    padded[..., half : half + values.shape[-1]] = values
    return sliding_window_view(padded, 2 * half + 1, axis=-1)


def filtered(values: Floats, taps: Floats) -> Floats:
    """Cross-correlation along the last axis, zero past the ends: out[i] = Σ taps[k] · values[i + k − half]."""
    half, rows = len(taps) // 2, values.reshape(-1, values.shape[-1])
    whole = [np.correlate(row, taps, "full")[half : half + len(row)] for row in rows]
    return np.reshape(whole, values.shape)


def smoothed(logs: Floats, width: float) -> Floats:
    """Gaussian smoothing by normalised convolution, G(known · log) / G(known): gaps stay, and pull on nothing."""
    known, taps = np.isfinite(logs), gaussian_taps(width)
    total, weight = filtered(np.where(known, logs, 0.0), taps), filtered(known.astype(float), taps)
    return np.divide(total, weight, out=np.full(logs.shape, np.nan), where=known)
