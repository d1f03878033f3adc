import numpy as np
import pytest

from interwell.core.geostat.faults import Faults
from interwell.core.model import Polylines

AREA = (-10.0, 10.0, -10.0, 10.0)


def faults(*lines):
    return Faults.within(Polylines(tuple(np.array(line, float) for line in lines)), AREA)


def test_the_way_round_a_free_end_is_measured():
    fault = faults([(0, -20), (0, 4)])
    assert fault.detours(-3, 0, 3, 0) == pytest.approx(4)
    assert fault.detours(-3, 5, 3, 5) == 0


def test_there_is_no_way_round_an_end_that_meets_another_fault_or_leaves_the_map():
    assert faults([(0, -20), (0, 4)], [(-20, 4), (20, 4)]).detours(-3, 0, 3, 0) == np.inf


def test_a_round_outline_seals_a_block_and_a_thin_one_is_a_gap():
    block = faults([(-2, -2), (2, -2), (2, 2), (-2, 2), (-2, -2)])
    assert block.detours(0, 0, 5, 0) == np.inf and not block.separate(-5, 0, 5, 0)
    assert faults([(0, -4), (0.1, 0), (0, 4), (-0.1, 0), (0, -4)]).detours(-3, 0.001, 3, 0.001) == pytest.approx(
        4, abs=0.01
    )


def test_lines_with_no_length_are_no_faults():
    assert faults([(1, 1), (1, 1)], [(np.nan, 0), (2, 2)]) is None
