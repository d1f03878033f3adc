"""Facies realizations: the first one, the likeliest category, the proportions and each category's probability."""

from collections.abc import Iterator
from dataclasses import replace

from ....core.messages import tr
from ....core.model import Points, SurfaceStack
from ....views.scenes.report import Block, Heading, Row
from ..blocks import BlockPage, in_rows
from .realization_scenes import lines_of, posted

# In pixels. Judgements.
_MAP_HEIGHT, _SMALL_MAP_HEIGHT = 380, 300


class Page(BlockPage):
    """The report on facies realizations."""

    def body(self, *, on_paper: bool) -> Iterator[Block]:
        stack, wells = self.outcome.part("realizations", SurfaceStack), self.outcome.part("wells", Points)
        faults = lines_of(self.session.contents.workspace, getattr(self.outcome.chosen, "faults", None), "fault")
        likeliest = replace(self.map_of("likeliest"), wells=posted(wells), lines=faults)
        first = replace(likeliest, surface=stack.surface(0), title=tr("Realization {number}", number=1))
        yield from (Row([first, likeliest], _MAP_HEIGHT), Heading(tr("Proportions")), self.table("table"))
        chances = [
            replace(self.map_of(f"probability_{number}"), lines=faults, title=name)
            for number, name in enumerate(stack.categories, 1)
        ]
        yield Heading(tr("Probability of each category"))
        yield from in_rows(chances, 3, _SMALL_MAP_HEIGHT)
