"""The trend itself: a Wiener estimate, refined in a few rounds of learnt shrinkage and data consistency."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from ...model import Floats, Singles
from ...seismic.filters import filtered, gaussian_taps
from .inversion import BandedFilter, WienerFilter
from .kernels import add_curve
from .training import TrainingWells

# Rounds of sharpening. A judgement.
_ROUNDS = 3
# Knots of the broken line through which a round passes the estimate. A judgement.
_KNOTS = 7
# Gaussian widths, in periods, by which a round may change the balance of thin and thick beds. Judgements.
_SMOOTHING = (0.0, 0.12, 0.32)


@dataclass(frozen=True, eq=False)
class Sharpening:
    """One round: S(x) = filter(x) + gains · curve(x) − offsets. The offsets keep the wells' mean at each level."""

    filter: BandedFilter
    origins: Singles
    """By level: the estimate that falls on the curve's first knot."""
    scale: float
    curve: Singles
    gains: Singles
    offsets: Singles

    def __call__(self, estimate: Singles) -> Singles:
        result = self.filter(estimate)
        add_curve(estimate, self.origins, self.scale, self.curve, self.gains, result)
        result -= self.offsets
        return result


@dataclass(frozen=True, eq=False)
class Trend:
    """From the seismic's anomalies s to the log's, both by trace and point: an unrolled iterative inversion.

    With W the Wiener filter and N its null space: x₀ = W s, xₖ₊₁ = W s + N Sₖ(xₖ), and the result is S(x) + direct(s).
    """

    inversion: WienerFilter
    rounds: tuple[Sharpening, ...]
    direct: BandedFilter
    """A plain filter of the seismic, which makes up for whatever the inversion's assumptions miss."""

    @classmethod
    def fitted(cls, training: TrainingWells) -> Self:
        """Fit the Wiener filter, and then each round in turn by ridge regression on what is still missed."""
        inversion = WienerFilter.fitted(training)
        linear = estimate = inversion.estimate(training.seismic)
        smoothers = [
            gaussian_taps(width * training.period, round(3 * max(_SMOOTHING) * training.period)) for width in _SMOOTHING
        ]
        rounds = []
        for _ in range(_ROUNDS - 1):
            rounds.append(_fit_sharpening(training, linear, estimate, smoothers, [])[0])
            estimate = linear + inversion.null_space(rounds[-1](estimate))
        taps = training.filter_taps()
        plain = filtered(training.seismic.astype(np.float64), taps)
        last, shares = _fit_sharpening(
            training, linear, estimate, smoothers, [filtered(plain, taps) for taps in smoothers]
        )
        return cls(inversion, (*rounds, last), BandedFilter.from_taps(np.convolve(taps, shares @ smoothers)))

    def __call__(self, seismic: Singles) -> Singles:
        """After each round but the last, whatever the seismic does see is put back as the seismic has it."""
        linear = estimate = self.inversion.estimate(seismic)
        for sharpen in self.rounds[:-1]:
            estimate = self.inversion.null_space(sharpen(estimate))
            estimate += linear
        result = self.rounds[-1](estimate)
        result += self.direct(seismic)
        return result


def _fit_sharpening(
    training: TrainingWells, linear: Singles, estimate: Singles, smoothers: list[Floats], others: list[Floats]
) -> tuple[Sharpening, Floats]:
    """The round that brings the estimate closest to the logs, and the shares of `others` that help it."""
    usual = filtered(training.level_mean(training.logs - linear), gaussian_taps(0.05 * training.period))
    whole = estimate + usual
    low, high = np.quantile(whole[training.known], [0.005, 0.995])
    scale = (_KNOTS - 1) / (high - low) if high - low > 1e-6 * max(abs(low), abs(high)) else 0.0
    place = ((whole - low) * scale).clip(0, _KNOTS - 1)
    gains = training.spread**2 / (0.5 + training.spread**2)
    hats = [gains * (1 - np.abs(place - knot)).clip(0) for knot in range(_KNOTS)]
    features = np.stack([*hats, *(filtered(estimate.astype(np.float64), taps) for taps in smoothers), *others], axis=-1)
    curve, own, shares = np.split(
        training.regress(features, training.logs - estimate), [_KNOTS, _KNOTS + len(smoothers)]
    )
    fitted = Sharpening(
        BandedFilter.from_taps(smoothers[0] + own @ smoothers),
        (low - usual).astype(np.float32),
        float(scale),
        curve.astype(np.float32),
        gains.astype(np.float32),
        np.zeros(len(gains), np.float32),
    )
    drift = fitted(estimate) - linear + sum(share * other for share, other in zip(shares, others, strict=True))
    return replace(fitted, offsets=training.level_mean(drift).astype(np.float32)), shares
