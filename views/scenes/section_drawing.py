"""A section as marks."""

from dataclasses import replace

import numpy as np

from ...core.messages import tr
from ...core.model import Floats, Singles, VerticalAxis
from ..colours import ColourScale
from . import grids
from .chart import Axis
from .drawing import ColourBar, Drawing, Labels, LegendEntry, Limits, padded
from .marks import ON_LIGHT, SMALL_TEXT, Areas, Dots, Lines, Mark, Raster, Ribbon, between, extent_of, runs
from .section import SectionImage, SectionScene, SectionWell

# Of the ribbon along a well, in pixels. A judgement.
_LOG_WIDTH = 9.0
# Only so many realizations are drawn. A judgement.
_MOST_IN_A_FAN = 100

# Thin lines are lost on grey seismic unless they are bright.
_ON_GREY = "#ffd21f"
# In turn. The series' green is left out, being too like the first.
_HORIZON_COLOURS = ("horizon", "series1", "series0", "series3", "series4", "series5", "series6", "series7")


def draw_section(scene: SectionScene) -> Drawing:
    """Images at the back, then zones, surfaces and wells."""
    images = _blanked(scene)
    marks: list[Mark] = [
        grids.image(_grid(scene, image.values, image.vertical), image.scale, image.opacity) for image in images
    ]
    legend: list[LegendEntry] = []
    if (zones := scene.zones) is not None:
        shaded = zones.style == "shade"
        marks += grids.zone_marks(
            _grid(scene, zones.values, zones.vertical), zones.threshold, "shade" if shaded else "outline"
        )
        legend.append(LegendEntry(zones.label or tr("Error zones"), "hatching" if shaded else "line", "zone"))
    if scene.fan is not None:
        fan = runs(np.column_stack([scene.along, z]) for z in scene.fan[:_MOST_IN_A_FAN])
        marks.append(Lines(fan, "accent", 1.0, opacity=0.3))
        legend.append(LegendEntry(tr("Realizations"), "line", "accent", 0.3))
    if scene.spread is not None and scene.horizons:
        low, high = (np.column_stack([scene.along, scene.horizons[0].z + side * scene.spread]) for side in (-1, 1))
        marks.append(Areas(between(low, high), "horizon", 0.2))
        legend.append(LegendEntry(tr("One standard error"), "area", "horizon", 0.2))
    if scene.levels is not None:
        levels = runs(np.column_stack([scene.along, z]) for z in scene.levels)
        is_grey = bool(images) and images[-1].scale.map == "grey"
        marks.append(Lines(levels, _ON_GREY, 1.3) if is_grey else Lines(levels, "ink", 0.9, halo=True))
        legend.append(LegendEntry(tr("Levels"), "line", _ON_GREY if is_grey else "ink"))
    for number, horizon in enumerate(scene.horizons):
        colour = horizon.colour or _HORIZON_COLOURS[number % len(_HORIZON_COLOURS)]
        marks.append(
            Lines(
                np.column_stack([scene.along, horizon.z]),
                colour,
                1.2 if horizon.dashed else 1.8,
                horizon.dashed,
                halo=bool(images),
            )
        )
        if horizon.name:
            legend.append(LegendEntry(horizon.name, "dashes" if horizon.dashed else "line", colour))
    doubtful = [
        np.column_stack([scene.along, each.z])[each.doubtful] for each in scene.horizons if each.doubtful is not None
    ]
    if doubtful and np.isfinite(places := np.concatenate(doubtful))[:, 1].any():
        marks.append(Dots(places[np.isfinite(places[:, 1])], 5, "danger", ON_LIGHT, 0.6))
        legend.append(LegendEntry(tr("Doubtful picks"), "dot", "danger"))
    limits = _limits(scene, marks)
    for well in scene.wells:
        marks += _well(well, scene.log_scale or (images[-1].scale if images else None))
    return Drawing(
        marks,
        limits,
        Axis(scene.along_label, inverted=bool(len(scene.along) and scene.along[0] > scene.along[-1])),
        Axis(scene.vertical_label, scene.vertical_unit, inverted=scene.downward, names=scene.vertical_names),
        scene.title,
        _well_labels(scene, limits),
        legend=legend,
        colour_bars=[
            ColourBar(scale) for scale in (*(image.scale for image in images[::-1]), scene.log_scale) if scale
        ],
        grid=not images,
    )


