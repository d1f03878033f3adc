"""Outlined zones on their map, with their areas."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.messages import tr
from ...core.model import Polylines
from ...views.scenes.map import MapLines
from ...views.scenes.report import Block, Heading
from .blocks import BlockPage


class Page(BlockPage):
    def body(self, *, on_paper: bool) -> Iterator[Block]:
        outlines = self.session.contents.workspace.load(self.item.reference("outlines"), Polylines)
        yield replace(self.map_of("map"), lines=[MapLines(outlines)], title="")
        if len(areas := self.table("areas")):
            yield from (Heading(tr("Zones, the largest first")), areas)
