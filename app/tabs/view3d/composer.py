"""From what the session shows to a 3D scene. It runs off the window's thread."""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np

from ....core.errors import DataError
from ....core.messages import tr
from ....core.model import Data, Points, Polylines, Surface, Survey, VerticalAxis
from ....core.model.units import Measure
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....views.view3d.scene import Box, Scene3D
from ...layers import layer_of, ticked_layers
from ...layers.levels import beside
from ...layers.memo import Memo
from ...layers.points import add_dots
from ...layers.snapshot import within
from ...layers.targets import Space3D
from ..logs import log_scale
from . import boxes, surfaces
from .painting import ZoneLook
from .request import Request
from .slices import SliceContent, slice_sheet
from .surfaces import Drape, Ground, Opening
from .wells import tubes_of

# A judgement of how many fit beside the scene.
_MOST_COLOUR_BARS = 3


def compose(request: Request, memo: Memo, progress: Progress) -> Scene3D | None:
    """None when nothing that is ticked can be drawn."""
    composer = _Composer(request, memo, progress, Space3D(request, memo, request.relief))
    scene: Scene3D | None
    if request.relief:
        scene = composer.around_relief(request.relief)
    elif request.survey:
        scene = composer.around_survey(request.survey)
    else:
        scene = composer.around_wells()
    memo.drop_unused()
    if scene is not None:
        # pyvista takes a second or more to load, which the window need not wait for.
        from ....views.view3d import renderer  # noqa: F401
    return scene


