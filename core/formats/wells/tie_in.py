"""Surveys that start below the head: at a tie-in point, or where a sidetrack leaves its parent."""

import math
from typing import NamedTuple

import numpy as np

from ...model import METRES_PER, Deviation, Head
from .stations import deviation_through


class TieIn(NamedTuple):
    """A survey's first station, in metres from the head."""

    md: float
    east: float
    north: float
    down: float


def tied_in(survey: Deviation, at: TieIn) -> Deviation | None:
    """The survey from `at` down, under two straight legs that lead there. None if no hole so short could.

    With L the measured depth, H the reach and d = L − TVD, the hole is vertical and then slants for the length
    s = (d² + H²) / 2d. If d > H that leg would rise, so two equally steep legs swing out and back instead.
    """
    reach, lost = math.hypot(at.east, at.north), at.md - at.down
    if at.down <= 0 or math.hypot(reach, at.down) > 1.001 * at.md:
        return None
    if lost <= reach:
        slant = min((lost**2 + reach**2) / (2 * max(lost, 1e-9)), at.md)
        bend = (at.md - slant, 0.0, 0.0, at.md - slant)
    else:
        aside = math.sqrt(max(at.md**2 - at.down**2 - reach**2, 0.0)) / 2
        bearing = math.atan2(at.east, at.north) + math.pi / 2
        bend = (
            at.md / 2,
            at.east / 2 + aside * math.sin(bearing),
            at.north / 2 + aside * math.cos(bearing),
            at.down / 2,
        )
    upper = deviation_through(*np.array([bend, at]).T)
    return upper and _below(upper, survey, at.md)


def tie_in_by_depth(survey: Deviation, down: float) -> TieIn:
    """Where only the TVD is known: the hole is taken to have slanted as it does at the first station."""
    md, tilt, bearing = float(survey.md[0]), math.radians(survey.inclination[0]), math.radians(survey.azimuth[0])
    slant = min((md - down) / max(1 - math.cos(tilt), 1e-9), md)
    reach = math.sqrt(max(slant**2 - (slant - md + down) ** 2, 0.0))
    return TieIn(md, reach * math.sin(bearing), reach * math.cos(bearing), down)


def from_head(survey: Deviation, guess: TieIn, implied: Head, head: Head) -> Deviation:
    """A guessed tie-in, moved to where the survey's X and Y put it. `implied` is the head that the guess gave."""
    east, north = np.subtract((implied.x, implied.y), (head.x, head.y)) * METRES_PER[head.map_unit]
    return tied_in(survey, guess._replace(east=guess.east + east, north=guess.north + north)) or survey


def branched(parent: Deviation | None, sidetrack: Deviation) -> Deviation:
    """A sidetrack from the head: along its parent, which is vertical if it has no survey, down to its first station."""
    md = float(sidetrack.md[0])
    if md <= 0:
        return sidetrack
    parent = parent or Deviation(*np.zeros((3, 1)))
    tilt, bearing = np.radians([parent.inclination, parent.azimuth])
    headings = (np.sin(tilt) * np.sin(bearing), np.sin(tilt) * np.cos(bearing), np.cos(tilt))
    east, north, down = (np.interp(md, parent.md, axis) for axis in headings)
    # The parent's own heading just above the kick-off, so that its last leg does not bend to meet the sidetrack.
    last = Deviation(
        np.array([md * (1 - 1e-7)]),
        np.degrees([np.arctan2(np.hypot(east, north), down)]),
        np.degrees([np.arctan2(east, north)]) % 360,
    )
    return _below(_below(parent, last, last.md[0]), sidetrack, md)


def _below(upper: Deviation, lower: Deviation, md: float) -> Deviation:
    """The stations of one survey above a measured depth, and those of the other from there down."""
    above, rest = upper.md < md, lower.md >= md
    return Deviation(
        np.r_[upper.md[above], lower.md[rest]],
        np.r_[upper.inclination[above], lower.inclination[rest]],
        np.r_[upper.azimuth[above], lower.azimuth[rest]],
    )
