"""A log spread between the wells, with its unknown weight and its error."""

import math
from dataclasses import replace
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from ....cubes.settings import PARTS, CubeSettings, Levels
from ....errors import DataError
from ....messages import message, translatable
from ....model import TILE, Cube, Well
from ....progress import Progress
from ....seismic.region import Region
from ....seismic.sections import SectionLine
from ....settings import setting
from ....wells.curves import usable_wells
from ....wells.logs.derived import is_derived, with_sonic
from ....wells.positions import place_wells
from ....workers import usable_cores
from ..base import JobSize, Outcome, Reference, Workspace
from .cube_inputs import CubeInputs, PlacedHorizons, Subvolume, cube_beside

if TYPE_CHECKING:
    from ....cubes.diagnostics.explanation import CellExplanation
    from ....cubes.model import Fit, WellWeights
    from ....cubes.products.preview import SectionPreview
    from ....cubes.study import CubeData, Study


# Arrays of a tile's size that a worker holds at once, and the bytes that choosing the model takes. Judgements.
_TILES_IN_HAND, _BYTES_TO_CHOOSE = 40, 1e8
# Bytes that steering takes for each cell; and at most, on a full lattice, for each sample of a trace. Rounded up from
# one generated cube.
_TO_STEER_A_CELL, _TO_STEER_A_SAMPLE = 12, 7e5


