"""A picture, the first rows and the first text of a file, as they have been understood. Needs no widget."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np

from ...core.errors import InterwellError
from ...core.formats.las.reading import LasFile
from ...core.formats.options import MEANING_TITLES
from ...core.formats.segy.preview import SegyPreview
from ...core.formats.tables.sheet import Sheet
from ...core.formats.text.decoding import read_start
from ...core.formats.wells.curves import vacant_name
from ...core.messages import tr
from ...core.model import Floats, Points, Polylines, Singles, Surface, Table, VerticalAxis, Well
from ...core.model.minimum_curvature import offsets_along
from ...core.model.usual_range import range_of_samples
from ...core.project.importing.entries import Entry
from ...core.project.importing.placement import surveys_of
from ...core.project.importing.plan import ImportPlan
from ...views.colours import ColourScale, scale_for
from ...views.scenes.chart import Axis, Chart, Line
from ...views.scenes.map import MapLines, MapScene, MapWells
from ...views.scenes.report import Scene
from ...views.scenes.section import SectionImage, SectionScene

# How much of each thing a preview shows; judgements of what is drawn at once and can still be read.
_ROWS = 200
_COLUMNS = 60
_TEXT_LINES = 300
_CURVES = 5
_WELLS = 200
_POINTS = 20_000
_NAMED_POINTS = 2_000
_NAMED_PATHS = 12


@dataclass(frozen=True)
class Preview:
    """What the tabs of a file's page show."""

    scenes: Sequence[Scene]
    table: Table
    table_title: str
    text: str


def preview_of(entry: Entry, plan: ImportPlan) -> Preview:
    """The preview of an entry, among the surveys and wells of its plan."""
    preview = _preview(entry, plan)
    unit = plan.frame.map_unit
    scenes = [replace(scene, unit=unit) if isinstance(scene, MapScene) else scene for scene in preview.scenes]
    return replace(preview, scenes=scenes)


def _preview(entry: Entry, plan: ImportPlan) -> Preview:
    if isinstance(entry.preview, SegyPreview):
        outline = [
            MapScene(lines=[MapLines.around(survey)], wells=located_wells(plan)) for survey in surveys_of([entry])
        ]
        return Preview(
            [*_traces(entry.preview), *outline], entry.preview.headers, tr("Trace headers, by byte"), entry.preview.text
        )
    source = entry.reading.source if entry.reading else entry.preview
    table = (
        _sheet_rows(source, entry)
        if isinstance(source, Sheet)
        else _log_rows(source)
        if isinstance(source, LasFile)
        else Table({})
    )
    return Preview(_scenes(entry, plan), table, tr("Rows"), _first_text(entry))


def located_wells(plan: ImportPlan) -> MapWells | None:
    """The plan's wells that have a position, for a map."""
    wells = [well for well in plan.wells.wells.values() if well.is_located][:_NAMED_POINTS]
    if not wells:
        return None
    shown = MapWells.of_wells(wells)
    return replace(shown, post_names=sum(path is not None for path in shown.paths) <= _NAMED_PATHS)


def _thinned(points: Points) -> Points:
    """A repeatable random sample, if there are too many to draw at once."""
    if len(points) <= _POINTS:
        return points
    kept = np.random.default_rng(0).integers(len(points), size=_POINTS)
    return Points(points.x[kept], points.y[kept], points.values[kept]).measuring(points.measure)


def _scenes(entry: Entry, plan: ImportPlan) -> list[Scene]:
    if entry.reading is None:
        return []
    wells = [part.well for part in entry.reading.wells]
    around = [MapLines.around(survey) for survey in plan.surveys]
    match entry.role, entry.reading.data:
        case "log", _:
            return _logs(wells[0]) if wells else []
        case "heads" | "track", _:
            heads = [replace(well, head=well.head and replace(well.head, kb=0.0)) for well in wells[:_NAMED_POINTS]]
            return [MapScene(wells=MapWells.of_wells(heads), lines=around)]
        case "deviation", _:
            return _paths(wells[:_WELLS])
        case "checkshots", _:
            lines = [
                Line(shots.twt, shots.depth, colour="accent") for well in wells[:_WELLS] if (shots := well.checkshots)
            ]
            return [Chart(lines, Axis(tr("Two-way time"), "ms"), Axis(tr("Depth"), "m", inverted=True))]
        case "points", Points() as points if len(points) <= _NAMED_POINTS:
            return [MapScene(scale=scale_for(points), wells=MapWells.of_points(points))]
        case _, Points() as points:
            return [MapScene(_thinned(points), scale_for(points), lines=[] if points.on_lines else around)]
        case _, Surface() as surface:
            return [MapScene(surface, scale_for(surface), contours=None, lines=around)]
        case _, Polylines() as polylines:
            return [MapScene(lines=[MapLines(polylines), *around])]
    return []


