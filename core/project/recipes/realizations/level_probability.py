"""The probability of lying above a level."""

from collections.abc import Mapping
from typing import Any, ClassVar

import numpy as np

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Surface, SurfaceStack
from ....progress import Progress
from ....settings import setting
from ....splines.settings import Direction
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace

# The choices of `direction_setting`, with their titles.
_DIRECTIONS = {"auto": "As the surface says", "depth": "Downward, as depths", "elevation": "Upward, as elevations"}


def direction_setting(help: str) -> Any:
    """The setting that says whether values are depths or elevations."""
    return setting("auto", "Values increase", help, choices=_DIRECTIONS)


def measured_stack(workspace: Workspace, reference: Reference) -> SurfaceStack:
    """Realizations of a quantity; a single map or horizon counts as one."""
    stack = workspace.fetch(reference)
    if not isinstance(stack, SurfaceStack):
        from ....maps.gridders.guides import as_grid

        grid = as_grid(workspace.horizon(reference))
        stack = SurfaceStack(grid.lattice, grid.values[None], categories=grid.categories).measuring(grid.measure)
    if stack.categories:
        raise DataError("{item} holds categories, and a surface is needed.", item=workspace.name_of(reference))
    return stack


def rounded_level(level: float, values: np.ndarray) -> float:
    """To about a hundredth of the relief."""
    relief = float(np.nanmax(values) - np.nanmin(values))
    return round(level, 2 - int(np.floor(np.log10(relief) + 0.3))) if relief > 0 else level


class LevelProbability(Recipe):
    """The share of realizations that lie above a level, at each node."""

    kind: ClassVar[str] = "level_probability"
    title: ClassVar[str] = translatable("Map the probability above a level")

    realizations: Reference = setting(..., "Realizations", "Equally likely surfaces.", roles=("stack",))
    level: float | None = setting(
        None, "Level", "Such as a contact or a cut-off. On auto, the first realization's median.", unit="{value}"
    )
    direction: Direction = direction_setting(
        translatable("Above a level means less for a depth or a time, and greater for anything else.")
    )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....splines.simulation.statistics import share_over

        stack, level, is_depth = self._settled(workspace)
        chance = share_over(
            stack.values, level, -1 if is_depth else 1, workspace.workers, progress.step(tr("Counting"))
        )
        if is_depth:
            title = message("Probability of a value less than {level:g}", level=level)
        else:
            title = message("Probability of a value greater than {level:g}", level=level)
        note = message("On average {share:.0%} of the map lies above the level.", share=np.nanmean(chance))
        chosen = self.changed(level=level, direction="depth" if is_depth else "elevation")
        surface = Surface(stack.lattice, chance, translatable("Probability"))
        return Outcome(
            {"probability": Part(title, surface)}, {"level": level, "share": float(np.nanmean(chance))}, [note], chosen
        )

    def result_name(self, workspace: Workspace) -> str:
        stack, level, _ = self._settled(workspace)
        return tr("{quantity} above {level:g}", quantity=stack.quantity or tr("Values"), level=level)

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"value": workspace.load(self.realizations, SurfaceStack).unit}

    def size(self, workspace: Workspace) -> JobSize:
        stack, level, is_depth = self._settled(workspace)
        if is_depth:
            return JobSize(
                message("Counts values less than {level:g} in {count:,} maps", level=level, count=len(stack))
            )
        return JobSize(message("Counts values greater than {level:g} in {count:,} maps", level=level, count=len(stack)))

    def _settled(self, workspace: Workspace) -> tuple[SurfaceStack, float, bool]:
        stack = measured_stack(workspace, self.realizations)
        first = stack.surface(0).values
        median = float(np.nanmedian(first))
        is_depth = stack.measure.is_downward if self.direction == "auto" else self.direction == "depth"
        return stack, rounded_level(median, first) if self.level is None else self.level, is_depth
