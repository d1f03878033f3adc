import io
import zipfile

import numpy as np
import pytest
import tifffile
import xtgeo

from interwell.core.errors import FileError
from interwell.core.formats.reading import read_file

from .gdal import gdal
from .samples import FIXTURES
from .saved import save, wells_of


def zipped(name):
    with zipfile.ZipFile(stream := io.BytesIO(), "w") as archive:
        archive.writestr(name, "1 2 3")
    return stream.getvalue()


def assert_refused(path, name):
    with pytest.raises(FileError, match=f"does not read: .*{name}"):
        read_file(path)


@pytest.mark.parametrize(
    ("name", "content"),
    [
        ("LIS", bytes(8) + b"\x90\0\0\0\0\x84\0\0\x84\0SERVIC" + bytes(200)),
        ("ZGY", b"VBS\0\3" + bytes(200)),
        ("RESQML", zipped("obj_Grid2dRepresentation_1.xml")),
        ("Archive", zipped("wells/a.las")),
        ("GOCAD grid", b"GOCAD Voxet 1\nAXIS_O 0 0 0\n"),
        ("GOCAD well", b"GOCAD Well 1\nWREF 0 0 0\n"),
        ("PDF", b"%PDF-1.7\n1 0 obj\n"),
        ("HDF", b"\x89HDF\r\n\x1a\n" + bytes(200)),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_by_signature(tmp_path, name, content):
    (tmp_path / "a.dat").write_bytes(content)
    assert_refused(tmp_path / "a.dat", name)


@pytest.mark.parametrize(("kind", "name"), [("roff", "ROFF"), ("egrid", "Eclipse"), ("grdecl", "Eclipse")])
def test_reservoir_grids(tmp_path, kind, name):
    xtgeo.create_box_grid((2, 2, 2)).to_file(tmp_path / "a.dat", kind)
    assert_refused(tmp_path / "a.dat", name)


@pytest.mark.parametrize(("extension", "name"), [("gpkg", "GeoPackage"), ("kml", "KML"), ("dxf", "DXF")])
def test_other_layers(tmp_path, extension, name):
    gdal("ogr2ogr", tmp_path / f"a.{extension}", save(tmp_path, "a.json", '{"type": "Point", "coordinates": [2, 58]}'))
    assert_refused(tmp_path / f"a.{extension}", name)


def test_a_tiff_without_a_place_is_a_picture(tmp_path):
    tifffile.imwrite(tmp_path / "a.tif", np.zeros((4, 5), np.uint8))
    assert_refused(tmp_path / "a.tif", "Picture")


def test_xls_and_ods_are_read(tmp_path):
    def heads(path):
        return {name: (well.head.x, well.head.kb) for name, well in wells_of(read_file(path)).items()}

    assert heads(FIXTURES / "heads.xls") == {"007": (500100.5, 31.125), "12Р": (500900, 28)}
    table = save(tmp_path, "a.csv", "Well,X,Y,KB\nA,500100.5,6500200,31.125\n")
    gdal("ogr2ogr", "-oo", "AUTODETECT_TYPE=YES", tmp_path / "a.ods", table)
    assert heads(tmp_path / "a.ods") == {"A": (500100.5, 31.125)}
