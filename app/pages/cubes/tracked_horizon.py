"""A tracked horizon beside its confidence."""

from collections.abc import Iterator
from dataclasses import replace

from PySide6.QtWidgets import QWidget

from ....core.messages import tr
from ....core.project.recipes.cubes.tracked_horizon import DOUBTFUL
from ....views.scenes.chart import Chart
from ....views.scenes.map import Contours
from ....views.scenes.report import Block, Paragraph, Row
from ..blocks import BlockPage
from .line_profile import map_or_profile


class Page(BlockPage):
    """The two maps; on a 2D line, two profiles."""

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        horizon = map_or_profile(replace(self.map_of("horizon"), contours=Contours()))
        if isinstance(horizon, Chart):
            horizon = replace(horizon, y=replace(horizon.y, inverted=True))
        yield Row([horizon, map_or_profile(self.map_of("confidence"), DOUBTFUL)], 380)
        yield Paragraph(
            tr(
                "Confidence is how well each trace matches the waveform that reached it; below {doubtful:g} a pick is "
                "doubtful. To mend the horizon, press “Track” in the Section tab and add a seed where it strays.",
                doubtful=DOUBTFUL,
            ),
            "muted",
        )
        if not on_paper:
            yield self.button_row(show=(tr("Show in the section"), self._show_in_section))

    def _show_in_section(self) -> None:
        self.session.show(self.item.reference("horizon"))
        self.session.set_current(self.item.id)
        self.session.tab_requested.emit("section")
