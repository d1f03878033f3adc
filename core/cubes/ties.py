"""Each well's bulk shift against the seismic, from a wavelet that all the wells share."""

from dataclasses import dataclass

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ..model import Flags, Floats, Indices
from ..progress import Progress
from .filters import lagged, smoothed
from .layering import Layering
from .study import Study
from .trend.inversion import fit_wavelet

# In periods.
_LARGEST_SHIFT, _WAVELET_REACH, _SHORTEST_LOG = 0.75, 1.5, 2.0
_LEAST_SHIFT = 0.04
_INDEPENDENT_PER_PERIOD = 1.5
_ROUNDS = 4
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
    """Start from each well's own wavelet, then align the wells on a common one until they settle."""
    flat = _on_flat_levels(study, progress.step("", 0.4))
    period, known = flat.period_in_levels, flat.has_seismic.T
    known = known & (known.sum(axis=1) >= _SHORTEST_LOG * period)[:, None]
    traces = _band(flat.along_wells(flat.well_traces().traces.values).T, known, period)
    logs = _band(_tamed(flat.logs.values.T), known, period)
    most, half = max(round(_LARGEST_SHIFT * period), 1), round(_WAVELET_REACH * period)
    grams, moments, powers = _normal_equations(logs, traces, known, most, half, progress.step("", 0.4))

    own = [fit_wavelet(gram, row[most], period) for gram, row in zip(grams, moments, strict=True)]
    starts = [np.full(len(logs), most), np.array([most + round(np.clip(_delay(each), -most, most)) for each in own])]
    picks, curves = max((_aligned(grams, moments, powers, start, period) for start in starts), key=_fit)
    progress.report(1.0)
    shifts = _peaks(curves, picks) - most
    after = curves[np.arange(len(picks)), picks]
    independent = known.sum(axis=1) / period * _INDEPENDENT_PER_PERIOD
    support = -independent[:, None] * np.log1p(-(curves.clip(0, 0.99) ** 2))
    reliable = _better_than_chance(support.max(axis=1), known.any(axis=1))

    wavelet = fit_wavelet(grams.sum(axis=0), moments[np.arange(len(picks)), picks].sum(axis=0), period)
    origin = _origin(shifts[reliable], _delay(wavelet), period)
    tried, shifts = np.arange(-most, most + 1.0), np.where(known.any(axis=1), shifts - origin, 0.0)
    curves, support = (
        np.array([np.interp(tried + origin, tried, row) for row in table]) for table in (curves, support)
    )
    mistied = reliable & _needs_shift(support, most, reliable) & (np.abs(shifts) > _LEAST_SHIFT * period)
    spacing = flat.layering.spacing
    return Ties(shifts * spacing, curves[:, most], after, tried * spacing, curves, reliable, mistied)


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
    """Less their slow changes, and all of one strength, so that no well outvotes the rest."""
    values = np.where(known, values, np.nan)
    values = np.nan_to_num(values - smoothed(values, period))
    strength = np.sqrt((values**2).sum(axis=1) / known.sum(axis=1).clip(1))
    return values / np.where(strength > 0, strength, 1.0)[:, None]


def _normal_equations(
    logs: Floats, traces: Floats, known: Flags, most: int, half: int, progress: Progress
) -> tuple[Floats, Floats, Floats]:
    """For each well's wavelet: the matrix, the right-hand side at each trial shift, and the trace's power."""
    grams, moments = [], []
    for well, (log, trace) in enumerate(zip(logs, traces, strict=True)):
        progress.report(well / len(logs))
        near = lagged(log, half)[known[well]]
        grams.append(near.T @ near)
        moments.append(sliding_window_view(trace @ lagged(log, half + most), 2 * half + 1)[::-1])
    return np.array(grams), np.array(moments), (traces**2).sum(axis=1)


def _aligned(grams: Floats, moments: Floats, powers: Floats, picks: Indices, period: float) -> tuple[Indices, Floats]:
    """Each well in turn takes the shift that best fits the others' wavelet. A lone well has only its own."""
    picks, curves, is_alone = picks.copy(), np.zeros(moments.shape[:2]), np.count_nonzero(powers) < 2
    gram, moment = grams.sum(axis=0), moments[np.arange(len(picks)), picks].sum(axis=0)
    for _ in range(_ROUNDS):
        before = picks.copy()
        for well in np.flatnonzero(powers):
            rest = moment - moments[well, picks[well]]
            wavelet = fit_wavelet(gram, moment, period) if is_alone else fit_wavelet(gram - grams[well], rest, period)
            size = np.sqrt(powers[well] * (wavelet @ grams[well] @ wavelet)) + 1e-30
            curves[well] = (moments[well] @ wavelet / size).clip(-1, 1)
            picks[well] = curves[well].argmax()
            moment = rest + moments[well, picks[well]]
        if (picks == before).all():
            break
    return np.where(powers > 0, picks, moments.shape[1] // 2), curves


def _fit(aligned: tuple[Indices, Floats]) -> float:
    return float(aligned[1].max(axis=1).sum())


def _peaks(curves: Floats, picks: Indices) -> Floats:
    """Between trial shifts, by a parabola."""
    inner = picks.clip(1, curves.shape[1] - 2)
    above, peak, below = (curves[np.arange(len(picks)), inner + step] for step in (-1, 0, 1))
    return picks + np.where(inner == picks, 0.5 * (below - above) / (2 * peak - above - below + 1e-12), 0.0)


def _delay(wavelet: Floats) -> float:
    """How late the wavelet's envelope peaks, which does not depend on its phase."""
    length = 8 * len(wavelet)
    envelope = np.abs(np.fft.ifft(np.fft.rfft(wavelet, length), length))[: len(wavelet)]
    lag = np.arange(len(wavelet)) - len(wavelet) // 2
    return -float(lag @ envelope**4 / ((envelope**4).sum() + 1e-300))


def _origin(shifts: Floats, delay: float, period: float) -> float:
    """The wavelet can absorb a shift common to all wells. The shifts' median and the wavelet's own delay both say
    where zero is, and the surer counts for more."""
    if len(shifts) < 2:
        return -delay if len(shifts) else 0.0
    median = float(np.median(shifts))
    doubt = (1.86 * np.median(np.abs(shifts - median))) ** 2 / len(shifts)
    share = doubt / (doubt + (0.06 * period) ** 2)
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
    return chance > 1 - 0.5 * share - 0.05
