"""Seismic facies: the well that counts most in each cell of a property cube."""

from functools import partial

import numpy as np

from ....messages import message, tr, translatable
from ....model import Cube, Table
from ....progress import Progress
from ....settings import setting
from ..base import JobSize, Outcome, Part, Workspace
from .weight_cube import FromPropertyCube


class FaciesCube(FromPropertyCube):
    """The well of greatest weight in each cell, and each well's share of the cube."""

    kind = "facies_cube"
    title = translatable("Find the dominant well")

    seismic_alone: bool = setting(
        True,
        "By the seismic alone",
        "Each cell takes the well whose seismic it most resembles. Otherwise distance counts as it did in the cube.",
    )

    def result_name(self, workspace: Workspace) -> str:
        return tr("Dominant well in {cube}", cube=workspace.name_of(self.source))

    def size(self, workspace: Workspace) -> JobSize:
        return self.size_of(workspace, 1)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.diagnostics.explanation import dominant_well
        from ....seismic.filling import fill_cubes

        maker = self.maker(workspace)
        if self.seismic_alone and maker.method != "published":
            maker = maker.changed(method="published", exclusion=False)
        study, weights, region = maker.weights(workspace, progress.step("", 0.1))
        predict, step = partial(dominant_well, weights), progress.step(tr("Weighing the wells"))
        filled = fill_cubes(predict, ["facies"], region, workspace.allocate, workspace.workers, step)["facies"]
        names = study.logs.names
        shares = np.bincount(filled.sample.astype(np.int64), minlength=len(names)) / max(len(filled.sample), 1)
        cube = Cube(region.survey, filled.values, translatable("Dominant well"), "", names, (0.0, len(names) - 1.0))
        table = Table(
            {translatable("Well"): names, translatable("Share of the cube"): 100 * shares}, {"Share of the cube": "%"}
        )
        parts = {"facies": Part(message("Dominant well"), cube), "shares": Part(message("Shares"), table)}
        return Outcome(parts, {"shares": dict(zip(names, shares.tolist(), strict=True))})
