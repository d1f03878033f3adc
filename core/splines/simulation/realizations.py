"""Realizations into their store, and what they show together."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from ...maps.bounds import Bounds
from ...messages import tr, translatable
from ...model import Floats, Samples, Singles, Table
from ...progress import Progress
from ...workers import Workers
from .comparison import VariogramComparison
from .prepared import Prepared
from .statistics import spread_maps

# Realizations whose variograms are drawn, and how many ranges out. Judgements.
_MOST_VARIOGRAMS = 20
_RANGES_SHOWN = 2.0


class Realizer(Protocol):
    """A simulator of surfaces or of facies."""

    @property
    def batch_size(self) -> int:
        """How many realizations one `realize` gives."""

    def realize(self, seed: int, batch: int) -> tuple[Singles, list[list[float]]]:
        """Grids `batch × batch_size` and on, with a row of figures for each."""


@dataclass(frozen=True, eq=False)
class Simulated:
    """What a stack of realizations shows."""

    maps: dict[str, Floats]
    """The expectation, the standard deviation and the quantiles."""
    rows: Floats
    """For each realization: its root-mean-square misfit, its largest, and its nodes' deviation about the trend."""
    extremes: Floats
    variograms: dict[str, Any]

    def table(self, unit: str) -> Table:
        """The paper's table."""
        names = translatable("RMS misfit"), translatable("Largest misfit"), translatable("Standard deviation of nodes")
        numbers = {translatable("Realization"): np.arange(1.0, len(self.rows) + 1)}
        return Table(numbers | dict(zip(names, self.rows.T, strict=True)), dict.fromkeys(names, unit))


def simulate(prepared: Prepared, seed: int, stack: Samples, workers: Workers, progress: Progress) -> Simulated:
    """Fill the stack. No more than a few realizations, or a band of all of them, are ever in memory."""
    simulator, site = prepared.simulator, prepared.simulator.site
    rows = draw_into(stack, simulator, seed, workers, progress.step(tr("Drawing realizations"), 0.8))
    maps = spread_maps(stack, workers, progress.step(tr("Finding the spread")))
    extremes, mean = np.array([rows[:, 3].min(), rows[:, 4].max()]), maps.pop("mean")
    is_cut = (
        simulator.bounds != Bounds()
        and not simulator.bounds.least < extremes[0] <= extremes[1] < simulator.bounds.greatest
    )
    expectation = mean if is_cut else simulator.expectation().reshape(site.lattice.shape)
    grids = [np.ravel(stack[number]) for number in range(min(stack.shape[0], _MOST_VARIOGRAMS))]
    return Simulated({"expectation": expectation, **maps}, rows[:, :3], extremes, variograms(prepared, grids))


def draw_into(stack: Samples, simulator: Realizer, seed: int, workers: Workers, progress: Progress) -> Floats:
    """Fill the stack, a batch to a worker. Returns a row of figures for each realization."""
    count = stack.shape[0]
    figures: list[list[float]] = []
    batches = range(-(-count // simulator.batch_size))
    for grids, rows in workers.map(_realize, (simulator, seed), batches, progress):
        for grid, row in zip(grids[: count - len(figures)], rows, strict=False):
            stack[len(figures)] = grid
            figures.append(row)
    return np.array(figures)


def variograms(prepared: Prepared, grids: Sequence[np.ndarray]) -> dict[str, Any]:
    """Of the wells and of some flat realizations, all about the trend."""
    site = prepared.simulator.site
    comparison = VariogramComparison(site.wells, site.lattice, _RANGES_SHOWN * prepared.covariance.range)
    return comparison.report([comparison.of_grid(grid - site.trend) for grid in grids])


def _realize(shared: tuple[Realizer, int], batch: int) -> tuple[Singles, list[list[float]]]:
    simulator, seed = shared
    return simulator.realize(seed, batch)
