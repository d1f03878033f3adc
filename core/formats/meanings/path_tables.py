"""Deviation surveys and well tracks in tables."""

import math
import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import METRES_PER, Deviation, Floats, Head, LengthUnit
from ...model.minimum_curvature import offsets_along
from ...model.names import listed
from ..options import Meaning
from ..text.numbers import parse_angle, parse_number
from ..wells.logged import in_degrees
from ..wells.part import WellPart
from ..wells.stations import deviation_through, tidy_deviation, tidy_track
from ..wells.tie_in import TieIn, from_head, tie_in_by_depth, tied_in
from .directions import from_steeper_end
from .holes import holes
from .interpreted_table import InterpretedTable

# Metres. A well must stray this far before its coordinates can show which north its azimuths use; a judgement.
_LEAST_REACH = 30.0
# Metres by which a survey's own TVD may differ from the computed one; a judgement.
_TVD_TOLERANCE = 1.0
# Degrees of inclination below which a hole is vertical; a judgement.
_VERTICAL = 2.0
# Within these metres of the surface, no rig drills at more degrees from the vertical; judgements.
_AT_SURFACE, _FLATTEST_START = 30.0, 75.0
# Two runs in one hole agree to within this, in their unit headings (3°) or in map units; judgements.
_SAME_HEADING, _SAME_PLACE = 0.05, 5.0
# The title of an azimuth from true north, and an offset with its direction, such as "174.1 W".
_TRUE_NORTH = re.compile(r"true|(?<![a-z])tn\b|\(t\)|истин", re.IGNORECASE)
_OFFSET = re.compile(r"([NSEW]?) ?([\d.,]+) ?([NSEW]?)")


def deviation_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Where the file also has the contractor's TVD or coordinates, our path is checked against them."""
    if "inclination" not in table or "azimuth" not in table:
        yield from _offset_parts(table)
        return
    md, inclination, azimuth = np.abs(table.metres("md")), _degrees(table, "inclination"), _degrees(table, "azimuth")
    first = np.nan_to_num(md, nan=np.inf).argmin()
    is_dip = table.columns["inclination"].sense == "dip" and abs(inclination[first]) > 45
    if is_dip or (
        md[first] < _AT_SURFACE and _FLATTEST_START < abs(inclination[first]) <= 90 and np.ptp(inclination) > 0
    ):
        inclination = 90 - np.abs(inclination)  # Miners measure from the horizontal.
        note = message(
            "{file}: the angles were taken as from the horizontal, since a hole starts downward.", file=table.file
        )
        table.findings.assumptions.append(note)
    for row in np.flatnonzero((inclination < 0) | (inclination > 180) | (np.abs(azimuth) > 360)):
        cause = message(
            "inclination {tilt:g} and azimuth {bearing:g} are no direction", tilt=inclination[row], bearing=azimuth[row]
        )
        table.bad.add(table.sheet.lines[row], cause)
        inclination[row] = np.nan
    azimuth += _declination(table)
    listed_at = _listed_offsets(table)
    places = table.places() if "x" in table and "y" in table else None
    table.report_gaps(md, inclination)
    tilt, bearing = np.radians(inclination), np.radians(np.nan_to_num(azimuth))
    headings = np.array([np.sin(tilt) * np.sin(bearing), np.sin(tilt) * np.cos(bearing), np.cos(tilt)])
    unaimed = []
    for part, rows in holes(table, md, headings, _SAME_HEADING):
        name = part.well.name
        survey = tidy_deviation(md[rows], inclination[rows], azimuth[rows])
        if survey is None:
            note = message(
                "{file}: the angles of {well} describe no borehole, and were left out.", file=table.file, well=name
            )
            table.findings.notes.append(note)
            continue
        if (np.isnan(azimuth[rows]) & (inclination[rows] > 5)).any():
            unaimed.append(name)
        survey, guess = _tied_in(survey, listed_at[:, rows[md[rows] == survey.md[0]][0]])
        _compare(table, name, survey, md[rows], listed_at[:, rows])
        head = _head_above(table)
        if places:
            survey, placed = _fitted_to_map(table, name, survey, md[rows], places[0][rows], places[1][rows])
            if guess and placed and head:
                survey = from_head(survey, guess, placed, head)
            elif placed:
                part = replace(part, guessed_tie_in=guess)
            head = head or placed
        yield replace(part, well=replace(part.well, deviation=survey), mentioned_head=head, mentioned_kb=_kb(table))
    if unaimed:
        table.findings.notes.append(
            message(
                "{file}: missing azimuths were filled from the nearest station in {wells}.",
                file=table.file,
                wells=listed(unaimed),
            )
        )


