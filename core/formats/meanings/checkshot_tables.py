"""Checkshots in seconds or milliseconds, one-way or two-way, against any kind of depth."""

import re
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...errors import AmbiguousInputError
from ...messages import message
from ...model import METRES_PER, Floats, Indices
from ...model.names import listed
from ..wells.curves import starts_again
from ..wells.logged import FASTEST, SLOWEST
from ..wells.part import WellPart
from ..wells.stations import tidy_checkshots
from .column_patterns import MOST_SECONDS
from .interpreted_table import InterpretedTable
from .well_tables import with_mentioned_place


def checkshot_parts(table: InterpretedTable) -> Iterator[WellPart]:
    """What the file does not state is settled by the velocity that it implies, or else asked."""
    time = _milliseconds(table)
    (depth, reference), wells = table.depths(along=time), list(table.wells())
    speed = _speed_if_two_way(depth, time, [rows for _, rows in wells])
    twt = time * (2 if _travel(table, speed) == "one-way" else 1)
    if reference == "tvdss" and re.search(
        "srd|datum", table.columns["tvdss"].title if "tvdss" in table else "", re.IGNORECASE
    ):
        depth = depth - (table.facts.seismic_datum or 0.0) * METRES_PER[table.findings.settled.get("depth_unit", "m")]
        if table.facts.seismic_datum is None:
            note = message("{file}: the seismic datum was taken to be sea level.", file=table.file)
            table.findings.assumptions.append(note)
    table.report_gaps(depth, twt)
    again = []
    for part, rows in wells:
        if shots := tidy_checkshots(depth[rows], twt[rows], "md" if reference == "md" else "tvdss"):
            delays = np.diff(shots.twt)
            is_erratic = ((delays < 0) | (delays * 0.6 * SLOWEST > 2000 * np.diff(shots.depth))).any()
            if reference == "md" and is_erratic and starts_again(depth[rows]):
                again.append(part.well.name)
            part = replace(part, well=replace(part.well, checkshots=shots), depths_are=reference)
            yield with_mentioned_place(part, table, rows, depth)
    if again:
        note = message(
            "{file}: the depths start again in {wells}, and the shots were taken as one survey. "
            "If they are of several holes, name each in a column.",
            file=table.file,
            wells=listed(again),
        )
        table.findings.notes.append(note)


def _milliseconds(table: InterpretedTable) -> Floats:
    time, unit = table.numbers("time"), table.columns["time"].known_unit
    time = 0.0 - time if np.nansum(time) < 0 else time
    by_size = "ms" if (time > MOST_SECONDS).any() else "s"
    stated = unit if unit in ("s", "ms") else table.facts.time_unit
    stated = None if stated != by_size and table.findings.options.time_unit else stated
    if stated not in (None, by_size):
        raise AmbiguousInputError(
            "{file} says that its times are in {unit}, but they reach {time:g}. Say which unit they have.",
            file=table.file,
            unit=stated,
            time=np.nan_to_num(time).max(),
        ).settled_by("time_unit", {"ms": message("Milliseconds"), "s": message("Seconds")})
    return time * (1000 if table.findings.settle("time_unit", stated, by_size) == "s" else 1)


def _speed_if_two_way(depth: Floats, time: Floats, wells: list[Indices]) -> float:
    """The usual average velocity. A datum far below the KB overstates it from zero, so the span counts too."""
    speeds = []
    for rows in wells:
        rows = rows[(time[rows] >= 0) & ~np.isnan(depth[rows])]
        rows = rows[np.argsort(time[rows])]
        if len(rows) and time[middle := rows[len(rows) // 2]] > 1e-6:
            span = time[middle] - time[rows[0]]
            within = (depth[middle] - depth[rows[0]]) / span if span > time[middle] / 2 else np.inf
            speeds.append(2000 * min(depth[middle] / time[middle], within))
    return float(np.median(speeds)) if speeds else SLOWEST


def _travel(table: InterpretedTable, speed: float) -> str:
    findings = table.findings
    stated = {"two_way": "two-way", "one_way": "one-way"}.get(table.columns["time"].sense or "", table.facts.travel)
    known = findings.options.prefer("travel", stated)
    fastest = speed / (1 if known == "two-way" else 2)
    if fastest > FASTEST > fastest * METRES_PER["ft"] and findings.is_assumed("depth_unit"):
        raise AmbiguousInputError(
            "{file} gives no unit of depth, and in metres the average velocity would be {speed:,.0f} m/s. "
            "Say which unit it has.",
            file=table.file,
            speed=fastest,
        ).settled_by("depth_unit", {"ft": message("Feet"), "m": message("Metres")})
    if known is None and speed > 2 * SLOWEST and (speed < FASTEST or findings.is_assumed("depth_unit")):
        raise AmbiguousInputError(
            "{file} does not say whether its times are one-way or two-way, and either gives a likely velocity.",
            file=table.file,
        ).settled_by(
            "travel",
            {
                "two-way": message("Two-way ({speed:,.0f} m/s)", speed=speed),
                "one-way": message("One-way ({speed:,.0f} m/s)", speed=speed / 2),
            },
        )
    likely = "two-way" if speed < FASTEST else "one-way"
    assumption = message(
        "{file}: the times were taken as two-way, since that gives a likely velocity.", file=table.file
    )
    if likely == "one-way":
        assumption = message(
            "{file}: the times were taken as one-way, since that gives a likely velocity.", file=table.file
        )
    travel: str = findings.settle("travel", stated, likely, assumption)
    if not 0.6 * SLOWEST < (speed := speed / (2 if travel == "one-way" else 1)) < FASTEST:
        findings.notes.append(
            message(
                "{file}: the average velocity comes to {speed:,.0f} m/s. Check the units and the columns.",
                file=table.file,
                speed=speed,
            )
        )
    return travel
