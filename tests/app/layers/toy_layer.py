"""The window's module for the stakes."""

from dataclasses import replace

import numpy as np

from interwell.app.layers.base import Layer
from interwell.core.model import Polylines
from interwell.views.scenes.map import MapLines
from interwell.views.scenes.section import SectionLine
from interwell.views.view3d.scene import PointCloud
from tests.app.layers.toy_kind import Stakes


class StakesLayer(Layer):
    role, icon, group = "stakes", "pin-outline", "Stakes"

    def facts(self, data):
        yield "Owner", data.owner

    def draw_on_map(self, scene, snapshot, ticked):
        fences = [np.column_stack([each.x, each.y]) for each in _loaded(snapshot, ticked)]
        return replace(scene, lines=[*scene.lines, MapLines(Polylines(tuple(fences)))])

    def draw_on_section(self, scene, cut, ticked):
        levels = [
            SectionLine(each.owner, np.full(len(scene.x), each.time.mean())) for each in _loaded(cut.snapshot, ticked)
        ]
        return replace(scene, horizons=[*scene.horizons, *levels])

    def draw_in_3d(self, space, ticked):
        for each in _loaded(space.snapshot, ticked):
            space.shapes.append(
                PointCloud(np.column_stack([each.x, each.y, each.time]), np.full((len(each.x), 4), 255, np.uint8))
            )


def _loaded(snapshot, ticked):
    return [snapshot.require(reference, Stakes) for reference in ticked]
