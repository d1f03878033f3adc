"""Points made ready for gridding."""

import math
from collections.abc import Collection
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import ArrayLike

from ..errors import DataError
from ..messages import Message, message
from ..model import Flags, Floats, Indices, Lattice, Points, Polylines
from ..model.names import listed

if TYPE_CHECKING:
    from scipy.spatial import KDTree

    from .faults import Faults

# Wells are collinear if their spread across the principal axis is at most this share of that along it. A judgement.
_THINNEST_SPREAD = 0.02
# A number this large is taken for a null marker, such as Surfer's 1.70141e38. A judgement.
_LARGEST_NUMBER = 1e30


@dataclass(frozen=True, eq=False)
class Observations:
    """Finite values at distinct places, with the faults between them."""

    x: Floats
    y: Floats
    values: Floats
    names: tuple[str, ...]
    origin: tuple[float, float]
    scale: tuple[float, float] = (1.0, 1.0)
    """What one local unit is along X and Y; not 1 only when the axes are different quantities."""
    faults: "Faults | None" = None
    drift: Floats | None = None
    """Another quantity at the same places, which the values partly follow."""
    notes: tuple[Message, ...] = ()
    is_collinear: bool = False

    def __len__(self) -> int:
        return len(self.values)

    @property
    def is_flat(self) -> bool:
        """Whether all values are equal, to within rounding."""
        return bool(np.ptp(self.values) <= 1e-12 * np.abs(self.values).max())

    @cached_property
    def places(self) -> Floats:
        """Local coordinates, shape (count, 2)."""
        return self.local(self.x, self.y)

    @cached_property
    def span(self) -> float:
        """The diagonal of the box round the places, in local units."""
        return float(np.hypot(*np.ptp(self.places, axis=0)))

    @cached_property
    def tree(self) -> "KDTree":
        """Finds the nearest places."""
        from scipy.spatial import KDTree

        return KDTree(self.places, balanced_tree=False)

    @cached_property
    def nearest_distances(self) -> Floats:
        """From each place to the nearest other one."""
        return np.asarray(self.tree.query(self.places, 2)[0][:, 1])

    @cached_property
    def spacing(self) -> float:
        """The side of the square that one well usually has to itself: r √(π / k), with r the median k-th distance."""
        rank = min(4, len(self) - 1)
        reach = self.tree.query(self.places[:: 1 + len(self) // 5000], [rank + 1])[0]
        return float(np.median(reach)) * math.sqrt(math.pi / rank)

    def local(self, x: ArrayLike, y: ArrayLike) -> Floats:
        """Rows of local X and Y."""
        places = (np.column_stack([np.ravel(x), np.ravel(y)]) - self.origin) / self.scale
        # Rounding takes away the last bits, which depend on where the origin was and would break ties differently.
        return np.round(places, self._decimals)

    def subset(self, which: Flags | Indices) -> "Observations":
        """Some of the wells, with the same origin and faults."""
        kept = np.arange(len(self))[which]
        names = tuple(self.names[index] for index in kept)
        drift = None if self.drift is None else self.drift[kept]
        return replace(self, x=self.x[kept], y=self.y[kept], values=self.values[kept], names=names, drift=drift)

    def drift_terms(self, drift: Floats | None, count: int) -> Floats:
        """Kriging's F at `count` places: a constant, and the external drift standardised as at the wells."""
        if self.drift is None or drift is None:
            return np.ones((count, 1))
        return np.column_stack([np.ones(count), (drift - self.drift.mean()) / self.drift.std()])

    def without_drift(self) -> "Observations":
        """What is left of the values after a straight-line fit to the drift."""
        if self.drift is None:
            return self
        column = self.drift_terms(self.drift, len(self))[:, 1]
        return replace(self, values=self.values - column * (column @ self.values) / len(self), drift=None)

    def with_values(self, values: Floats) -> "Observations":
        """The same places with other values."""
        return replace(self, values=values)

    def with_faults(self, faults: "Faults | None") -> "Observations":
        """The same wells with other barriers, or none."""
        return replace(self, faults=faults)

    @cached_property
    def _decimals(self) -> int:
        span = max(np.ptp(self.x) / self.scale[0], np.ptp(self.y) / self.scale[1]) or 1.0
        return 10 - math.floor(math.log10(span) + 1e-6)


def point_names(points: Points) -> tuple[str, ...]:
    """The points' own names; one that has none is known by its row, as "#12"."""
    given = points.names or ("",) * len(points)
    return tuple(name or f"#{row}" for row, name in enumerate(given, 1))


def used_points(points: Points, excluded: Collection[str] = ()) -> Flags:
    """Those that have a position and a value, and are not excluded. Refuses points that can make no map."""
    used = _is_usable(points) & ~is_excluded(points, excluded)
    if not used.any():
        raise DataError("No point has both a position and a value. Choose another column, or exclude fewer wells.")
    x, y = points.x[used], points.y[used]
    if max(np.ptp(x), np.ptp(y)) <= 1e-12 * max(np.abs(x).max(), np.abs(y).max()):
        raise DataError(
            "All the points are at one place, X {x} and Y {y}, and a map needs several. Check the X and Y columns.",
            x=x[0],
            y=y[0],
        )
    return used


def is_excluded(points: Points, excluded: Collection[str]) -> Flags:
    """Which points bear one of these names."""
    unwanted = set(excluded)
    return np.array([name in unwanted for name in point_names(points)]) if unwanted else np.zeros(len(points), bool)


def prepare(points: Points, excluded: Collection[str] = (), *, unlike_axes: bool = False) -> Observations:
    """Drop empty and excluded points, merge those at one place, and say what was done."""
    used, unwanted = used_points(points, excluded), is_excluded(points, excluded)
    names, notes = np.array(point_names(points), object), []
    if empty := (~used & ~unwanted).sum():
        notes.append(message("Points dropped for an empty value or position: {count}.", count=empty))
    if unwanted.any():
        notes.append(message("Wells excluded: {wells}.", wells=listed(names[unwanted])))
    x, y, values = (np.asarray(column, np.float64)[used] for column in (points.x, points.y, points.values))
    scale = (float(x.std()) or 1.0, float(y.std()) or 1.0) if unlike_axes else (1.0, 1.0)
    found = Observations(x, y, values, tuple(names[used]), (float(x.min()), float(y.min())), scale, notes=tuple(notes))
    return _layout_checked(_duplicates_merged(found))


def with_faults(wells: Observations, drawn: Polylines, lattice: Lattice) -> Observations:
    """The wells with the barriers of the area that holds them and the map."""
    from .faults import Faults

    west, east, south, north = lattice.bounds
    area = min(west, wells.x.min()), max(east, wells.x.max()), min(south, wells.y.min()), max(north, wells.y.max())
    return wells.with_faults(Faults.within(drawn, area))


def subsample(count: int, most: int) -> Indices:
    """Every index, or a fixed random choice of `most` of them, in order."""
    return np.arange(count) if count <= most else np.sort(np.random.default_rng(1).choice(count, most, replace=False))


def _is_usable(points: Points) -> Flags:
    return np.asarray((np.abs([points.x, points.y, points.values]) < _LARGEST_NUMBER).all(axis=0))


def _duplicates_merged(found: Observations) -> Observations:
    cells = np.round(found.places / 10.0 ** (math.floor(math.log10(found.span)) - 6))
    _, first, group, counts = np.unique(
        cells[:, 0] + 1j * cells[:, 1], return_index=True, return_inverse=True, return_counts=True
    )
    if len(first) == len(found):
        return found
    means = np.bincount(group, found.values) / counts
    duplicates = np.flatnonzero(counts[group] > 1)
    note = message(
        "Points at one place were merged into their mean: {wells}. Points merged: {count}; "
        "the largest departure from a mean is {departure:.4g}.",
        wells=listed([found.names[index] for index in duplicates[np.argsort(first[group[duplicates]], kind="stable")]]),
        count=len(duplicates),
        departure=np.abs(found.values - means[group]).max(),
    )
    return replace(found, values=means[group], notes=(*found.notes, note)).subset(np.sort(first))


def _layout_checked(found: Observations) -> Observations:
    """Warn of wells far from the rest, and of wells along a line. One far well would make any field look thin."""
    reach = np.hypot(*(found.places - np.median(found.places, axis=0)).T)
    is_far = (reach > 10 * np.quantile(reach, 0.9, method="lower")) & (len(found) > 3)
    inner, notes = found.places[~is_far], []
    wide, thin = np.linalg.svd(inner - inner.mean(axis=0), compute_uv=False)
    if is_collinear := bool(thin <= _THINNEST_SPREAD * wide):
        notes.append(
            message("The wells lie along one line (they are collinear), so the map away from that line is a guess.")
        )
    if is_far.any():
        notes.append(
            message(
                "Wells that lie very far from the rest: {wells}. Check their X and Y, or set the map's extent.",
                wells=listed([found.names[well] for well in np.flatnonzero(is_far)]),
            )
        )
    return replace(found, notes=(*notes, *found.notes), is_collinear=is_collinear)
