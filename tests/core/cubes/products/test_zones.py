import numpy as np
import pytest

from interwell.core.cubes.products.zones import find_zones, zone_outlines
from interwell.core.model import Lattice, Points, Surface

LATTICE = Lattice(500_000, 6_500_000, 10, 5, 120, 200, rotation=25)
CENTRE = LATTICE.to_world(60, 100)


def radius(x, y):
    return np.hypot(x - CENTRE[0], y - CENTRE[1])


def test_a_ring_has_its_area_and_two_closed_outlines_in_place():
    ring = Surface(LATTICE, np.abs(radius(*LATTICE.nodes()) - 300))
    (zone,) = find_zones(ring, 100, below=True)
    assert zone.size == pytest.approx(np.pi * (400**2 - 200**2), rel=1e-3)
    for outline, expected in zip(zone.outlines, (400, 200), strict=True):
        np.testing.assert_array_equal(outline[0], outline[-1])
        np.testing.assert_allclose(radius(*outline.T), expected, atol=0.2)


def test_zones_come_largest_first_and_leave_blanks_out():
    values = np.ones(LATTICE.shape)
    values[:, 20] = np.nan
    assert [zone.size for zone in find_zones(Surface(LATTICE, values), 0.5)] == [98 * 199 * 50, 19 * 199 * 50]
    assert zone_outlines(Surface(LATTICE, values), 1.0).lines == ()


def test_on_a_line_zones_are_stretches():
    line = Points(np.arange(8) * 10.0, np.zeros(8), np.array([1, 0, 0, 1, 1, 1, np.nan, 0]))
    assert [zone.size for zone in find_zones(line, 0.5)] == [30, 5]
