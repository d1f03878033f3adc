"""Limits on a map's values: those that are set, and those that are worth offering."""

import math
from dataclasses import dataclass

import numpy as np

from ..errors import DataError
from ..geostat.observations import Observations
from ..messages import Message, message
from ..model import Floats
from ..model.names import listed


@dataclass(frozen=True)
class Bounds:
    """The least and the greatest value that a map may take."""

    least: float = -math.inf
    greatest: float = math.inf

    @classmethod
    def checked(cls, least: float | None, greatest: float | None) -> "Bounds":
        """From settings, where None is no bound. Refuses bounds in the wrong order."""
        bounds = cls(-math.inf if least is None else least, math.inf if greatest is None else greatest)
        if bounds.least > bounds.greatest:
            raise DataError(
                "The least value, {least}, is above the greatest, {greatest}. Change one of them.",
                least=least,
                greatest=greatest,
            )
        return bounds

    def apply(self, values: Floats) -> Floats:
        """The values, clipped."""
        return np.clip(values, self.least, self.greatest)

    def notes(self, wells: Observations) -> list[Message]:
        """Name the wells that lie beyond the bounds."""
        outside = [wells.names[well] for well in np.flatnonzero(self.apply(wells.values) != wells.values)]
        note = message(
            "The map cannot honour wells whose values are beyond its bounds: {wells}.", wells=listed(outside)
        )
        return [note] if outside else []

    def offered(self, measured: Floats, mapped: Floats, unit: str) -> dict[str, float]:
        """Zero, and a fraction's or a percentage's ceiling, where the wells keep to them and the map may not."""
        if measured.min() < 0 or np.ptp(measured) == 0:
            return {}
        offers = {}
        if self.least == -math.inf and (measured.min() == 0 or np.nanmin(mapped) < 0):
            offers["least"] = 0.0
        ceiling = 100.0 if unit == "%" else 1.0
        if self.greatest == math.inf and measured.max() <= ceiling < np.nanmax(mapped):
            offers["greatest"] = ceiling
        return offers


def offer_notes(offers: dict[str, float]) -> list[Message]:
    """A sentence for each bound that `Bounds.offered` found."""
    notes = []
    if "least" in offers:
        notes.append(message("No well is negative. To keep the map from going negative, bound its least value at 0."))
    if "greatest" in offers:
        notes.append(
            message(
                "The map passes {limit:g}, and no well does. Bound its greatest value to stop that.",
                limit=offers["greatest"],
            )
        )
    return notes
