"""Grids and realizations along a section."""

from dataclasses import replace

import numpy as np

from ....core.model import Surface, VerticalAxis
from ....core.progress import Progress
from ....views.scenes.map import MapScene
from ....views.scenes.section import SectionLine, SectionScene, SectionWell
from ...layers import layer_of, realizations_of
from ...layers.levels import axis_for, beside, level_title
from ...layers.memo import Memo
from ...layers.snapshot import Snapshot
from ...layers.stack import add_realizations
from ...layers.surface import profile_of
from ..map.wells import with_result
from ..view2d.choices import SectionChoices
from ..view2d.course import Course
from .wells import reach_of

# A judgement: more names than this along a profile cannot be read.
_MOST_POSTED = 100


def add_profile(
    scene: SectionScene, snapshot: Snapshot, memo: Memo, course: Course, progress: Progress
) -> tuple[SectionScene, VerticalAxis | None]:
    """The course's grid with those like it; and the axis on which wells can join them, if they are depths or times."""
    reference, contents = course.grid or "", snapshot.contents
    data, choices = contents.load(reference), SectionChoices.of(snapshot.display)
    grid = memo(layer_of(data).realization, data, 0)
    assert isinstance(grid, Surface)
    item, scale = contents.item(reference), snapshot.scale(reference)
    shown = [each for each in snapshot.shown("horizon", "surface") if contents.item(each) is not item]
    horizons = [
        SectionLine(snapshot.title(each), profile_of(alike, scene.x, scene.y))
        for each in [reference, *(shown if grid.measure.is_structure else ())]
        if (other := snapshot.load(each, Surface)) and (alike := memo(beside, other, grid.measure))
    ]
    is_downward = grid.measure.is_downward
    scene = replace(
        scene,
        horizons=horizons,
        wells=_posted(snapshot, course, grid) if choices.wells else (),
        vertical_label=level_title(grid.measure) if grid.measure.is_structure and not grid.quantity else scale.label,
        vertical_unit=grid.unit,
        vertical_names=grid.categories,
        downward=is_downward,
        title=" · ".join(filter(None, (scene.title, item.name))),
    )
    if realizations_of(snapshot, reference):
        scene = add_realizations(scene, snapshot, memo, reference, progress, has_fan=choices.fan)
    elif (error := snapshot.load(snapshot.sibling(reference, "error"), Surface)) and reference == item.reference(
        item.parts[0]
    ):
        scene = replace(scene, spread=profile_of(error, scene.x, scene.y))
    if (axis := axis_for(grid.measure)) is None:
        return scene, None
    margin = (scale.high - scale.low) or 10.0
    shallowest = scale.low if is_downward else -scale.high
    return scene, replace(axis, first=shallowest - margin, step=3 * margin / 100, count=101)


def _posted(snapshot: Snapshot, course: Course, surface: Surface) -> list[SectionWell]:
    """The data that the grid was made from, where it is near the section."""
    points = with_result(MapScene(surface), snapshot).wells
    if points is None or points.values is None or not points.coloured:
        return []
    along, off = course.project(points.x, points.y)
    near = [index for index in np.argsort(off)[:_MOST_POSTED] if off[index] <= reach_of(snapshot, course)]
    names = points.names or ("",) * len(points.x)
    nowhere = np.empty(0)
    return [
        SectionWell(names[k], nowhere, nowhere, tops=[(names[k], float(along[k]), float(points.values[k]))])
        for k in near
    ]
