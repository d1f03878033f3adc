"""Grids and realizations along a section."""

from dataclasses import replace

import numpy as np

from ....core.messages import tr
from ....core.model import Floats, Surface, SurfaceStack, VerticalAxis
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....views.scenes.map import MapScene
from ....views.scenes.section import SectionLine, SectionScene, SectionWell
from ..map.wells import with_result
from ..memo import Memo
from ..snapshot import Snapshot, within
from ..view2d.choices import SectionChoices
from ..view2d.course import Course
from .wells import reach_of

_MOST_IN_A_FAN = 50
_BANDS = ("expectation", "q10", "q90")
_MOST_POSTED = 100


def add_profile(
    scene: SectionScene, snapshot: Snapshot, memo: Memo, course: Course, progress: Progress
) -> tuple[SectionScene, VerticalAxis | None]:
    """The course's grid with those like it; and the axis on which wells can join them, if they are depths or times."""
    reference, contents = course.grid or "", snapshot.contents
    grid = contents.load(reference)
    assert isinstance(grid, Surface | SurfaceStack)
    item, scale = contents.item(reference), snapshot.scale(reference)
    shown = [each for each in snapshot.shown("horizon", "surface") if contents.item(each) is not item]
    horizons = [
        SectionLine(snapshot.title(each), _along(other, scene.x, scene.y))
        for each in [reference, *(shown if grid.domain else ())]
        if (other := snapshot.load(each, Surface)) and (other.domain, other.unit) == (grid.domain, grid.unit)
    ]
    is_downward = bool(grid.domain) and scale.high > 0
    scene = replace(
        scene,
        horizons=horizons,
        wells=_posted(snapshot, course, grid if isinstance(grid, Surface) else grid.surface(0))
        if SectionChoices.of(snapshot.display).wells
        else (),
        vertical_label=scale.label,
        vertical_unit=grid.unit,
        vertical_names=grid.categories,
        downward=is_downward,
        title=" · ".join(filter(None, (scene.title, item.name))),
    )
    if isinstance(grid, SurfaceStack):
        scene = add_realizations(scene, snapshot, memo, reference, progress)
    elif (error := snapshot.load(_part(snapshot, reference, "error"), Surface)) and reference == item.reference(
        item.parts[0]
    ):
        scene = replace(scene, spread=_along(error, scene.x, scene.y))
    if not is_downward:
        return scene, None
    margin = (scale.high - scale.low) or 10.0
    axis = VerticalAxis(scale.low - margin, 3 * margin / 100, 101, "depth", "ft" if grid.unit == "ft" else "m")
    return scene, replace(axis, domain="time", unit="ms") if grid.domain == "time" else axis


def add_realizations(
    scene: SectionScene, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress
) -> SectionScene:
    """The fan, with the chosen realization, the expectation and the quantiles over it."""
    stack = snapshot.load(reference, SurfaceStack)
    assert stack is not None
    index, places = within(snapshot.display.realization, len(stack)), np.array([scene.x, scene.y]).tobytes()
    lines = [
        SectionLine(
            tr("Realization {number}", number=index + 1), _along(stack.surface(index), scene.x, scene.y), "series1"
        )
    ]
    for key in _BANDS:
        part = _part(snapshot, reference, key)
        if (surface := snapshot.load(part, Surface)) and (stored := snapshot.contents.part(part or "")):
            lines.append(SectionLine(str(stored.title), _along(surface, scene.x, scene.y), "ink", key != _BANDS[0]))
    has_fan = SectionChoices.of(snapshot.display).fan and not stack.categories
    fan = memo(_fan, stack, places, progress=progress) if has_fan else None
    return replace(scene, fan=fan, horizons=[*scene.horizons, *lines])


def _fan(stack: SurfaceStack, places: bytes, *, progress: Progress) -> Floats:
    (x, y), fan = np.frombuffer(places).reshape(2, -1), []
    for index in range(min(len(stack), _MOST_IN_A_FAN)):
        progress.check()
        fan.append(stack.sample(index, x, y))
    return np.array(fan)


def _along(surface: Surface, x: Floats, y: Floats) -> Floats:
    return surface.sample(x, y).round() if surface.categories else surface.sample(x, y)


def _part(snapshot: Snapshot, reference: Reference, key: str) -> Reference | None:
    part = snapshot.contents.item(reference).reference(key)
    return part if part in snapshot.contents else None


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
