import numpy as np
import pytest

from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.model import Ellipse


@pytest.mark.parametrize("shape", [Shape(), Shape("gaussian"), Shape("matern", 1.5)])
def test_correlation_is_five_percent_at_the_range_along_each_of_three_axes(shape):
    covariance = Covariance(shape, 1000, 4, nugget=1, ellipse=Ellipse(30, 0.25), vertical_range=8)
    sin, cos = 0.5, np.sqrt(0.75)
    offsets = np.array([[0, 0, 0], [1000 * sin, 1000 * cos, 0], [250 * cos, -250 * sin, 0], [0, 0, 8]])
    start = np.array([[500.0, 700, 2000]])
    assert covariance.between(start, start + offsets)[0] == pytest.approx(4 * np.exp([0, -3, -3, -3]))


def test_without_a_vertical_range_depth_does_not_count():
    places, covariance = np.random.default_rng(0).random((5, 3)), Covariance(Shape(), 0.5, 1)
    expected = np.exp(-6 * np.linalg.norm(places[:, None, :2] - places[:, :2], axis=2))
    assert covariance.between(places, places) == pytest.approx(expected)
    assert covariance.between(places[:, :2], places[:, :2]) == pytest.approx(expected)
