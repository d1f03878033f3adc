"""The largest bodies from above, and their volumes."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QWidget

from ....core.messages import tr
from ....core.model import Cube
from ....views.scenes.report import Block, Heading, Paragraph, Row
from ..blocks import BlockPage
from .line_profile import map_or_profile

_LEAST_SHARE = 0.05
"""In per cent of the reservoir: a smaller body is not listed. A judgement."""


class Page(BlockPage):
    """The bodies in plan, their net thickness, and the table of volumes."""

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        if not self.outcome.report["count"]:
            return
        if self.outcome.part("bodies", Cube).survey.is_line:
            yield map_or_profile(self.map_of("net"))
            title, tab = tr("Show in the section"), "section"
        else:
            yield Row([self.map_of("plan"), self.map_of("net")], 400)
            title, tab = tr("Show in 3D"), "solid"
        if not on_paper:
            yield self.button_row(show=(title, lambda: self._show_in(tab)))
        yield Heading(tr("Bodies, the largest first"))
        yield Paragraph(
            tr(
                "Cells are joined through their faces. A cube is smoother than the rock, so it may join bodies that "
                "are apart and lose thin ones."
            ),
            "muted",
        )
        table = self.table("volumes")
        listed = max(int((np.asarray(table.columns["Share of reservoir"]) >= _LEAST_SHARE).sum()), 1)
        yield replace(table, columns={name: cells[:listed] for name, cells in table.columns.items()})
        if rest := self.outcome.report["count"] - listed:
            yield Paragraph(tr("Smaller bodies, not listed: {count:,}.", count=rest), "muted")

    def _show_in(self, tab: str) -> None:
        self.session.show(self.item.reference("bodies"))
        self.session.set_tab_choices("solid", bodies=None)
        self.session.tab_requested.emit(tab)
