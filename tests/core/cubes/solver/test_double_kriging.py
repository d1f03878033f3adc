import os
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest

from interwell.core.cubes.solver.double_kriging import TargetCells, Traces, Weighting, WellTraces, krige
from interwell.core.cubes.solver.lanes import LANES
from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.geostat.solver.system import KrigingSystem
from interwell.core.model import Ellipse

from . import oracle

MATERN = {"shape": Shape("matern", 1.5), "ellipse": Ellipse(azimuth=30.0, ratio=0.4)}


def weighted(half_window=6, blend=0.0, nugget=0.0, model=(), **more):
    return Weighting(half_window, replace(Covariance(Shape(), 800.0, blend, nugget), **dict(model)), **more)


PLAIN = weighted()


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


def every_level(traces, group=LANES):
    count, levels = traces.values.shape
    starts = levels * np.arange(count)
    batches = [np.arange(start, min(start + group, count)) for start in range(0, count, group)]
    return TargetCells(np.tile(np.arange(levels, dtype=np.float32), count), starts, starts + levels, batches)


@pytest.mark.parametrize("count", [1, 2, 7, 11, 30])
@pytest.mark.parametrize(
    "weighting",
    [
        PLAIN,
        weighted(half_window=2),
        weighted(correlations=True),
        weighted(blend=0.4, nugget=0.2, nugget_range=30.0),
        weighted(signs="exclusion", half_window=40),
        weighted(signs="exclusion", blend=0.1),
        weighted(signs="any", blend=1.0),
        weighted(signs="any", blend=0.75, nugget=0.5, nugget_range=30.0),
        weighted(blend=0.4, nugget=0.2, nugget_range=30.0, model=MATERN),
        weighted(signs="any", blend=1.0, model=MATERN),
    ],
)
def test_kernel_agrees_with_plain_numpy(count, weighting):
    random = np.random.default_rng(count)
    logs, wells = random_wells(random, count, 32)
    traces = random_traces(random, 3, 32)
    kriged = krige(logs, wells, traces, every_level(traces), weighting, keep_weights=True)
    for cell, (trace, level) in enumerate(np.ndindex(traces.values.shape)):
        # Levels are half a sample apart, and the window moves a whole one unless a well changes.
        centre = level - (level % 2 and (wells.trace_of[level] == wells.trace_of[level - 1]).all())
        weights, variance = oracle.solve_cell(wells, traces, trace, centre, weighting)
        values = np.nan_to_num(logs[level])
        estimate = weights @ values
        np.testing.assert_allclose(kriged.weights[cell], weights, atol=2e-5)
        assert kriged.estimate[cell] == pytest.approx(estimate, abs=1e-4)
        assert kriged.variance[cell] == pytest.approx(variance, abs=1e-5)
        assert kriged.interpolation_variance[cell] == pytest.approx(
            np.abs(weights) @ (values - estimate) ** 2, abs=2e-4
        )
        assert kriged.dominant[cell] == weights.argmax()


def test_results_do_not_depend_on_which_traces_share_a_group():
    random = np.random.default_rng(1)
    logs, wells = random_wells(random, 40, 30)
    traces, weighting = random_traces(random, 70, 30), weighted(blend=0.3, most_wells=8)
    together, apart = (krige(logs, wells, traces, every_level(traces, size), weighting) for size in (LANES, 1))
    np.testing.assert_allclose(together.estimate, apart.estimate, atol=1e-5)
    np.testing.assert_allclose(together.variance, apart.variance, atol=1e-5)


@pytest.mark.parametrize("weighting", [weighted(blend=0.05), weighted(blend=1.0, signs="any")])
def test_a_well_leaves_the_neighbourhood_without_a_seam(weighting):
    random = np.random.default_rng(2)
    logs, wells = random_wells(random, 60, 14, ragged=False)

    def largest_step(count):
        traces = Traces(
            np.tile(np.float32(np.sin(np.arange(14))), (count, 1)), *np.linspace(100, 900, count) * np.ones((2, 1))
        )
        estimate = krige(logs, wells, traces, every_level(traces), replace(weighting, most_wells=10)).estimate
        return np.abs(np.diff(estimate.reshape(count, -1), axis=0)).max()

    # A jump would stay as large however closely the traces stand.
    assert largest_step(16_000) < 0.2 * largest_step(2_000)


