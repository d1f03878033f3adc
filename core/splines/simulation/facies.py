"""Realizations of categories: simulate an indicator for each, and take the largest, keeping the proportions."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.spatial import KDTree

from ...geostat.covariance import Covariance
from ...geostat.observations import Observations, subsample
from ...model import Floats, Indices, Lattice, Singles
from ...progress import Progress
from ..settings import FaciesSettings, SimulationSettings
from ..solver.mesh import wells_near
from ..solver.prior import step_of
from .fitting import fit_model
from .kriged import prepare_kriged
from .simulator import Simulator, Site

# Judgements on matching the proportions: the nodes that are sampled, the sweeps allowed, and the tolerance.
_NODES_COUNTED = 50_000
_MOST_SWEEPS = 30
_CLOSE_ENOUGH = 5e-4


@dataclass(frozen=True, eq=False)
class FaciesSimulator:
    """A node takes the k with the largest Iₖ + offsetₖ, where Iₖ is category k's simulated indicator."""

    lattice: Lattice
    indicators: Sequence[Simulator]
    covariances: Sequence[Covariance]
    proportions: Floats
    well_nodes: Indices
    well_categories: Indices
    unhonoured: int
    """Wells that share their node with a nearer well of another category."""

    @property
    def batch_size(self) -> int:
        """How many realizations one `realize` gives."""
        return self.indicators[0].batch_size

    def realize(self, seed: int, batch: int) -> tuple[Singles, list[list[float]]]:
        """Some realizations, and the share of each category in each."""
        fields = np.stack([each.draw([seed, 1 + number], batch) for number, each in enumerate(self.indicators)], axis=1)
        counted = subsample(fields.shape[2], _NODES_COUNTED)
        grids = np.stack(
            [(one + _offsets(one[:, counted], self.proportions)[:, None]).argmax(axis=0) for one in fields]
        )
        grids[:, self.well_nodes] = self.well_categories
        shares = [(np.bincount(grid, minlength=len(self.indicators)) / len(grid)).tolist() for grid in grids]
        return grids.astype(np.float32).reshape(-1, *self.lattice.shape), shares


def prepare_facies(
    indicators: Sequence[Observations], lattice: Lattice, settings: FaciesSettings, progress: Progress
) -> FaciesSimulator:
    """`indicators` are the same wells, each time with 1 where one category was met and 0 elsewhere."""
    near = wells_near(lattice, indicators[0])
    near |= any(wells.subset(near).is_flat for wells in indicators)
    indicators = [wells.subset(near) for wells in indicators]
    # Noise would break the bodies into single nodes.
    given = {name: getattr(settings, name) for name in ("range", "azimuth", "ratio")}
    continuous = SimulationSettings(stabiliser="surface", trend="none", noise=0.0, **given)
    # True indicators fall as the others rise; independent ones must swing further for their differences to be as large.
    scale = math.sqrt(len(indicators) / (len(indicators) - 1))
    simulators, covariances = [], []
    for wells in indicators:
        step = progress.step("", 1 / len(indicators))
        model = fit_model(wells, continuous, step_of(lattice), step.step("", 0.7))
        simulators.append(prepare_kriged(Site(lattice, wells), model, scale, step.step("")))
        covariances.append(model.covariance)
    met = np.array([wells.values for wells in indicators])
    weights = _areas(indicators[0], lattice) if settings.proportions == "areas" else np.ones(met.shape[1])
    hard_data = _hard_data(indicators[0], met.argmax(axis=0), lattice)
    return FaciesSimulator(lattice, simulators, covariances, met @ weights / weights.sum(), *hard_data)


def _offsets(fields: Floats, proportions: Floats) -> Floats:
    """What to add to each indicator for it to be the largest at its own share of the nodes."""
    offsets = np.zeros(len(fields))
    for _ in range(_MOST_SWEEPS):
        for category, share in enumerate(proportions):
            others = np.delete(fields + offsets[:, None], category, axis=0).max(axis=0)
            offsets[category] = np.quantile(others - fields[category], share)
        counts = np.bincount((fields + offsets[:, None]).argmax(axis=0), minlength=len(fields))
        if np.abs(counts / counts.sum() - proportions).max() < _CLOSE_ENOUGH:
            break
    return offsets


def _areas(wells: Observations, lattice: Lattice) -> Floats:
    row, column = np.divmod(subsample(lattice.rows * lattice.columns, 4 * _NODES_COUNTED), lattice.columns)
    nearest = KDTree(wells.places).query(wells.local(*lattice.to_world(column, row)))[1]
    return np.bincount(nearest, minlength=len(wells)).astype(np.float64)


def _hard_data(wells: Observations, categories: Indices, lattice: Lattice) -> tuple[Indices, Indices, int]:
    """The node nearest to each well on the map, and its category: that of the nearest well, if there are several."""
    places = np.array(lattice.to_index(wells.x, wells.y))
    column, row = np.rint(places).astype(np.int64)
    order = np.argsort(np.hypot(*(places - [column, row])))
    order = order[((column >= 0) & (column < lattice.columns) & (row >= 0) & (row < lattice.rows))[order]]
    nodes, first, shared = np.unique((row * lattice.columns + column)[order], return_index=True, return_inverse=True)
    kept = categories[order][first]
    return nodes, kept, int((kept[shared] != categories[order]).sum())
