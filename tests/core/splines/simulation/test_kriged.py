import pickle

import numpy as np
import pytest
from scipy import special, stats

from interwell.core.geostat.observations import prepare
from interwell.core.maps.extent import GridSettings
from interwell.core.model import Polylines
from interwell.core.progress import Progress
from interwell.core.splines.build import prepare_simulation
from interwell.core.splines.settings import SimulationSettings
from interwell.core.workers import Workers
from tests.core.maps.fields import gaussian_field, points_of, rmse, scattered
from tests.peers import RECORDED_BEST_RMSE

from .. import oracle
from ..fields import GIVEN, SQUARE, depth_points, map_of, realized, reference_scores, scores, stack_of, surface_of

COARSE = {**SQUARE, "step": 150}
FAULT = Polylines((np.array([[2010.0, -50], [4010, 6050]]),))


def whittle(distance):
    scaled = np.maximum(distance / 2000 * 4.0, 1e-9)
    return scaled * special.k1(scaled)


def off_the_wells(points, lattice, reach):
    x, y = (axis.ravel() for axis in lattice.nodes())
    return x, y, np.hypot(x[:, None] - points.x, y[:, None] - points.y).min(axis=1) > reach


@pytest.mark.parametrize("noise", [0, 4])
def test_expectation_and_spread_are_those_of_ordinary_kriging(noise):
    points = depth_points()
    outcome = realized(points, count=400, **COARSE, **GIVEN | {"noise": noise})
    x, y, free = off_the_wells(points, map_of(outcome, "std").lattice, 300)
    expected, variance = oracle.kriged(whittle, points.x, points.y, points.values, x, y, noise**2 / 100)
    assert rmse(map_of(outcome, "expectation").values.ravel()[free], expected[free]) < 0.15
    ratios = map_of(outcome, "std").values.ravel()[free] / (10 * np.sqrt(variance[free]))
    assert ratios.mean() == pytest.approx(1, abs=0.02) and np.abs(ratios - 1).max() < 0.17


@pytest.mark.parametrize(
    "more", [GIVEN | {"noise": 3, "law": "lognormal"}, {"conditioning": "published", "smoothness": 5}]
)
def test_the_mean_of_many_converges_on_the_exact_expectation(more):
    outcome = realized(depth_points(), count=400, **COARSE, **more)
    stack, expected = stack_of(outcome).astype(float), map_of(outcome, "expectation").values
    spread = rmse(map_of(outcome, "std").values, 0)
    for count in (25, 400):
        assert 0.7 < rmse(stack[:count].mean(axis=0), expected) / (spread / np.sqrt(count)) < 1.3


@pytest.mark.parametrize("more", [{}, {"noise": 5}, {"stabiliser": "curvature"}])
def test_every_grid_reads_the_wells_values(more):
    points = depth_points(25)
    outcome = realized(points, count=3, step=60, **more)
    for surface in (outcome.parts["realizations"].data.surface(2), map_of(outcome, "expectation")):
        np.testing.assert_allclose(surface.sample(points.x, points.y), points.values, atol=1e-3)


def test_noise_as_error_leaves_smooth_surfaces_that_miss_the_wells():
    points, settings = depth_points(), GIVEN | COARSE | {"noise": 5, "count": 2}
    rough, smooth = (realized(points, noise_is_error=is_error, **settings) for is_error in (False, True))
    assert np.diff(stack_of(smooth)).std() < 0.7 * np.diff(stack_of(rough)).std()
    assert 2 < smooth.report["rms_misfit"][0] < 7


def test_a_stated_misfit_is_met_on_the_first_realization():
    outcome = realized(depth_points(), count=1, misfit=0.5, **COARSE, **GIVEN | {"noise": 5})
    assert outcome.report["largest_misfit"][0] == pytest.approx(0.5, rel=0.01)


@pytest.mark.parametrize("inputs", [{}, {"faults": FAULT}])
def test_a_realization_depends_only_on_the_seed_and_its_number(inputs):
    points, settings = depth_points(), GIVEN | COARSE
    few = stack_of(realized(points, inputs, count=3, seed=5, workers=Workers(1), **settings))
    many = stack_of(realized(points, inputs, count=18, seed=5, workers=Workers(3), **settings))
    np.testing.assert_array_equal(few, many[:3])
    other = stack_of(realized(points, inputs, count=3, seed=6, **settings))
    assert min(rmse(one, another) for one in other for another in many) > 3


def test_a_simulator_can_be_sent_to_another_machine():
    wells = prepare(depth_points())
    lattice, settings = GridSettings(**COARSE).lattice(wells.x, wells.y), SimulationSettings(**GIVEN | {"noise": 2})
    simulator = prepare_simulation(wells, lattice, settings, 1, Progress()).simulator
    here = simulator.draw([1], 4)
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(simulator)).draw([1], 4), here)


