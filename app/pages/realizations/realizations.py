"""Realizations: their maps, a section with the fan, variograms, and the paper's table."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QWidget

from ....core.messages import tr
from ....core.model import METRES_PER, Points, Polylines, SurfaceStack
from ....core.progress import Progress
from ....core.project.recipes.base import Outcome
from ....core.project.recipes.realizations.realizations import Realizations
from ....core.project.store.manifest import Item
from ....views.scenes.map import Contours, MapLines, MapScene
from ....views.scenes.report import Block, Heading, Paragraph, Row
from ....views.scenes.section import SectionScene
from ....views.screen.map_view import MapView
from ....views.screen.section_view import SectionView
from ...background import Latest
from ...labels import plain_label
from ...session import Session
from ..blocks import BlockPage
from .realization_preview import Preview
from .realization_scenes import course_through, fan_section, lines_of, most_telling_place, posted, variogram_chart

__all__ = ["Page", "Preview"]

# Judgements of layout: heights in pixels, and the rows of the table that are printed.
_MAP_HEIGHT, _SECTION_HEIGHT = 360, 300
_MOST_ROWS_ON_PAPER = 20


class Page(BlockPage):
    """The report on realizations of a surface."""

    def __init__(self, session: Session, item: Item, outcome: Outcome) -> None:
        self._place, self._northward = most_telling_place(outcome), False
        super().__init__(session, item, outcome)
        self.maps = [view for scene in self._shown.scenes if isinstance(view := self.view.widget_for(scene), MapView)]
        section = self.view.widget_for(self._empty_section)
        assert isinstance(section, SectionView)
        self.section, self._reader = section, Latest(self)
        self._reader.failed.connect(session.warned)
        for view in self.maps:
            view.clicked.connect(self._move)
            view.well_clicked.connect(self._move_to_well)
        self._move(*self._place)

    def body(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        report, maps = self.outcome.report, Row(self._maps(), _MAP_HEIGHT)
        if on_paper:
            yield from (
                maps,
                Heading(tr("Section")),
                fan_section(self.outcome, self._place, self._northward, Progress()),
            )
        else:
            self._shown, self._empty_section = maps, SectionScene(*np.zeros((3, 2)))
            yield self._buttons()
            yield from (maps, self._section_bar(), Row([self._empty_section], _SECTION_HEIGHT))
        yield Heading(tr("Variograms"))
        yield Paragraph(
            tr("The wells' points should lie near the lines. A trend map or stiff spline is taken off both."),
            "muted",
        )
        yield variogram_chart(report["variograms"], self.outcome.part("wells", Points).unit, report["map_unit"])
        yield Heading(tr("Misfit and spread"))
        yield Paragraph(
            tr(
                "Misfit is between each grid and the wells. The wells' own standard deviation is {deviation:.4g}.",
                deviation=report["wells_std"],
            ),
            "muted",
        )
        table = self.table("table")
        rows = _MOST_ROWS_ON_PAPER if on_paper else len(table)
        yield replace(table, columns={name: column[:rows] for name, column in table.columns.items()})

    def _buttons(self) -> QWidget:
        stack = self.outcome.part("realizations", SurfaceStack)
        actions: dict[str, tuple[str, Callable[[], object]]] = {
            "step": (tr("Step through them on the map"), self._show_on_map),
            "level": (tr("Probability above a level…"), lambda: self._offer("level_probability", "realizations")),
        }
        if stack.measure.lies_in("depth") or (stack.domain is None and stack.unit in METRES_PER):
            actions["volume"] = tr("Rock volume…"), lambda: self._offer("rock_volume", "top")
        if self.outcome.report["offered_bounds"]:
            actions["bound"] = tr("Set the bounds and rerun"), self._bound
        return self.button_row(**actions)

    def _bound(self) -> None:
        recipe = self.session.contents.recipe(self.item.id)
        assert isinstance(recipe, Realizations)
        bounded = recipe.simulation.changed(**self.outcome.report["offered_bounds"])
        self.session.run(recipe.changed(simulation=bounded), replacing=self.item.id)

    def _maps(self) -> list[MapScene]:
        wells, workspace = self.outcome.part("wells", Points), self.session.contents.workspace
        course = np.column_stack(
            course_through(self.outcome.part("realizations", SurfaceStack), self._place, self._northward)
        )
        lines = lines_of(workspace, getattr(self.outcome.chosen, "faults", None), "fault")
        lines.append(MapLines(Polylines((course[[0, -1]],)), "section"))
        both = {"wells": posted(wells, coloured=False), "lines": lines, "unit": self.outcome.report["map_unit"]}
        return [replace(self.map_of("expectation"), contours=Contours(), **both), replace(self.map_of("std"), **both)]

    def _section_bar(self) -> QWidget:
        bar, self.direction = QWidget(), QComboBox()
        self.direction.addItems([tr("West to east"), tr("South to north")])
        self.direction.setAccessibleName(tr("Section"))
        self.direction.currentIndexChanged.connect(self._turn)
        layout = QHBoxLayout(bar)
        layout.setContentsMargins(0, 6, 0, 0)
        layout.addWidget(plain_label(tr("Section"), "heading"))
        layout.addWidget(self.direction)
        layout.addWidget(plain_label(tr("Click a map to move it."), "muted"), 1)
        return bar

    def _turn(self, index: int) -> None:
        self._northward = bool(index)
        self._move(*self._place)

    def _move_to_well(self, index: int) -> None:
        wells = self.outcome.part("wells", Points)
        self._move(float(wells.x[index]), float(wells.y[index]))

    def _move(self, x: float, y: float) -> None:
        self._place, outcome, northward = (x, y), self.outcome, self._northward
        for view, scene in zip(self.maps, self._maps(), strict=True):
            view.show_scene(scene)
        self._reader.request(
            lambda progress: fan_section(outcome, (x, y), northward, progress),
            lambda scene: self.section.show_scene(scene, keep_view=False),
            stop=True,
        )

    def _show_on_map(self) -> None:
        self.session.show(self.item.reference("realizations"))
        self.session.tab_requested.emit("map")

    def _offer(self, kind: str, field: str) -> None:
        self.session.dialog_requested.emit(kind, {field: self.item.reference("realizations")})
