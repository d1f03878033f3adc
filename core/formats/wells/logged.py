"""What stands among logs and is no property of the rock: the hole's direction, and the seismic time."""

import re
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ...messages import Message, message
from ...model import Checkshots, Deviation, Floats
from ..tables.column_names import sense_of, unit_of
from .curves import starts_again
from .stations import tidy_checkshots, tidy_deviation

LONGEST_HOLE = 15_300
"""No hole is this many metres long, and many are this many feet."""
SLOWEST, FASTEST = 1400.0, 6200.0
"""Average velocities from the surface, in m/s: nothing is slower than water or faster than dolomite."""

# The senses of a survey's azimuth, the preferred first, and of all else that it lists.
_AZIMUTHS = ("grid_azimuth", "azimuth", "magnetic_azimuth")
_OF_SURVEYS = (*_AZIMUTHS, "inclination", "md", "tvd", "tvdss", "dx", "dy", "x", "y", "survey_detail")
# The words of a name or a description that say what kind of time a curve holds.
_ONE_WAY = re.compile(r"one.?way|owt|одинарн", re.IGNORECASE)
_TWO_WAY = re.compile(r"two.?way|twt|двойн", re.IGNORECASE)
_SEISMIC_TIME = re.compile(r"check.?shot|chks|time.?depth|vsp|годограф|всп", re.IGNORECASE)
# Metres. Closer samples of a direction add only the tool's noise; a judgement.
_LEAST_STATION_STEP = 5.0


class Log(NamedTuple):
    """A column of values in the file's own order."""

    name: str
    unit: str
    values: Floats
    description: str = ""


def survey_among(md: Floats, logs: Sequence[Log]) -> Deviation | None:
    """From curves of inclination and azimuth, if there are both."""
    if (angles := _angles(logs)) is None:
        return None
    tilt, bearing = (in_degrees(log.values, unit_of(log.unit)) for log in angles)
    rows = np.flatnonzero(~np.isnan(md + tilt))
    rows = np.r_[rows[np.unique(md[rows] // _LEAST_STATION_STEP, return_index=True)[1]], rows[-1:]]
    return tidy_deviation(md[rows], tilt[rows], bearing[rows])


def in_degrees(angles: Floats, unit: str | None) -> Floats:
    """From radians, gons, or degrees with their minutes after the point."""
    if unit == "deg.min":
        minutes, whole = np.modf(angles)
        return np.asarray(whole + minutes * 100 / 60)
    return np.degrees(angles) if unit == "rad" else angles * 0.9 if unit == "gon" else angles


def is_magnetic(logs: Sequence[Log]) -> bool:
    """Whether the azimuths that `survey_among` takes are said to be magnetic."""
    angles = _angles(logs)
    return angles is not None and "magnetic_azimuth" in map(sense_of, (angles[1].name, angles[1].description.strip()))


def magnetic_note(file: str) -> Message:
    """For a log file, which has no place for a declination."""
    return message(
        "{file} has magnetic azimuths, which were not corrected: they were used as if from grid north.", file=file
    )


def _angles(logs: Sequence[Log]) -> tuple[Log, Log] | None:
    """Inclination and azimuth, by their names or else their descriptions."""
    fitting = [log for log in logs[::-1] if not log.unit or unit_of(log.unit) in ("deg", "deg.min", "rad", "gon")]
    angles = {sense_of(log.description.strip()): log for log in fitting} | {sense_of(log.name): log for log in fitting}
    azimuth = next((angles[sense] for sense in _AZIMUTHS if sense in angles), None)
    return (angles["inclination"], azimuth) if azimuth and "inclination" in angles else None


def is_only_survey(logs: Sequence[Log]) -> bool:
    """Whether there is no curve but those that a survey lists."""
    return all(sense_of(log.name) in _OF_SURVEYS for log in logs)


def times_among(md: Floats, logs: Sequence[Log]) -> Checkshots | None:
    """From a curve that is called a seismic time and gives a possible velocity."""
    for log in logs:
        words, unit = f"{log.name} {log.description}", unit_of(log.unit)
        factors: tuple[int, ...] = (1,) if _TWO_WAY.search(words) else (2,) if _ONE_WAY.search(words) else ()
        if not factors and (_SEISMIC_TIME.search(words) or (unit and sense_of(log.name) in ("time", "two_way"))):
            factors = (1, 2)
        shots = tidy_checkshots(md, log.values, "md") if factors and (unit in ("s", "ms") or not log.unit) else None
        if shots is None or len(shots.twt) < 2 or shots.twt[-1] <= max(shots.twt[0], 0):
            continue
        time = shots.twt * (1000 if unit == "s" or (unit is None and shots.twt[-1] < 20) else 1)
        speeds = {factor: 2000 * shots.depth[-1] / (factor * time[-1]) for factor in factors}
        if len(possible := [factor for factor, speed in speeds.items() if SLOWEST < speed < FASTEST]) == 1:
            return Checkshots(shots.depth, possible[0] * time)
    return None


def depth_warnings(file: str, depth: Floats) -> list[Message]:
    """Depths, in metres, that no hole has or that start again."""
    notes = []
    if (deepest := float(np.nan_to_num(np.abs(depth)).max(initial=0))) > LONGEST_HOLE:
        notes.append(
            message(
                "{file}: the depths reach {depth:,.0f} m, and no hole is so long. Check their unit.",
                file=file,
                depth=deepest,
            )
        )
    if starts_again(depth):
        notes.append(
            message(
                "{file}: the depths start again, so the rows were taken as several runs. "
                "If they are of several wells, give each its own file.",
                file=file,
            )
        )
    return notes
