"""One well, as companies, countries and programs write it. Its path is a circular arc, known in closed form."""

import math
import zipfile

import numpy as np
import pyproj
import pytest

from interwell.core.api import InterwellError, Project
from tests.core.formats.segy import segy_files

FT, X, Y, KB = 0.3048, 612_400.0, 5_934_100.0, 50
HEADS = f"Well,X,Y,KB\nK-1,{X},{Y},{KB}\n"
TOPS = {"Alpha": 300, "Beta": 700, "Gamma": 1150}


def station(md):
    """MD, inclination, east, north and TVD of a hole that builds 2° in 30 m from 600 m to 40°, toward 240°."""
    rate = math.radians(2) / 30
    angle, held = min(max(md - 600, 0) * rate, math.radians(40)), max(md - 1200, 0)
    reach = (1 - math.cos(angle)) / rate + held * math.sin(angle)
    down = min(md, 600) + math.sin(angle) / rate + held * math.cos(angle)
    return md, round(math.degrees(angle), 6), -reach * math.sqrt(3) / 2, -reach / 2, down


STATIONS = [station(md) for md in range(0, 2101, 300)]


def rows(titles, cells, separator=","):
    return "".join(separator.join(map(str, row)) + "\n" for row in [[titles], *cells])


def survey(titles, cells_of, first=0):
    return rows(titles, [cells_of(*each) for each in STATIONS[first:]], ";")


def tops(titles, cells_of):
    return rows(titles, [cells_of(name, md) for name, md in TOPS.items()], ";")


def las(header="", curves="DEPT.M :\nGR.GAPI :", cells=((1500, 80), (1501, 70), (1502, 60)), well="K-1"):
    return rows(f"~V\nVERS. 2.0 :\nWRAP. NO :\n~W\nWELL. {well} :\n{header}\n~C\n{curves}\n~A", cells, " ")


def angles_in_las(curves, azimuth=240):
    return las("", f"DEPT.M :\n{curves}", [(md, tilt, azimuth) for md, tilt, *_ in STATIONS])


@pytest.fixture
def project(tmp_path):
    with Project(tmp_path / "project") as project:
        yield project


@pytest.fixture
def drop(tmp_path, project):
    def dropped(files, folder="data"):
        (tmp_path / folder).mkdir(exist_ok=True)
        for name, text in files.items():
            (tmp_path / folder / name).write_text(text, "utf-8")
        return " ".join(project.import_files(tmp_path / folder))

    return dropped


def place(well, md):
    path = well.table("path")
    return [np.interp(md, path["MD"], path[axis]) for axis in ("X", "Y", "TVDSS")]


@pytest.mark.parametrize(
    "text",
    [
        survey(
            "Глубина;Зенит;Азимут;Верт. глубина;Смещение на север;Смещение на восток",
            lambda m, i, e, n, v: (m, i, 240, v, n, e),
            4,
        ),
        survey("MD;Incl;Azim;TVD;N/S;E/W", lambda m, i, e, n, v: (m, i, 240, v, f"{-n:.2f} S", f"{-e:.2f} W"), 4),
        survey(
            "Meas Depth;Drift;Direction;Vert Depth;Latitude;Departure", lambda m, i, e, n, v: (m, i, 240, v, n, e), 4
        ),
        survey("MD;Incl;Azim;TVDSS;Easting;Northing", lambda m, i, e, n, v: (m, i, 240, v - KB, X + e, Y + n), 4),
        survey("MD;Inclination (gon);Azimuth (gon)", lambda m, i, *_: (m, i / 0.9, 240 / 0.9)),
        survey("Глубина;Угол, град;Угол, мин;Азимут, град;Азимут, мин", lambda m, i, *_: (m, i, 0, 239, 60)),
        survey("MD;INC;AZI;Time (min)", lambda m, i, *_: (m, i, 240, 45)),
        survey("Depth;Inclination;Azimuth", lambda m, i, *_: (m, 90 - i, 240)),
        survey("Depth;Inclination;Azimuth", lambda m, i, *_: (m, i - 90, 240)),
        survey("MD;TVD;X;Y", lambda m, i, e, n, v: (m, v, e, n)),
        survey("MD;TVD;Easting;Northing", lambda m, i, e, n, v: (m, v, X + e, Y + n)),
        "".join(
            rows(f"WELLTRACK '{well}'", [(X + e, Y + n, v - KB, m) for m, _, e, n, v in STATIONS], " ") + "/\n"
            for well in ("K-1", "K-2")
        ),
        angles_in_las("ZENIT.grad :\nAZIMUT.grad :"),
        angles_in_las("DV1.deg : Hole inclination\nAZ1.deg : Hole azimuth"),
        angles_in_las("INCL.DD.MM :\nAZIM.DD.MM :", 239.60),
    ],
    ids=lambda text: text[:30],
)
def test_paths(project, drop, text):
    drop({"heads.csv": HEADS, "K-1.txt": text})
    md, _, east, north, down = STATIONS[-1]
    assert place(project["K-1"], md) == pytest.approx([X + east, Y + north, down - KB], abs=0.1)


