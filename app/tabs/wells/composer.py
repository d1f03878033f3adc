"""From what the session shows to a well panel. It runs off the window's thread."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ....core.errors import DataError
from ....core.geostat.bands import BAND_80
from ....core.messages import tr
from ....core.model import Cube, Curve, Data, Floats, Points, Surface, Survey, VerticalAxis, Well
from ....core.model.log_sampling import logged_steps
from ....core.model.units import Measure
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ....core.seismic.horizons import horizon_on_survey
from ....views.colours import ColourScale
from ....views.scenes.drawing import padded
from ....views.wells.scene import Column, PanelScene, Pick, Series, Track
from ...layers.memo import Memo
from ..logs import log_scale, measured_log
from .along_well import Course, course_of, crossing, cube_along, depths_of
from .request import PickKey, Request

# The theme's colours that tops take in turn.
_TOP_COLOURS = ("series0", "series3", "series5", "series6", "series7", "series4")

ToAxis = Callable[[ArrayLike], Floats]


@dataclass(frozen=True)
class Panel:
    """A well panel that is ready to show."""

    scene: PanelScene
    wells: tuple[Well, ...]
    courses: tuple[Course | None, ...]
    """Each well on the axis of the shared cursor."""


def compose(request: Request, memo: Memo, progress: Progress) -> Panel | None:
    """None when no well is ticked."""
    if not request.row:
        return None
    composer, columns = _Composer(request, memo), []
    for before, well in zip((None, *request.row), request.row, strict=False):
        progress.check()
        columns.append(replace(composer.column(well), distance=_distance(before, well, request.map_unit)))
    label = request.axes[request.axis]
    if request.flatten:
        label = tr("{axis}, from {name}", axis=label, name=request.flatten[0])
    cube = request.contents.name(request.display.cube) if request.display.cube else ""
    # A well without its KB may hang far from the rest.
    hung = [each for each, well in zip(columns, request.row, strict=True) if request.axis == "md" or not well.lacks_kb]
    scene = PanelScene(columns, label, _first_interval(hung or columns), cube, tr("80% band"))
    panel = Panel(scene, request.row, tuple(composer.course(well, composer.vertical) for well in request.row))
    memo.drop_unused()
    return panel


@dataclass
class _Composer:
    request: Request
    memo: Memo

    @cached_property
    def vertical(self) -> VerticalAxis:
        return self.request.survey.vertical if self.request.survey else VerticalAxis(0.0, 1.0, 1, "depth", "m")

    def course(self, well: Well, vertical: VerticalAxis) -> Course | None:
        return self.memo(course_of, well, self.request.all_wells, vertical)

    def column(self, well: Well) -> Column:
        request, course = self.request, self.course(well, self.vertical)
        if request.axis != "md" and (not well.is_located or (request.axis == "seismic" and course is None)):
            remark = tr("No usable checkshots") if well.is_located else tr("No position")
            return Column(well.name, Series(np.empty(0), np.empty(0)), remark=remark)
        depths = {(name, False): md for name, md in well.tops.items()} | dict(self._crossings(course))
        on_axis, remark = self._axis_of(well, course), ""
        datum = float(on_axis(depths[request.flatten])) if request.flatten in depths else 0.0
        if request.flatten and request.flatten not in depths:
            return Column(well.name, Series(np.empty(0), np.empty(0)), remark=tr("No {name}", name=request.flatten[0]))
        if request.axis == "seismic" and course and (lender := course.placed.borrowed_from):
            remark = tr("Checkshots of {well}", well=lender)

        def z_of(md: ArrayLike) -> Floats:
            return on_axis(md) - datum

        picks = [Pick(key[0], float(z_of(md)), self._colour(key), key[1]) for key, md in depths.items()]
        md = depths_of(well)
        return Column(well.name, Series(z_of(md), md), list(self._tracks(well, z_of)), picks, remark)

    def _axis_of(self, well: Well, course: Course | None) -> ToAxis:
        if self.request.axis == "seismic" and course:
            return lambda md: course.placed.at(md)[2]
        if self.request.axis == "tvdss":
            return lambda md: well.path.at(md)[2]
        return lambda md: np.asarray(md, np.float64)

    def _tracks(self, well: Well, z_of: ToAxis) -> Iterator[Track]:
        request = self.request
        reference = request.display.cube if request.choices.cube else None
        for name in request.shown_logs:
            curve = self.memo(measured_log, request.row, name)[well]
            log = _series(curve, z_of) if curve and len(curve.md) > 1 else None
            if reference and name == request.modelled_log:
                yield replace(self._cube_track(well, reference, z_of), log=log, scale=self._scale_of_log(name))
            else:
                yield Track(self._scale_of_log(name), log)
        if reference and request.modelled_log not in request.shown_logs:
            yield self._cube_track(well, reference, z_of)
        if (seismic := request.display.seismic) and request.choices.seismic:
            scale = self.request.scale(seismic)
            trace = self._along(well, seismic, z_of)
            # A colour scale clips the strongest peaks, which a wiggle has room for.
            is_signed, wider = scale.low == -scale.high, replace(scale, low=1.5 * scale.low, high=1.5 * scale.high)
            yield Track(wider, cube=trace, is_seismic=True) if is_signed else Track(scale, log=trace)

    def _cube_track(self, well: Well, reference: Reference, z_of: ToAxis) -> Track:
        values = self._along(well, reference, z_of)
        is_its_own = self.request.contents.item(reference).parts[:1] == (self.request.contents.part(reference),)
        has_band = is_its_own and not self.request.scale(reference).categories
        error = self._along(well, self.request.error, z_of) if has_band else None
        return Track(
            self.request.scale(reference), cube=values, margin=BAND_80 * error.values if values and error else None
        )

    def _along(self, well: Well, reference: Reference | None, z_of: ToAxis) -> Series | None:
        cube = self.request.load(reference, Cube)
        if cube is None or (course := self.course(well, cube.survey.vertical)) is None:
            return None
        md, values = self.memo(cube_along, course, cube)
        return Series(z_of(md), values) if np.isfinite(values).any() else None

    def _crossings(self, course: Course | None) -> Iterator[tuple[PickKey, float]]:
        contents, survey = self.request.contents, self.request.survey
        for reference in self.request.horizons if course else ():
            assert course is not None
            horizon = contents.load(reference)
            if survey and (levels := self.memo(_levels_on, horizon, survey)) is not None:
                inline, crossline, is_near = course.bins(survey, course.md)
                md = crossing(course, np.where(is_near, levels[inline, crossline], np.nan))
            elif not survey and isinstance(horizon, Surface) and horizon.domain == "depth":
                factor = horizon.measure.factor_to(Measure("", "m", "depth", "down")) or 1.0
                md = crossing(course, factor * horizon.sample(course.x, course.y))
            else:
                continue
            if math.isfinite(md):
                yield (contents.name(reference), True), md

    def _scale_of_log(self, name: str) -> ColourScale:
        """One that holds the logs, which swing more widely than a cube; in the cube's colours if it has them."""
        scale, cube = self.memo(log_scale, self.request.row, name), self.request.display.cube
        if cube and name == self.request.modelled_log:
            return replace(scale, map=self.request.scale(cube).map, log=self.request.scale(cube).log or scale.log)
        return scale

    def _colour(self, key: PickKey) -> str:
        return "horizon" if key[1] else _TOP_COLOURS[self.request.picks.index(key) % len(_TOP_COLOURS)]


