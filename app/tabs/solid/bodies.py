"""Bodies inside a cube, found on a thinned copy of it so that any size of cube takes the same memory."""

import math
from dataclasses import dataclass

import numpy as np

from ....core.messages import tr
from ....core.model import TILE, Cube, Singles, Survey
from ....core.progress import Progress
from ....views.solid.scene import Body
from ..memo import Memo
from .request import Request

_MOST_TRACES_A_SIDE = 200
_MOST_SAMPLES = 500
_ZONE_OPACITY = 0.28

Key = tuple[str, str]


@dataclass(frozen=True, eq=False)
class Overview:
    """Every so many inlines, crosslines and samples of a cube."""

    survey: Survey
    values: Singles
    strides: tuple[int, ...]
    is_categorical: bool


def find_bodies(request: Request, memo: Memo, progress: Progress) -> tuple[list[Body], list[Key]]:
    """The bodies by cut-off and the volume of the error zones, if they are asked for, and their keys."""

    def body(cube: Cube, cut_off: float, above: bool, colour: str, opacity: float) -> Body:
        return memo(body_of, memo(overview_of, cube, progress=progress), cut_off, above, colour, opacity)

    bodies, keys = [], []
    if request.shows_bodies and (reference := request.display.cube) and (cube := request.cube):
        scale, above = request.scale(reference), request.choices.bodies == "above"
        cut_off = request.cut_off
        colour = scale.hex(cut_off if cube.categories else (cut_off + 2 * scale.limits[above]) / 3)
        bodies.append(body(cube, cut_off, above, colour, 1.0))
        meaning = f"{scale.label} {'>' if above else '<'} {cut_off:.4g} {tr(scale.unit)}"
        keys.append((colour, cube.categories[int(cut_off)] if cube.categories else meaning))
    if request.shows_zone_volume and request.doubt_cube:
        bodies.append(body(request.doubt_cube, request.display.zones.threshold, True, "zone", _ZONE_OPACITY))
    if any(found.is_thinned for found in bodies):
        keys.append(("", tr("Volumes are drawn from a thinned copy of the cube.")))
    memo.drop_unused()
    return bodies, keys


def overview_of(cube: Cube, progress: Progress) -> Overview:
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
    return Overview(cube.survey, values, strides, bool(cube.categories))


def body_of(overview: Overview, cut_off: float, above: bool, colour: str, opacity: float) -> Body:
    """The cells above or below the cut-off; in a cube of categories, those of that category."""
    from ....views.solid.isosurface import isosurface

    values, survey = overview.values, overview.survey
    excess = (
        0.5 - np.abs(values - cut_off).clip(0, 1)
        if overview.is_categorical
        else (values - cut_off) * (1 if above else -1)
    )
    indices, triangles, is_thinned = isosurface(excess.astype(np.float32))
    last = np.subtract(survey.shape, 1)
    shares = (indices * overview.strides).clip(0, last) / np.maximum(last, 1)
    corners = np.array([[survey.x[at], survey.y[at]] for at in ((0, 0), (-1, 0), (0, -1))])
    places = corners[0] + shares[:, :2] @ (corners[1:] - corners[0])
    z = survey.vertical.first + shares[:, 2] * (survey.vertical.last - survey.vertical.first)
    return Body(np.column_stack([places, z]), triangles, colour, opacity, is_thinned or max(overview.strides) > 1)