def _traces(preview: SegyPreview) -> list[Scene]:
    count, samples = preview.samples.shape
    if not np.isfinite(preview.samples).any():
        return []
    options, (low, high) = preview.options, _limits(preview.samples)
    axis = VerticalAxis(
        options.first_sample or 0.0,
        options.interval or 1.0,
        samples,
        options.domain or "time",
        options.depth_unit or "ms",
    )
    reach = max(-low, high)
    scale = ColourScale(-reach, reach, "seismic") if low < 0 < high else ColourScale(low, high)
    along = (preview.traces - count) // 2 + 1 + np.arange(count, dtype=np.float64)
    label = tr("Depth, {unit}", unit=tr(axis.unit)) if axis.domain == "depth" else tr("Time, {unit}", unit=tr("ms"))
    return [
        SectionScene(along, along, np.zeros(count), tr("Trace"), label, [SectionImage(preview.samples, axis, scale)])
    ]


def _limits(values: Singles) -> tuple[float, float]:
    return range_of_samples([values[np.isfinite(values)]]) or (0.0, 1.0)


def _logs(well: Well) -> list[Scene]:
    return [
        Chart(
            [Line(curve.values, curve.md, colour=f"series{at}", width=1.0)],
            Axis(curve.name, curve.unit),
            Axis("" if at else tr("Depth"), "" if at else "m", inverted=True),
        )
        for at, curve in enumerate(well.curves[:_CURVES])
    ]


def _paths(wells: Sequence[Well]) -> list[Scene]:
    paths = [
        offsets_along(survey.md, survey.inclination, survey.azimuth, 1.0)
        for well in wells
        if (survey := well.deviation)
    ]
    side = [Line(np.hypot(east, north), down, colour=f"series{at}") for at, (_, east, north, down) in enumerate(paths)]
    above = [Line(east, north, colour=f"series{at}") for at, (_, east, north, _) in enumerate(paths)]
    return [
        Chart(side, Axis(tr("Distance from the head"), "m"), Axis(tr("Vertical depth (TVD)"), "m", inverted=True)),
        Chart(above, Axis(tr("East of the head"), "m"), Axis(tr("North of the head"), "m"), equal=True),
    ]


def _sheet_rows(sheet: Sheet, entry: Entry) -> Table:
    """Each heading says what its column has been taken for."""
    meanings = {key: tr(MEANING_TITLES[meaning]) for meaning, key in entry.settled.columns.items()}
    columns: dict[str, tuple[str, ...]] = {}
    for column in sheet.columns[:_COLUMNS]:
        meaning = meanings.get(sheet.key(column))
        title = f"{column.title or column.name}\n→ {meaning}" if meaning else f"{column.title or column.name}\n"
        is_text = not column.is_numeric or column is sheet.find(entry.settled.columns.get("well", ""))
        columns[vacant_name(title, columns)] = (
            tuple(column.texts[:_ROWS]) if is_text else _in_full(column.numbers[:_ROWS])
        )
    return Table(columns)


def _log_rows(las: LasFile) -> Table:
    columns: dict[str, tuple[str, ...]] = {}
    for curve, values in zip(las.curves[:_COLUMNS], las.values[:_ROWS].T, strict=False):
        columns[vacant_name(f"{curve.mnemonic}\n{curve.unit}", columns)] = _in_full(values)
    return Table(columns)


def _in_full(values: Floats) -> tuple[str, ...]:
    """A table would round them, and here every digit is there to be checked."""
    return tuple("" if np.isnan(value) else f"{value:.12g}" for value in values)


def _first_text(entry: Entry) -> str:
    with suppress(InterwellError):
        lines = (read_start(entry.path, entry.asked.encoding) or "").split("\n")
        return "\n".join(line[:400] for line in lines[:_TEXT_LINES])
    return ""
