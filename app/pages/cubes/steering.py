"""The levels over the seismic that they follow, and where that says little."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ....core.messages import tr
from ....core.model import Cube
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....core.project.recipes.cubes.steering import Steering
from ....views.scenes.report import Block, Paragraph, Row
from ...display import Display
from ...layers.memo import Memo
from ...tabs.section.composer import compose_section
from ...tabs.session_state import SessionSnapshot
from ...tabs.view2d.choices import SectionChoices
from ..blocks import BlockPage


class Page(BlockPage):
    """The middle inline with its levels, and its coherence."""

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        recipe, coherence = self.session.contents.recipe(self.item.id), self.item.reference("coherence")
        seismic = recipe.seismic if isinstance(recipe, Steering) and recipe.seismic in self.session.contents else None
        yield Paragraph(
            tr(
                "The levels should run along the reflectors. Where coherence is low, as at faults and in noise, the "
                "seismic says little: check them there, and add a horizon where they cut across the beds."
            ),
            "note",
        )
        yield from self._section(seismic, coherence, with_levels=True)
        if not on_paper:
            yield self.button_row(
                flatten=(tr("Flatten the section on a level"), self._flatten),
                slice=(tr("Show a stratal slice"), self._slice),
            )
        yield from self._section(None, coherence, with_levels=False)

    def _section(self, seismic: Reference | None, cube: Reference, *, with_levels: bool) -> Iterator[Row]:
        snapshot, choices = SessionSnapshot(self.session), {"levels": with_levels, "opacity": 0.0}
        snapshot.display = Display(seismic=seismic, cube=cube, tabs={SectionChoices.tab: choices})
        snapshot.survey = self.outcome.part("levels", Cube).survey
        if section := compose_section(snapshot, Memo(), Progress()):
            title = tr("Levels") if with_levels else tr("Coherence")
            title = " · ".join(filter(None, (section.course.name, title)))
            yield Row([replace(section.scene, images=section.scene.images[:1], title=title)], 380)

    def _flatten(self) -> None:
        self._put_aside()
        self.session.set_tab_choices(SectionChoices.tab, flatten=self.item.reference("levels"))
        self.session.tab_requested.emit("section")

    def _slice(self) -> None:
        self._put_aside()
        display = self.session.display
        self.session.set_display(horizon=self.item.reference("levels"), focus=display.cube or display.seismic)
        self.session.tab_requested.emit("map")

    def _put_aside(self) -> None:
        """Along a level, the levels themselves are one colour."""
        if self.session.display.seismic:
            self.session.hide(self.item.reference("levels"))
