"""The map that the session asks for."""

from dataclasses import dataclass, replace

import numpy as np

from ....core.messages import tr
from ....core.model import Cube, Data, Points, Polylines, Surface, SurfaceStack
from ....core.progress import Progress
from ....views.colours import ColourScale
from ....views.scenes import grids
from ....views.scenes.drawing import Drawing
from ....views.scenes.map import Contours, MapLines, MapScene, MapWells, Zones
from ....views.scenes.map_drawing import draw_map
from ....views.scenes.marks import extent_of
from ..memo import Memo
from ..snapshot import Snapshot
from ..view2d.choices import MapChoices
from ..view2d.course import course_of
from .line_kinds import are_faults
from .values import MapValues, Sheet, map_values
from .wells import MOST_POSTED, with_result, with_wells


@dataclass(frozen=True, eq=False)
class ComposedMap:
    snapshot: Snapshot
    values: MapValues
    scene: MapScene
    drawing: Drawing
    idle: frozenset[str]
    """The choices that have nothing to act on."""


def compose_map(snapshot: Snapshot, memo: Memo, progress: Progress) -> ComposedMap:
    """Everything that could be drawn, less what the user has switched off."""
    choices, values = MapChoices.of(snapshot.display), map_values(snapshot, memo, progress)
    focus = snapshot.display.focus
    is_rough = focus is not None and memo(_is_rough, snapshot.contents.load(focus), snapshot.scale(focus))
    whole = with_wells(with_result(_coloured(snapshot, values, choices, is_rough), snapshot), snapshot, values, memo)
    # A survey far from what is mapped would shrink the map to a dot.
    surveys = [lines for lines in _survey_lines(snapshot, choices) if _meets(lines.polylines, values.values)]
    whole = replace(whole, lines=[*surveys, *_ticked_lines(snapshot, whole), *whole.lines])
    if not values.remark:
        values = replace(values, remark=_remark_on_far_lines(snapshot, values.values))
    wells = whole.wells if choices.wells else None
    scene = replace(
        whole,
        wells=wells and replace(wells, post_names=choices.names, post_values=choices.values),
        spots=whole.spots if choices.wells else None,
        ellipse=whole.ellipse if choices.ellipse else None,
        local_ellipses=whole.local_ellipses if choices.local_ellipses else None,
    )
    memo.drop_unused()
    return ComposedMap(snapshot, values, scene, draw_map(scene), _idle(whole, snapshot, is_rough))


def _is_rough(data: Data, scale: ColourScale) -> bool:
    """All slices of a cube, and all realizations, are treated alike."""
    grid = data.surface(0) if isinstance(data, SurfaceStack) else data
    return isinstance(data, Cube) or (isinstance(grid, Surface) and grids.is_rough(grid.values, scale))


def _coloured(snapshot: Snapshot, values: MapValues, choices: MapChoices, is_rough: bool) -> MapScene:
    focus, sheet, zones = snapshot.display.focus, values.values, snapshot.display.zones
    if focus is None or sheet is None:
        return MapScene(unit=snapshot.map_unit)
    is_posted = snapshot.contents.role(focus) == "points" and isinstance(sheet, Points) and len(sheet) <= MOST_POSTED
    is_contoured = choices.rough_contours if is_rough else choices.contours
    scale = snapshot.scale(focus)
    if snapshot.contents.role(focus) == "horizon":
        # A file of picks seldom names its unit, which the survey then gives.
        scale = replace(scale, unit=scale.unit or sheet.unit)
    return MapScene(
        None if is_posted else sheet,
        scale,
        Contours(choices.intervals.get(focus), choices.filled, choices.labelled, even_if_rough=True)
        if is_contoured
        else None,
        MapWells.of_points(sheet) if is_posted and isinstance(sheet, Points) else None,
        zones=None
        if values.doubt is None
        else Zones(values.doubt, zones.threshold, zones.style, snapshot.zone_label(focus)),
        title=values.title,
        unit=snapshot.map_unit,
    )


def _survey_lines(snapshot: Snapshot, choices: MapChoices) -> list[MapLines]:
    """The section is marked only over a survey's own data, unless the user drew it."""
    focus, lines = snapshot.display.focus, []
    is_seismic = focus is None or snapshot.contents.role(focus) in ("seismic", "cube", "horizon")
    if choices.survey:
        cubes = (cube for cube in (snapshot.seismic, snapshot.cube) if cube)
        lines += [MapLines.around(cube.survey) for cube in list(cubes)[:1]]
    course = course_of(snapshot) if choices.section else None
    if course and not course.survey.is_line and (course.direction == "line" or (is_seismic and not course.grid)):
        lines.append(MapLines(Polylines((course.corners,), (course.name,)), "section"))
    elif choices.section and course is None and snapshot.display.section_line:
        lines.append(MapLines(Polylines((np.array(snapshot.display.section_line),)), "section"))
    return lines


def _ticked_lines(snapshot: Snapshot, scene: MapScene) -> list[MapLines]:
    return [
        MapLines(lines, "fault" if are_faults(snapshot.contents.item(reference), lines) else "polygon")
        for reference in snapshot.shown("lines")
        if (lines := snapshot.load(reference, Polylines)) and not any(lines is drawn.polylines for drawn in scene.lines)
    ]


def _remark_on_far_lines(snapshot: Snapshot, sheet: Sheet | None) -> str:
    ticked = {each: snapshot.load(each, Polylines) for each in snapshot.shown("lines")}
    far = [snapshot.contents.name(each) for each, lines in ticked.items() if lines and not _meets(lines, sheet)]
    return tr("Far outside this map: {items}. Check the coordinates.", items=far) if far else ""


def _meets(polylines: Polylines, sheet: Sheet | None) -> bool:
    """Whether the lines come nearer to the mapped area than it is wide."""
    if sheet is None:
        return True
    corners = np.reshape(sheet.lattice.bounds, (2, 2)).T if isinstance(sheet, Surface) else np.c_[sheet.x, sheet.y]
    mapped, drawn = extent_of([corners]), extent_of([line[:, :2] for line in polylines.lines])
    if mapped is None or drawn is None:
        return True
    (least, most), (first, last) = np.reshape(mapped, (2, 2)).T, np.reshape(drawn, (2, 2)).T
    return bool(np.maximum(first - most, least - last).max() <= (most - least).max())


def _idle(scene: MapScene, snapshot: Snapshot, is_rough: bool) -> frozenset[str]:
    wells = scene.wells
    can_contour = isinstance(scene.surface, Surface) and not scene.surface.categories
    is_contoured = can_contour and scene.contours is not None
    useful = {
        "contours": can_contour and not is_rough,
        "rough_contours": can_contour and is_rough,
        **dict.fromkeys(("filled", "labelled", "length"), is_contoured),
        "wells": wells is not None,
        "names": wells is not None and bool(wells.names),
        "values": wells is not None and wells.values is not None,
        "ellipse": scene.ellipse is not None,
        "local_ellipses": scene.local_ellipses is not None,
        "survey": bool(snapshot.cube or snapshot.seismic),
    }
    return frozenset(key for key, is_useful in useful.items() if not is_useful)