@dataclass
class _Composer:
    request: Request
    memo: Memo
    progress: Progress
    space: Space3D
    remarks: list[str] = field(default_factory=list)

    def around_survey(self, survey: Survey) -> Scene3D:
        request, box = self.request, self._to_scale(boxes.survey_box(survey), survey.vertical.unit)
        horizons = []
        for reference in request.structures:
            name = request.contents.name(reference)
            if ground := self.memo(_ground_if_it_fits, self._load(reference), survey, name):
                horizons.append((reference, ground))
            else:
                self.remarks.append(tr("{name} is not shown: it does not meet this cube.", name=name))
        if content := self._slice_content():
            grounds = tuple(ground for _, ground in horizons)
            self.space.shapes += [
                self.memo(slice_sheet, content, survey, *place, grounds) for place in request.slices.items()
            ]
        if not survey.is_line:
            horizons.sort(key=lambda pair: -pair[1].nodes[..., 2].mean())
            for number, (reference, ground) in enumerate(horizons):
                self._add_surface(ground, reference, request.opening(request.eye) if number else None)
        self._add_ticked(survey.vertical, box)
        if content and request.slices:
            is_backdrop = request.cube is not None and content.cube is request.seismic
            self.space.scales.insert(len(self.space.scales) if is_backdrop else 0, content.scale)
        return self._scene(box, request.display.cube or request.display.seismic)

    def around_relief(self, reference: Reference) -> Scene3D:
        """A grid by its own values, with whatever is ticked that has the same vertical axis."""
        request, data = self.request, self.request.contents.load(reference)
        first = self.memo(layer_of(data).realization, data, 0)
        assert isinstance(first, Surface | Points)
        self.space.relief_values = first
        # A stack's box is that of its first realization, so that the camera stays while the user steps through them.
        loaded = (request.contents.load(each) for each in request.structures if each != reference)
        others = (self.memo(beside, each, first.measure) for each in loaded if isinstance(each, Surface | Points))
        box, vertical = self.memo(boxes.relief_box, first, *filter(None, others))
        box = self._to_scale(box, first.unit)
        for each in dict.fromkeys([reference, *request.structures]):
            shown = self._load(each)
            if each != reference and isinstance(shown, Surface | Points):
                shown = self.memo(beside, shown, first.measure) or shown
            if isinstance(shown, Surface) and min(shown.lattice.shape) > 1 and np.isfinite(shown.values).any():
                self._add_surface(self.memo(surfaces.ground_of, shown, request.contents.name(each)), each, None)
            elif isinstance(shown, Points):
                add_dots(self.space, shown, self.space.scale(each))
        if first.measure.is_structure and first.domain is None and request.wells:
            self.remarks.append(tr("To see the wells, say under “Units and domain” whether this is depth or time."))
        self._add_ticked(vertical, box)
        return self._scene(box, reference)

    def around_wells(self) -> Scene3D | None:
        if not self.request.wells:
            return None
        box, vertical = boxes.wells_box(self.request.wells)
        box = self._to_scale(box, vertical.unit)
        self._add_ticked(vertical, box)
        return self._scene(box, None)

    def _to_scale(self, box: Box, unit: str) -> Box:
        return boxes.to_scale(box, unit, self.request.contents.frame)

    def _scene(self, box: Box, subject: Reference | None) -> Scene3D:
        keys = []
        if self._zones and self.request.doubt_of(subject):
            keys.append((self._zones.colour, self.request.zone_label(subject)))
        keys += [("", remark) for remark in self.remarks]
        title = self.request.contents.name(subject) if subject else ""
        scales = list(dict.fromkeys(self.space.scales))[:_MOST_COLOUR_BARS]
        return Scene3D(
            box, self.space.shapes, scales, keys, title, [self.space.owners.get(scale, "") for scale in scales]
        )

    def _slice_content(self) -> SliceContent | None:
        request, display = self.request, self.request.display
        cube, seismic = request.cube, request.seismic
        if cube is None or display.cube is None:
            return SliceContent(seismic, self.space.scale(display.seismic)) if seismic and display.seismic else None
        content = SliceContent(cube, self.space.scale(display.cube), doubt=request.doubt_cube, zones=self._zones)
        if not (display.seismic and seismic and seismic.survey.vertical.unit == cube.survey.vertical.unit):
            return content
        # In grey, so that every colour belongs to the property.
        grey = replace(self.space.scale(display.seismic), map="grey")
        if request.choices.seismic_slices:
            return SliceContent(seismic, grey)
        return replace(content, seismic=seismic, seismic_scale=grey)

    def _add_surface(self, ground: Ground, reference: Reference, opening: Opening | None) -> None:
        request = self.request
        source = request.drape or reference
        drape = self._drape(ground, source) if request.drape or request.is_categorical(reference) else None
        if drape is None or np.isnan(drape.values).all():
            source, drape = reference, None
        doubt = self._drape(ground, request.doubt_of(source))
        scale = self.space.scale(source)
        if drape is None and (axis := self._axis) and isinstance(own := self._load(reference), Surface | Points):
            is_converted = own.measure.factor_to(axis) != 1
            scale = self.memo(surfaces.height_scale, ground, scale, axis) if is_converted else scale
        cover = self.memo(surfaces.cover, ground, drape, scale, doubt, self._zones)
        lines = tuple(request.require(each, Polylines) for each in request.shown("lines"))
        self.space.shapes.append(self.memo(surfaces.surface_sheet, ground, cover, opening, lines))
        if opening != Opening():
            self.space.scales.append(cover.scale)

    def _drape(self, ground: Ground, source: Reference | None) -> Drape | None:
        if source is None:
            return None
        data = self._load(source)
        offset = self.request.display.offset if layer_of(data).is_volume else 0.0
        return self.memo(surfaces.drape_on, ground, data, offset, progress=self.progress)

    def _add_ticked(self, vertical: VerticalAxis | None, box: Box) -> None:
        self.space.vertical = vertical
        for layer, ticked in ticked_layers(self.request):
            layer.draw_in_3d(self.space, ticked)
        if vertical:
            self._add_wells(vertical, box)

    def _add_wells(self, vertical: VerticalAxis, box: Box) -> None:
        request, log = self.request, self.request.log
        if request.display.cube and not request.relief and log == request.modelled_log:
            scale = self.space.scale(request.display.cube)
        else:
            scale = self.memo(log_scale, request.wells, log)
        try:
            self.space.shapes += self.memo(tubes_of, request.wells, request.all_wells, vertical, box, log, scale)
        except DataError:
            self.remarks.append(tr("Wells are not shown: none has checkshots to place it in time."))
        else:
            self.space.scales += [scale] if log and request.wells else []

    def _load(self, reference: Reference) -> Data:
        data = self.request.contents.load(reference)
        if count := layer_of(data).realizations(data):
            return self.memo(layer_of(data).realization, data, within(self.request.display.realization, count))
        return data

    @property
    def _axis(self) -> Measure | None:
        """What the scene's Z is."""
        if self.space.relief_values is not None:
            return self.space.relief_values.measure
        return self.request.survey.vertical.measure if self.request.survey else None

    @cached_property
    def _zones(self) -> ZoneLook | None:
        zones = self.request.display.zones
        return None if zones.by == "off" else ZoneLook(zones.threshold, zones.style, self.request.zone_colour)


def _ground_if_it_fits(horizon: Surface | Points, survey: Survey, name: str) -> Ground | None:
    try:
        return surfaces.ground_on_survey(horizon, survey, name)
    except DataError:
        return None
