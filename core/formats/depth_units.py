"""The unit of tables that state none, when the logs beside them are in feet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ..errors import AmbiguousInputError, InterwellError
from ..messages import message
from ..model import METRES_PER, LengthUnit
from .options import ReadOptions
from .reading import Reading, read_sheet
from .tables.sheet import Sheet
from .wells.logged import FASTEST, SLOWEST
from .wells.names import name_key
from .wells.part import WellPart

# Feet in a metre.
_FEET = 1 / METRES_PER["ft"]


def are_in_feet(logs: Sequence[Reading]) -> bool:
    """Whether the logs that state a unit of depth all state feet."""
    units = {log.options.depth_unit for log in logs if log.wells and "depth_unit" not in log.unstated}
    return units == {"ft"}


def unit_of_tables(tables: Sequence[tuple[Sheet, ReadOptions]], logs: Sequence[Reading]) -> LengthUnit | None:
    """What their velocities, their lengths and their KBs show, if they agree."""
    logged = {name_key(part.well.name): part for log in logs for part in log.wells if part.well.curves}
    readings = filter(None, (_taken_as_metres(sheet, options) for sheet, options in tables))
    signs = [
        sign
        for reading in readings
        for part in reading.wells
        for sign in _signs(reading, part, logged.get(name_key(part.well.name)))
    ]
    return next((unit for unit in ("m", "ft") if signs.count(unit) > 0.8 * len(signs)), None)


def read_beside_feet(sheet: Sheet, options: ReadOptions, unit: LengthUnit | None) -> Reading:
    """Metres are no safe assumption here: without a sign of either unit, the user is asked."""
    trial = _taken_as_metres(sheet, options)
    if trial is None or (
        trial.role == "heads" and not any(part.well.head and abs(part.well.head.kb) > 0 for part in trial.wells)
    ):
        return read_sheet(sheet, options)
    if unit is None:
        raise AmbiguousInputError(
            "{file} gives no unit of depth, and the logs are in feet. Say which unit it has.", file=sheet.path.name
        ).settled_by("depth_unit", {"ft": message("Feet"), "m": message("Metres")})
    reading = read_sheet(sheet, options.changed(depth_unit=unit))
    if unit == "ft":
        note = message("{file} gives no unit of depth; feet were taken, as in the logs.", file=sheet.path.name)
    else:
        note = message(
            "{file} gives no unit of depth; metres fit the data, though the logs are in feet.", file=sheet.path.name
        )
    return replace(reading, notes=(*reading.notes, note))


def _taken_as_metres(sheet: Sheet, options: ReadOptions) -> Reading | None:
    """None if the unit is known, or the table is not of wells or cannot be read."""
    try:
        reading = None if options.depth_unit else read_sheet(sheet, options.changed(depth_unit="m"))
    except InterwellError:
        return None
    return reading if reading and reading.wells and "depth_unit" in reading.unstated else None


def _signs(reading: Reading, part: WellPart, log: WellPart | None) -> Iterator[LengthUnit]:
    well = part.well
    is_guessed = "travel" in reading.unstated and reading.options.travel == "one-way"
    if well.checkshots and well.checkshots.twt.max() > 0 and not is_guessed:
        speed = 2000 * np.median(well.checkshots.depth) / max(float(np.median(well.checkshots.twt)), 1e-6)
        if not SLOWEST * _FEET <= speed <= FASTEST:
            yield "ft" if speed > FASTEST else "m"
    ratios = []
    if log and (path := well.deviation or well.track):
        ratios.append(path.md[-1] / max(float(log.well.curves[0].md[-1]), 1.0))
    if log and log.mentioned_kb and well.head:
        ratios.append(well.head.kb / log.mentioned_kb)
    for ratio in ratios:
        if 0.9 < ratio < 1.4:
            yield "m"
        elif 0.9 < ratio / _FEET < 1.4:
            yield "ft"
