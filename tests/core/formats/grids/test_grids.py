import json
import struct
from dataclasses import astuple, replace

import numpy as np
import pytest
import xtgeo
from hypothesis import given
from hypothesis import strategies as st

from interwell.core.errors import FileError, LimitError
from interwell.core.formats.grids.xyz import grid_through
from interwell.core.formats.registry import writers_of
from interwell.core.formats.writing import write_file
from interwell.core.model import Lattice, Surface
from tests.core.formats.saved import kind_of, read_grid
from tests.support import shared_data

from ..resaved import RESAVED

EXTENSIONS = [each.extension for each in writers_of(Surface) if each.extension != "tif"]
UPRIGHT = Lattice(500_000.5, 6_500_000, 12.5, 12.5, 13, 7)
TURNED = Lattice(500_000, 6_500_000, 25, 12.5, 13, 7, -65)
# The same three columns by two rows, from the south-west.
SMALL = Lattice(10, 20, 5, 5, 3, 2), [[1, -2, 3], [4, np.nan, 6]]


def plane(x, y):
    return 1500 + 0.01 * (x - 500_000) - 0.03 * (y - 6_500_000)


def surface_on(lattice):
    values = plane(*lattice.nodes())
    values[1, 2] = np.nan
    return Surface(lattice, values)


def assert_same(found, lattice, values, rtol=1e-7):
    assert astuple(found.lattice) == pytest.approx(astuple(lattice), rel=rtol, abs=1e-4)
    np.testing.assert_allclose(found.values, values, rtol=rtol)


def test_the_reference_files():
    folder = shared_data("formats")
    for entry in json.loads((folder / "expected.json").read_bytes()):
        assert kind_of(folder / entry["file"]) == entry["kind"], entry["file"]
        if entry["kind"] == "grid":
            surface, expected = read_grid(folder / entry["file"]), entry["expect"]
            grid, values = surface.lattice, surface.values[np.isfinite(surface.values)]
            found = [grid.columns, grid.rows, *grid.bounds, values.size, values.min(), values.max(), values.mean()]
            assert found == pytest.approx(list(expected.values())[:10]), entry["file"]
            assert surface.sample(*expected["probe"][:2]) == pytest.approx(expected["probe"][2], abs=1e-4)


@pytest.mark.parametrize(
    "content",
    [
        b"-996 2 5 5\n10 20 20 25\n3 0 10 20\n0 0 0 0 0 0 0\n1 -2 3 4\n9999900 6\n",
        b"-996 2 5 -5\n10 20 25 20\n3 0 10 25\n0 0 0 0 0 0 0\n4 9999901 6 1 -2 3\n",
        b"@a, GRID, 4\n6, , -999.25, 2, 1\n2, 3, 10, 20, 20, 25\n0,0,0\n@\n4 1\n-999.2500001 -2\n6 3\n",
        b"@a, GRID, 4\n6, -999.0, , 2, 1\n2, 3, 10, 20, 20, 25\n0,0,0\n@\n4.00001.0000\n-999.0-2.000\n6.00003.0000\n",
        b"@a, GRID, 4\n6, -999.0, , 2, 1\n2, 3, 10, 20, 20, 25\n0,0,0\n@\n   400   100\n-999.0  -200\n   600   300\n",
        b"FSASCI 0 1 COMPUTED 0 -7\nFSLIMI 10 20 20 25 -2 6\nFSNROW 2 3\nFSXINC 5 5\n-> a 1\n4 1 -7 -2 6 3\n",
        b"DSAA\n3 2\n10 20\n20 25\n-2 6\n1 -2 3\n4 1.70141e+038 6\n",
        b"NCOLS 3\nNROWS 2\nXLLCORNER 7.5\nYLLCORNER 17.5\nCELLSIZE 5\nNODATA_VALUE blank\n4 blank 6\n1 -2 3\n",
        b"ncols 3\nnrows 2\nxllcenter 10\nyllcenter 20\ndx 5\ndy 5\n4 nan 6\n1 -2 3\n",
        b"X Y Z\n20 25 6\n10 25 4\n10 20 1\n15 20 -2\n20 20 3\n",
        struct.pack("<4s2h6d6f", b"DSBB", 3, 2, 10, 20, 20, 25, -2, 6, 1, -2, 3, 4, 1.70141e38, 6),
        struct.pack("<4s2i4s3i8d", b"DSRB", 4, 2, b"GRID", 72, 2, 3, 10, 20, 5, 5, -2, 6, 0, -1)
        + struct.pack("<4si6d", b"DATA", 48, 1, -2, 3, 4, -1, 6),
        struct.pack("<3i6f3i3f10i", 32, -996, 2, 10, 20, 20, 25, 5, 5, 32, 16, 3, 0, 10, 20, 16, 28, *[0] * 7, 28)
        + struct.pack("<i4f2i2fi", 16, 1, -2, 3, 4, 16, 8, 9999900, 6, 8),
    ],
    ids=range(13),
)
def test_each_format_by_its_content(tmp_path, content):
    (tmp_path / "a.grd").write_bytes(content)
    assert_same(read_grid(tmp_path / "a.grd"), *SMALL)


@pytest.mark.parametrize("extension", EXTENSIONS)
@given(
    shape=st.tuples(st.integers(2, 14), st.integers(2, 14)),
    origin=st.tuples(st.integers(-7_000_000, 7_000_000), st.integers(-999, 999)),
    step=st.sampled_from([0.125, 12.5, 1000]),
    size=st.sampled_from([1e-12, 1, 1e4]),
)
def test_a_round_trip(tmp_path_factory, extension, shape, origin, step, size):
    lattice, path = Lattice(*origin, step, step, *shape), tmp_path_factory.getbasetemp() / f"карта 1.{extension}"
    values = size * np.random.default_rng(shape).normal(size=lattice.shape)
    values[0, :2] = np.nan, -9999
    assert write_file(Surface(lattice, values), path, ["Пласт: Ю1\n@ a, GRID, 4"], durable=False) == []
    if extension != "xyz" or values.size > 4:
        assert_same(read_grid(path), lattice, values)


