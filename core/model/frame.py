"""The frame in which all X and Y of a project are given."""

from dataclasses import dataclass

from .units import METRES_PER, LengthUnit


@dataclass(frozen=True)
class Frame:
    """A coordinate system, which may be unknown, and the unit of X and Y. X points east and Y north."""

    crs: str | None = None
    """A code such as EPSG:32631, or WKT for a system that has none."""
    map_unit: LengthUnit = "m"

    @property
    def metres(self) -> float:
        """Metres in one map unit."""
        return METRES_PER[self.map_unit]
