"""What an import would do, worked out before anything is changed."""

from collections.abc import Collection, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import datetime
from pathlib import Path, PureWindowsPath

from ...errors import FileError, InterwellError
from ...formats.causes import grouped
from ...formats.depth_units import are_in_feet, read_beside_feet, unit_of_tables
from ...formats.folders import files_among
from ...formats.framing.areas import Area, some_places
from ...formats.framing.converting import Framing, plan_framing
from ...formats.framing.proposal import Site
from ...formats.options import WELL_ROLES, ReadOptions
from ...formats.reading import placed_by_degrees
from ...formats.tables.sheet import Sheet
from ...formats.wells.changes import Piece
from ...formats.wells.merging import MergedWells, merge_wells
from ...messages import Message, message
from ...model import Cube, Frame, Survey, Well
from ...progress import Progress
from ..contents import Contents
from ..reframing import declared, site_of
from ..store.manifest import Item
from .cubes import with_coordinate_bytes, with_cube_roles, with_domains
from .entries import Entry, entries_of
from .placement import placement_notes, surveys_of, with_horizons, with_values_measured
from .sources import checksum_of, distinct_sources, is_same_source, is_stored, source_of


@dataclass(frozen=True, eq=False)
class ImportPlan:
    """The files as each reads alone, and what is proposed once they are seen together and beside the project."""

    alone: tuple[Entry, ...]
    entries: tuple[Entry, ...]
    wells: MergedWells
    surveys: tuple[Survey, ...]
    notes: tuple[Message, ...]
    """Those that concern more than one file."""
    framing: Framing

    @property
    def frame(self) -> Frame:
        """That which the project will have. The entries, wells and surveys are already in it."""
        return self.framing.frame

    @property
    def assumptions(self) -> list[Message]:
        """What was taken to be as usual, one message for one cause."""
        readings = (entry.reading for entry in self.entries if entry.is_coming and entry.reading)
        return grouped([*self.framing.assumptions, *(note for each in readings for note in each.assumptions)])

    @property
    def attention(self) -> list[Message]:
        """Everything that the user should look at, one message for one cause; the files that cannot be read first."""
        wanted = [entry for entry in self.entries if entry.left_out is None]
        problems = [entry.problem.message for entry in wanted if entry.problem]
        return [*problems, *grouped([*self.notes, *(note for entry in wanted for note in entry.notes)])]


def find_entries(
    paths: Sequence[Path], progress: Progress, options: Mapping[Path, ReadOptions] | None = None
) -> list[Entry]:
    """Read every file among these files and folders. The options for a folder hold for all that is in it."""
    files, named = [Path(file) for file in distinct_sources(map(str, files_among(paths, with_unread=True)))], set(paths)
    options, entries = options or {}, list[Entry]()
    # For the progress bar: opening any file takes a while, and only the start of a huge one is read.
    sizes = [min(_size(file), 10**8) + 10**4 for file in files]
    total = sum(sizes)
    for file, size in zip(files, sizes, strict=True):
        asked = next((options[place] for place in (file, *file.parents) if place in options), ReadOptions())
        entries += entries_of(file, asked, progress.step(file.name, size / total), is_named=file in named)
    return entries


def plan_import(
    alone: Sequence[Entry],
    contents: Contents,
    same_wells: Mapping[str, str] | None = None,
    frame: Frame | None = None,
    keep: Collection[tuple[str, Piece]] = (),
) -> ImportPlan:
    """`same_wells` says which well a written name means, where the user has corrected a match.

    `frame` is the user's choice in place of the proposal. It says what the project's data is in, and moves none.
    `keep` names the pieces of stored wells that the files are not to replace.
    """
    plan = _plan(alone, contents, same_wells, frame, keep)
    wells = plan.wells
    unplaced = {
        match.part.source for match in wells.matches if match.part.degrees and not wells.wells[match.well].is_located
    }
    if not unplaced:
        return plan
    # The degrees in a log's header are a last resort, and must not keep the log from coming in.
    placed = [
        replace(entry, reading=placed_by_degrees(entry.reading)) if entry.reading and entry.path in unplaced else entry
        for entry in alone
    ]
    second = _plan(placed, contents, same_wells, frame, keep)
    if any(entry.problem for entry in second.entries if entry.path in unplaced):
        return plan
    areas, places = (
        plan.framing.site.areas,
        some_places(second.wells.wells[match.well] for match in second.wells.matches if match.part.source in unplaced),
    )
    if areas and not plan.frame.crs and not Area.around(*places).is_near(areas):
        return plan  # Nor may they give a system to data that is in another.
    return replace(second, alone=plan.alone)


