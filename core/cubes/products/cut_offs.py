"""The values that part reservoir from seal."""

import re
from dataclasses import dataclass
from typing import Literal, Self

import numpy as np

from ...errors import DataError
from ...model import Cube, Flags, Floats, Singles
from ...seismic.intervals import Interval

Side = Literal["above", "below"]

# Names of the normalised self-potential log, in Latin and Cyrillic letters.
_ALPHA_SP = re.compile(r"(a|а|α|alpha|alfa|альфа)[-_ ]?(sp|ps|пс)(?![a-zа-я])", re.IGNORECASE)
# Gamma ray, shale volume, density, impedance, water saturation and SP.
_LOW_IN_RESERVOIR = re.compile(
    r"[cs]?gr|gk|гк|v_?(sh|cl)|кгл|rho|[z]?den|ggk|ггк|ai\b|imp|sw|кв\b|sp\b|пс\b",
    re.IGNORECASE,
)
# Alpha-SP of reservoir and of seal, from Shestakov, Stepanov and Sysolyatina.
_PAPERS_CUT_OFFS = 0.4, 0.3
# The sample from which a cut-off is chosen: so many tiles, and so many values of each. Judgements.
_TILES_SAMPLED = 16
_SAMPLES_A_TILE = 20_000


@dataclass(frozen=True)
class CutOffs:
    """Reservoir lies on one side of `reservoir`, and seal on the other side of `seal`."""

    side: Side
    reservoir: float
    seal: float

    @classmethod
    def settled(
        cls, cube: Cube, interval: Interval, side: Side | None, reservoir: float | None, seal: float | None = None
    ) -> Self:
        """Choose what is not given: the side by the curve's name, and the values from the cube's own."""
        side = side or ("below" if _LOW_IN_RESERVOIR.match(cube.quantity) else "above")
        if reservoir is None or seal is None:
            natural = (
                _PAPERS_CUT_OFFS if is_alpha_sp(cube) and side == "above" else _otsu_thresholds(cube, interval, side)
            )
            wider, narrower = (max, min) if side == "above" else (min, max)
            if reservoir is None:
                reservoir = natural[0] if seal is None else wider(natural[0], seal)
            seal = narrower(natural[1], reservoir) if seal is None else seal
        if seal > reservoir if side == "above" else seal < reservoir:
            raise DataError(
                "With the reservoir cut-off at {reservoir} and the seal cut-off at {seal}, some rock would be both. "
                "Swap them, or change the side on which reservoir lies.",
                reservoir=reservoir,
                seal=seal,
            )
        return cls(side, reservoir, seal)

    def excess(self, values: Singles) -> Singles:
        """Positive in reservoir."""
        return values - self.reservoir if self.side == "above" else self.reservoir - values

    def is_seal(self, values: Singles) -> Flags:
        """Whether each value lies past the seal's cut-off."""
        return values < self.seal if self.side == "above" else values > self.seal


def is_alpha_sp(cube: Cube) -> bool:
    """Whether the cube's curve is named as alpha-SP."""
    return bool(_ALPHA_SP.match(cube.quantity))


def _otsu_thresholds(cube: Cube, interval: Interval, side: Side) -> tuple[float, float]:
    """The value that best splits the interval's values in two (Otsu's rule), and one half-way into the other rock."""
    values = _sample(cube, interval)
    # Permeability and the like part on their logarithm; on a linear scale only the extreme tail would split off.
    is_skewed = values[0] > 0 and values[-1] > 300 * values[0]
    values = np.log(values) if is_skewed else values
    count = np.arange(1, len(values))
    lower = np.cumsum(values)[:-1] / count
    upper = (values.sum() - lower * count) / count[::-1]
    best = np.argmax(count * count[::-1] * (upper - lower) ** 2)
    split = (lower[best] + upper[best]) / 2
    found = np.array([split, (split + (lower if side == "above" else upper)[best]) / 2])
    reservoir, seal = (float(f"{value:.3g}") for value in (np.exp(found) if is_skewed else found))
    return reservoir, seal


def _sample(cube: Cube, interval: Interval) -> Floats:
    """Sorted, without the wildest."""
    tiles = [tile for tile in cube.survey.tiles() if np.isfinite(interval.top[tile]).any()]
    samples = []
    for index in np.random.default_rng(0).permutation(len(tiles)):
        block, first = interval.read(cube, tiles[index])
        positions = cube.survey.vertical.values[first : first + block.shape[-1]]
        near = np.abs(interval.clipped(tiles[index], positions) - positions) <= cube.survey.vertical.step / 2
        known = block[near & np.isfinite(block)]
        if len(known):
            samples.append(known[:: len(known) // _SAMPLES_A_TILE + 1])
        if len(samples) == _TILES_SAMPLED:
            break
    if not samples:
        raise DataError("The cube has no values in this interval. Choose other horizons or offsets.")
    values = np.sort(np.concatenate([*samples, samples[0][:1]]).astype(float))
    return values[len(values) // 200 : len(values) - len(values) // 200]
