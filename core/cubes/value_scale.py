"""The scale on which a curve is modelled, and the bounds that the cube keeps to."""

import math
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from ..errors import DataError
from ..model import Floats
from .settings import CubeSettings

# Of the measured range: between wells there may be rock a little beyond anything that they met. A judgement.
_BEYOND_MEASURED = 0.15
# Default bounds do not cross zero, a fraction's 1, or a percentage's 100.
_NATURAL_LIMITS = (0.0, 1.0, 100.0)
# A curve must span so many decades to be modelled as its logarithm unasked. A judgement.
_DECADES_FOR_LOGARITHM = 2.0


@dataclass(frozen=True)
class ValueScale:
    """The transform y = z or y = log₁₀ z under which a curve is kriged, and the bounds on z."""

    lowest: float
    highest: float
    floor: float | None = None
    """Set on a logarithmic scale: what zero and negative values count as."""

    @classmethod
    def suiting(cls, values: Floats, settings: CubeSettings) -> Self:
        """Follow the settings; left to itself, never exclude a measured value."""
        values = values[np.isfinite(values)]
        positive = values[values > 0]
        is_wanted = settings.logarithmic
        if is_wanted and not len(positive):
            raise DataError("The curve has no value above zero, so it has no logarithm. Turn “Logarithmic” off.")
        if is_wanted is None:
            is_wanted = settings.method == "auto" and _spans_decades(values)
        floor = float(np.quantile(positive, 0 if len(positive) == len(values) else 0.01)) if is_wanted else None
        low, high = _usual_bounds(float(values.min()), float(values.max()))
        lowest = low if settings.lower_bound is None else settings.lower_bound
        highest = high if settings.upper_bound is None else settings.upper_bound
        if lowest > highest:
            raise DataError(
                "The least value, {lowest:.4g}, is above the greatest, {highest:.4g}. The logs run from {low:.4g} to "
                "{high:.4g}.",
                lowest=lowest,
                highest=highest,
                low=values.min(),
                high=values.max(),
            )
        return cls(lowest, highest, floor)

    @property
    def is_logarithmic(self) -> bool:
        """Whether y = log₁₀ z."""
        return self.floor is not None

    def modelled(self, values: Any) -> Any:
        """From z to y."""
        return values if self.floor is None else np.log10(np.maximum(values, self.floor))

    def bounded(self, modelled: Any) -> Any:
        """y, clipped to the bounds."""
        return np.clip(modelled, float(self.modelled(self.lowest)), float(self.modelled(self.highest)))

    def natural(self, modelled: Any) -> Any:
        """From y to z, within the bounds. On a logarithmic scale that is the median, not the mean."""
        return np.clip(modelled if self.floor is None else 10 ** self.bounded(modelled), self.lowest, self.highest)

    def natural_error(self, natural: Any, error: Any) -> Any:
        """The error of z from that of y. On a logarithmic scale it is z · sinh(σ ln 10): half the width of ±σ."""
        return error if self.floor is None else natural * np.sinh(math.log(10) * error)


def _spans_decades(values: Floats) -> bool:
    """Like permeability: never negative, over a hundredfold in range, and with a long upper tail."""
    positive = values[values > 0]
    if values.min() < 0 or len(positive) < 0.8 * len(values):
        return False
    low, middle, high = np.quantile(positive, [0.02, 0.5, 0.98])
    return bool(math.log10(high / low) >= _DECADES_FOR_LOGARITHM and high - middle > 10 * (middle - low))


def _usual_bounds(least: float, greatest: float) -> tuple[float, float]:
    margin = _BEYOND_MEASURED * (greatest - least)
    if least < 0:
        return least - margin, greatest + margin
    return max(least - margin, 0.0), min(
        [greatest + margin, *(limit for limit in _NATURAL_LIMITS if limit >= greatest)]
    )