def _plan(
    alone: Sequence[Entry],
    contents: Contents,
    same_wells: Mapping[str, str] | None,
    frame: Frame | None,
    keep: Collection[tuple[str, Piece]],
) -> ImportPlan:
    site = site_of(contents)
    entries = with_coordinate_bytes(_with_depth_units(alone), site.areas)
    entries, framing = _framed(entries, replace(site, frame=frame, is_settled=True) if frame else site)
    stored_wells = {
        item.name: declared(well, item, contents.frame, framing.frame)
        for item in contents.items
        if item.role == "well" and isinstance(well := _load(contents, item.id), Well)
    }
    cubes = (_load(contents, each) for each in contents.references("seismic"))
    surveys = [cube.survey for cube in cubes if isinstance(cube, Cube)]
    parts = [part for entry in entries if entry.is_coming and entry.reading for part in entry.reading.wells]
    said = {name: well for entry in alone for name, well in entry.asked.same_wells.items()}
    merged = merge_wells(parts, stored_wells, {**said, **(same_wells or {})}, keep)

    entries = with_cube_roles(entries, has_seismic=bool(surveys))
    wells = [*{**stored_wells, **merged.wells}.values()]
    entries, notes = with_domains(entries, wells, surveys)
    if surveys := [*surveys_of(entries), *surveys]:
        entries = with_horizons(entries, surveys)
        # New seismic is also compared with the wells that came before it.
        notes += placement_notes(entries, wells if surveys_of(entries) else [*merged.wells.values()], surveys)
    entries = with_values_measured(entries, wells, surveys)
    notes = [*framing.notes, *notes, *merged.notes]
    return ImportPlan(tuple(alone), tuple(entries), merged, tuple(surveys), tuple(notes), framing)


def without_imported(entries: Sequence[Entry], contents: Contents, progress: Progress | None = None) -> list[Entry]:
    """When a folder is dropped again for its new files, the old ones are left out, wherever it has been copied to."""
    progress = progress or Progress()
    namesakes: dict[str, list[Item]] = {}
    for item in contents.items:
        if item.source and item.role != "well":
            namesakes.setdefault(_file_name(item.source), []).append(item)
    return [
        replace(entry, left_out=message("It is already in the project."))
        if any(
            _is_unchanged(entry, item, contents, progress) for item in namesakes.get(_file_name(source_of(entry)), ())
        )
        else entry
        for entry in entries
    ]


def _framed(entries: Sequence[Entry], site: Site) -> tuple[list[Entry], Framing]:
    read = {entry: entry.reading for entry in entries if entry.is_coming and entry.reading}
    framing = plan_framing([*read.values()], site)
    placings = dict(zip(read, framing.placings, strict=True))
    return [entry.placed(placings.get(entry)) for entry in entries], framing


def _file_name(source: str) -> str:
    """The project may come from a system with the other kind of slash."""
    return PureWindowsPath(source).name.casefold()


def _is_unchanged(entry: Entry, item: Item, contents: Contents, progress: Progress) -> bool:
    if item.source_checksum:
        with suppress(FileError):
            return checksum_of(entry.path, progress) == item.source_checksum
        return False
    # Version 1 kept no checksum. The stored data stands in for one, unless it was read with other options.
    data = entry.reading.data if entry.reading else None
    is_untouched = is_same_source(source_of(entry), item.source) and _is_older(entry.path, item.made_at)
    return is_untouched or (data is not None and is_stored(data, contents, item.id, progress))


def _with_depth_units(entries: Sequence[Entry]) -> list[Entry]:
    """Beside logs in feet, a table without a unit cannot simply be taken as metres."""
    logs = [
        entry.reading for entry in entries if entry.is_coming and entry.reading and entry.reading.format.kind == "log"
    ]
    tables = {
        entry: entry.preview
        for entry in entries
        if entry.left_out is None and isinstance(entry.preview, Sheet) and entry.role in WELL_ROLES
    }
    if not are_in_feet(logs):
        return list(entries)
    unit = unit_of_tables([(sheet, entry.asked) for entry, sheet in tables.items()], logs)

    def read_again(entry: Entry) -> Entry:
        try:
            return replace(entry, reading=read_beside_feet(tables[entry], entry.asked, unit), problem=None)
        except InterwellError as error:
            return replace(entry, reading=None, problem=error)

    return [read_again(entry) if entry in tables else entry for entry in entries]


def _load(contents: Contents, reference: str) -> object:
    """Damaged data must not bar the import that would replace it."""
    try:
        return contents.load(reference)
    except InterwellError:
        return None


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except OSError:
        return 0


def _is_older(path: Path, moment: str) -> bool:
    try:
        return path.stat().st_mtime < datetime.fromisoformat(moment).timestamp() + 1
    except (OSError, ValueError):
        return False
