"""The shift that ties each well, and its acceptance."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtWidgets import QWidget

from ....core.errors import DataError
from ....core.messages import message, tr, translatable
from ....core.model import Well
from ....core.project.edit import Edit
from ....core.project.recipes.base import Outcome
from ....core.project.store.manifest import Item
from ....core.wells.ties.tables import with_ties
from ....views.scenes.chart import Axis, Chart, Line, Marker, Scatter
from ....views.scenes.report import Block, Heading, Paragraph
from ...session import Session
from ..blocks import BlockPage, WellTable, in_rows

# Wells whose match is drawn. A judgement.
_MOST_CHARTS = 40
# The theme's colour for each finding.
_COLOURS = {"mistied": "danger", "tied": "good", "unclear": "muted"}

Tie = Mapping[str, Any]
"""An entry of the report's `wells`."""


class Page(BlockPage):
    """The table of shifts, the buttons that accept them, and each well's match."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        super().__init__(session, item, outcome)
        session.contents_changed.connect(self._follow)

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        ties, table = self.outcome.report["wells"], self.table("ties")
        findings = tuple(
            tr("Shift accepted") if self._is_accepted(tie) else tr(str(finding))
            for tie, finding in zip(ties, table.columns["Finding"], strict=True)
        )
        shown = replace(table, columns={**table.columns, translatable("Finding"): findings})
        if on_paper:
            yield shown
        else:
            self.wells = WellTable(self.session, shown, [ties.index(tie) for tie in self._proposed()])
            yield self.wells
            yield self.button_row(
                accept=(tr("Accept the proposed shifts"), lambda: self._accept(self._proposed())),
                accept_selected=(tr("Accept for the selected wells"), self._accept_selected),
            )
            self.buttons["accept"].setProperty("role", "primary")
            self.buttons["accept"].setEnabled(bool(self._proposed()))
        yield Heading(tr("Match at each shift"))
        yield Paragraph(
            tr(
                "The correlation of each trace with the synthetic from its log. A positive shift moves the log down. "
                "Where a second peak is nearly as high, the tie may be a cycle out."
            ),
            "muted",
        )
        # With very many wells, those that need a shift are the ones to see.
        rows = sorted(range(len(ties)), key=lambda row: len(ties) > _MOST_CHARTS and ties[row]["finding"] != "mistied")
        yield from in_rows([self._chart(row) for row in rows[:_MOST_CHARTS]], 4, 190)

    def _chart(self, row: int) -> Chart:
        report, table = self.outcome.report, self.table("ties")
        tie, shift, best = report["wells"][row], table.columns["Shift"][row], table.columns["Correlation after"][row]
        series = (
            Marker(0.0, colour="muted"),
            Line(report["tried"], report["curves"][row], colour="series0"),
            Scatter([shift], [best], colour=_COLOURS[tie["finding"]], size=9),
        )
        return Chart(series, Axis(tr("Shift"), table.units["Shift"]), Axis(limits=(-1.1, 1.1)), tie["name"])

    def _well(self, tie: Tie) -> Well | None:
        contents = self.session.contents
        return contents.workspace.load(tie["item"], Well) if tie["item"] in contents else None

    def _tied(self, well: Well, tie: Tie) -> Well:
        """With this result's curve accepted; or its bulk shift, if it holds no curves."""
        if "time_depth" not in self.outcome.parts:
            return replace(well, time_shift=tie["time_shift"])
        return replace(with_ties([replace(well, name=tie["name"])], self.table("time_depth"))[0], name=well.name)

    def _is_accepted(self, tie: Tie) -> bool:
        well = self._well(tie)
        if well is None or self.session.contents.item(tie["item"]).revision == self.item.made_from.get(tie["item"]):
            return False
        wanted = self._tied(well, tie)
        has, wants = (each.tie.position if each.tie else np.empty(0) for each in (well, wanted))
        return well.time_shift == wanted.time_shift and np.array_equal(has, wants)

    def _proposed(self) -> list[Tie]:
        mistied = (tie for tie in self.outcome.report["wells"] if tie["finding"] == "mistied")
        return [tie for tie in mistied if self._well(tie) and not self._is_accepted(tie)]

    def _accept_selected(self) -> None:
        if not (rows := self.wells.selected_rows()):
            raise DataError("Select the wells to shift in the table first.")
        self._accept([self.outcome.report["wells"][row] for row in rows])

    def _accept(self, ties: list[Tie]) -> None:
        def shift(edit: Edit) -> None:
            for tie in ties:
                if well := self._well(tie):
                    edit.replace(tie["item"], self._tied(well, tie))

        self.session.edit(message("Accept well ties"), shift)
        self.session.informed.emit(tr("The wells are shifted. Press F5 to update what was made from them."))

    def _follow(self) -> None:
        if self.session.is_open and self.item.id in self.session.contents:
            self.redraw()
