"""The unknown weight between two horizons, from its definition, with none of the product's code."""

import numpy as np
from scipy.optimize import nnls

_HEAVY = 1e3


class DrillingOracle:
    """Scores a new vertical well at a bin by the mean unknown weight that is left, at random cells of the interval."""

    def __init__(self, seismic, top, base, well_bins, window, cells=500):
        vertical, random = seismic.survey.vertical, np.random.default_rng(7)
        self._values, self._times, self._top, self._base = seismic.values, vertical.values, top, base
        self._thickness = float(np.mean(base - top))
        self._lags = np.arange(-window / 2, window / 2 + 1e-6, vertical.step)
        self._levels = (np.arange(25) + 0.5) / 25 * self._thickness
        bins = np.column_stack([random.integers(size, size=cells) for size in top.shape])
        traces = np.array([self._windows(each) for each in bins])
        self._power = traces.var(axis=0).mean(axis=1)
        self._cell_levels = np.arange(cells) % len(self._levels)
        self._cells = traces[np.arange(cells), self._cell_levels]
        self._wells = [self._windows(each) for each in well_bins]

    def unknown(self, *new_bins):
        wells = np.array([*self._wells, *map(self._windows, new_bins)])
        weights = []
        for trace, level in zip(self._cells, self._cell_levels, strict=True):
            scale = np.sqrt(self._power[level] * len(trace))
            # A heavy row of ones holds the weights' sum at 1.
            matrix = np.vstack([wells[:, level].T / scale, np.full(len(wells), _HEAVY)])
            misfit = nnls(matrix, np.r_[trace / scale, _HEAVY])[1]
            weights.append(min(misfit / np.sqrt(1 + 1 / len(wells)), 1))
        return float(np.mean(weights))

    def _windows(self, bins):
        """By level and lag: stretched between the horizons, and parallel to them outside."""
        below, top, base = self._levels[:, None] + self._lags, self._top[*bins], self._base[*bins]
        within = below.clip(0, self._thickness)
        times = top + within * (base - top) / self._thickness + below - within
        return np.interp(times, self._times, self._values[*bins, :])
