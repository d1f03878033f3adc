"""An interval's maps, side by side."""

from collections.abc import Iterator

from ....views.scenes.report import Block
from ..blocks import BlockPage, in_rows
from .line_profile import map_or_profile


class Page(BlockPage):
    """Four maps, or on a 2D line four profiles."""

    def body(self, *, on_paper: bool) -> Iterator[Block]:
        yield from in_rows(
            [map_or_profile(self.map_of(part)) for part in ("mean", "net", "gross", "net_to_gross")], 2, 380
        )
