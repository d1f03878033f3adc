import numpy as np
import pytest
from scipy.interpolate import RBFInterpolator

from interwell.core.errors import DataError
from interwell.core.geostat.observations import with_faults
from interwell.core.maps.extent import GridSettings
from interwell.core.model import Ellipse, Polylines
from interwell.core.progress import Progress
from interwell.core.splines.gridder import SplineGridder
from interwell.core.splines.settings import SplineSettings
from tests.core.maps.fields import gaussian_field, random_wells, rmse, scattered, wells_of

from .fields import SQUARE, surface_of

LATTICE = GridSettings(step=100, **SQUARE).lattice(np.zeros(1), np.zeros(1))
X, Y = (axis.ravel() for axis in LATTICE.nodes())
STABILISERS = pytest.mark.parametrize("stabiliser", ["surface", "curvature"])


def fitted(wells, ellipse=None, trend_map=None, lattice=LATTICE, **settings):
    return SplineGridder(lattice, ellipse or Ellipse(), SplineSettings(**settings), trend_map).fit(wells, Progress())


def test_minimum_curvature_reproduces_a_plane():
    x, y = scattered(9, 0)
    found = fitted(wells_of(x, y, 2000 + 0.02 * x - 0.01 * y), stabiliser="curvature")
    np.testing.assert_allclose(found.predict(X, Y), 2000 + 0.02 * X - 0.01 * Y, atol=1e-6)


def test_minimum_curvature_is_the_thin_plate_spline_among_the_wells():
    wells = random_wells(60, 3000, 3000)
    inner = (np.abs(X - 3000) < 1500) & (np.abs(Y - 3000) < 1500)
    plate = RBFInterpolator(np.column_stack([wells.x, wells.y]), wells.values)(np.column_stack([X, Y])[inner])
    assert rmse(fitted(wells, stabiliser="curvature", misfit=1e-4).predict(X[inner], Y[inner]), plate) < 0.01


def test_minimum_surface_stays_near_the_wells_range():
    wells = random_wells(20, 3000, 3000)
    values = fitted(wells, stabiliser="surface").predict(X, Y)
    assert np.ptp(np.append(values, wells.values)) < 1.02 * np.ptp(wells.values)


@STABILISERS
@pytest.mark.parametrize("misfit", [0.002, 0.2])
def test_the_largest_misfit_is_the_stated_one(stabiliser, misfit):
    wells = random_wells(30, 2000, 2000)
    found = fitted(wells, stabiliser=stabiliser, misfit=misfit)
    assert 0.98 * misfit <= np.abs(found.predict(wells.x, wells.y) - wells.values).max() <= misfit
    assert not found.notes


def test_a_misfit_out_of_reach_is_reported():
    x, y = np.append(scattered(10, 0), 3000 + np.random.default_rng(0).uniform(0, 1, (2, 30)), axis=1)
    found = fitted(wells_of(x, y, np.arange(40.0) % 7), stabiliser="surface", misfit=1e-3)
    assert "above the 0.001 asked for" in str(found.notes[0])


@STABILISERS
def test_the_pull_brings_the_map_back_to_the_mean(stabiliser):
    x, y = scattered(8, 0, 1500)
    wells = wells_of(x, y, x / 100)
    far = fitted(wells, stabiliser=stabiliser, pull=600).predict(np.array([5500.0]), np.array([5500.0]))
    assert far == pytest.approx(wells.values.mean(), abs=0.01)


def test_a_trend_map_gives_its_shape_between_wells():
    trend, (x, y) = surface_of(lambda x, y: 30 * np.sin(x / 400) * np.cos(y / 700)), scattered(6, 0)
    found = fitted(wells_of(x, y, trend.sample(x, y) + 5), trend_map=trend)
    np.testing.assert_allclose(found.predict(X, Y), trend.values.ravel() + 5, atol=1e-6)
    with pytest.raises(DataError, match="no value at any well"):
        fitted(wells_of(x + 1e5, y, x), trend_map=trend)


def test_a_fitted_trend_helps_minimum_surface_on_a_dome():
    x, y = scattered(80, 1)

    def dome(x, y):
        return np.hypot(x - 3000, y - 3000) ** 2 / 1e5

    plain, helped = (fitted(wells_of(x, y, dome(x, y)), stabiliser="surface", trend=t) for t in ("none", "fitted"))
    assert rmse(helped.predict(X, Y), dome(X, Y)) < 0.6 * rmse(plain.predict(X, Y), dome(X, Y))


