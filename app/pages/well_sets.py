"""Well sets side by side, on one colour scale."""

from collections.abc import Iterator
from dataclasses import replace

from ...core.messages import tr
from ...core.model import Well
from ...views.scenes.map import MapScene, MapWells
from ...views.scenes.map_drawing import on_one_scale
from ...views.scenes.report import Block, Heading
from .blocks import BlockPage, in_rows


class Page(BlockPage):
    def body(self, *, on_paper: bool) -> Iterator[Block]:
        headings = {"unknown": tr("Unknown weight"), "property": tr("Property"), "error": tr("Standard error")}
        for key, heading in headings.items():
            scenes = [self._map(key, number, names) for number, names in enumerate(self.outcome.report["sets"], 1)]
            yield Heading(heading)
            yield from in_rows(on_one_scale(scenes), 3, 330)
            if key == "unknown":
                yield self.table("summary")

    def _map(self, key: str, number: int, names: list[str]) -> MapScene:
        scene, contents = self.map_of(f"{key}_{number}"), self.session.contents
        wells = (
            contents.workspace.load(each, Well) for each in contents.references("well") if contents.name(each) in names
        )
        scale = scene.scale
        if scale and key != "property":
            scale = replace(scale, map="heat", low=0.0, high=1.0 if key == "unknown" else scale.high)
        title = tr("Set {number}. Wells: {count}", number=number, count=len(names))
        return replace(scene, scale=scale, wells=MapWells.of_wells(list(wells)), title=title)