@pytest.mark.parametrize(
    "text",
    [
        tops("Well;Formation;Top Elevation MSL", lambda name, md: ("K-1", name, KB - md)),
        tops("Скв.;Горизонт;А.О. кровли, м", lambda name, md: ("K-1", name, KB - md)),
        tops("Well;Unit;Base depth;Top depth", lambda name, md: ("K-1", name, md + 20, md)),
        tops("HoleID;From;To;Formation", lambda name, md: ("K-1", md, md + 20, name)),
        tops("wlbName;lsuTopDepth;lsuBottomDepth;lsuName", lambda name, md: ("K-1", md, md + 20, name)),
        tops("Well Name;Form Name;Top MD;Top TVD;Base MD", lambda name, md: ("K-1", name, md, md, md + 9)),
        tops("Pozo;Formación;Profundidad", lambda name, md: ("K-1", name, md)),
        tops("Well;Top;Depth;Depth UOM", lambda name, md: ("K-1", name, *((md, "M") if md < 500 else (md / FT, "FT")))),
        tops("Well;Top;Depth", lambda name, md: ("K-1", name, f"{md / FT:.2f}'")),
        tops("WellName;FormationName;TopDepthFt", lambda name, md: ("K-1", name, md / FT)),
        tops("Well;Top;Depth (cm)", lambda name, md: ("K-1", name, 100 * md)),
        tops("Well;Top;MD", lambda name, md: ("K-1", name, md)) + "K-1;Delta;0\nK-2;Delta;1300\n",
        tops("Formation;K-1;K-2;K-3", lambda name, md: (name, md, md + 5, md + 9)),
        "Well,Alpha,Beta,Gamma\nK-1,-250,-650,-1100\nK-2,-260,-640,-1120\n",
        "Well,Alpha_TVDSS,Alpha_MD,Beta_MD,Gamma_MD,Delta_MD\nK-1,1,300,700,1150,0\nK-2,260,310,690,1170,1300\n",
    ],
    ids=lambda text: text[:30],
)
def test_tops(project, drop, text):
    drop({"heads.csv": HEADS, "a.csv": text})
    assert dict(zip(*project["K-1"].table("tops").values(), strict=True)) == pytest.approx(TOPS, abs=0.01)


def test_rates_that_look_like_a_column_a_top_are_neither_tops_nor_points(project, drop):
    notes = drop({"heads.csv": HEADS, "a.csv": "Well,Oil,Water,Gas\nK-1,150,1200,9000\nK-2,160,1100,8000\n"})
    assert "a.csv was left out" in notes and len(project.items()) == 1


