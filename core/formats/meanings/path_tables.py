"""Deviation surveys and well tracks in tables."""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import METRES_PER, Deviation, Floats, Head, Indices, LengthUnit, Well
from ...model.minimum_curvature import offsets_along
from ...model.names import listed
from ..options import Meaning
from ..text.numbers import parse_angle
from ..wells.part import WellPart
from ..wells.stations import deviation_through, tidy_deviation, tidy_track
from .interpreted_table import InterpretedTable

# Metres. A well must stray this far before its coordinates can show which north its azimuths use; a judgement.
_LEAST_REACH = 30.0
# Metres by which a survey's own TVD may differ from the computed one; a judgement.
_TVD_TOLERANCE = 1.0


def deviation_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Where the file also has the contractor's TVD or coordinates, our path is checked against them."""
    if "inclination" not in table or "azimuth" not in table:
        yield from _offset_parts(table)
        return
    md, inclination, azimuth = np.abs(table.metres("md")), _degrees(table, "inclination"), _degrees(table, "azimuth")
    if table.columns["inclination"].sense == "dip" and abs(inclination[np.nan_to_num(md, nan=np.inf).argmin()]) > 45:
        inclination = 90 - np.abs(inclination)  # Miners measure from the horizontal.
    for row in np.flatnonzero((inclination < 0) | (inclination > 180) | (np.abs(azimuth) > 360)):
        cause = message(
            "inclination {tilt:g} and azimuth {bearing:g} are no direction", tilt=inclination[row], bearing=azimuth[row]
        )
        table.bad.add(table.sheet.lines[row], cause)
        inclination[row] = np.nan
    tvd = np.abs(table.metres("tvd")) if "tvd" in table else None
    places = table.places() if "x" in table and "y" in table else None
    if table.columns["azimuth"].sense == "magnetic_azimuth":
        note = message("{file} has magnetic azimuths, which were used as if from grid north.", file=table.file)
        table.findings.notes.append(note)
    table.report_gaps(md, inclination)
    unaimed = []
    for part, rows in table.wells():
        _require_one_well(table, md, rows)
        survey = tidy_deviation(md[rows], inclination[rows], azimuth[rows])
        if survey is None:
            note = message(
                "{file}: the angles of {well} describe no borehole, and were left out.",
                file=table.file,
                well=part.well.name,
            )
            table.findings.notes.append(note)
            continue
        if (np.isnan(azimuth[rows]) & (inclination[rows] > 5)).any():
            unaimed.append(part.well.name)
        if tvd is not None:
            _compare_tvd(table, part.well.name, survey, md[rows], tvd[rows])
        head = _head_above(table)
        if places:
            survey, placed = _fitted_to_map(table, part.well.name, survey, md[rows], places[0][rows], places[1][rows])
            head = head or placed
        yield replace(part, well=Well(part.well.name, deviation=survey), mentioned_head=head, mentioned_kb=_kb(table))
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
    depth = table.downward(table.metres("tvdss" if "tvdss" in table else "tvd"))
    kb = _kb(table)
    if "tvdss" not in table and kb is None:
        note = message("{file} has TVD and no KB, so its depths were taken to start at sea level.", file=table.file)
        table.findings.notes.append(note)
    tvdss = depth if "tvdss" in table else depth - (kb or 0.0)
    given = np.abs(table.metres("md")) if "md" in table else None
    table.report_gaps(x, y, tvdss, tvdss if given is None else given)
    for part, rows in table.wells():
        rows = rows[~np.isnan(x[rows] + y[rows] + tvdss[rows])]
        if not len(rows):
            continue
        if given is None:
            legs = np.linalg.norm(np.diff([x[rows], y[rows], tvdss[rows]]), axis=0)
            md = np.r_[0.0, np.cumsum(legs)] + (0.0 if kb is None else tvdss[rows[0]] + kb)
        else:
            _require_one_well(table, given, rows)
            md = given[rows]
        if track := tidy_track(md, x[rows], y[rows], tvdss[rows]):
            yield replace(part, well=Well(part.well.name, track=track))


def _offset_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """A path given as distances from the head, in place of angles."""
    md, east, north, down = (table.metres(meaning) for meaning in ("md", "dx", "dy", "tvd"))
    table.report_gaps(md, east, north, down)
    for part, rows in table.wells():
        _require_one_well(table, md, rows)
        if survey := deviation_through(md[rows], east[rows], north[rows], np.abs(down[rows])):
            well = Well(part.well.name, deviation=survey)
            yield replace(part, well=well, mentioned_head=_head_above(table), mentioned_kb=_kb(table))


def _degrees(table: InterpretedTable, meaning: Meaning) -> Floats:
    values = table.numbers(meaning, parse_angle)
    unit = table.columns[meaning].known_unit
    return np.degrees(values) if unit == "rad" else values


def _require_one_well(table: InterpretedTable, md: Floats, rows: Indices) -> None:
    """A depth that starts again from the top means a second well, or a second run, under the same name."""
    steps = np.diff(md[rows])
    if len(steps) > 4 and (steps < 0).mean() < 0.25:
        for at in np.flatnonzero((steps[:-1] < -0.5 * md[rows][:-2]) & (steps[1:] > 0))[:1]:
            for row in rows[at + 1 :]:
                table.bad.add(table.sheet.lines[row], message("the depths start again, as for another well"))
            md[rows[at + 1 :]] = np.nan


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
    return Head(x, y, math.nan, "ft" if facts.map_unit == "ft" else "m")


def _offsets(survey: Deviation, md: Floats) -> list[Floats]:
    depths, *offsets = offsets_along(survey.md, survey.inclination, survey.azimuth, 1.0)
    return [np.interp(md, depths, offset) for offset in offsets]


def _compare_tvd(table: InterpretedTable, well: str, survey: Deviation, md: Floats, tvd: Floats) -> None:
    misfit = (_offsets(survey, md)[2] - tvd)[~np.isnan(md + tvd)]
    if len(misfit) and np.ptp(misfit) > max(_TVD_TOLERANCE, 1e-3 * survey.md[-1]):
        table.findings.notes.append(
            message(
                "{file}: the path of {well} differs from the file's own TVD by up to {misfit:.1f} m.",
                file=table.file,
                well=well,
                misfit=np.ptp(misfit),
            )
        )


def _fitted_to_map(
    table: InterpretedTable, well: str, survey: Deviation, md: Floats, x: Floats, y: Floats
) -> tuple[Deviation, Head | None]:
    """The stations' coordinates give the head, the map's unit, and the turn from the azimuths' north to the grid's."""
    known = ~np.isnan(md + x + y)
    if not known.any():
        return survey, None
    east, north, _ = _offsets(survey, md[known])
    ours, theirs = east + 1j * north, x[known] + 1j * y[known]
    unit: LengthUnit = "ft" if "ft" in (table.columns["x"].known_unit, table.facts.map_unit) else "m"
    turn = complex(1 / METRES_PER[unit])
    moved, shown = ours - ours[0], theirs - theirs[0]
    if np.abs(moved).max() > _LEAST_REACH:
        fit = complex(np.vdot(moved, shown) / np.vdot(moved, moved))
        units = [name for name in ("m", "ft") if abs(abs(fit) * METRES_PER[name] - 1) < 0.01]
        if units and np.abs(shown - fit * moved).max() < 0.01 * np.abs(shown).max() and abs(np.angle(fit)) < 0.6:
            unit, turn = "ft" if units == ["ft"] else "m", fit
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
