"""A cube's slice along a horizon, kept as a map."""

from collections.abc import Mapping
from typing import Annotated

import numpy as np

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Floats, Horizon
from ....progress import Progress
from ....seismic.slices import slice_along
from ....settings import setting
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from ..needs import LEVELS
from .interval_source import horizon_levels
from .lineage import uncertainties_of

# What the screen calls the slices that go with a property's.
_UNCERTAINTY_TITLES = {"unknown": translatable("Unknown weight"), "error": translatable("Standard error")}


class HorizonSlice(Recipe):
    """A cube along a horizon; for a property, its unknown weight and error too."""

    kind = "horizon_slice"
    title = translatable("Slice along a horizon")

    cube: Reference = setting(..., "Cube", "The property or seismic to slice.", roles=("cube", "seismic"))
    horizon: Annotated[Reference, LEVELS] = setting(
        ..., "Horizon", "The slice follows it.", roles=("horizon", "surface")
    )
    offset: float = setting(0.0, "Offset", "Below the horizon; negative is above it.", unit="{vertical}")

    def result_name(self, workspace: Workspace) -> str:
        cube = workspace.load(self.cube, Cube)
        name, horizon = tr(cube.quantity) or workspace.name_of(self.cube), workspace.name_of(self.horizon)
        if self.offset:
            horizon = f"{horizon} {self.offset:+g} {tr(cube.survey.vertical.unit)}"
        return tr("{cube} on {horizon}", cube=name, horizon=horizon)

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"vertical": workspace.load(self.cube, Cube).survey.vertical.unit}

    def size(self, workspace: Workspace) -> JobSize:
        return map_size(workspace.load(self.cube, Cube).survey.x.size)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        cube, uncertainties = workspace.load(self.cube, Cube), uncertainties_of(workspace, self.cube)
        levels = horizon_levels(workspace, self.horizon, cube.survey) + self.offset
        share = 1 / (1 + len(uncertainties))
        parts = {"slice": Part(message("Slice"), sliced(cube, levels, progress.step(tr("Slicing"), share)))}
        for key, uncertainty in uncertainties.items():
            parts[key] = Part(
                message(_UNCERTAINTY_TITLES[key]), sliced(uncertainty, levels, progress.step(tr("Slicing"), share))
            )
        return Outcome(parts)


def map_size(nodes: int) -> JobSize:
    """The rough cost of a map of so many nodes."""
    return JobSize(message("A map of {count:,} nodes", count=nodes), 100 * nodes, 24 * nodes)


def sliced(cube: Cube, levels: Floats, progress: Progress) -> Horizon:
    """The slice as a map; one that is blank all over is refused."""
    values = slice_along(cube, levels, progress)
    if not np.isfinite(values).any():
        raise DataError("The cube has no values along this horizon. Choose another horizon or offset.")
    return cube.survey.as_map(values, cube.quantity, cube.unit, categories=cube.categories)
