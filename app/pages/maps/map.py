"""A map's page: how well it predicts, which wells are suspect, and the variogram and methods behind it."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any

import numpy as np
from PySide6.QtWidgets import QFrame, QHBoxLayout, QVBoxLayout, QWidget

from ....core.geostat.observations import is_excluded, point_names
from ....core.maps.selection.method_table import method_table
from ....core.maps.settings import MapSettings
from ....core.messages import tr
from ....core.model import Polylines, Surface, Table
from ....core.progress import Progress
from ....core.project.recipes.base import Recipe, Workspace
from ....core.project.recipes.maps.map import MapRecipe
from ....views import colours
from ....views.scenes.map import MapLines, MapScene, MapWells
from ....views.scenes.report import Block, Heading, Paragraph, Row
from ....views.screen.map_view import MapView
from ...scales import scale_for
from ...session import Session
from ...tabs.map.overlays import local_ellipses, recipe_lines, with_overlays
from ..base import RecipePreview
from ..blocks import BlockPage, WellTable
from .map_charts import VariogramCharts, crossplot, stored_model
from .map_variogram import VariogramEditor

# Judgements of layout: the map's height in pixels, and what the table of residuals shows.
_MAP_HEIGHT = 440
_COLUMNS_BESIDE_MAP = ("Well", "Value", "Predicted", "Residual", "Residual ÷ error")
_MOST_ROWS_ON_PAPER = 40
# Judgements of legibility: more wells than these crowd the page's map, and the preview.
_MOST_DOTS = 150
_MOST_PREVIEWED = 5000
# The settings that go back to automatic when a variogram set by hand is given up.
_BY_HAND = ("method", "anisotropy", "azimuth", "ratio", "variogram", "honour")


class Page(BlockPage):
    """A map's report: the map with its residuals, the methods tried, and the variogram."""

    def body(self, *, on_paper: bool) -> Iterable[Block | QWidget]:
        report, surface = self.outcome.report, self.outcome.part("surface", Surface)
        if "codes" in report:
            yield from (self._scene("surface"), self._doubt("error"), self.table("residuals"))
            return
        if not on_paper:
            yield self._remedies()
        scene = replace(self._scene("surface"), local_ellipses=None)
        yield scene if on_paper else self._map_and_residuals(scene)
        if report["rmse_of_mean"] > 0:
            yield Heading(tr("Where the map is uncertain"))
            doubts = [self._doubt(part) for part in ("error", "unknown") if part in self.outcome.parts]
            yield Row([*doubts, crossplot(self.table("residuals"), report["suspects"], surface.unit)], 300)
            yield from self._continuity(on_paper=on_paper)
            yield Heading(tr("Methods tried"))
            yield Paragraph(
                tr(
                    "Each well is left out in turn and predicted from the rest. Small differences are mostly chance, "
                    "so several good models are averaged, and the one with the least error need not lead."
                ),
                "muted",
            )
            yield method_table(report, surface.unit)
        if on_paper:
            yield Heading(tr("Wells with the largest residuals"))
            yield self._residuals(_MOST_ROWS_ON_PAPER)

    def _scene(self, part: str) -> MapScene:
        contents, reference = self.session.contents, self.item.reference(part)
        scene = MapScene(self.outcome.part(part, Surface), scale_for(contents, self.session.display, reference))
        return with_overlays(scene, contents, reference)

    def _doubt(self, part: str) -> MapScene:
        scene = self._scene(part)
        is_crowded = scene.wells is None or len(scene.wells.x) > _MOST_DOTS
        wells = None if is_crowded else scene.wells and MapWells(scene.wells.x, scene.wells.y)
        scale, title = scene.scale and replace(scene.scale, label=""), str(self.outcome.parts[part].title)
        return MapScene(scene.surface, scale, None, wells, scene.lines, title=title, unit=scene.unit)

    def _residuals(self, most_rows: int | None = None) -> Table:
        table = self.table("residuals")
        return Table({name: table.columns[name][:most_rows] for name in _COLUMNS_BESIDE_MAP}, table.units)

    def _map_and_residuals(self, scene: MapScene) -> QWidget:
        self.map = MapView()
        self.map.show_scene(scene)
        self.map.well_clicked.connect(self._select_well)
        self.residuals = WellTable(self.session, self._residuals(), scene.wells.flagged if scene.wells else ())
        self.residuals.fit_height(0)
        self.residuals.setFixedHeight(_MAP_HEIGHT)
        self.session.selection_changed.connect(self._follow_selection)
        self._follow_selection()
        card, both = QFrame(), QWidget()
        card.setProperty("role", "picture")
        QVBoxLayout(card).addWidget(self.map)
        abreast = QHBoxLayout(both)
        abreast.setContentsMargins(0, 0, 0, 0)
        abreast.addWidget(card, 5)
        abreast.addWidget(self.residuals, 4)
        return both

    def _continuity(self, *, on_paper: bool) -> Iterator[Block | QWidget]:
        report = self.outcome.report
        charts, model = VariogramCharts.of(report), stored_model(report)
        yield Heading(tr("Variogram"))
        if on_paper:
            directions = (charts.directional(model, across=across) for across in (False, True))
            yield Row([*directions, charts.variogram_map(model)])
            yield Paragraph(
                tr(
                    "Model: {model}; range {range:.5g}, sill {sill:.3g}, nugget {nugget:.3g}, ratio {ratio:.2f}.",
                    model=model.shape.title,
                    range=model.range,
                    sill=model.sill,
                    nugget=model.nugget,
                    ratio=model.ellipse.ratio,
                )
            )
        else:
            yield Paragraph(
                tr(
                    "The model is fitted to near wells, which matter most, so it may miss the far points. "
                    "Drag the handles to change the ranges, the sill, the nugget and the azimuth."
                ),
                "muted",
            )
            self.variogram = VariogramEditor(charts, model)
            self.variogram.applied.connect(lambda settings: self._rerun(**settings, honour=report["honour"]))
            yield self.variogram
        scene = self._scene("surface")
        if report["local_ellipses"]:
            yield Heading(tr("Local ellipses"))
            field = local_ellipses(report["local_ellipses"])
            yield replace(scene, wells=None, contours=None, ellipse=None, local_ellipses=field)

    def _remedies(self) -> QWidget:
        """A button for each thing that the map invites the user to change."""
        report, recipe = self.outcome.report, self._recipe()
        actions: dict[str, tuple[str, Callable[[], object]]] = {}
        if suspects := report["suspects"]:
            title = tr("Exclude suspect wells ({count})", count=len(suspects))
            actions["exclude_suspects"] = title, lambda: self._exclude(suspects)
        actions["exclude_selected"] = tr("Exclude selected wells"), lambda: self._exclude(self._selected())
        if recipe.excluded:
            title = tr("Bring back excluded wells ({count})", count=len(recipe.excluded))
            actions["bring_back"] = title, lambda: self._rerun(excluded=())
        if offers := report["offered_bounds"]:
            limits = f"{offers.get('least', '')} … {offers.get('greatest', '')}".replace(".0", "").strip()
            title = (
                tr("Keep the map within {limits}", limits=limits)
                if "greatest" in offers
                else tr("Forbid negative values")
            )
            actions["bound"] = title, lambda: self._rerun(**offers)
        if recipe.variogram.range is not None:
            automatic = {name: getattr(MapSettings(), name) for name in _BY_HAND}
            actions["automatic"] = tr("Choose from the data again"), lambda: self._rerun(**automatic)
        return self.button_row(**actions)

    def _recipe(self) -> MapRecipe:
        recipe = self.session.contents.recipe(self.item.id)
        assert isinstance(recipe, MapRecipe)
        return recipe

    def _rerun(self, **changes: Any) -> None:
        self.session.run(self._recipe().changed(**changes), replacing=self.item.id)

    def _exclude(self, names: Iterable[str]) -> None:
        self._rerun(excluded=tuple(dict.fromkeys([*self._recipe().excluded, *names])))

    def _selected(self) -> list[str]:
        return [str(name) for name in self.table("residuals").columns["Well"] if name in self.session.selected_wells]

    def _select_well(self, index: int) -> None:
        if wells := self.map.scene.wells:
            self.session.select_wells([wells.names[index]])

    def _follow_selection(self) -> None:
        self.map.select_names(self.session.selected_wells)
        self.buttons["exclude_selected"].setEnabled(bool(self._selected()))