def track_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Without measured depths, they are the distance along the track from its first station."""
    x, y = table.places()
    meaning: Meaning = "tvdss" if "tvdss" in table else "tvd"
    levels, kb = table.metres(meaning), _kb(table)
    given = np.abs(table.metres("md")) if "md" in table else None
    scale = METRES_PER[table.map_unit()]
    along = (
        from_steeper_end(x * scale, y * scale, levels, [rows for _, rows in table.wells()]) if given is None else given
    )
    depth = table.downward(table.columns[meaning], levels, along)
    if "tvdss" not in table and kb is None:
        note = message(
            "{file} has TVD and no KB, so its depths start at the KB of a table of heads, or else at sea level.",
            file=table.file,
        )
        table.findings.notes.append(note)
    tvdss = depth if "tvdss" in table else depth - (kb or 0.0)
    table.report_gaps(x, y, tvdss, along)
    for part, rows in table.wells() if given is None else holes(table, given, np.array([x, y, tvdss]), _SAME_PLACE):
        rows = rows[~np.isnan(x[rows] + y[rows] + tvdss[rows])]
        if not len(rows):
            continue
        if given is None:
            rows = rows[np.argsort(along[rows])]
            legs = np.linalg.norm(np.diff([x[rows] * scale, y[rows] * scale, tvdss[rows]]), axis=0)
            md = np.r_[0.0, np.cumsum(legs)] + (0.0 if kb is None else tvdss[rows[0]] + kb)
        else:
            md = given[rows]
        if track := tidy_track(md, x[rows], y[rows], tvdss[rows]):
            yield replace(
                part, well=replace(part.well, track=track), is_track_from_kb="tvdss" not in table and kb is None
            )


def _offset_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """A path given as distances from the head, in place of angles."""
    md, east, north, down = (table.metres(meaning, _parse_offset) for meaning in ("md", "dx", "dy", "tvd"))
    table.report_gaps(md, east, north, down)
    for part, rows in holes(table, md, np.array([east, north, down]), _SAME_PLACE):
        if survey := deviation_through(md[rows], east[rows], north[rows], np.abs(down[rows])):
            well = replace(part.well, deviation=survey)
            yield replace(part, well=well, mentioned_head=_head_above(table), mentioned_kb=_kb(table))


def _parse_offset(word: str) -> float | None:
    found = _OFFSET.fullmatch(word)
    length = parse_number(found[2]) if found else None
    return -length if found and length and (found[1] or found[3]) in ("S", "W") else length


def _degrees(table: InterpretedTable, meaning: Meaning) -> Floats:
    values, column = table.angles(meaning, parse_angle), table.columns[meaning]
    if column.known_unit != "deg.min":
        return in_degrees(values, column.known_unit)
    # 10.30 is 10°30′. What was written with its marks is in degrees already.
    minutes = np.round(100 * np.modf(np.nan_to_num(column.numbers))[0], 6)
    for row in np.flatnonzero(np.abs(minutes) > 60):
        cause = message("{angle:g} is not degrees and minutes, as its title says", angle=values[row])
        table.bad.add(table.sheet.lines[row], cause)
        values[row] = np.nan
    return np.asarray(values + minutes * (1 / 60 - 1 / 100))


def _declination(table: InterpretedTable) -> float:
    """Degrees to add to the azimuths; and a word on the north that they are then taken from."""
    column, findings, file = table.columns["azimuth"], table.findings, table.file
    north = {"magnetic_azimuth": "magnetic", "grid_azimuth": "grid"}.get(column.sense or "", table.facts.north)
    if column.unit == "M":
        north = "magnetic"
    elif north != "magnetic" and _TRUE_NORTH.search(column.title):
        north = "true"
    if north == "magnetic" and (declination := table.facts.declination) is not None:
        note = message(
            "{file}: the magnetic azimuths were corrected by its declination, {angle:+g}°.",
            file=file,
            angle=declination,
        )
        findings.notes.append(note)
        return declination
    if north == "magnetic":
        note = message(
            "{file} has magnetic azimuths, which were not corrected: they were used as if from grid north. "
            "Add a line such as “Declination: 12.5” above the table.",
            file=file,
        )
        findings.notes.append(note)
    elif north == "true" and "x" not in table:
        note = message("{file}: the azimuths are from true north, and were taken as from grid north.", file=file)
        findings.assumptions.append(note)
    elif north != "grid" and "x" not in table:
        findings.assumptions.append(message("{file}: the azimuths were taken as from grid north.", file=file))
    return 0.0


def _listed_offsets(table: InterpretedTable) -> Floats:
    """East, north and down from the head in each row, as the contractor computed them; NaN where not listed."""
    blank = np.full(len(table.sheet), np.nan)
    east, north, down = (table.metres(each, _parse_offset) if each in table else blank for each in ("dx", "dy", "tvd"))
    subsea, kb = table.sheet.sensed("tvdss"), _kb(table)
    if "tvd" not in table and subsea and kb is not None:
        scale = METRES_PER[table.findings.settled["depth_unit"]]
        down = table.downward(subsea, table.values_of(subsea) * scale) + kb
    return np.array([east, north, np.abs(down)])


def _tied_in(survey: Deviation, first: Floats) -> tuple[Deviation, TieIn | None]:
    """A survey that starts deep, led to where its first row says that it is; and that place, if it is part guessed."""
    (east, north, down), md = first.tolist(), float(survey.md[0])
    if not 0 < down <= md or np.nanmax(np.abs(np.ravel(_offsets(survey, survey.md[:1])) - first)) < _TVD_TOLERANCE / 10:
        return survey, None
    if not math.isnan(east + north):
        return tied_in(survey, TieIn(md, east, north, down)) or survey, None
    # Below a hole that is still vertical, a TVD that falls short is from another datum.
    guess = tie_in_by_depth(survey, down) if survey.inclination[0] > _VERTICAL else None
    return (guess and tied_in(survey, guess)) or survey, guess


def _kb(table: InterpretedTable) -> float | None:
    facts = table.facts
    return (
        None
        if facts.kb is None
        else facts.kb * METRES_PER[facts.kb_unit or table.findings.settled.get("depth_unit", "m")]
    )


def _head_above(table: InterpretedTable) -> Head | None:
    facts = table.facts
    if facts.x is None or facts.y is None or facts.x == facts.y == 0:
        return None
    x, y = (facts.y, facts.x) if table.findings.options.swap_xy else (facts.x, facts.y)
    return Head(x, y, math.nan, table.map_unit())


def _offsets(survey: Deviation, md: Floats) -> list[Floats]:
    depths, *offsets = offsets_along(survey.md, survey.inclination, survey.azimuth, 1.0)
    return [np.interp(md, depths, offset) for offset in offsets]


def _compare(table: InterpretedTable, well: str, survey: Deviation, md: Floats, listed_at: Floats) -> None:
    """The reach is compared, not its direction, since the offsets may be from another north than the azimuths."""
    if np.isnan(listed_at).all():
        return
    east, north, down = _offsets(survey, np.nan_to_num(md))
    deeper, further = (
        float(np.nan_to_num(np.abs(misfit[~np.isnan(md)])).max(initial=0))
        for misfit in (down - listed_at[2], np.hypot(east, north) - np.hypot(*listed_at[:2]))
    )
    tolerance, fields = max(_TVD_TOLERANCE, 1e-3 * survey.md[-1]), {"file": table.file, "well": well}
    if deeper > tolerance:
        note = message(
            "{file}: the path of {well} differs from the file's own TVD by up to {misfit:.1f} m.",
            misfit=deeper,
            **fields,
        )
        table.findings.notes.append(note)
    elif further > 10 * tolerance:
        note = message(
            "{file}: the path of {well} differs from the file's own offsets by up to {misfit:.1f} m.",
            misfit=further,
            **fields,
        )
        table.findings.notes.append(note)


def _fitted_to_map(
    table: InterpretedTable, well: str, survey: Deviation, md: Floats, x: Floats, y: Floats
) -> tuple[Deviation, Head | None]:
    """The stations' coordinates give the head, the map's unit, and the turn from the azimuths' north to the grid's."""
    known = ~np.isnan(md + x + y)
    if not known.any():
        return survey, None
    east, north, _ = _offsets(survey, md[known])
    ours, theirs = east + 1j * north, x[known] + 1j * y[known]
    unit: LengthUnit = table.map_unit()
    turn = complex(1 / METRES_PER[unit])
    moved, shown = ours - ours[0], theirs - theirs[0]
    if np.abs(moved).max() > _LEAST_REACH:
        fit = complex(np.vdot(moved, shown) / np.vdot(moved, moved))
        units = [name for name in ("m", "ft") if abs(abs(fit) * METRES_PER[name] - 1) < 0.01]
        if units and np.abs(shown - fit * moved).max() < 0.01 * np.abs(shown).max() and abs(np.angle(fit)) < 0.6:
            unit, turn = "ft" if units == ["ft"] else "m", fit
            table.findings.settle("map_unit", unit)
    if abs(angle := -math.degrees(np.angle(turn))) > 0.02:
        survey = replace(survey, azimuth=(survey.azimuth + angle) % 360)
        table.findings.assumptions.append(
            message(
                "{file}: the azimuths of {well} were turned by {angle:+.2f}° to grid north, to fit its X and Y.",
                file=table.file,
                well=well,
                angle=angle,
            )
        )
    head = theirs[0] - turn * ours[0]
    # Coordinates that start from zero are offsets from the head.
    return survey, Head(float(head.real), float(head.imag), math.nan, unit) if abs(head) > _LEAST_REACH else None
