"""Gross rock volume between a top, a contact and a base, for each realization."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import shapely
from scipy import ndimage

from ..errors import DataError
from ..geostat.areas import enclosed_area
from ..model import Floats, Lattice, Polylines, Surface, SurfaceStack
from ..progress import Progress
from ..workers import Workers

CASES = {"p90": 0.1, "p50": 0.5, "p10": 0.9}
"""P90 is the low case: nine realizations in ten hold more."""
# Contacts that are tried in the search for the spill level. A judgement.
_LEVELS_TRIED = 80


@dataclass(frozen=True, eq=False)
class Trap:
    """`downward` is 1 when values are depths, and -1 when they are elevations."""

    top: SurfaceStack
    contacts: Floats
    """One a realization."""
    downward: float
    areas: Floats
    """What each node stands for."""
    base: SurfaceStack | None = None
    thickness: float | None = None
    base_factor: float = 1.0
    """Turns the base's values into the unit and the direction of the top's."""

    def rock(self, number: int) -> Floats:
        """The thickness above the contact; blank where the top or the base is."""
        top = self.downward * self.top.surface(number).values
        floor = np.minimum(self.downward * self.contacts[number], top + (self.thickness or np.inf))
        if self.base is not None:
            base = self.base.surface(number % len(self.base))
            values = base.values if base.lattice == self.top.lattice else base.sample(*self.top.lattice.nodes())
            floor = np.minimum(floor, self.downward * self.base_factor * values)
        return np.asarray(np.maximum(floor - top, 0))


class Volumes(NamedTuple):
    """For each realization, and as maps over all of them."""

    volumes: Floats
    areas: Floats
    is_open: np.ndarray
    """Whether the rock reaches the edge of the map."""
    mean_thickness: Floats
    probability: Floats


def measure_volumes(trap: Trap, workers: Workers, progress: Progress) -> Volumes:
    """Gross rock volume, Σ area · max(min(contact, base) − top, 0) over the nodes, for each realization."""
    count, edge = len(trap.top), _edge(np.ones(trap.areas.shape, bool)) & (trap.areas > 0)
    total, times = np.zeros(trap.areas.shape), np.zeros(trap.areas.shape)
    rows = []
    for thickness in workers.local.map(Trap.rock, trap, range(count), progress):
        is_rock = thickness > 0
        total += thickness
        times += is_rock
        rows.append((np.nansum(thickness * trap.areas), trap.areas[is_rock].sum(), is_rock[edge].any()))
    volumes, areas, is_open = np.array(rows).T
    mean = np.where(trap.areas > 0, total / count, np.nan)
    return Volumes(volumes, areas, is_open > 0, mean, np.where(np.isnan(mean), np.nan, times / count))


def node_areas(lattice: Lattice, polygon: Polylines | None) -> Floats:
    """The part of the cell round each node that lies on the map and in the polygon."""
    areas = np.full(lattice.shape, lattice.x_step * lattice.y_step, np.float64)
    if polygon is None:
        areas[[0, -1], :] /= 2
        areas[:, [0, -1]] /= 2
        return areas
    inside = shapely.transform(enclosed_area(polygon), lambda at: np.column_stack(lattice.to_index(*at.T)))
    inside &= shapely.box(0, 0, lattice.columns - 1, lattice.rows - 1)
    if not inside.area > 0:
        raise DataError("The polygon lies outside the map. Check that both are in the same coordinates.")
    row, column = np.indices(lattice.shape)
    shares = shapely.contains_xy(inside, column, row).astype(np.float64)
    outline = np.rint(shapely.get_coordinates(shapely.segmentize(inside, 0.5))).astype(np.int64)
    crossed = np.zeros(lattice.shape, bool)
    crossed[outline[:, 1], outline[:, 0]] = True
    row, column = np.nonzero(ndimage.binary_dilation(crossed))
    shares[row, column] = shapely.area(
        shapely.intersection(shapely.box(column - 0.5, row - 0.5, column + 0.5, row + 0.5), inside)
    )
    return areas * shares


def spill_level(top: Surface, downward: float, areas: Floats) -> float | None:
    """The contact that holds the most rock in closures, within the polygon; None if nothing closes."""
    depths = downward * top.values
    known, best, level = np.isfinite(depths), 0.0, None
    rim = _edge(known)
    for contact in np.linspace(depths[known].min(), np.quantile(depths[known], 0.9), _LEVELS_TRIED):
        bodies = ndimage.label(depths < contact)[0]
        is_closed = (bodies > 0) & ~np.isin(bodies, bodies[rim])
        if (volume := float((contact - depths[is_closed]) @ areas[is_closed])) > best:
            best, level = volume, downward * float(contact)
    return level


def _edge(known: np.ndarray) -> np.ndarray:
    return np.asarray(known & ~ndimage.binary_erosion(known))
