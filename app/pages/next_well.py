"""The proposed places on the map of the gain."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QWidget

from ...core.messages import tr
from ...core.model import Points
from ...views.scenes.map import MapWells
from ...views.scenes.report import Block, Heading, Paragraph
from .blocks import BlockPage


class Page(BlockPage):
    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        scene, places = self.map_of("gain"), self.session.contents.workspace.load(self.item.reference("places"), Points)
        old = scene.wells or MapWells.of_wells([])
        wells = MapWells(
            np.r_[places.x, old.x],
            np.r_[places.y, old.y],
            (*(tr("Place {rank}", rank=rank) for rank in places.names), *old.names),
            paths=(None,) * len(places) + old.paths,
            flagged=range(len(places)),
        )
        yield replace(scene, wells=wells, title=tr("How much a well would lower the unknown weight"))
        yield Heading(tr("Places, the best first"))
        yield self.table("ranking")
        yield Paragraph(
            tr(
                "This ranks what a vertical well would teach about the seismic, not the chance of finding oil. The map "
                "is a quick estimate; the table's figures come from solving again with the well added."
            ),
            "muted",
        )
