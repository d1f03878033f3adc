import numpy as np
import pytest

from interwell.core.seismic.attributes import ATTRIBUTE_TITLES, attribute_of, dominant_period, survey_period
from tests.core.seismic.geometry import cube_of, turned_survey

PHASE = 2 * np.pi * np.arange(360) / 9
MIDDLE = np.s_[100:260]


@pytest.mark.parametrize(
    ("attribute", "expected"),
    [
        ("amplitude", 3 * np.cos(PHASE)),
        ("quadrature", 3 * np.sin(PHASE)),
        ("impedance", 3 * np.sin(PHASE) / 1.04),
        ("envelope", np.full(360, 3.0)),
        ("energy", np.full(360, 4.5)),
        ("band_ratio", np.full(360, 0.5)),
    ],
)
def test_attributes_of_a_cosine(attribute, expected):
    result = attribute_of(3 * np.cos(PHASE), attribute, 9.0)
    assert result.dtype == np.float32
    np.testing.assert_allclose(result[MIDDLE], expected[MIDDLE], atol=0.03)


def test_the_band_ratio_tells_high_frequencies_from_low():
    low, high = attribute_of([np.cos(PHASE / 2), np.cos(PHASE * 2)], "band_ratio", 9.0)[:, MIDDLE]
    assert low.max() < 0.01 and high.min() > 0.99


@pytest.mark.parametrize("attribute", ATTRIBUTE_TITLES)
def test_gaps_stay_where_they_are_and_traces_do_not_affect_each_other(attribute):
    traces = np.random.default_rng(0).normal(size=(12, 13, 50))
    traces[0, 0], traces[1, 1, :20], traces[2, 2] = np.nan, np.nan, 0.0
    result = attribute_of(traces, attribute)
    assert (np.isnan(result) == np.isnan(traces)).all()
    np.testing.assert_allclose(attribute_of(traces[11, 5], attribute), result[11, 5], atol=1e-5)


def test_the_dominant_period():
    assert dominant_period(5 + np.cos(PHASE)) == pytest.approx(9, rel=0.01)
    assert dominant_period(np.zeros((2, 30))) == dominant_period(np.full((2, 30), np.nan)) == 8
    cube = cube_of(turned_survey(), lambda x, y, time: np.sin(2 * np.pi * time / 20 + x))
    assert survey_period(cube) == pytest.approx(10, rel=0.02)
