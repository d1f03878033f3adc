"""A map as marks."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import numpy as np

from ...core.messages import tr, translatable
from ...core.model import Floats, Points, Surface
from ..colours import ColourScale, scale_for, scale_over
from ..numbers import decimals_for, value_text
from . import grids
from .drawing import ColourBar, Drawing, Labels, LegendEntry, Limits
from .map import LocalEllipses, MapEllipse, MapLines, MapScene, MapWells, Zones
from .marks import ON_DARK, ON_LIGHT, Dots, Lines, Mark, ellipse_outline, extent_of, runs

# Of more points than this, a random sample is drawn. A judgement.
_MOST_SPOTS = 150_000
# More lines than this go without names. A judgement.
_MOST_NAMED_LINES = 40
# Legend label, colour, width and dashes.
_LINE_STYLES = {
    "fault": (translatable("Faults"), "fault", 2.2, False),
    "polygon": (translatable("Polygons"), "ink", 1.5, False),
    "survey": (translatable("Survey"), "muted", 1.0, True),
    "grid": (translatable("Edge of the grid"), "muted", 1.0, True),
    "section": (translatable("Section"), "accent", 1.8, False),
}


@dataclass
class _Parts:
    marks: list[Mark] = field(default_factory=list)
    labels: list[Labels] = field(default_factory=list)
    legend: list[LegendEntry] = field(default_factory=list)
    colour_bars: list[ColourBar] = field(default_factory=list)


def draw_map(scene: MapScene) -> Drawing:
    """Values at the back, then zones, lines and ellipses, and wells in front."""
    parts, scale, extent = _Parts(), map_scale(scene), _extent(scene)
    if extent is None:
        return Drawing(title=scene.title)
    if scale is not None:
        _add_values(parts, scene, scale)
    if scene.zones is not None:
        _add_zones(parts, scene.zones)
    for lines in scene.lines:
        _add_lines(parts, lines)
    if scene.spots is not None:
        parts.marks.append(Dots(scene.spots, 4.5, "muted", "canvas", 0.8))
    if scene.seeds is not None:
        parts.marks += [Dots(scene.seeds, 12, "", "ink", 1.2), Dots(scene.seeds, 9, "horizon", "canvas", 2)]
        parts.legend.append(LegendEntry(tr("Seeds"), "dot", "horizon"))
    if scene.local_ellipses is not None:
        _add_local_ellipses(parts, scene.local_ellipses, extent)
    if scene.ellipse is not None:
        parts.legend.append(_ellipse_entry(scene.ellipse))
    if scene.wells is not None:
        _add_wells(parts, scene.wells, scale, is_alone=scene.surface is None)
    left, right, low, high = extent
    wide, tall = (
        (max(right - left, high - low) if scene.unit else side) * 0.04 or 500.0 for side in (right - left, high - low)
    )
    return Drawing(
        parts.marks,
        (left - wide, right + wide, low - tall, high + tall),
        title=scene.title,
        labels=parts.labels[::-1],
        legend=parts.legend[::-1],
        colour_bars=parts.colour_bars,
        equal=bool(scene.unit),
        map_unit=scene.unit,
        ellipse=scene.ellipse.ellipse if scene.ellipse else None,
        lightness=partial(_lightness, scene.surface, scale) if scale and isinstance(scene.surface, Surface) else None,
    )


def map_scale(scene: MapScene) -> ColourScale | None:
    """The scene's colour scale, stated or fitted; None when it shows no values."""
    if scene.surface is not None:
        return scene.scale or scale_for(scene.surface)
    if scene.wells is not None and scene.wells.values is not None and scene.wells.coloured:
        return scene.scale or scale_over(scene.wells.values)
    return None


def well_size(wells: MapWells) -> float:
    """Symbols shrink as wells crowd."""
    largest = 10.0 if wells.values is not None and wells.coloured else 8.0
    return float(np.clip(largest * (60 / max(len(wells.x), 1)) ** 0.25, 3, largest))


def _lightness(surface: Surface, scale: ColourScale, places: Floats) -> Floats:
    return scale.lightness(surface.sample(*places.T))


