"""How good a property cube is, and why."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, partial
from typing import Any

import numpy as np
from PySide6.QtWidgets import QCheckBox, QComboBox, QHBoxLayout, QWidget

from ....core.errors import DataError
from ....core.messages import tr, translatable
from ....core.model import Cube, Table
from ....views.scenes.chart import Chart
from ....views.scenes.report import Block, Heading, Paragraph, Row
from ...display import Zones
from ..blocks import BlockPage, WellTable, in_rows
from .blind_charts import BlindCharts
from .cube_preview import Preview

__all__ = ["Page", "Preview"]

# Wells in a row and on a page, and a track's height in pixels. Judgements.
_TRACKS_ABREAST, _TRACKS_A_PAGE = 5, 10
_TRACK_HEIGHT = 440


class Page(BlockPage):
    """The blind test's charts and tables, and buttons for what to do next."""

    _first_well = 0
    _baselines: tuple[str, ...] = ()

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        if "codes" in self.outcome.report:
            yield from (table for key in ("shares", "well_scores") if len(table := self.table(key)))
            return
        charts = self._charts
        histogram = [charts.histogram(table)] if len(table := self.table("histogram")) else []
        yield Row([charts.scores(), charts.crossplot(), *histogram] if charts.wells else histogram)
        if not on_paper:
            yield self._next_steps()
        if charts.wells:
            yield from self._blind_wells(on_paper)
            yield from self._well_scores(on_paper)
        if len(models := self.table("models")):
            yield Heading(tr("Models, and their shares of the cube"))
            named = {key: tuple(tr(str(title)) for title in models.columns[key]) for key in ("Model", "Levels")}
            yield replace(models, columns={**models.columns, **named})
        if len(ranking := self.table("attributes")):
            yield Heading(tr("Attributes, the best first"))
            yield Paragraph(
                tr("Each at its best window. Below 1, it predicts blind wells better than plain kriging."), "muted"
            )
            titles = tuple(tr(str(title)) for title in ranking.columns["Attribute"])
            yield replace(ranking, columns={**ranking.columns, "Attribute": titles})

    @cached_property
    def _charts(self) -> BlindCharts:
        cube = self.session.contents.workspace.load(self.item.reference("property"), Cube)
        return BlindCharts(self.table("blind_logs"), self.outcome.report, cube.survey.vertical)

    def _blind_wells(self, on_paper: bool) -> Iterator[Block | QWidget]:
        yield Heading(tr("Each well, predicted from the others"))
        yield Paragraph(
            tr(
                "The thin line is the log, and the blue one its prediction. The band is scaled on these wells, and "
                "holds {share:.0%} of their logs.",
                share=self.outcome.report["scores"]["coverage"],
            ),
            "muted",
        )
        wells = self._charts.wells
        if not on_paper:
            yield self._track_controls()
            wells = wells[self._first_well :][:_TRACKS_A_PAGE]
        elif self._baselines:
            yield Paragraph(tr("Plain kriging is orange, and the published method green."), "muted")
        tracks: list[Chart] = [self._charts.track(well, self._baselines) for well in wells]
        yield from in_rows(tracks, _TRACKS_ABREAST, _TRACK_HEIGHT)

    def _track_controls(self) -> QWidget:
        row, wells = QWidget(), self._charts.wells
        layout = QHBoxLayout(row)
        layout.setContentsMargins(0, 0, 0, 0)
        self.pager = QComboBox(row)
        self.pager.setAccessibleName(tr("Wells"))
        for first in range(0, len(wells), _TRACKS_A_PAGE):
            self.pager.addItem(f"{wells[first]} … {wells[first:][:_TRACKS_A_PAGE][-1]}")
        self.pager.setCurrentIndex(self._first_well // _TRACKS_A_PAGE)
        self.pager.activated.connect(self._turn_to)
        self.pager.setVisible(self.pager.count() > 1)
        layout.addWidget(self.pager)
        self.rival_boxes = {
            "plain_kriging": QCheckBox(tr("Plain kriging (orange)")),
            "published": QCheckBox(tr("Published method (green)")),
        }
        for key, box in self.rival_boxes.items():
            box.setChecked(key in self._baselines)
            box.toggled.connect(self._compare)
            layout.addWidget(box)
        layout.addStretch()
        return row

    def _well_scores(self, on_paper: bool) -> Iterator[Block | QWidget]:
        scores, report = self.table("well_scores"), self.outcome.report
        names = [str(name) for name in scores.columns["Well"]]
        remarks = tuple(" ".join(self._remarks_on(name)) for name in names)
        # A column of zeros only takes room.
        columns = {
            key: cells
            for key, cells in scores.columns.items()
            if key not in ("Offset", "Shift") or np.nan_to_num(np.asarray(cells, float)).any()
        }
        table = Table(columns | ({translatable("Remarks"): remarks} if any(remarks) else {}), scores.units)
        yield Heading(tr("Scores by well"))
        if on_paper:
            yield table
            return
        flagged = [row for row, name in enumerate(names) if name in report["offset_wells"]]
        self.wells = WellTable(self.session, table, flagged)
        yield self.wells
        yield self.button_row(without=(tr("Build again without the selected wells…"), self._build_without))

    def _remarks_on(self, well: str) -> Iterator[str]:
        report = self.outcome.report
        if well in report["offset_wells"]:
            yield tr("Its log is offset from the rest.")
        if well in report["dependent_wells"]:
            yield tr("Its seismic repeats that of others.")
        if well in report["borrowed_checkshots"]:
            yield tr("Checkshots of {well}.", well=report["borrowed_checkshots"][well])

    def _next_steps(self) -> QWidget:
        ask, item = self.session.dialog_requested.emit, self.item
        return self.button_row(
            zones=(tr("Show error zones"), self._show_zones),
            ties=(tr("Tie wells…"), self._check_ties),
            sets=(tr("Compare well sets…"), partial(ask, "well_sets", {"source": item.id})),
            next_well=(tr("Where to drill next…"), partial(ask, "next_well", {"source": item.id})),
        )

    def _turn_to(self, page: int) -> None:
        self._first_well = page * _TRACKS_A_PAGE
        self.redraw()

    def _compare(self) -> None:
        self._baselines = tuple(key for key, box in self.rival_boxes.items() if box.isChecked())
        self.redraw()

    def _show_zones(self) -> None:
        session = self.session
        session.show(self.item.reference("property"))
        if session.display.zones.by == "off":
            session.set_display(zones=Zones(by="unknown"))
        session.tab_requested.emit("map")

    def _check_ties(self) -> None:
        values = self._inputs()
        self.session.dialog_requested.emit("well_ties", {key: values[key] for key in ("seismic", "wells", "horizons")})

    def _build_without(self) -> None:
        session, values = self.session, self._inputs()
        kept = tuple(well for well in values["wells"] if session.contents.name(well) not in session.selected_wells)
        if len(kept) == len(values["wells"]):
            raise DataError("Select the wells to leave out in the table first.")
        session.dialog_requested.emit("property_cube", values | {"wells": kept})

    def _inputs(self) -> dict[str, Any]:
        """What the cube was asked for, less the wells and horizons that have been deleted since."""
        contents = self.session.contents
        values = dict(contents.recipe(self.item.id) or ())
        return values | {key: tuple(each for each in values[key] if each in contents) for key in ("wells", "horizons")}
