"""Bodies inside a cube, found on a thinned copy of it so that any size of cube takes the same memory."""

import math
from dataclasses import dataclass, replace

import numpy as np

from ....core.messages import tr
from ....core.model import TILE, Cube, Singles, Survey
from ....core.progress import Progress
from ....views.view3d.scene import Body
from ...layers.memo import Memo
from .request import Request

# Judgements of the size to which a cube is thinned before its bodies are traced.
_MOST_TRACES_A_SIDE = 200
_MOST_SAMPLES = 500
# A judgement: what lies inside the error zones can still be seen.
_ZONE_OPACITY = 0.3
# As a share of each side of the cube.
_ZONE_SMOOTHING = 0.018

Key = tuple[str, str]


@dataclass(frozen=True, eq=False)
class Overview:
    """Every so many inlines, crosslines and samples of a cube."""

    survey: Survey
    values: Singles
    strides: tuple[int, ...]


def find_bodies(request: Request, memo: Memo, progress: Progress) -> tuple[list[Body], list[Key]]:
    """The bodies and the volume of the error zones, if they are asked for, and their keys."""
    bodies, keys = [], []
    if request.shows_bodies and (reference := request.display.cube) and (cube := request.cube):
        overview, scale = memo(overview_of, cube, progress=progress), request.scale(reference)
        cut_off, above = request.cut_off, request.bodies == "above"
        if cube.categories:
            chosen = range(len(cube.categories)) if request.bodies == "every" else [int(cut_off)]
            for category in chosen:
                progress.check()
                bodies.append(memo(category_body, overview, category, scale.hex(category), 1 / len(chosen) ** 0.5))
        else:
            colour = scale.hex((cut_off + 2 * scale.limits[above]) / 3)
            bodies.append(memo(cut_off_body, overview, cut_off, above, colour))
            keys.append((colour, f"{scale.label} {'>' if above else '<'} {cut_off:.4g} {tr(scale.unit)}"))
    if any(body.is_thinned for body in bodies):
        keys.append(("", tr("Bodies are drawn from a thinned copy of the cube.")))
    if request.shows_zone_volume and request.doubt_cube:
        overview = memo(overview_of, request.doubt_cube, progress=progress)
        bodies.append(memo(zone_volume, overview, request.display.zones.threshold))
        keys.append(("", tr("The zones' volume is smoothed, and leaves out small patches.")))
    memo.drop_unused()
    return bodies, keys


def overview_of(cube: Cube, progress: Progress) -> Overview:
    """The cube thinned evenly, to a size that fits in memory."""
    shape, most = cube.survey.shape, (_MOST_TRACES_A_SIDE, _MOST_TRACES_A_SIDE, _MOST_SAMPLES)
    strides = tuple(math.ceil(count / limit) for count, limit in zip(shape, most, strict=True))
    values = np.empty([math.ceil(count / stride) for count, stride in zip(shape, strides, strict=True)], np.float32)
    for inline in range(0, shape[0], TILE):
        for crossline in range(0, shape[1], TILE):
            progress.check()
            tile = cube.values[inline : inline + TILE, crossline : crossline + TILE, :]
            kept = tile[-inline % strides[0] :: strides[0], -crossline % strides[1] :: strides[1], :: strides[2]]
            row, column = math.ceil(inline / strides[0]), math.ceil(crossline / strides[1])
            values[row : row + kept.shape[0], column : column + kept.shape[1]] = kept
    return Overview(cube.survey, values, strides)


def cut_off_body(overview: Overview, cut_off: float, above: bool, colour: str) -> Body:
    """The isosurface around the values above, or below, a cut-off."""
    return _body(overview, (overview.values - cut_off) * (1 if above else -1), colour)


def category_body(overview: Overview, category: int, colour: str, detail: float) -> Body:
    """The isosurface around the cells of one category."""
    return _body(overview, (overview.values == category) - np.float32(0.5), colour, detail)


def zone_volume(overview: Overview, threshold: float) -> Body:
    """Thousands of specks, one behind another, would add up to a wall."""
    from scipy.ndimage import gaussian_filter

    excess = overview.values - np.float32(threshold)
    known = np.isfinite(excess)
    smooth = gaussian_filter(np.where(known, excess, 0), _ZONE_SMOOTHING * np.array(excess.shape), mode="nearest")
    return replace(_body(overview, np.where(known, smooth, np.nan), "zone"), opacity=_ZONE_OPACITY)


def _body(overview: Overview, excess: Singles, colour: str, detail: float = 1.0) -> Body:
    from ....views.view3d.isosurface import isosurface

    survey = overview.survey
    indices, triangles, is_thinned = isosurface(excess.astype(np.float32), detail)
    last = np.subtract(survey.shape, 1)
    shares = (indices * overview.strides).clip(0, last) / np.maximum(last, 1)
    corners = np.array([[survey.x[at], survey.y[at]] for at in ((0, 0), (-1, 0), (0, -1))])
    places = corners[0] + shares[:, :2] @ (corners[1:] - corners[0])
    z = survey.vertical.first + shares[:, 2] * (survey.vertical.last - survey.vertical.first)
    return Body(np.column_stack([places, z]), triangles, colour, is_thinned=is_thinned or max(overview.strides) > 1)
