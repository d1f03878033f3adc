"""Data that breaks other gridders, under both methods of simulation."""

import numpy as np
import pytest

from interwell.core.errors import DataError, LimitError
from interwell.core.model import Polylines
from tests.core.maps.fields import points_of, scattered

from .fields import SQUARE, depth_points, map_of, realized, stack_of, surface_of

X, Y = scattered(15, 0)
WAVE = np.sin(X / 1500) + np.cos(Y / 1100)


@pytest.fixture(params=[{}, {"conditioning": "published", "smoothness": 5}], ids=["kriged", "published"])
def run(request):
    def run(x, y, values, inputs=None, **settings):
        outcome = realized(points_of(x, y, values), inputs, **{"count": 3, "step": 200, **request.param, **settings})
        assert np.isfinite(stack_of(outcome)).all()
        return outcome, " ".join(map(str, outcome.notes))

    return run


def test_twins_are_merged_and_empty_values_counted(run):
    outcome, notes = run([*X, 100, 100, 7], [*Y, 100, 100, 7], [*(WAVE + 5), 5.0, 5.4, np.nan])
    assert "merged" in notes and "empty value or position: 1" in notes
    assert map_of(outcome, "expectation").sample(100, 100) == pytest.approx(5.2, abs=0.02)


@pytest.mark.parametrize("trend", ["auto", "plane", "fitted"])
def test_equal_values_give_flat_maps(run, trend):
    outcome, _ = run(X, Y, np.full(15, 7.0), trend=trend)
    np.testing.assert_allclose(stack_of(outcome), 7, atol=1e-6)


@pytest.mark.parametrize("count", [5, 15])
def test_an_exact_plane_is_reproduced(count):
    x, y = X[:count], Y[:count]
    outcome = realized(points_of(x, y, 2000 + 0.02 * x - 0.01 * y), count=2, step=200, stabiliser="curvature")
    x, y = map_of(outcome, "std").lattice.nodes()
    np.testing.assert_allclose(stack_of(outcome)[1], 2000 + 0.02 * x - 0.01 * y, atol=1e-3)


def test_one_place_and_a_huge_grid_are_refused(run):
    with pytest.raises(DataError, match="at one place"):
        run([5, 5, 5], [6, 6, 6], [1, 2, 3])
    with pytest.raises(LimitError, match="nodes"):
        run(X, Y, WAVE, step=0.0006)


@pytest.mark.parametrize("trend", ["auto", "plane"])
def test_wells_on_a_line_give_bounded_maps_and_a_warning(run, trend):
    outcome, notes = run(X, 2 * X, np.sin(X / 900), trend=trend)
    assert "along one line" in notes and np.abs(map_of(outcome, "expectation").values).max() < 1.5


@pytest.mark.parametrize("count", [2, 3, 4])
@pytest.mark.parametrize("trend", ["auto", "plane"])
def test_a_few_wells_give_maps(run, count, trend):
    outcome, _ = run(X[:count], Y[:count], WAVE[:count], trend=trend, step=60)
    assert max(outcome.report["largest_misfit"]) < 0.05 and map_of(outcome, "std").values.mean() > 0


def test_moving_the_wells_does_not_change_the_realizations(run):
    here, there = run(X, Y, WAVE)[0], run(X + 500_000, Y + 6_500_000, WAVE)[0]
    np.testing.assert_allclose(stack_of(there), stack_of(here), atol=1e-4)


@pytest.mark.parametrize("factor", [1e-9, 1e9])
def test_the_unit_of_the_values_does_not_matter(run, factor):
    np.testing.assert_allclose(stack_of(run(X, Y, WAVE * factor)[0]) / factor, stack_of(run(X, Y, WAVE)[0]), atol=1e-3)


def test_bounds_are_offered_and_then_kept(run):
    thicknesses = X[:4], Y[:4], [0, 0, 0, 20]
    assert "bound its least value at 0" in run(*thicknesses)[1]
    outcome, notes = run(*thicknesses, least=0, count=20)
    assert stack_of(outcome).min() == 0 and "bound its" not in notes
    np.testing.assert_allclose(map_of(outcome, "expectation").values, stack_of(outcome).mean(axis=0), atol=1e-4)


@pytest.mark.parametrize("grid", [{"step": 50_000}, SQUARE])
def test_one_far_well_does_no_harm(run, grid):
    outcome, _ = run([*X, 3e6], [*Y, 2e6], [*WAVE, 0.5], **grid)
    assert np.abs(map_of(outcome, "expectation").values).max() < 8


def test_a_map_beside_the_wells_says_so(run):
    assert "No well lies on the map" in run(X, Y, WAVE, x_min=7000, x_max=9000, y_min=0, y_max=2000)[1]


def test_a_block_without_wells_is_reported(run):
    ring = Polylines((np.array([[6500.0, 1000], [8500, 1000], [8500, 4000], [6500, 4000], [6500, 1000]]),))
    assert "hide every well" in run(X, Y, WAVE, {"faults": ring}, x_max=9000)[1]


@pytest.mark.parametrize("stabiliser", ["surface", "curvature"])
def test_a_small_block_without_wells_varies_no_more_than_the_field(run, stabiliser):
    ring = Polylines((np.array([[6900.0, 2900], [7100, 2900], [7100, 3100], [6900, 3100], [6900, 2900]]),))
    outcome, _ = run(X, Y, WAVE, {"faults": ring}, x_max=8000, count=16, stabiliser=stabiliser)
    assert 0.2 * WAVE.std() < map_of(outcome, "std").sample(7000, 3000) < 3.5 * WAVE.std()


def test_a_trend_map_that_falls_short_is_reported(run):
    assert "The trend map has no value over" in run(X, Y, WAVE, {"trend_map": surface_of(np.add, side=4000)})[1]


def test_values_without_structure_are_called_so(run):
    points = depth_points(80, long_range=1, short_range=1)
    assert "no spatial structure" in run(points.x, points.y, points.values)[1]
