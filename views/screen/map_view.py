"""A map on the screen."""

from collections.abc import Iterable, Sequence

import numpy as np

from ...core.model import Floats
from ..scenes.drawing import Drawing, Frame
from ..scenes.map import MapScene
from ..scenes.map_drawing import draw_map, well_size
from ..scenes.marks import Dots, Lines, Mark, runs
from .canvas import nearest
from .well_canvas import WellCanvas

_NOWHERE = np.empty(0)
# Spokes lead to at most so many wells, each of at least this weight. Judgements.
_MOST_SPOKES, _LEAST_WEIGHT = 6, 0.02


class MapView(WellCanvas):
    """Shows a `MapScene`. Signals carry X and Y."""

    def __init__(self) -> None:
        super().__init__()
        self.scene = MapScene()
        self._indices: list[int] = []
        self._spokes: list[Mark] = []

    def show_scene(self, scene: MapScene, keep_view: bool = True, drawing: Drawing | None = None) -> None:
        """`drawing` is the scene's own, if that was worked out in the background."""
        self.scene = scene
        self.show_drawing(drawing or draw_map(scene), keep_view)

    @property
    def selected(self) -> list[int]:
        """The indices of the highlighted wells."""
        wells = self.scene.wells
        if wells is None:
            return []
        named = [index for index, name in enumerate(wells.names) if name in self._names] if self._names else []
        return named or [index for index in self._indices if index < len(wells.x)]

    def select(self, indices: Iterable[int]) -> None:
        """Highlight wells by their indices, as data without names needs."""
        self._indices, self._names = list(indices), frozenset()
        self.update()

    def select_names(self, names: Iterable[str]) -> None:
        """Highlight the wells of these names, and no others."""
        self._indices = []
        super().select_names(names)

    def set_spokes(self, hub: tuple[float, float] | None, ends: Floats = _NOWHERE, weights: Floats = _NOWHERE) -> None:
        """Join a place to the wells that made its value, by lines as broad as their weights."""
        heaviest = [k for k in np.argsort(-weights)[:_MOST_SPOKES] if weights[k] >= _LEAST_WEIGHT]
        self._spokes = [
            Lines(np.array([hub, ends[k]]), "ink", 0.6 + 2 * weights[k] / weights.max(), halo=True) for k in heaviest
        ]
        self._spokes += [Dots(np.array([hub]), 11, "canvas", "ink", 2.5)] if hub else []
        self.update()

    def well_at(self, pixel: Floats) -> int | None:
        """The well whose head is under the mouse, if any."""
        wells = self.scene.wells
        return None if wells is None else nearest(self.frame.to_page(np.column_stack([wells.x, wells.y])), pixel)

    def overlay(self, frame: Frame) -> Sequence[Mark]:
        """Spokes, rings round the selected wells, and the cursor."""
        marks = list(self._spokes)
        if (wells := self.scene.wells) is not None and (chosen := self.selected):
            places, size = np.column_stack([wells.x[chosen], wells.y[chosen]]), well_size(wells) + 6
            marks += [Dots(places, size, "", "canvas", 4.5), Dots(places, size, "", "accent", 2.6)]
        if self._cursor is not None:
            arms = np.array([(1, 0), (-1, 0), (0, 1), (0, -1)]) / frame.stretch
            marks.append(
                Lines(runs([self._cursor + 3 * arm, self._cursor + 12 * arm] for arm in arms), "ink", 1.6, halo=True)
            )
        return marks
