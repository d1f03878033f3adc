import numpy as np
import pytest
from pykrige.ok import OrdinaryKriging
from pykrige.uk import UniversalKriging
from scipy.spatial.distance import cdist

from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.geostat.kriging import Kriging, MovingKriging
from interwell.core.maps.gridders.guides import with_drift
from interwell.core.model import Ellipse, Lattice, Surface
from interwell.core.progress import Progress
from tests.core.maps.fields import SIDE, mapped, over, points_of, random_wells, rmse, scattered, surface_of

TARGETS = scattered(60, 99)


@pytest.mark.parametrize("model", ["spherical", "exponential", "gaussian"])
@pytest.mark.parametrize("nugget", [0.0, 0.2])
def test_the_map_agrees_with_pykrige(model, nugget):
    wells = random_wells(40, 3000, 1500)
    variogram = {"model": model, "range": 2000, "sill": 1.3, "nugget": nugget}
    ellipse = {"azimuth": 30, "ratio": 0.5}
    outcome = mapped(
        points_of(wells.x, wells.y, wells.values), method="kriging", **variogram, **ellipse, **over(cells=12)
    )
    # PyKrige's Gaussian falls to e⁻³ at 4√3/7 of its range, and its angles run anticlockwise from east.
    theirs = {"psill": 1.3, "range": 2000 * (7 / 4 / 3**0.5 if model == "gaussian" else 1), "nugget": nugget}
    peer = OrdinaryKriging(wells.x, wells.y, wells.values, model, theirs, anisotropy_scaling=2, anisotropy_angle=60)
    values, variances = peer.execute("grid", *[np.linspace(0, SIDE, 13)] * 2)
    assert surface_of(outcome).values == pytest.approx(values.data, abs=1e-6)
    assert outcome.parts["variance"].data.values == pytest.approx(variances.data, abs=1e-6)


def test_matern_with_its_multiplier_agrees_with_the_plain_system():
    wells = random_wells(30, 3000, 3000)
    found = Kriging(Covariance(Shape("matern", 1.5), 2500, 2.0, 0.1)).fit(wells, Progress()).estimate(*TARGETS)

    def covariances(places):
        scaled = 4.749031386012701 * cdist(np.column_stack([wells.x, wells.y]), places) / 2500
        return 2.0 * (1 + scaled) * np.exp(-scaled)

    system = np.pad(covariances(np.column_stack([wells.x, wells.y])) + 0.1 * np.eye(30), (0, 1), constant_values=1)
    system[-1, -1] = 0
    right = np.vstack([covariances(TARGETS.T), np.ones(60)])
    solved = np.linalg.solve(system, right)
    assert found.values == pytest.approx(wells.values @ solved[:-1], abs=1e-6)
    assert found.multiplier == pytest.approx(solved[-1], abs=1e-6)
    assert found.variance == pytest.approx(2.1 - (solved * right).sum(axis=0), abs=1e-6)


def sloping_grid():
    lattice = Lattice(0, 0, 100, 100, 61, 61)
    x, y = lattice.nodes()
    return Surface(lattice, np.sin(x / 300) + y / 2000)


def test_external_drift_agrees_with_pykrige():
    grid, wells = sloping_grid(), random_wells(30, 3000, 3000)
    wells = with_drift(wells.with_values(wells.values + 3 * grid.sample(wells.x, wells.y)), grid)
    found = Kriging(Covariance(Shape(), 2500, 1.0), grid).fit(wells, Progress()).estimate(*TARGETS)
    model = {"psill": 1.0, "range": 2500, "nugget": 0.0}
    peer = UniversalKriging(
        wells.x, wells.y, wells.values, "exponential", model, drift_terms=["specified"], specified_drift=[wells.drift]
    )
    values, variances = peer.execute("points", *TARGETS, specified_drift_arrays=[grid.sample(*TARGETS)])
    assert found.values == pytest.approx(values.data, abs=1e-6)
    assert found.variance == pytest.approx(variances.data, abs=1e-6)


@pytest.mark.parametrize("neighbours", [None, 12])
def test_a_guide_grid_gives_the_detail_that_wells_miss(neighbours):
    grid, (x, y) = sloping_grid(), scattered(25, 3)
    points = points_of(x, y, 100 + 30 * grid.sample(x, y) + x / 2000)
    guided, plain = (
        surface_of(mapped(points, inputs, neighbours=neighbours, **over())) for inputs in ({"guide": grid}, {})
    )
    truth = 100 + 30 * grid.sample(*plain.lattice.nodes()) + plain.lattice.nodes()[0] / 2000
    assert rmse(guided.values, truth) < 0.05 * rmse(plain.values, truth)


@pytest.mark.parametrize("neighbours", [None, 10])
def test_left_out_values_are_those_of_a_fit_without_the_well(neighbours):
    wells, method = random_wells(25, 3000, 3000), Kriging(Covariance(Shape(), 2500, 1.0, 0.1), neighbours=neighbours)
    values, variances = method.fit(wells, Progress()).leave_one_out_with_variance(np.arange(25))
    for well in (0, 7, 24):
        again = method.fit(wells.subset(np.arange(25) != well), Progress()).estimate(wells.x[[well]], wells.y[[well]])
        assert (values[well], variances[well]) == pytest.approx((again.values[0], again.variance[0]), abs=1e-7)


def test_a_moving_neighbourhood_that_holds_every_well_is_the_whole_system():
    wells, method = random_wells(20, 3000, 1000), Kriging(Covariance(Shape(), 2500, 1.0, 0.1, Ellipse(160, 0.4)))
    whole, moving = method.fit(wells, Progress()).estimate(*TARGETS), MovingKriging(method, wells).estimate(*TARGETS)
    assert np.array(moving) == pytest.approx(np.array(whole), abs=1e-8)


def test_a_moving_neighbourhood_leaves_no_seams():
    fitted = Kriging(Covariance(Shape(), 2500, 1.0), neighbours=6).fit(random_wells(60, 2000, 2000), Progress())
    assert np.abs(np.diff(fitted.predict(np.linspace(0, SIDE, 30_000), np.full(30_000, 3000.0)))).max() < 0.003


def test_axes_in_different_units_do_not_depend_on_those_units():
    load, speed = np.array([[5, 5, 15, 15, 10, 20, 20, 10], [0.1, 0.5, 0.1, 0.5, 0.3, 0.2, 0.4, 0.6]])
    grids = []
    for factor in (1, 1000):
        extent = {"x_min": 5, "x_max": 20, "y_min": 0.1 * factor, "y_max": 0.6 * factor}
        outcome = mapped(points_of(load, speed * factor, load * speed), unlike_axes=True, **extent)
        places = np.array([7.0, 12.0, 18.0, 10.0]), np.array([0.2, 0.45, 0.55, 0.3]) * factor
        grids.append([outcome.parts[key].data.sample(*places) for key in ("surface", "unknown", "variance")])
    assert np.array(grids[0]) == pytest.approx(np.array(grids[1]), abs=1e-3)
    assert grids[0][1][3] < 0.1 < grids[0][1][:3].min()
