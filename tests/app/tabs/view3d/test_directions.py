"""Which way is up, and how long a unit of Z is, come from the data's facts and never from its values."""

import numpy as np
import pytest

from interwell.app.layers.levels import beside
from interwell.app.tabs.view3d.boxes import relief_box, to_scale
from interwell.core.model import Frame
from interwell.core.model.units import Measure
from interwell.views.colours import scale_for
from interwell.views.view3d.camera import ModelTransform
from tests.core.splines.fields import surface_of


def dome(crest):
    return lambda x, y: crest + 0.05 * np.hypot(x - 3000, y - 3000)


@pytest.mark.parametrize("crest", [-400, -60, 2000])
@pytest.mark.parametrize(("domain", "direction"), [("depth", "down"), ("depth", "up"), (None, "down"), (None, "up")])
def test_a_dome_is_drawn_as_a_dome_with_a_bright_crest(crest, domain, direction):
    sign = 1 if direction == "down" else -1
    grid = surface_of(lambda x, y: sign * dome(crest)(x, y), 500, domain=domain, direction=direction)
    top, flank = ModelTransform(relief_box(grid)[0]).from_world([[0, 0, grid.values[k, k]] for k in (6, 0)])[:, 2]
    assert top > flank
    assert scale_for(grid).reverse == (direction == "down")


@pytest.mark.parametrize(("unit", "map_unit", "height"), [("ft", "m", 30.48), ("m", "ft", 328.08), ("ft", "ft", 100)])
def test_no_exaggeration_gives_true_proportions(unit, map_unit, height):
    box = to_scale(relief_box(surface_of(dome(0), 500))[0], unit, Frame(map_unit=map_unit))
    assert np.ptp(ModelTransform(box).from_world([[0, 0, 0], [0, 0, 100]])[:, 2]) == pytest.approx(height, rel=1e-4)


def test_elevations_in_feet_are_drawn_beside_depths_and_times_are_not():
    depths, grid = Measure("", "m", "depth", "down"), surface_of(dome(-1000), 500)
    drawn = beside(grid.measuring(Measure("", "ft", "depth", "up")), depths)
    np.testing.assert_allclose(drawn.values, -0.3048 * grid.values)
    assert beside(grid.measuring(Measure("", "ms", "time", "down")), depths) is None