def _extent(scene: MapScene) -> Limits | None:
    """What is mapped, with the wells near it: one far well must not shrink the map to a dot."""
    groups = [runs(lines.polylines.lines) for lines in scene.lines if lines.kind == "survey"]
    if isinstance(scene.surface, Surface):
        groups.append(np.reshape(scene.surface.lattice.bounds, (2, 2)).T)
    elif scene.surface is not None:
        groups.append(np.column_stack([scene.surface.x, scene.surface.y]))
    wells = np.empty((0, 2)) if scene.wells is None else np.column_stack([scene.wells.x, scene.wells.y])
    if (mapped := extent_of(groups)) is None:
        return extent_of([wells, *(runs(lines.polylines.lines) for lines in scene.lines)])
    least, most = np.reshape(mapped, (2, 2)).T
    reach = (most - least).max() * (0.3 if scene.surface is not None else np.inf)
    return extent_of([np.array([least, most]), wells[((wells >= least - reach) & (wells <= most + reach)).all(axis=1)]])


def _add_values(parts: _Parts, scene: MapScene, scale: ColourScale) -> None:
    surface, levels = scene.surface, None
    if isinstance(surface, Points):
        shown = np.flatnonzero(np.isfinite(surface.values))
        if len(shown) > _MOST_SPOTS:
            shown = np.random.default_rng(0).choice(shown, _MOST_SPOTS, replace=False)
        places = np.column_stack([surface.x[shown], surface.y[shown]])
        parts.marks.append(Dots(places, 12 if len(shown) < 1500 else 6, scale.rgba(surface.values[shown])))
    elif surface is not None:
        grid = grids.Grid(surface.values, surface.lattice.to_world)
        style = None if scale.categories else scene.contours
        if style is not None and (style.even_if_rough or not grids.is_rough(surface.values, scale)):
            levels = grids.contour_levels(surface.values, scale, style.interval)
        if scene.contours is None or levels is None:
            parts.marks.append(grids.image(grid, scale))
        else:
            marks, labels = grids.contours(grid, scale, levels, scene.contours)
            parts.marks += marks
            parts.labels += labels
    parts.colour_bars.append(ColourBar(scale, levels if scene.contours and scene.contours.filled else None))


def _add_zones(parts: _Parts, zones: Zones) -> None:
    values = zones.values
    if isinstance(values, Surface):
        parts.marks += grids.zone_marks(
            grids.Grid(values.values, values.lattice.to_world), zones.threshold, zones.style
        )
    else:
        places = np.column_stack([values.x, values.y])[values.values > zones.threshold]
        parts.marks.insert(0, Dots(places, 20, "zone"))
        if zones.style == "blank":
            parts.marks.append(Dots(places, 14, "canvas"))
    is_hatched = zones.style == "shade" and isinstance(values, Surface)
    parts.legend.append(LegendEntry(zones.label or tr("Error zones"), "hatching" if is_hatched else "line", "zone"))


def _add_lines(parts: _Parts, lines: MapLines) -> None:
    label, colour, width, dashed = _LINE_STYLES[lines.kind]
    polylines = lines.polylines
    if not polylines.lines:
        return
    parts.marks.append(Lines(runs(polylines.lines), colour, width, dashed, halo=not dashed))
    if 0 < len(polylines.names) <= _MOST_NAMED_LINES:
        places = np.array([line[-1, :2] if lines.kind == "section" else _longest_leg(line) for line in polylines.lines])
        parts.labels.append(Labels(places, polylines.names, colour=colour, plate=True))
    if lines.kind == "section":
        parts.marks.append(Dots(np.array([line[0, :2] for line in polylines.lines]), 7, colour, "canvas"))
    if all(entry.label != tr(label) for entry in parts.legend):
        parts.legend.append(LegendEntry(tr(label), "dashes" if dashed else "line", colour))


def _longest_leg(line: Floats) -> Floats:
    """Its middle."""
    first = np.hypot(*np.diff(line[:, :2], axis=0, append=line[-1:, :2]).T).argmax()
    return line[first : first + 2, :2].mean(axis=0)


