"""The wells and points that are posted on the map."""

from dataclasses import replace

import numpy as np

from ....core.errors import DataError
from ....core.model import Cube, Floats, Points, Surface, Survey
from ....views.scenes.map import MapScene, MapWells
from ...layers.levels import levels_of
from ...layers.memo import Memo
from ...layers.points import are_posted
from ...layers.snapshot import Snapshot
from ...layers.targets import MapValues, Sheet
from ..logs import log_names, modelled_log
from ..view2d.stations import Stations, stations_of
from ..view2d.tracker import TRACKED
from .values import value_at


def with_result(scene: MapScene, snapshot: Snapshot) -> MapScene:
    """The data that a result was made from, or the places that it found."""
    focus = snapshot.display.focus
    if focus is None or scene.surface is None:
        return scene
    item = snapshot.contents.item(focus)
    if item.kind == "map":
        from .overlays import with_overlays

        return with_overlays(scene, snapshot.contents, focus)
    if item.kind == TRACKED:
        return _with_seeds(scene, snapshot, item.id)
    points = snapshot.load(next((item.reference(part) for part in item.parts if part.role == "points"), None), Points)
    if points is None or points is scene.surface or not are_posted(snapshot, points):
        return scene
    is_alike = (points.quantity, points.unit) == (scene.surface.quantity, scene.surface.unit)
    return replace(scene, wells=replace(MapWells.of_points(points), coloured=is_alike))


def _with_seeds(scene: MapScene, snapshot: Snapshot, item_id: str) -> MapScene:
    seeds = getattr(snapshot.contents.recipe(item_id), "seeds", ())
    return replace(scene, seeds=np.array([(seed.x, seed.y) for seed in seeds])) if seeds else scene


def with_wells(scene: MapScene, snapshot: Snapshot, values: MapValues, memo: Memo) -> MapScene:
    """Ticked wells join those that the scene has."""
    if not snapshot.wells:
        return scene
    wells = _on_the_slice(snapshot, values, memo)
    return replace(scene, wells=wells if scene.wells is None else _joined(scene.wells, wells))


def _joined(data: MapWells, wells: MapWells) -> MapWells:
    """The data as it is, and then the wells that it does not name. Paths follow the names."""
    named = set(data.names)
    new = [index for index, name in enumerate(wells.names) if name not in named]
    names = (*(data.names or [""] * len(data.x)), *(wells.names[index] for index in new))
    return replace(
        data,
        x=np.r_[data.x, wells.x[new]],
        y=np.r_[data.y, wells.y[new]],
        names=names,
        values=None if data.values is None else np.r_[data.values, np.full(len(new), np.nan)],
        paths=tuple(map(dict(zip(wells.names, wells.paths, strict=True)).get, names)),
    )


def _on_the_slice(snapshot: Snapshot, values: MapValues, memo: Memo) -> MapWells:
    """A well stands where it meets the slice, filled by its log there if the cube models that; or else at its head."""
    heads, cube = memo(MapWells.of_wells, snapshot.wells), snapshot.load(snapshot.display.focus, Cube)
    ground = cube or snapshot.seismic or snapshot.cube
    if ground is None:
        return heads
    depth = _source_horizon(snapshot, memo, ground.survey) if values.depth is None else values.depth
    if depth is None:
        return heads
    log = modelled_log(cube, log_names(snapshot.wells))
    try:
        wells = memo(stations_of, snapshot.wells, snapshot.all_wells, ground.survey.vertical, log)
    except DataError:
        return heads
    crossings = {well.name: found for well in wells if (found := _crossing(well, depth, ground.survey.bin_size))}
    rows = [crossings.get(name, (x, y, np.nan)) for name, x, y in zip(heads.names, heads.x, heads.y, strict=True)]
    x, y, logged = np.array(rows).T
    return replace(heads, x=x, y=y, values=logged if log else None)


def _source_horizon(snapshot: Snapshot, memo: Memo, survey: Survey) -> Sheet | None:
    """That along which the shown map was taken from a cube."""
    contents, focus = snapshot.contents, snapshot.display.focus
    sources = contents.item(focus).made_from if focus else ()
    horizon = next((each for each in contents.references("horizon") if each in sources), None)
    levels = levels_of(snapshot, memo, horizon, survey) if horizon else ""
    return None if isinstance(levels, str) else survey.as_map(levels)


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