def _series(curve: Curve, z_of: ToAxis) -> Series:
    """With a null at each end of a gap that none marks, so that nothing is drawn across it."""
    known = np.isfinite(curve.values)
    gaps = np.flatnonzero(known[:-1] & known[1:] & ~logged_steps(curve) & (np.diff(curve.md) > 0)) + 1
    md = np.insert(curve.md, gaps.repeat(2), curve.md[np.column_stack([gaps - 1, gaps]).ravel()])
    return Series(z_of(md), np.insert(curve.values, gaps.repeat(2), np.nan))


def _levels_on(horizon: Data, survey: Survey) -> Floats | None:
    try:
        return horizon_on_survey(horizon, survey) if isinstance(horizon, Surface | Points) else None
    except DataError:
        return None


def _distance(before: Well | None, well: Well, unit: str) -> str:
    if before is None or not (before.is_located and well.is_located):
        return ""
    length = math.hypot(well.path.x[-1] - before.path.x[-1], well.path.y[-1] - before.path.y[-1])
    return f"{length:.0f} {tr(unit)}"


def _first_interval(columns: list[Column]) -> tuple[float, float]:
    """Where the cube has values; failing that, where the logs have; failing that, the whole wells."""
    tracks = [track for column in columns for track in column.tracks if not track.is_seismic]
    # A log of zones often starts at the surface.
    measured = [t.log for t in tracks if not t.scale.categories]
    for group in ([t.cube for t in tracks], measured, [t.log for t in tracks], [column.depths for column in columns]):
        z = np.concatenate([[], *(series.z[np.isfinite(series.values)] for series in group if series)])
        if len(z):
            return padded(float(z.min()), float(z.max()), 0.05)
    return 0.0, 1.0
