"""Equally likely maps of categories, such as facies, and the probability of each."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, Any, ClassVar

import numpy as np

from ....errors import DataError
from ....geostat.observations import prepare, used_points
from ....maps.extent import GridSettings
from ....maps.sources import from_column
from ....messages import message, tr, translatable
from ....model import Floats, Lattice, Points, Polylines, Surface, SurfaceStack, Table
from ....progress import Progress
from ....settings import setting
from ....splines.settings import Draws, FaciesSettings
from ....splines.simulation.categories import category_columns, coded
from ..base import JobSize, Outcome, Part, Recipe, Reference, Workspace
from .realizations import stack_size

if TYPE_CHECKING:
    from ....splines.simulation.facies import FaciesSimulator


class FaciesRealizations(Recipe):
    """Realizations of categories, with the probability of each and the likeliest."""

    kind: ClassVar[str] = "facies_realizations"
    title: ClassVar[str] = translatable("Make facies realizations")

    points: Reference = setting(..., "Points", "A table with X, Y and a category at each well.", roles=("points",))
    column: str | None = setting(None, "Column", "The categories: words, or a few whole numbers.")
    draws: Draws = setting(Draws(), "Realizations", "How many to make, and which.")
    bodies: FaciesSettings = setting(FaciesSettings(), "Bodies", "What is left on auto is fitted.")
    grid: GridSettings = setting(GridSettings(), "Grid", "Where the nodes lie.")
    faults: Reference | None = setting(None, "Faults", "Realizations break at these lines.", roles=("lines",))

    def compute(self, workspace: Workspace, progress: Progress) -> Outcome:
        from ....geostat.observations import with_faults
        from ....splines.simulation.facies import prepare_facies
        from ....splines.simulation.realizations import draw_into
        from ....splines.simulation.statistics import category_shares

        points, names, lattice = self._gather(workspace)
        indicators = [prepare(replace(points, values=_indicator(points.values, code))) for code in range(len(names))]
        if self.faults:
            indicators = [with_faults(wells, workspace.load(self.faults, Polylines), lattice) for wells in indicators]
        simulator = prepare_facies(indicators, lattice, self.bodies, progress.step(tr("Fitting each category"), 0.4))
        values, workers = workspace.allocate.stack("realizations", lattice, self.draws.count), workspace.workers
        shares = draw_into(values, simulator, self.draws.seed, workers, progress.step(tr("Drawing realizations"), 0.5))
        chances = category_shares(values, len(names), workers, progress.step(tr("Counting the categories")))
        table = _table(
            names, np.array([wells.values.sum() for wells in indicators]), simulator, shares, workspace.frame.metres
        )
        stack, used = SurfaceStack(lattice, values, points.quantity, categories=names), used_points(points, ())
        well_names = tuple(np.array(points.names, object)[used]) if points.names else ()
        wells = Points(points.x[used], points.y[used], points.values[used], points.quantity, names=well_names)
        verdict = message(
            "Every realization keeps the categories' proportions to within {gap:.1f} percentage points.",
            gap=max(100 * np.abs(shares - simulator.proportions).max(), 0.1),
        )
        notes = [verdict, *indicators[0].notes]
        if simulator.unhonoured:
            notes.append(
                message(
                    "Wells that share a node with a well of another category, and are not honoured: {count}. "
                    "A smaller step would part them.",
                    count=simulator.unhonoured,
                )
            )
        report = {"categories": list(names), "proportions": simulator.proportions.tolist(), "shares": shares.tolist()}
        chosen = self.model_copy(update={"column": points.quantity, "grid": GridSettings.of(lattice)})
        return Outcome(_parts(stack, chances, wells, table), report, notes, chosen)

    def result_name(self, workspace: Workspace) -> str:
        column = self.column or next(iter(self.options(workspace)["column"]), tr("Facies"))
        return tr("{quantity} realizations", quantity=column)

    def options(self, workspace: Workspace) -> Mapping[str, Sequence[str]]:
        return {"column": category_columns(workspace.load(self.points, Points)) if self.points else []}

    def units(self, workspace: Workspace) -> Mapping[str, str]:
        return {"horizontal": workspace.frame.map_unit}

    def size(self, workspace: Workspace) -> JobSize:
        points, names, lattice = self._gather(workspace)
        size = stack_size(int(used_points(points, ()).sum()), lattice, self.draws.count)
        return replace(size, memory=size.memory * (1 + len(names) / 4))

    def _gather(self, workspace: Workspace) -> tuple[Points, tuple[str, ...], Lattice]:
        table = from_column(workspace.load(self.points, Points), None)
        column = self.column if self.column is not None else next(iter(category_columns(table)), None)
        if column is None:
            raise DataError(
                "{points} has no column of categories. Import a table with X, Y and a facies name or number.",
                points=workspace.name_of(self.points),
            )
        points, names = coded(table, column)
        used = used_points(points, ())
        return points, names, self.grid.lattice(points.x[used], points.y[used])


def _indicator(codes: Floats, code: int) -> Floats:
    return np.where(np.isnan(codes), np.nan, codes == code)


def _table(names: tuple[str, ...], wells: Floats, simulator: "FaciesSimulator", shares: Floats, metres: float) -> Table:
    percentages = {
        translatable("Share to keep"): 100 * simulator.proportions,
        translatable("Least share"): 100 * shares.min(axis=0),
        translatable("Greatest share"): 100 * shares.max(axis=0),
    }
    columns: dict[str, Any] = {translatable("Category"): names, translatable("Wells"): wells, **percentages}
    columns[translatable("Range")] = metres * np.array([each.range for each in simulator.covariances])
    ellipses = [each.ellipse for each in simulator.covariances]
    units = {**dict.fromkeys(percentages, "%"), "Range": "m", "Azimuth": "°"}
    if all(each.ratio == 1 for each in ellipses):
        return Table(columns, units)
    columns[translatable("Azimuth")] = np.array([each.azimuth if each.ratio < 1 else np.nan for each in ellipses])
    columns[translatable("Anisotropy ratio")] = np.array([each.ratio for each in ellipses])
    return Table(columns, units)


def _parts(stack: SurfaceStack, chances: Floats, wells: Points, table: Table) -> dict[str, Part]:
    likeliest = Surface(
        stack.lattice, chances.argmax(axis=0).astype(np.float64), stack.quantity, categories=stack.categories
    )
    parts = {
        "realizations": Part(message("Realizations"), stack),
        "likeliest": Part(message("Likeliest category"), likeliest),
    }
    for number, (name, chance) in enumerate(zip(stack.categories, chances, strict=True), 1):
        surface = Surface(stack.lattice, chance, translatable("Probability"))
        parts[f"probability_{number}"] = Part(message("Probability of {category}", category=name), surface)
    return parts | {"wells": Part(message("Wells used"), wells), "table": Part(message("Proportions"), table)}
