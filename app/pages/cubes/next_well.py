"""The proposed places on the map of the gain."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QWidget

from ....core.messages import message, tr
from ....core.model import Head, Points, Table, Well
from ....core.project.edit import Edit
from ....core.project.recipes.lineage import wells_behind
from ....views.scenes.map import MapWells
from ....views.scenes.report import Block, Heading, Paragraph
from ....views.screen.table_view import TableView
from ..blocks import BlockPage
from .line_profile import map_or_profile


class Page(BlockPage):
    """The map of the gain, the ranking, and a button that adds planned wells."""

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        scene, places = self.map_of("gain"), self.outcome.part("places", Points)
        old = scene.wells or MapWells.of_wells([])
        wells = MapWells(
            np.r_[places.x, old.x],
            np.r_[places.y, old.y],
            (*places.names, *old.names),
            paths=(None,) * len(places) + old.paths,
            flagged=range(len(places)),
            flag_label=tr("Proposed places"),
        )
        yield map_or_profile(replace(scene, wells=wells, title=tr("How much a well would lower the unknown weight")))
        yield Heading(tr("Places, the best first"))
        yield (ranking := self.table("ranking"))
        if not on_paper:
            yield self.button_row(plan=(tr("Add as planned wells"), lambda: self._plan(self._selected(ranking))))
        yield Paragraph(
            tr(
                "This ranks what a vertical well would teach about the seismic, not the chance of finding oil. The map "
                "is a quick estimate; the table's figures come from solving again with the well added."
            ),
            "muted",
        )

    def _selected(self, ranking: Table) -> list[int]:
        """With no row selected, all of them."""
        view = self.view.widget_for(ranking)
        assert isinstance(view, TableView)
        return view.selected_rows() or list(range(len(ranking)))

    def _plan(self, rows: list[int]) -> None:
        """Each takes the height and the map unit of the nearest head."""
        places = self.outcome.part("places", Points)
        heads = [well.head for well in wells_behind(self.session.contents.workspace, self.item.id) if well.head]

        def add(edit: Edit) -> None:
            for row in rows:
                name, x, y = tr("Planned {rank}", rank=places.names[row]), float(places.x[row]), float(places.y[row])
                nearest = min(heads, key=lambda head: np.hypot(head.x - x, head.y - y), default=Head(x, y))
                edit.add(name, Well(name, replace(nearest, x=x, y=y)))

        self.session.edit(message("Add planned wells"), add)
        self.session.informed.emit(
            tr("The planned wells are added. “Predict logs along wells” shows what they should find.")
        )
