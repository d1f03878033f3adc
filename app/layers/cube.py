"""Seismic and property cubes, which the views slice."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Cube, Floats, Singles, Survey, VerticalAxis
from ...core.progress import Progress
from ...core.project.recipes.base import Reference
from ...core.project.store.manifest import Item
from ...core.seismic.sections import SectionLine
from ...core.seismic.slices import slice_along
from ...views.colours import ColourScale
from ..display import Display
from .base import Fact, ValuesLayer, span_text
from .levels import levels_of
from .memo import Memo
from .slab import Slab
from .snapshot import Snapshot, within
from .stratal import is_steering, level_name, stratal_surface
from .targets import MapValues, SectionCut, Sheet

# In bins. A place within a square bin is at most 0.71 from its centre; farther ones are outside the survey.
_WITHIN_A_BIN = 0.75


class CubeLayer(ValuesLayer[Cube]):
    """A property, drawn over the seismic."""

    role, icon, group = "cube", "cube-outline", translatable("Seismic")
    is_volume = is_on_survey = True
    display_field = "cube"
    """The field of `Display` that names the one on show."""

    def facts(self, data: Cube) -> Iterator[Fact]:
        survey, vertical = data.survey, data.survey.vertical
        if survey.is_line:
            yield tr("Traces"), str(survey.x.size)
        else:
            yield tr("Inlines"), f"{survey.inlines[0]} – {survey.inlines[-1]} ({len(survey.inlines)})"
            yield tr("Crosslines"), f"{survey.crosslines[0]} – {survey.crosslines[-1]} ({len(survey.crosslines)})"
        extent = tr(
            "{first:g} – {last:g} {unit}, every {step:g}",
            first=vertical.first,
            last=vertical.last,
            unit=tr(vertical.unit),
            step=vertical.step,
        )
        yield tr("Time") if vertical.domain == "time" else tr("Depth"), extent
        if data.usual_range and not data.categories:
            yield tr("Usual values"), span_text(np.array(data.usual_range), data.unit)

    def other_role(self, data: Cube) -> tuple[str, str]:
        return "seismic", tr("Use as seismic")

    def showing(self, display: Display, item: Item, reference: Reference) -> dict[str, Any]:
        return {"focus": reference, self.display_field: reference}

    def usual_range(self, data: Cube) -> tuple[float, float] | None:
        return data.usual_range

    def map_values(self, snapshot: Snapshot, memo: Memo, reference: Reference, progress: Progress) -> MapValues:
        return _sliced(snapshot, memo, reference, snapshot.require(reference, Cube), progress)

    def is_rough(self, data: Cube, scale: ColourScale) -> bool:
        return True

    def traces(self, data: Cube, cut: SectionCut) -> tuple[Singles, VerticalAxis] | None:
        if data.survey.vertical.domain != cut.survey.vertical.domain:
            return None
        return cut.memo(_traces, data, cut.survey, cut.corners.tobytes(), line=cut.line), data.survey.vertical

    def draped(self, data: Cube, x: Floats, y: Floats, z: Floats, progress: Progress) -> Floats:
        inline, crossline, gap = data.survey.nearest_bin(x, y)
        inside = gap <= _WITHIN_A_BIN * data.survey.bin_size
        levels = np.full(data.survey.x.shape, np.nan)
        levels[inline[inside], crossline[inside]] = z[inside]
        return np.where(inside, slice_along(data, levels, progress)[inline, crossline], np.nan)


class SeismicLayer(CubeLayer):
    """Amplitudes, the backdrop of a property."""

    role, icon, display_field = "seismic", "waveform", "seismic"

    def other_role(self, data: Cube) -> tuple[str, str]:
        return "cube", tr("Use as a property cube")

    def is_amplitude(self, part: str) -> bool:
        return True


def _sliced(snapshot: Snapshot, memo: Memo, reference: Reference, cube: Cube, progress: Progress) -> MapValues:
    display, survey, name = snapshot.display, cube.survey, snapshot.title(reference)
    vertical, horizon = survey.vertical, display.horizon
    levels = _surface_of(snapshot, memo, horizon, survey, progress) if horizon else ""
    doubt = snapshot.load(snapshot.doubt_of(reference), Cube)
    doubt = doubt if doubt and doubt.survey.vertical.domain == vertical.domain else None
    if horizon is None or isinstance(levels, str):
        z = slice_level(snapshot, survey)
        title = tr("{name} at {level:g} {unit}", name=name, level=z, unit=tr(vertical.unit))
        return MapValues(
            memo(_level_slice, cube, z), title, memo(_level_slice, doubt, z) if doubt else None, z, remark=str(levels)
        )
    if is_steering(snapshot.contents, horizon):
        return MapValues(
            _as_map(cube, slice_along(cube, levels, progress)),
            tr("{name} along {horizon}", name=name, horizon=level_name(snapshot, horizon)),
            _as_map(doubt, slice_along(doubt, levels, progress)) if doubt else None,
            survey.as_map(levels),
        )
    fields = {
        "name": name,
        "horizon": snapshot.contents.name(horizon),
        "offset": display.offset,
        "unit": tr(vertical.unit),
    }
    title = (
        tr("{name} along {horizon} {offset:+g} {unit}", **fields)
        if display.offset
        else tr("{name} along {horizon}", **fields)
    )
    up, down = (vertical.first - np.nanmax(levels)) / vertical.step, (vertical.last - np.nanmin(levels)) / vertical.step
    return MapValues(
        values_along(snapshot, memo, cube, horizon, display.offset, progress),
        title,
        values_along(snapshot, memo, doubt, horizon, display.offset, progress),
        survey.as_map(levels + display.offset),
        np.arange(min(np.ceil(up), 0), max(np.floor(down), 0) + 1) * vertical.step,
    )


def _surface_of(snapshot: Snapshot, memo: Memo, horizon: Reference, survey: Survey, progress: Progress) -> Floats | str:
    if is_steering(snapshot.contents, horizon):
        return stratal_surface(snapshot, memo, horizon, survey, progress)
    return levels_of(snapshot, memo, horizon, survey)


def slice_level(snapshot: Snapshot, survey: Survey) -> float:
    """The time or depth of the level slice. Its stored index counts the samples of the session's survey."""
    vertical = slicing_survey(snapshot, survey).vertical
    return float(vertical.values[within(snapshot.display.sample, vertical.count)])


