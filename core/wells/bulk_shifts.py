"""The simplest well tie: each well's bulk shift against the seismic, from a wavelet that all the wells share."""

from dataclasses import dataclass

import numpy as np

from ..model import Flags, Floats, Indices
from ..progress import Progress
from ..seismic.filters import smoothed
from ..seismic.wavelets import envelope_delay
from .synthetics import Synthetics

# In periods: the largest shift that is tried, and the shortest log that is tied. Judgements.
_LARGEST_SHIFT, _SHORTEST_LOG = 0.75, 2.0
# In periods: the least shift worth proposing, and the standard error of a poorly fitted wavelet's delay. Judgements.
_LEAST_SHIFT, _DELAY_ERROR = 0.025, 0.08
# Independent samples in one period of a band-limited residual. A judgement.
_INDEPENDENT_PER_PERIOD = 1.5
# Twice the logarithm of a likelihood ratio: a fit that no trial shift would reach by chance. A judgement.
_BEYOND_CHANCE = 12.0


@dataclass(frozen=True, eq=False)
class BulkShifts:
    """Arrays by well. Shifts are in the vertical unit, to add to a well's `time_shift`."""

    shifts: Floats
    before: Floats
    """The correlation of the trace with the log's synthetic, made with the other wells' wavelet."""
    after: Floats
    tried: Floats
    curves: Floats
    """The correlation by well and trial shift."""
    reliable: Flags
    """The fit at the shift is better than chance."""
    mistied: Flags
    """Reliable, and clearly better than no shift."""

    @property
    def clear(self) -> bool:
        """Whether any well clearly needs its shift."""
        return bool(self.mistied.any())


def estimate_shifts(
    traces: Floats, logs: Floats, known: Flags, levels: Indices, period: float, spacing: float, progress: Progress
) -> BulkShifts:
    """Align the wells on a common wavelet, then judge each shift by the likelihood ratio n ln(misfit₀ / misfit).

    Arrays are by well and by even step of `spacing` down its trace, and `period` is in steps. `levels` numbers the
    stratigraphic level of each step from 0.
    """
    known = known & (known.sum(axis=1) >= _SHORTEST_LOG * period)[:, None]
    most, has_data = max(round(_LARGEST_SHIFT * period), 1), known.any(axis=1)
    synthetics = Synthetics(
        _high_passed(traces, known, period), _high_passed(_winsorised(logs), known, period), known, levels, period, most
    )
    found = synthetics.best_alignment(progress)
    at_pick = np.arange(len(has_data)), found.picks

    # Twice the logarithm of a likelihood ratio: of each shift against the best, and of the best against no synthetic.
    independent = synthetics.known.sum(axis=1) / period * _INDEPENDENT_PER_PERIOD
    least = found.misfits[at_pick] + 1e-30
    log_ratio = -independent[:, None] * np.log((found.misfits + 1e-30) / least[:, None])
    explained = np.maximum(
        1 / (1 - found.plain_correlations[at_pick].clip(0, 0.99) ** 2), synthetics.unexplained() / least
    )
    reliable = has_data & _better_than_chance(independent * np.log(explained), has_data)

    shifts = _parabolic_peaks(log_ratio, found.picks) - most
    origin = _common_shift(
        shifts[reliable], found.correlations[at_pick][reliable], envelope_delay(found.wavelet), period
    )
    tried, shifts = np.arange(-most, most + 1.0), np.where(has_data, shifts - origin, 0.0)
    curves, log_ratio = (
        np.array([np.interp(tried + origin, tried, row) for row in table]) for table in (found.correlations, log_ratio)
    )
    mistied = reliable & _needs_shift(log_ratio, most, reliable) & (np.abs(shifts) > _LEAST_SHIFT * period)
    after = np.maximum(found.correlations[at_pick], curves[:, most])
    return BulkShifts(shifts * spacing, curves[:, most], after, tried * spacing, curves, reliable, mistied)


def _winsorised(logs: Floats) -> Floats:
    """Clipped to the central 99%, and as a logarithm if the curve spans decades."""
    low, high = np.nanquantile(logs, [0.005, 0.995])
    return np.log(logs.clip(low, high)) if low > 0 and high > 100 * low else logs.clip(low, high)


def _high_passed(values: Floats, known: Flags, period: float) -> Floats:
    """Less their slow changes. A well much stronger than most is turned down, so that it cannot outvote them."""
    values = np.where(known, values, np.nan)
    values = np.nan_to_num(values - smoothed(values, period))
    strength = np.sqrt((values**2).sum(axis=1) / known.sum(axis=1).clip(1))
    usual = np.median(strength[strength > 0]) if strength.any() else 1.0
    return values / np.maximum(usual, strength / 2)[:, None]


def _parabolic_peaks(curves: Floats, picks: Indices) -> Floats:
    """Between trial shifts, by a parabola."""
    inner = picks.clip(1, curves.shape[1] - 2)
    above, peak, below = (curves[np.arange(len(picks)), inner + step] for step in (-1, 0, 1))
    between = 0.5 * (below - above) / (2 * peak - above - below + 1e-12)
    return np.asarray(picks + between * (inner == picks), np.float64)


def _common_shift(shifts: Floats, fits: Floats, delay: float, period: float) -> float:
    """The wavelet can absorb a shift common to all wells. The shifts' median and the wavelet's own delay both say
    where zero is, and the surer counts for more."""
    if len(shifts) < 2:
        return -delay if len(shifts) else 0.0
    median = float(np.median(shifts))
    median_variance = (1.86 * np.median(np.abs(shifts - median))) ** 2 / len(shifts)
    share = median_variance / (median_variance + (_DELAY_ERROR * period) ** 2 * max(1 - np.median(fits) ** 2, 0.02))
    return float((1 - share) * median - share * delay)


def _better_than_chance(log_ratio: Floats, has_data: Flags) -> Flags:
    """A well must fit well by itself, or fairly where most wells fit well."""
    is_common = np.count_nonzero(has_data) > 1 and np.median(log_ratio[has_data]) > 0.75 * _BEYOND_CHANCE
    return log_ratio > _BEYOND_CHANCE * (0.5 if is_common else 2.0 if np.count_nonzero(has_data) > 1 else 4.0)


def _needs_shift(log_ratio: Floats, zero: int, reliable: Flags) -> Flags:
    """Whether a shift is likelier than none. The share of wells that need one is fitted by expectation–maximisation."""
    likelihood = np.exp((log_ratio - log_ratio.max(axis=1, keepdims=True)) / 2)
    shifted, tied = likelihood.mean(axis=1), likelihood[:, zero]
    share, posterior = 0.2, np.zeros(len(log_ratio))
    for _ in range(20):
        posterior = share * shifted / (share * shifted + (1 - share) * tied + 1e-300)
        share = (posterior[reliable].sum() + 0.2) / (np.count_nonzero(reliable) + 1)
    # Where many wells are out, no shift is no likelier than any other.
    return posterior > (0.0 if np.count_nonzero(posterior[reliable] > 0.8) >= max(2, 0.3 * reliable.sum()) else 0.9)
