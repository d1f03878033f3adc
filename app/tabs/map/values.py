"""The values that colour the map, and its error zones."""

from dataclasses import dataclass, field

import numpy as np

from ....core.messages import tr
from ....core.model import Cube, Floats, Points, Surface, SurfaceStack, Survey
from ....core.progress import Progress
from ....core.project.recipes.base import Reference
from ..memo import Memo
from ..snapshot import Snapshot, within
from ..view2d.levels import levels_of
from .slab import Slab

Sheet = Surface | Points


@dataclass(frozen=True, eq=False)
class MapValues:
    values: Sheet | None = None
    title: str = ""
    doubt: Sheet | None = None
    """The unknown weight or the error at the same places."""
    depth: Sheet | float | None = None
    """Where the values lie on the seismic's vertical axis."""
    offsets: Floats = field(default_factory=lambda: np.zeros(1))
    """For a slice along a horizon, those that stay within the cube."""
    remark: str = ""


def map_values(snapshot: Snapshot, memo: Memo, progress: Progress) -> MapValues:
    focus = snapshot.display.focus
    if focus is None:
        return MapValues()
    data, name = snapshot.contents.load(focus), snapshot.title(focus)
    if isinstance(data, Cube):
        return _sliced(snapshot, memo, focus, data, progress)
    if snapshot.contents.role(focus) == "horizon" and isinstance(data, Sheet):
        return _horizon(snapshot, memo, focus, data, progress)
    doubt = snapshot.load(snapshot.doubt_of(focus), Surface)
    if isinstance(data, SurfaceStack):
        index = within(snapshot.display.realization, len(data))
        title = tr(
            "{name}: realization {number} of {count}",
            name=snapshot.contents.item(focus).name,
            number=index + 1,
            count=len(data),
        )
        return MapValues(memo(SurfaceStack.surface, data, index), title, doubt)
    return MapValues(data, name, doubt) if isinstance(data, Sheet) else MapValues()


def _sliced(snapshot: Snapshot, memo: Memo, reference: Reference, cube: Cube, progress: Progress) -> MapValues:
    display, survey, name = snapshot.display, cube.survey, snapshot.title(reference)
    vertical, horizon = survey.vertical, display.horizon
    levels = levels_of(snapshot, memo, horizon, survey) if horizon else ""
    doubt = snapshot.load(snapshot.doubt_of(reference), Cube)
    doubt = doubt if doubt and doubt.survey.vertical.domain == vertical.domain else None
    if horizon is None or isinstance(levels, str):
        z = slice_level(snapshot, survey)
        title = tr("{name} at {level:g} {unit}", name=name, level=z, unit=tr(vertical.unit))
        return MapValues(
            memo(_level_slice, cube, z), title, memo(_level_slice, doubt, z) if doubt else None, z, remark=str(levels)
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
        _along(snapshot, memo, cube, horizon, display.offset, progress),
        title,
        _along(snapshot, memo, doubt, horizon, display.offset, progress),
        survey.as_map(levels + display.offset),
        np.arange(min(np.ceil(up), 0), max(np.floor(down), 0) + 1) * vertical.step,
    )


def slice_level(snapshot: Snapshot, survey: Survey) -> float:
    """The time or depth of the level slice. Its stored index counts the samples of the session's survey."""
    vertical = slicing_survey(snapshot, survey).vertical
    return float(vertical.values[within(snapshot.display.sample, vertical.count)])


def slicing_survey(snapshot: Snapshot, own: Survey) -> Survey:
    shared = snapshot.survey
    return shared if shared is not None and shared.vertical.domain == own.vertical.domain else own


def _horizon(snapshot: Snapshot, memo: Memo, reference: Reference, horizon: Sheet, progress: Progress) -> MapValues:
    """Picks are put on the survey's bins, so that they can be contoured."""
    name, survey = snapshot.contents.name(reference), snapshot.seismic.survey if snapshot.seismic else snapshot.survey
    levels = levels_of(snapshot, memo, reference, survey) if survey else ""
    if survey is None or isinstance(levels, str):
        if isinstance(horizon, Points) and horizon.on_lines:
            remark = tr("{name} is picked on line numbers. Import its seismic to put it on the map.", name=name)
            return MapValues(remark=str(levels) or remark)
        return MapValues(horizon, name)
    placed = survey.as_map(levels, horizon.quantity, survey.vertical.unit, survey.vertical.domain)
    doubt = snapshot.load(snapshot.doubt_of(reference), Cube)
    shown = placed if _keeps_its_numbers(horizon, levels) else horizon
    return MapValues(shown, name, _along(snapshot, memo, doubt, reference, 0.0, progress), placed)


def _keeps_its_numbers(horizon: Sheet, levels: Floats) -> bool:
    """Whether placing it changed neither unit nor sign, so that its colour scale still fits."""
    if isinstance(horizon, Surface):
        return False
    return horizon.on_lines or bool(
        np.nanmin(horizon.values) - 1 <= np.nanmedian(levels) <= np.nanmax(horizon.values) + 1
    )


def _along(
    snapshot: Snapshot, memo: Memo, cube: Cube | None, horizon: Reference, offset: float, progress: Progress
) -> Sheet | None:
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


def value_at(sheet: Sheet | float | None, x: float, y: float, reach: float) -> float:
    """On a grid, what is drawn there; among points, the nearest within `reach`."""
    if isinstance(sheet, Points):
        gaps = np.hypot(sheet.x - x, sheet.y - y)
        return float(sheet.values[gaps.argmin()]) if gaps.size and gaps.min() <= reach else np.nan
    if not isinstance(sheet, Surface):
        return np.nan if sheet is None else sheet
    if not sheet.categories and np.isfinite(blended := float(sheet.sample(x, y))):
        return blended
    column, row = (round(float(index)) for index in sheet.lattice.to_index(x, y))
    return (
        float(sheet.values[row, column])
        if 0 <= row < sheet.lattice.rows and 0 <= column < sheet.lattice.columns
        else np.nan
    )
