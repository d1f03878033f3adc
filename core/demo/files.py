"""The invented field as the files that a geologist would be handed."""

from collections.abc import Iterable, Sequence
from pathlib import Path

import numpy as np

from ..files import replacing
from ..formats.las.writing import write_las
from ..formats.segy.writing import write_segy
from ..model import Points, Polylines, Surface, Well
from ..progress import Progress
from .field import Field

# For the files' headers, so that nobody takes them for real data.
_ORIGIN = ("A synthetic field, invented by Interwell.",)

Rows = Iterable[Sequence[object]]


def write_field(field: Field, folder: Path, progress: Progress | None = None) -> list[Path]:
    """Seismic, logs, well tables, horizons, lines and a table of older wells. Returns the files."""
    seismic, logs = folder / "Seismic.sgy", {folder / "Logs" / f"{well.name}.las": well for well in field.wells}
    write_segy(field.seismic, seismic, _ORIGIN, progress)
    for path, well in logs.items():
        # Positions are left to the table of heads, as they usually are.
        write_las(path, Well(well.name, curves=well.curves), remarks=_ORIGIN)
    tables = {
        **_well_tables(field.wells),
        **{f"{name}.xyz": _picks(horizon) for name, horizon in field.horizons.items()},
        "Faults.bln": _blanking_rows(field.faults),
        "Licence boundary.bln": _blanking_rows(field.boundary),
        "Old wells.csv": _point_rows(field.old_wells),
    }
    written = [seismic, *logs]
    for name, rows in tables.items():
        lines = [(" " if name.endswith(".xyz") else ",").join(map(str, row)) + "\n" for row in rows]
        if len(lines) > 1:
            written.append(folder / name)
            with replacing(folder / name, durable=False) as draft:
                draft.write_text("".join(lines), encoding="utf-8")
    return written


def _well_tables(wells: Sequence[Well]) -> dict[str, Rows]:
    heads: list[Sequence[object]] = [("Well", "X", "Y", "KB (m)")]
    surveys: list[Sequence[object]] = [("Well", "MD (m)", "Inclination", "Azimuth")]
    checkshots: list[Sequence[object]] = [("Well", "MD (m)", "TWT (ms)")]
    tops: list[Sequence[object]] = [("Well", "Marker", "MD (m)")]
    for well in wells:
        if head := well.head:
            heads.append((well.name, head.x, head.y, head.kb))
        if survey := well.deviation:
            surveys += [(well.name, *row) for row in zip(survey.md, survey.inclination, survey.azimuth, strict=True)]
        if shots := well.checkshots:
            checkshots += [(well.name, *row) for row in zip(shots.depth, shots.twt, strict=True)]
        tops += [(well.name, *top) for top in well.tops.items()]
    return {"Well heads.csv": heads, "Deviation.csv": surveys, "Checkshots.csv": checkshots, "Well tops.csv": tops}


def _picks(horizon: Surface) -> Rows:
    columns = [column.ravel() for column in (*horizon.lattice.nodes(), horizon.values)]
    return [("X", "Y", "TWT(ms)"), *np.column_stack(columns).round(2).tolist()]


def _blanking_rows(lines: Polylines) -> Rows:
    for line in lines.lines:
        yield len(line), 0
        yield from line.round(1).tolist()


def _point_rows(points: Points) -> Rows:
    titles = {"Thickness": "Thickness (m)", "Net sand": "Net sand (m)"}
    yield "Well", "X", "Y", "Top depth (m)", *(titles.get(name, name) for name in points.columns), *points.labels
    columns = (points.names, points.x, points.y, points.values, *points.columns.values(), *points.labels.values())
    yield from zip(*columns, strict=True)
