"""What comes to light while a file is read."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from ..messages import Message, message
from ..model import METRES_PER, LengthUnit
from .options import ReadOptions


@dataclass
class Findings:
    """Gathers the options as they are settled, what needs attention, and what was merely assumed."""

    path: Path
    options: ReadOptions
    settled: dict[str, Any] = field(default_factory=dict)
    notes: list[Message] = field(default_factory=list)
    assumptions: list[Message] = field(default_factory=list)
    unstated: set[str] = field(default_factory=set)

    def is_assumed(self, option: str) -> bool:
        return option in self.unstated and getattr(self.options, option) is None

    def settle(self, option: str, stated: str | None, usual: Any = None, assumption: Message | None = None) -> Any:
        """The user's choice or the file's statement; failing both, the usual value, which is then an assumption."""
        value = self.options.prefer(option, stated)
        if value is None and assumption and assumption not in self.assumptions:
            self.assumptions.append(assumption)
        if stated is None:
            self.unstated.add(option)
        self.settled[option] = value or usual
        return value or usual

    def depth_unit(self, stated: str | None) -> LengthUnit:
        assumption = message("{file} gives no unit of depth; metres were assumed.", file=self.path.name)
        unit: LengthUnit = self.settle("depth_unit", stated if stated in METRES_PER else None, "m", assumption)
        return unit
