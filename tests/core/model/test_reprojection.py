import numpy as np
import pyproj
import pytest

from interwell.core.errors import DataError
from interwell.core.model import Deviation, Frame, Head, Lattice, Points, Surface, Well
from interwell.core.model.reprojection import Conversion, converted
from tests.core.formats.segy.segy_files import cube_of

NEXT_ZONE = Conversion(Frame("EPSG:32631"), Frame("EPSG:32632"))
BY_PYPROJ = pyproj.Transformer.from_crs(32631, 32632, always_xy=True).transform


def test_a_hole_ends_at_the_same_place_on_the_ground():
    well = Well("A", Head(660000, 6500000), deviation=Deviation(*np.array([[0, 3000], [60, 60], [40, 40]], float)))
    moved = converted(well, NEXT_ZONE)
    # Without the turn of its azimuths the end would be 230 m off.
    assert moved.path.at(3000)[:2] == pytest.approx(BY_PYPROJ(*well.path.at(3000)[:2]), abs=1)


def test_a_small_grid_keeps_its_values_and_its_nodes_move_with_the_ground():
    grid = Surface(Lattice(660000, 6500000, 50, 25, 40, 30, 20), np.random.default_rng(0).random((30, 40)))
    moved = converted(grid, NEXT_ZONE)
    assert moved.values is grid.values
    np.testing.assert_allclose(moved.lattice.nodes(), BY_PYPROJ(*grid.lattice.nodes()), rtol=0, atol=0.2)


def test_a_grid_in_degrees_is_resampled():
    lattice = Lattice(2, 58, 0.02, 0.01, 60, 70)
    longitude, latitude = lattice.nodes()
    moved = converted(Surface(lattice, longitude + 3 * latitude), Conversion(Frame("EPSG:4326"), Frame("EPSG:32631")))
    longitude, latitude = pyproj.Transformer.from_crs(32631, 4326, always_xy=True).transform(*moved.lattice.nodes())
    known = np.isfinite(moved.values)
    assert known.sum() > 0.95 * 59 * 69
    np.testing.assert_allclose(moved.values[known], (longitude + 3 * latitude)[known], atol=1e-6)


def test_codes_are_not_averaged():
    codes = np.random.default_rng(0).integers(0, 2, (70, 60)) * 2.0
    grid = Surface(Lattice(2, 58, 0.02, 0.01, 60, 70), codes, categories=("a", "b", "c"))
    values = converted(grid, Conversion(Frame("EPSG:4326"), Frame("EPSG:32631"))).values
    assert set(values[np.isfinite(values)]) == {0, 2}


def test_a_cubes_bins_move_with_the_ground():
    cube = cube_of()
    moved = converted(cube, NEXT_ZONE).survey
    np.testing.assert_allclose((moved.x, moved.y), BY_PYPROJ(cube.survey.x, cube.survey.y), rtol=0, atol=0.1)


def test_a_foot_is_that_of_the_system():
    x, _ = Conversion(Frame(None, "m"), Frame("EPSG:2277", "ft")).places(1_200_000, 0)
    assert x == pytest.approx(3_937_000, abs=1e-3)


def test_what_is_no_place_is_refused():
    with pytest.raises(DataError, match="no places"):
        converted(Points(*np.array([[3.0], [95.0], [1.0]])), Conversion(Frame("EPSG:4326"), Frame("EPSG:32631")))
