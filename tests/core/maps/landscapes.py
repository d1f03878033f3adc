"""Fields of many geological kinds, each sampled at wells and at check points, for studies of accuracy."""

import numpy as np

from tests.core.maps.fields import SIDE, bent_ridges, gaussian_field, scattered

CHECKS = 500


def _noise(x, seed, size):
    return size * np.random.default_rng([seed, 2]).standard_normal(len(x))


def _dome(x, y, seed):
    crest = 60 * np.exp(-(((x - 2600) / 1700) ** 2) - ((y - 3300) / 1100) ** 2)
    return 2000 + 0.012 * x - crest + 3 * gaussian_field(x, y, 1200, 1200, 0, seed)


def _channels(x, y, seed):
    phases = np.random.default_rng([seed, 3]).uniform(0, 2 * np.pi, 3)
    axes = [1000 + 2000 * k + 500 * np.sin(y / 650 + phase) for k, phase in enumerate(phases)]
    return 0.08 + 0.17 * np.max([np.exp(-(((x - axis) / 380) ** 4)) for axis in axes], axis=0) + _noise(x, seed, 0.015)


def _spiked(x, y, seed):
    spikes = np.random.default_rng([seed, 3]).random(len(x)) < 0.03
    return gaussian_field(x, y, 3000, 3000, 0, seed) + spikes * _noise(x, seed, 2.0)


KINDS = {
    "smooth": lambda x, y, seed: gaussian_field(x, y, 2500, 2500, 0, seed),
    "rough": lambda x, y, seed: gaussian_field(x, y, 2500, 2500, 0, seed, smooth=False),
    "drawn out": lambda x, y, seed: gaussian_field(x, y, 6000, 1500, 37 * seed, seed),
    "rough, drawn out, noisy": lambda x, y, seed: (
        gaussian_field(x, y, 4000, 2000, 37 * seed, seed, smooth=False) + _noise(x, seed, 0.4)
    ),
    "two scales": lambda x, y, seed: (
        gaussian_field(x, y, 8000, 4000, 20, seed) + 0.4 * gaussian_field(x, y, 1500, 500, 110, seed + 999)
    ),
    "lognormal": lambda x, y, seed: np.exp(gaussian_field(x, y, 3000, 2200, 37 * seed, seed, smooth=False)),
    "dome on a slope": _dome,
    "channels": _channels,
    "bent ridges": lambda x, y, seed: bent_ridges(x, y, 2500) + 0.3 * gaussian_field(x, y, 2000, 2000, 0, seed),
    "unmapped fault": lambda x, y, seed: gaussian_field(x, y, 4000, 4000, 0, seed) + 2 * (x + 0.4 * y > 4200),
    "pinch-out": lambda x, y, seed: np.maximum(gaussian_field(x, y, 3000, 2000, 37 * seed, seed) + 0.4, 0),
    "bad picks": _spiked,
}


def sampled(kind, count, seed):
    """Rows of X, Y and value at the wells, and at the check points. Every third seed drills in clusters."""
    x, y = scattered(count + CHECKS, [seed, count])
    if seed % 3 == 2:
        random = np.random.default_rng([seed, 4])
        pads = random.integers(count // 2, count // 2 + 5, count // 2)
        x[: count // 2], y[: count // 2] = (np.array([x[pads], y[pads]]) + random.normal(0, 300, (2, len(pads)))) % SIDE
    rows = np.column_stack([x, y, KINDS[kind](x, y, seed + 1000 * count)])
    return rows[:count], rows[count:]