@pytest.mark.parametrize("change", RESAVED)
@pytest.mark.parametrize("extension", EXTENSIONS[1:])
def test_text_saved_again_reads_the_same(tmp_path, extension, change):
    surface, path = surface_on(UPRIGHT), tmp_path / f"a.{extension}"
    write_file(surface, path, durable=False)
    path.write_bytes(RESAVED[change](path.read_text()))
    assert_same(read_grid(path), UPRIGHT, surface.values)


@pytest.mark.parametrize(
    ("extension", "name", "lattice"),
    [
        ("gri", "irap_binary", TURNED),
        ("irap", "irap_ascii", TURNED),
        ("zmap", "zmap_ascii", replace(TURNED, rotation=0)),
    ],
)
def test_xtgeo_reads_the_same(tmp_path, extension, name, lattice):
    surface, path = surface_on(lattice), tmp_path / f"a.{extension}"
    assert write_file(surface, path, ["Пласт Ю1"]) == []
    other = xtgeo.surface_from_file(path, name)
    np.testing.assert_allclose(other.values.filled(np.nan).T, surface.values, rtol=1e-7)
    for theirs, ours in zip(other.get_xy_values(asmasked=False), lattice.nodes(), strict=True):
        np.testing.assert_allclose(theirs.T[::3], ours[::3], rtol=0, atol=1e-3)


@pytest.mark.parametrize("extension", EXTENSIONS)
def test_a_rotated_grid_is_kept_or_resampled_with_a_note(tmp_path, extension):
    notes = write_file(surface_on(TURNED), tmp_path / f"a.{extension}")
    back = read_grid(tmp_path / f"a.{extension}")
    defined = np.isfinite(back.values)
    np.testing.assert_allclose(back.values[defined], plane(*back.lattice.nodes())[defined], rtol=1e-7)
    if extension in ("gri", "irap", "xyz"):
        assert (notes, defined.sum()) == ([], 90)
    else:
        assert "resampled" in str(notes[0])
        assert defined.sum() * 12.5**2 == pytest.approx((12 * 6 - 4) * 25 * 12.5, rel=0.05)


def test_other_changes_are_told(tmp_path):
    def notes(surface, name):
        return " ".join(map(str, write_file(surface, tmp_path / name)))

    assert "square cells" in notes(surface_on(replace(UPRIGHT, x_step=25)), "a.asc")
    assert "read as blank" in notes(Surface(UPRIGHT, np.full(UPRIGHT.shape, 2e7)), "a.gri")
    assert "rounds the origin" in notes(surface_on(replace(UPRIGHT, x_origin=28_500_001)), "a.gri")
    facies = Surface(TURNED, np.indices(TURNED.shape).sum(axis=0) % 2 * 2.0, categories=("sand", "silt", "shale"))
    assert "2 = shale" in notes(facies, "a.cps")
    assert set(np.nan_to_num(read_grid(tmp_path / "a.cps").values).flat) == {0, 2}
    with pytest.raises(FileError, match=r"\.zmap"):
        notes(facies, "a.png")


@pytest.mark.parametrize("extension", EXTENSIONS[:-1])
def test_a_cut_file_is_refused_with_its_size(tmp_path, extension):
    path = tmp_path / f"a.{extension}"
    write_file(surface_on(UPRIGHT), path)
    path.write_bytes(path.read_bytes()[:-100])
    with pytest.raises(FileError, match=r"13 × 7 nodes.*cut short"):
        read_grid(path)


@pytest.mark.parametrize(
    ("content", "error", "words"),
    [
        ("DSAA\n9000 9000\n0 1\n0 1\n0 1\n5\n", FileError, "only 1 values"),
        ("DSAA\n1e7 1e7\n0 1\n0 1\n0 1\n5\n", LimitError, r"1e\+14 nodes"),
        ("DSAA\n2 1\n0 1\n0 1\n0 1\n5 6 7\n", FileError, "3 values"),
        ("DSAA\n2 1\n0 1\n0 1\n0 1\n5\nsix\n", FileError, "line 7"),
        ("DSAA\n2 1\n4 4\n0 1\n0 1\n5 6\n", FileError, "steps"),
        ("ncols 2\nnrows 1\n5 6\n", FileError, "ESRI header"),
        ("1 2 3\n5 3 1\n2.2 9 4\n7 7.1 7\n0 4.4 1\n", FileError, "not the nodes of a grid"),
    ],
)
def test_faults_are_named(tmp_path, content, error, words):
    (tmp_path / "a.dat").write_text(content)
    with pytest.raises(error, match=words):
        read_grid(tmp_path / "a.dat")


@given(angle=st.floats(-44, 44), steps=st.sampled_from([(25, 25), (12.5, 25), (50, 12.5)]), seed=st.integers(0, 99))
def test_a_lattice_is_found_in_rounded_points_with_holes(angle, steps, seed):
    lattice, random = Lattice(500_000, 6_500_000, *steps, 150, 40, angle), np.random.default_rng(seed)
    values = np.where(random.random(lattice.shape) < 0.8, random.random(lattice.shape), np.nan)
    values[17] = np.nan
    x, y = (axis.round(1)[np.isfinite(values)] for axis in lattice.nodes())
    found = grid_through(x, y, values[np.isfinite(values)])
    np.testing.assert_array_equal(found.values, values)
    np.testing.assert_allclose(found.lattice.nodes(), lattice.nodes(), rtol=0, atol=0.06)
