"""A log spread between the wells, with its unknown weight and its error."""

import math
from dataclasses import replace
from functools import cache, lru_cache, partial
from typing import TYPE_CHECKING

from ....cubes.settings import CubeSettings
from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import TILE, Cube, Well
from ....progress import Progress
from ....seismic.region import Region
from ....seismic.sections import SectionLine
from ....settings import setting
from ....wells.curves import usable_wells
from ....wells.positions import place_wells
from ....workers import usable_cores
from ..base import JobSize, Outcome, Reference, Workspace
from .cube_inputs import CubeInputs, PlacedHorizons, Subvolume, cube_beside

if TYPE_CHECKING:
    from ....cubes.build import Fit
    from ....cubes.diagnostics.explanation import CellExplanation
    from ....cubes.model import WellWeights
    from ....cubes.products.preview import SectionPreview
    from ....cubes.study import Study

PARTS = ("property", "unknown", "error")

# Arrays of a tile's size that a worker holds at once, and what choosing the model takes.
_TILES_IN_HAND, _BYTES_TO_CHOOSE = 40, 1e8


class PropertyCube(Subvolume, CubeSettings, CubeInputs):
    kind = "property_cube"
    title = translatable("Build property cube")

    other_cubes: tuple[Reference, ...] = setting(
        (),
        "Other attributes",
        "Cubes on the same grid, such as an inversion, to try beside the computed attributes.",
        roles=("cube", "seismic"),
        advanced=True,
        when={"method": ("auto",)},
    )
    attribute_cube: Reference | None = setting(
        None,
        "Attribute from a cube",
        "Compare this cube, and no computed attribute.",
        roles=("cube", "seismic"),
        advanced=True,
        when={"method": ("auto", "published")},
    )
    lenders: tuple[Reference, ...] = setting(
        (),
        "Checkshots from",
        "A well without checkshots may borrow from these, even when they are left out of the cube.",
        roles=("well",),
        advanced=True,
    )
    shifts: tuple[tuple[Reference, float], ...] = ()
    """In a chosen recipe: the shifts with which the cube was built."""

    def result_name(self, workspace: Workspace) -> str:
        return self.curve

    def size(self, workspace: Workspace) -> JobSize:
        survey, wells = self.survey(workspace), self.loaded_wells(workspace)
        logged = usable_wells(wells, self.curve)[0]
        place_wells(logged[:1], survey.vertical, [*wells, *self._lenders(workspace)])
        cells = math.prod(Region.of(survey, self.inlines, self.crosslines).survey.shape)
        in_hand = (
            4
            * min(TILE**2, survey.present.size)
            * survey.vertical.count
            * _TILES_IN_HAND
            * (workspace.workers.threads or usable_cores())
        )
        return JobSize(
            message("Cells: up to {cells:,}. Wells: {wells}", cells=cells, wells=len(logged)),
            _BYTES_TO_CHOOSE + in_hand + 8 * survey.present.size * (4 + 2 * len(self.horizons)),
            4 * cells * (len(PARTS) + len(self.extras)),
        )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.filling import fill_cubes
        from .cube_outcome import cube_outcome

        # A cube is known by its identity, and a project may hand out a new object for it at any time.
        workspace = replace(workspace, fetch=cache(workspace.fetch))
        cells = math.prod(self.survey(workspace).shape)
        fit, region = self.fitted(workspace, progress.step("", max(1 / (1 + cells / 5e6), 0.02)))
        predict, parts = partial(fit.model.predict, extras=self.extras), [*PARTS, *dict.fromkeys(self.extras)]
        building = progress.step(tr("Building the cube"))
        filled = fill_cubes(predict, parts, region, workspace.allocate, workspace.workers, building)
        return cube_outcome(self, workspace, fit, region.survey, filled)

    def preview(self, workspace: Workspace, progress: Progress, line: SectionLine | None = None) -> "SectionPreview":
        """One section, by default through some wells. With long logs or many wells the model is chosen in haste."""
        from ....cubes.products.preview import SectionPreview, predict_along, telling_line
        from .cube_outcome import verdict_on

        fit, region = self.fitted(workspace, progress.step("", 0.9), hasty=True)
        line = line or telling_line(fit.study, region)
        found = predict_along(fit.model, region, line, progress.step(""))
        return SectionPreview(line, **found, verdict=verdict_on(self, fit), wells=fit.study.wells)

    def study(self, workspace: Workspace, progress: Progress) -> "Study":
        """The wells and the seismic on common levels."""
        return self._prepared(workspace, progress)[0]

    def weights(self, workspace: Workspace, progress: Progress) -> tuple["Study", "WellWeights", Region]:
        """For a chosen recipe: how its cube weighed the wells."""
        from ....cubes.build import well_weights
        from ....cubes.selection.candidates import Weights

        study, region = self._prepared(workspace, progress.step("", 0.8))
        shifts = {workspace.load(well, Well).name: shift for well, shift in self.shifts if well in self.wells}
        study = study.shifted(shifts, progress.step(""))
        return study, well_weights(study, Weights.settled(study, self, self._fixed_cube(workspace)), self), region

    def _prepared(self, workspace: Workspace, progress: Progress) -> tuple["Study", Region]:
        from ....cubes.preparation import prepare_study

        seismic, wells = workspace.load(self.seismic, Cube), self.loaded_wells(workspace)
        vertical, placed = seismic.survey.vertical, PlacedHorizons(workspace, seismic.survey)
        longest = max(self.window or 0.0, self.unknown_window or 0.0)
        if min(self.window or math.inf, self.unknown_window or math.inf) < vertical.step:
            raise DataError(
                "The window is shorter than one sample, which is {step} {unit}. Give its full length in that unit.",
                step=vertical.step,
                unit=message(vertical.unit),
            )
        step = progress.step(tr("Laying the logs on the levels"))
        region = self.region(workspace, seismic.survey, placed)
        horizons, lenders = [placed[each] for each in dict.fromkeys(self.horizons)], self._lenders(workspace)
        study = prepare_study(
            seismic,
            wells,
            self.curve,
            horizons,
            step,
            lenders=lenders,
            reach=self.reach,
            window=longest,
            interval=self.interval(placed),
        )
        return study, region

    def fitted(self, workspace: Workspace, progress: Progress, *, hasty: bool = False) -> tuple["Fit", Region]:
        from ....cubes.build import fit_model
        from ....cubes.selection.choice import sources_for

        study, region = self._prepared(workspace, progress.step("", 0.15))
        sources = sources_for(self, self._fixed_cube(workspace), list(self.attribute_cubes(workspace).values()))
        return fit_model(study, self, sources, workspace.workers, progress.step(""), hasty=hasty), region

    def attribute_cubes(self, workspace: Workspace) -> dict[Reference, Cube]:
        """The imported attributes that the method uses."""
        others = self.other_cubes if self.method == "auto" else ()
        used = (self.attribute_cube,) if self.attribute_cube and self.method != "distance" else others
        return {each: cube_beside(workspace, each, self.survey(workspace)) for each in used}

    def _fixed_cube(self, workspace: Workspace) -> Cube | None:
        return self.attribute_cubes(workspace).get(self.attribute_cube or "")

    def _lenders(self, workspace: Workspace) -> list[Well]:
        return [workspace.load(reference, Well) for reference in self.lenders]


def explain_cell(
    recipe: PropertyCube, workspace: Workspace, x: float, y: float, position: float
) -> "CellExplanation | None":
    """Which wells made the cell nearest to a point. `recipe` is the result's chosen one."""
    from ....cubes.diagnostics.explanation import explain

    inputs = _Inputs(workspace, tuple(workspace.fetch(reference) for reference in recipe.references()))
    return explain(*_recent_weights(recipe, inputs), x, y, position)


class _Inputs:
    """Equal while a workspace hands out the very same data."""

    def __init__(self, workspace: Workspace, data: tuple[object, ...]) -> None:
        self.workspace, self._data = workspace, data

    def __hash__(self) -> int:
        return hash(tuple(map(id, self._data)))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, _Inputs) and list(map(id, self._data)) == list(map(id, other._data))


@lru_cache(maxsize=1)
def _recent_weights(recipe: PropertyCube, inputs: _Inputs) -> tuple["Study", "WellWeights", Region]:
    return recipe.weights(inputs.workspace, Progress())
