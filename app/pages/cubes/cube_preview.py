"""One section of a property cube, beside its settings."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QVBoxLayout

from ....core.messages import tr
from ....core.model import Cube, Survey
from ....core.progress import Progress
from ....core.project.recipes.base import Recipe, Workspace
from ....core.project.recipes.cubes.property_cube import PropertyCube
from ....core.seismic.sections import SectionLine
from ....views.colours import scale_over
from ....views.numbers import with_unit
from ....views.scenes.section import SectionImage, SectionScene, SectionWell
from ....views.screen.section_view import SectionView
from ...labels import plain_label
from ...session import Session
from ...tabs.logs import log_scale
from ...tabs.view2d.stations import stations_of
from ..base import RecipePreview

if TYPE_CHECKING:
    from ....core.cubes.products.preview import SectionPreview

# A well this near the section is drawn on it. A judgement.
_BINS_OF_REACH = 2


@dataclass(frozen=True, eq=False)
class _Previewed:
    scenes: Mapping[str, SectionScene]
    verdict: str


class Preview(RecipePreview):
    """A section of the property, unknown weight, error or seismic, with the verdict under it."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.view, self.subject, self.verdict = SectionView(), QComboBox(), plain_label(role="note")
        self._scenes: Mapping[str, SectionScene] = {}
        titles = {
            "property": tr("Property"),
            "unknown": tr("Unknown weight"),
            "error": tr("Standard error"),
            "seismic": tr("Seismic"),
        }
        for key, title in titles.items():
            self.subject.addItem(title, key)
        self.subject.setAccessibleName(tr("Preview"))
        self.subject.currentIndexChanged.connect(self._draw)
        heading, layout = QHBoxLayout(), QVBoxLayout(self)
        heading.addWidget(plain_label(tr("Preview"), "heading"), 1)
        heading.addWidget(self.subject)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(heading)
        layout.addWidget(self.view, 1)
        layout.addWidget(self.verdict)
        self.verdict.hide()

    def compute(self, recipe: Recipe, workspace: Workspace, progress: Progress) -> _Previewed:
        assert isinstance(recipe, PropertyCube)
        found, seismic = recipe.preview(workspace, progress), workspace.load(recipe.seismic, Cube)
        line, vertical, unit = found.line, seismic.survey.vertical, workspace.frame.map_unit
        logs = log_scale(tuple(placed.well for placed in found.wells), recipe.curve)
        uncertainty = replace(scale_over(found.error, tr("Standard error"), logs.unit), map="heat", low=0.0)
        amplitudes = line.read(seismic)
        images = {
            "property": SectionImage(found.property, vertical, logs),
            "unknown": SectionImage(
                found.unknown, vertical, replace(uncertainty, high=1.0, label=tr("Unknown weight"), unit="")
            ),
            "error": SectionImage(found.error, vertical, uncertainty),
            "seismic": SectionImage(
                amplitudes, vertical, replace(scale_over(amplitudes, tr("Amplitude"), symmetric=True), map="seismic")
            ),
        }
        wells = list(_wells_near(found, seismic.survey, recipe.curve))
        bare = SectionScene(
            line.distance,
            line.x,
            line.y,
            with_unit(tr("Distance"), unit),
            tr("Two-way time") if vertical.domain == "time" else tr("Depth"),
            wells=[replace(well, values=None) for well in wells],
            title=_name_of(line, seismic.survey),
            unit=unit,
            vertical_unit=vertical.unit,
        )
        scenes = {key: replace(bare, images=[image]) for key, image in images.items()}
        return _Previewed(scenes | {"property": replace(scenes["property"], wells=wells)}, str(found.verdict))

    def present(self, preview: _Previewed) -> None:
        self._scenes = preview.scenes
        self.verdict.setText(preview.verdict)
        self.verdict.show()
        self._draw()

    def _draw(self) -> None:
        if self._scenes:
            self.view.show_scene(self._scenes[self.subject.currentData()])


def _wells_near(found: "SectionPreview", survey: Survey, curve: str) -> Iterator[SectionWell]:
    lenders = tuple(placed.timed_by for placed in found.wells if placed.timed_by)
    for well in stations_of(tuple(placed.well for placed in found.wells), lenders, survey.vertical, curve):
        if found.line.project(well.x[::20], well.y[::20])[1].min() <= _BINS_OF_REACH * survey.bin_size:
            yield SectionWell(well.name, found.line.project(well.x, well.y)[0], well.z, well.values)


def _name_of(line: SectionLine, survey: Survey) -> str:
    if survey.is_line:
        return ""
    if not np.ptp(line.inline):
        return tr("Inline {number}", number=survey.inlines[line.inline[0]])
    return "" if np.ptp(line.crossline) else tr("Crossline {number}", number=survey.crosslines[line.crossline[0]])
