"""The files that a command is given, each read in the role that its flag names."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ..errors import AmbiguousInputError, FileError, InterwellError
from ..messages import Message, message
from ..model import Cube, Frame, Horizon, Points, Polylines, Surface, Survey, Well
from ..model.projection import frame_in, unit_of
from ..progress import Progress
from .causes import grouped
from .depth_units import are_in_feet, read_beside_feet, unit_of_tables
from .folders import files_among
from .framing.converting import plan_framing
from .framing.proposal import Site
from .horizon_fitting import fitted_to_survey
from .meanings.roles import likely_role
from .options import FileRole, ReadOptions
from .reading import Reading, placed_by_degrees, read_file, read_sheet
from .registry import recognise
from .segy.reading import SegyReading
from .tables.sheet import Sheet
from .wells.merging import MergedWells, merge_wells


class CommandFrame:
    """The one frame of a command's files. The first files settle it, as in a new project, and the rest follow."""

    def __init__(self, options: ReadOptions | None = None) -> None:
        crs = options.crs if options else None
        self._site = Site(frame_in(crs), is_settled=True) if crs and unit_of(crs) else Site()

    @property
    def frame(self) -> Frame:
        """As the files so far have settled it."""
        return self._site.frame

    def take(self, *readings: Reading) -> tuple[list[Reading], list[Message]]:
        """The readings in the frame, and all that there is to say of them, one message for one cause."""
        framing = plan_framing(readings, self._site)
        self._site, placed = framing.site, []
        for reading, placing in zip(readings, framing.placings, strict=True):
            if isinstance(placing, InterwellError):
                raise placing
            placed.append(placing.applied(reading))
        # Only where depths meet X and Y does a wrong map unit change a command's result.
        is_deviated = any(part.well.deviation for reading in placed for part in reading.wells)
        notes = [*framing.notes, *(note for reading in placed for note in reading.notes)]
        notes += [note for reading in placed for note in reading.assumptions]
        return placed, grouped([*notes, *(framing.assumptions if is_deviated else ())])


def read_cube(
    path: Path,
    *,
    options: ReadOptions | None = None,
    progress: Progress | None = None,
    frame: CommandFrame | None = None,
) -> tuple[SegyReading, list[Message]]:
    """Seismic, or another cube."""
    options = _in_role(options, "seismic")
    reading, notes = _taken(read_file(path, options, progress), frame)
    assert isinstance(reading.source, SegyReading) and isinstance(reading.data, Cube)
    return replace(reading.source, cube=reading.data), notes


def read_wells(
    *,
    logs: Sequence[Path] = (),
    heads: Sequence[Path] = (),
    checkshots: Sequence[Path] = (),
    deviation: Sequence[Path] = (),
    tops: Sequence[Path] = (),
    options: ReadOptions | None = None,
    progress: Progress | None = None,
    frame: CommandFrame | None = None,
) -> tuple[list[Well], list[Message]]:
    """Each argument is files or folders. If logs are given, only the wells that have one are returned."""
    options, progress = options or ReadOptions(), progress or Progress()
    given: Mapping[FileRole, Sequence[Path]] = {
        "heads": heads,
        "log": logs,
        "deviation": deviation,
        "checkshots": checkshots,
        "tops": tops,
    }
    files = [
        (role, file) for role, paths in given.items() for path in paths for file in _files_for(role, path, options)
    ]
    opened = [_open(file, _in_role(options, role), progress.step("", 1 / len(files))) for role, file in files]
    readings = [each for each in opened if isinstance(each, Reading)]
    tables = [each for each in opened if not isinstance(each, Reading)]
    read = partial(read_beside_feet, unit=unit_of_tables(tables, readings)) if are_in_feet(readings) else read_sheet
    readings += [read(*table) for table in tables]
    if not any(part.well.is_located for reading in readings for part in reading.wells):
        readings = [*map(placed_by_degrees, readings)]
    readings, notes = (frame or CommandFrame(options)).take(*readings)
    merged = merge_wells([part for reading in readings for part in reading.wells], renames=options.same_wells)
    _require_owners(merged)
    log_files = {file for role, file in files if role == "log"}
    logged = {match.well for match in merged.matches if match.part.source in log_files}
    wells = [well for name, well in merged.wells.items() if name in logged or not logs]
    return wells, [*notes, *grouped(merged.notes)]


