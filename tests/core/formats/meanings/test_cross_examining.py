"""Tables and logs that parse, and might be misunderstood."""

import numpy as np
import pytest

from interwell.core.errors import AmbiguousInputError, FileError
from interwell.core.formats.meanings.format import TABLE
from interwell.core.formats.options import ReadOptions
from interwell.core.formats.reading import read_sheet
from interwell.core.progress import Progress
from tests.core.formats.saved import las, read, said, save
from tests.core.formats.wells.together import HEAD, SURVEY, wells

# Where SURVEY has the well at MD 3000.
END = (500000 + 2000 * 0.75**0.5, 6000000, 1980)
HIGH_HEAD = "Well,X,Y,KB\nA-1,500000,6000000,1200\n"


@pytest.mark.parametrize(
    "text",
    [
        "MD,X,Y,Z\n0,5,6,1200\n600,5,6,600\n1400,105,6,-150\n",
        "MD,X,Y,TVDSS\n0,5,6,-1200\n600,5,6,-600\n1400,105,6,150\n",
        "MD,X,Y,Z\n1400,105,6,-150\n600,5,6,600\n0,5,6,1200\n",
        "Well,X,Y,Z\nA,5,6,1200\nA,5,6,600\nA,105,6,-150\n",
        "5000 6000 -1200 0\n5000 6000 -600 600\n5100 6000 150 1400\n",
    ],
)
def test_a_track_on_high_ground_goes_down(text, tmp_path):
    assert read(tmp_path, text).wells[0].well.track.tvdss.tolist() == [-1200, -600, 150]


@pytest.mark.parametrize(
    "text",
    [
        "Well,Top,Elevation\nA-1,Ty,900\nA-1,Hod,500\nA-1,Tor,100\n",
        "Well,Top,Elev (m)\nA-1,Tor,100\nA-1,Ty,900\nA-1,Hod,500\n",
        "Well,Top,TVDSS\nA-1,Ty,-900\nA-1,Hod,-500\nA-1,Tor,-100\n",
        "Скважина;Пласт;Абс. отметка\nA-1;Ty;900\nA-1;Hod;500\nA-1;Tor;100\n",
    ],
)
def test_tops_above_sea_level(text, tmp_path):
    tops = wells(tmp_path, {"h.csv": HIGH_HEAD, "t.csv": text})[0]["A-1"].tops
    assert tops == pytest.approx({"Ty": 300, "Hod": 700, "Tor": 1100})


def test_no_top_lies_above_its_well(tmp_path):
    found, notes = wells(tmp_path, {"h.csv": HEAD, "t.csv": "Well,Top,Elevation\nA-1,Ty,900\nA-1,Hod,950\n"})
    assert found["A-1"].tops == pytest.approx({"Ty": 920, "Hod": 970})
    assert "sign was changed" in notes


def test_checkshots_above_sea_level_deepen_with_time(tmp_path):
    shots = read(tmp_path, "Z,TWT\n1200,0\n700,400\n-100,1000\n").wells[0].well.checkshots
    assert (shots.depth.tolist(), shots.twt.tolist()) == ([-1200, -700, 100], [0, 400, 1000])


@pytest.mark.parametrize(
    ("titles", "row", "has_heads"),
    [
        ("TVD,N/S,E/W", "{tvd},0,{east}", True),
        ("TVD", "{tvd}", True),
        ("TVD,X,Y", "{tvd},{x},6000000", True),
        ("TVD,NS,EW,Easting,Northing", "{tvd},0,{east},{x},6000000", False),
    ],
)
def test_a_survey_from_a_tie_in(titles, row, has_heads, tmp_path):
    rows = [
        f"{md},60,90," + row.format(tvd=500 + md / 2, east=(east := (md - 1000) * 0.75**0.5), x=5e5 + east)
        for md in (2000, 2500, 3000)
    ]
    files = {"A-1.csv": "\n".join(["KB: 20", f"MD,INC,AZI,{titles}", *rows, ""])} | (
        {"h.csv": HEAD} if has_heads else {}
    )
    found, notes = wells(tmp_path, files)
    np.testing.assert_allclose([found["A-1"].path.at(3000), found["A-1"].path.at(0)], [END, (5e5, 6e6, -20)], atol=0.02)
    assert not notes


