import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.model import Deviation, Head, Lattice, Surface, Survey, VerticalAxis, Well


def test_a_lattice_turns_anticlockwise_about_its_origin():
    assert Lattice(100, 200, 10, 20, 4, 3, rotation=90).to_world(3, 2) == pytest.approx((60, 230))


@given(st.floats(-180, 180))
def test_sampling_reproduces_a_plane_and_stops_at_the_edge(rotation):
    lattice = Lattice(5e5, 6.5e6, 25, 12.5, 7, 5, rotation)

    def plane(x, y):
        return 0.3 * (x - 5e5) - 0.1 * (y - 6.5e6)

    surface = Surface(lattice, plane(*lattice.nodes()))
    x, y = lattice.to_world([0, 6, 2.3, 6.01], [0, 4, 1.7, 1])
    assert surface.sample(x, y)[:3] == pytest.approx(plane(x, y)[:3], abs=1e-4)
    assert np.isnan(surface.sample(x, y)[3])


@given(st.floats(-180, 180), st.sampled_from([1, -1]))
def test_a_survey_of_either_hand_puts_each_bin_in_its_place(rotation, hand):
    x, y = (axis[::hand] for axis in Lattice(5e5, 6.5e6, 25, 12.5, 7, 5, rotation).nodes())
    survey = Survey(np.arange(5), np.arange(7), x, y, np.ones((5, 7), bool), VerticalAxis(0, 4, 1))
    values = np.arange(35.0).reshape(5, 7)
    assert survey.as_map(values).sample(x, y) == pytest.approx(values, abs=1e-4)
    assert survey.nearest_bin(x[3, 2] + 1, y[3, 2]) == pytest.approx((3, 2, 1))


def test_a_steady_build_is_a_circular_arc():
    radius = 400
    survey = Deviation(np.array([1000, 1000 + radius * np.pi / 2]), np.array([0.0, 90]), np.array([90.0, 90]))
    angle = np.radians([0, 20, 45, 90])
    x, y, tvdss = Well("arc", Head(10, 20, kb=50), deviation=survey).path.at(1000 + radius * angle)
    assert x == pytest.approx(10 + radius * (1 - np.cos(angle)), abs=0.002)
    assert y == pytest.approx(20)
    assert tvdss == pytest.approx(950 + radius * np.sin(angle), abs=0.002)
