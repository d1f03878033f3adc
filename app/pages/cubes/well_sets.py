"""Well sets side by side, on one colour scale."""

from collections.abc import Iterator
from dataclasses import replace

from ....core.messages import tr
from ....core.project.recipes.lineage import wells_behind
from ....views.colours import ColourScale
from ....views.scenes.map import MapScene
from ....views.scenes.report import Block, Heading
from ...scales import scale_for
from ..blocks import BlockPage, at_bottom_holes, in_rows
from .line_profile import map_or_profile


class Page(BlockPage):
    """A row of maps for each part, with a map for each set."""

    def body(self, *, on_paper: bool) -> Iterator[Block]:
        headings = {"unknown": tr("Unknown weight"), "property": tr("Property"), "error": tr("Standard error")}
        for key, heading in headings.items():
            scale, sets = self._scale(key), enumerate(self.outcome.report["sets"], 1)
            yield Heading(heading)
            maps = [replace(self._map(key, number, names), scale=scale) for number, names in sets]
            yield from in_rows([map_or_profile(each) for each in maps], 3, 330)
            if key == "unknown":
                table = self.table("summary")
                yield replace(table, columns={name: cells for name, cells in table.columns.items() if name != "Names"})

    def _scale(self, key: str) -> ColourScale:
        """Wide enough for every set."""
        numbers = range(1, len(self.outcome.report["sets"]) + 1)
        references = (self.item.reference(f"{key}_{number}") for number in numbers)
        scales = [scale_for(self.session.contents, self.session.display, each) for each in references]
        if key == "unknown":
            return replace(scales[0], map="heat", low=0.0, high=1.0)
        shared = replace(scales[-1], low=min(each.low for each in scales), high=max(each.high for each in scales))
        return replace(shared, map="heat", low=0.0) if key == "error" else shared

    def _map(self, key: str, number: int, names: list[str]) -> MapScene:
        wells = [well for well in wells_behind(self.session.contents.workspace, self.item.id) if well.name in names]
        title = tr("Set {number}. Wells: {count}", number=number, count=len(names))
        return replace(self.map_of(f"{key}_{number}"), wells=at_bottom_holes(wells), title=title)
