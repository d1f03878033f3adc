"""Variograms of the wells and of grids, in the same classes of distance."""

from typing import Any

import numpy as np
from scipy.spatial import KDTree

from ...geostat.observations import Observations
from ...geostat.variograms import Pairs, Variogram
from ...model import Floats, Lattice

# A grid's variogram is sampled with about this many pairs in each of this many classes. Judgements.
_NODE_PAIRS_A_LAG = 3000
_LAGS = 24
# The comparison reaches at least this many well spacings. A judgement.
_LEAST_SPACINGS = 4
# A class of the wells' variogram with fewer pairs is dropped, unless all are sparse. A judgement.
_FEWEST_PAIRS = 10


class VariogramComparison:
    """Out to `reach`, or as far as it takes to hold some pairs of wells, but no farther than wells usually tell."""

    def __init__(self, wells: Observations, lattice: Lattice, reach: float) -> None:
        pairs = Pairs.of(wells)
        if (reach := max(reach, _LEAST_SPACINGS * wells.spacing)) < pairs.reach:
            pairs = Pairs.of(wells, reach)
        classes = int(np.clip(np.sqrt(len(pairs.first) / 4), 3, 15))
        found = pairs.variogram(wells.values, classes)
        kept = found.pairs >= min(_FEWEST_PAIRS, found.pairs.max(initial=0) / 10)
        self.of_wells = Variogram(found.lags[kept], found.semivariances[kept], found.pairs[kept])
        self._first, self._second, lags = _node_pairs(lattice, wells, pairs.reach)
        self._classes = np.unique(np.ceil(np.sqrt(lags / pairs.reach) * _LAGS), return_inverse=True)[1]
        self._counts = np.bincount(self._classes)
        self.lags = np.bincount(self._classes, lags) / self._counts

    def of_grid(self, nodes: Floats) -> Floats:
        """Semivariances of a flat grid at `lags`."""
        return np.asarray(
            np.bincount(self._classes, (nodes[self._first] - nodes[self._second]) ** 2) / 2 / self._counts
        )

    def mismatch(self, nodes: Floats) -> float:
        """The root-mean-square relative difference from the wells' variogram, with Cressie's weights."""
        if not len(self.lags) or not self.of_wells.semivariances.any():
            return 0.0
        modelled = np.maximum(np.interp(self.of_wells.lags, self.lags, self.of_grid(nodes)), 1e-300)
        squares = (self.of_wells.semivariances / modelled - 1) ** 2
        return float(np.sqrt(np.average(squares, weights=self.of_wells.pairs / self.of_wells.lags)))

    def report(self, grids: list[Floats]) -> dict[str, Any]:
        """The wells' variogram and these grids' semivariances, as plain data."""
        return {
            "wells": {name: values.tolist() for name, values in vars(self.of_wells).items()},
            "lags": self.lags.tolist(),
            "realizations": [semivariances.tolist() for semivariances in grids],
        }


def _node_pairs(lattice: Lattice, wells: Observations, reach: float) -> tuple[np.ndarray, np.ndarray, Floats]:
    """A fixed random choice of pairs of nodes, more of them at short lags, and the distance in each."""
    random, count = np.random.default_rng(0), _NODE_PAIRS_A_LAG * _LAGS
    sizes = np.array([[lattice.columns], [lattice.rows]])
    steps = np.array([[lattice.x_step], [lattice.y_step]])
    turns, lengths = random.uniform(0, 2 * np.pi, count), reach * random.random(count) ** 2
    first = random.integers(sizes, size=(2, count))
    second = first + np.rint(lengths * np.array([np.cos(turns), np.sin(turns)]) / steps).astype(np.int64)
    lags = np.hypot(*((second - first) * steps))
    kept = (lags > 0) & (lags <= reach) & ((second >= 0) & (second < sizes)).all(axis=0)
    tree = KDTree(wells.places)
    ends = (
        tree.query(wells.local(*lattice.to_world(*end)), distance_upper_bound=wells.spacing)[0]
        for end in (first, second)
    )
    # The wells' variogram speaks only for the drilled area.
    drilled = kept & np.isfinite(sum(ends))
    kept = drilled if drilled.sum() > count / 20 else kept
    if wells.faults is not None:
        kept &= ~wells.faults.separate(*lattice.to_world(*first), *lattice.to_world(*second))
    return (first[1] * lattice.columns + first[0])[kept], (second[1] * lattice.columns + second[0])[kept], lags[kept]
