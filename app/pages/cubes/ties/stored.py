"""What a result of well ties stores: the ranking, the misties, the wavelet, and the curves to accept."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from .....core.messages import Message, tr, translatable
from .....core.model import Cube, Table, Well
from .....core.project.contents import Contents
from .....core.project.recipes.base import Outcome
from .....core.project.store.manifest import Item
from .....core.wells.ties.results import GRADE_TITLES
from .....core.wells.ties.tables import with_ties
from .....views.colours import ColourScale
from .....views.scenes.chart import Axis, Chart, Line, Marker, Scatter
from .....views.scenes.map import MapLines, MapScene, MapWells
from .....views.scenes.report import Row
from ...blocks import at_bottom_holes, in_rows

Entry = Mapping[str, Any]
"""One of the report's `wells`."""

# Of a result without curves, so many wells' matches are drawn. A judgement.
_MOST_CHARTS = 40
_WORDS = ("Quality", "Finding")


@dataclass(frozen=True)
class StoredTies:
    """A result of project format 1 has only the table `ties`, with one shift a well."""

    contents: Contents
    item: Item
    outcome: Outcome

    @property
    def has_curves(self) -> bool:
        """False for a result of format 1."""
        return "time_depth" in self.outcome.parts

    @cached_property
    def wells(self) -> list[Entry]:
        """From the best tie to the worst."""
        return [self.outcome.report["wells"][row] for row in self._order]

    @cached_property
    def ranking(self) -> Table:
        """A row for each of `wells`."""
        table = _rows(self.table("ties"), self._order)
        columns = {
            key: tuple(map(tr, map(str, cells))) if key in _WORDS else cells for key, cells in table.columns.items()
        }
        columns[translatable("Finding")] = tuple(
            tr("Accepted") if self.is_accepted(entry) else str(finding)
            for entry, finding in zip(self.wells, columns["Finding"], strict=True)
        )
        first = {key: columns[key] for key in ("Well", *_WORDS) if key in columns}
        return replace(table, columns=first | columns)

    def table(self, part: str, well: str = "") -> Table:
        """Whole, or the rows of the well of this name."""
        table = self.outcome.part(part, Table)
        return _rows(table, np.flatnonzero(np.array(table.columns["Well"], str) == well).tolist()) if well else table

    def well(self, entry: Entry) -> Well | None:
        """As the project has it; None if it was deleted."""
        return self.contents.workspace.load(entry["item"], Well) if entry["item"] in self.contents else None

    @cached_property
    def tied(self) -> dict[str, Well]:
        """By reference, each well that is still in the project with this result's curve accepted, or else its shift."""
        found = [(entry, well) for entry in self.wells if (well := self.well(entry))]
        if not self.has_curves:
            return {entry["item"]: replace(well, time_shift=entry["time_shift"]) for entry, well in found}
        tied = with_ties([replace(well, name=entry["name"]) for entry, well in found], self.table("time_depth"))
        return {entry["item"]: replace(new, name=well.name) for (entry, well), new in zip(found, tied, strict=True)}

    def is_accepted(self, entry: Entry) -> bool:
        """Whether the well in the project lies where this result puts it."""
        well = self.well(entry)
        if well is None or not (well.tie if self.has_curves else well.time_shift):
            return False
        wanted = self.tied[entry["item"]]
        has, wants = (each.tie.position if each.tie else np.empty(0) for each in (well, wanted))
        return well.time_shift == wanted.time_shift and has.shape == wants.shape and np.allclose(has, wants, 0, 0.01)

    def to_accept(self) -> list[Entry]:
        """Without curves, only the shifts that were proposed."""
        offered = (each for each in self.wells if self.has_curves or each["finding"] == "mistied")
        return [entry for entry in offered if self.well(entry) and not self.is_accepted(entry)]

    def notes(self, entry: Entry) -> list[str]:
        """What was noted of one well's logs and evidence."""
        return [str(Message.model_validate(note)) for note in entry.get("notes", ())]

    def wavelet_chart(self) -> Chart:
        """Titled with its phase and frequency."""
        table, report = self.table("wavelet"), self.outcome.report
        lag, amplitude, unit = np.asarray(table.columns["Lag"]), table.columns["Amplitude"], table.units["Lag"]
        if report["phase"] is None:
            title = tr("Assumed wavelet")
        elif unit == "ms":
            title = tr(
                "Wavelet: {phase}°, {frequency:.0f} Hz",
                phase=round(report["phase"]),
                frequency=report["peak_frequency"],
            )
        else:
            title = tr("Wavelet: {phase}°", phase=round(report["phase"]))
        series = (Marker(0.0, colour="faint"), Line(lag, amplitude, self._polarity, "series0"))
        return Chart(series, Axis(tr("Lag"), unit), Axis(limits=(-1.1, 1.1)), title)

    def mistie_maps(self) -> list[MapScene]:
        """For each paired top, before and after the tie, on one scale."""
        misties, maps = self.table("misties"), []
        scale = _signed_scale(misties, ["Mistie before", "Mistie after"], tr("Mistie"))
        for top in dict.fromkeys(map(str, misties.columns["Top"])):
            rows = _rows(misties, [row for row, name in enumerate(misties.columns["Top"]) if name == top]).columns
            x, y, names = np.asarray(rows["X"]), np.asarray(rows["Y"]), tuple(map(str, rows["Well"]))
            for key, title in (
                ("Mistie before", tr("{top}: before the tie", top=top)),
                ("Mistie after", tr("{top}: after the tie", top=top)),
            ):
                maps.append(self._map(MapWells(x, y, names, np.array(rows[key], float).round(1)), scale, title))
        return maps

    def shift_map(self) -> MapScene:
        """How far each well is moved, which is all there is to map where no top is paired."""
        rows = zip(map(self.well, self.wells), self.ranking.columns["Shift"], strict=True)
        shifts = {well: shift for well, shift in rows if well and well.is_located}
        wells = replace(at_bottom_holes(list(shifts)), values=np.array([*shifts.values()], float))
        return self._map(wells, _signed_scale(self.ranking, ["Shift"], tr("Shift")), tr("Shift of each well"))

    def match_charts(self) -> list[Row]:
        """Each well's correlation against its shift."""
        report, table = self.outcome.report, self.table("ties")
        charts = []
        for row in self._order[:_MOST_CHARTS]:
            series = (
                Marker(0.0, colour="muted"),
                Line(report["tried"], report["curves"][row], colour="series0"),
                Scatter([table.columns["Shift"][row]], [table.columns["Correlation after"][row]], size=9),
            )
            axes = Axis(tr("Shift"), table.units["Shift"]), Axis(limits=(-1.1, 1.1))
            charts.append(Chart(series, *axes, report["wells"][row]["name"]))
        return in_rows(charts, 4, 190)

    def _map(self, wells: MapWells, scale: ColourScale, title: str) -> MapScene:
        contents = self.contents
        cubes = [contents.load(each) for each in contents.references("seismic") if each in self.item.made_from]
        lines = [MapLines.around(cube.survey) for cube in cubes if isinstance(cube, Cube)]
        return MapScene(scale=scale, wells=wells, lines=lines, title=title, unit=contents.frame.map_unit)

    @cached_property
    def _order(self) -> list[int]:
        grades = [list(GRADE_TITLES).index(each.get("grade", "good")) for each in self.outcome.report["wells"]]
        correlation = np.nan_to_num(np.asarray(self.table("ties").columns["Correlation after"], float), nan=-1)
        return sorted(range(len(grades)), key=lambda row: (grades[row], -correlation[row]))

    @property
    def _polarity(self) -> str:
        titles = {
            "normal": tr("Normal polarity"),
            "reversed": tr("Reversed polarity"),
            "quadrature": tr("Phase near 90°"),
        }
        return titles.get(self.outcome.report["polarity"], tr("Unknown polarity"))


def _rows(table: Table, rows: Sequence[int]) -> Table:
    columns = {
        key: tuple(cells[row] for row in rows) if isinstance(cells, tuple) else cells[list(rows)]
        for key, cells in table.columns.items()
    }
    return replace(table, columns=columns)


def _signed_scale(table: Table, keys: Sequence[str], label: str) -> ColourScale:
    most = float(np.nanmax(np.abs(np.array([table.columns[key] for key in keys], float)), initial=1.0))
    return ColourScale(-most, most, "difference", label, table.units[keys[0]])
