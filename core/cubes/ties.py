"""Each well's bulk shift against the seismic, from a wavelet that all the wells share."""

from dataclasses import dataclass

import numpy as np

from ..errors import DataError
from ..model import Flags, Floats, Indices
from ..progress import Progress
from ..seismic.filters import smoothed
from ..seismic.levels import Layering
from .study import Study
from .synthetics import Synthetics, delay_of

# In periods.
_LARGEST_SHIFT, _SHORTEST_LOG = 0.75, 2.0
_LEAST_SHIFT, _DELAY_DOUBT = 0.025, 0.08
_INDEPENDENT_PER_PERIOD = 1.5
# Twice the logarithm of a likelihood ratio: a fit that no trial shift would reach by chance.
_BEYOND_CHANCE = 12.0


@dataclass(frozen=True, eq=False)
class Ties:
    """Arrays by well, in the study's order. Shifts are in the vertical unit, to add to a well's `time_shift`."""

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
        return bool(self.mistied.any())


def estimate_ties(study: Study, progress: Progress) -> Ties:
    """Align the wells on a common wavelet, then judge which shifts are more than chance."""
    synthetics = _synthetics(study, progress.step("", 0.3))
    period, most, has_data = synthetics.period, synthetics.most, synthetics.known.sum(axis=1) > 0
    found = synthetics.best_alignment(progress.step(""))
    at_pick = np.arange(len(has_data)), found.picks

    # Twice the logarithm of a likelihood ratio: of each shift against the best, and of the best against no synthetic.
    independent = synthetics.known.sum(axis=1) / period * _INDEPENDENT_PER_PERIOD
    least = found.misfits[at_pick] + 1e-30
    support = -independent[:, None] * np.log((found.misfits + 1e-30) / least[:, None])
    explained = np.maximum(
        1 / (1 - found.plain_correlations[at_pick].clip(0, 0.99) ** 2), synthetics.unexplained() / least
    )
    reliable = has_data & _better_than_chance(independent * np.log(explained), has_data)

    shifts = _peaks(support, found.picks) - most
    origin = _origin(shifts[reliable], found.correlations[at_pick][reliable], delay_of(found.wavelet), period)
    tried, shifts = np.arange(-most, most + 1.0), np.where(has_data, shifts - origin, 0.0)
    curves, support = (
        np.array([np.interp(tried + origin, tried, row) for row in table]) for table in (found.correlations, support)
    )
    mistied = reliable & _needs_shift(support, most, reliable) & (np.abs(shifts) > _LEAST_SHIFT * period)
    spacing, after = study.layering.spacing, np.maximum(found.correlations[at_pick], curves[:, most])
    return Ties(shifts * spacing, curves[:, most], after, tried * spacing, curves, reliable, mistied)


def _synthetics(study: Study, progress: Progress) -> Synthetics:
    flat = _on_flat_levels(study, progress)
    if not len(flat.met_bins):
        raise DataError("No log lies within the seismic record, so there is nothing to tie.")
    period, known = flat.period_in_levels, flat.has_seismic.T
    known = known & (known.sum(axis=1) >= _SHORTEST_LOG * period)[:, None]
    traces = _band(flat.along_wells(flat.well_traces().traces.values).T, known, period)
    logs = _band(_tamed(flat.logs.values.T), known, period)
    bins = flat.levelled.indices(flat.path_bins.T)
    levels = np.rint(study.layering.level_at(bins, flat.layering.position_of(bins, np.arange(flat.layering.count))))
    most = max(round(_LARGEST_SHIFT * period), 1)
    return Synthetics(traces, logs, known, (levels - levels.min()).astype(np.int64), period, most)


def _on_flat_levels(study: Study, progress: Progress) -> Study:
    """A wavelet keeps its length in time, not in levels that stretch between horizons."""
    level = np.arange(study.layering.count)[:, None]
    reached = study.layering.position_of(study.levelled.indices(study.path_bins), level)
    flat = Layering.between((), study.survey)
    first, last = ((end - flat.vertical.first) / flat.spacing for end in (reached.min(), reached.max()))
    return study.relaid(flat.cut(int(first), int(last) + 2), progress)


def _tamed(logs: Floats) -> Floats:
    """Without spikes, and as a logarithm if the curve spans decades."""
    low, high = np.nanquantile(logs, [0.005, 0.995])
    return np.log(logs.clip(low, high)) if low > 0 and high > 100 * low else logs.clip(low, high)


def _band(values: Floats, known: Flags, period: float) -> Floats:
    """Less their slow changes. A well much stronger than most is turned down, so that it cannot outvote them."""
    values = np.where(known, values, np.nan)
    values = np.nan_to_num(values - smoothed(values, period))
    strength = np.sqrt((values**2).sum(axis=1) / known.sum(axis=1).clip(1))
    usual = np.median(strength[strength > 0]) if strength.any() else 1.0
    return values / np.maximum(usual, strength / 2)[:, None]


def _peaks(curves: Floats, picks: Indices) -> Floats:
    """Between trial shifts, by a parabola."""
    inner = picks.clip(1, curves.shape[1] - 2)
    above, peak, below = (curves[np.arange(len(picks)), inner + step] for step in (-1, 0, 1))
    between = 0.5 * (below - above) / (2 * peak - above - below + 1e-12)
    return np.asarray(picks + between * (inner == picks), np.float64)


def _origin(shifts: Floats, fits: Floats, delay: float, period: float) -> float:
    """The wavelet can absorb a shift common to all wells. The shifts' median and the wavelet's own delay both say
    where zero is, and the surer counts for more."""
    if len(shifts) < 2:
        return -delay if len(shifts) else 0.0
    median = float(np.median(shifts))
    doubt = (1.86 * np.median(np.abs(shifts - median))) ** 2 / len(shifts)
    share = doubt / (doubt + (_DELAY_DOUBT * period) ** 2 * max(1 - np.median(fits) ** 2, 0.02))
    return float((1 - share) * median - share * delay)


def _better_than_chance(support: Floats, has_data: Flags) -> Flags:
    """A well must fit well by itself, or fairly where most wells fit well."""
    is_common = np.count_nonzero(has_data) > 1 and np.median(support[has_data]) > 0.75 * _BEYOND_CHANCE
    return support > _BEYOND_CHANCE * (0.5 if is_common else 2.0 if np.count_nonzero(has_data) > 1 else 4.0)


def _needs_shift(support: Floats, zero: int, reliable: Flags) -> Flags:
    """Whether a shift is likelier than none, given how many of the wells seem to need one."""
    likelihood = np.exp((support - support.max(axis=1, keepdims=True)) / 2)
    shifted, tied = likelihood.mean(axis=1), likelihood[:, zero]
    share, chance = 0.2, np.zeros(len(support))
    for _ in range(20):
        chance = share * shifted / (share * shifted + (1 - share) * tied + 1e-300)
        share = (chance[reliable].sum() + 0.2) / (np.count_nonzero(reliable) + 1)
    # Where many wells are out, no shift is no likelier than any other.
    return chance > (0.0 if np.count_nonzero(chance[reliable] > 0.8) >= max(2, 0.3 * reliable.sum()) else 0.9)
