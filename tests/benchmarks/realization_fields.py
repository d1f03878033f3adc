"""Generated fields of many kinds, each as wells and check points."""

import numpy as np

from tests.core.maps.fields import SIDE, bent_ridges

CHECKS = 500
CORRELATIONS = {
    "exponential": lambda r: np.exp(-3 * r),
    "matern": lambda r: (1 + 4.75 * r) * np.exp(-4.75 * r),
    "gaussian": lambda r: np.exp(-3 * r**2),
    "spherical": lambda r: 1 - 1.5 * np.minimum(r, 1) + 0.5 * np.minimum(r, 1) ** 3,
}


def _field(x, y, random, model, long_range, ratio=1.0):
    turn = random.uniform(0, np.pi)
    along, across = x * np.sin(turn) + y * np.cos(turn), (x * np.cos(turn) - y * np.sin(turn)) / ratio
    distance = np.hypot(along[:, None] - along, across[:, None] - across) / long_range
    return np.linalg.cholesky(CORRELATIONS[model](distance) + 1e-8 * np.eye(len(x))) @ random.standard_normal(len(x))


def _dome(x, y):
    return -80 * np.exp(-(((x - 2800) / 1900) ** 2) - ((y - 3300) / 1300) ** 2) + 0.008 * x


KINDS = {
    "rough": lambda x, y, r: _field(x, y, r, "exponential", 2500),
    "spherical with a nugget": lambda x, y, r: _field(x, y, r, "spherical", 2000) + 0.5 * r.standard_normal(len(x)),
    "smooth": lambda x, y, r: _field(x, y, r, "matern", 3000),
    "very smooth": lambda x, y, r: _field(x, y, r, "gaussian", 2000),
    "anisotropic": lambda x, y, r: _field(x, y, r, "matern", 5000, 0.25),
    "two scales": lambda x, y, r: _field(x, y, r, "gaussian", 4000) + 0.4 * _field(x, y, r, "spherical", 600),
    "lognormal": lambda x, y, r: np.exp(_field(x, y, r, "exponential", 3000)),
    "dome": lambda x, y, r: _dome(x, y) + 3 * _field(x, y, r, "matern", 1500),
    "dipping": lambda x, y, r: 0.02 * x - 0.01 * y + 5 * _field(x, y, r, "exponential", 2000),
    "pinching out": lambda x, y, r: np.maximum(_field(x, y, r, "matern", 3000) + 0.3, 0),
    "channels": lambda x, y, r: np.tanh(4 * _field(x, y, r, "gaussian", 2500, 0.5)) + 0.15 * r.standard_normal(len(x)),
    "bent ridges": lambda x, y, r: bent_ridges(x, y, 2500) + 0.1 * r.standard_normal(len(x)),
    "pure noise": lambda x, y, r: r.standard_normal(len(x)),
}


def sampled(kind, wells, seed):
    """X, Y and value at the wells, then at the check points. Odd seeds crowd half the wells into pads."""
    random = np.random.default_rng([seed, wells, list(KINDS).index(kind)])
    places = random.uniform(0, SIDE, (wells + CHECKS, 2))
    if seed % 2:
        pads = places[random.integers(wells // 2, wells // 2 + 5, wells // 2)]
        places[: wells // 2] = np.abs(SIDE - np.abs(SIDE - pads - random.normal(0, 300, pads.shape)))
    table = np.column_stack([places, KINDS[kind](*places.T, random)])
    return table[:wells].T, table[wells:].T
