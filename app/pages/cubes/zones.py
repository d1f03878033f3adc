"""Outlined zones on their map, with their areas."""

from collections.abc import Iterator
from dataclasses import replace

from ....core.messages import tr
from ....core.model import Polylines
from ....core.project.recipes.cubes.zones import Zones
from ....views.scenes.map import MapLines
from ....views.scenes.report import Block, Heading
from ...scales import scale_for
from ..blocks import BlockPage
from .line_profile import map_or_profile


class Page(BlockPage):
    """The map with its outlines, and the table of areas."""

    def body(self, *, on_paper: bool) -> Iterator[Block]:
        scene, recipe, contents = self.map_of("map"), self.outcome.chosen, self.session.contents
        if isinstance(recipe, Zones) and recipe.source in contents:
            scene = replace(scene, scale=scale_for(contents, self.session.display, recipe.source))
        scene = replace(scene, lines=[MapLines(self.outcome.part("outlines", Polylines))], title="")
        yield map_or_profile(scene, self.outcome.report["threshold"])
        if len(areas := self.table("areas")):
            yield from (Heading(tr("Zones, the largest first")), areas)
