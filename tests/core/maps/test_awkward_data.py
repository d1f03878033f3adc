"""Data that breaks other gridders, for every method. Very many points are in bench_map_speed."""

import numpy as np
import pytest

from interwell.core.errors import DataError, LimitError
from interwell.core.model import Polylines
from tests.core.maps.fields import SIDE, gaussian_field, mapped, over, points_of, said, scattered, surface_of

METHODS = ("auto", "kriging", "kernel", "idw", "spline")
pytestmark = pytest.mark.parametrize("method", METHODS)


def field(count=20, seed=0):
    x, y = scattered(count, seed)
    return x, y, 5 + 0.3 * gaussian_field(x, y, 6000, 6000, 0, seed)


def test_two_wells_at_one_place_are_merged_and_reported(method):
    x, y, values = field()
    names = ("A", "B", *map(str, range(20)))
    twins = mapped(
        points_of([3000, 3000, *x], [3000, 3000, *y], [5.0, 5.4, *values], names=names), method=method, **over()
    )
    single = mapped(points_of([3000, *x], [3000, *y], [5.2, *values]), method=method, **over())
    assert "merged into their mean: A, B" in said(twins)
    assert surface_of(twins).values == pytest.approx(surface_of(single).values, abs=1e-5)
    if method != "kernel":
        assert surface_of(twins).sample(3000, 3000) == pytest.approx(5.2, abs=1e-6)


def test_equal_values_give_a_flat_map(method):
    outcome = mapped(points_of(*scattered(20, 0), np.full(20, 7.0)), method=method, **over())
    assert (surface_of(outcome).values == 7).all()
    assert outcome.parts["error"].data.values == pytest.approx(0, abs=1e-12)
    assert "flat" in said(outcome)


def test_points_all_at_one_place_are_refused(method):
    with pytest.raises(DataError, match="at one place"):
        mapped(points_of([10] * 4, [20] * 4, [1, 2, 3, 4]), method=method)


def test_empty_values_are_dropped_and_counted(method):
    x, y, values = field()
    outcome = mapped(
        points_of([1, 2, np.nan, *x], [1, 2, 3, *y], [np.nan, np.nan, 9, *values]), method=method, **over()
    )
    assert "empty value or position: 3" in said(outcome)
    assert (
        surface_of(outcome).values == surface_of(mapped(points_of(x, y, values), method=method, **over())).values
    ).all()


def test_wells_along_a_line_give_a_bounded_map_and_a_warning(method):
    x = np.linspace(0, 3000, 15)
    values = x / 100 + np.sin(x / 300)
    outcome = mapped(points_of(x, 2 * x, values), method=method, **over())
    grid = surface_of(outcome).values
    assert values.min() <= grid.min() < grid.max() <= values.max()
    assert "along one line" in said(outcome)
    assert not outcome.report["anisotropy"]["significant"]


@pytest.mark.parametrize("count", [2, 3])
def test_a_few_wells_give_a_map(method, count):
    x, y, values = (np.array(column[:count], float) for column in ([1000, 5000, 3000], [1000, 2000, 5000], [1, 2, 4]))
    outcome = mapped(points_of(x, y, values), method=method, **over())
    assert all(np.isfinite(outcome.parts[key].data.values).all() for key in ("surface", "error"))
    at_wells = surface_of(outcome).sample(x, y)
    assert (np.diff(at_wells) > 0).all()
    assert method == "kernel" or at_wells == pytest.approx(values, abs=1e-6)


def test_moving_the_wells_does_not_change_the_map(method):
    x, y, values = field(60)
    here = mapped(points_of(x, y, values), method=method, **over())
    far = {"x_min": 500_000, "x_max": 506_000, "y_min": 6_500_000, "y_max": 6_506_000, "step": 200}
    there = mapped(points_of(x + 500_000, y + 6_500_000, values), method=method, **far)
    assert surface_of(there).values == pytest.approx(surface_of(here).values, abs=1e-5 * np.ptp(values))


def test_values_with_no_structure_are_called_so(method):
    values = np.random.default_rng(0).standard_normal(50)
    outcome = mapped(points_of(*scattered(50, 0), values), method=method, **over())
    assert "no spatial structure" in str(outcome.notes[0])
    assert not outcome.report["spatial_structure"]
    assert method == "idw" or surface_of(outcome).values.std() < 0.6 * values.std()


def test_a_thickness_is_offered_a_bound_and_keeps_it(method):
    points = points_of([1000, 3000, 2000, 2500], [1000, 1000, 3000, 2000], [0, 0, 0, 20])
    free = mapped(points, method=method, **over())
    assert free.report["offered_bounds"] == {"least": 0} and "negative" in said(free)
    bounded = mapped(points, method=method, least=0, **over())
    assert surface_of(bounded).values.min() >= 0 and surface_of(bounded).values.max() > 4
    assert bounded.report["offered_bounds"] == {}


def test_a_far_well_leaves_the_scores_finite(method):
    x, y, values = field(30)
    outcome = mapped(points_of([*x, 5e6], [*y, 5e6], [*values, 5.5]), method=method, **over())
    assert all(np.isfinite(tried["rmse"]) for tried in outcome.report["methods"])
    assert "very far from the rest: #31." in said(outcome)
    assert np.isfinite(outcome.parts["residuals"].data.columns["Residual"]).all()
    assert np.abs(surface_of(outcome).sample(x, y) - values).mean() < 0.4 * values.std()


def test_a_fault_that_hides_every_well_has_a_stated_fallback(method):
    x, y, values = field()
    fault = Polylines((np.array([[4000, -100], [4000, SIDE + 100]], float),))
    outcome = mapped(points_of(x / 2, y, values), {"faults": fault}, method=method, **over())
    assert "Faults hide every well from about 3" in said(outcome)
    assert np.abs(surface_of(outcome).values - values.mean()).max() < 3 * np.ptp(values)


def test_a_step_that_gives_too_many_nodes_is_refused_at_once(method):
    with pytest.raises(LimitError, match=r"1e\+14 nodes"):
        mapped(points_of(*field()), method=method, **over(cells=1e7))
