from types import SimpleNamespace

import numpy as np
import pytest

from interwell.app.layers.lines import are_faults
from interwell.core.model import Polylines


def box(length, width):
    return np.array([[0, 0], [length, 0], [length, width], [0, width], [0, 0]]) + np.array([5e5, 6e6])


@pytest.mark.parametrize(
    ("name", "line", "is_result", "expected"),
    [
        ("Lines", box(900, 600)[:-1], False, True),
        ("Lines", box(3000, 40), False, True),
        ("Разломы", box(900, 600), False, True),
        ("Licence", box(3000, 600), False, False),
        ("Zones", box(3000, 40), True, False),
    ],
)
def test_faults_are_told_from_polygons(name, line, is_result, expected):
    assert are_faults(SimpleNamespace(name=name, recipe=is_result), Polylines((line,))) is expected
