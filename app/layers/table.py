"""Tables."""

from collections.abc import Iterator, Sequence

from ...core.messages import tr, translatable
from ...core.model import Table
from ...views.scenes.report import Block, Heading
from .base import Fact, Layer


class TableLayer(Layer[Table]):
    """A table is read on its result's report."""

    role, icon, group = "table", "table", translatable("Grids and points")
    is_drawn = False

    def facts(self, data: Table) -> Iterator[Fact]:
        yield tr("Rows"), str(len(data))

    def report_blocks(self, data: Table, title: str, *, is_main: bool) -> Sequence[Block]:
        return Heading(title), data
