from dataclasses import replace

import numpy as np
import pytest

from interwell.core.cubes.kriging import BLOCK, Traces, Wanted, Weighting, WellTraces, krige

from . import oracle

PLAIN = Weighting(half_window=6, range=800.0)


def random_traces(random, count, levels):
    return Traces(random.normal(size=(count, levels)).astype(np.float32), *random.uniform(0, 1000, (2, count)))


def random_wells(random, count, levels, ragged=True):
    """Every third well wanders over three traces, and some have gaps."""
    trace_of = np.tile(3 * np.arange(count), (levels, 1))
    if ragged:
        trace_of[:, ::3] += np.sort(random.integers(0, 3, trace_of[:, ::3].shape), axis=0)
        for well in range(1, count, 2):
            start = random.integers(levels)
            trace_of[start : start + 6, well] = -1
    logs = np.where(trace_of >= 0, random.normal(size=trace_of.shape), np.nan)
    return logs, WellTraces(random_traces(random, 3 * count, levels), trace_of, random.uniform(0.5, 2, levels))


def every_level(traces, block=BLOCK):
    count, levels = traces.values.shape
    starts = levels * np.arange(count)
    blocks = [np.arange(start, min(start + block, count)) for start in range(0, count, block)]
    return Wanted(np.tile(np.arange(levels, dtype=np.float32), count), starts, starts + levels, blocks)


@pytest.mark.parametrize("count", [1, 2, 7, 11, 30])
@pytest.mark.parametrize(
    "weighting",
    [
        PLAIN,
        replace(PLAIN, half_window=2),
        replace(PLAIN, correlations=True),
        replace(PLAIN, blend=0.4, nugget=0.2, nugget_range=30.0),
        replace(PLAIN, signs="exclusion", half_window=40),
        replace(PLAIN, signs="exclusion", blend=0.1),
        replace(PLAIN, signs="any", blend=1.0),
    ],
)
def test_kernel_agrees_with_plain_numpy(count, weighting):
    random = np.random.default_rng(count)
    logs, wells = random_wells(random, count, 32)
    traces = random_traces(random, 3, 32)
    kriged = krige(logs, wells, traces, every_level(traces), weighting, keep_weights=True)
    for cell, (trace, level) in enumerate(np.ndindex(traces.values.shape)):
        weights, variance = oracle.solve_cell(wells, traces, trace, level, weighting)
        values = np.nan_to_num(logs[level])
        estimate = weights @ values
        np.testing.assert_allclose(kriged.weights[cell], weights, atol=2e-5)
        assert kriged.estimate[cell] == pytest.approx(estimate, abs=1e-4)
        assert kriged.variance[cell] == pytest.approx(variance, abs=1e-5)
        assert kriged.disagreement[cell] == pytest.approx(np.abs(weights) @ (values - estimate) ** 2, abs=2e-4)
        assert kriged.dominant[cell] == weights.argmax()
