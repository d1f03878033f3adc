"""How much each well counts in a property cube."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube
from ....model.usual_range import range_of_samples
from ....progress import Progress
from ....settings import setting
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from .property_cube import PropertyCube

# Cubes that are made when no well is ticked, as the setting's help says. A judgement.
_WELLS_AT_FIRST = 8


class FromPropertyCube(Recipe):
    """Weighs the wells again as a property cube did."""

    source: Reference = setting(..., "Property cube", "Its wells and settings are used.", roles=("property_cube",))

    def maker(self, workspace: Workspace) -> PropertyCube:
        """The source's recipe, with the values that it chose."""
        chosen = workspace.result(self.source).chosen
        assert isinstance(chosen, PropertyCube)
        return chosen

    def well_names(self, workspace: Workspace) -> list[str]:
        """As they are called now."""
        maker = self.maker(workspace)
        skipped = workspace.result(self.source).report["skipped_wells"]
        return [well.name for well in maker.loaded_wells(workspace) if well.name not in skipped]

    def size_of(self, workspace: Workspace, cubes: int) -> JobSize:
        """The cost of so many cubes of the source's shape."""
        shape = workspace.result(self.source).part("property", Cube).survey.shape
        summary = message("Cubes: {cubes}. Cells in each: {cells:,}", cubes=cubes, cells=math.prod(shape))
        return JobSize(summary, 1e8 + 3e4 * shape[2] * (10 + cubes), 4 * math.prod(shape) * cubes)


class WeightCube(FromPropertyCube):
    """A cube of each chosen well's kriging weight."""

    kind = "weight_cube"
    title = translatable("Compute well weights")

    wells: tuple[str, ...] = setting((), "Wells", "A cube is made for each; with none ticked, for the first eight.")

    def result_name(self, workspace: Workspace) -> str:
        return tr("Weights in {cube}", cube=workspace.name_of(self.source))

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        return {"wells": self.well_names(workspace)}

    def size(self, workspace: Workspace) -> JobSize:
        return self.size_of(workspace, len(self._wanted(self.well_names(workspace))))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.diagnostics.explanation import weights_of
        from ....seismic.filling import fill_cubes

        study, weights, region = self.maker(workspace).weights(workspace, progress.step("", 0.1))
        names = self._wanted(study.logs.names)
        wells = {f"weight_{number}": study.logs.names.index(name) for number, name in enumerate(names, 1)}
        predict, step = partial(weights_of, weights, wells), progress.step(tr("Weighing the wells"))
        filled = fill_cubes(predict, list(wells), region, workspace.allocate, workspace.workers, step)
        # One scale for all the wells, so that they can be compared.
        usual = min(0.0, (range_of_samples(cube.sample for cube in filled.values()) or (0.0,))[0]), 1.0
        parts = {
            key: Part(
                message("{name}", name=name),
                Cube(region.survey, cube.values, translatable("Weight"), usual_range=usual),
            )
            for name, (key, cube) in zip(names, filled.items(), strict=True)
        }
        means = {
            name: float(cube.sample.mean())
            for name, cube in zip(names, filled.values(), strict=True)
            if len(cube.sample)
        }
        return Outcome(parts, {"mean_weights": means}, chosen=self.changed(wells=tuple(names)))

    def _wanted(self, known: Sequence[str]) -> list[str]:
        if missing := [name for name in self.wells if name not in known]:
            raise DataError("The property cube did not use these wells: {wells}. Untick them.", wells=missing)
        return list(dict.fromkeys(self.wells) or known[:_WELLS_AT_FIRST])
