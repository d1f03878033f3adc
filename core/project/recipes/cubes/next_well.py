"""Where to drill next."""

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np

from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Flags, Horizon, Indices, Points, Polylines, Survey, Table
from ....progress import Progress
from ....settings import setting
from ..base import JobSize, Outcome, Part, Reference, Workspace
from .interval_source import IntervalSettings, with_outer_horizons
from .weight_cube import FromPropertyCube

if TYPE_CHECKING:
    from ....cubes.products.next_well import Places

# A larger survey is screened on an even lattice of about so many bins. A judgement.
_MOST_CANDIDATES = 60_000


class NextWell(IntervalSettings, FromPropertyCube):
    """Ranks places by how much one more vertical well would lower the unknown weight."""

    kind = "next_well"
    title = translatable("Find where to drill next")

    polygon: Reference | None = setting(
        None, "Area", "Where a well may go, and over which the gain is counted.", roles=("lines",), unset="whole cube"
    )
    count: int = setting(
        5, "Places", "How many to propose. Each is judged as the only new well.", limits={"ge": 1, "le": 30}
    )
    spacing: float | None = setting(
        None, "Least spacing", "Between proposed places.", limits={"gt": 0}, unit="{horizontal}", advanced=True
    )

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        return with_outer_horizons(workspace, values, values.get("source"))

    def result_name(self, workspace: Workspace) -> str:
        return tr("Next well")

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return self.maker(workspace).units(workspace)

    def size(self, workspace: Workspace) -> JobSize:
        survey = self._survey(workspace)
        return JobSize(message("Places to try: {count:,}", count=_thinned(survey, survey)[1].present.sum()))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....cubes.products.next_well import best_places

        study = self.maker(workspace).study(workspace, progress.step(tr("Placing the wells"), 0.1))
        survey, interval = study.survey, self.interval(workspace, study.survey)
        kept, nodes = _thinned(survey, self._survey(workspace))
        allowed = (interval.base > interval.top)[kept] & self._inside(workspace, nodes)
        if not allowed.any():
            raise DataError("The area holds none of the interval's traces. Choose another area, or the whole cube.")
        bins = np.arange(survey.x.size).reshape(survey.x.shape)[kept][allowed]
        extent = math.hypot(np.ptp(nodes.x[allowed]), np.ptp(nodes.y[allowed]))
        spacing = self.spacing or float(f"{max(extent / 10, survey.bin_size):.2g}")
        window = workspace.result(self.source).report["model"]["unknown_window"]
        places = best_places(study, interval, bins, window, self.count, spacing, workspace.workers, progress.step(""))

        gain = np.full(allowed.shape, np.nan)
        gain[allowed] = places.percent(places.screened.clip(0))
        return _outcome(places, survey, nodes.as_map(gain, "Gain", "%"), self.changed(spacing=spacing))

    def _survey(self, workspace: Workspace) -> Survey:
        return workspace.load(f"{self.source}/property", Cube).survey

    def _inside(self, workspace: Workspace, nodes: Survey) -> Flags:
        if self.polygon is None:
            return nodes.present
        import shapely

        from ....geostat.areas import enclosed_area

        return np.asarray(shapely.contains_xy(enclosed_area(workspace.load(self.polygon, Polylines)), nodes.x, nodes.y))


def _stride(survey: Survey) -> int:
    return math.ceil((survey.x.size / _MOST_CANDIDATES) ** (1 if survey.is_line else 0.5))


def _thinned(survey: Survey, built: Survey) -> tuple[tuple[Indices, ...], Survey]:
    """Every so many of the seismic's bins within the cube that was built: their index, and a survey of them."""
    rows = np.flatnonzero(np.isin(survey.inlines, built.inlines))[:: _stride(built)]
    columns = np.flatnonzero(np.isin(survey.crosslines, built.crosslines))[:: _stride(built)]
    kept = np.ix_(rows, columns)
    maps = survey.x[kept], survey.y[kept], survey.present[kept]
    return kept, Survey(survey.inlines[rows], survey.crosslines[columns], *maps, survey.vertical)


def _outcome(places: "Places", survey: Survey, gain: Horizon, chosen: NextWell) -> Outcome:
    inline, crossline = np.divmod(places.bins, survey.shape[1])
    x, y, ranks = survey.x[inline, crossline], survey.y[inline, crossline], np.arange(len(inline)) + 1
    names, gains = tuple(map(str, ranks)), places.percent(places.gains)
    table: dict[str, Any] = {
        translatable("Place"): names,
        translatable("Gain"): gains.round(1),
        translatable("Unknown weight after"): (places.before - places.gains).round(3),
        "X": x.round(1),
        "Y": y.round(1),
        translatable("Inline"): survey.inlines[inline].astype(float),
        translatable("Crossline"): survey.crosslines[crossline].astype(float),
    }
    parts = {
        "gain": Part(message("Gain"), gain),
        "places": Part(message("Places"), Points(x, y, gains, "Gain", "%", names=names)),
        "ranking": Part(message("Ranking"), Table(table, {"Gain": "%"})),
    }
    finding = message(
        "A well at place 1 would lower the interval's mean unknown weight from {before:.3f} to {after:.3f}, which is "
        "{gain:.1f}%. A well at random would gain about {usual:.1f}%.",
        before=places.before,
        after=places.before - places.gains[0],
        gain=gains[0],
        usual=places.percent(np.array(places.usual_gain)),
    )
    report = {"before": places.before, "gains": places.gains.tolist(), "usual_gain": places.usual_gain}
    return Outcome(parts, report, [finding], chosen)
