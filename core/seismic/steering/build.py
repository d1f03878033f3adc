"""Relative geologic time: levels solved from the dips, and corrected by matching traces that lie further apart."""

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from scipy.ndimage import gaussian_filter

from ...model import Flags, Floats, Singles
from ...progress import Progress
from ...workers import Workers
from ..filters import gaussian_taps
from ..levelled import LevelledSeismic
from ..levels import Layering
from .kernels import match_traces, read_rows
from .lattice import SeismicLattice, trust
from .least_squares import Links, ends, fit_shifts
from .steered_levels import SteeredLayering, held_levels, resampled, uncrossed

# Knots are this many periods apart, unless nodes times knots would pass the limit. Judgements.
_KNOT_PERIODS, _MOST_UNKNOWNS = 0.5, 600_000
# Of the record: knots go on this far above and below it, for the beds that dip out of it. A judgement.
_BEYOND_RECORD = 0.15
# Dips are read again where the levels have moved to, until they move less than this share of a period. Judgements.
_MOST_ROUNDS, _SETTLED = 12, 0.02
# Each round of matching compares traces that lie so many bins apart, each averaged along the levels over a Gaussian
# width in bins. These and the constants below were settled on generated sections with faults, wedges and noise.
_LAGS, _AVERAGING = ((24, 48), (8, 24, 48)), 2.0
# In periods: the largest throw that is searched, and the Gaussian width of the window that is matched.
_REACH, _MATCH_WINDOW = 3.0, 1.5
# In correlation at each knot: the cost of changing the lag by a period, and of a lag of one period.
_STIFFNESS, _PULL = 1.5, 0.06
# The correlation that the best lag often reaches between unrelated traces.
_MATCH_OF_NOISE = 0.5
# In periods: a link that is missed by this much has half its weight (Cauchy's loss), in each of so many solves.
_OUTLIER, _REWEIGHTINGS = 0.1, 2
# How much all the matches that span a gap weigh, beside its dip.
_MATCH_WEIGHT = 2.0


def follow_reflectors(levelled: LevelledSeismic, workers: Workers, progress: Progress) -> SteeredLayering:
    """Move the proportional levels of `levelled` onto the reflectors. Its horizons stay levels.

    Dips alone drift, and do not see a fault's throw. So the traces are then laid on the levels found so far, and
    matched with others further off; what disagrees with the rest is weighed down.
    """
    lattice = SeismicLattice.read(levelled, workers.local, progress.step("", 0.5))
    problem, solving = _Problem(levelled.layering, lattice), progress.step("")
    shifts = np.zeros((*lattice.traces.shape[:2], len(problem.knots)))
    for _ in range(_MOST_ROUNDS):
        solving.check()
        previous, shifts = shifts, problem.fitted(problem.dip_links(shifts), shifts)
        if np.sqrt(np.mean((shifts - previous) ** 2)) < _SETTLED * problem.period:
            break
    for done, lags in enumerate(_LAGS, 1):
        matches = problem.match_links(shifts, lags)
        shifts = problem.fitted([*problem.dip_links(shifts), *matches], shifts)
        for _ in range(_REWEIGHTINGS):
            solving.check()
            links = [problem.reweighted(each, shifts) for each in (*problem.dip_links(shifts), *matches)]
            shifts = problem.fitted(links, shifts)
        solving.report(done / len(_LAGS))
    return SteeredLayering.over(levelled.layering, lattice.nodes, problem.knots, shifts, problem.confidence(shifts))