@pytest.mark.parametrize(("north", "tvd"), [(300, 1900), (10, 1800)])
def test_a_tie_in_off_to_one_side_is_met(north, tvd, tmp_path):
    rows = "".join(f"{2000 + k},60,90,{tvd + k / 2},{5e5 + k * 0.75**0.5},{6e6 + north}\n" for k in (0, 100, 200))
    path = wells(tmp_path, {"h.csv": HEAD, "A-1.csv": "MD,INC,AZI,TVD,X,Y\n" + rows})[0]["A-1"].path
    np.testing.assert_allclose(path.at(2000), (5e5, 6e6 + north, tvd - 20), atol=0.02)


def test_a_deep_start_with_nothing_to_tie_it_is_said(tmp_path):
    assert "start deep" in wells(tmp_path, {"h.csv": HEAD, "A-1.csv": "MD,INC,AZI\n2000,60,90\n2500,60,90\n"})[1]


@pytest.mark.parametrize(
    "text",
    [
        "Well,Wellbore,MD,INC,AZI\n{main}\nA-1,ST1,2000,60,90\nA-1,ST1,2000.001,60,270\nA-1,ST1,3000,60,270\n",
        "Скважина,Ствол,Глубина,Угол,Азимут\n{main}\nA-1,A-1 ST1,2000,60,270\nA-1,A-1 ST1,3000,60,270\n",
        "Well,Remarks,MD,INC,AZI\n{main}\nA-1,,2000,60,270\nA-1,,3000,60,270\n",
    ],
)
def test_a_sidetrack_leaves_its_parent(text, tmp_path):
    main = "\n".join(SURVEY.replace("A-1,", "A-1,OH,").split()[1:])
    found = wells(tmp_path, {"h.csv": HEAD, "s.csv": text.format(main=main)})[0]
    np.testing.assert_allclose(found["A-1"].path.at(3000), END, atol=0.02)
    np.testing.assert_allclose(found["A-1 ST1"].path.at([2000, 3000])[0], [5e5 + 866.025, 5e5], atol=0.02)
    assert found["A-1 ST1"].parent == "A-1"


def test_the_column_of_wellbores_may_come_first(tmp_path):
    text = "Wellbore,Well,Top,MD\nOH,A,Ty,900\nST1,A,Ty,950\nOH,B,Ty,910\n"
    assert [part.well.name for part in read(tmp_path, text).wells] == ["A", "A ST1", "B"]


def test_a_second_run_in_the_same_hole_is_no_sidetrack(tmp_path):
    found = wells(tmp_path, {"s.csv": SURVEY + "A-1,2800,60.5,90\nA-1,3200,60,90\n"})[0]
    assert ([*found], found["A-1"].deviation.md[-1]) == (["A-1"], 3200)


def test_a_log_whose_depth_starts_again_keeps_both_runs(tmp_path):
    reading = read(tmp_path, las("1 10\n2 20\n3 30\n4 40\n1.5 7\n2.5 8\n3.5 9\n"))
    assert [curve.values.tolist() for curve in reading.wells[0].well.curves] == [[10, 20, 30, 40], [7, 8, 9]]
    assert "start again" in said(reading.notes)


@pytest.mark.parametrize(
    ("role", "text"),
    [
        ("tops", "Well,Marker,MD,Dip angle,Azimuth\nA,Ty,900,4,200\nA,Hod,1200,6,210\n"),
        ("tops", "Well,Unit,Depth,Dip,Azi\nA,Ty,900,4,200\nA,Hod,1200,6,210\n"),
        ("tops", "Well,Top,MD,INC,AZI\nA,Ty,900,4,200\nB,Ty,1200,6,210\n"),
        ("log", "MD,Dip,Azimuth\n2000,14,200\n2010,31,80\n2020,8,310\n"),
        ("deviation", "MD,INC,AZI,Formation\n0,0,0,Ty\n30,1,5,Ty\n60,2,5,Ty\n90,2,5,Hod\n"),
        ("deviation", "MD,INC,AZI,Marker\n0,0,0,\n30,1,5,Ty\n60,2,5,\n90,2,5,Hod\n"),
        ("track", "MD,X,Y,TVDSS,Temp\n0,1,2,-30,4\n100,1,2,70,9\n200,1,2,170,12\n"),
        ("tops", "Well,Top,MD,Thickness\nA,Ty,900,1\nA,Hod,901,1.5\nA,Tor,902.5,4\n"),
        ("checkshots", "MD,TWT,Vint\n1000,900,2000\n1001,901,2000\n1002,902,2000\n"),
        ("log", "".join(f"{2000 + k / 4} 2.3 0.9 2.1\n" for k in range(30))),
        ("points", "Name,X,Y,Z,Amp\n" + "".join(f"L1,{k * k},{k % 3},{900 + k % 2},5\n" for k in range(9))),
    ],
)
def test_the_role_follows_the_content(role, text, tmp_path):
    assert read(tmp_path, text).role == role


