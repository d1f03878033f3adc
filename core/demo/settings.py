"""What kind of field to invent."""

from dataclasses import dataclass
from typing import Literal

Geology = Literal["channels", "lobes", "sheets"]


@dataclass(frozen=True)
class FieldSettings:
    """The same seed gives the same field, drawn finer or coarser as the numbers of lines change."""

    seed: int = 1
    inlines: int = 120
    crosslines: int = 150
    samples: int = 126
    geology: Geology = "channels"
    fault: bool = True
    frequency: float = 40.0
    """The wavelet's peak, in Hz."""
    noise: float = 0.15
    """The standard deviation of the seismic's noise over that of its signal."""
    wells: int = 9
    deviated: int = 3
    without_checkshots: int = 1
    """So many of the last wells have none."""
    mistie: float = 0.0
    """Each well's checkshots are out by a random time up to this, in ms."""
