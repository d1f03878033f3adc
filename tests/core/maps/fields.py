"""Made-up fields whose truth is known. Nothing here uses the product's own covariance code."""

import numpy as np

from interwell.core.geostat.observations import prepare
from interwell.core.model import Points
from interwell.core.progress import Progress
from interwell.core.project.proposal import nested
from interwell.core.project.recipes.base import Workspace
from interwell.core.project.recipes.maps.map import MapRecipe

SIDE = 6000.0


def points_of(x, y, values, **more):
    return Points(np.asarray(x, float), np.asarray(y, float), np.asarray(values, float), **more)


def wells_of(x, y, values):
    return prepare(points_of(x, y, values))


def scattered(count, seed, side=SIDE):
    return np.random.default_rng(seed).uniform(0, side, (2, count))


def gaussian_field(x, y, long_range, short_range, azimuth, seed, smooth=True):
    """Matérn 3/2, or exponential, with unit variance and 5% correlation at the ranges."""
    turn = np.radians(azimuth)
    along = (x * np.sin(turn) + y * np.cos(turn)) / long_range
    across = (x * np.cos(turn) - y * np.sin(turn)) / short_range
    distance = np.hypot(along[:, None] - along, across[:, None] - across)
    matrix = (1 + 4.75 * distance) * np.exp(-4.75 * distance) if smooth else np.exp(-3 * distance)
    noise = np.random.default_rng([seed, 1]).standard_normal(len(x))
    return np.linalg.cholesky(matrix + 1e-9 * np.eye(len(x))) @ noise


def random_wells(count, long_range, short_range, azimuth=160.0, seed=0):
    x, y = scattered(count, seed)
    return wells_of(x, y, gaussian_field(x, y, long_range, short_range, azimuth, seed))


def bent_ridges(x, y, wavelength=1500.0):
    """Ridges round the corner of the field, which turn through a quarter circle."""
    return np.sin(2 * np.pi * np.hypot(x, y) / wavelength)


def rmse(predicted, truth):
    return float(np.sqrt(np.mean((np.asarray(predicted) - truth) ** 2)))


def mapped(points, inputs=None, **settings):
    """The outcome of the map recipe. Settings go by their own names; `inputs` are faults, a boundary or a guide."""
    inputs = {"points": points, **(inputs or {})}
    recipe = MapRecipe.checked(**nested(MapRecipe, settings), **{name: name for name in inputs})
    return recipe.compute(Workspace(inputs.__getitem__), Progress())


def over(side=SIDE, cells=30):
    """Settings for a square grid from the origin."""
    return {"x_min": 0, "x_max": side, "y_min": 0, "y_max": side, "step": side / cells}


def surface_of(outcome):
    return outcome.parts["surface"].data


def said(outcome):
    return " ".join(map(str, outcome.notes))


def bent_ridge_gain(seed, wavelength=1500.0):
    """The error of inverse distance with local ellipses, over that with none."""
    x, y = scattered(400, seed)
    points = points_of(x, y, bent_ridges(x, y, wavelength))
    local, plain = (
        surface_of(mapped(points, method="idw", anisotropy=way, **over(cells=60))) for way in ("local", "none")
    )
    truth = bent_ridges(*local.lattice.nodes(), wavelength)
    return rmse(local.values, truth) / rmse(plain.values, truth)


def scored(known, check, cells=200):
    """With defaults: the RMSE at the check points, and the share of them within 1.28 standard errors."""
    (west, south), (east, north) = (extreme(np.vstack([known, check])[:, :2], axis=0) for extreme in (np.min, np.max))
    step = max(east - west, north - south) / cells
    outcome = mapped(points_of(*known.T), x_min=west, x_max=east, y_min=south, y_max=north, step=step)
    values, errors = (outcome.parts[key].data.sample(check[:, 0], check[:, 1]) for key in ("surface", "error"))
    return rmse(values, check[:, 2]), float(np.mean(np.abs(values - check[:, 2]) <= 1.28 * errors))
