import numpy as np
import pytest

from interwell.core.errors import AmbiguousInputError, FileError
from interwell.core.formats.inputs import read_horizon, read_points
from interwell.core.model import Survey, VerticalAxis
from tests.core.formats.saved import read, said, save

BINS = [
    (100 + i, 300 + 2 * j, 5e5 + 20 * i + 15 * j, 6e6 - 15 * i + 20 * j, 1500.5 + i + j)
    for i in range(8)
    for j in range(9)
]


def picks(pattern, header=""):
    return header + "".join(pattern.format(*row) + "\n" for row in BINS)


@pytest.mark.parametrize(
    ("role", "name", "text"),
    [
        ("heads", "a.csv", "Well,Easting,Northing\nA,1,2\nB,3,4\n"),
        ("heads", "a.csv", "UWI,X,Y,Elevation,TD\nA,1,2,35,2000\nB,3,4,40,2100\n"),
        ("heads", "heads.txt", "101 500100 6500200 35\n102 500900 6500700 40\n"),
        ("heads", "wells.csv", "Well,X,Y,Z\nA,1,2,35\nB,3,4,40\n"),
        ("points", "a.csv", "Well,X,Y,Z\nA,1,2,1535\nB,3,4,1540\n"),
        ("points", "a.csv", "Well,X,Y,Porosity,Facies\nA,1,2,0.2,sand\nB,3,4,0.1,shale\n"),
        ("points", "a.csv", "Well,X,Y,Zone,Depth\nA,1,2,J1,1535\nB,3,4,J1,1540\nC,5,9,J1,1545\n"),
        ("points", "a.csv", "Load,Speed,Wear\n300,2,0.5\n100,4,0.7\n200,3,0.2\n"),
        ("points", "a.txt", "10 20 5\n700 40 6\n300 900 4\n"),
        ("points", "a.txt", "11 8 0\n18 30 0\n29 48 224.4\n38 69 434.4\n49 90 412\n"),
        ("points", "a.csv", "X,Y,Facies\n100,200,sand\n500,600,shale\n300,100,sand\n"),
        ("points", "a.csv", "N,E,Z\n6543000,512000,10\n6544000,513000,12\n"),
        ("heads", "a.csv", "N,Well,X,Y,KB\n1,A,1,2,30\n2,B,3,4,30\n"),
        ("deviation", "a.txt", "0 0 0\n100 1.5 45\n200 4 47\n300 9 50\n"),
        ("deviation", "a.txt", "A 0 0 0\nA 100 1.5 45\nA 200 4 47\nB 0 0 0\nB 150 2 200\nB 250 3 210\n"),
        ("deviation", "a.csv", "Скв;Глубина;Угол;Азимут\n1;0;0;0\n1;100;2;30\n"),
        ("track", "a.txt", "500100 6500200 -30 0\n500100 6500200 1665 1695\n"),
        ("track", "a.csv", "Well,MD,X,Y,TVDSS\nA,0,1,2,-30\nA,100,1,2,70\nB,0,5,6,-20\nB,90,5,6,70\n"),
        ("checkshots", "a.txt", "30\t0\n553.6\t0.544\n612.9\t0.607\n"),
        ("checkshots", "a.txt", "7 0 0\n7 500 480\n7 900 850\n8 0 0\n8 400 390\n8 950 880\n"),
        ("checkshots", "a.csv", "Well,X,Y,TVDSS,TWT\nA,1,2,0,0\nA,1,2,500,480\nA,1,2,900,800\n"),
        ("tops", "a.txt", "30\tSea floor\n553.6\tMFS 11\n"),
        ("tops", "a.txt", "A Top1 100\nA Top2 200\nB Top1 110\nB Top2 190\n"),
        ("tops", "a.csv", "Well,Formation,Top,Base\nA,Brent,100,150\nA,Dunlin,150,300\n"),
        ("tops", "a.csv", "Скважина;Пласт;Кровля;Подошва\n1;Ю1;100;150\n2;Ю1;150;300\n"),
        ("tops", "a.csv", "Well,Surface,X,Y,Z,MD\nA,Brent,1,2,-70,100\nB,Brent,3,4,-80,105\n"),
        ("tops", "tops.csv", "Well,Brent,Dunlin\nA,100,150\nB,110,\n"),
        ("log", "a.csv", "Depth,GR,RHOB\n100,50,2.3\n100.5,55,2.4\n"),
        ("log", "a.csv", "Well,MD,Por,Lithology\nA,100,0.2,sand\nA,101,0.1,shale\nA,102,0.1,shale\n"),
        ("horizon", "a.txt", picks("{2} {3} {4}")),
        ("horizon", "a.txt", picks("{0} {1} {4}")),
        ("horizon", "a.txt", "".join(f"{100 * i} {100 * j} {1500 + j}\n" for i in range(9) for j in range(9))),
        ("lines", "a.pol", "100 200\n300 400\n999 999\n1 2\n3 4\n999 999\n"),
        ("lines", "a.csv", "X,Y,Z,POLY_ID\n100,200,0,0\n300,400,0,0\n1,2,0,1\n3,4,0,1\n"),
        ("lines", "a.csv", "X,Y\n0,0\n10,0\n10,10\n0,0\n"),
    ],
)
def test_a_table_is_recognised_by_what_it_holds(role, name, text, tmp_path):
    assert read(tmp_path, text, name).role == role


