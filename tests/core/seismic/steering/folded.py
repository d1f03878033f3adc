"""Invented sections whose beds have a known age. Nothing here comes from the code under test."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import gaussian_filter, gaussian_filter1d
from scipy.signal import fftconvolve

from interwell.core.model import Cube, Survey, VerticalAxis

FINE = 4


@dataclass(frozen=True)
class Folded:
    seismic: Cube
    age: np.ndarray
    """At each cell; about one unit to a sample."""
    rock: np.ndarray
    """A property that follows the beds and changes slowly along them."""

    def depth_of(self, age):
        """In samples."""
        samples = np.arange(self.age.shape[-1])
        return np.apply_along_axis(lambda ages: np.interp(age, ages, samples, np.nan, np.nan), -1, self.age)


def folded(shape=(1, 200, 160), *, seed=0, fold=10, clinoform=0, throw=0, erosion=0, noise=0.2, dead=0.0, period=9):
    """Folds, a prograding wedge, a dipping fault and tilted beds under an unconformity: each by so many samples."""
    rng, (inlines, crosslines, count) = np.random.default_rng(seed), shape
    i, j, z = np.meshgrid(np.arange(inlines), np.arange(crosslines), np.arange(FINE * count) / FINE, indexing="ij")
    u = (j + 0.3 * i) / crosslines
    z = z - throw * (j + 0.3 * i - 0.25 * (z - count / 2) > 0.55 * crosslines)
    z = z - fold * (0.5 + z / count / 2) * np.sin(rng.uniform(4, 9) * u + rng.uniform(0, 6) + i / crosslines)
    front = 0.5 + 0.5 * np.tanh(6 * (u - 0.5) + 5 * (z / count - 0.4))
    age = z - clinoform * front * np.exp(-(((z / count - 0.4) / 0.25) ** 2))
    age = np.maximum.accumulate(age + np.where(z > 0.7 * count, erosion * u, 0), axis=-1)

    beds = np.arange(-count, 3 * count, 1 / FINE)
    sands = np.tanh(3 * _smooth(rng, len(beds), 0.8 * FINE)) + 0.7 * _smooth(rng, len(beds), 8 * FINE)
    changes = gaussian_filter(rng.standard_normal((24, len(beds))), (3, FINE))
    bed, place = np.searchsorted(beds, age), u / u.max() * 22.999
    left = place.astype(int)
    along = changes[left, bed] * (1 - place + left) + changes[left + 1, bed] * (place - left)
    rock = sands[bed] + 0.5 * along / changes.std()
    impedance = rock + 0.7 * _smooth(rng, len(beds), 0.5 * FINE)[bed]

    phase = (np.pi * np.arange(-2 * period * FINE, 2 * period * FINE + 1) / (period * FINE)) ** 2
    ricker = ((1 - 2 * phase) * np.exp(-phase))[None, None]
    signal, hiss = (
        fftconvolve(each, ricker, "same", axes=-1)[..., ::FINE]
        for each in (np.gradient(impedance, axis=-1), rng.standard_normal(rock.shape))
    )
    values = (signal / signal.std() + noise * hiss / hiss.std()) * np.exp(0.2 * rng.standard_normal((*shape[:2], 1)))
    values[rng.random(shape[:2]) < dead] = np.nan
    x, y = 25.0 * j[..., 0], 25.0 * i[..., 0]
    vertical = VerticalAxis(1000.0, 4.0, count, "depth", "m")
    survey = Survey(np.arange(inlines) + 1, np.arange(crosslines) + 1, x, y, np.ones(shape[:2], bool), vertical)
    rock = gaussian_filter1d(rock, FINE / 4)
    return Folded(Cube(survey, np.float32(values)), age[..., ::FINE], rock[..., ::FINE])


def _smooth(rng, count, width):
    values = gaussian_filter1d(rng.standard_normal(count), width)
    return values / values.std()