def test_tops_beside_heads(project, drop):
    drop({"a.csv": f"Well,X,Y,KB,Top Alpha,Top Beta\nK-1,{X},{Y},50,300,700\nK-2,{X + 500},{Y},50,310,690\n"})
    assert list(project["K-1"].table("tops")["MD"]) == [300, 700]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"a.csv": f"Pozo;Este;Norte;Cota\nK-1;{X};{Y};305\n"}, 305),
        ({"a.csv": f"Скв;X (север);Y (восток);Альт. ротора\nK-1;{Y};{X};305\n"}, 305),
        ({"a.csv": f"Well,NS UTM [m],EW UTM [m],Kelly bushing elevation [m]\nK-1,{Y},{X},25\n"}, 25),
        ({"a.csv": f"Well,X_UTM83,Y_UTM83,Elevation,KB height\nK-1,{X},{Y},300,5\n"}, 305),
        ({"a.las": las(f"X.M {X} :\nY.M {Y} :\nEPD.M 300 :\nAPD.M 5 :")}, 305),
        ({"a.las": las(f"X.M {X} :\nY.M {Y} :\nLMF. GL :\nEKB.M 305 :\nEGL.M 300 :")}, 300),
        ({"a.txt": f"Well: K-1\nNorthing: {Y} m   Easting: {X} m\nGL: 4 m   RKB: 9 m\nMD INC AZI\n0 0 0\n90 1 0\n"}, 9),
        ({"heads.csv": HEADS, "a.las": las("LATI. 53.5 :\nLONG. 4.7 :")}, KB),
        ({"heads.csv": HEADS, "a.las": las("LATI. 10.5 :\nLONG. 4.7 :", well="Far")}, KB),
    ],
)
def test_heads(project, drop, files, expected):
    drop(files)
    assert place(project["K-1"], 0) == pytest.approx([X, Y, -expected], abs=0.01) and project.crs is None


@pytest.mark.parametrize(
    ("text", "datum", "said"),
    [
        (las("LATI.DEG 38.91 :\nLONG.DEG -99.31 :"), 4326, "WGS 84 was assumed"),
        (las("LAT. 38.91 :\nLON. -99.31 :\nGDAT. NAD27 :"), 4267, "NAD27"),
        (las("LATI. 38 deg 54' 36.0\" N :\nLONG. 099 18 36.000 W :"), 4326, "WGS 84"),
        (las("LATI. 38.91 :\nLONG. 99.31 :\nAPI. 15-051-20001 :"), 4326, "taken as west"),
        ("Well,Latitude (N),Longitude (W),KB\nK-1,38.91,99.31,600\n", 4326, "WGS 84"),
        ("API,Well,Dec_Lat,Dec_Long,Datum,KB\n15-051-20001,K-1,38.91,99.31,NAD27,600\n", 4267, "taken as west"),
        ("Well,Lat deg,Lat min,Lat sec,Long deg,Long min,Long sec,KB\nK-1,38,54,36,-99,18,36,600\n", 4326, "WGS 84"),
        ("Well,Latitude (DDMMSS),Longitude (DDMMSS),KB\nK-1,385436,-991836,600\n", 4326, "WGS 84"),
    ],
    ids=range(8),
)
def test_degrees(project, drop, text, datum, said):
    assert said in drop({"a.txt": text})
    expected = pyproj.Transformer.from_crs(datum, project.crs, always_xy=True).transform(-99.31, 38.91)
    assert place(project["K-1"], 0)[:2] == pytest.approx(expected, abs=1)


@pytest.mark.parametrize(
    "text",
    [
        las(curves="DEPT.DM :\nGR. :", cells=[(15000, 80), (15010, 70)]),
        las(curves="DEPT.M : 1 True vertical depth subsea\nGR. :", cells=[(1450, 80), (1451, 70)]),
        las(cells=[(-1450, 80), (-1451, 70)]),
        "[Depth] [GR] [Vs]\n1500 80 0.9\n1500.5 70 0.9\n1501 70 0.9\n",
        rows("Глубина,X,Y,Абс.отм.,GR", [(1500 + at, X, Y, -1450 - at, 80 - at) for at in range(6)]),
    ],
    ids=range(5),
)
def test_logs(project, drop, text):
    drop({"heads.csv": HEADS, "K-1.txt": text})
    logs = project["K-1"].table("logs")
    assert (logs["MD"][0], logs["GR"][0]) == pytest.approx((1500, 80))


def test_checkshots_below_a_seismic_datum(project, drop):
    drop({"heads.csv": HEADS, "K-1.csv": "SRD: 40 m\nTVDSRD (m),TWT (ms)\n500,400\n1000,800\n"})
    assert project["K-1"].table("checkshots")["MD"] == pytest.approx([510, 1010])