class Preview(RecipePreview):
    """The values that will be mapped, inside the grid's outline, so that a wrong column or extent shows at once."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.map, self._contents = MapView(), session.contents
        QVBoxLayout(self).addWidget(self.map)

    def compute(self, recipe: Recipe, workspace: Workspace, progress: Progress) -> MapScene:
        assert isinstance(recipe, MapRecipe)
        points = recipe.gather(workspace)[0]
        west, east, south, north = recipe.lattice(workspace, points).bounds
        outline = np.array([(west, south), (east, south), (east, north), (west, north), (west, south)])
        lines = [MapLines(Polylines((outline,)), "grid"), *recipe_lines(recipe, self._contents)]
        scene = MapScene(None, colours.scale_for(points), lines=lines, unit=recipe.units(workspace)["horizontal"])
        if len(points) > _MOST_PREVIEWED:
            return replace(scene, surface=points, contours=None)
        known = np.flatnonzero(np.isfinite([points.x, points.y, points.values]).all(axis=0))
        names = tuple(np.array(point_names(points))[known].tolist()) if points.names else ()
        excluded = np.flatnonzero(is_excluded(points, recipe.excluded)[known]).tolist()
        return replace(
            scene, wells=MapWells(points.x[known], points.y[known], names, points.values[known], excluded=excluded)
        )

    def present(self, preview: MapScene) -> None:
        self.map.show_scene(preview, keep_view=False)