def test_the_fit_finds_range_amplitude_noise_and_direction():
    x, y = scattered(500, 1)
    values = 10 * gaussian_field(x, y, 2400, 800, 120, 1) + 3 * np.random.default_rng(0).standard_normal(500)
    found = realized(points_of(x, y, values), count=1, **COARSE).report["settings"]
    assert found["azimuth"] == pytest.approx(120, abs=6) and found["ratio"] == pytest.approx(1 / 3, abs=0.1)
    assert [found[name] for name in ("range", "amplitude", "noise")] == pytest.approx([2400, 10, 3], rel=0.3)


def test_what_is_given_is_held_while_the_rest_is_fitted():
    points = depth_points(80)
    found = realized(points, count=1, range=900, noise=0, stabiliser="surface", ratio=1, **COARSE).report["settings"]
    assert (found["range"], found["noise"]) == pytest.approx((900, 0))
    in_cells = realized(points, count=1, smoothness=16, ratio=1, **COARSE).report["settings"]
    assert in_cells["range"] == pytest.approx(4 * 4 * 150, rel=0.01)


def test_the_chosen_settings_give_the_same_realizations_again():
    points = depth_points(30)
    first = realized(points, count=2, even_spread=True, **COARSE)
    again = realized(points, count=2, **COARSE, **first.report["settings"])
    np.testing.assert_allclose(stack_of(again), stack_of(first), atol=0.03)


def test_halving_the_step_changes_neither_range_nor_spread():
    points = depth_points(60, long_range=1500, short_range=1500)
    coarse, fine = (realized(points, count=60, step=step, **SQUARE) for step in (200, 100))
    assert coarse.report["range"] == pytest.approx(fine.report["range"], rel=1e-6)
    assert map_of(coarse, "std").values.mean() == pytest.approx(map_of(fine, "std").values.mean(), rel=0.05)


def test_a_dip_is_carried_beyond_the_wells():
    x, y = scattered(40, 0, 3000)
    outcome = realized(points_of(x, y, 0.05 * x + gaussian_field(x, y, 700, 700, 0, 0)), count=2, **COARSE)
    assert outcome.report["settings"]["trend"] == "plane"
    assert map_of(outcome, "expectation").sample(6000, 6000) == pytest.approx(300, abs=4)


def test_realizations_vary_about_a_trend_map():
    trend, points = surface_of(lambda x, y: 300 * np.sin(x / 300)), depth_points()
    plain = realized(points, count=2, **COARSE, **GIVEN)
    shifted = points_of(points.x, points.y, points.values + trend.sample(points.x, points.y))
    about = realized(shifted, {"trend_map": trend}, count=2, **COARSE, **GIVEN)
    x, y, free = off_the_wells(points, map_of(plain, "std").lattice, 300)
    np.testing.assert_allclose(
        (stack_of(about) - stack_of(plain))[1].ravel()[free], trend.sample(x, y)[free], atol=0.01
    )
    assert max(about.report["largest_misfit"]) < 0.1
    np.testing.assert_allclose(map_of(about, "expectation").sample(points.x, points.y), shifted.values, atol=0.1)


def test_the_spread_follows_where_the_field_is_rough():
    x, y = scattered(300, 2)
    outcome = realized(
        points_of(x, y, gaussian_field(x, y, 900, 900, 0, 2) * np.where(x > 3000, 10, 1)), count=30, **COARSE
    )
    spread = map_of(outcome, "std").values
    assert spread[:, -10:].mean() > 3 * spread[:, :10].mean()


def test_realizations_break_at_a_fault_and_are_independent_across_it():
    points = depth_points(60)
    thrown = points.values + 80 * (points.x > 2010 + (points.y + 50) * 2000 / 6100)
    outcome = realized(points_of(points.x, points.y, thrown), {"faults": FAULT}, count=64, step=100, **SQUARE)
    rows = np.arange(5, 56)
    before = ((2010 + (100 * rows + 50) * 2000 / 6100) // 100).astype(int)
    stack = stack_of(outcome)
    far, west, east = (stack[:, rows, before + offset] for offset in (-1, 0, 1))
    assert np.mean(east - west) == pytest.approx(80, abs=8) and np.abs(west - far).max() < 15
    assert stats.pearsonr(far, west).statistic.mean() > 0.8 > 0.15 > abs(stats.pearsonr(east, west).statistic.mean())
    assert max(outcome.report["largest_misfit"]) < 0.5


def test_thousands_of_points_are_conditioned_without_a_matrix_of_all_pairs():
    x, y = scattered(3500, 3)
    values = np.sin(x / 500) * np.cos(y / 800) + 0.1 * np.random.default_rng(0).standard_normal(3500)
    outcome = realized(points_of(x[:2500], y[:2500], values[:2500]), count=40, step=50, ratio=1, trend="none", **SQUARE)
    error, coverage = scores(outcome, x[2500:], y[2500:], values[2500:])
    # With 40 realizations the band holds 78.5% by construction; 1,000 points tell that to ±1.3.
    assert error < 0.12 and coverage == pytest.approx(0.785, abs=0.035)


@pytest.mark.parametrize(("name", "best_peer"), RECORDED_BEST_RMSE.items())
def test_the_reference_sets_are_covered_and_mapped_as_well_as_by_the_best_peer(name, best_peer):
    error, coverage = reference_scores(name)
    assert error <= 1.1 * best_peer and 0.7 <= coverage <= 0.9
