"""A few seeds of each case; bench_anisotropy has the paper's tables in full."""

import numpy as np
import pytest

from interwell.core.geostat.anisotropy.global_ellipse import find_anisotropy
from interwell.core.geostat.anisotropy.local_ellipses import LocalEllipses, LocalWindow
from interwell.core.geostat.ellipses import angle_between, azimuths_and_ratios, ellipse_of, log_tensor_of
from interwell.core.geostat.variograms import Pairs
from interwell.core.maps.gridders.averages import InverseDistance, KernelMean
from interwell.core.model import Ellipse
from interwell.core.progress import Progress
from tests.core.maps.fields import bent_ridge_gain, random_wells, scattered, wells_of


@pytest.mark.parametrize("azimuth", [0, 35, 160])
def test_a_strong_ellipse_is_found_and_shrunk(azimuth):
    found = find_anisotropy(random_wells(91, 6000, 1000, azimuth, seed=azimuth), Progress())
    assert found.significant
    assert angle_between(found.estimate.azimuth, azimuth) < 5 and angle_between(found.by_kernel.azimuth, azimuth) < 12
    assert found.estimate.ratio == pytest.approx(1 / 6, abs=0.1)
    assert found.estimate.ratio < found.shrunk.ratio < 0.35
    assert found.ratio_limits[0] < found.estimate.ratio < found.ratio_limits[1] and 0 < found.azimuth_error < 10


def test_sparse_isotropic_data_is_seldom_called_anisotropic():
    found = [find_anisotropy(random_wells(29, 3000, 3000, seed=seed), Progress()) for seed in range(10)]
    assert sum(each.significant for each in found) <= 1
    assert all(each.shrunk.ratio == 1 for each in found if not each.significant)


@pytest.mark.parametrize("window", [LocalWindow(), LocalWindow(radius=1200), LocalWindow(shrink=False)])
@pytest.mark.parametrize("dip_azimuth", [0, 90, 40])
def test_a_tilted_plane_gives_local_ellipses_along_strike(window, dip_azimuth):
    (x, y), dip = scattered(150, 1), np.radians(dip_azimuth)
    field = LocalEllipses.fit(wells_of(x, y, x * np.sin(dip) + y * np.cos(dip)), window, Progress())
    azimuths, ratios = azimuths_and_ratios(field.at(*scattered(100, 2)))
    assert np.quantile(angle_between(azimuths, dip_azimuth + 90), 0.9) < 12
    assert np.median(ratios) < 0.5


def test_local_ellipses_follow_bent_ridges():
    assert bent_ridge_gain(seed=0) <= 0.75


def test_ellipses_either_side_of_north_average_to_north():
    mean = ellipse_of((log_tensor_of(Ellipse(175, 0.3)) + log_tensor_of(Ellipse(5, 0.3))) / 2)
    assert angle_between(mean.azimuth, 0) < 1e-6 and mean.ratio == pytest.approx(0.3, abs=0.01)


@pytest.mark.parametrize(
    ("gridder", "weight"),
    [
        (
            KernelMean(Ellipse(30, 0.25), width=600),
            lambda along, across: np.exp(-((along / 1200) ** 2 + (across / 300) ** 2) / 2),
        ),
        (InverseDistance(Ellipse(30, 0.25), power=3), lambda along, across: np.hypot(along, 4 * across) ** -3),
    ],
)
def test_weighted_means_follow_their_formulas(gridder, weight):
    wells, (x, y), turn = random_wells(20, 3000, 3000), scattered(30, 7), np.radians(30)
    east, north = wells.x - x[:, None], wells.y - y[:, None]
    weights = weight(east * np.sin(turn) + north * np.cos(turn), east * np.cos(turn) - north * np.sin(turn))
    assert gridder.fit(wells, Progress()).predict(x, y) == pytest.approx(
        weights @ wells.values / weights.sum(axis=1), abs=1e-6
    )


def test_variograms_of_a_plane_rise_only_down_its_dip():
    x, y = (axis.ravel() * 100.0 for axis in np.indices((20, 20)))
    pairs = Pairs.of(wells_of(x, y, x / 100), reach=220)
    rose = pairs.rose(x / 100, azimuth=0, classes=2)
    assert (rose.along(0).semivariances == 0).all()
    east = rose.along(90)
    assert (east.lags.tolist(), east.semivariances.tolist(), east.pairs.tolist()) == ([100, 200], [0.5, 2], [380, 360])
    by_offset = pairs.variogram_map(x / 100)
    middle = by_offset.lattice.rows // 2
    assert np.nanmax(by_offset.values[:, middle]) == 0 and np.nanmax(by_offset.values[middle]) == 2
