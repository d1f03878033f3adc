"""The loops of steering that NumPy would make slow."""

import math

import numpy as np
from numba import njit

from ...kernels import kernel
from ...model import Floats, Singles


@njit(nogil=True, error_model="numpy")
def _between(row: Singles, place: float) -> float:
    """Linear between samples, and zero past the ends."""
    if not 0 <= place <= len(row) - 1:
        return 0.0
    whole = min(int(place), len(row) - 2)
    return float(row[whole] + (place - whole) * (row[whole + 1] - row[whole]))


@kernel(error_model="numpy")
def read_rows(rows: Singles, places: Floats) -> Singles:
    """Each row at its own fractional places."""
    found = np.empty(places.shape, np.float32)
    for row in range(len(rows)):
        for column in range(places.shape[1]):
            found[row, column] = _between(rows[row], places[row, column])
    return found


@kernel(error_model="numpy")
def follow_dips(dips: Singles, precisions: Singles, shifts: Singles, weights: Singles) -> None:
    """Integrate dips, by line, gap and sample, from the middle of each line to both ends.

    Gives how far each reflector falls from end to end, and the precision of that: variances add along the way.
    """
    gaps = dips.shape[1]
    for line in range(len(dips)):
        for sample in range(dips.shape[2]):
            fall = variance = 0.0
            for way in (-1, 1):
                place = float(sample)
                for gap in range(gaps // 2 - (way < 0), gaps if way > 0 else -1, way):
                    middle = place + 0.5 * way * _between(dips[line, gap], place)
                    dip = _between(dips[line, gap], middle)
                    variance += 1 / (_between(precisions[line, gap], middle) + 1e-6)
                    place += way * dip
                    fall += dip
            shifts[line, sample], weights[line, sample] = fall, gaps / variance


@kernel(error_model="numpy")
def match_traces(
    firsts: Singles, seconds: Singles, stride: int, reach: int, taps: Floats, stiffness: float, pull: float
) -> tuple[Floats, Floats]:
    """Dynamic warping: for each pair of traces and each run of `stride` samples, the lag and its correlation.

    The lags maximise Σ correlation − pull · |lag| − stiffness · |change of lag|, by Viterbi's algorithm. Correlations
    are taken under a window of `taps` runs.
    """
    count, lags, half = firsts.shape[1], 2 * reach + 1, len(taps) // 2
    runs = count // stride
    found, quality = np.zeros((2, len(firsts), runs))
    padded = np.zeros(count + 2 * reach, np.float32)
    products, powers = np.zeros((2, runs, lags), np.float32)
    correlation, total = np.zeros((2, runs, lags))
    power, carried = np.zeros(lags), np.zeros(lags)
    for pair in range(len(firsts)):
        padded[reach : reach + count] = seconds[pair]
        products[:], powers[:], correlation[:], carried[:] = 0, 0, 0, 0
        for sample in range(runs * stride):
            run, value = sample // stride, firsts[pair, sample]
            if value != 0:
                for lag in range(lags):
                    met = padded[sample + lag]
                    products[run, lag] += value * met
                    powers[run, lag] += (met != 0) * (met * met + value * value)
        for run in range(runs):
            power[:] = 0
            for other in range(max(run - half, 0), min(run + half + 1, runs)):
                tap = taps[other - run + half]
                for lag in range(lags):
                    correlation[run, lag] += tap * products[other, lag]
                    power[lag] += tap * powers[other, lag]
            for lag in range(lags):
                # The floor keeps a window that is mostly silent from matching well.
                correlation[run, lag] *= 2 / max(power[lag], 0.5 * stride)
                total[run, lag] = carried[lag] = carried[lag] + correlation[run, lag] - pull * abs(lag - reach)
            for lag in range(1, lags):
                carried[lag] = max(carried[lag], carried[lag - 1] - stiffness)
            for lag in range(lags - 2, -1, -1):
                carried[lag] = max(carried[lag], carried[lag + 1] - stiffness)
        best = int(total[-1].argmax())
        for run in range(runs - 1, -1, -1):
            below, score = best, -math.inf
            for lag in range(lags):
                if total[run, lag] - stiffness * abs(lag - below) > score:
                    best, score = lag, total[run, lag] - stiffness * abs(lag - below)
            peak = best
            while 0 < peak < lags - 1 and correlation[run, peak] < max(
                correlation[run, peak - 1], correlation[run, peak + 1]
            ):
                peak += 1 if correlation[run, peak + 1] > correlation[run, peak - 1] else -1
            if 0 < peak < lags - 1:
                above, at, under = correlation[run, peak - 1], correlation[run, peak], correlation[run, peak + 1]
                found[pair, run] = peak - reach + 0.5 * (under - above) / (2 * at - above - under + 1e-9)
                quality[pair, run] = correlation[run, best]
    return found, quality


@njit(nogil=True, error_model="numpy", inline="always")
def _bilinear(table: Floats, row: float, column: float, knot: int) -> float:
    top, left = int(row), int(column)
    base, right = min(top + 1, table.shape[0] - 1), min(left + 1, table.shape[1] - 1)
    upper = table[top, left, knot] + (column - left) * (table[top, right, knot] - table[top, left, knot])
    lower = table[base, left, knot] + (column - left) * (table[base, right, knot] - table[base, left, knot])
    return float(upper + (row - top) * (lower - upper))


@kernel(error_model="numpy")
def between_nodes(table: Floats, rows: Floats, columns: Floats) -> Floats:
    """A table by node and knot, at fractional nodes."""
    found = np.empty((len(rows), table.shape[2]))
    for place in range(len(rows)):
        for knot in range(table.shape[2]):
            found[place, knot] = _bilinear(table, rows[place], columns[place], knot)
    return found


@kernel(error_model="numpy")
def warp_levels(shifts: Floats, knots: Floats, rows: Floats, columns: Floats, levels: Floats, back: bool) -> Floats:
    """level + shift(level) at fractional nodes, or with `back` its inverse. The shift is held past the outer knots."""
    found = np.empty(len(levels))
    for place in range(len(levels)):
        row, column, level = rows[place], columns[place], levels[place]
        low, high = 0, len(knots) - 1
        while high - low > 1:
            middle = (low + high) // 2
            if knots[middle] + (_bilinear(shifts, row, column, middle) if back else 0.0) <= level:
                low = middle
            else:
                high = middle
        upper, lower = _bilinear(shifts, row, column, low), _bilinear(shifts, row, column, high)
        top, base = knots[low] + back * upper, knots[high] + back * lower
        shift = upper + (lower - upper) * min(max((level - top) / (base - top), 0.0), 1.0)
        found[place] = level - shift if back else level + shift
    return found
