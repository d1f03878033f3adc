"""The seismic's dip and coherence, and the levels that follow its reflectors, as cubes."""

import math
from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import Annotated, Any

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Survey, Well
from ....model.usual_range import range_of_samples
from ....progress import Progress
from ....seismic.region import Region
from ....settings import setting
from ....wells.positions import PlacedWell, place_wells, usual_reach
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from ..needs import LEVELS
from .cube_inputs import PlacedHorizons

_TITLES = {
    "levels": translatable("Relative geologic time"),
    "dip": translatable("Dip"),
    "coherence": translatable("Coherence"),
}
# The usual units of dip, which the screen translates.
_DIP_UNITS = {"ms": translatable("ms/km"), "m": translatable("m/km")}
# Bytes that the solve takes at most, and that each bin adds. Judgements.
BYTES_TO_STEER, _BYTES_A_BIN = 4e8, 100


class Steering(Recipe):
    """Hands the inputs to `seismic.steering`, and fills three cubes from it."""

    kind = "steering"
    title = translatable("Follow the reflectors")

    seismic: Reference = setting(..., "Seismic", "The cube or 2D line to follow.", roles=("seismic", "cube"))
    horizons: Annotated[tuple[Reference, ...], LEVELS] = setting(
        (), "Horizons", "Each of these stays one level.", roles=("horizon", "surface")
    )
    wells: tuple[Reference, ...] = setting(
        (), "Wells", "The levels are pinned to the tops that two or more of these share.", roles=("well",)
    )

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        if not values.get("seismic"):
            return dict(values)
        domain = workspace.load(values["seismic"], Cube).survey.vertical.domain
        horizons = [each for each in values.get("horizons", ()) if workspace.horizon(each).domain in (None, domain)]
        can_place = domain == "depth" or any(workspace.load(each, Well).checkshots for each in values.get("wells", ()))
        return {**values, "horizons": tuple(horizons), "wells": values.get("wells", ()) if can_place else ()}

    def result_name(self, workspace: Workspace) -> str:
        return tr("Steering")

    def size(self, workspace: Workspace) -> JobSize:
        survey = followed_survey(workspace, self.seismic)
        cells, memory = math.prod(survey.shape), BYTES_TO_STEER + _BYTES_A_BIN * survey.present.size
        return JobSize(message("A cube of {count:,} cells", count=cells), memory, 4 * cells * len(_TITLES))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....seismic.filling import fill_cubes
        from ....seismic.levelled import LevelledSeismic
        from ....seismic.levels import LEVELS_PER_SAMPLE, Layering
        from ....seismic.steering.build import follow_reflectors
        from ....seismic.steering.pinning import pinned
        from ....seismic.steering.volumes import steering_at
        from ....wells.shared_tops import tops_in_cube

        survey = followed_survey(workspace, self.seismic)
        horizons = [PlacedHorizons(workspace, survey)[each] for each in dict.fromkeys(self.horizons)]
        tops = tops_in_cube(wells_with_tops(workspace, self.wells, survey), survey, usual_reach(survey))
        levelled = LevelledSeismic.of(workspace.load(self.seismic, Cube), Layering.between(horizons, survey))
        steered = follow_reflectors(levelled, workspace.workers, progress.step(tr("Following the reflectors"), 0.3))
        steered = pinned(steered, tops, levelled.period * LEVELS_PER_SAMPLE)
        predict, filling = (
            partial(steering_at, replace(levelled, layering=steered)),
            progress.step(tr("Building the cube")),
        )
        filled = fill_cubes(predict, list(_TITLES), Region.of(survey), workspace.allocate, workspace.workers, filling)

        unit, map_unit = survey.vertical.unit, workspace.frame.map_unit
        dip_unit = _DIP_UNITS.get(unit, f"{unit}/km") if map_unit == "m" else f"{unit}/1000 {map_unit}"
        units = {"levels": unit, "dip": dip_unit, "coherence": ""}
        parts = {
            key: Part(
                message(_TITLES[key]),
                Cube(survey, cube.values, _TITLES[key], units[key], usual_range=range_of_samples([cube.sample])),
            )
            for key, cube in filled.items()
        }
        return Outcome(parts, {"period": levelled.period * survey.vertical.step})


def followed_survey(workspace: Workspace, seismic: Reference) -> Survey:
    """That of the seismic, which must be large enough to show a dip."""
    survey = workspace.load(seismic, Cube).survey
    if survey.present.sum() < 2 or survey.vertical.count < 2:
        raise DataError(
            "{cube} has no reflectors to follow: that takes at least two traces of two samples.",
            cube=workspace.name_of(seismic),
        )
    return survey


def wells_with_tops(workspace: Workspace, references: tuple[Reference, ...], survey: Survey) -> list[PlacedWell]:
    """Those that have tops and a position, on the seismic's axis. The rest may lend their checkshots."""
    wells = [workspace.load(each, Well) for each in dict.fromkeys(references)]
    return place_wells([well for well in wells if well.tops and well.is_located], survey.vertical, wells)
