"""Inline, crossline and time or depth slices, and the curtain of a 2D line."""

from dataclasses import dataclass

import numpy as np

from ....core.messages import tr
from ....core.model import Cube, Floats, Singles, Survey
from ....core.seismic.sections import SectionLine
from ....core.seismic.slices import values_at
from ....views.colours import ColourScale
from ....views.numbers import tick_text
from ....views.view3d.scene import Lines, Slider, TexturedGrid, spread
from ...layers.snapshot import SLICES
from .painting import MOST_PIXELS, ZoneLook, painted
from .surfaces import Ground

# A judgement of how many straight pieces follow a crooked 2D line closely enough.
_MOST_CURTAIN_FOLDS = 500


@dataclass(frozen=True)
class SliceContent:
    """What every slice shows: one cube, over the seismic wherever it has no value."""

    cube: Cube
    scale: ColourScale
    seismic: Cube | None = None
    seismic_scale: ColourScale | None = None
    doubt: Cube | None = None
    zones: ZoneLook | None = None


def slice_sheet(
    content: SliceContent, survey: Survey, axis: int, index: int, horizons: tuple[Ground, ...]
) -> TexturedGrid:
    """The painted slice across one axis of the survey."""

    def read(cube: Cube) -> Singles:
        return _read_level(cube, survey, index) if axis == 2 else _read_section(cube, survey, axis, index)

    values, backdrop = read(content.cube), None
    if content.seismic and content.seismic_scale:
        backdrop = content.seismic_scale.rgba(read(content.seismic))
    pixels = painted(values, content.scale, read(content.doubt) if content.doubt else None, content.zones, backdrop)
    slider = None if survey.is_line else Slider(SLICES[axis], index, survey.shape[axis], _step(survey, axis))
    lines = [] if axis == 2 else [_trace_of(horizon, survey, axis, index) for horizon in horizons]
    name = _name(survey, axis, index)
    return TexturedGrid(_nodes(survey, axis, index), pixels, values, content.scale, name, slider=slider, lines=lines)


def _line(survey: Survey, axis: int, index: int) -> SectionLine:
    return SectionLine.along_crossline(survey, index) if axis else SectionLine.along_inline(survey, index)


def _read_section(cube: Cube, survey: Survey, axis: int, index: int) -> Singles:
    """At the traces and samples of `survey`, which may be a part of the cube's own."""
    traces = _line(survey, axis, index).on(cube.survey).read(cube)[spread(survey.shape[1 - axis], MOST_PIXELS)]
    samples, own = spread(survey.vertical.count, MOST_PIXELS), cube.survey.vertical
    if own == survey.vertical:
        return traces[:, samples]
    position = (survey.vertical.values[samples] - own.first) / own.step
    return values_at(traces, np.broadcast_to(position, (len(traces), len(position))), nearest=bool(cube.categories))


def _read_level(cube: Cube, survey: Survey, index: int) -> Singles:
    bins, own = np.ix_(*(spread(count, MOST_PIXELS) for count in survey.x.shape)), cube.survey
    sample = round((survey.vertical.values[index] - own.vertical.first) / own.vertical.step)
    if not 0 <= sample < own.vertical.count:
        return np.full(survey.x[bins].shape, np.nan, np.float32)
    level = cube.values[:, :, sample]
    if own.x.shape == survey.x.shape and all(
        np.array_equal(a[0], b[0]) for a, b in ((own.x, survey.x), (own.y, survey.y))
    ):
        return level[bins]
    inline, crossline, gap = own.nearest_bin(survey.x[bins], survey.y[bins])
    return np.where(gap <= own.bin_size, level[inline, crossline], np.float32(np.nan))


def _nodes(survey: Survey, axis: int, index: int) -> Floats:
    vertical = survey.vertical
    if axis == 2:
        corners = np.ix_([0, -1], [0, -1])
        return np.stack([survey.x[corners], survey.y[corners], np.full((2, 2), vertical.values[index])], axis=-1)
    folds = spread(survey.shape[1 - axis], MOST_PIXELS)
    folds = folds[spread(len(folds), _MOST_CURTAIN_FOLDS if survey.is_line else 2)]
    x, y = (np.asarray(place.take(index, axis))[folds, None] for place in (survey.x, survey.y))
    return np.stack(np.broadcast_arrays(x, y, np.array([vertical.first, vertical.last])), axis=-1)


def _step(survey: Survey, axis: int) -> tuple[float, float, float]:
    if axis == 2:
        return 0.0, 0.0, survey.vertical.step
    last = (-1, 0) if axis == 0 else (0, -1)
    east, north = (float(place[last] - place[0, 0]) / (survey.shape[axis] - 1) for place in (survey.x, survey.y))
    return east, north, 0.0


def _trace_of(horizon: Ground, survey: Survey, axis: int, index: int) -> Lines:
    nearest = int(np.abs(spread(survey.shape[axis], MOST_PIXELS) - index).argmin())
    points = np.column_stack([part.take(nearest, axis) for part in (horizon.x, horizon.y, horizon.z)])
    return Lines(points, "horizon", 1.5)


def _name(survey: Survey, axis: int, index: int) -> str:
    if axis == 2:
        return f"{tick_text(survey.vertical.values[index])} {tr(survey.vertical.unit)}"
    if axis == 1:
        return tr("Crossline {number}", number=survey.crosslines[index])
    return tr("Inline {number}", number=survey.inlines[index])