def _blanked(scene: SectionScene) -> list[SectionImage]:
    """Blanking clears only the uppermost image, so that the seismic shows in the zones."""
    images, zones = list(scene.images), scene.zones
    if images and zones is not None and zones.style == "blank":
        top = images[-1]
        sample = np.rint((top.vertical.values - zones.vertical.first) / zones.vertical.step).astype(int)
        inside = (sample >= 0) & (sample < zones.vertical.count)
        passed = (zones.values[:, sample.clip(0, zones.vertical.count - 1)] > zones.threshold) & inside
        images[-1] = replace(top, values=np.where(passed, np.nan, top.values))
    return images


def _grid(scene: SectionScene, values: Floats | Singles, vertical: VerticalAxis) -> grids.Grid:
    """Unevenly spaced traces, as on a crooked line, are repeated to fill even columns."""
    along = scene.along.astype(np.float64)
    step = (along[-1] - along[0]) / (len(along) - 1) if len(along) > 1 else 1.0
    if np.abs(along - along[0] - step * np.arange(len(along))).max() > 0.1 * abs(step):
        even, step = np.linspace(along[0], along[-1], 3 * len(along), retstep=True)
        sign = np.sign(step)
        values = values[np.rint(np.interp(sign * even, sign * along, np.arange(len(along)))).astype(int)]
    return grids.Grid(values.T, lambda column, row: (along[0] + step * column, vertical.first + vertical.step * row))


def _limits(scene: SectionScene, marks: list[Mark]) -> Limits | None:
    if images := extent_of([mark.corners for mark in marks if isinstance(mark, Raster)]):
        return images
    tops = np.array([top[1:] for well in scene.wells for top in well.tops]).reshape(-1, 2)
    lines = extent_of([mark.places for mark in marks if isinstance(mark, Lines | Areas)])
    extent = extent_of([np.reshape(lines, (2, 2)).T] if lines else [tops, *(well.path for well in scene.wells)])
    if extent is None:
        return None
    return (*padded(float(scene.along.min()), float(scene.along.max()), 0.01), *padded(*extent[2:], 0.12))


def _well(well: SectionWell, scale: ColourScale | None) -> list[Mark]:
    path = well.path
    marks: list[Mark] = [Lines(path, "ink", 1.2, halo=True)]
    if well.values is not None and scale is not None:
        logged = np.where(np.isfinite(well.values)[:, None], path, np.nan)
        colours = scale.rgba((well.values[1:] + well.values[:-1]) / 2)
        marks += [Lines(logged, ON_LIGHT, _LOG_WIDTH + 2.5), Ribbon(logged, colours, _LOG_WIDTH)]
    if well.tops:
        marks.append(Dots(np.array([top[1:] for top in well.tops]), 7, "canvas", "ink", 1.5))
    return marks


def _well_labels(scene: SectionScene, limits: Limits | None) -> list[Labels]:
    """A name stands where its well enters the picture."""
    if limits is None:
        return []
    heads, names = [], []
    for well in scene.wells:
        path = well.path[np.isfinite(well.along + well.z)]
        if len(path):
            inside = np.flatnonzero((path[:, 1] >= limits[2]) & (path[:, 1] <= limits[3]))
            heads.append(path[max(inside[0] - 1, 0) if inside.size else 0])
            names.append(f"{well.name} ({well.remark})" if well.remark else well.name)
    tops = [top for well in scene.wells for top in well.tops]
    return [
        Labels(np.reshape(heads, (-1, 2)), names, "heading", size=SMALL_TEXT, plate=True),
        Labels(
            np.reshape([top[1:] for top in tops], (-1, 2)),
            [top[0] for top in tops],
            size=10.0,
            clearance=11.0,
            plate=True,
        ),
    ]
