"""A seismic attribute as a cube of its own."""

import math
from collections.abc import Mapping

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Singles
from ....model.usual_range import range_of_samples, thinned
from ....progress import Progress
from ....seismic.attributes import ATTRIBUTE_TITLES, Attribute, attribute_of, survey_period
from ....settings import setting
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace


class AttributeCube(Recipe):
    """Computes one trace attribute, tile by tile."""

    kind = "attribute_cube"
    title = translatable("Compute seismic attribute")

    seismic: Reference = setting(..., "Seismic", "The cube to take the attribute of.", roles=("seismic", "cube"))
    attribute: Attribute = setting(
        "impedance",
        "Attribute",
        "Relative impedance and quadrature show beds; envelope and energy show how strongly they reflect.",
        choices={key: title for key, title in ATTRIBUTE_TITLES.items() if key != "amplitude"},
    )
    period: float | None = setting(
        None,
        "Dominant period",
        "The length of one seismic cycle. It sets the window of the energies and the border between the two bands.",
        limits={"gt": 0},
        unit="{vertical}",
        advanced=True,
    )

    def result_name(self, workspace: Workspace) -> str:
        return tr(ATTRIBUTE_TITLES[self.attribute])

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"vertical": workspace.load(self.seismic, Cube).survey.vertical.unit}

    def size(self, workspace: Workspace) -> JobSize:
        survey = workspace.load(self.seismic, Cube).survey
        vertical, cells = survey.vertical, math.prod(survey.shape)
        if self.period is not None and not 2 <= self.period / vertical.step <= vertical.count:
            raise DataError(
                "The dominant period must be from {least} to {most} {unit}: two samples to a whole trace.",
                least=2 * vertical.step,
                most=vertical.count * vertical.step,
                unit=message(vertical.unit),
            )
        return JobSize(message("A cube of {count:,} cells", count=cells), 1e5 * vertical.count, 4 * cells)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        seismic = workspace.load(self.seismic, Cube)
        survey, step = seismic.survey, seismic.survey.vertical.step
        period = self.period or float(f"{survey_period(seismic) * step:.3g}")
        values, tiles, samples = workspace.allocate.cube("attribute", survey), survey.tiles(), []
        shared, working = (seismic, self.attribute, period / step), progress.step(tr("Computing the attribute"))
        for block, tile in zip(workspace.workers.local.map(_of_tile, shared, tiles, working), tiles, strict=True):
            values[*tile, :] = block
            samples.append(thinned(block, len(tiles)))
        title = ATTRIBUTE_TITLES[self.attribute]
        cube = Cube(survey, values, title, usual_range=range_of_samples(samples))
        return Outcome({"attribute": Part(message(title), cube)}, chosen=self.changed(period=period))


def _of_tile(shared: tuple[Cube, Attribute, float], tile: tuple[slice, slice]) -> Singles:
    seismic, attribute, period = shared
    return attribute_of(seismic.values[*tile, :], attribute, period)
