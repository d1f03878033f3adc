"""The outlines and areas of the zones where a slice or a map passes a threshold."""

from collections.abc import Mapping
from typing import Annotated, Any

import numpy as np

from ....cubes.products.cut_offs import Side
from ....cubes.products.interval_maps import interval_mean
from ....cubes.products.zones import Zone, find_zones, outlines_of
from ....errors import DataError
from ....messages import message, tr, translatable
from ....model import Cube, Horizon, Surface, Table
from ....progress import Progress
from ....seismic.intervals import Interval
from ....settings import setting
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from ..needs import LEVELS
from .horizon_slice import map_size, sliced
from .interval_source import horizon_levels, outer_horizons
from .lineage import UNCERTAINTY_PARTS, property_behind, sibling

# The default threshold of the unknown weight: past it, the wells explain less than half of a trace. A judgement.
USUAL_UNKNOWN = 0.5


class Zones(Recipe):
    """Outlines where a map, or a slice of a cube, passes a threshold."""

    kind = "zones"
    title = translatable("Outline error zones")

    source: Reference = setting(
        ..., "Cube or map", "Usually the unknown weight or the standard error.", roles=("cube", "surface")
    )
    horizon: Annotated[Reference | None, LEVELS] = setting(
        None,
        "Horizon",
        "A cube is sliced along it; a map needs none.",
        roles=("horizon", "surface"),
        unset="mean of each trace",
    )
    offset: float = setting(0.0, "Offset", "Below the horizon; negative is above it.", unit="{vertical}")
    threshold: float | None = setting(
        None,
        "Threshold",
        "On auto: 0.5 for the unknown weight, and otherwise the value that outlines a quarter of the map.",
        unit="{value}",
    )
    side: Side = setting(
        "above",
        "Zones lie",
        "Above it are the doubtful zones; below it, the trusted ones.",
        choices={"above": "Above the threshold", "below": "Below the threshold"},
    )
    least_size: float = setting(
        0.1,
        "Smallest zone",
        "Smaller ones are dropped. A share of the whole map.",
        limits={"ge": 0, "lt": 100},
        unit="%",
    )

    @classmethod
    def proposed(cls, workspace: Workspace, values: Mapping[str, Any]) -> dict[str, Any]:
        if not (source := values.get("source")):
            return dict(values)
        is_cube = _as_cube(workspace, source) is not None
        if source.partition("/")[2] not in UNCERTAINTY_PARTS:
            owner = is_cube and property_behind(workspace, source)
            source = next(filter(None, (sibling(workspace, owner or source, key) for key in UNCERTAINTY_PARTS)), source)
        horizons = outer_horizons(workspace, source) if is_cube else []
        return {"horizon": next(iter(horizons), None), **values, "source": source}

    def result_name(self, workspace: Workspace) -> str:
        return tr("Zones: {source}", source=tr(self._source(workspace).quantity) or workspace.name_of(self.source))

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        cube = _as_cube(workspace, self.source)
        return {"value": self._source(workspace).unit, "vertical": cube.survey.vertical.unit if cube else ""}

    def size(self, workspace: Workspace) -> JobSize:
        cube = _as_cube(workspace, self.source)
        return map_size(cube.survey.x.size if cube else workspace.load(self.source, Surface).values.size)

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        values = self._map(workspace, progress.step(tr("Slicing"), 0.8))
        known = values.values[np.isfinite(values.values)]
        if not known.size:
            raise DataError("{item} has no values to outline.", item=workspace.name_of(self.source))
        threshold = self.threshold
        if threshold is None:
            quartile = float(f"{np.quantile(known, 0.75 if self.side == 'above' else 0.25):.4g}")
            threshold = USUAL_UNKNOWN if self.source.endswith("/unknown") else quartile
        whole = sum(zone.size for zone in find_zones(values, float(known.min() - 1 - abs(known.min()))))
        zones = find_zones(values, threshold, below=self.side == "below")
        zones = [zone for zone in zones if zone.size >= whole * self.least_size / 100]

        share = sum(zone.size for zone in zones) / (whole or 1.0)
        finding = message("No zone passes the threshold of {threshold}.", threshold=threshold)
        if zones:
            finding = message(
                "The zones past {threshold} cover {share:.1%} of the map. Number of zones: {count}.",
                threshold=threshold,
                share=share,
                count=len(zones),
            )
        kilometres = workspace.frame.metres / 1000
        parts = {
            "outlines": Part(message("Outlines"), outlines_of(zones)),
            "map": Part(message("Map"), values),
            "areas": Part(message("Areas"), _table(zones, whole, kilometres, is_line=not isinstance(values, Surface))),
        }
        report = {"threshold": threshold, "count": len(zones), "share": share}
        return Outcome(parts, report, [finding], self.changed(threshold=threshold))

    def _source(self, workspace: Workspace) -> Cube | Surface:
        return _as_cube(workspace, self.source) or workspace.load(self.source, Surface)

    def _map(self, workspace: Workspace, progress: Progress) -> Horizon:
        if self._source(workspace).categories:
            raise DataError("{item} holds categories, which have no threshold.", item=workspace.name_of(self.source))
        if (source := _as_cube(workspace, self.source)) is None:
            return workspace.load(self.source, Surface)
        survey = source.survey
        if self.horizon:
            return sliced(source, horizon_levels(workspace, self.horizon, survey) + self.offset, progress)
        whole = Interval.between(survey, survey.vertical.first, survey.vertical.last)
        return survey.as_map(interval_mean(source, whole, workspace.workers, progress), source.quantity, source.unit)


def _as_cube(workspace: Workspace, source: Reference) -> Cube | None:
    """None for a map."""
    data = workspace.fetch(source)
    return data if isinstance(data, Cube) else None


def _table(zones: list[Zone], whole: float, kilometres: float, *, is_line: bool) -> Table:
    sizes = np.array([zone.size for zone in zones])
    x, y = np.array([zone.outlines[0].mean(axis=0) for zone in zones]).reshape(-1, 2).round().T
    name, unit = (
        (translatable("Length"), translatable("km")) if is_line else (translatable("Area"), translatable("km²"))
    )
    columns = {name: sizes * kilometres ** (1 if is_line else 2), translatable("Share of the map"): 100 * sizes / whole}
    numbers = tuple(str(number + 1) for number in range(len(zones)))
    return Table({translatable("Zone"): numbers, **columns, "X": x, "Y": y}, {name: unit, "Share of the map": "%"})
