"""What a file, or the user, says that its X and Y are in, as far as the numbers bear it out."""

from dataclasses import dataclass, replace
from enum import IntEnum

import numpy as np

from ...errors import DataError
from ...messages import Message, message
from ...model import METRES_PER, Cube, Floats, Frame, LengthUnit, Survey, Well
from ...model.projection import canonical, is_geographic, system_name, unit_of
from ..findings import look_like_degrees
from ..reading import Reading
from ..segy.reading import SegyReading
from ..wells.part import WellPart
from .areas import Area, some_places

# Land surveys in feet divide the mile: their bins are 55, 82.5, 110, 165 or 220 ft, all multiples of this.
_BIN_IN_FEET = 27.5
# Metres. In a hole that reaches less far than this, rounding hides the unit of its steps. A judgement.
_LEAST_REACH = 50.0


class Witness(IntEnum):
    """How much the source of a map unit counts."""

    NONE = 0
    BINS = 1
    METRIC_FLAG = 2
    """SEG-Y's flag for metres, which programs write without asking."""
    FEET_FLAG = 3
    """It serves for depths too, and may mean only those."""
    FILE = 4
    USER = 5


@dataclass(frozen=True)
class Claim:
    """One file's evidence."""

    file: str
    area: Area
    """In the file's own numbers."""
    is_cube: bool = False
    crs: str | None = None
    unit: LengthUnit | None = None
    witness: Witness = Witness.NONE
    seems_degrees: bool = False
    """Nothing says so but the numbers."""
    notes: tuple[Message, ...] = ()

    @property
    def is_degrees(self) -> bool:
        """Whether its system is one of longitude and latitude."""
        return self.crs is not None and is_geographic(self.crs)

    @property
    def frame(self) -> Frame:
        """Metres stand in for a unit that nobody gives."""
        return Frame(self.crs, self.unit or "m")


def claim_of(reading: Reading) -> Claim | None:
    """None for a file that holds no place. Raises `DataError` if the user has named an unknown system."""
    asked, source = reading.asked, reading.source
    x, y = some_places([reading.data, *map(placed_well, reading.wells)])
    if not len(x) or (isinstance(source, SegyReading) and not source.located):
        return None
    claim = Claim(reading.path.name, Area.around(x, y), isinstance(reading.data, Cube), None, *_unit(reading))
    stated, notes = _stated_system(reading, claim.area, x, y)
    given = canonical(asked.crs) if asked.crs else None
    # Degrees are in no projection, and metres are no degrees, whatever is said of a whole folder.
    if given and is_geographic(given) and not _can_be_degrees(x, y):
        given = None
    seems_degrees = look_like_degrees(x, y) and bool((np.abs(np.round([x, y], 1) - [x, y]) > 1e-9).any())
    if given and not is_geographic(given) and (is_geographic(stated) if stated else seems_degrees):
        given = None
    crs = (stated or given) if asked.shared else (given or stated)
    if crs is None:
        return replace(claim, seems_degrees=seems_degrees and claim.witness < Witness.FILE, notes=notes)
    unit = claim.unit if claim.witness >= Witness.FILE and not is_geographic(crs) else unit_of(crs)
    return replace(claim, crs=crs, unit=unit, witness=max(claim.witness, Witness.FILE), notes=notes)


def placed_well(part: WellPart) -> Well:
    """The part's well, or what its file mentions of its place."""
    return part.well if part.well.is_located else Well("", part.mentioned_head, track=part.mentioned_track)


def _unit(reading: Reading) -> tuple[LengthUnit | None, Witness]:
    asked, source = reading.asked, reading.source
    stated = None if "map_unit" in reading.unstated else reading.options.map_unit
    if stated is None and any(_shows_feet(placed_well(part)) for part in reading.wells) and not asked.map_unit:
        stated = "ft"
    if asked.map_unit and not (asked.shared and stated and not isinstance(source, SegyReading)):
        return asked.map_unit, Witness.USER
    if stated:
        return stated, Witness.FILE
    if isinstance(source, SegyReading) and source.flagged_unit:
        return source.flagged_unit, Witness.FEET_FLAG if source.flagged_unit == "ft" else Witness.METRIC_FLAG
    if isinstance(reading.data, Cube) and _has_bins_in_feet(reading.data.survey):
        return "ft", Witness.BINS
    return None, Witness.NONE


def _shows_feet(well: Well) -> bool:
    """By its head, or by its track's steps on the map, which in metres are √(ΔMD² − ΔTVD²)."""
    if well.track is None:
        return well.head is not None and well.head.map_unit == "ft"
    along, east, north, down = np.diff([well.track.md, well.track.x, well.track.y, well.track.tvdss])
    metres = np.sqrt(np.maximum(along**2 - down**2, 0)).sum()
    return bool(metres > _LEAST_REACH and abs(np.hypot(east, north).sum() * METRES_PER["ft"] / metres - 1) < 0.1)


def _has_bins_in_feet(survey: Survey) -> bool:
    multiple = survey.bin_size / _BIN_IN_FEET
    return not survey.is_line and round(multiple) in (2, 3, 4, 6, 8) and abs(multiple - round(multiple)) < 0.005


def _stated_system(reading: Reading, area: Area, x: Floats, y: Floats) -> tuple[str | None, tuple[Message, ...]]:
    file = reading.path.name
    try:
        crs = canonical(reading.crs) if reading.crs else None
    except DataError:
        return None, (message("{file} names a coordinate system that is not known, which was set aside.", file=file),)
    if crs is None or (_can_be_degrees(x, y) if is_geographic(crs) else area.suits(crs)):
        return crs, ()
    return None, (
        message(
            "{file} names {system}, but its X and Y are not in that system, which was set aside.",
            file=file,
            system=system_name(crs),
        ),
    )


def _can_be_degrees(x: Floats, y: Floats) -> bool:
    return bool(np.median(np.abs(x)) <= 360 and np.median(np.abs(y)) <= 360)