@pytest.mark.parametrize("name", ["no_header.dat", "heads.dat", "fault_block.dat"])
def test_a_word_in_the_name_does_not_overrule_the_numbers(name, tmp_path):
    rows = "".join(f"{500000 + 50 * i} {6000000 + 50 * j} {1200 + i} 5000\n" for j in range(4) for i in range(5))
    reading = read(tmp_path, rows, name)
    assert (reading.role, len(reading.data), reading.wells) == ("points", 20, ())


def test_one_table_may_hold_logs_a_track_times_and_tops(tmp_path):
    rows = [
        f"A-1,{1000 + k},{500100 + k / 2},6000000,{-950 - k * 0.8},{900 + k},{'Ty' if k < 3 else 'Hod'},{k}.5,x"
        for k in range(12)
    ]
    text = "\n".join(["Well,MD,X,Y,Z,TWT (ms),Zone,GR,Source", *rows, ""])
    found, notes = wells(tmp_path, {"h.csv": HEAD, "all.csv": text})
    well = found["A-1"]
    assert ([curve.name for curve in well.curves], well.tops) == (["TWT", "GR", "Zone"], {"Hod": 1003})
    np.testing.assert_allclose([well.path.at(0), well.path.at(1010)], [(5e5, 6e6, -20), (500105, 6e6, 958)])
    assert (well.checkshots.twt[-1], well.curve("Zone").codes) == (911, {1: "Ty", 2: "Hod"})
    assert "not used: Source (all.csv)" in notes


@pytest.mark.parametrize("titles", ["% 'depth(m)' 'Vp' 'Vs' 'rho'", '# "DEPT"\t"Vp"\t"Vs"\t"rho"', "# Depth Vp Vs rho"])
def test_titles_behind_a_comment_mark(titles, tmp_path):
    well = read(tmp_path, f"{titles}\n900 2.2 0.8 2.1\n900.5 2.3 0.9 2.2\n901 2.4 0.9 2.3\n").wells[0].well
    assert [curve.name for curve in well.curves] == ["Vp", "Vs", "rho"]


@pytest.mark.parametrize("cell", ["900?", "~900", "eroded"])
@pytest.mark.parametrize("line", [2, 3, 5])
def test_a_spoilt_row_is_named_wherever_it_stands(cell, line, tmp_path):
    rows = ["Well;Top;MD", "A;Ty;900", "A;Hod;950", "B;Ty;910", "B;Hod;960"]
    rows[line - 1] = f"{rows[line - 1][:-3]}{cell}"
    with pytest.raises(AmbiguousInputError, match=f"line {line}: “.*” in column MD is not a number"):
        read(tmp_path, "\n".join([*rows, ""]))


def test_a_closing_row_of_nines_is_no_point(tmp_path):
    text = "10 20 5\n700 40 6\n300 900 4\n800 700 5\n20 500 7\n999 999 999\n"
    (sheet,) = TABLE.sheets(save(tmp_path, "a.poi", text), ReadOptions(), Progress())
    assert read_sheet(sheet, ReadOptions()).data.values.tolist() == [5, 6, 4, 5, 7]


@pytest.mark.parametrize("titles", ["", "Horizon X Y TWT\n"])
def test_horizons_in_one_file_come_apart(titles, tmp_path):
    levels = {"J1": 1200, "J2": 1300}
    text = titles + "".join(
        f"{h} {5e5 + 25 * i} {6e6 + 25 * j} {z}\n" for h, z in levels.items() for i in range(4) for j in range(5)
    )
    assert [set(read(tmp_path, text, sheet=name).data.values) for name in levels] == [{1200}, {1300}]
    with pytest.raises(FileError, match=r"several horizons \(J1, J2\)"):
        read(tmp_path, text, role="horizon")


@pytest.mark.parametrize("titles", ["Глубина;Зенит, гр.мин;Азимут, гр.мин", "MD;Inc (deg.min);Azi (dd.mm)"])
def test_degrees_and_minutes(titles, tmp_path):
    survey = read(tmp_path, f"{titles}\n0;0;10.00\n100;2.30;10.45\n").wells[0].well.deviation
    np.testing.assert_allclose([survey.inclination, survey.azimuth], [[0, 2.5], [10, 10.75]])
    with pytest.raises(AmbiguousInputError, match="not degrees and minutes"):
        read(tmp_path, f"{titles}\n0;0;10.00\n100;2.75;10.45\n")


