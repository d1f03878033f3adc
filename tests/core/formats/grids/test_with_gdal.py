"""GeoTIFF and GXF, and every grid export as GDAL sees it."""

import json
from dataclasses import replace

import numpy as np
import pytest

from interwell.core.errors import FileError
from interwell.core.formats.reading import read_file
from interwell.core.formats.writing import write_file
from interwell.core.model import Lattice, Surface

from ..gdal import gdal
from ..samples import TEXTS
from ..saved import read, said, save

VALUES = np.random.default_rng(0).normal(1500, 90, (70, 90)).round()
VALUES[3, 5] = np.nan
GRID = Surface(Lattice(5e5, 65e5, 25, 25, 90, 70), VALUES)
TURNED = Surface(Lattice(5e5, 65e5, 25, 40, 90, 70, 30), VALUES, "Кровля <1>", "m", "depth", direction="down")


def assert_gdal_sees(path, grid):
    gdal(
        "gdal_translate", "-q", "-of", "ENVI", "-ot", "Float64", "-a_ullr", 0, 1, 1, 0, path, path.with_name("raw.bin")
    )
    info, z = json.loads(gdal("gdalinfo", "-json", path)), np.fromfile(path.with_name("raw.bin"))
    row, column = np.indices(info["size"][::-1]).reshape(2, -1) + 0.5
    found = grid.sample(*np.reshape(info["geoTransform"], (2, 3)) @ [np.ones(len(z)), column, row])
    assert np.isfinite(found).sum() == np.isfinite(grid.values).sum()
    np.testing.assert_allclose(z[np.isfinite(found)], found[np.isfinite(found)], atol=1e-3)


@pytest.mark.parametrize(("extension", "grid"), [("tif", TURNED), *((name, GRID) for name in ("tif", "asc", "grd"))])
def test_gdal_reads_our_grids(tmp_path, extension, grid):
    write_file(grid, path := tmp_path / f"a.{extension}", crs="EPSG:32631")
    assert_gdal_sees(path, grid)
    assert extension == "grd" or ("zone 31N" in gdal("gdalinfo", path) and read_file(path).crs == "EPSG:32631")


def test_gdal_reads_our_zmap_under_a_long_provenance(tmp_path):
    write_file(GRID, path := tmp_path / "a.zmap", ["a long line of settings " * 8] * 30)
    gdal("gdal_translate", "--config", "ZMAP_PIXEL_IS_POINT", "TRUE", path, tmp_path / "a.tif")
    assert_gdal_sees(tmp_path / "a.tif", GRID)


def test_geotiff_keeps_the_measure_and_a_system_without_a_code(tmp_path):
    write_file(TURNED, path := tmp_path / "a.tif", crs="+proj=tmerc +lon_0=55.05 +x_0=1300000 +ellps=krass")
    reading = read_file(path)
    assert (reading.data.measure, "55.05" in reading.crs) == (TURNED.measure, True)
    info = json.loads(gdal("gdalinfo", "-json", path))
    assert ("55.05" in info["coordinateSystem"]["wkt"], info["bands"][0]["description"]) == (True, TURNED.quantity)


@pytest.mark.parametrize(
    "flags",
    [
        "-co COMPRESS=LZW -co BLOCKYSIZE=70",
        "-co COMPRESS=LZW -co PREDICTOR=3 -ot Float32 -co TILED=YES -co BLOCKXSIZE=32 -co BLOCKYSIZE=48",
        "-co COMPRESS=DEFLATE -co PREDICTOR=2 -ot Int16 -a_nodata 0 -co ENDIANNESS=BIG",
        "-co COMPRESS=PACKBITS -mo AREA_OR_POINT=Point -co BIGTIFF=YES -b 1 -b 1",
        "-co PROFILE=BASELINE -co TFW=YES",
    ],
)
def test_geotiffs_as_gdal_writes_them(tmp_path, flags):
    write_file(TURNED, tmp_path / "a.tif", crs="EPSG:32631")
    gdal("gdal_translate", *flags.split(), tmp_path / "a.tif", tmp_path / "b.tif")
    grid = read_file(tmp_path / "b.tif").data
    np.testing.assert_array_equal(grid.values, VALUES)
    np.testing.assert_allclose(grid.lattice.nodes(), TURNED.lattice.nodes(), atol=1e-4, rtol=0)


def test_another_compression_is_refused_by_name(tmp_path):
    write_file(GRID, tmp_path / "a.tif")
    gdal("gdal_translate", "-co", "COMPRESS=ZSTD", tmp_path / "a.tif", tmp_path / "b.tif")
    with pytest.raises(FileError, match="ZSTD"):
        read_file(tmp_path / "b.tif")


@pytest.mark.parametrize(
    ("sense", "rows"),
    [(1, [[1.5, 2, 3], [4, np.nan, 6]]), (-2, [[4, np.nan, 6], [1.5, 2, 3]]), (-1, [[1.5, 4], [2, np.nan], [3, 6]])],
)
def test_gxf_in_any_order(tmp_path, sense, rows):
    grid = read(tmp_path, f"#SENSE\n{sense}\n" + TEXTS["gxf"]).data
    np.testing.assert_array_equal(grid.values, rows)
    assert grid.lattice.bounds == ((1000.5, 1020.5, 2000, 2020))


def test_packed_gxf(tmp_path):
    grid = read_file(path := save(tmp_path, "a.gxf", TEXTS["packed gxf"])).data
    np.testing.assert_array_equal(grid.values, [[100.5, 145, np.nan], [102] * 3])
    assert_gdal_sees(path, grid)


def test_irap_turns_about_the_point_in_its_header(tmp_path):
    grid = read(tmp_path, "-996 2 10 10\n1000 1010 2000 2010\n2 90 1010 2000\n0 0 0 0 0 0 0\n1 2 3 4\n").data
    assert grid.lattice == replace(grid.lattice, x_origin=1010, y_origin=1990, rotation=90)


def test_an_undeclared_null_in_zmap_is_named(tmp_path):
    text = "@g, GRID, 4\n20, none, , 7, 1\n2, 2, 1000, 1100, 5000, 5200\n0, 0, 0\n@\n1.5 2.5\n-3.4E+38 4.5\n"
    assert "-3.4e+38" in said(read(tmp_path, text).notes)
