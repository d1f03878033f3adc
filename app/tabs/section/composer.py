"""The section that the session asks for."""

from dataclasses import dataclass, field, replace
from functools import partial

import numpy as np

from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Floats, Singles, Surface, VerticalAxis
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....core.seismic.sections import SectionLine, flatten
from ....views.numbers import with_unit
from ....views.scenes.drawing import Drawing
from ....views.scenes.section import SectionImage, SectionScene, SectionWell, SectionZones
from ....views.scenes.section import SectionLine as SectionMark
from ....views.scenes.section_drawing import draw_section
from ...display import ScaleChoice
from ...layers import layer_of, ticked_layers
from ...layers.levels import horizons_for, levels_of
from ...layers.memo import Memo
from ...layers.snapshot import Snapshot
from ...layers.stratal import chosen_level, is_steering, level_name, levels_for
from ...layers.targets import SectionCut
from ..logs import log_names, log_scale, modelled_log
from ..view2d.choices import SectionChoices
from ..view2d.course import Course, course_of
from .levels import along_level, level_lines
from .profile import add_profile
from .wells import section_wells


@dataclass(eq=False)
class ComposedSection:
    """Filled in step by step in the background, and only read afterwards."""

    snapshot: Snapshot
    course: Course
    line: SectionLine
    scene: SectionScene
    drawing: Drawing = field(default_factory=Drawing)
    coloured: list[Reference] = field(default_factory=list)
    """What the images show, from the front to the back."""
    datum: Floats | None = None
    """At each trace, the time or depth that flattening has brought to zero."""
    log: str = ""
    remarks: list[str] = field(default_factory=list)
    cut: SectionCut | None = None
    """None for a grid's profile."""

    def datum_at(self, trace: int) -> float:
        """What flattening has taken from this trace's times or depths."""
        return 0.0 if self.datum is None else float(self.datum[trace])

    def place(self, along: float, z: float) -> tuple[float, float, float]:
        """X, Y and the time or depth before any flattening."""
        trace = self.scene.trace_at(along)
        return float(self.scene.x[trace]), float(self.scene.y[trace]), z + self.datum_at(trace)


def compose_section(snapshot: Snapshot, memo: Memo, progress: Progress) -> ComposedSection | None:
    """None when there is nothing to cut through."""
    course, choices = course_of(snapshot), SectionChoices.of(snapshot.display)
    if course is None:
        return None
    line = course.line()
    section = ComposedSection(snapshot, course, line, _empty_scene(snapshot, course, line))
    if course.grid:
        section.scene, vertical = add_profile(section.scene, snapshot, memo, course, progress)
    else:
        vertical = course.survey.vertical
        along = partial(_along, section)
        section.cut = cut = SectionCut(
            snapshot, memo, progress, course.survey, course.corners, line, along, choices.fan
        )
        _add_cubes(section, cut, choices)
        section.scene = replace(section.scene, levels=level_lines(cut))
        for layer, ticked in ticked_layers(snapshot):
            section.scene = layer.draw_on_section(section.scene, cut, ticked)
    if choices.wells and vertical is not None:
        _add_wells(section, memo, vertical, choices)
    if section.cut and choices.flatten in (
        *horizons_for(snapshot, course.survey),
        *levels_for(snapshot, course.survey),
    ):
        name, datum = _datum(section.cut, choices.flatten or "")
        if is_steering(snapshot.contents, choices.flatten) and not isinstance(datum, str):
            level = SectionMark(name, datum, "accent", dashed=True)
            section.scene = replace(section.scene, horizons=[*section.scene.horizons, level])
        _flatten(section, name, datum)
    memo.drop_unused()
    section.drawing = draw_section(section.scene)
    return section


def _empty_scene(snapshot: Snapshot, course: Course, line: SectionLine) -> SectionScene:
    """Line numbers make the axis only where they are evenly spaced on the ground."""
    numbers = (course.survey.inlines[line.inline] if course.axis else course.survey.crosslines[line.crossline]).astype(
        float
    )
    even = np.interp(line.distance, line.distance[[0, -1]], numbers[[0, -1]])
    if course.grid or course.direction == "line" or np.abs(numbers - even).max() > 0.01 * np.ptp(numbers):
        along, label = line.distance, with_unit(tr("Distance"), snapshot.map_unit)
    else:
        along, label = (
            numbers,
            tr("Trace") if course.survey.is_line else tr("Inline") if course.axis else tr("Crossline"),
        )
    vertical = course.survey.vertical
    return SectionScene(
        along,
        line.x,
        line.y,
        label,
        tr("Two-way time") if vertical.domain == "time" else tr("Depth"),
        title=course.name,
        unit=snapshot.map_unit,
        vertical_unit=vertical.unit,
    )


