"""Equally likely surfaces through values at wells."""

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ....geostat.observations import prepare, used_points
from ....maps.bounds import offer_notes
from ....maps.extent import GridSettings
from ....messages import Message, message, tr, translatable
from ....model import Lattice, Points, Polylines, Surface, SurfaceStack
from ....progress import Progress
from ....settings import setting
from ....splines.settings import Draws, Law, SimulationSettings
from ..base import JobSize, Outcome, Part, Reference, Workspace
from ..maps.map import measured_depth_notes
from ..maps.point_source import PointRecipe

if TYPE_CHECKING:
    from ....splines.simulation.prepared import Prepared
    from ....splines.simulation.realizations import Simulated

# Estimates of memory for a job's size: for each node, for each point, and at most for the statistics.
_BYTES_A_NODE, _BYTES_A_POINT, _BYTES_FOR_STATISTICS = 900, 3000, 3e8
# Each has a setting `<law>_in` for its polygons. Where they overlap, the later counts.
_LAWS: tuple[Law, ...] = ("normal", "uniform", "lognormal", "data")


def _region(title: str) -> Any:
    return setting(None, title, "Inside this polygon the noise follows that law.", roles=("lines",), advanced=True)


class Realizations(PointRecipe):
    """Conditional realizations, with their expectation, standard deviation and quantiles."""

    kind: ClassVar[str] = "realizations"
    title: ClassVar[str] = translatable("Make realizations")

    draws: Draws = setting(Draws(), "Realizations", "How many to make, and which.")
    simulation: SimulationSettings = setting(SimulationSettings(), "Surface", "What is left on auto is fitted.")
    grid: GridSettings = setting(GridSettings(), "Grid", "Where the nodes lie.")
    faults: Reference | None = setting(None, "Faults", "Realizations break at these lines.", roles=("lines",))
    trend_map: Reference | None = setting(
        None,
        "Trend map",
        "A grid of the same quantity, such as a seismic depth map, about which the realizations vary.",
        roles=("surface", "horizon"),
        advanced=True,
    )
    normal_in: Reference | None = _region(translatable("Normal noise in"))
    uniform_in: Reference | None = _region(translatable("Uniform noise in"))
    lognormal_in: Reference | None = _region(translatable("Lognormal noise in"))
    data_in: Reference | None = _region(translatable("The wells' own law in"))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....splines.simulation.realizations import simulate

        share = min(max(40 / (40 + self.draws.count), 0.1), 0.9)
        points, prepared = self.prepare(workspace, progress.step("", share))
        lattice = prepared.simulator.site.lattice
        values = workspace.allocate.stack("realizations", lattice, self.draws.count)
        made = simulate(prepared, self.draws.seed, values, workspace.workers, progress.step(""))
        stack = SurfaceStack(lattice, values).measuring(points.measure)
        offers = prepared.simulator.bounds.offered(points.values, made.extremes, points.unit)
        report = {
            **prepared.report,
            "count": self.draws.count,
            "seed": self.draws.seed,
            "settings": prepared.chosen.model_dump(),
            "range": prepared.covariance.range,
            "wells_std": float(prepared.simulator.site.wells.values.std()),
            **dict(zip(("rms_misfit", "largest_misfit", "node_std"), made.rows.T.tolist(), strict=True)),
            "variograms": made.variograms,
            "offered_bounds": offers,
            "map_unit": self.units(workspace)["horizontal"],
        }
        chosen = self.model_copy(update={"simulation": prepared.chosen, "grid": GridSettings.of(lattice)})
        return Outcome(
            _parts(stack, made, points),
            report,
            [
                *prepared.notes,
                *self._notes(points, prepared, made),
                *offer_notes(offers),
                *measured_depth_notes(points),
            ],
            chosen,
        )

    def prepare(self, workspace: Workspace, progress: Progress) -> tuple[Points, "Prepared"]:
        """The wells that are used, and all that comes before the first realization."""
        from ....geostat.observations import with_faults
        from ....maps.gridders.guides import as_trend
        from ....splines.build import prepare_simulation

        self.refuse_codes(workspace)
        points, notes = self.gather(workspace)
        wells, lattice = prepare(points, self.excluded), self._lattice(points)
        if self.faults:
            wells = with_faults(wells, workspace.load(self.faults, Polylines), lattice)
        trend = as_trend(workspace.horizon(self.trend_map), points.measure) if self.trend_map else None
        regions = [(workspace.load(lines, Polylines), law) for law in _LAWS if (lines := getattr(self, f"{law}_in"))]
        prepared = prepare_simulation(
            wells, lattice, self.simulation, self.draws.seed, progress, trend, regions, points.unit
        )
        notes = [*prepared.notes, *wells.notes, *prepared.simulator.bounds.notes(wells), *notes]
        names = wells.names if points.names else ()
        used = Points(wells.x, wells.y, wells.values, names=names).measuring(points.measure)
        return used, replace(prepared, notes=notes)

    def result_name(self, workspace: Workspace) -> str:
        return tr("{quantity} realizations", quantity=self.quantity(workspace))

    def size(self, workspace: Workspace) -> JobSize:
        self.refuse_codes(workspace)
        points = self.gather(workspace)[0]
        return stack_size(int(used_points(points, self.excluded).sum()), self._lattice(points), self.draws.count)

    def _lattice(self, points: Points) -> Lattice:
        used = used_points(points, self.excluded)
        return self.grid.lattice(points.x[used], points.y[used])

    def _notes(self, points: Points, prepared: "Prepared", made: "Simulated") -> Iterator[Message]:
        from ....splines.tuning import misfit_missed

        yield from self.grid.notes(points.x, points.y, prepared.simulator.site.lattice)
        wanted, reached = prepared.chosen.misfit, float(made.rows[0, 1])
        if wanted is not None and reached > 1.05 * wanted and prepared.simulator.honours != "nothing":
            yield misfit_missed(wanted, reached)
        elif wanted is None and prepared.simulator.honours == "wells" and reached > 0.05 * np.std(points.values) > 0:
            yield message(
                "Some wells that differ are too close together for the grid, and are missed by up to {misfit:.3g}. "
                "A smaller step would honour them.",
                misfit=made.rows[:, 1].max(),
            )


