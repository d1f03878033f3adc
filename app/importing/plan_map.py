"""Everything that an import places, on one map. Needs no widget."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...core.messages import tr
from ...core.model import Floats, Lattice, Points, Polylines, Surface
from ...core.project.importing.plan import ImportPlan
from ...views.scenes.drawing import Drawing, LegendEntry
from ...views.scenes.map import MapLines, MapScene
from ...views.scenes.map_drawing import draw_map
from ...views.scenes.marks import Dots, Lines, Mark, extent_of, runs
from .previews import located_wells

# A file of more points is drawn as their outline, since they would hide all else. A judgement.
_MOST_SPOTS = 600
# The margin, as a share of the map's longer side; and in map units, that about a single place. Judgements.
_MARGIN, _LONE_MARGIN = 0.08, 500.0


def map_of(plan: ImportPlan, known_wells: Floats) -> tuple[MapScene, Drawing] | None:
    """The scene of the wells, and the drawing of all. Everything is in sight, so that a misplaced file shows.

    `known_wells` are rows of X and Y of those that the project has.
    """
    found = [entry.reading.data for entry in plan.entries if entry.is_coming and entry.reading]
    points = [np.column_stack([data.x, data.y]) for data in found if isinstance(data, Points) and not data.on_lines]
    spots = np.concatenate([np.empty((0, 2)), *(places for places in points if len(places) <= _MOST_SPOTS)])
    edges = [_edge(data.lattice) for data in found if isinstance(data, Surface)]
    edges += [_hull(places) for places in points if len(places) > _MOST_SPOTS]
    lines = [line[:, :2] for data in found if isinstance(data, Polylines) for line in data.lines]
    surveys = [line for survey in plan.surveys for line in MapLines.around(survey).polylines.lines]
    scene = MapScene(wells=(wells := located_wells(plan)), unit=plan.frame.map_unit)
    holes = [np.column_stack([wells.x, wells.y]), *(path for path in wells.paths if path is not None)] if wells else []
    if (extent := extent_of([spots, known_wells, *edges, *lines, *surveys, *holes])) is None:
        return None
    left, right, low, high = extent
    margin = _MARGIN * max(right - left, high - low) or _LONE_MARGIN
    behind = [
        *_lines(edges, tr("Edge of the grid"), "good", 3.0),
        *_lines(lines, tr("Lines"), "warning", 1.0),
        *_dots(spots, tr("Points"), "good"),
        *_dots(known_wells, tr("Wells in the project"), "muted"),
    ]
    in_front, drawing = _lines(surveys, tr("Survey"), "accent", 2.0), draw_map(scene)
    return scene, replace(
        drawing,
        marks=[*(mark for mark, _ in behind), *drawing.marks, *(mark for mark, _ in in_front)],
        legend=[entry for _, entry in (*in_front, *behind)],
        limits=(left - margin, right + margin, low - margin, high + margin),
        equal=True,
        map_unit=scene.unit,
    )


def _lines(lines: Sequence[Floats], label: str, colour: str, width: float) -> list[tuple[Mark, LegendEntry]]:
    return [(Lines(runs(lines), colour, width), LegendEntry(label, "line", colour))] if lines else []


def _dots(places: Floats, label: str, colour: str) -> list[tuple[Mark, LegendEntry]]:
    return [(Dots(places, 6, "canvas", colour, 1.5), LegendEntry(label, "ring", colour))] if len(places) else []


def _edge(lattice: Lattice) -> Floats:
    last_column, last_row = lattice.columns - 1, lattice.rows - 1
    return np.column_stack(lattice.to_world([0, last_column, last_column, 0, 0], [0, 0, last_row, last_row, 0]))


def _hull(places: Floats) -> Floats:
    """A closed line through the farthest point in each of 32 directions: nearly the convex hull."""
    places = places[np.isfinite(places).all(axis=1)]
    angles = np.linspace(0, 2 * np.pi, 33) if len(places) else ()
    return places[[int((places @ (np.cos(angle), np.sin(angle))).argmax()) for angle in angles]]
