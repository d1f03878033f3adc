"""The first realization, beside its settings."""

from dataclasses import dataclass

from PySide6.QtWidgets import QVBoxLayout

from ....core.limits import require_memory
from ....core.messages import tr
from ....core.model import Surface
from ....core.progress import Progress
from ....core.project.recipes.base import Recipe, Workspace
from ....core.project.recipes.realizations.realizations import Realizations
from ....views.colours import scale_for
from ....views.scenes.chart import Chart
from ....views.scenes.map import MapScene
from ....views.screen.chart_view import ChartView
from ....views.screen.map_view import MapView
from ...labels import plain_label
from ...session import Session
from ..base import RecipePreview
from .realization_scenes import lines_of, posted, variogram_chart


@dataclass(frozen=True, eq=False)
class _Previewed:
    of: Realizations
    first: MapScene
    variograms: Chart
    summary: str


class Preview(RecipePreview):
    """The first realization and its variogram, while the dialog is open."""

    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self.map, self.variograms, self.summary = MapView(), ChartView(), plain_label(role="note")
        self._shown: _Previewed | None = None
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(plain_label(tr("The first realization"), "heading"))
        layout.addWidget(self.map, 5)
        layout.addWidget(self.variograms, 3)
        layout.addWidget(self.summary)
        self.summary.hide()

    def compute(self, recipe: Recipe, workspace: Workspace, progress: Progress) -> _Previewed:
        from ....core.splines.simulation.realizations import variograms

        assert isinstance(recipe, Realizations)
        recipe, shown = recipe.changed(draws=recipe.draws.changed(count=1)), self._shown
        if shown is not None and shown.of == recipe:
            return shown
        require_memory(recipe.size(workspace).memory)
        wells, prepared = recipe.prepare(workspace, progress)
        lattice, unit = prepared.simulator.site.lattice, recipe.units(workspace)["horizontal"]
        nodes = prepared.simulator.draw([recipe.draws.seed], 0)[0]
        first = Surface(lattice, nodes.reshape(lattice.shape)).measuring(wells.measure)
        faults = lines_of(workspace, recipe.faults, "fault")
        scene = MapScene(first, scale_for(first), None, posted(wells, coloured=False, named=False), faults, unit=unit)
        chart = variogram_chart(variograms(prepared, [nodes]), wells.unit, unit)
        return _Previewed(recipe, scene, chart, str(prepared.summary(unit)))

    def present(self, preview: _Previewed) -> None:
        self.map.show_scene(preview.first)
        self._shown = preview
        self.variograms.show_scene(preview.variograms)
        self.summary.setText(preview.summary)
        self.summary.show()
