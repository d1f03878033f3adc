import numpy as np
import pytest

from interwell.core.geostat.covariance import Shape
from interwell.core.geostat.likelihood import Likelihood
from interwell.core.model import Ellipse
from tests.core.maps.fields import random_wells


def test_the_likelihood_finds_range_sill_and_nugget():
    wells = random_wells(500, 1500, 1500)
    noisy = wells.with_values(3 * wells.values + np.random.default_rng(5).normal(0, 0.6, 500))
    found = Likelihood(noisy).fit(Shape("matern", 1.5)).covariance
    assert (found.range, found.sill, found.nugget) == pytest.approx((1500, 9, 0.36), rel=0.3)
    held = Likelihood(noisy).fit(Shape("matern", 1.5), Ellipse(20, 0.5), range=900, relative_nugget=0.25).covariance
    assert (held.range, held.nugget / held.sill) == pytest.approx((900, 0.25))
