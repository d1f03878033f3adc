import json

import numpy as np
import pytest

from interwell.core.formats.folders import files_among
from interwell.core.formats.reading import read_file
from interwell.core.formats.writing import write_file
from interwell.core.model import Points, Polylines

from ..gdal import gdal
from ..saved import read, save, wells_of

SQUARE = np.array([[-1, -1, 0.5], [1, -1, 0.5], [1, 1, 0.5], [-1, 1, 0.5], [-1, -1, 0.5]])
FIELD = Polylines(
    tuple(size * SQUARE + (5e5, 65e5, 0) for size in (900, 100)), ("Северный", "Северный"), blank_inside=(False, True)
)
WELLS = Points(
    np.array([5e5, 500100.25]), np.array([65e5, 6500200]), np.array([12.5, np.nan]), "Net", names=("007", "12Р")
)


def collection(*features):
    listed = [{"type": "Feature", "geometry": geometry, "properties": given} for geometry, given in features]
    return json.dumps({"type": "FeatureCollection", "features": listed})


@pytest.mark.parametrize("extension", ["shp", "geojson"])
def test_gdal_and_we_read_what_we_write(tmp_path, extension):
    field, wells = tmp_path / f"field.{extension}", tmp_path / f"wells.{extension}"
    write_file(FIELD, field, crs="EPSG:32631")
    write_file(WELLS, wells, crs="EPSG:32631")
    assert files_among([tmp_path]) == [field, wells]
    lines, points = read_file(field), read_file(wells)
    assert (lines.crs, lines.data.names, lines.data.blank_inside) == ("EPSG:32631", FIELD.names, (False, True))
    assert (points.crs, points.data.names, points.data.values[0]) == ("EPSG:32631", WELLS.names, 12.5)
    polygons, places = (json.loads(gdal("ogr2ogr", "-f", "GeoJSON", "/vsistdout/", path)) for path in (field, wells))
    assert polygons["crs"]["properties"]["name"].endswith("32631")
    (polygon,) = polygons["features"]
    assert [sorted(ring[1:]) for ring in polygon["geometry"]["coordinates"]] == [
        sorted(ring[1:].tolist()) for ring in FIELD.lines
    ]
    assert places["features"][1]["properties"] == {"Name": "12Р", "Net": None}
    assert places["features"][1]["geometry"]["coordinates"] == [500100.25, 6500200]


@pytest.mark.parametrize("extension", ["shp", "geojson"])
def test_coordinates_without_a_system_are_not_passed_off_as_degrees(tmp_path, extension):
    write_file(FIELD, path := tmp_path / f"a.{extension}", map_unit="ft")
    assert (read_file(path).crs, read_file(path).options.map_unit) == (None, "ft")
    assert "WGS" not in gdal("ogrinfo", "-al", "-so", path)


@pytest.mark.parametrize(("start", "crs"), [([2.5, 58.4], "EPSG:4326"), ([435000, 6478000], None)])
def test_geojson_without_a_system_is_in_degrees_only_if_it_can_be(tmp_path, start, crs):
    line = {"type": "MultiLineString", "coordinates": [[start, [start[0] + 0.1, start[1]]]] * 2}
    reading = read(tmp_path, collection((line, {"id": 1, "name": "F1"}), (None, {})))
    assert (reading.crs, reading.data.names) == (crs, ("F1", "F1"))


@pytest.mark.parametrize("encoding", ["CP1251", "CP866", "UTF-8"])
@pytest.mark.parametrize("has_cpg", [True, False])
def test_heads_from_a_russian_shapefile(tmp_path, encoding, has_cpg):
    heads = [
        ({"type": "Point", "coordinates": [5e5 + kb, 65e5]}, {"Скв": name, "KB": kb})
        for name, kb in (("Северная-1", 31), ("Южная-2", 28))
    ]
    gdal("ogr2ogr", "-lco", f"ENCODING={encoding}", tmp_path / "a.shp", save(tmp_path, "a.json", collection(*heads)))
    (tmp_path / "a.prj").unlink()
    if not has_cpg:
        (tmp_path / "a.cpg").unlink()
    wells = wells_of(read_file(tmp_path / "a.shp"))
    assert {name: (well.head.x, well.head.kb) for name, well in wells.items()} == {
        "Северная-1": (500031, 31),
        "Южная-2": (500028, 28),
    }