def slicing_survey(snapshot: Snapshot, own: Survey) -> Survey:
    """The survey whose samples the level slice steps through: the session's, if it is in the same domain."""
    shared = snapshot.survey
    return shared if shared is not None and shared.vertical.domain == own.vertical.domain else own


def values_along(
    snapshot: Snapshot, memo: Memo, cube: Cube | None, horizon: Reference, offset: float, progress: Progress
) -> Sheet | None:
    """A cube's values at an offset below a horizon; None if there is no cube, or the horizon does not meet it."""
    if cube is None or isinstance(levels := levels_of(snapshot, memo, horizon, cube.survey), str):
        return None
    slab = memo(_slab, cube, snapshot.contents.load(horizon), levels=levels)
    return _as_map(cube, memo(Slab.at, slab, offset, progress=progress))


def _slab(cube: Cube, horizon: Sheet, *, levels: Floats) -> Slab:
    """`horizon` only tells remembered slabs apart."""
    return Slab(cube, levels)


def _level_slice(cube: Cube, z: float) -> Sheet:
    vertical = cube.survey.vertical
    sample = round((z - vertical.first) / vertical.step)
    return _as_map(
        cube, cube.values[:, :, sample] if 0 <= sample < vertical.count else np.full(cube.survey.x.shape, np.nan)
    )


def _as_map(cube: Cube, values: Floats) -> Sheet:
    return cube.survey.as_map(values, cube.quantity, cube.unit, categories=cube.categories)


def _traces(cube: Cube, survey: object, corners: bytes, *, line: SectionLine) -> Singles:
    """`corners` only tells remembered sections apart."""
    return (line if cube.survey is survey else line.on(cube.survey)).read(cube)
