"""A contour map from values at wells."""

from collections.abc import Mapping
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ....errors import DataError
from ....geostat.observations import is_excluded, point_names, prepare, used_points
from ....maps.extent import GridSettings
from ....maps.selection.method_table import method_table
from ....maps.settings import MapSettings, VariogramSettings
from ....messages import Message, message, tr, translatable
from ....model import Lattice, Points, Polylines, Surface
from ....progress import Progress
from ....settings import setting
from ....splines.settings import SplineSettings
from ..base import JobSize, Outcome, Part, Reference, Workspace
from .code_map import code_map
from .point_source import PointRecipe

if TYPE_CHECKING:
    from ....maps.build import AuxiliaryInputs
    from ....maps.diagnostics.report import MapResult

# Estimates for a job's size: memory for each node, disk for each (five float64 grids), and memory for each point.
_BYTES_A_NODE = 110
_STORED_A_NODE = 40
_BYTES_A_POINT = 1500


class MapRecipe(MapSettings, PointRecipe):
    """A map with its standard error, residuals and table of methods."""

    kind: ClassVar[str] = "map"
    title: ClassVar[str] = translatable("Make a map")

    spline: SplineSettings = setting(
        SplineSettings(), "Spline", "How the spline is fitted.", when={"method": ("spline",)}
    )
    grid: GridSettings = setting(GridSettings(), "Grid", "Where the nodes lie.")
    faults: Reference | None = setting(
        None, "Faults", "No well is seen through these lines; round their ends it fades out.", roles=("lines",)
    )
    boundary: Reference | None = setting(None, "Boundary", "The map is blank outside this polygon.", roles=("lines",))
    guide: Reference | None = setting(
        None,
        "Guide grid",
        "A seismic horizon or an attribute slice that the map follows between wells: kriging's external drift.",
        roles=("surface", "horizon"),
        when={"method": ("auto", "kriging")},
    )
    trend_map: Reference | None = setting(
        None,
        "Trend map",
        "A grid of the same quantity. The spline is fitted to the wells' departures from it.",
        roles=("surface", "horizon"),
        when={"method": ("spline",)},
    )

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....maps.build import build_map

        if self.codes(workspace):
            return code_map(self, workspace, progress)
        points, notes = self.gather(workspace)
        wells = prepare(points, self.excluded, unlike_axes=self.unlike_axes)
        lattice = self.lattice(workspace, points)
        is_loose = self.honour == "auto" and self.method == "spline" and self.spline.misfit is not None
        settings = self.changed(honour="smooth") if is_loose else self
        made = build_map(
            wells,
            points.unit,
            lattice,
            settings,
            self._auxiliary_inputs(workspace, points),
            workspace.workers,
            progress,
        )
        report = {
            **made.report,
            "excluded": self._excluded_points(points),
            "map_unit": self.units(workspace)["horizontal"],
        }
        notes = [*made.notes, *self.grid.notes(wells.x, wells.y, lattice), *notes, *measured_depth_notes(points)]
        notes += self._blanking_notes(workspace, points)
        return Outcome(_parts(made, lattice, points), report, notes, self._chosen(made.report, lattice))

    def result_name(self, workspace: Workspace) -> str:
        return tr("{quantity} map", quantity=self.quantity(workspace))

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {**super().units(workspace), **({"horizontal": ""} if self.unlike_axes else {})}

    def size(self, workspace: Workspace) -> JobSize:
        points = self.gather(workspace)[0]
        count, lattice = used_points(points, self.excluded).sum(), self.lattice(workspace, points)
        summary = message(
            "Points: {count:,} · {columns} × {rows} nodes, step {step:g}",
            count=count,
            columns=lattice.columns,
            rows=lattice.rows,
            step=lattice.x_step,
        )
        nodes = lattice.columns * lattice.rows
        return JobSize(summary, nodes * _BYTES_A_NODE + count * _BYTES_A_POINT, nodes * _STORED_A_NODE)

    def lattice(self, workspace: Workspace, points: Points) -> Lattice:
        """Over the boundary if there is one, and else round the wells."""
        from ....geostat.areas import outlines_and_holes

        if self.unlike_axes and self.method == "spline":
            raise DataError("A spline needs X and Y in one unit. Choose another method.")
        used = used_points(points, self.excluded)
        x, y = points.x[used], points.y[used]
        if (boundary := self._boundary(workspace, points)) and (lines := outlines_and_holes(boundary)[0].lines):
            corners = np.concatenate([line[:, :2] for line in lines])
            x, y = corners[np.isfinite(corners).all(axis=1)].T
        return self.grid.lattice(x, y, unlike_axes=self.unlike_axes)

    def _boundary(self, workspace: Workspace, points: Points) -> Polylines | None:
        from ....geostat.areas import as_boundary

        return as_boundary(workspace.load(self.boundary, Polylines), points.x, points.y) if self.boundary else None

    def _blanking_notes(self, workspace: Workspace, points: Points) -> list[Message]:
        if not (self.boundary and any(workspace.load(self.boundary, Polylines).blank_inside)):
            return []
        if (used := self._boundary(workspace, points)) and used.blank_inside:
            note = message(
                "The map is blank inside {boundary}, as its blanking flag asks. To keep the inside, change that "
                "under “Units and domain”, or set the flag in the file to 0.",
                boundary=workspace.name_of(self.boundary),
            )
        else:
            note = message(
                "The flag of {boundary} asks to blank its inside, where many of the wells lie. The flag was ignored, "
                "and the inside kept. To blank it, add an outer polygon with the flag 0 to the file.",
                boundary=workspace.name_of(self.boundary),
            )
        return [note]

    def _auxiliary_inputs(self, workspace: Workspace, points: Points) -> "AuxiliaryInputs":
        from ....maps.build import AuxiliaryInputs
        from ....maps.gridders.guides import as_trend
        from ....splines.gridder import spline_gridder

        faults = workspace.load(self.faults, Polylines) if self.faults else None
        boundary = self._boundary(workspace, points)
        if self.method == "spline":
            trend = as_trend(workspace.horizon(self.trend_map), points.measure) if self.trend_map else None
            return AuxiliaryInputs(faults, boundary, None, partial(spline_gridder, settings=self.spline, trend=trend))
        guide = workspace.horizon(self.guide) if self.guide and self.method in ("auto", "kriging") else None
        return AuxiliaryInputs(faults, boundary, guide, partial(spline_gridder, settings=SplineSettings()))

    def _excluded_points(self, points: Points) -> list[dict[str, Any]]:
        names, rows = point_names(points), np.column_stack([points.x, points.y, points.values])
        shown = np.flatnonzero(is_excluded(points, self.excluded) & np.isfinite(rows).all(axis=1))
        return [dict(zip(("name", "x", "y", "value"), (names[row], *rows[row].tolist()), strict=True)) for row in shown]

    def _chosen(self, report: Mapping[str, Any], lattice: Lattice) -> "MapRecipe":
        """With each value on which the models that make up the map agree. The report has every model's own."""
        members = [tried | tried["settings"] for tried in report["methods"] if tried["weight"] > 0]
        agreed = {name: value for name, value in members[0].items() if all(m.get(name) == value for m in members)}
        agreed |= report["ellipse"] or {"azimuth": self.azimuth, "ratio": self.ratio}
        variogram = {name: agreed[name] for name in VariogramSettings.model_fields if name in agreed}
        changes = {name: agreed[name] for name in MapSettings.model_fields if name in agreed}
        changes |= {"variogram": self.variogram.model_copy(update=variogram), "honour": report["honour"]}
        return self.model_copy(update=changes | {"grid": GridSettings.of(lattice)})


