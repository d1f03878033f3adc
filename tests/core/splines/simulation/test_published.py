import numpy as np
import pytest
from scipy import stats

from interwell.core.geostat.observations import prepare
from interwell.core.model import Polylines
from interwell.core.splines.simulation.noise import Noise
from tests.core.maps.fields import gaussian_field, points_of, scattered

from .. import oracle
from ..fields import SQUARE, depth_points, map_of, paper_field, realized, stack_of

WEST = Polylines((np.array([[0.0, 0], [3000, 0], [3000, 6000], [0, 6000]]),))


@pytest.mark.parametrize("stabiliser", ["surface", "curvature"])
def test_the_expectation_minimises_the_papers_functional(stabiliser):
    """With the wells on nodes, and far enough from the edge for the padding not to matter."""
    rows, columns, x, y = 31, 33, np.array([13.0, 16, 19, 15, 17]), np.array([13.0, 17, 14, 15, 18])
    values = np.array([3.0, -1, 4, 1, -5])
    settings = {"conditioning": "published", "stabiliser": stabiliser, "smoothness": 2, "misfit": 0.5, "count": 1}
    outcome = realized(points_of(x, y, values), x_min=0, x_max=32, y_min=0, y_max=30, step=1, **settings)
    weight, at_wells = outcome.report["tuning"]["data_weight"], oracle.design(rows, columns, x, y)
    squares = oracle.integral(rows, columns, 0, 0)
    # The best b is the surface's mean, which leaves the square of S about it.
    about_mean = squares - np.outer(squares.sum(axis=1), squares.sum(axis=0)) / squares.sum()
    matrix = weight * at_wells.T @ at_wells + 2 * oracle.stabiliser(rows, columns, stabiliser) + about_mean
    coefficients = np.linalg.solve(matrix, weight * at_wells.T @ values)
    expectation = map_of(outcome, "expectation")
    nodes = oracle.design(rows, columns, *(axis.ravel() for axis in expectation.lattice.nodes()))
    np.testing.assert_allclose(expectation.values.ravel(), nodes @ coefficients, atol=5e-3)


@pytest.mark.parametrize("ratio", [2, 5, 10])
@pytest.mark.parametrize(("field", "misfit", "deviation"), [(1, 0.05, 11.2), (2, 0.09, 5.5)])
def test_the_papers_table(field, misfit, deviation, ratio):
    points, trend, grid = paper_field(field)
    inputs = {"trend_map": trend} if trend else {}
    outcome = realized(points, inputs, conditioning="published", smoothness=ratio, misfit=misfit, count=5, **grid)
    stack = outcome.parts["realizations"].data
    misfits = [np.abs(stack.surface(k).sample(points.x, points.y) - points.values).max() for k in range(5)]
    deviations = (stack_of(outcome) - (trend.values if trend else 0)).std(axis=(1, 2), dtype=float)
    assert misfits[0] == pytest.approx(misfit, rel=0.03) and max(misfits) < 2 * misfit
    assert deviations[0] == pytest.approx(deviation, rel=1e-4) and deviations == pytest.approx(deviation, rel=0.1)
    assert outcome.report["largest_misfit"] == pytest.approx(misfits, abs=5e-4)
    assert outcome.report["node_std"] == pytest.approx(deviations, rel=1e-4)


@pytest.mark.parametrize(("true_range", "ratios"), [(330, (1, 2)), (1500, (10,))])
def test_the_ratio_is_chosen_by_the_variogram(true_range, ratios):
    x, y = scattered(500, 0)
    points = points_of(x, y, gaussian_field(x, y, true_range, true_range, 0, 0))
    outcome = realized(
        points, conditioning="published", stabiliser="surface", trend="none", count=1, step=100, **SQUARE
    )
    assert outcome.report["settings"]["smoothness"] in ratios and len(outcome.report["tuning"]["trials"]) == 4


def test_a_broad_form_is_taken_for_a_trend():
    points = depth_points(100, long_range=500, short_range=500)
    domed = points_of(points.x, points.y, points.values + np.hypot(points.x - 3000, points.y - 3000) ** 2 / 5e4)
    trends = [
        realized(each, conditioning="published", smoothness=5, count=1, step=200).report for each in (points, domed)
    ]
    assert [report["settings"]["trend"] for report in trends] == ["none", "fitted"]
    assert trends[1]["wells_std"] == pytest.approx(10, rel=0.3)


def test_a_fault_parts_published_realizations_too():
    fault, points = Polylines((np.array([[3050.0, -50], [3050, 6050]]),)), depth_points()
    outcome = realized(points, {"faults": fault}, conditioning="published", smoothness=10, count=16, step=100, **SQUARE)
    steps = np.abs(np.diff(stack_of(outcome), axis=2)).mean(axis=(0, 1))
    assert steps.argmax() == 30 and steps[30] > 3 * np.median(steps)
    assert outcome.report["largest_misfit"][0] == pytest.approx(outcome.report["settings"]["misfit"], rel=0.1)


@pytest.mark.parametrize(
    ("law", "skew", "kurtosis"), [("uniform", 0, -1.2), ("lognormal", 3.7, None), ("data", 1.5, 0.25)]
)
def test_noise_has_its_own_centred_law_in_each_polygon(law, skew, kurtosis):
    x, y = scattered(200_000, 0)
    wells = prepare(points_of(*scattered(5, 1), [0, 0, 0, 0, 20]))
    values = Noise.at(x, y, "normal", [(WEST, law)], wells).draw(np.random.default_rng(0))
    inside, outside = values[x < 3000], values[x > 3000]
    assert [inside.mean(), inside.std(), outside.mean(), outside.std()] == pytest.approx([0, 1, 0, 1], abs=0.025)
    assert stats.skew(inside) == pytest.approx(skew, abs=0.03, rel=0.15) and abs(stats.skew(outside)) < 0.03
    assert kurtosis is None or stats.kurtosis(inside) == pytest.approx(kurtosis, abs=0.1)


def test_a_polygons_law_shows_in_the_realizations():
    settings = {"conditioning": "published", "smoothness": 1, "count": 10, "step": 50, **SQUARE}
    stack = stack_of(realized(depth_points(7), {"lognormal_in": WEST}, **settings)).astype(float)
    assert stats.skew(stack[:, :, :55], axis=None) > 0.5 > 0.15 > abs(stats.skew(stack[:, :, 65:], axis=None))
