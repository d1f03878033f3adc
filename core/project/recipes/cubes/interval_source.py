"""What recipes that work on an interval between two horizons have in common."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Annotated, Any

import numpy as np

from ....cubes.products.cut_offs import CutOffs, Side, is_alpha_sp
from ....errors import DataError
from ....messages import Message, message
from ....model import Cube, Floats, Survey, Well
from ....model.units import Measure
from ....seismic.horizons import horizon_on_survey
from ....seismic.intervals import Interval
from ....settings import Settings, setting
from ....wells.velocities import Velocities, require_timed
from ..base import Recipe, Reference, Workspace
from ..needs import LEVELS
from .lineage import maker_of, with_property
from .well_ties import as_tied


def horizon_levels(workspace: Workspace, horizon: Reference, survey: Survey) -> Floats:
    """A horizon's time or depth at each bin, with its gaps left open."""
    return horizon_on_survey(workspace.horizon(horizon), survey, name=workspace.name_of(horizon))


def outer_horizons(workspace: Workspace, cube: Reference | None) -> list[Reference]:
    """The uppermost and the lowermost of the horizons that a property cube follows; fewer if it has fewer."""
    if (maker := maker_of(workspace, cube)) is None:
        return []
    depths = {}
    for reference in maker.horizons:
        with suppress(DataError):
            horizon = workspace.horizon(reference)
            factor = horizon.measure.factor_to(Measure(unit="ms" if horizon.domain == "time" else "m")) or 1.0
            depths[reference] = float(np.nanmean(horizon.values)) * (-factor if horizon.direction == "up" else factor)
    ordered = sorted(depths, key=depths.__getitem__)
    return ordered[:1] + ordered[1:][-1:]


class IntervalSettings(Settings):
    """Between two horizons. A recipe names this base first, so that these fields follow its main input."""

    top: Annotated[Reference | None, LEVELS] = setting(
        None, "Top", "The interval's upper horizon.", roles=("horizon", "surface"), unset="start of the cube"
    )
    base: Annotated[Reference | None, LEVELS] = setting(
        None,
        "Base",
        "Its lower horizon. For a window about one horizon, choose that twice and give offsets.",
        roles=("horizon", "surface"),
        unset="end of the cube",
    )
    top_offset: float = setting(0.0, "Top offset", "Moves the top down; negative moves it up.", unit="{vertical}")
    base_offset: float = setting(0.0, "Base offset", "Moves the base down; negative moves it up.", unit="{vertical}")

    def interval(self, workspace: Workspace, survey: Survey) -> Interval:
        """The interval on a survey. A missing horizon is that end of the record."""
        top = horizon_levels(workspace, self.top, survey) if self.top else survey.vertical.first
        base = horizon_levels(workspace, self.base, survey) if self.base else survey.vertical.last
        return Interval.between(survey, top + self.top_offset, base + self.base_offset)


def with_outer_horizons(workspace: Workspace, values: Mapping[str, Any], cube: Reference | None) -> dict[str, Any]:
    """A dialog's values, with the interval that the cube's own horizons bound."""
    return dict(zip(("top", "base"), outer_horizons(workspace, cube), strict=False)) | dict(values)


class _FromCube(Recipe):
    cube: Reference = setting(..., "Cube", "The property to work from.", roles=("cube", "seismic"))


class ReservoirRecipe(IntervalSettings, _FromCube):
    """An interval in which a cut-off tells reservoir, measured in metres."""

    side: Side | None = setting(
        None,
        "Reservoir lies",
        "Above the cut-off for porosity or alpha-SP; below it for gamma ray or density.",
        choices={"above": "Above the cut-off", "below": "Below the cut-off"},
    )
    cut_off: float | None = setting(
        None,
        "Reservoir cut-off",
        "On auto: 0.4 for alpha-SP, and otherwise the value that best splits the cube's values in two.",
        unit="{value}",
    )
    wells: tuple[Reference, ...] = setting(
        (), "Wells", "Their checkshots turn time into metres.", roles=("well",), advanced=True
    )
    velocity: float | None = setting(
        None,
        "Velocity",
        "One interval velocity to use in place of the wells'.",
        limits={"ge": 300, "le": 10_000},
        unit="m/s",
        unset="from the wells",
        advanced=True,
    )

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        return with_outer_horizons(workspace, with_property(workspace, values), values.get("cube"))

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        cube = workspace.load(self.cube, Cube)
        return {"vertical": cube.survey.vertical.unit, "value": cube.unit}

    def checked_cube(self, workspace: Workspace) -> Cube:
        """Raises when the job cannot be done on it."""
        cube = workspace.load(self.cube, Cube)
        if cube.categories:
            raise DataError(
                "{cube} holds categories, which have no mean and no cut-off. Choose a property cube.",
                cube=workspace.name_of(self.cube),
            )
        if cube.survey.vertical.domain == "time" and self.velocity is None:
            require_timed(self._wells(workspace))
        return cube

    def velocities(self, workspace: Workspace, interval: Interval) -> Velocities:
        """From the given velocity, or else from the wells' checkshots."""
        return Velocities.over(interval, self._wells(workspace), self.velocity)

    def remarks(self, cube: Cube, cut_offs: CutOffs, velocities: Velocities) -> list[Message]:
        """What was assumed."""
        notes = []
        if self.cut_off is None and not is_alpha_sp(cube):
            notes.append(
                message(
                    "The cut-off of {value} only splits the cube's values in two. Replace it with the one from core "
                    "or tests.",
                    value=cut_offs.reservoir,
                )
            )
        if cube.survey.vertical.domain == "time" and self.velocity is None:
            notes.append(
                message(
                    "Time became metres through the wells' interval velocities, {velocity:,.0f} m/s on average. "
                    "Wells with checkshots: {count}.",
                    velocity=velocities.usual,
                    count=len(velocities.x),
                )
            )
        return notes

    def _wells(self, workspace: Workspace) -> list[Well]:
        return as_tied(workspace, self.cube, [workspace.load(well, Well) for well in self.wells])
