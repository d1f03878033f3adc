import numpy as np
import pytest
import xtgeo

from interwell.core.formats.measures import Circumstances, with_measures
from interwell.core.formats.writing import write_file
from interwell.core.model import Points

from ..samples import TEXTS
from ..saved import read


def test_iesx_gives_each_horizon_without_its_nulls(tmp_path):
    top, base = (read(tmp_path, TEXTS["iesx"], sheet=name) for name in ("Top Sand", "Base"))
    assert (top.role, top.data.domain, top.data.unit) == ("horizon", "time", "ms")
    assert (top.data.values.tolist(), base.data.x.tolist()) == ([1200.5, 1202], [500000, 500100, 500200])


def test_a_gocad_surface_gives_its_vertices_and_properties(tmp_path):
    points, _ = with_measures(read(tmp_path, TEXTS["tsurf"]).data, Circumstances("a.ts"))
    assert (points.values.tolist(), points.unit, points.domain) == ([1500.5, 1510, 1520], "ft", "depth")
    np.testing.assert_array_equal(points.columns["phi"], [0.2, np.nan, 0.3])


def test_rms_attributes(tmp_path):
    points = read(tmp_path, TEXTS["rms points"], role="points").data
    assert (points.values.tolist(), points.labels["Tag"]) == ([1500, 1510], ("Main fault", ""))
    np.testing.assert_array_equal(points.columns["Block"], [6, np.nan])


@pytest.mark.parametrize(("order", "role"), [((0, 1, 2, 3, 4, 5), "lines"), ((0, 4, 1, 5, 2, 3), "points")])
def test_one_closing_row_of_999s_ends_a_line_or_a_set_of_points(tmp_path, order, role):
    rows = "".join(f"{5e5 + 400 * at} {65e5 + 90 * at**2} {1500 + 7 * (at % 3)}\n" for at in order)
    reading = read(tmp_path, rows + "999.0 999.0 999.0\n")
    assert (reading.role, len(reading.data.lines[0] if role == "lines" else reading.data)) == (role, 6)


def test_xtgeo_reads_our_rms_points(tmp_path):
    x, y, z = np.array([[5e5, 500100.25], [65e5, 6500200], [1500.5, 1510]])
    write_file(Points(x, y, z, names=("A 1", "B"), columns={"Net": np.array([np.nan, 4])}), tmp_path / "a.rmsattr")
    table = xtgeo.points_from_file(tmp_path / "a.rmsattr", "rms_attr").get_dataframe()
    np.testing.assert_array_equal(table.iloc[:, :3].T, [x, y, z])
    assert (list(table["Name"]), table["Net"][1]) == (["A_1", "B"], 4)
