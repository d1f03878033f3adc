"""Scattered values."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Points, Surface
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...views.colours import ColourScale
from ...views.scenes.map import MapScene
from ...views.view3d.scene import PointCloud, spread
from .base import Fact, ValuesLayer, percentile_range, span_text
from .levels import beside
from .memo import Memo
from .snapshot import Snapshot
from .targets import MapValues, Space3D

MOST_POSTED = 5000
"""A judgement: more points than this are a surface of spots rather than wells."""
# A judgement of how many dots 3D can turn smoothly; more are thinned.
_MOST_DOTS = 20_000


class PointsLayer(ValuesLayer[Points]):
    """The points in focus are posted with their values; other ticked ones are only marked."""

    role, icon, group = "points", "scatter-plot-outline", translatable("Grids and points")

    def facts(self, data: Points) -> Iterator[Fact]:
        yield tr("Points"), str(len(data))
        yield data.quantity or tr("Values"), span_text(data.values, data.unit)
        if data.columns or data.labels:
            yield tr("Columns"), ", ".join([*data.columns, *data.labels])

    def other_role(self, data: Points) -> tuple[str, str]:
        return "horizon", tr("Use as a horizon")

    def usual_range(self, data: Points) -> tuple[float, float] | None:
        return percentile_range(data.values)

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        points, doubt = snapshot.require(reference, Points), snapshot.load(snapshot.doubt_of(reference), Surface)
        return MapValues(points, snapshot.title(reference), doubt, is_posted=are_posted(snapshot, points))

    def draw_on_map(self, scene: MapScene, snapshot: Snapshot, ticked: Sequence[Reference]) -> MapScene:
        others = (snapshot.require(each, Points) for each in ticked if each != snapshot.display.focus)
        spots = [
            np.column_stack([each.x, each.y]) for each in others if not each.on_lines and are_posted(snapshot, each)
        ]
        spots += [] if scene.spots is None else [scene.spots]
        return replace(scene, spots=np.concatenate(spots)) if spots else scene

    def draw_in_3d(self, space: Space3D, ticked: Sequence[Reference]) -> None:
        """Points have a place only beside a grid, or other points, of the same quantity."""
        relief = space.relief_values
        if space.relief is None or relief is None:
            return
        for reference in ticked:
            points = space.snapshot.require(reference, Points)
            if (
                reference != space.relief
                and not points.on_lines
                and (alike := space.memo(beside, points, relief.measure))
            ):
                add_dots(space, alike, space.scale(space.relief))


def are_posted(snapshot: Snapshot, points: Points) -> bool:
    """Whether they are drawn as wells are. A value at every trace of a 2D line is drawn as a coloured line."""
    survey = snapshot.survey
    return len(points) <= MOST_POSTED and not (survey and np.array_equal(points.x, survey.x.ravel()))


def add_dots(space: Space3D, points: Points, scale: ColourScale) -> None:
    """Draw points at the height of their values."""
    space.shapes.append(space.memo(_dots, points, scale))
    space.scales.append(scale)


def _dots(points: Points, scale: ColourScale) -> PointCloud:
    kept = spread(len(points), _MOST_DOTS)
    return PointCloud(np.column_stack([points.x, points.y, points.values])[kept], scale.rgba(points.values[kept]))