def stack_size(points: int, lattice: Lattice, count: int) -> JobSize:
    """The summary, memory and disk of a job that makes `count` grids."""
    summary = message(
        "Points: {points:,} · {count:,} maps of {columns} × {rows} nodes, step {step:g}",
        points=points,
        count=count,
        columns=lattice.columns,
        rows=lattice.rows,
        step=lattice.x_step,
    )
    nodes = lattice.columns * lattice.rows
    memory = nodes * _BYTES_A_NODE + points * _BYTES_A_POINT + min(8 * nodes * count, _BYTES_FOR_STATISTICS)
    return JobSize(summary, memory, nodes * (4 * count + 40))


def _parts(stack: SurfaceStack, made: "Simulated", wells: Points) -> dict[str, Part]:
    def like(key: str) -> Surface:
        return Surface(stack.lattice, made.maps[key]).measuring(stack.measure)

    deviation = Surface(stack.lattice, made.maps["std"], translatable("Standard deviation"), stack.unit)
    return {
        "realizations": Part(message("Realizations"), stack),
        "expectation": Part(message("Expectation"), like("expectation")),
        "std": Part(message("Standard deviation"), deviation),
        "q10": Part(message("q10: one in ten is less"), like("q10")),
        "q50": Part(message("q50: the median"), like("q50")),
        "q90": Part(message("q90: one in ten is greater"), like("q90")),
        "wells": Part(message("Wells used"), wells),
        "table": Part(message("Misfit and spread"), made.table(stack.unit)),
    }
