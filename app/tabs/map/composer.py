"""The map that the session asks for."""

from dataclasses import dataclass, replace

import numpy as np

from ....core.messages import tr
from ....core.model import Points, Polylines, Surface
from ....core.progress import Progress
from ....views.scenes.drawing import Drawing
from ....views.scenes.map import Contours, MapLines, MapScene, MapWells, Zones
from ....views.scenes.map_drawing import draw_map
from ....views.scenes.marks import extent_of
from ...layers import drawn_role, layer_for, layer_of, ticked_layers
from ...layers.memo import Memo
from ...layers.snapshot import Snapshot
from ...layers.targets import MapValues, Sheet
from ..view2d.choices import MapChoices
from ..view2d.course import course_of
from .values import map_values
from .wells import with_result, with_wells


@dataclass(frozen=True, eq=False)
class ComposedMap:
    """A map that is ready to show, with what it was made from."""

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
    data = snapshot.contents.load(focus) if focus else None
    is_rough = focus is not None and memo(layer_of(data).is_rough, data, snapshot.scale(focus))
    whole = with_wells(with_result(_coloured(snapshot, values, choices, is_rough), snapshot), snapshot, values, memo)
    for layer, ticked in ticked_layers(snapshot):
        whole = layer.draw_on_map(whole, snapshot, ticked)
    # A survey far from what is mapped would shrink the map to a dot.
    surveys = [lines for lines in _survey_lines(snapshot, choices) if _meets(lines.polylines, values.values)]
    whole = replace(whole, lines=[*surveys, *whole.lines])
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


def _coloured(snapshot: Snapshot, values: MapValues, choices: MapChoices, is_rough: bool) -> MapScene:
    focus, sheet, zones = snapshot.display.focus, values.values, snapshot.display.zones
    if focus is None or sheet is None:
        return MapScene(unit=snapshot.map_unit)
    posted = sheet if values.is_posted and isinstance(sheet, Points) else None
    is_contoured = choices.rough_contours if is_rough else choices.contours
    scale = snapshot.scale(focus)
    return MapScene(
        sheet if posted is None else None,
        replace(scale, unit=scale.unit or values.unit),
        Contours(choices.intervals.get(focus), choices.filled, choices.labelled, even_if_rough=True)
        if is_contoured
        else None,
        None if posted is None else MapWells.of_points(posted),
        zones=None
        if values.doubt is None
        else Zones(values.doubt, zones.threshold, zones.style, snapshot.zone_label(focus)),
        title=values.title,
        unit=snapshot.map_unit,
    )


def _survey_lines(snapshot: Snapshot, choices: MapChoices) -> list[MapLines]:
    """The section is marked only over a survey's own data, unless the user drew it."""
    focus, lines = snapshot.display.focus, []
    is_seismic = focus is None or layer_for(drawn_role(snapshot.contents, focus)).is_on_survey
    if choices.survey:
        cubes = (cube for cube in (snapshot.seismic, snapshot.cube) if cube)
        lines += [MapLines.around(cube.survey) for cube in list(cubes)[:1]]
    course = course_of(snapshot) if choices.section else None
    if course and not course.survey.is_line and (course.direction == "line" or (is_seismic and not course.grid)):
        lines.append(MapLines(Polylines((course.corners,), (course.name,)), "section"))
    elif choices.section and course is None and snapshot.display.section_line:
        lines.append(MapLines(Polylines((np.array(snapshot.display.section_line),)), "section"))
    return lines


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
