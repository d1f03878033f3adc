import numpy as np
import pytest
from scipy import stats

from interwell.core.geostat.bands import BAND_80, coverage, local_scale, quantile_scale, student_scale


def test_the_band_is_the_central_four_fifths_of_a_normal_law_or_of_students():
    assert stats.norm.cdf(BAND_80) == pytest.approx(0.9, abs=1e-14)
    # With one degree of freedom Student's law is Cauchy's.
    assert student_scale(1) * BAND_80 == pytest.approx(np.tan(0.4 * np.pi))


def test_errors_scaled_on_one_sample_of_long_tailed_residuals_cover_another():
    random = np.random.default_rng(0)
    errors = random.uniform(1, 5, 20_000)
    seen, unseen = 3 * errors * random.laplace(size=(2, len(errors)))
    assert coverage(unseen, errors) < 0.4
    assert coverage(unseen, quantile_scale(seen, errors) * errors) == pytest.approx(0.8, abs=0.012)


def test_a_local_scale_is_the_overall_one_where_no_well_is_near():
    assert local_scale(np.array([[0.0, 0], [1, 1]]), np.full((2, 2), 5.0), 3, 2) == pytest.approx([3, 4])