@pytest.mark.parametrize(
    ("files", "said"),
    [
        ({"a.csv": "Well,Top,TVDSS\nK-1,A,1300\nK-1,B,900\nK-1,C,450\n"}, "from the deepest up"),
        ({"a.csv": "Well,Casing,Depth\nK-1,Surface,300\nK-1,Production,2000\n"}, "Casing was taken to name tops"),
        ({"K-1.csv": survey("MD;INC;Azi (M)", lambda m, i, *_: (m, i, 228))}, "magnetic azimuths"),
        ({"a.las": angles_in_las("INCL.DEG :\nAZIM.DEG : Magnetic azimuth")}, "magnetic azimuths"),
        ({"K-1.csv": survey("MD;INC;Azimuth (true)", lambda m, i, *_: (m, i, 242))}, "true north"),
        ({"a.las": las("FLD. Северное :"), "b.las": las("FLD. Южное :")}, "K-1 (Северное; Южное)"),
        ({"K-1.csv": "MD,TWT\n300,200\n900,680\n1500,1160\n320,243\n920,783\n1520,1323\n"}, "depths start again"),
        ({"a.csv": "Well,X,Y,UTM zone,KB\nA,690000,6500000,31,25\nB,345000,6500000,32,25\n"}, "several coordinate"),
        ({"a.csv": f"X,Y,Z\n{X},{Y},1\n{X + 90},{Y},2\n0,0,3\n{X},{Y + 70},4\n"}, "left out: 1 (lines 4)"),
        ({"a.asc": "ncols 3\nnrows 1\nxllcenter 0\nyllcenter 0\ncellsize 50\n1500 -9999 1502\n"}, "taken as missing"),
    ],
)
def test_doubts_are_told(drop, files, said):
    assert said in drop({"heads.csv": HEADS, **files})


def test_a_first_row_of_words_is_no_second_line_of_titles(drop):
    with pytest.raises(InterwellError, match="line 2"):
        drop({"a.csv": f"Well,X,Y,KB\nK-0,tbd,tbd,n.a.\nK-1,{X},{Y},50\nK-2,{X + 500},{Y},50\n"})


def test_an_archive_in_a_folder_is_named_and_a_picture_is_not(tmp_path, drop):
    drop({})
    with zipfile.ZipFile(tmp_path / "data" / "logs.zip", "w") as archive:
        archive.writestr("a.las", las())
    (tmp_path / "data" / "map.png").write_bytes(b"\x89PNG" + bytes(99))
    notes = drop({"heads.csv": HEADS, "a.xml": "<witsml>", "README.md": "Wells"})
    assert "logs.zip" in notes and "Unpack it" in notes and "WITSML" in notes
    assert "map.png" not in notes and "README" not in notes


def flat_grid(level, x=X, y=Y):
    header = f"ncols 3\nnrows 3\nxllcenter {x - 2000}\nyllcenter {y - 2000}\ncellsize 2000\n"
    return header + f"{level} {level} {level}\n" * 3


@pytest.mark.parametrize(("level", "is_depth"), [(1450, True), (-1450, True), (1160, False)])
def test_a_grid_is_in_depth_only_if_it_passes_through_tops(drop, level, is_depth):
    heads, picks = HEADS + f"K-2,{X + 500},{Y},60\n", "Well,Top,MD\nK-1,A,1500\nK-2,A,1511\n"
    notes = drop({"heads.csv": heads, "tops.csv": picks, "g.asc": flat_grid(level)})
    assert (" in m." in notes) == is_depth and ("depths or times" in notes) != is_depth


def test_a_time_grid_that_comes_after_logs_and_before_seismic_can_be_sliced_along(tmp_path, project, drop):
    x, y = segy_files.place(12, 203)
    drop({"a.las": las(f"X.M {x} :\nY.M {y} :\nEKB.M 30 :")}, "logs")
    drop({"g.asc": flat_grid(140, x, y)}, "grid")
    cube = tmp_path / "seismic.sgy"
    segy_files.write(cube)
    project.import_files(cube)
    drop({"K-1.csv": "MD,TWT\n530,400\n1530,1200\n"}, "shots")
    sliced = project.run("horizon_slice", cube="seismic", horizon="g").values()
    sample = project["seismic"].coordinates()[2].tolist().index(140)
    assert np.nanmean(sliced) == pytest.approx(project["seismic"].values()[:, :, sample].mean())
