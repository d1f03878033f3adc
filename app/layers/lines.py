"""Faults and polygons, and telling one from the other, which files seldom do."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Floats, Polylines
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ...views.scenes.map import MapLines, MapScene
from ...views.scenes.marks import is_closed
from .base import Fact, Layer
from .snapshot import Snapshot

# Stems by which an item's name calls it a fault, in English and Russian.
_FAULT_WORDS = re.compile("fault|разлом|нарушени|сброс", re.IGNORECASE)
# That of an outline about 25 times as long as it is wide; a circle's is 1.
_SLIVER_ROUNDNESS = 0.1


class LinesLayer(Layer[Polylines]):
    """In 3D, lines have no shape of their own: they lie on each surface."""

    role, icon, group = "lines", "vector-polyline", translatable("Faults and polygons")
    is_ticked_together = True

    def facts(self, data: Polylines) -> Iterator[Fact]:
        yield tr("Lines"), str(len(data.lines))
        yield tr("Points"), str(sum(map(len, data.lines)))

    def draw_on_map(self, scene: MapScene, snapshot: Snapshot, ticked: Sequence[Reference]) -> MapScene:
        loaded = {reference: snapshot.require(reference, Polylines) for reference in ticked}
        added = [
            MapLines(lines, "fault" if are_faults(snapshot.contents.item(reference), lines) else "polygon")
            for reference, lines in loaded.items()
            if not any(lines is drawn.polylines for drawn in scene.lines)
        ]
        return replace(scene, lines=[*added, *scene.lines])


def are_faults(item: Item, polylines: Polylines) -> bool:
    """Open lines are; so are closed ones that are called so, or are as thin as the gaps that faults leave."""
    if not all(map(is_closed, polylines.lines)):
        return True
    if item.recipe or not polylines.lines:
        return False
    is_thin = np.median([_roundness(line) for line in polylines.lines]) < _SLIVER_ROUNDNESS
    return bool(is_thin or _FAULT_WORDS.search(item.name))


def _roundness(outline: Floats) -> float:
    """The isoperimetric quotient, 4π · area / perimeter², with the area by the shoelace formula."""
    x, y = (outline[:, :2] - outline[0, :2]).T
    area, perimeter = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2, np.hypot(np.diff(x), np.diff(y)).sum()
    return float(4 * np.pi * area / perimeter**2) if perimeter else 1.0