def _ellipse_entry(shown: MapEllipse) -> LegendEntry:
    ellipse = shown.ellipse
    label = tr("Anisotropy: azimuth {azimuth:.0f}°, ratio {ratio:.2f}", azimuth=ellipse.azimuth, ratio=ellipse.ratio)
    return LegendEntry(shown.label or label, "ring", "accent")


def _add_local_ellipses(parts: _Parts, ellipses: LocalEllipses, extent: Limits) -> None:
    """At most one in each square of a coarse net, so that they stay large enough to read."""
    left, right, low, high = extent
    rows = np.column_stack([np.ravel(each) for each in (ellipses.x, ellipses.y, ellipses.azimuth, ellipses.ratio)])
    spacing = max(right - left, high - low) / np.clip(math.sqrt(len(rows)), 8, 22) or 1.0
    kept = np.empty((0, 4))
    for row in rows[np.isfinite(rows).all(axis=1)][:: len(rows) // 5000 + 1]:
        if not (np.hypot(*(kept[:, :2] - row[:2]).T) < 0.8 * spacing).any():
            kept = np.vstack([kept, row])
    outlines = runs(
        ellipse_outline(azimuth, ratio, 0.38 * spacing, 20) + np.array([x, y]) for x, y, azimuth, ratio in kept
    )
    parts.marks.append(Lines(outlines, "ink", 1, halo=True))
    parts.legend.append(LegendEntry(tr("Local anisotropy"), "ring", "muted"))


def _add_wells(parts: _Parts, wells: MapWells, scale: ColourScale | None, is_alone: bool) -> None:
    places, size = np.column_stack([wells.x, wells.y]), well_size(wells) + (2 if is_alone else 0)
    if paths := [path for path in wells.paths if path is not None]:
        parts.marks.append(Lines(runs(paths), "ink", 1.2, halo=True))
        parts.marks.append(Dots(np.concatenate([path[[0, -1]] for path in paths]), 5, "ink", "canvas"))
    used = np.ones(len(places), bool)
    used[list(wells.excluded)] = False
    valued = np.zeros(len(places), bool)
    if wells.values is not None and wells.coloured and scale is not None:
        valued = np.isfinite(wells.values)
        fill = scale.rgba(wells.values[used & valued])
        if size > 6 and not is_alone:
            parts.marks.append(Dots(places[used & valued], size + 2, "", ON_DARK, 1.2))
        parts.marks.append(
            Dots(places[used & valued], size, fill, "muted" if is_alone else ON_LIGHT if size > 3 else "", 1.0)
        )
    parts.marks.append(Dots(places[used & ~valued], min(size, 8), "ink", "canvas", 1.2))
    if len(wells.excluded):
        parts.marks.append(Dots(places[~used], max(size, 7), "canvas", "muted", 1.8))
        parts.legend.append(LegendEntry(tr("Wells left out"), "ring", "muted"))
    if len(wells.flagged):
        flagged = places[list(wells.flagged)]
        parts.marks += [Dots(flagged, size + 8, "", "canvas", 4), Dots(flagged, size + 8, "", "danger", 2)]
        parts.legend.append(LegendEntry(wells.flag_label or tr("Suspect wells"), "ring", "danger"))
    if wells.names or wells.values is not None:
        categories = scale.categories if scale is not None and wells.coloured else ()
        clearance = size / 2 + (8 if len(wells.flagged) else 4)
        parts.labels.append(Labels(places, _Postings(wells, bool(categories)), clearance=clearance))


class _Postings(Sequence[str]):
    """Each well's name over its value, written only when asked for: there may be very many."""

    def __init__(self, wells: MapWells, categorical: bool) -> None:
        self._wells = wells
        self._values = wells.values if wells.post_values and not categorical else None
        self._decimals = 0 if self._values is None else decimals_for(self._values)

    def __len__(self) -> int:
        return len(self._wells.x)

    def __getitem__(self, index: Any) -> Any:
        name = self._wells.names[index] if self._wells.names and self._wells.post_names else ""
        # Row numbers stand in for missing names, and say nothing on a map.
        name = "" if name.startswith("#") and name[1:].isdigit() and self._values is not None else name
        value = "" if self._values is None else value_text(float(self._values[index]), self._decimals)
        return f"{name}\n{value}".strip()
