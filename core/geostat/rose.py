"""Experimental variograms in a form that can be stored, and read again in any direction."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model import Floats, Indices
from .ellipses import angle_between

SECTORS = 36
_HALF_FAN = 22.5


@dataclass(frozen=True, eq=False)
class Variogram:
    """Mean lag, semivariance and number of pairs in each class that has any."""

    lags: Floats
    semivariances: Floats
    pairs: Indices

    @classmethod
    def of_sums(cls, lags: Floats, half_squares: Floats, pairs: Floats | Indices) -> "Variogram":
        some = pairs > 0
        return cls(lags[some] / pairs[some], half_squares[some] / pairs[some], pairs[some].astype(np.int64))


@dataclass(frozen=True, eq=False)
class Rose:
    """Sums over pairs of wells, by sector and class of lag. The first sector is centred on `azimuth`."""

    azimuth: float
    reach: float
    lags: Floats
    half_squares: Floats
    pairs: Floats

    def along(self, azimuth: float) -> Variogram:
        """Of the sectors within 22.5° of a direction."""
        fan = angle_between(self.azimuth + np.arange(SECTORS) * 180 / SECTORS, azimuth) < _HALF_FAN
        return Variogram.of_sums(*(sums[fan].sum(axis=0) for sums in (self.lags, self.half_squares, self.pairs)))

    def report(self) -> dict[str, Any]:
        return {name: np.asarray(value).tolist() for name, value in vars(self).items()}

    @classmethod
    def of_report(cls, stored: Mapping[str, Any]) -> "Rose":
        sums = (np.array(stored[name], np.float64) for name in ("lags", "half_squares", "pairs"))
        return cls(stored["azimuth"], stored["reach"], *sums)
