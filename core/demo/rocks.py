"""The invented rocks, layer by layer, and the seismic that they give."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Self

import numpy as np

from ..model import Floats, Indices, Singles
from .random_fields import gaussian_field
from .sands import reservoir_sand
from .settings import FieldSettings
from .structure import Structure

# Of each curve: effective porosity, the relative amplitude of SP, permeability and acoustic impedance.
UNITS = {"PHIE": "v/v", "ASP": "", "PERM": "mD", "AI": "kPa·s/m"}

# Eight to a storey of sand. A judgement.
_RESERVOIR_LAYERS = 32
# In ms. Reflections are modelled at half the sample step, so that thin beds do not alias, and so far past both ends of
# the record that the wavelet has died away. Judgements.
_MODELLING_STEP, _PADDING = 1.0, 32


@dataclass(frozen=True, eq=False)
class RockProperties:
    """Properties at `[inline, crossline, layer]`, permeability as its logarithm."""

    layers: Mapping[str, Singles]
    above: int
    """The number of layers over the reservoir."""

    @classmethod
    def simulate(cls, settings: FieldSettings, structure: Structure, random: np.random.Generator) -> Self:
        """A reservoir of sand bodies among bedded shales. The coefficients are judgements of a plausible clastic rock.

        From the sand fraction s: PHIE = 0.05 + 0.21 s, ASP = 0.06 + 0.9 s, log₁₀ PERM = 17 PHIE − 1.6 and
        AI = 9200 − 9000 PHIE, each plus a Gaussian random field of its own.
        """
        vertical, bins = structure.survey.vertical, structure.survey.x.shape
        ends = structure.level(np.s_[..., None], np.array([vertical.first - _PADDING, vertical.last + _PADDING]))
        above = int(-ends.min() * _RESERVOIR_LAYERS) + 2
        shape = (*bins, above + int(ends.max() * _RESERVOIR_LAYERS) + 2)
        reservoir = reservoir_sand(settings.geology, (*bins, _RESERVOIR_LAYERS), random)

        level = (np.arange(shape[2]) - above + 0.5) / _RESERVOIR_LAYERS
        beds = gaussian_field(random, shape[2:], (shape[2] / 7,))
        beds = beds + 0.45 * gaussian_field(random, shape, (1.5, 1.5, shape[2] / 7))
        seal, floor = np.exp(-(((level + 0.12) / 0.12) ** 4)), np.exp(-(((level - 1.12) / 0.12) ** 4))
        sand = (0.16 + 0.11 * beds).clip(0.02, 0.6) * (1 - 0.9 * np.maximum(seal, floor)).astype(np.float32)
        sand[..., above : above + _RESERVOIR_LAYERS] = reservoir

        def texture(size: float) -> Singles:
            return size * gaussian_field(random, shape, (5, 5, shape[2] / 6))

        porosity = (0.05 + 0.21 * sand + texture(0.008)).clip(0.01)
        # Not all of the impedance comes from porosity: a soft shale seals the reservoir, and a limestone floors it.
        outside = (level < 0) | (level > 1)
        other = 1000 * floor - 900 * seal + 330 * outside * gaussian_field(random, shape[2:], (shape[2] / 8,))
        layers = {
            "PHIE": porosity,
            "ASP": (0.06 + 0.9 * sand + texture(0.02)).clip(0, 1),
            "PERM": -1.6 + 17 * porosity + texture(0.2),
            "AI": 9200 - 9000 * porosity + texture(110) + other.astype(np.float32),
        }
        return cls(layers, above)

    def at(self, name: str, inline: Indices, crossline: Indices, level: Floats) -> Singles:
        """A property at bins and stratigraphic levels that broadcast together, linear between layers."""
        layers = self.layers[name]
        place = (level * _RESERVOIR_LAYERS + self.above - 0.5).clip(0, layers.shape[2] - 1.001).astype(np.float32)
        upper = place.astype(np.int64)
        share = place - np.floor(place)
        upper += (inline * layers.shape[1] + crossline) * layers.shape[2]
        values = layers.take(upper) * (1 - share) + layers.take(upper + 1) * share
        return 10**values if name == "PERM" else values

    def sampled(self, name: str, structure: Structure, times: Floats) -> Singles:
        """A property on every trace."""
        inlines, crosslines = structure.survey.x.shape
        crossline = np.arange(crosslines)[:, None]
        return np.stack(
            [self.at(name, np.array(i), crossline, structure.level((i, crossline), times)) for i in range(inlines)]
        )

    def reservoir(self, name: str) -> Singles:
        """A property's layers between the reservoir's top and base."""
        return self.layers[name][..., self.above : self.above + _RESERVOIR_LAYERS]


def synthetic_seismic(
    rocks: RockProperties, structure: Structure, settings: FieldSettings, random: np.random.Generator
) -> Singles:
    """The convolutional model, with noise in the same band; an increase of impedance is a peak.

    trace = w ∗ (d ln AI / dt) + w ∗ white noise, with the zero-phase Ricker wavelet w(t) = (1 − 2a) exp(−a),
    where a = (π f t)².
    """
    vertical = structure.survey.vertical
    times = np.arange(vertical.first - _PADDING, vertical.last + _PADDING + _MODELLING_STEP / 2, _MODELLING_STEP)
    reflectivity = np.gradient(np.log(rocks.sampled("AI", structure, times)), axis=2)
    exponent = (np.pi * settings.frequency * (times[:, None] - vertical.values) / 1000) ** 2
    ricker = np.where(exponent < 20, (1 - 2 * exponent) * np.exp(-exponent.clip(0, 20)), 0).astype(np.float32)
    signal = reflectivity @ ricker
    noise = random.standard_normal((signal.shape[0] + 1, signal.shape[1] + 1, len(times)), np.float32) @ ricker
    # Migration leaves noise a little alike on neighbouring traces.
    noise = noise[1:, 1:] + 0.5 * (noise[:-1, 1:] + noise[1:, :-1])
    return 1000 * (signal / signal.std() + settings.noise * noise / noise.std())
