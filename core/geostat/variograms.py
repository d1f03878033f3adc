"""Experimental variograms, by Matheron's estimator: γ = Σ (zᵢ − zⱼ)² / 2N over the N pairs in a class of lag."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..model import Floats, Indices, Lattice, Surface
from .ellipses import angle_between
from .observations import Observations

# Sectors of 5°, so that a stored rose can be read again in any direction. A judgement.
_SECTORS = 36
# In degrees either way: the customary one, with which four directions cover the circle.
_ANGULAR_TOLERANCE = 22.5
# Beyond this many, pairs are sampled. A judgement that bounds time and memory.
_MOST_PAIRS = 500_000


@dataclass(frozen=True, eq=False)
class Variogram:
    """Mean lag, semivariance and number of pairs in each class that has any."""

    lags: Floats
    semivariances: Floats
    pairs: Indices

    @classmethod
    def of_sums(cls, lags: Floats, half_squares: Floats, pairs: Floats | Indices) -> "Variogram":
        """From each class's sums of lags and of half squared differences, and its count."""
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
        fan = angle_between(self.azimuth + np.arange(_SECTORS) * 180 / _SECTORS, azimuth) < _ANGULAR_TOLERANCE
        return Variogram.of_sums(*(sums[fan].sum(axis=0) for sums in (self.lags, self.half_squares, self.pairs)))

    def report(self) -> dict[str, Any]:
        """As plain data, to store."""
        return {name: np.asarray(value).tolist() for name, value in vars(self).items()}

    @classmethod
    def of_report(cls, stored: Mapping[str, Any]) -> "Rose":
        """The inverse of `report`."""
        sums = (np.array(stored[name], np.float64) for name in ("lags", "half_squares", "pairs"))
        return cls(stored["azimuth"], stored["reach"], *sums)


@dataclass(frozen=True, eq=False)
class Pairs:
    """Pairs of wells that no fault separates: all of them, or a fixed random sample when there are too many."""

    first: Indices
    second: Indices
    offsets: Floats
    reach: float
    """The longest lag that is kept."""

    @classmethod
    def of(cls, wells: Observations, reach: float | None = None) -> "Pairs":
        """`reach` is by default half the field's diagonal."""
        reach = reach or _usual_reach(wells)
        first, second = _some_pairs(wells, reach)
        offsets = wells.places[second] - wells.places[first]
        kept = (np.hypot(*offsets.T) <= reach) & (first != second)
        first, second, offsets = first[kept], second[kept], offsets[kept]
        if wells.faults is not None:
            kept = ~wells.faults.separate(wells.x[first], wells.y[first], wells.x[second], wells.y[second])
            first, second, offsets = first[kept], second[kept], offsets[kept]
        return cls(first, second, offsets, reach)

    def variogram(self, values: Floats, classes: int = 15) -> Variogram:
        """Of any values at the same wells, in all directions."""
        return Variogram.of_sums(*self._sums(values, 0, 1, classes)[:, 0])

    def rose(self, values: Floats, azimuth: float, classes: int) -> Rose:
        """Directional sums of any values at the same wells, with the first sector centred on `azimuth`."""
        turns = (np.degrees(np.arctan2(*self.offsets.T)) - azimuth) / 180
        sectors = np.rint(turns * _SECTORS).astype(np.int64) % _SECTORS
        return Rose(azimuth, self.reach, *self._sums(values, sectors, _SECTORS, classes))

    def variogram_map(self, values: Floats) -> Surface:
        """Semivariance by east and north offset, on a lattice centred on zero; blank where no pair falls."""
        rings = int(np.clip(np.sqrt(len(self.first) / 25), 3, 15))
        step, side = self.reach / rings, 2 * rings + 1
        column, row = (np.rint(self.offsets / step).astype(np.int64) + rings).T
        sums, counts = (
            np.bincount(row * side + column, terms, side * side) for terms in (self._half_squares(values), None)
        )
        # A pair counts in both of its directions.
        sums, counts = sums + sums[::-1], counts + counts[::-1]
        means = np.where(counts > 0, sums / np.maximum(counts, 1), np.nan)
        return Surface(Lattice(-self.reach, -self.reach, step, step, side, side), means.reshape(side, side))

    def _sums(self, values: Floats, sector: Indices | int, sectors: int, classes: int) -> Floats:
        """Of lags, of half squared differences and of ones, each by sector and class."""
        lags = np.hypot(*self.offsets.T)
        group = sector * classes + np.minimum((lags / self.reach * classes).astype(np.int64), classes - 1)
        sums = [np.bincount(group, terms, sectors * classes) for terms in (lags, self._half_squares(values), None)]
        return np.array(sums, np.float64).reshape(3, sectors, classes)

    def _half_squares(self, values: Floats) -> Floats:
        return 0.5 * (values[self.second] - values[self.first]) ** 2


def _usual_reach(wells: Observations) -> float:
    if len(wells) < 15:
        return wells.span
    return 0.55 * float(np.hypot(*np.ptp(np.quantile(wells.places, [0.05, 0.95], axis=0), axis=0))) or wells.span


def _some_pairs(wells: Observations, reach: float) -> tuple[Indices, Indices]:
    count = len(wells)
    if count * (count - 1) // 2 <= _MOST_PAIRS:
        first, second = np.triu_indices(count, 1)
        return first, second
    random = np.random.default_rng(0)
    first = random.integers(count, size=_MOST_PAIRS // 2)
    if reach > 0.1 * wells.span:
        return first, random.integers(count, size=len(first))
    # Few random pairs are this close, so a partner is looked for at a random offset.
    aims = wells.places[first] + random.uniform(-reach, reach, (len(first), 2))
    return first, wells.tree.query(aims)[1]
