import numpy as np
import pytest
from scipy.spatial.distance import cdist

from interwell.core.geostat.covariance import Shape
from interwell.core.geostat.solver.screening import ScreenedSystem
from tests.core.maps.fields import scattered


@pytest.mark.parametrize("shape", [Shape("exponential"), Shape("spherical"), Shape("matern", 1.5), Shape("gaussian")])
def test_the_screened_variance_is_that_of_all_wells(shape):
    places, targets = scattered(700, 0, 8.0).T, 3 + scattered(900, 1, 1.0).T
    between, towards = shape.correlation(cdist(places, places)), shape.correlation(cdist(places, targets))
    exact = (towards * np.linalg.solve(between + 0.02 * np.eye(700), towards)).sum(axis=0)
    assert ScreenedSystem(places, shape, 0.02, np.ones((700, 1))).explained(targets) == pytest.approx(exact, abs=3e-7)
