"""Wells on a vertical axis."""

from dataclasses import replace

import numpy as np
import pytest

from interwell.core.model import Checkshots, VerticalAxis
from interwell.core.wells.positions import place_wells

from ..seismic.geometry import TIME
from .placing import well_at


def test_checkshots_are_borrowed_from_the_nearest_well_by_depth_below_sea_level():
    near = well_at(1, 1, "Near", 100.0, checkshots=Checkshots(np.array([100.0, 2100]), np.array([0.0, 1600])))
    far = well_at(11, 13, "Far", checkshots=Checkshots(np.array([0.0, 2000]), np.array([0.0, 1000])))
    (placed,) = place_wells([well_at(2, 2, kb=20.0)], TIME, [far, near])
    assert placed.borrowed_from == "Near"
    assert placed.at([1020.0, 3020.0])[2] == pytest.approx([800, 2400])
    (moved,) = place_wells([replace(placed.well, time_shift=3.0)], TIME, [far, near])
    assert moved.at([1020.0])[2] == pytest.approx(803)


def test_a_depth_cube_counts_from_its_datum_in_its_own_unit():
    (placed,) = place_wells([well_at(2, 2, kb=50.0)], VerticalAxis(0.0, 10.0, 900, "depth", "ft", datum=202.4))
    assert placed.at([2895.6])[2] == pytest.approx(10_000)


def test_checkshots_that_end_early_go_on_with_the_velocities_of_a_deeper_well():
    deep = well_at(9, 9, "Deep", checkshots=Checkshots(np.array([0.0, 1000, 3000]), np.array([0.0, 1000, 2000])))
    short = well_at(2, 2, tops={"Base": 2500.0}, checkshots=Checkshots(np.array([0.0, 1000]), np.array([0.0, 1020])))
    (placed,) = place_wells([short], TIME, [deep])
    assert placed.at([500.0, 2000.0])[2] == pytest.approx([510, 1520]) and placed.deepest_timed == 3000