@pytest.mark.parametrize(
    ("above", "title", "azimuth", "note"),
    [
        ("", "Azimuth (magnetic)", 80, "not corrected"),
        ("", "AZIM_MAG", 80, "not corrected"),
        ("North reference: Magnetic\n", "AZI", 80, "not corrected"),
        ("Magnetic declination: 12.5° W\n", "Mag Azi", 67.5, "corrected by its declination"),
    ],
)
def test_magnetic_azimuths(above, title, azimuth, note, tmp_path):
    reading = read(tmp_path, f"{above}MD,INC,{title}\n0,0,80\n100,5,80\n")
    assert reading.wells[0].well.deviation.azimuth[-1] == azimuth
    assert note in said(reading.notes)


def test_a_reports_header_gives_the_head_and_a_lone_line_the_name(tmp_path):
    text = "Surface E/W: 500000m\nSurface N/S: 6000000m\nDatum elevation: 20 m\nMD INC AZI\n0 0 0\n100 0 0\n"
    assert wells(tmp_path, {"B.txt": text})[0]["B"].path.at(100) == (5e5, 6e6, 80)
    assert [*wells(tmp_path, {"survey.dev": "'K 7'\n10 20 -30 0\n10 20 70 100\n"})[0]] == ["K 7"]


def test_a_kb_is_above_the_ground(tmp_path):
    found, notes = wells(tmp_path, {"h.csv": "Well,X,Y,KB,GL\nA,1,2,5,300\nB,30,4,6,310\n"})
    assert ([well.head.kb for well in found.values()], "above the ground" in notes) == ([305, 316], True)


def test_time_falls_along_a_hole_that_turns_up_and_nowhere_else(tmp_path):
    shots = {"h.csv": HEAD, "c.csv": "Well,MD,TWT\nA-1,500,450\nA-1,1000,900\nA-1,2000,820\n"}
    assert "time falls" in wells(tmp_path, shots | {"s.csv": SURVEY})[1]
    assert not wells(tmp_path, shots | {"s.csv": SURVEY.replace(",60,", ",96,")})[1]


def test_a_survey_in_a_log(tmp_path):
    rows = "0 0 90\n1000 0 90\n1005 60 90\n3000 60 90\n"
    alone = wells(tmp_path, {"a.las": las(rows, "DEVI.deg :\nHAZI.deg :")})[0]["A"]
    assert (alone.deviation.inclination.tolist(), alone.curves) == ([0, 0, 60, 60], ())
    among = las(rows.replace("\n", " 5\n"), "INCL. :\nAZIM. :\nGR.API :", well="A-1")
    assert wells(tmp_path, {"a.las": among})[0]["A-1"].deviation.md[2] == 1005
    assert wells(tmp_path, {"a.las": among, "s.csv": SURVEY})[0]["A-1"].deviation.md[2] == 1000.001


@pytest.mark.parametrize(
    ("curve", "rows", "twt"),
    [
        ("CS.ms : Check shot, two way time", "500 450\n1000 900\n", [450, 900]),
        ("OWT.s :", "500 0.225\n1000 0.45\n", [450, 900]),
        ("TIME.s : Time since the pass began", "500 450\n1000 900\n", None),
    ],
)
def test_checkshots_in_a_log(curve, rows, twt, tmp_path):
    shots = wells(tmp_path, {"a.las": las(rows, curve)})[0]["A"].checkshots
    assert (shots and shots.twt.tolist()) == twt


@pytest.mark.parametrize(
    "index", ["DEPT.0.1IN :", "DEPT .0.1 in :", "DEPT.in/10 :", "DEPT..1IN :", "DEPT .1/10 inch : d"]
)
def test_tenths_of_an_inch(index, tmp_path):
    curve = read(tmp_path, las("100000 1\n100100 2\n", index=index)).wells[0].well.curves[0]
    np.testing.assert_allclose(curve.md, [254, 254.254])


def test_an_impossible_length_and_a_long_mnemonic(tmp_path):
    reading = read(tmp_path, las("400000 1 2\n400001 2 3\n", "Net pay from core. :\nEdited by the author\nGR.API :"))
    assert [curve.name for curve in reading.wells[0].well.curves] == ["Net pay from core", "GR"]
    assert "no hole is so long" in said(reading.notes)
