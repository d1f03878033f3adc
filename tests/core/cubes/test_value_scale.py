import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.cubes.settings import CubeSettings
from interwell.core.cubes.value_scale import ValueScale
from interwell.core.errors import DataError


def scale_for(values, **settings):
    return ValueScale.suiting(np.array(values, float), CubeSettings(**settings))


@given(st.lists(st.floats(-1e6, 1e6, width=32), min_size=1, max_size=30))
def test_default_bounds_never_exclude_a_measured_value(values):
    scale = scale_for(values)
    assert scale.lowest <= min(values) and max(values) <= scale.highest


def test_a_fraction_stays_between_zero_and_one():
    scale = scale_for([0.02, 0.5, 0.97])
    assert (scale.lowest, scale.highest) == (0, 1)


def test_only_a_curve_that_spans_decades_is_logarithmic():
    spread = np.random.default_rng(0).normal(size=500)
    assert scale_for(10**spread).is_logarithmic
    assert not scale_for(10**spread, method="published").is_logarithmic
    assert not scale_for((0.1 + 0.07 * spread).clip(0.0001)).is_logarithmic


def test_zeros_of_a_logarithmic_curve_count_as_its_least_value():
    scale = scale_for([0, 0.1, 0.1, 10, 1000], logarithmic=True)
    assert scale.natural(scale.modelled(np.array([0, 10, 1000]))) == pytest.approx([0.1, 10, 1000])


@pytest.mark.parametrize(
    ("settings", "words"), [({"logarithmic": True}, "no logarithm"), ({"lower_bound": 5}, "above the greatest")]
)
def test_settings_that_the_curve_rules_out(settings, words):
    with pytest.raises(DataError, match=words):
        scale_for([-2, -1], **settings)
