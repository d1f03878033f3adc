"""Well heads, tops and logs in tables."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

import numpy as np

from ...messages import message
from ...model import METRES_PER, Floats, Head, Indices
from ...model.names import listed
from ..wells.codes import coded
from ..wells.curves import curves_along
from ..wells.logged import Log, depth_warnings, survey_among, times_among
from ..wells.part import WellPart
from ..wells.stations import tidy_track
from .column_meanings import by_titles, value_columns, word_columns
from .column_patterns import is_unknown_place, labels_samples
from .interpreted_table import InterpretedTable
from .wide_tops import tops_titled_so, wide_top_parts, without_unpicked

# In map units: one head typed twice may be rounded differently.
_SAME_PLACE = 1.0
# About as much, in degrees.
_SAME_DEGREES = 1e-5
# Metres. No rig's floor stands higher above the ground; a judgement.
_HIGHEST_FLOOR = 15.0
# A column of words with more different ones holds remarks, not kinds of rock; a judgement.
_MOST_KINDS = 64


def head_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """A well that is listed twice must be at one place."""
    x, y = table.places()
    kb = table.metres("kb") if "kb" in table else np.full(len(x), np.nan)
    kb, map_unit, tops = _above_ground(table, kb), table.map_unit(), _tops_beside_heads(table)
    if "kb" in table and table.columns["kb"].sense == "ground":
        note = message(
            "{file} gives ground level and no KB, so depths are taken to start at the ground.", file=table.file
        )
        table.findings.notes.append(note)
    is_placed = ~(np.isnan(x + y) | ((x == 0) & (y == 0) if table.crs else is_unknown_place(x, y)))
    unplaced, names = [], table.columns["well"].texts
    for part, rows in table.wells():
        placed = rows[is_placed[rows]]
        for row in placed:
            if not names[row]:
                table.bad.add(table.sheet.lines[row], message("the well has no name"))
            elif math.hypot(x[row] - x[placed[0]], y[row] - y[placed[0]]) > (
                _SAME_DEGREES if table.crs else _SAME_PLACE
            ):
                cause = message("well {well} is listed again, at another place", well=part.well.name)
                table.bad.add(table.sheet.lines[row], cause)
        if len(placed) and names[placed[0]]:
            head = Head(float(x[placed[0]]), float(y[placed[0]]), float(kb[placed[0]]), map_unit)
            yield replace(part, well=replace(part.well, head=head), mentioned_tops=tops.get(int(placed[0]), {}))
        else:
            unplaced.append(part.well.name)
    if unplaced:
        table.findings.notes.append(
            message("{file} gives no X and Y for {wells}.", file=table.file, wells=listed(unplaced))
        )


def top_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """From a row for each top, or from a column for each. Of a top that a well meets twice, the first is kept."""
    if len(table.columns) == 1:
        yield from wide_top_parts(table)
        return
    depth, reference = table.depths()
    spellings: dict[str, str] = {}
    names = [spellings.setdefault(" ".join(name.casefold().split()), name) for name in table.columns["top"].texts]
    repeated, upturned = [], []
    if (column := table.columns["top"]).title and column.sense is None and "top" not in table.findings.options.columns:
        note = message("{file}: column {column} was taken to name tops.", file=table.file, column=column.name)
        table.findings.notes.append(note)
    depth = without_unpicked(table, np.array(names), depth)
    is_guessed = reference == "tvdss" and table.findings.options.positive is None and "md" not in table
    table.report_gaps(np.where([bool(name) for name in names], depth, np.nan))
    for part, rows in table.wells():
        tops: dict[str, float] = {}
        for row in rows[np.argsort(depth[rows], kind="stable")]:
            if names[row] and not np.isnan(depth[row]) and tops.setdefault(names[row], float(depth[row])) != depth[row]:
                repeated.append(f"{part.well.name}: {names[row]}")
        if is_guessed and len(rows) > 2 and (np.diff(depth[rows]) < 0).all() and depth[rows].min() > 0:
            upturned.append(part.well.name)
        part = replace(part, well=replace(part.well, tops=tops), depths_are=reference, is_sign_guessed=is_guessed)
        yield with_mentioned_place(part, table, rows, depth)
    if upturned:
        note = message(
            "{file}: the tops were taken as depths below sea level, and are then listed from the deepest up in "
            "{wells}. If they are elevations, say that the values increase upward.",
            file=table.file,
            wells=listed(upturned),
        )
        table.findings.notes.append(note)
    if repeated:
        table.findings.notes.append(
            message(
                "{file}: of a repeated top the shallowest was kept ({tops}).",
                file=table.file,
                tops=listed(dict.fromkeys(repeated)),
            )
        )


def log_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """Every other column of numbers is a curve, and one of a few words a log of codes.

    Angles, times, places and the names of beds among them serve a well that has no better.
    """
    depth, reference = table.depths()
    numbers = value_columns(table.sheet, table.columns)
    logs = [Log(column.name, column.unit, table.values_of(column)) for column in numbers]
    worded = [
        column
        for column in word_columns(table.sheet, table.columns)
        if column.sense in (None, "top") and column.title and len(set(column.texts)) <= _MOST_KINDS
        if column.sense == "top" or labels_samples(column, table.columns.get("well")) or not logs or len(depth) < 10
    ]
    table.used.update(worded)
    words = {column.name: coded(column.texts) for column in worded}
    logs += [Log(name, "", values) for name, (values, _) in words.items()]
    beds = next((column for column in worded if column.sense == "top"), None)
    table.report_gaps(depth)
    for part, rows in table.wells():
        rows = rows[~np.isnan(depth[rows])]
        own = [log._replace(values=log.values[rows]) for log in logs]
        curves = tuple(
            replace(curve, codes=words[curve.name][1]) if curve.name in words else curve
            for curve in curves_along(depth[rows], (log[:3] for log in own))
        )
        notes = depth_warnings(table.file, depth[rows])
        table.findings.notes += [note for note in notes if note not in table.findings.notes]
        part = replace(part, well=replace(part.well, curves=curves), depths_are=reference, worded=tuple(words))
        if reference == "md":
            part = replace(
                part,
                mentioned_deviation=survey_among(depth[rows], own),
                mentioned_checkshots=times_among(depth[rows], own),
                mentioned_tops=_entered(*words[beds.name], rows, depth) if beds else {},
            )
        yield with_mentioned_place(part, table, rows, depth)


def with_mentioned_place(part: WellPart, table: InterpretedTable, rows: Indices, depth: Floats) -> WellPart:
    """Tops, checkshots and logs often come with the place of each row, or of the head, and with the KB."""
    sheet, z = table.sheet, table.columns.get("tvdss")
    scale = METRES_PER[table.findings.settled.get("depth_unit", "m")]
    if (height := sheet.sensed("kb")) and (known := rows[~np.isnan(height.numbers[rows])]).size:
        table.used.add(height)
        part = replace(
            part, mentioned_kb=float(height.numbers[known[0]]) * METRES_PER.get(height.known_unit or "", scale)
        )
    x, y = sheet.sensed("x"), sheet.sensed("y")
    if not (x and y and (rows := rows[np.nan_to_num(x.numbers[rows] * y.numbers[rows]) != 0]).size):
        return part
    east, north = (column.numbers[rows] for column in ((y, x) if table.findings.options.swap_xy else (x, y)))
    if z and part.depths_are == "md" and not np.isnan(levels := z.numbers[rows] * scale).all():
        is_upward = table.mentioned_direction == "up"
        part = replace(part, mentioned_track=tidy_track(depth[rows], east, north, -levels if is_upward else levels))
    elif np.ptp(east) + np.ptp(north) <= _SAME_PLACE:
        part = replace(part, mentioned_head=Head(float(east[0]), float(north[0]), math.nan, table.map_unit()))
    else:
        return part
    table.used.update((x, y))
    return part


def _entered(codes: Floats, names: Mapping[int, str], rows: Indices, md: Floats) -> dict[str, float]:
    """The depth at which a log first enters each bed. It starts somewhere within the first, whose top is unknown."""
    rows = rows[np.argsort(md[rows], kind="stable")]
    firsts = rows[np.sort(np.unique(np.nan_to_num(codes[rows]), return_index=True)[1])[1:]]
    return {names[int(codes[row])]: float(md[row]) for row in firsts if not np.isnan(codes[row])}


def _above_ground(table: InterpretedTable, kb: Floats) -> Floats:
    """A KB of a few metres, where the ground is higher, was measured from the ground."""
    is_titled_height = "kb" in table and "height" in table.columns["kb"].title.casefold()
    column = table.sheet.sensed("ground", *(["elevation"] if is_titled_height else []))
    if column is None or column is table.columns.get("kb") or "kb" not in table:
        return kb
    ground = table.values_of(column) * METRES_PER[table.findings.settled.get("depth_unit", "m")]
    if not (is_below := kb < ground).any():
        return kb
    if is_height := bool((is_below & (kb > 0)).any() and np.nanmax(kb) <= _HIGHEST_FLOOR):
        note = message("{file}: the KBs were taken as heights above the ground, and added to it.", file=table.file)
    else:
        wells = listed([table.columns["well"].texts[row] for row in np.flatnonzero(is_below).tolist()])
        note = message("{file}: the KB is below the ground in {wells}. Check both.", file=table.file, wells=wells)
    table.findings.notes.append(note)
    return kb + ground if is_height else kb


def _tops_beside_heads(table: InterpretedTable) -> dict[int, dict[str, float]]:
    """By row, where a register of wells lists one pick of each by the code of its top, or has a column a top."""
    found = by_titles(table.sheet, "tops")
    if not (found.keys() >= {"top", "md"} and found["top"].sense == "top_code"):
        return tops_titled_so(table)
    table.used.add(found["top"])
    scale = METRES_PER[table.findings.depth_unit(found["md"].known_unit or table.facts.depth_unit)]
    picks = zip(found["top"].texts, (table.values_of(found["md"]) * scale).tolist(), strict=True)
    return {row: {name: md} for row, (name, md) in enumerate(picks) if name and md > 0}
