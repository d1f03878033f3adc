"""From what the session shows to a 3D scene. It runs off the window's thread."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Cube, Data, Points, Polylines, Surface, SurfaceStack, Survey, VerticalAxis
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....views.colours import ColourScale
from ....views.view3d.scene import Box, Dots, Shape, SolidScene, spread
from ..logs import log_scale
from ..memo import Memo
from ..snapshot import within
from . import boxes, surfaces
from .painting import ZoneLook
from .request import Request
from .slices import Layers, slice_sheet
from .surfaces import Drape, Ground, Opening
from .wells import tubes_of

_MOST_DOTS = 20_000
_MOST_COLOUR_BARS = 3


def compose(request: Request, memo: Memo, progress: Progress) -> SolidScene | None:
    """None when nothing that is ticked can be drawn."""
    composer = _Composer(request, memo, progress)
    scene: SolidScene | None
    if request.relief:
        scene = composer.around_relief(request.relief)
    elif request.survey:
        scene = composer.around_survey(request.survey)
    else:
        scene = composer.around_wells()
    memo.drop_unused()
    if scene is not None:
        # VTK takes a second or more to load, which the window need not wait for.
        from ....views.view3d import stage  # noqa: F401
    return scene


@dataclass
class _Composer:
    request: Request
    memo: Memo
    progress: Progress
    shapes: list[Shape] = field(default_factory=list)
    scales: list[ColourScale] = field(default_factory=list)
    owners: dict[ColourScale, Reference] = field(default_factory=dict)
    remarks: list[str] = field(default_factory=list)

    def around_survey(self, survey: Survey) -> SolidScene:
        request, box = self.request, boxes.survey_box(survey)
        horizons = []
        for reference in request.structures:
            name = request.contents.name(reference)
            if ground := self.memo(_ground_if_it_fits, self._load(reference), survey, name):
                horizons.append((reference, ground))
            else:
                self.remarks.append(tr("{name} is not shown: it does not meet this cube.", name=name))
        if layers := self._layers():
            grounds = tuple(ground for _, ground in horizons)
            self.shapes += [self.memo(slice_sheet, layers, survey, *place, grounds) for place in request.slices.items()]
        if not survey.is_line:
            horizons.sort(key=lambda pair: -pair[1].nodes[..., 2].mean())
            for number, (reference, ground) in enumerate(horizons):
                self._add_surface(ground, reference, request.opening(request.eye) if number else None)
        self._add_wells(survey.vertical, box)
        if layers and request.slices:
            is_backdrop = request.cube is not None and layers.cube is request.seismic
            self.scales.insert(len(self.scales) if is_backdrop else 0, layers.scale)
        return self._scene(box, request.display.cube or request.display.seismic)

    def around_relief(self, reference: Reference) -> SolidScene:
        """A grid by its own values, with whatever is ticked that has the same vertical axis."""
        request, data = self.request, self._load(reference)
        box, vertical = self.memo(boxes.relief_box, request.contents.load(reference))
        for each in dict.fromkeys([reference, *request.structures]):
            shown = self._load(each)
            if isinstance(shown, Surface) and min(shown.lattice.shape) > 1 and np.isfinite(shown.values).any():
                self._add_surface(self.memo(surfaces.ground_of, shown, request.contents.name(each)), each, None)
            elif isinstance(shown, Points):
                self._add_dots(shown, self._scale(each))
        for other in request.shown("points"):
            points = self._load(other)
            if other != reference and isinstance(points, Points) and _measures_the_same(points, data):
                self._add_dots(points, self._scale(reference))
        if vertical:
            self._add_wells(vertical, box)
        return self._scene(box, reference)

    def around_wells(self) -> SolidScene | None:
        if not self.request.wells:
            return None
        box, vertical = boxes.wells_box(self.request.wells)
        self._add_wells(vertical, box)
        return self._scene(box, None)

    def _scene(self, box: Box, subject: Reference | None) -> SolidScene:
        keys = []
        if self._zones and self.request.doubt_of(subject):
            keys.append((self._zones.colour, self.request.zone_label(subject)))
        keys += [("", remark) for remark in self.remarks]
        title = self.request.contents.name(subject) if subject else ""
        scales = list(dict.fromkeys(self.scales))[:_MOST_COLOUR_BARS]
        return SolidScene(box, self.shapes, scales, keys, title, [self.owners.get(scale, "") for scale in scales])

    def _layers(self) -> Layers | None:
        request, display = self.request, self.request.display
        cube, seismic = request.cube, request.seismic
        if cube is None or display.cube is None:
            return Layers(seismic, self._scale(display.seismic)) if seismic and display.seismic else None
        layers = Layers(cube, self._scale(display.cube), doubt=request.doubt_cube, zones=self._zones)
        if not (display.seismic and seismic and seismic.survey.vertical.unit == cube.survey.vertical.unit):
            return layers
        # In grey, so that every colour belongs to the property.
        grey = replace(self._scale(display.seismic), map="grey")
        if request.choices.seismic_slices:
            return Layers(seismic, grey)
        return replace(layers, seismic=seismic, seismic_scale=grey)

    def _add_surface(self, ground: Ground, reference: Reference, opening: Opening | None) -> None:
        request = self.request
        source = request.drape or reference
        drape = self._drape(ground, source) if request.drape or request.is_categorical(reference) else None
        if drape is None or np.isnan(drape.values).all():
            source, drape = reference, None
        doubt = self._drape(ground, request.doubt_of(source))
        scale = self._scale(source) if drape else self.memo(surfaces.height_scale, ground, self._scale(source))
        cover = self.memo(surfaces.cover, ground, drape, scale, doubt, self._zones)
        lines = tuple(data for data in map(self._load, request.shown("lines")) if isinstance(data, Polylines))
        self.shapes.append(self.memo(surfaces.surface_sheet, ground, cover, opening, lines))
        if opening != Opening():
            self.scales.append(cover.scale)

    def _drape(self, ground: Ground, source: Reference | None) -> Drape | None:
        data = self._load(source) if source else None
        if isinstance(data, Cube):
            return self.memo(surfaces.cube_on, ground, data, self.request.display.offset, progress=self.progress)
        return self.memo(surfaces.map_on, ground, data) if isinstance(data, Surface) else None

    def _add_dots(self, points: Points, scale: ColourScale) -> None:
        self.shapes.append(self.memo(_dots, points, scale))
        self.scales.append(scale)

    def _add_wells(self, vertical: VerticalAxis, box: Box) -> None:
        request, log = self.request, self.request.log
        if request.display.cube and not request.relief and log == request.modelled_log:
            scale = self._scale(request.display.cube)
        else:
            scale = self.memo(log_scale, request.wells, log)
        try:
            self.shapes += self.memo(tubes_of, request.wells, request.all_wells, vertical, box, log, scale)
        except DataError:
            self.remarks.append(tr("Wells are not shown: none has checkshots to place it in time."))
        else:
            self.scales += [scale] if log and request.wells else []

    def _load(self, reference: Reference) -> Data:
        data = self.request.contents.load(reference)
        if isinstance(data, SurfaceStack):
            return self.memo(SurfaceStack.surface, data, within(self.request.display.realization, len(data)))
        return data

    def _scale(self, reference: Reference) -> ColourScale:
        scale = self.request.scale(reference)
        self.owners[scale] = reference
        return scale

    @cached_property
    def _zones(self) -> ZoneLook | None:
        zones = self.request.display.zones
        return None if zones.by == "off" else ZoneLook(zones.threshold, zones.style, self.request.zone_colour)


def _ground_if_it_fits(horizon: Surface | Points, survey: Survey, name: str) -> Ground | None:
    try:
        return surfaces.ground_on_survey(horizon, survey, name)
    except DataError:
        return None


def _dots(points: Points, scale: ColourScale) -> Dots:
    kept = spread(len(points), _MOST_DOTS)
    return Dots(np.column_stack([points.x, points.y, points.values])[kept], scale.rgba(points.values[kept]))


def _measures_the_same(points: Points, relief: Data) -> bool:
    if not isinstance(relief, Surface | Points) or points.on_lines:
        return False
    return points.domain == relief.domain if relief.domain else points.quantity == relief.quantity
