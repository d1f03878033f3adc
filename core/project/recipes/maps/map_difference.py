"""One map less another."""

from collections.abc import Iterator
from typing import ClassVar

import numpy as np

from ....errors import DataError
from ....messages import Message, message, tr, translatable
from ....model import Horizon, Surface
from ....progress import Progress
from ....settings import setting
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace

# The roles of items that can be subtracted.
_MAPS = ("map", "surface", "horizon")


class MapDifference(Recipe):
    """The first map less the second, which is read bilinearly at the first one's nodes, in its unit and direction."""

    kind: ClassVar[str] = "map_difference"
    title: ClassVar[str] = translatable("Difference of two maps")

    first: Reference = setting(..., "Map", "The difference is given at this map's nodes.", roles=_MAPS)
    second: Reference = setting(..., "Less", "The map that is taken away from it.", roles=_MAPS)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....maps.gridders.guides import as_grid

        self.size(workspace)
        first, second = (as_grid(_map(workspace, reference)) for reference in (self.first, self.second))
        progress.report(0.5)
        values = first.values - (second.measure.factor_to(first.measure) or 1.0) * second.sample(*first.lattice.nodes())
        known = values[np.isfinite(values)]
        if not known.size:
            raise DataError("The two maps have no place in common. Check that they are in the same coordinates.")
        report = {
            "mean": float(known.mean()),
            "rms": float(np.sqrt(np.mean(known**2))),
            "least": float(known.min()),
            "greatest": float(known.max()),
        }
        note = message(
            "The difference runs from {least:.4g} to {greatest:.4g}; its mean is {mean:.4g}, "
            "and its root mean square {rms:.4g}.",
            **report,
        )
        difference = Surface(first.lattice, values, translatable("Difference"), first.unit or second.unit)
        return Outcome(
            {"difference": Part(message("Difference"), difference)}, report, [note, *self._remarks(workspace)]
        )

    def result_name(self, workspace: Workspace) -> str:
        return tr("{first} − {second}", first=workspace.name_of(self.first), second=workspace.name_of(self.second))

    def size(self, workspace: Workspace) -> JobSize | None:
        maps = [_map(workspace, reference) for reference in (self.first, self.second)]
        if maps[0] is maps[1]:
            raise DataError("Both are the same map. Choose another, or make a second map first.")
        if any(isinstance(each, Surface) and each.categories for each in maps):
            raise DataError("A map of categories, such as facies, cannot be subtracted. Choose maps of numbers.")
        if {each.domain for each in maps} == {"time", "depth"}:
            raise DataError("One map is in time and the other in depth. Choose two maps in the same domain.")
        if len({each.domain for each in maps} - {None}) > 1:
            raise DataError("One map holds measured depths and the other does not. Choose two in the same domain.")
        if maps[1].measure.factor_to(maps[0].measure) is None:
            raise DataError(
                "One map is in {first} and the other in {second}. Choose two maps in the same unit.",
                first=maps[0].unit,
                second=maps[1].unit,
            )
        return None

    def _remarks(self, workspace: Workspace) -> Iterator[Message]:
        first, second = (_map(workspace, reference).measure for reference in (self.first, self.second))
        if (factor := second.factor_to(first)) != 1:
            yield message(
                "{item} was multiplied by {factor:.5g}, to have the unit and the direction of the first map.",
                item=workspace.name_of(self.second),
                factor=factor,
            )
        if first.is_structure != second.is_structure:
            yield message(
                "Nothing marks {item} as depths or elevations, so its sign was left as it is.",
                item=workspace.name_of(self.second if first.is_structure else self.first),
            )


def _map(workspace: Workspace, reference: Reference) -> Horizon:
    """A whole map result stands for its surface."""
    is_result = isinstance(workspace.fetch(reference), Outcome)
    return workspace.horizon(f"{reference}/surface" if is_result else reference)