def read_horizon(
    path: Path, *, options: ReadOptions | None = None, survey: Survey | None = None, frame: CommandFrame | None = None
) -> tuple[Horizon, list[Message]]:
    """Picks or a grid. The survey, if given, settles what the file leaves open, such as seconds or milliseconds."""
    options = _in_role(options, "horizon")
    reading = read_file(path, options.changed(swap_xy=False) if options.shared else options)
    placed, notes = _taken(replace(reading, assumptions=()), frame)
    reading = replace(placed, assumptions=reading.assumptions)
    reading = fitted_to_survey(reading, options, survey) if survey else reading
    assert isinstance(reading.data, Points | Surface)
    return reading.data, [*notes, *reading.assumptions]


def read_points(
    path: Path, column: str | None = None, *, options: ReadOptions | None = None, frame: CommandFrame | None = None
) -> tuple[Points, list[Message]]:
    """A table of places, with this column, by name or number, as the values."""
    options = _in_role(options, "points")
    reading = read_file(path, options.changed(columns={**options.columns, "value": column}) if column else options)
    reading, notes = _taken(reading, frame)
    assert isinstance(reading.data, Points)
    return reading.data, notes


def read_polylines(
    path: Path, *, options: ReadOptions | None = None, frame: CommandFrame | None = None
) -> tuple[Polylines, list[Message]]:
    """Faults, a boundary or other lines."""
    reading, notes = _taken(read_file(path, _in_role(options, "lines")), frame)
    assert isinstance(reading.data, Polylines)
    return reading.data, notes


def _taken(reading: Reading, frame: CommandFrame | None) -> tuple[Reading, list[Message]]:
    (placed,), notes = (frame or CommandFrame(reading.asked)).take(reading)
    return placed, notes


def _in_role(options: ReadOptions | None, role: FileRole) -> ReadOptions:
    return (options or ReadOptions()).changed(role=role)


def _files_for(role: FileRole, path: Path, options: ReadOptions) -> list[Path]:
    """A folder of logs may hold the heads and much else too."""
    files = files_among([path])
    if role == "log" and path.is_dir():
        files = [
            file for file in files if file.suffix.lower() == ".las" or recognise(file, options).kind == "log"
        ] or files
    if not files:
        raise FileError("{folder} holds no data files.", folder=path)
    return files


def _open(path: Path, options: ReadOptions, progress: Progress) -> Reading | tuple[Sheet, ReadOptions]:
    """A log, or a table and how to read it. A track will do wherever a well's head or its survey is asked for."""
    if (read_sheets := recognise(path, options).sheets) is None:
        return read_file(path, options, progress)
    sheets = {likely_role(sheet): sheet for sheet in reversed(read_sheets(path, options, progress))}
    if options.role in ("heads", "deviation") and options.role not in sheets and "track" in sheets:
        options = _in_role(options, "track")
    return sheets.get(options.role) or [*sheets.values()][-1], options


def _require_owners(merged: MergedWells) -> None:
    """A lone survey or checkshot file that names no well must not be passed over."""
    unnamed = [match for match in merged.matches if match.how == "file" and not match.part.well.curves]
    known = [name for name, well in merged.wells.items() if well.curves]
    if known and len(unnamed) == 1 and unnamed[0].well not in known and not merged.wells[unnamed[0].well].head:
        raise AmbiguousInputError(
            "{file} has no column of well names, and its own name is not that of a well. Say which well it belongs to.",
            file=unnamed[0].part.source.name,
        ).settled_by("well", {name: message("{name}", name=name) for name in known})
