"""Everything that an import places, on one map. Needs no widget."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import tr
from ...core.model import Floats, Lattice, Points, Polylines, Surface
from ...core.project.importing.plan import ImportPlan
from ...views.scenes.drawing import Drawing, LegendEntry
from ...views.scenes.map import MapLines, MapScene, MapWells
from ...views.scenes.map_drawing import draw_map
from ...views.scenes.marks import Lines, extent_of, runs
from .previews import located_wells

# A file of more points is drawn as their outline, since they would hide all else. A judgement.
_MOST_SPOTS = 600
# The margin, as a share of the map's longer side; and in map units, that about a single place. Judgements.
_MARGIN, _LEAST_MARGIN = 0.08, 500.0


def map_of(plan: ImportPlan) -> tuple[MapScene, Drawing] | None:
    """Surveys, wells, lines, points and the edges of grids. All is in sight, so that a misplaced file shows."""
    found = [entry.reading.data for entry in plan.entries if entry.is_coming and entry.reading]
    points = [np.column_stack([data.x, data.y]) for data in found if isinstance(data, Points) and not data.on_lines]
    edges = [_edge(data.lattice) for data in found if isinstance(data, Surface)]
    edges += [_hull(places) for places in points if len(places) > _MOST_SPOTS]
    surveys = [MapLines.around(survey) for survey in plan.surveys]
    lines = [MapLines(Polylines(tuple(edges)), "grid"), *surveys]
    lines += [MapLines(replace(data, names=())) for data in found if isinstance(data, Polylines)]
    spots = [places for places in points if len(places) <= _MOST_SPOTS]
    scene = MapScene(wells=located_wells(plan), lines=lines, spots=np.concatenate(spots) if spots else None)
    if (extent := extent_of([*_places(scene), *spots])) is None:
        return None
    left, right, low, high = extent
    margin = _MARGIN * max(right - left, high - low) or _LEAST_MARGIN
    limits = (left - margin, right + margin, low - margin, high + margin)
    drawing = draw_map(scene)
    if drawing.limits is None:  # Spots only accompany a map, so without one they stand as its data.
        scene = MapScene(wells=MapWells(*np.concatenate(spots).T))
        drawing = draw_map(scene)
    return scene, _with_bold(replace(drawing, limits=limits), surveys)


def _with_bold(drawing: Drawing, surveys: Sequence[MapLines]) -> Drawing:
    """Other maps only hint at a survey's outline; here it is what the rest is checked against."""
    if not surveys:
        return drawing
    outlines = Lines(runs([line for each in surveys for line in each.polylines.lines]), "accent", 2.0)
    bold = LegendEntry(tr("Survey"), "line", "accent")
    legend = [bold if entry.label == bold.label else entry for entry in drawing.legend]
    return replace(drawing, marks=[*drawing.marks, outlines], legend=legend)


def _places(scene: MapScene) -> Iterator[Floats]:
    yield from (line[:, :2] for lines in scene.lines for line in lines.polylines.lines)
    if wells := scene.wells:
        yield np.column_stack([wells.x, wells.y])
        yield from (path for path in wells.paths if path is not None)


def _edge(lattice: Lattice) -> Floats:
    last_column, last_row = lattice.columns - 1, lattice.rows - 1
    return np.column_stack(lattice.to_world([0, last_column, last_column, 0, 0], [0, 0, last_row, last_row, 0]))


def _hull(places: Floats) -> Floats:
    """A closed line through the farthest point in each of 32 directions: nearly the convex hull."""
    places = places[np.isfinite(places).all(axis=1)]
    angles = np.linspace(0, 2 * np.pi, 33) if len(places) else ()
    return places[[int((places @ (np.cos(angle), np.sin(angle))).argmax()) for angle in angles]]
