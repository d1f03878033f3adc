"""Made-up fields whose truth is known, and a short way to run a recipe on them."""

import numpy as np

from interwell.core.model import Lattice, Surface
from interwell.core.progress import Progress
from interwell.core.project.proposal import nested
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.realizations.realizations import Realizations
from interwell.core.workers import Workers
from tests.core.maps.fields import SIDE, gaussian_field, points_of, scattered
from tests.support import shared_data

SQUARE = {"x_min": 0, "x_max": SIDE, "y_min": 0, "y_max": SIDE}
GIVEN = {"stabiliser": "surface", "range": 2000, "amplitude": 10, "noise": 0, "ratio": 1, "trend": "none"}


def computed(kind, inputs, workers=None, **settings):
    """Each input is passed under its own field's name."""
    recipe = kind.checked(**nested(kind, {name: name for name in inputs} | settings))
    return recipe.compute(Workspace(inputs.__getitem__, workers=workers or Workers()), Progress())


def realized(points, inputs=None, **settings):
    return computed(Realizations, {"points": points, **(inputs or {})}, **settings)


def stack_of(outcome):
    return np.asarray(outcome.parts["realizations"].data.values)


def map_of(outcome, key):
    return outcome.parts[key].data


def depth_points(count=40, seed=0, long_range=2500, short_range=2500, azimuth=0, **more):
    x, y = scattered(count, seed)
    return points_of(x, y, 2400 + 10 * gaussian_field(x, y, long_range, short_range, azimuth, seed), **more)


def surface_of(function, step=100.0, side=SIDE, **more):
    count = round(side / step) + 1
    lattice = Lattice(0.0, 0.0, step, step, count, count)
    return Surface(lattice, function(*lattice.nodes()), **more)


def scores(outcome, x, y, truth):
    """The expectation's RMSE, and the share of the truth between q10 and q90."""
    expected, low, high = (map_of(outcome, key).sample(x, y) for key in ("expectation", "q10", "q90"))
    return float(np.sqrt(np.mean((expected - truth) ** 2))), float(np.mean((low <= truth) & (truth <= high)))


def paper_field(number, seed=0):
    """Wells with the count, extent and statistics of the paper's field I or II, its trend, and the settings."""
    random = np.random.default_rng([seed, number])
    if number == 1:
        x, y = random.uniform([2000, 2000], [38000, 23000], (7, 2)).T
        values = random.standard_normal(7)
        extent = {"x_min": 0, "x_max": 40000, "y_min": 0, "y_max": 25000, "step": 250}
        return points_of(x, y, 2380.5 + 11.2 * (values - values.mean()) / values.std()), None, extent
    x, y = random.uniform([0, 0], [52000, 40000], (850, 2)).T
    lattice = Lattice(0.0, 0.0, 250.0, 250.0, 209, 161)
    east, north = lattice.nodes()
    trend = Surface(lattice, 1645 - 85 * np.exp(-(((east - 24000) / 12000) ** 2) - ((north - 22000) / 9000) ** 2))
    values = gaussian_field(x, y, 2750, 2750, 0, seed)
    extent = {"x_min": 0, "x_max": 52000, "y_min": 0, "y_max": 40000, "step": 250}
    return points_of(x, y, trend.sample(x, y) + 5.5 * (values - values.mean()) / values.std()), trend, extent


def reference_scores(name, cells=120, **settings):
    """With defaults, on a grid that holds the check points of a reference set."""
    wells, checks = (
        np.loadtxt(shared_data(f"maps/{name}{end}.csv"), delimiter=",", skiprows=1).T for end in ("", "_check")
    )
    x, y, _ = np.hstack([wells, checks])
    extent = {"x_min": x.min(), "x_max": x.max(), "y_min": y.min(), "y_max": y.max(), "step": np.ptp(x) / cells}
    return scores(realized(points_of(*wells), **extent, **settings), *checks)
