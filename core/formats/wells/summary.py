"""What each well of an import is called, comes from and lacks."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from ...model import Well
from ...model.names import natural_order
from .matching import Match

Lack = Literal["position", "kb", "survey", "logs", "tops", "checkshots"]


@dataclass(frozen=True, eq=False)
class WellSummary:
    """A well as it will be after the import."""

    well: Well
    names: tuple[str, ...]
    """As the files write it."""
    files: tuple[Path, ...]
    is_new: bool

    @property
    def lacks(self) -> tuple[Lack, ...]:
        """The gravest first."""
        well = self.well
        lacking: dict[Lack, bool] = {
            "position": not well.is_located,
            "kb": well.lacks_kb,
            "survey": well.deviation is None and well.track is None,
            "logs": not well.curves,
            "tops": not well.tops,
            "checkshots": well.checkshots is None,
        }
        return tuple(lack for lack, is_lacking in lacking.items() if is_lacking)


def summaries_of(wells: Mapping[str, Well], matches: Sequence[Match], stored: Mapping[str, Well]) -> list[WellSummary]:
    """In the natural order of the names."""
    own: dict[str, list[Match]] = {name: [] for name in sorted(wells, key=natural_order)}
    for match in matches:
        own[match.well].append(match)
    return [
        WellSummary(
            wells[name],
            tuple(dict.fromkeys(match.written for match in found)),
            tuple(dict.fromkeys(match.part.source for match in found)),
            name not in stored,
        )
        for name, found in own.items()
    ]