@dataclass(frozen=True, eq=False)
class _Problem:
    """Shifts are by node and knot, in levels."""

    base: Layering
    lattice: SeismicLattice

    @property
    def period(self) -> float:
        """In levels."""
        return self.lattice.period * self.lattice.stride

    @cached_property
    def points_per_knot(self) -> int:
        crowded = self.lattice.traces.size * (1 + 2 * _BEYOND_RECORD) / _MOST_UNKNOWNS
        return max(round(_KNOT_PERIODS * self.lattice.period), math.ceil(crowded))

    @cached_property
    def knots(self) -> Floats:
        """Evenly spaced, with the horizons in place of those nearest to them."""
        step, beyond = self.points_per_knot * self.lattice.stride, round(_BEYOND_RECORD * self.base.count)
        even, held = np.arange(-beyond - step, self.base.count + beyond + step, step), held_levels(self.base)
        return np.union1d(even[(np.abs(even[:, None] - held) > step / 2).all(axis=1)], held)

    @cached_property
    def is_held(self) -> Flags:
        return np.isin(self.knots, held_levels(self.base))

    def fitted(self, links: list[Links], start: Floats) -> Floats:
        return uncrossed(fit_shifts(links, start, self.is_held), self.knots, self.is_held)

    def dip_links(self, shifts: Floats) -> list[Links]:
        """The falls between neighbouring nodes, where the levels pass half way between them."""
        links = []
        for axis, (falls, weights) in enumerate(zip(self.lattice.falls, self.lattice.weights, strict=True)):
            if falls.size:
                first, second = ends(axis, 1)
                levels = self.knots + (shifts[first] + shifts[second]) / 2
                links.append(
                    Links(axis, 1, self._read(falls, levels) * self.lattice.stride, self._read(weights, levels))
                )
        return links

    def match_links(self, shifts: Floats, lags: tuple[int, ...]) -> list[Links]:
        """By dynamic warping between traces that are laid on the levels."""
        stride, run = self.lattice.stride, self.points_per_knot
        levels = np.arange(self.knots[0], self.knots[-1] + stride * run, stride)
        flat = np.empty((*shifts.shape[:2], len(levels)), np.float32)
        for row, traces in enumerate(self.lattice.traces):
            flat[row] = self._read(traces, levels + resampled(shifts[row], self.knots, levels))
        width = max(_AVERAGING / self.lattice.step, 0.5)
        flat = gaussian_filter(flat, (width, width, 0), truncate=2.0)
        middles = levels[: len(levels) // run * run].reshape(-1, run).mean(axis=1)
        period = self.lattice.period
        options = run, round(_REACH * period), gaussian_taps(_MATCH_WINDOW * period / run), _STIFFNESS / period
        links = []
        in_nodes = sorted({math.ceil(lag / self.lattice.step) for lag in lags})
        for axis, lag in ((axis, lag) for axis in (0, 1) for lag in in_nodes if lag < flat.shape[axis]):
            first, second = ends(axis, lag)
            pairs = (flat[end].reshape(-1, len(levels)) for end in (first, second))
            moves, quality = (
                resampled(each, middles, self.knots).reshape(shifts[first].shape)
                for each in match_traces(*pairs, *options, _PULL / period)
            )
            # What the first node has at a knot, the second has `moves` further down the levels.
            reached = self.knots + moves * stride
            places = np.interp(reached, self.knots, np.arange(len(self.knots)))
            differences = moves * stride + _read_rows(shifts[second].astype(np.float32), places) - shifts[first]
            links.append(Links(axis, lag, differences, _MATCH_WEIGHT * trust(quality, _MATCH_OF_NOISE) / lag))
        return links

    def reweighted(self, links: Links, shifts: Floats) -> Links:
        scale = _OUTLIER * self.period * math.sqrt(links.lag)
        return replace(links, weights=links.weights / (1 + (links.misfits(shifts) / scale) ** 2))

    def confidence(self, shifts: Floats) -> Floats:
        """The mean weight that is left to the dips round each node."""
        total, count = np.zeros(shifts.shape), np.zeros(shifts.shape)
        for links in self.dip_links(shifts):
            for end in ends(links.axis, 1):
                total[end] += self.reweighted(links, shifts).weights
                count[end] += 1
        return np.asarray(total / count.clip(1))

    def _read(self, by_point: Singles, levels: Floats) -> Singles:
        return _read_rows(by_point, levels / self.lattice.stride)


def _read_rows(values: Singles, places: Floats) -> Singles:
    rows = (np.ascontiguousarray(each).reshape(-1, each.shape[-1]) for each in (values, places))
    return np.asarray(read_rows(*rows)).reshape(places.shape)