def _add_cubes(section: ComposedSection, cut: SectionCut, choices: SectionChoices) -> None:
    snapshot, display, images = section.snapshot, section.snapshot.display, []
    for reference in filter(None, (display.seismic, display.cube)):
        if (values := _read(cut, reference)) is not None:
            images.append(SectionImage(*values, snapshot.scale(reference)))
            section.coloured.insert(0, reference)
    if len(images) == 2:
        behind, front = images
        # Two colourful pictures cannot be told apart.
        colour_map = display.scales.get(section.coloured[1], ScaleChoice()).colour_map
        behind = behind if colour_map else replace(behind, scale=replace(behind.scale, map="grey"))
        images = [behind, replace(front, opacity=choices.opacity)]
    doubt = _read(cut, snapshot.doubt_of(display.cube))
    zones = doubt and SectionZones(
        *doubt, display.zones.threshold, display.zones.style, snapshot.zone_label(display.cube)
    )
    names = [snapshot.title(reference) for reference in section.coloured[:1]]
    section.scene = replace(
        section.scene, images=images, zones=zones, title=" · ".join(filter(None, [section.scene.title, *names]))
    )


def _read(cut: SectionCut, reference: Reference | None) -> tuple[Singles, VerticalAxis] | None:
    data = cut.snapshot.contents.load(reference) if reference else None
    return None if data is None else layer_of(data).traces(data, cut)


def _along(section: ComposedSection, levels: Floats) -> Floats:
    """A slanting line is blended between bins, unless flattening ties it to their traces."""
    line, picked = section.line, section.line.pick(levels)
    is_flattened = SectionChoices.of(section.snapshot.display).flatten is not None
    if (
        section.course.direction != "line"
        or is_flattened
        or not isinstance(grid := section.course.survey.as_map(levels), Surface)
    ):
        return picked
    blended = grid.sample(line.x, line.y)
    return np.where(np.isnan(blended), picked, blended)


def _add_wells(section: ComposedSection, memo: Memo, vertical: VerticalAxis, choices: SectionChoices) -> None:
    snapshot, scene = section.snapshot, section.scene
    logs = log_names(snapshot.wells)
    modelled = modelled_log(snapshot.cube, logs) if scene.images else ""
    section.log = log = choices.log if choices.log in ("", *logs) else modelled
    try:
        wells = section_wells(snapshot, memo, section.course, vertical, log)
    except DataError:
        section.remarks.append(tr("Wells are not drawn: the section is in time, and no well has checkshots."))
        return

    def on_axis(well: SectionWell) -> SectionWell:
        distance, sign = section.line.distance, 1 if scene.downward else -1
        tops = [(name, float(np.interp(at, distance, scene.along)), sign * z) for name, at, z in well.tops]
        along = np.interp(well.along, distance, scene.along)
        return replace(well, along=along, z=sign * well.z, tops=tops if choices.tops else ())

    posted = [well for well in scene.wells if all(well.name != other.name for other in wells)]
    own_scale = memo(log_scale, snapshot.wells, log) if log not in ("", modelled) else None
    section.scene = replace(scene, wells=[*posted, *map(on_axis, wells)], log_scale=own_scale)


def _datum(cut: SectionCut, reference: Reference) -> tuple[str, Floats | str]:
    """The name of a horizon or a level, and its time or depth at each trace or else the reason why there is none."""
    snapshot = cut.snapshot
    if is_steering(snapshot.contents, reference):
        return level_name(snapshot, reference), along_level(cut, reference, chosen_level(snapshot, reference))
    levels = levels_of(snapshot, cut.memo, reference, cut.survey)
    return snapshot.contents.name(reference), levels if isinstance(levels, str) else cut.line.pick(levels)


def _flatten(section: ComposedSection, name: str, datum: Floats | str) -> None:
    scene = section.scene
    if isinstance(datum, str) or not np.isfinite(datum).any():
        absent = tr("The section is not flattened: {horizon} is not picked along it.", horizon=name)
        section.remarks.append(datum if isinstance(datum, str) else absent)
        return
    order = np.argsort(scene.along)
    known = order[np.isfinite(datum[order])]

    def hung(well: SectionWell) -> SectionWell:
        tops = [(top, at, z - float(np.interp(at, scene.along[known], datum[known]))) for top, at, z in well.tops]
        return replace(well, z=well.z - np.interp(well.along, scene.along[known], datum[known]), tops=tops)

    images = []
    for image in scene.images:
        values, vertical = flatten(
            np.asarray(image.values, np.float32), image.vertical, datum, nearest=bool(image.scale.categories)
        )
        images.append(replace(image, values=values, vertical=vertical))
    if zones := scene.zones:
        values, vertical = flatten(np.asarray(zones.values, np.float32), zones.vertical, datum)
        zones = replace(zones, values=values, vertical=vertical)
    section.datum = datum
    section.scene = replace(
        scene,
        images=images,
        zones=zones,
        horizons=[replace(each, z=each.z - datum) for each in scene.horizons],
        fan=None if scene.fan is None else scene.fan - datum,
        levels=None if scene.levels is None else scene.levels - datum,
        wells=list(map(hung, scene.wells)),
        vertical_label=tr("Below {horizon}", horizon=name),
    )
