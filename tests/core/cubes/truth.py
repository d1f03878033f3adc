"""Scoring a cube against a known truth. Nothing here comes from the cube engine."""

import numpy as np
from scipy.stats import spearmanr

LEVELS = 60


class Zone:
    """The cells between two horizons, with the truth in them."""

    def __init__(self, survey, top, base, truth):
        self.survey, self.top, self.base = survey, top, base
        self.share = (survey.vertical.values - top[..., None]) / (base - top)[..., None]
        self.inside = (self.share >= 0) & (self.share <= 1) & np.isfinite(truth)
        self.truth = truth[self.inside]

    def rmse(self, cube):
        return float(np.sqrt(np.mean((cube[self.inside] - self.truth) ** 2)))

    def coverage(self, cube, error):
        return float(np.mean(np.abs(cube[self.inside] - self.truth) <= 1.28 * error[self.inside]))

    def ranking(self, cube, error):
        return float(spearmanr(np.abs(cube[self.inside] - self.truth)[::7], error[self.inside][::7])[0])

    def best_kriging_rmse(self, wells, curve, transform=np.asarray):
        """Ordinary kriging along proportional levels, at whichever range comes closest to the truth."""
        places, values = np.array([self._on_levels(well, curve, transform) for well in wells]).transpose(1, 2, 0)
        everywhere = (self.survey.x + 1j * self.survey.y).ravel()
        level = (self.share[self.inside] * LEVELS).clip(0, LEVELS - 1e-9)
        trace, upper = np.nonzero(self.inside.reshape(len(everywhere), -1))[0], level.astype(int)
        extent, scores = np.abs(everywhere - everywhere[0]).max(), []
        for reach in extent * np.array([0.03, 0.06, 0.1, 0.2, 0.4, 1, 3]):
            maps = np.array(
                [_kriged(at, logs.real, everywhere, reach) for at, logs in zip(places, values, strict=True)]
            )
            estimate = maps[upper, trace] + (level - upper) * (maps[upper + 1, trace] - maps[upper, trace])
            scores.append(np.sqrt(np.mean((estimate - self.truth) ** 2)))
        return float(min(scores))

    def _on_levels(self, well, curve, transform):
        place, bins, position, values = along_well(self.survey, well, curve)
        level = np.rint((position - self.top[bins]) / (self.base[bins] - self.top[bins]) * LEVELS)
        met = np.unique(level)
        means = [[each[level == one].mean() for one in met] for each in (place, transform(values))]
        return [np.interp(np.arange(LEVELS + 1), met, mean) for mean in means]


def along_well(survey, well, curve):
    """Place, bin, time or depth, and value of each sample of a log."""
    log = well.curve(curve)
    md, values = log.md[np.isfinite(log.values)], log.values[np.isfinite(log.values)]
    x, y, depth = well.path.at(md)
    position = depth if survey.vertical.domain == "depth" else np.interp(md, well.checkshots.depth, well.checkshots.twt)
    return x + 1j * y, survey.nearest_bin(x, y)[:2], position, values


def at_well(cube, survey, well, curve):
    """The cube in the cells that a well passes through, and the log's mean over half a sample about each."""
    _, (inline, crossline), position, values = along_well(survey, well, curve)
    place = (position - survey.vertical.first) / survey.vertical.step
    sample = np.rint(place).astype(int)
    near = np.abs(place - sample) <= 0.25
    met = [one for one in np.unique(sample[near]) if 0 <= one < survey.vertical.count]
    rows = [np.flatnonzero(near & (sample == one)) for one in met]
    middle = np.array([row[len(row) // 2] for row in rows])
    return cube[inline[middle], crossline[middle], met], np.array([values[row].mean() for row in rows])


def _kriged(places, values, everywhere, reach):
    count = len(places)
    system = np.ones((count + 1, count + 1))
    system[:count, :count], system[count, count] = np.exp(-3 * np.abs(places[:, None] - places) / reach), 0
    dual = np.linalg.solve(system, np.r_[values, 0])
    return np.exp(-3 * np.abs(everywhere[:, None] - places) / reach) @ dual[:count] + dual[count]
