"""The field's wavelet, and the smooth spectra that it is estimated from."""

from dataclasses import dataclass
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from ...model import Floats

Analytic: TypeAlias = NDArray[np.complex128]
"""A signal plus i times its Hilbert transform. The real part of e^(iφ) times it is the signal turned by φ."""

STEPS_PER_PERIOD = 16
"""Traces are matched on a grid with this many steps to the seismic's dominant period."""
HALF_LENGTH = 3 * STEPS_PER_PERIOD
_SIZE = 256
FREQUENCIES = np.fft.rfftfreq(_SIZE) * STEPS_PER_PERIOD
"""Of every spectrum here, as multiples of the dominant frequency."""
_LAGS = np.arange(-HALF_LENGTH, HALF_LENGTH + 1)
_SHARE = np.abs(_LAGS) / (HALF_LENGTH + 1)
# Parzen's lag window, whose spectrum is never negative; and a taper that leaves the middle half of a filter alone.
_PARZEN = np.where(_SHARE < 0.5, 1 - 6 * _SHARE**2 + 6 * _SHARE**3, 2 * (1 - _SHARE) ** 3)
_TAPER = np.sin(np.pi * (1 - _SHARE).clip(max=0.5)) ** 2


@dataclass(frozen=True, eq=False)
class Wavelet:
    """Its envelope peaks at zero, so a delay belongs to the time–depth curves and never to the wavelet."""

    spectrum: Floats | Analytic
    """At `FREQUENCIES`, before it is turned by the phase. It is real if the phase is the same at all of them."""
    phase: float
    """In radians. At zero, a rise of impedance gives a peak."""
    step: float
    """Between taps, in the seismic's vertical unit."""

    @cached_property
    def analytic(self) -> Analytic:
        """Taps at zero phase."""
        return analytic_taps(self.spectrum)

    @property
    def lags(self) -> Floats:
        return self.step * _LAGS.astype(np.float64)

    @property
    def values(self) -> Floats:
        return turned(self.analytic, self.phase) / (np.abs(self.analytic).max() or 1.0)

    @property
    def degrees(self) -> float:
        """The phase, from −180 to 180."""
        return float(np.degrees(np.angle(np.exp(1j * self.phase))))

    @property
    def peak_frequency(self) -> float:
        """In cycles to a thousand vertical units, which for seismic in time is Hz."""
        return float(1000 * FREQUENCIES[np.abs(self.spectrum).argmax()] / (STEPS_PER_PERIOD * self.step))


def turned(signal: Analytic, phase: float) -> Floats:
    return (signal * np.exp(1j * phase)).real


def analytic_of(values: Floats) -> Analytic:
    return 2 * np.fft.ifft(np.fft.rfft(values, 2 * len(values)), 2 * len(values))[: len(values)]


def analytic_taps(spectrum: Floats | Analytic) -> Analytic:
    """The filter with this spectrum, made to pass nothing at zero frequency."""
    taps = np.fft.ifft(spectrum, _SIZE)[_LAGS] * _TAPER
    return taps - taps.sum() * _PARZEN / _PARZEN.sum()


def centred_spectrum(taps: Floats) -> Analytic:
    """That of these taps, once they are moved and turned so that their envelope peaks at zero with zero phase."""
    padded = np.zeros(_SIZE)
    padded[_LAGS] = taps
    spectrum = np.fft.rfft(padded)
    envelope = np.abs(np.fft.ifft(spectrum, _SIZE)[_LAGS]) ** 4
    spectrum *= np.exp(2j * np.pi * FREQUENCIES / STEPS_PER_PERIOD * (_LAGS @ envelope) / envelope.sum())
    return spectrum * np.exp(-1j * np.angle(spectrum.sum())) / np.abs(spectrum).max()


def convolved(values: NDArray, taps: NDArray) -> NDArray:
    half = len(taps) // 2
    return np.convolve(values, taps)[half : half + len(values)]


def cross_spectrum(one: Floats, other: Floats) -> Floats:
    """The real part of the cross spectrum, summed over the samples, by Blackman and Tukey's lag window."""
    products = np.zeros(_SIZE)
    products[_LAGS] = np.correlate(np.pad(one, HALF_LENGTH), other, "valid") * _PARZEN
    return np.fft.rfft(products).real
