import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from interwell.views.colours import COLOUR_MAPS, ColourScale, scale_over
from interwell.views.numbers import number_in, round_values, tick_texts
from interwell.views.qt_shapes import within
from interwell.views.scenes.drawing import Box


def test_viridis_is_the_published_one():
    from matplotlib import colormaps

    values = np.linspace(0, 1, 200)
    assert np.abs(ColourScale().rgba(values) - 255 * colormaps["viridis"](values)).max() < 6


@pytest.mark.parametrize("name", COLOUR_MAPS)
def test_values_past_the_limits_take_the_end_colours_and_missing_ones_are_clear(name):
    below, low, high, above, missing = ColourScale(2, 5, name).rgba([-np.inf, 2, 5, 9, np.nan]).tolist()
    assert below == low != high == above and low[3] == 255 and missing == [0, 0, 0, 0]


def test_a_log_scale_spaces_decades_evenly_and_a_wild_value_does_not_stretch_a_scale():
    assert ColourScale(1, 1000, log=True).fraction([10, 100, -1]) == pytest.approx([1 / 3, 2 / 3, 0])
    assert scale_over(np.r_[np.linspace(0, 1, 500), 1e6]).high < 2


@given(st.floats(-1e7, 1e7), st.floats(1e-3, 1e7))
def test_ticks_lie_within_their_range_and_read_back_as_their_values(low, span):
    values = round_values(low, low + span)
    assert 3 <= len(values) <= 11 and low - 1e-6 * span <= values[0] and values[-1] <= low + span * (1 + 1e-6)
    assert [number_in(text) for text in tick_texts(values)] == pytest.approx(values, abs=span / 100, rel=1e-9)


def test_typed_numbers_take_either_decimal_mark():
    assert [number_in(text) for text in ("0,25", "1 200.5", "", "nan", "x")] == [0.25, 1200.5, None, None, None]


@given(st.lists(st.tuples(st.integers(-300, 400), st.integers(-300, 400)), min_size=2, max_size=12))
def test_culling_keeps_every_leg_that_crosses_the_box_and_adds_none(corners):
    def legs(line):
        return {tuple(leg) for leg in np.hstack([line[:-1], line[1:]]).tolist() if np.isfinite(leg).all()}

    line, box = np.array(corners, float), Box(0, 0, 100, 100)
    crossing = {leg for leg in legs(line) if box.holds(*np.linspace(leg[:2], leg[2:], 500).T).any()}
    assert crossing <= legs(within(line, box)) <= legs(line)