def test_a_dead_trace_is_weighed_by_distance():
    random = np.random.default_rng(3)
    logs, wells = random_wells(random, 6, 20)
    traces = random_traces(random, 4, 20)
    traces.values[2] = 0
    seismic, distance = (
        krige(logs, wells, traces, every_level(traces), weighted(blend=blend)).estimate.reshape(4, 20)
        for blend in (0, 1)
    )
    np.testing.assert_allclose(seismic[2], distance[2], atol=1e-6)
    assert np.abs(seismic[1] - distance[1]).max() > 0.1


def test_detail_is_whole_at_a_well_and_fades_away_from_it():
    logs, wells = random_wells(np.random.default_rng(4), 1, 10, ragged=False)
    home, away = wells.traces.rows(np.zeros(3, int)), np.array([0, 50, 5000])
    traces, detail = Traces(home.values, home.x + away, home.y), np.linspace(1, 2, 10)[:, None]
    kriged = krige(logs, wells, traces, every_level(traces), weighted(nugget_range=50.0), detail=detail)
    np.testing.assert_allclose(kriged.estimate.reshape(3, 10), (logs + detail * np.exp(-away / 50)).T, atol=1e-5)


def test_a_level_without_wells_is_undefined():
    logs, wells = random_wells(np.random.default_rng(5), 3, 12, ragged=False)
    wells.trace_of[4:7], traces = -1, random_traces(np.random.default_rng(6), 2, 12)
    estimate = krige(logs, wells, traces, every_level(traces), PLAIN).estimate.reshape(2, 12)
    assert np.flatnonzero(np.isnan(estimate).any(axis=0)).tolist() == [4, 5, 6]


@pytest.mark.parametrize("shape", [Shape("exponential"), Shape("spherical"), Shape("matern", 0.8), Shape("gaussian")])
def test_by_distance_alone_the_kernel_is_the_shared_kriging_system(shape):
    random = np.random.default_rng(7)
    (logs, wells), traces = random_wells(random, 9, 4, ragged=False), random_traces(random, 20, 4)
    weighting = weighted(blend=1.0, signs="any", model=MATERN | {"shape": shape})
    places = np.column_stack([wells.traces.x, wells.traces.y])[wells.trace_of[0]]
    dual = KrigingSystem(weighting.spatial.between(places, places), np.ones((9, 1))).dual(logs)
    expected = weighting.spatial.between(np.column_stack([traces.x, traces.y]), places) @ dual.weights.T
    found = krige(logs, wells, traces, every_level(traces), weighting).estimate.reshape(20, 4)
    np.testing.assert_allclose(found, expected + dual.coefficients.T, atol=1e-4)


def answers_of_every_kind():
    random = np.random.default_rng(8)
    (logs, wells), traces = random_wells(random, 14, 30), random_traces(random, 21, 30)
    traces.values[5] = 0
    weightings = [
        weighted(correlations=True),
        weighted(signs="exclusion", half_window=20),
        weighted(blend=0.4, nugget=0.2, nugget_range=90.0, most_wells=6, model=MATERN),
        weighted(signs="any", blend=0.8),
    ]
    solved = [
        krige(logs, wells, traces, every_level(traces), each, detail=logs / 3, keep_weights=True) for each in weightings
    ]
    return np.array([np.column_stack(list(vars(each).values())) for each in solved])


def test_the_scalar_path_gives_the_answers_of_the_simd_path(tmp_path):
    """The width is settled at import, so the other runs in a process of its own."""
    script = f"import sys, numpy, {__name__} as t; numpy.savez(sys.argv[1], t.answers_of_every_kind(), lanes=t.LANES)"
    environment, root = os.environ | {"INTERWELL_SIMD": "0"}, Path(__file__).parents[4]
    subprocess.run([sys.executable, "-c", script, tmp_path / "scalar.npz"], env=environment, cwd=root, check=True)
    with np.load(tmp_path / "scalar.npz") as scalar:
        assert (scalar["lanes"], LANES) == (1, 8)
        np.testing.assert_allclose(scalar["arr_0"], answers_of_every_kind(), atol=1e-5, equal_nan=False)
