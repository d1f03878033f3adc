"""Setting or changing the frame of a project that may already hold data."""

from collections.abc import Collection, Iterator
from contextlib import suppress
from itertools import islice
from typing import TypeVar

from ..errors import DataError, InterwellError, ProjectError
from ..formats.framing.areas import Area, some_places
from ..formats.framing.proposal import Site, frame_title
from ..messages import Message, message
from ..model import Data, Frame, Surface, Well
from ..model.names import listed
from ..model.projection import frame_in, is_geographic, system_name
from ..model.reprojection import Conversion, converted, needs_resampling
from ..progress import Progress
from .contents import Contents
from .edit import Edit
from .project import Project
from .store.manifest import Item

Moved = TypeVar("Moved", bound=Data)

# Besides the wells, the items that are read to learn where a project lies; a judgement.
_ITEMS_CONSULTED = 8


def site_of(contents: Contents) -> Site:
    """The project's frame, and where its imported data lies."""
    imported = [item for item in contents.items if item.role != "result"]
    wells = _readable(contents, [item for item in imported if item.role == "well"])
    others = islice(_readable(contents, [item for item in imported if item.role != "well"]), _ITEMS_CONSULTED)
    places = (some_places(things) for things in (wells, *([data] for data in others)))
    areas = tuple(Area.around(x, y) for x, y in places if len(x))
    sources = dict.fromkeys(frame for item in imported if (frame := item.source_frame) and frame.crs)
    projections = tuple(frame for frame in sources if not is_geographic(frame.crs or ""))
    flat = [item for item in imported if item.source_frame not in sources or item.source_frame in projections]
    is_from_degrees = len(flat) < len(imported) and not any(
        len(some_places([data])[0]) for data in _readable(contents, flat)
    )
    is_settled = "frame" in contents.settings or contents.frame != Frame()
    return Site(contents.frame, is_settled, areas, projections, is_from_degrees)


def require_system(project: Project, crs: str) -> list[Message]:
    """Make sure that the project is in this system. Data of an unknown system is said to be in it, if it can be."""
    frame, contents = frame_in(crs), project.contents
    if contents.frame == frame:
        return []
    site, fields = site_of(contents), {"project": project.name, "system": system_name(crs)}
    if site.areas and contents.frame.crs:
        raise ProjectError(
            "{project} is in {own}, not in {system}. Open it without a system, or convert it first.",
            own=frame_title(contents.frame),
            **fields,
        )
    is_other_unit = site.is_settled and frame.map_unit != site.frame.map_unit
    if site.areas and (is_other_unit or not all(area.suits(crs) for area in site.areas)):
        raise ProjectError(
            "The data of {project} does not seem to be in {system}, by its place or its unit. Open it without a "
            "system, and say which one the data is in.",
            **fields,
        )
    declare_frame(project, frame)
    note = message("{project} had no coordinate system. Its X and Y are unchanged, and taken as {system}.", **fields)
    return [note] if site.areas else []


def declare_frame(project: Project, frame: Frame, progress: Progress | None = None) -> list[Message]:
    """Say what the project's X and Y are in. Only what was converted on the way in moves, to stay where it is."""
    with project.edit(message("Set the coordinate system")) as edit:
        moved = declare(edit, project.contents, frame, progress)
    return (
        [message("These had been converted, and were converted again: {items}.", items=listed(moved))] if moved else []
    )


def convert_project(project: Project, frame: Frame, progress: Progress | None = None) -> list[Message]:
    """Move everything into another frame. Results move too, and go out of date."""
    contents, progress = project.contents, progress or Progress()
    old, resampled = contents.frame, []
    require_convertible(old, frame)
    conversion = Conversion(old, frame)
    if not conversion.moves:
        return []
    with project.edit(message("Convert the coordinates")) as edit:
        for done, item in enumerate(contents.items):
            progress.report(done / len(contents.items))
            if item.role == "result":
                parts = {part.key: contents.load(item.reference(part)) for part in item.parts}
                edit.restate(item, {key: converted(data, conversion, resample=False) for key, data in parts.items()})
                continue
            data = contents.load(item.id)
            resampled += [item.name] if _is_resampled(data, conversion) else []
            edit.restate(item, {"": converted(data, conversion)})
            source = item.source_frame or old
            edit.describe(item.id, source_frame=None if source == frame else source)
        edit.set_frame(frame)
    notes = _resampling_notes(resampled)
    if any(item.recipe for item in contents.items):
        notes.append(
            message("Compute the results again. Extents, steps and ranges that you typed in them were not converted.")
        )
    return notes


def correct_source(
    project: Project, item_ids: Collection[str], source: Frame, progress: Progress | None = None
) -> list[Message]:
    """Say anew what the files of these imported items were in, and convert from their own numbers."""
    contents = project.contents
    frame, resampled = contents.frame, []
    conversion = Conversion(source, frame)
    require_convertible(source, frame)
    with project.edit(message("Convert the coordinates")) as edit:
        for done, item in enumerate(map(contents.item, item_ids)):
            (progress or Progress()).report(done / len(item_ids))
            data = converted(contents.load(item.id), Conversion(frame, item.source_frame or frame))
            resampled += [item.name] if _is_resampled(data, conversion) else []
            edit.restate(item, {"": converted(data, conversion)})
            edit.describe(item.id, source_frame=source if conversion.moves else None)
    return _resampling_notes(resampled)


def require_convertible(source: Frame, target: Frame) -> None:
    """Between an unknown system and a known one there is no conversion."""
    if bool(source.crs) != bool(target.crs):
        raise DataError("To convert, both coordinate systems must be known. First say which one the data is in.")


def declare(edit: Edit, contents: Contents, frame: Frame, progress: Progress | None = None) -> list[str]:
    """`declare_frame` as part of a larger step. Returns the names of the items that move."""
    old, progress = contents.frame, progress or Progress()
    edit.set_frame(frame)
    # In a new unit every length changes, so every item gets a new revision, which puts its results out of date.
    is_rescaled = old.map_unit != frame.map_unit
    items = [item for item in contents.items if item.role != "result"]
    moving = {item.id: item.name for item in items if _redeclared(item, old, frame).moves}
    for done, item in enumerate(items):
        progress.report(done / len(items))
        if is_rescaled or item.id in moving:
            edit.restate(item, {"": declared(contents.load(item.id), item, old, frame)})
    return [*moving.values()]


def declared(data: Moved, item: Item, old: Frame, new: Frame) -> Moved:
    """An imported item's data, once the project is said to be in the new frame."""
    conversion = _redeclared(item, old, new)
    if isinstance(data, Well) and item.source_frame and conversion.reprojects:
        # By way of its file's system, so that its azimuths are those of a fresh import.
        return converted(converted(data, Conversion(old, item.source_frame)), Conversion(item.source_frame, new))
    return data if old == new else converted(data, conversion)


def _redeclared(item: Item, old: Frame, new: Frame) -> Conversion:
    if item.source_frame is None:
        return Conversion(new, new)
    if item.source_frame.crs in (None, old.crs):
        return Conversion(Frame(None, old.map_unit), Frame(None, new.map_unit))
    return Conversion(old, new)


def _is_resampled(data: Data, conversion: Conversion) -> bool:
    return isinstance(data, Surface) and needs_resampling(data.lattice, conversion)


def _resampling_notes(names: Collection[str]) -> list[Message]:
    return [message("These grids were resampled: {items}.", items=listed(names))] if names else []


def _readable(contents: Contents, items: list[Item]) -> Iterator[Data]:
    """Damaged data must not bar the import that would replace it."""
    for item in items:
        with suppress(InterwellError):
            yield contents.load(item.id)
