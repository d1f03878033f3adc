import numpy as np
import pytest

from interwell.core.model import Deviation, Head, Well, WellPath
from interwell.core.wells.paths import md_at_tvdss


def path_through(md, tvdss):
    return WellPath(np.array(md, float), np.zeros(len(md)), np.zeros(len(md)), np.array(tvdss, float))


def test_a_slanted_well_goes_straight_on_past_both_ends():
    path = Well("A", Head(0, 0, 30), deviation=Deviation(np.array([0.0, 500]), np.full(2, 60.0), np.zeros(2))).path
    tvdss = np.array([-50.0, -30, 100, 220, 900])
    np.testing.assert_allclose(md_at_tvdss(path, tvdss), 2 * (tvdss + 30), atol=1e-6)


def test_below_a_hump_the_depth_is_reached_on_the_leg_that_passes_it():
    path = path_through([0, 100, 300, 400], [0, 100, 80, 120])
    np.testing.assert_allclose(md_at_tvdss(path, [90, 100, 110]), [90, 100, 375])


@pytest.mark.parametrize("toe", [100, 100 + 1e-13, 95])
def test_a_depth_that_is_never_reached_is_infinitely_far(toe):
    found = md_at_tvdss(path_through([0, 100, 300], [0, 100, toe]), [101, np.nan])
    np.testing.assert_array_equal(found, [np.inf, np.nan])
    assert md_at_tvdss(path_through([0, 100], [50, 50]), [40, 50]).tolist() == [-np.inf, 0]


@pytest.mark.parametrize("seed", range(5))
def test_no_point_before_the_answer_is_deeper(seed):
    random = np.random.default_rng(seed)
    path = path_through(10 * np.arange(40), np.r_[0, 5, 5 + np.cumsum(random.uniform(-5, 9, 38))])
    wanted, dense = random.uniform(0, path.tvdss.max(), 30), np.linspace(0, 390, 4000)
    found = md_at_tvdss(path, wanted)
    np.testing.assert_allclose(path.at(found)[2], wanted, atol=1e-9)
    assert (path.at(dense)[2] < wanted[:, None])[dense < found[:, None]].all()
