import csv
from dataclasses import replace

import lasio
import numpy as np
import openpyxl
import pytest

from interwell.core.errors import FileError
from interwell.core.formats.inputs import read_points
from interwell.core.model import Frame, Points, Table
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.exporting import export, export_formats, exported_paths
from tests.core.formats.saved import read_grid
from tests.core.formats.segy.segy_files import cube_of

from .samples import every_kind

DATA = {name: data for name, data in every_kind().items() if name != "bare"}
NAMES = ("=A1", "<b>x", "+7(1)", "@sum", "007", "-5", "Скв. 12Р", "#N/A")
TABLE = Table({"Well": NAMES, "RMSE": np.array([0.1, np.nan, -3, 4, 5e-9, 6, 6_500_000.125, 8])}, {"RMSE": "g/cc"})


@pytest.mark.parametrize(
    ("name", "extension"), [(name, each.extension) for name, data in DATA.items() for each in export_formats(data)]
)
def test_every_offered_format_writes_the_announced_files_and_no_others(tmp_path, name, extension):
    path = tmp_path / "новая папка" / f"итог 1.{extension}"
    export(DATA[name], path, ["Сделано: <b>--", "\x01"], Progress(), Frame("EPSG:32631"))
    files = sorted(path.parent.iterdir())
    assert files == sorted(exported_paths(DATA[name], path))
    assert all(each.stat().st_size > 10 or each.read_text() == "UTF-8" for each in files)


def test_an_extension_that_does_not_suit_is_refused(tmp_path):
    with pytest.raises(FileError, match=r"\.csv, \.xlsx"):
        export(TABLE, tmp_path / "a.sgy")


@pytest.mark.parametrize("shape", [(35, 40), (1, 40), (35, 1)])
def test_vtk_finds_every_value_at_its_place(tmp_path, shape):
    from vtkmodules.util.numpy_support import vtk_to_numpy
    from vtkmodules.vtkIOXML import vtkXMLImageDataReader, vtkXMLStructuredGridReader

    cube = replace(cube_of(shape), quantity='Кп "<1>"')
    path = tmp_path / f"a.{export_formats(cube)[1].extension}"
    export(cube, path, ["a --> <AppendedData"])
    reader = vtkXMLStructuredGridReader() if cube.survey.is_line else vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    grid = reader.GetOutput()
    np.testing.assert_array_equal(vtk_to_numpy(grid.GetPointData().GetArray(cube.quantity)), cube.values.ravel())
    for number in range(0, cube.values.size, 97):
        i, j, k = np.unravel_index(number, cube.values.shape)
        place = cube.survey.x[i, j], cube.survey.y[i, j], -cube.survey.vertical.values[k]
        assert grid.GetPoint(number) == pytest.approx(place, abs=1e-5)


def test_text_in_a_workbook_is_text(tmp_path):
    assert export(TABLE, tmp_path / "a.xlsx", ["Made by: hand"]) == []
    book = openpyxl.load_workbook(tmp_path / "a.xlsx")
    names, numbers = book.active.columns
    assert [(cell.value, cell.data_type) for cell in names] == [(name, "s") for name in ("Well", *NAMES)]
    assert [cell.value for cell in numbers] == ["RMSE (g/cc)", 0.1, None, -3, 4, 5e-9, 6, 6_500_000.125, 8]
    assert book.properties.description == "Made by: hand"


def test_text_in_a_csv_file_is_no_formula(tmp_path):
    (note,) = export(TABLE, tmp_path / "a.csv")
    with (tmp_path / "a.csv").open(encoding="utf-8-sig", newline="") as stream:
        names, numbers = zip(*csv.reader(stream), strict=True)
    assert names == ("Well", "'=A1", "<b>x", "'+7(1)", "'@sum", "007", "-5", "Скв. 12Р", "#N/A")
    assert numbers[1:4] + numbers[-2:] == ("0.1", "", "-3", "6500000.125", "8")
    assert "apostrophe" in str(note)


@pytest.mark.parametrize("extension", ["csv", "xlsx"])
def test_points_can_be_imported_again(tmp_path, extension):
    x, y, values, net = np.random.default_rng(0).uniform(1e4, 2e4, (4, 3))
    points = Points(x, y, values, "Top", "m", names=("007", "12Р", "a, b"), columns={"Net": net})
    export(points, tmp_path / f"a.{extension}")
    back, _ = read_points(tmp_path / f"a.{extension}", "Top")
    assert (back.names, back.unit) == (points.names, "m")
    np.testing.assert_allclose([back.x, back.y, back.values, back.columns["Net"]], [x, y, values, net], rtol=1e-11)


def test_a_well_reads_back_in_lasio(tmp_path):
    well = replace(DATA["007"], curves=DATA["007"].curves[1:2])
    export(well, tmp_path / "a.las", ["Made by: hand"])
    log = lasio.read(str(tmp_path / "a.las"))
    np.testing.assert_array_equal(log["GR"], well.curves[0].values)
    assert "Made by: hand" in log.other


def test_realizations_are_replaced_all_together_or_not_at_all(tmp_path):
    stack, path = DATA["stack"], tmp_path / "top.irap"
    export(stack, path)
    progress = Progress(lambda fraction, _: fraction and 1 / 0)
    with pytest.raises(ZeroDivisionError):
        export(replace(stack, values=-stack.values), path, (), progress)
    assert [each.name for each in sorted(tmp_path.iterdir())] == ["top_0001.irap", "top_0002.irap"]
    np.testing.assert_array_equal([read_grid(each).values for each in exported_paths(stack, path)], stack.values)


@pytest.mark.parametrize(
    ("name", "extension"), [("cube", "vti"), ("surface", "zmap"), ("table", "xlsx"), ("points", "xyz")]
)
def test_cancelling_keeps_the_old_file(tmp_path, name, extension):
    path, progress = tmp_path / f"a.{extension}", Progress()
    path.write_bytes(b"old")
    progress.cancel()
    with pytest.raises(CancelledError):
        export(DATA[name], path, (), progress)
    assert [each.read_bytes() for each in tmp_path.iterdir()] == [b"old"]