def measured_depth_notes(points: Points) -> list[Message]:
    """A warning if the values are measured depths, whose map looks like a structure and is none."""
    note = message(
        "These are measured depths, so this is no structure map: they depend on each well's path and KB. "
        "Import the table as well tops, and map the depth of a top."
    )
    return [note] if points.domain == "md" else []


def _parts(made: "MapResult", lattice: Lattice, points: Points) -> dict[str, Part]:
    like = Surface(lattice, made.layers["surface"]).measuring(points.measure)
    squared = f"({points.unit})²" if "/" in points.unit else f"{points.unit}²" if points.unit else ""
    measures = {
        "error": (translatable("Standard error"), points.unit),
        "unknown": (translatable("Unknown weight"), ""),
        "variance": (translatable("Kriging variance"), squared),
        "multiplier": (translatable("Lagrange multiplier"), squared),
    }
    parts = {"surface": Part(message("Map"), like)}
    for key, (quantity, unit) in measures.items():
        if key in made.layers:
            parts[key] = Part(message(quantity), Surface(lattice, made.layers[key], quantity, unit))
    if "trend" in made.layers:
        parts["trend"] = Part(message("Regional trend"), replace(like, values=made.layers["trend"]))
    parts["residuals"] = Part(message("Residuals"), made.residuals)
    parts["methods"] = Part(message("Methods tried"), method_table(made.report, points.unit))
    return parts