def test_following_the_ellipse_lowers_the_error():
    x, y = scattered(400, 2)
    values = gaussian_field(x, y, 8000, 1300, 60, 2)
    wells = wells_of(x[:80], y[:80], values[:80])
    along, round_ = (rmse(fitted(wells, e).predict(x[80:], y[80:]), values[80:]) for e in (Ellipse(60, 0.2), None))
    assert along < 0.7 * round_


@STABILISERS
def test_left_out_values_are_those_of_a_fit_without_the_well(stabiliser):
    wells = random_wells(10, 4000, 4000)
    left_out = fitted(wells, stabiliser=stabiliser).leave_one_out(np.array([2, 7]))
    again = [
        fitted(wells.subset(np.arange(10) != k), stabiliser=stabiliser).predict(wells.x, wells.y)[k] for k in (2, 7)
    ]
    np.testing.assert_allclose(left_out, again, atol=0.01)


@STABILISERS
def test_the_map_steps_exactly_on_a_fault(stabiliser):
    x, y = scattered(30, 3)
    fault = Polylines((np.array([[2010.0, -50], [4010, 6050]]),))

    def blocks(x, y):
        return np.where(x > 2010 + (y + 50) * 2000 / 6100, 50.0, 10.0)

    found = fitted(with_faults(wells_of(x, y, blocks(x, y)), fault, LATTICE), stabiliser=stabiliser)
    np.testing.assert_allclose(found.predict(X, Y), blocks(X, Y), atol=1e-3)


def test_a_block_without_wells_is_mapped_as_if_there_were_no_faults():
    x, y = scattered(12, 0, 2500)
    wells = with_faults(wells_of(x, y, x / 100), Polylines((np.array([[4000.0, -50], [4000, 6050]]),)), LATTICE)
    found = fitted(wells, stabiliser="curvature")
    np.testing.assert_allclose(found.predict(X[X > 4000], Y[X > 4000]), X[X > 4000] / 100, atol=1e-6)


@STABILISERS
def test_awkward_wells_give_a_sane_map(stabiliser):
    x, y = scattered(15, 4)
    np.testing.assert_allclose(fitted(wells_of(x, y, np.full(15, 7.0)), stabiliser=stabiliser).predict(X, Y), 7)
    on_a_line = fitted(wells_of(x / 2, x, np.sin(x / 900)), stabiliser=stabiliser).predict(X, Y)
    assert np.abs(on_a_line).max() < 2
    for count in (2, 3):
        few = fitted(wells_of(x[:count], y[:count], np.arange(count)), stabiliser=stabiliser)
        np.testing.assert_allclose(few.predict(x[:count], y[:count]), np.arange(count), atol=1e-3)
        assert np.isfinite(few.leave_one_out(np.arange(count))).all()
    one_far = fitted(wells_of([*x, 9e6], [*y, 9e6], np.arange(16)), stabiliser=stabiliser)
    assert np.isfinite(one_far.leave_one_out(np.arange(16))).all()


def test_moving_the_wells_does_not_change_the_map():
    wells = random_wells(25, 3000, 3000)
    moved = wells_of(wells.x + 500_000, wells.y + 6_500_000, wells.values)
    there = fitted(moved, lattice=GridSettings(step=100).lattice(moved.x, moved.y))
    here = fitted(wells, lattice=GridSettings(step=100).lattice(wells.x, wells.y))
    np.testing.assert_allclose(there.predict(X + 500_000, Y + 6_500_000), here.predict(X, Y), atol=1e-6)


def test_thousands_of_points_need_no_matrix_of_all_pairs():
    x, y = scattered(4000, 5)
    noise = 0.1 * np.random.default_rng(0).standard_normal(4000)
    found = fitted(wells_of(x, y, np.sin(x / 500) * np.cos(y / 800) + noise), stabiliser="curvature")
    assert rmse(found.predict(X, Y), np.sin(X / 500) * np.cos(Y / 800)) < 0.035
    some = np.arange(0, 4000, 10)
    assert 0.09 < rmse(found.leave_one_out(some), (np.sin(x / 500) * np.cos(y / 800) + noise)[some]) < 0.12
