"""The wells and points that are posted on the map."""

from dataclasses import replace

import numpy as np

from ....core.errors import DataError
from ....core.model import Cube, Floats, Points, Surface
from ....views.scenes.map import MapScene, MapWells
from ..logs import log_names, modelled_log
from ..memo import Memo
from ..snapshot import Snapshot
from .map_values import MapValues, Sheet, value_at
from .stations import Stations, stations_of

MOST_POSTED = 5000
"""More points than this are a surface of spots rather than wells."""


def with_result(scene: MapScene, snapshot: Snapshot) -> MapScene:
    """The data that a result was made from, or the places that it found."""
    focus = snapshot.display.focus
    if focus is None or scene.surface is None:
        return scene
    item = snapshot.contents.item(focus)
    if item.kind == "map":
        from ...pages.map_overlays import with_overlays

        return with_overlays(scene, snapshot.contents, focus)
    points = snapshot.load(next((item.reference(part) for part in item.parts if part.role == "points"), None), Points)
    if points is None or points is scene.surface or len(points) > MOST_POSTED:
        return scene
    is_alike = (points.quantity, points.unit) == (scene.surface.quantity, scene.surface.unit)
    return replace(scene, wells=replace(MapWells.of_points(points), coloured=is_alike))


def with_wells(scene: MapScene, snapshot: Snapshot, values: MapValues, memo: Memo) -> MapScene:
    """Ticked wells and points join those that the scene has."""
    groups = [scene.wells] if scene.wells else []
    groups += [_on_the_slice(snapshot, values, memo)] if snapshot.wells else []
    for reference in snapshot.shown("points"):
        points = snapshot.load(reference, Points)
        if reference != snapshot.display.focus and points and not points.on_lines and len(points) <= MOST_POSTED:
            groups.append(MapWells(points.x, points.y, points.names))
    return replace(scene, wells=_merged(groups)) if groups else scene


def _merged(groups: list[MapWells]) -> MapWells:
    """The first group whole, and then the wells that have a new name and a new place. Paths follow the names."""
    first = groups[0]
    if len(groups) == 1:
        return first
    rows = list(zip(first.x.tolist(), first.y.tolist(), first.names or [""] * len(first.x), strict=True))
    names, places = set(first.names), {(x, y) for x, y, _ in rows}
    for group in groups[1:]:
        for x, y, name in zip(group.x.tolist(), group.y.tolist(), group.names or [""] * len(group.x), strict=True):
            if name not in names and ((x, y) not in places or group.paths):
                rows.append((x, y, name))
                names |= {name} - {""}
                places.add((x, y))
    paths = {name: path for group in groups for name, path in zip(group.names, group.paths, strict=False)}
    x, y, listed = zip(*rows, strict=True) if rows else ((), (), ())
    values = None if first.values is None else np.r_[first.values, np.full(len(rows) - len(first.x), np.nan)]
    return replace(
        first, x=np.array(x), y=np.array(y), names=listed, values=values, paths=tuple(map(paths.get, listed))
    )


def _on_the_slice(snapshot: Snapshot, values: MapValues, memo: Memo) -> MapWells:
    """A well stands where it meets the slice, filled by its log there if the cube models that; or else at its head."""
    heads, cube = memo(MapWells.of_wells, snapshot.wells), snapshot.load(snapshot.display.focus, Cube)
    ground = cube or snapshot.seismic or snapshot.cube
    if ground is None or values.depth is None:
        return heads
    log = modelled_log(cube, log_names(snapshot.wells))
    try:
        wells = memo(stations_of, snapshot.wells, snapshot.all_wells, ground.survey.vertical, log)
    except DataError:
        return heads
    crossings = {well.name: found for well in wells if (found := _crossing(well, values.depth, ground.survey.bin_size))}
    rows = [crossings.get(name, (x, y, np.nan)) for name, x, y in zip(heads.names, heads.x, heads.y, strict=True)]
    x, y, logged = np.array(rows).T
    return replace(heads, x=x, y=y, values=logged if log else None)


def _crossing(well: Stations, depth: Sheet | float, reach: float) -> tuple[float, float, float] | None:
    """X, Y and the log's value where a well first passes through a level."""
    levels: Floats | float
    if isinstance(depth, Surface) and (well.x[0], well.y[0]) != (well.x[-1], well.y[-1]):
        levels = depth.sample(well.x, well.y)
    else:
        levels = value_at(depth, float(well.x.mean()), float(well.y.mean()), 4 * reach)
    below = well.z - levels
    passes = np.flatnonzero(below[:-1] * below[1:] <= 0)
    if not passes.size:
        return None
    at = passes[0] + int(abs(below[passes[0] + 1]) < abs(below[passes[0]]))
    return float(well.x[at]), float(well.y[at]), np.nan if well.values is None else float(well.values[at])