class PropertyCube(Subvolume, CubeSettings, CubeInputs):
    """Loads the inputs, and hands them to `cubes.build`."""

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
    """In a chosen recipe: how far each well was moved, on average."""
    was_tied: bool = False
    """In a chosen recipe: whether the wells were moved by whole curves, and not in bulk as in a project of format 1."""
    weighed_on: Levels = "proportional"
    """In a chosen recipe: the levels of the best double kriging."""

    def result_name(self, workspace: Workspace) -> str:
        return self.curve

    def size(self, workspace: Workspace) -> JobSize:
        survey, wells = self.survey(workspace), self.loaded_wells(workspace)
        logged = usable_wells(wells, self.curve)[0] if not is_derived(wells, self.curve) else with_sonic(wells)
        if not (self.method == "auto" and self.tie_wells and (self.paired(workspace) or with_sonic(wells))):
            place_wells(
                [well for well in logged if well.is_located][:1], survey.vertical, [*wells, *self._lenders(workspace)]
            )
        cells = math.prod(Region.of(survey, self.inlines, self.crosslines).survey.shape)
        in_hand = (
            4
            * min(TILE**2, survey.present.size)
            * survey.vertical.count
            * _TILES_IN_HAND
            * (workspace.workers.threads or usable_cores())
        )
        steering = (
            (self.method != "distance")
            * min(_TO_STEER_A_CELL * survey.present.size, _TO_STEER_A_SAMPLE)
            * survey.vertical.count
        )
        return JobSize(
            message("Cells: up to {cells:,}. Wells: {wells}", cells=cells, wells=len(logged)),
            _BYTES_TO_CHOOSE + steering + in_hand + 8 * survey.present.size * (4 + 2 * len(self.horizons)),
            4 * cells * (len(PARTS) + len(self.extras)),
        )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.build import build_cube
        from .cube_outcome import chosen_settings, cube_outcome

        # A cube is known by its identity, and a project may hand out a new object for it at any time.
        workspace = replace(workspace, fetch=cache(workspace.fetch))
        if self._holds_codes(workspace):
            from .code_cube import code_cube

            coded = self.changed(was_tied=self.method == "auto" and self.tie_wells, stack=False)
            study = coded.study(workspace, progress.step("", 0.2))
            return code_cube(coded, study, *self.inputs(workspace), workspace, progress.step(""))
        built = build_cube(*self.inputs(workspace), self, workspace.allocate, workspace.workers, progress)
        references = {cube: reference for reference, cube in self._attribute_cubes(workspace).items()}
        settled = chosen_settings(built.fit, self, references)
        names, moved = {well: workspace.load(well, Well).name for well in self.wells}, built.fit.shifts
        shifts = tuple((well, moved[name]) for well, name in names.items() if name in moved)
        chosen = self.changed(**settled, shifts=shifts, was_tied=bool(shifts))
        titles = {cube: workspace.name_of(reference) for cube, reference in references.items()}
        outcome = cube_outcome(built, self, titles, chosen)
        return replace(outcome, notes=[*outcome.notes, *self.pairing_notes(workspace)]) if built.fit.ties else outcome

    def preview(self, workspace: Workspace, progress: Progress, line: SectionLine | None = None) -> "SectionPreview":
        """One section, by default through some wells. With long logs or many wells the blind test is subsampled."""
        from ....cubes.products.preview import preview_section

        fit, region = self.fitted(workspace, progress.step("", 0.9), subsampled=True)
        return preview_section(fit, region, self, line, progress.step(""))

    def fitted(self, workspace: Workspace, progress: Progress, *, subsampled: bool = False) -> tuple["Fit", Region]:
        """The model, without filling a cube."""
        from ....cubes.build import fit_cube

        if self._holds_codes(workspace):
            raise DataError(
                "{curve} holds codes, for which there is no preview or comparison. Build the cube.", curve=self.curve
            )
        data, region = self.inputs(workspace)
        return fit_cube(data, self, workspace.workers, progress, subsampled=subsampled), region

    def study(self, workspace: Workspace, progress: Progress) -> "Study":
        """The wells and the seismic on common levels; for a chosen recipe, as its cube had them."""
        from ....cubes.build import place_as_built

        data = self.changed(other_cubes=(), attribute_cube=None).inputs(workspace)[0]
        bulk = () if self.was_tied else self.shifts
        shifts = {workspace.load(well, Well).name: shift for well, shift in bulk if well in self.wells}
        wells = [replace(well, time_shift=well.time_shift + shifts.get(well.name, 0.0)) for well in data.wells]
        levels = (self.matters("levels") and self.levels) or self.weighed_on
        return place_as_built(replace(data, wells=wells), self, self.was_tied, levels, workspace.workers, progress)

    def weights(self, workspace: Workspace, progress: Progress) -> tuple["Study", "WellWeights", Region]:
        """For a chosen recipe: how its cube weighed the wells."""
        from ....cubes.build import weigh_wells

        study, (data, region) = self.study(workspace, progress), self.inputs(workspace)
        return study, weigh_wells(study, data, self), region

    def inputs(self, workspace: Workspace) -> tuple["CubeData", Region]:
        """The data that the references stand for, and the part of the survey to fill."""
        from ....cubes.study import CubeData

        seismic, attributes = workspace.load(self.seismic, Cube), self._attribute_cubes(workspace)
        placed = PlacedHorizons(workspace, seismic.survey)
        data = CubeData(
            seismic,
            self.loaded_wells(workspace),
            self.curve,
            horizons=[placed[each] for each in dict.fromkeys(self.horizons)],
            lenders=self._lenders(workspace),
            interval=self.interval(placed),
            attribute_cubes=list(attributes.values()),
            compared_cube=attributes.get(self.attribute_cube or ""),
            top_horizons=self.top_horizons(workspace),
        )
        return data, self.region(workspace, seismic.survey, placed)

    def _attribute_cubes(self, workspace: Workspace) -> dict[Reference, Cube]:
        """The imported attributes that the method uses."""
        others = self.other_cubes if self.method == "auto" else ()
        used = (self.attribute_cube,) if self.attribute_cube and self.method != "distance" else others
        return {each: cube_beside(workspace, each, self.survey(workspace)) for each in used}

    def _holds_codes(self, workspace: Workspace) -> bool:
        from ....wells.preparation import prepare_logs

        return bool(prepare_logs(self.loaded_wells(workspace), self.curve).codes)

    def _lenders(self, workspace: Workspace) -> list[Well]:
        return [workspace.load(reference, Well) for reference in self.lenders]


def explain_cell(
    recipe: PropertyCube, workspace: Workspace, x: float, y: float, position: float
) -> "CellExplanation | None":
    """Which wells made the cell nearest to a point. `recipe` is the result's chosen one."""
    from ....cubes.diagnostics.explanation import explain

    inputs = _Inputs(workspace, tuple(workspace.fetch(reference) for reference in recipe.references()))
    return explain(*_recent_weights(recipe, inputs), x, y, position, workspace.frame.map_unit)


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
