"""Horizons: grids or picks that lie on the seismic's vertical axis."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...core.messages import tr, translatable
from ...core.model import Cube, Points, Survey
from ...core.progress import Progress
from ...core.project.kinds import kind_of
from ...core.project.recipes.base import Reference
from ...views import colours
from ...views.colours import ColourScale
from ...views.scenes.section import SectionScene
from .base import Fact, Layer
from .cube import values_along
from .levels import levels_of
from .memo import Memo
from .points import PointsLayer
from .snapshot import Snapshot
from .surface import SurfaceLayer, with_horizons
from .targets import MapValues, SectionCut, Sheet

# By the name of the data's kind: its layer when it is no horizon, and the command that makes it so.
_PLAIN: dict[str, tuple[Layer, str]] = {
    "surface": (SurfaceLayer(), translatable("Use as a plain grid")),
    "points": (PointsLayer(), translatable("Use as plain points")),
}


class HorizonLayer(Layer[Sheet]):
    """A grid or points, placed on the survey wherever there is one."""

    role, icon, group = "horizon", "layers-outline", translatable("Horizons")
    is_ticked_together = colours_map = is_on_survey = True

    def facts(self, data: Sheet) -> Iterator[Fact]:
        return _PLAIN[kind_of(data).name][0].facts(data)

    def other_role(self, data: Sheet) -> tuple[str, str]:
        plain, command = _PLAIN[kind_of(data).name]
        return plain.role, tr(command)

    def colour_scale(self, data: Sheet, part: str) -> ColourScale:
        scale = colours.scale_for(data)
        return scale if scale.categories else replace(scale, reverse=data.direction != "up")

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        """Picks are put on the survey's bins, so that they can be contoured."""
        horizon = snapshot.contents.workspace.horizon(reference)
        name, survey = (
            snapshot.contents.name(reference),
            snapshot.seismic.survey if snapshot.seismic else snapshot.survey,
        )
        levels = levels_of(snapshot, memo, reference, survey) if survey else ""
        if survey is None or isinstance(levels, str):
            if isinstance(horizon, Points) and horizon.on_lines:
                remark = tr("{name} is picked on line numbers. Import its seismic to put it on the map.", name=name)
                return MapValues(remark=str(levels) or remark)
            return MapValues(horizon, name)
        # A file of picks seldom names its unit, which the survey then gives.
        placed = survey.as_map(levels, horizon.quantity, survey.vertical.unit, survey.vertical.domain)
        doubt = snapshot.load(snapshot.doubt_of(reference), Cube)
        shown = placed if _keeps_its_numbers(horizon, survey) else horizon
        return MapValues(
            shown, name, values_along(snapshot, memo, doubt, reference, 0.0, progress), placed, unit=shown.unit
        )

    def draw_on_section(self, scene: SectionScene, cut: SectionCut, ticked: Sequence[Reference]) -> SectionScene:
        return with_horizons(scene, cut, ticked)


def _keeps_its_numbers(horizon: Sheet, survey: Survey) -> bool:
    """Whether placing it changed neither unit nor sign, so that its colour scale still fits."""
    return isinstance(horizon, Points) and (horizon.on_lines or horizon.measure.factor_to(survey.vertical.measure) == 1)
