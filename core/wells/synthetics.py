"""Synthetic traces from the logs, slid against the seismic until the wells agree on one wavelet.

A trace is taken to be the wavelet times the shifted log, plus reflections from whatever the log does not measure,
which the wells may share level by level, plus noise.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..model import Flags, Floats, Indices
from ..progress import Progress
from ..seismic.filters import filtered, lagged
from ..seismic.wavelets import WAVELET_REACH, envelope_delay, fit_wavelet

# Rounds that take the wells' residuals as independent, and then at most so many that let them be shared. Judgements.
_ROUNDS_APART, _ROUNDS_TOGETHER = 2, 3


@dataclass(frozen=True, eq=False)
class Alignment:
    """Tables are by well and trial shift. A well's synthetic is made with the wavelet of the other wells."""

    wavelet: Floats
    misfits: Floats
    correlations: Floats
    """With the trace, less the reflections that the other wells' synthetics miss too."""
    plain_correlations: Floats
    """With the trace as it is."""

    @property
    def picks(self) -> Indices:
        """Each well's trial shift of least misfit, as a column of the tables."""
        return self.misfits.argmin(axis=1)


@dataclass(frozen=True, eq=False)
class Synthetics:
    """Arrays by well and by step down its trace, zero where a well has no data."""

    traces: Floats
    logs: Floats
    known: Flags
    levels: Indices
    """The level that each step lies on, from 0."""
    period: float
    most: int
    """The largest trial shift either way, in steps."""

    def best_alignment(self, progress: Progress) -> Alignment:
        """Alternating least squares on the wavelet and the shifts, for trace = wavelet ∗ shifted log + residual.

        It starts once from no shift, and once from the delay of each well's own wavelet; the likelier end is kept.
        """
        still = np.zeros(len(self.logs), np.int64)
        own = [
            envelope_delay(fit_wavelet(*sums, self.period))
            for sums in zip(*self._normal_equations(still, 0.0), strict=True)
        ]
        starts = [still, np.rint(own).clip(-self.most, self.most).astype(np.int64)]
        found = [self._settled(start, progress.step("", 0.5)) for start in starts]
        return min(found, key=lambda alignment: np.log(alignment.misfits.min(axis=1) + 1e-30).sum())

    def unexplained(self) -> Floats:
        """Each well's misfit with no synthetic at all."""
        totals = self._totals(self.traces)
        share = self._shared(self.traces)
        others = np.array([self._of_others(totals, self.traces, well, share) for well in range(len(self.logs))])
        return ((self.traces - others) ** 2).sum(axis=1)

    def _settled(self, shifts: Indices, progress: Progress) -> Alignment:
        share, rounds = 0.0, _ROUNDS_APART + _ROUNDS_TOGETHER
        for done in range(1, rounds + 1):
            progress.report(done / rounds)
            alignment, residuals = self._round(shifts, share, progress)
            shifts, before = alignment.picks - self.most, shifts
            if done > _ROUNDS_APART and (shifts == before).all():
                break
            share = self._shared(residuals) if done >= _ROUNDS_APART else 0.0
        return alignment

    def _round(self, shifts: Indices, share: float, progress: Progress) -> tuple[Alignment, Floats]:
        """Each well in turn takes its best shift. `share` is how much of a residual the wells have in common."""
        grams, moments = self._normal_equations(shifts, share)
        gram, moment = grams.sum(axis=0), moments.sum(axis=0)
        wavelet = fit_wavelet(gram, moment, self.period)
        residuals = (self.traces - filtered(self._shifted(shifts), wavelet)) * self.known
        totals, tables = self._totals(residuals), np.zeros((3, len(shifts), 2 * self.most + 1))
        for well in np.flatnonzero(self.known.any(axis=1)).tolist():
            progress.check()
            is_alone = not (moment - moments[well]).any()
            theirs = wavelet if is_alone else fit_wavelet(gram - grams[well], moment - moments[well], self.period)
            trials = lagged(filtered(self.logs[well], theirs), self.most)[:, ::-1] * self.known[well][:, None]
            trace = self.traces[well]
            target = trace - self._of_others(totals, residuals, well, share)
            misfits = ((trials - target[:, None]) ** 2).sum(axis=0)
            tables[:, well] = misfits, _correlations(target, trials), _correlations(trace, trials)
            change = trace - trials[:, misfits.argmin()] - residuals[well]
            residuals[well] += change
            np.add.at(totals, self.levels[well], change)
        return Alignment(wavelet, *tables), residuals

    def _normal_equations(self, shifts: Indices, share: float) -> tuple[Floats, Floats]:
        """Each well's, for the wavelet. What the wells have in common counts only once."""
        near = lagged(self._shifted(shifts), round(WAVELET_REACH * self.period))
        rows = [
            np.column_stack([taps, trace])[known]
            for taps, trace, known in zip(near, self.traces, self.known, strict=True)
        ]
        if share:
            totals = np.zeros((len(self._counts), rows[0].shape[1]))
            for own, levels, known in zip(rows, self.levels, self.known, strict=True):
                cells = levels[known][:, None] * own.shape[1] + np.arange(own.shape[1])
                totals += np.bincount(cells.ravel(), own.ravel(), totals.size).reshape(totals.shape)
            removed = (1 - np.sqrt((1 - share) / (1 - share + share * self._wells))) / self._counts.clip(1)
            means = totals * removed[:, None]
            rows = [
                own - means[levels[known]] for own, levels, known in zip(rows, self.levels, self.known, strict=True)
            ]
        sums = np.array([own.T @ own for own in rows])
        return sums[:, :-1, :-1], sums[:, :-1, -1]

    def _shifted(self, shifts: Indices) -> Floats:
        return lagged(self.logs, self.most)[np.arange(len(shifts)), :, self.most - shifts]

    def _totals(self, values: Floats) -> Floats:
        return np.bincount(self.levels.ravel(), values.ravel()).astype(np.float64)

    @cached_property
    def _counts(self) -> Floats:
        return self._totals(self.known.astype(float))

    @cached_property
    def _wells(self) -> Floats:
        """How many reach each level."""
        met = [np.unique(levels[known]) for levels, known in zip(self.levels, self.known, strict=True)]
        return np.bincount(np.concatenate(met), minlength=len(self._counts)).astype(np.float64)

    def _mean_of_others(self, totals: Floats, values: Floats, well: int) -> Floats:
        levels, size = self.levels[well], len(totals)
        counts = self._counts - np.bincount(levels, self.known[well], size)
        return ((totals - np.bincount(levels, values[well], size)) / counts.clip(1))[levels] * self.known[well]

    def _of_others(self, totals: Floats, values: Floats, well: int, share: float) -> Floats:
        """What the other wells' values lead one to expect in this one."""
        others = (self._wells[self.levels[well]] - 1).clip(0)
        return self._mean_of_others(totals, values, well) * others * share / (1 + (others - 1) * share)

    def _shared(self, values: Floats) -> float:
        """The correlation between wells at one level."""
        totals = self._totals(values)
        together = sum(float(values[well] @ self._mean_of_others(totals, values, well)) for well in range(len(values)))
        return float(np.clip(together / ((values**2).sum() + 1e-30), 0, 0.95))


def _correlations(trace: Floats, trials: Floats) -> Floats:
    return trace @ trials / (np.sqrt((trace @ trace) * (trials**2).sum(axis=0)) + 1e-30)
