"""The global search: every smooth drift that the other evidence allows, summed on a lattice of lags.

The log is cut into segments, whose lags form a Markov chain with the other evidence's means and variances. A segment
of synthetic x at a lag meets trace y. If y = ρ x + noise, against y unrelated to x, each independent sample adds

    log likelihood ratio = (ρ x y − ½ ρ² (x² + y²)) / (1 − ρ²) − ½ log(1 − ρ²).

The forward algorithm sums this over all paths, which gives a Bayes factor, and Viterbi's finds the best path.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from ...model import Floats, Indices, Singles
from .matching import Match
from .wavelet import STEPS_PER_PERIOD, Analytic

PHASES = np.arange(16) * np.pi / 8
# The correlations that a true tie may have, equally likely beforehand.
_CORRELATIONS = np.array([0.35, 0.6, 0.8])
# The share of segments in which the log or the seismic is too poor to match, even in a true tie. A judgement.
_SPOILED = 0.3
_SEGMENT = 3 * STEPS_PER_PERIOD // 2
SEARCHED_SPREAD, MOST_LAGS = 3.5, 8 * STEPS_PER_PERIOD
"""Lags reach so many standard deviations of the drift, and at most so many steps."""
# A chain forgets that a slow log stays slow, so its steps are given this many times their variance.
_STEP_ALLOWANCE = 2.0
# Unrelated traces searched at once: few enough that their tables stay small.
_BATCH = 16


def segment_edges(match: Match) -> Indices:
    """Steps that cut the logged stretch into segments."""
    top, base = np.flatnonzero(match.logged > 0)[[0, -1]]
    return np.linspace(top, base + 1, max(round((base - top) / _SEGMENT), 1) + 1).round().astype(np.int64)


@dataclass(frozen=True, eq=False)
class BestPath:
    lags: Floats
    """By segment, in steps."""
    phase: float
    share: float
    """The probability that the tie is within a quarter of a period of this path, and not on another cycle."""
    elsewhere: float
    """The mean squared distance, in steps, that the other cycles add."""


@dataclass(frozen=True, eq=False)
class Search:
    match: Match
    edges: Indices
    covariance: Floats
    """Of the lags at the segments' middles, in steps, from the other evidence. Their mean is zero."""

    @cached_property
    def support(self) -> Floats:
        """The log Bayes factor at each of `PHASES`."""
        return _log_mean_exp(self._by_correlation, axis=0)

    def chance_support(self, count: int, length: int = 0) -> Floats:
        """The same by trace and phase, for `count` unrelated traces: this one with its phases scrambled.

        Wells that give the same `length`, which none of their traces exceeds, are scrambled alike. Their unrelated
        traces then resemble each other as the real ones do, so ten wells through the same beds are not ten witnesses.
        """
        match = self.match
        top, base = np.flatnonzero(match.live)[[0, -1]]
        length = max(length, base + 1 - top)
        spectrum = np.fft.rfft(match.trace[top : base + 1], length)
        scrambling = np.exp(2j * np.pi * np.random.default_rng(0).random((len(spectrum), count)).T)
        traces = np.zeros((count, len(match.trace)))
        traces[:, top : base + 1] = np.fft.irfft(spectrum * scrambling, length)[:, : base + 1 - top]
        traces *= match.live
        traces *= np.sqrt((match.trace @ match.trace) / (traces**2).sum(axis=1).clip(1e-30))[:, None]
        batches = np.array_split(traces, -(-count // _BATCH))
        return np.vstack([_log_mean_exp(self._forward(self._tables(each))[0], axis=1) for each in batches])

    def best_path(self, phase_prior: Floats) -> BestPath:
        """`phase_prior` is a log probability at each of `PHASES`."""
        tables, (start, moves) = self._own_tables, self._chain
        scores = self._by_correlation + phase_prior
        correlation, phase = np.unravel_index(scores.argmax(), scores.shape)
        table = np.log(_ratios(tables[:, correlation, phase]))
        best, origins = np.log(start + 1e-38) + table[0], []
        for move, row in zip(moves, table[1:], strict=True):
            arriving = best[:, None] + np.log(move + 1e-38)
            origins.append(arriving.argmax(axis=0))
            best = arriving.max(axis=0) + row
        path = [int(best.argmax())]
        for origin in reversed(origins):
            path.append(int(origin[path[-1]]))
        lags = self._lags[path[::-1]].astype(float)

        weights = np.exp(scores - scores.max())
        chances = np.einsum("cp,scpl->sl", weights / weights.sum(), self._marginals())
        apart = np.abs(self._lags - lags[:, None])
        far = chances * (apart > STEPS_PER_PERIOD / 4)
        return BestPath(lags, float(PHASES[phase]), 1 - far.sum() / len(lags), (far * apart**2).sum() / len(lags))

    @cached_property
    def _lags(self) -> Indices:
        most = int(np.clip(SEARCHED_SPREAD * np.sqrt(self.covariance.diagonal().max()) + 2, 2, MOST_LAGS))
        return np.arange(-most, most + 1)

    @cached_property
    def _chain(self) -> tuple[Singles, Singles]:
        """The first segment's probabilities, and those of each move, from lag and to lag."""
        lags, spread = self._lags, np.sqrt(self.covariance.diagonal().clip(0.05))
        alike = (self.covariance.diagonal(1) / (spread[:-1] * spread[1:])).clip(0, 1) ** _STEP_ALLOWANCE
        expected = (alike * spread[1:] / spread[:-1])[:, None, None] * lags[:, None]
        variance = (spread[1:] ** 2 * (1 - alike**2)).clip(0.15)[:, None, None]
        start, moves = np.exp(-0.5 * (lags / spread[0]) ** 2), np.exp(-0.5 * (lags - expected) ** 2 / variance)
        start, moves = (np.where(each > 1e-12, each, 0.0) for each in (start, moves))
        return (start / start.sum()).astype(np.float32), (moves / moves.sum(axis=2)[..., None].clip(1e-9)).astype(
            np.float32
        )

    @cached_property
    def _own_tables(self) -> Singles:
        return self._tables(self.match.trace[None])[:, 0]

    @cached_property
    def _by_correlation(self) -> Floats:
        return self._forward(self._own_tables)[0]

    def _tables(self, traces: Floats) -> Singles:
        """Log likelihood ratios by segment, trace, correlation, phase and lag."""
        match, most = self.match, int(self._lags[-1])
        weights = match.logged / match.redundancy(match.trace)

        def sums(of_trace: Floats, of_log: Floats | Analytic) -> np.ndarray:
            shifted = sliding_window_view(np.pad(of_trace, ((0, 0), (most, most))), len(self._lags), axis=1)
            pairs = zip(self.edges[:-1], self.edges[1:], strict=True)
            return np.array([(weights * of_log)[top:base] @ shifted[:, top:base] for top, base in pairs])

        live, ones = match.live[None], np.ones(len(weights))
        products = sums(traces, match.synthetic.real), sums(traces, match.synthetic.imag)
        turning = np.column_stack([np.cos(PHASES), -np.sin(PHASES)]).astype(np.float32)
        product = turning @ np.stack(products, axis=2).astype(np.float32)
        power = sums(live, np.abs(match.synthetic) ** 2 / 2) + sums(traces**2, ones)
        rho = _CORRELATIONS[:, None]
        rest = -0.5 * (rho**2 / (1 - rho**2) * power[:, :, None] + np.log(1 - rho**2) * sums(live, ones)[:, :, None])
        return (rho / (1 - rho**2)).astype(np.float32)[..., None] * product[:, :, None] + rest.astype(np.float32)[
            :, :, :, None
        ]

    def _forward(self, tables: Singles, *, keep: bool = False) -> tuple[Floats, list[Singles]]:
        """The log of the sum over paths, and if wanted each segment's probabilities given those above it."""
        start, moves = self._chain
        total, kept, chances = np.zeros(tables.shape[1:-1]), [], start
        for segment, table in enumerate(tables):
            if segment:
                chances = (chances.reshape(-1, len(start)) @ moves[segment - 1]).reshape(table.shape)
            chances = chances * _ratios(table)
            size = chances.sum(axis=-1, keepdims=True) + np.float32(1e-30)
            # The floor keeps the numbers out of the subnormal range, where processors are very slow.
            chances = np.maximum(chances / size, np.float32(1e-20))
            total += np.log(size[..., 0])
            kept += [chances] * keep
        return total, kept

    def _marginals(self) -> Floats:
        """Each lag's probability by segment, correlation and phase: the backward pass."""
        forward, moves = self._forward(self._own_tables, keep=True)[1], self._chain[1].astype(np.float64)
        found = [forward[-1].astype(np.float64)]
        for above, move in zip(forward[-2::-1], moves[::-1], strict=True):
            found.append(above * ((found[-1] / (above @ move + 1e-300)) @ move.T))
        return np.array(found[::-1])


def _ratios(table: Singles) -> Singles:
    return np.float32(1 - _SPOILED) * np.exp(table.clip(-15, 30)) + np.float32(_SPOILED)


def _log_mean_exp(values: Floats, axis: int) -> Floats:
    return np.logaddexp.reduce(values, axis=axis) - np.log(values.shape[axis])
