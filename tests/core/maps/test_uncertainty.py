import numpy as np
import pytest

from interwell.core.geostat.covariance import Covariance, Shape
from interwell.core.geostat.kriging import Kriging
from interwell.core.maps.uncertainty import UnknownWeight
from interwell.core.progress import Progress
from tests.core.maps.fields import (
    gaussian_field,
    mapped,
    over,
    points_of,
    random_wells,
    scattered,
)


@pytest.mark.parametrize("form", ["variance", "multiplier", "quotient"])
def test_the_unknown_weight_is_zero_at_wells_and_one_far_from_uncorrelated_ones(form):
    wells = random_wells(9, 3000, 3000)
    kriging = Kriging(Covariance(Shape("spherical"), 50, 4.0)).fit(wells, Progress())
    weight = UnknownWeight(kriging, wells, form)
    assert weight.of(kriging.estimate(wells.x, wells.y)) == pytest.approx(0, abs=1e-5)
    assert weight.of(kriging.estimate(np.array([-500.0]), np.array([0.0]))) == pytest.approx(1)
    # Here the value is 5/16 that of the first well, and the rest is unknown.
    if form == "multiplier":
        assert weight.of(kriging.estimate(wells.x[:1] + 25, wells.y[:1])) == pytest.approx(11 / 16)


def test_the_error_band_holds_four_fifths_of_new_wells_over_many_fields():
    """Errors a fifth too small or too large would give 69% or 88%."""
    settings = {"method": "kriging", "model": "matern", "smoothness": 1.5, "anisotropy": "none", **over(cells=50)}
    covered = []
    for seed in range(16):
        x, y = scattered(260, seed)
        values = gaussian_field(x, y, 2500, 2500, 0, seed)
        outcome = mapped(points_of(x[:60], y[:60], values[:60]), **settings)
        found, error = (outcome.parts[key].data.sample(x[60:], y[60:]) for key in ("surface", "error"))
        covered.append(np.abs(found - values[60:]) <= 1.2816 * error)
    assert np.mean(covered) == pytest.approx(0.8, abs=0.05)