@pytest.mark.parametrize(
    "text",
    [
        picks("{2} {3} {4}"),
        picks("{2} {3} -{4}"),
        picks("{2} {3} {4}") + "500300 6000300 0\n",
        picks("{0} {1} {2} {3} {4}"),
        picks("{2} {3} {0} {1} {4} 0.8"),
        picks("INLINE : {0} XLINE : {1} {2} {3} {4}"),
        picks("Top_J1 {2} {3} {4}"),
        picks("{0}.0 {1}.0 {2} {3} {4}", "@File_Version: 4\n#Horizon_name____-> J1\n") + "EOB\n",
        picks("{2}\t{3}\t{4}\t7", '# "X"\t"Y"\t"Z"\t"Seed Index"\n# - - - -\n'),
        picks("{4},{3},{2}", "TWT,Y,X\n") + "1e30,1,1\n",
    ],
)
def test_every_layout_of_a_horizon_gives_the_same_picks(text, tmp_path):
    reading = read(tmp_path, text)
    assert reading.role == "horizon"
    np.testing.assert_array_equal([reading.data.x, reading.data.y, reading.data.values], np.array(BINS).T[2:])


def test_the_survey_settles_line_numbers_and_seconds(tmp_path):
    inlines, crosslines = np.arange(0, 200, 20), np.arange(400, 800, 20)
    x, y = np.meshgrid(5e5 + 25.0 * inlines, 6e6 + 25.0 * crosslines, indexing="ij")
    survey = Survey(inlines, crosslines, x, y, np.ones(x.shape, bool), VerticalAxis(0, 4, 600))
    path = save(tmp_path, "h.txt", "".join(f"{i} {j} 1.25\n" for i in inlines for j in crosslines))
    horizon, notes = read_horizon(path, survey=survey)
    assert horizon.on_lines
    assert set(horizon.values) == {1250}
    assert "seconds" in said(notes)
    swapped = save(tmp_path, "h.txt", "".join(f"{j} {i} 900\n" for i in inlines for j in crosslines))
    assert set(read_horizon(swapped, survey=survey)[0].x) == set(inlines)
    assert read_horizon(save(tmp_path, "lines.txt", picks("{0} {1} {4}")))[0].on_lines


def test_several_horizons_in_one_file_are_not_mixed(tmp_path):
    with pytest.raises(FileError, match="several horizons"):
        read(tmp_path, "Horizon,X,Y,Z\nA,1,2,3\nB,1,2,9\n", role="horizon")


def test_points_keep_every_column_and_their_empty_values(tmp_path):
    path = save(
        tmp_path,
        "p.csv",
        "Name,X,Y,Top,Net (m),Facies\nA,1,2,-999,,sand\nB,30,4,-1010,5,shale\nC,,4,1,1,\nD,7,9,-985,2,sand\n",
    )
    points, notes = read_points(path, "net")
    np.testing.assert_array_equal(points.values, [np.nan, 5, 2])
    assert (points.quantity, points.unit, points.names) == ("Net", "m", ("A", "B", "D"))
    assert (list(points.columns["Top"]), points.labels) == ([-999, -1010, -985], {"Facies": ("sand", "shale", "sand")})
    assert "left out: 1 (lines 4)" in said(notes)
    with pytest.raises(AmbiguousInputError, match=r"no column Gross.*Name, X, Y, Top, Net, Facies"):
        read_points(path, "Gross")
    assert list(read_points(save(tmp_path, "p.xyz", "1 2 3\n40 5 6\n"), "Z")[0].values) == [3, 6]


@pytest.mark.parametrize(
    ("rows", "warning"),
    [
        ("X,Y,V\n-103.78,40.86,1\n-103.5,40.1,2\n", "longitude and latitude"),
        ("X,Y,V\n6546248,512812,1\n6544783,511856,2\n", "swapped"),
        ("X,Y,V\n6546248,13512812,1\n6544783,13511856,2\n", "swapped"),
        ("X,Y,V\n13512812,6546248,1\n13511856,6544783,2\n", ""),
        ("X,Y,V\n0.5,1.5,1\n5.5,4.2,2\n", ""),
    ],
)
def test_doubtful_coordinates_get_a_warning(rows, warning, tmp_path):
    notes = said(read(tmp_path, rows).notes)
    assert warning in notes if warning else not notes


@pytest.mark.parametrize(
    ("rows", "crs"),
    [
        ("Lon,Lat,V\n-73.5,61.25,1\n-73.4,61.3,2\n", "EPSG:4326"),
        ("Latitude (NAD27),Longitude (NAD27),V\n61.25,-73.5,1\n61.3,-73.4,2\n", "EPSG:4267"),
        ("Долгота;Широта;V\n73°30'W;61°15'N;1\n73°24'W;61°18'N;2\n", "EPSG:4326"),
    ],
)
def test_longitudes_and_latitudes_state_their_system(rows, crs, tmp_path):
    reading = read(tmp_path, rows)
    assert (reading.crs, reading.data.x[0], reading.data.y[0], reading.notes) == (crs, -73.5, 61.25, ())


def test_x_and_y_can_be_swapped_back(tmp_path):
    reading = read(tmp_path, "X,Y,V\n6546248,512812,1\n6544783,511856,2\n", swap_xy=True)
    assert (reading.data.x[0], reading.notes) == (512812, ())
