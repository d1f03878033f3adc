import numpy as np
import pytest

from interwell.core.errors import AmbiguousInputError
from interwell.core.formats.reading import read_file
from interwell.core.formats.wells.merging import merge_wells
from tests.core.formats.saved import read, said, wells_of
from tests.support import shared_data

PETREL = "# Unit in depth: m\nVERSION 1\nBEGIN HEADER\nZ\nTWT picked\nWell\nEND HEADER\n"


@pytest.mark.parametrize(
    ("text", "against"),
    [
        ("Well,MD,TWT\nA,0,0\nA,1000,900\nA,2000,1600\n", "md"),
        ("Well,MD,TWT\nA,2000,1.6\n,1000,0.9\n,1000,0.9\n,0,0\n", "md"),
        ("Well,MD,OWT (s)\nA,0,0\nA,1000,0.45\nA,2000,0.8\n", "md"),
        ("# Well A\n# Times are one-way\nDepth Time\n0 0\n1000 450\n2000 800\n", "md"),
        ("Well,MD (ft),TWT (ms)\nA,0,0\nA,3280.839895,900\nA,6561.67979,1600\n", "md"),
        ("Скважина;Абс. отметка, м;2T, мс\nA;0;0\nA;-1000;900\nA;-2000;1600\n", "tvdss"),
        ("Well;Depth subsea (m);Время 2Т, мс\nA;0;0\nA;1000;900\nA;2000;1600\n", "tvdss"),
        ("Well,MD,1WT\nA,0,0\nA,1000,450\nA,2000,800\n", "md"),
        (PETREL + '0 0 "A"\n-1000 -900 "A"\n-2000 -1600 "A"\n', "tvdss"),
        ("MD TWT\nWell: B\n0 0\n10 9\n\nWell: A\n0 0\n1000 900\n2000 1600\n", "md"),
        ("Well: A\nMD TWT\n0 0\n1000 900\n2000 1600\n\nWell: B\nMD TWT\n0 0\n10 9\n", "md"),
        ("0 0\n1000 900\n2000 1600\n", "md"),
        ("0 0\n0.9 1000\n1.6 2000\n", "md"),
    ],
)
def test_checkshots_in_any_form_give_metres_and_two_way_milliseconds(text, against, tmp_path):
    shots = wells_of(read(tmp_path, text, "A_checkshots.txt"))["A"].checkshots
    np.testing.assert_allclose([shots.depth, shots.twt], [[0, 1000, 2000], [0, 900, 1600]])
    assert shots.against == against


@pytest.mark.parametrize(
    ("text", "option", "answer", "last"),
    [
        ("Depth,Time\n0,0\n1000,450\n2000,800\n", "travel", "one-way", (2000, 1600)),
        ("MD,TWT\n0,0\n5000,1200\n10000,2200\n", "depth_unit", "ft", (3048, 2200)),
        ("MD,TWT (ms)\n0,0\n1000,0.9\n2000,1.6\n", "time_unit", "s", (2000, 1600)),
    ],
)
def test_checkshots_that_could_be_read_two_ways_are_a_question(text, option, answer, last, tmp_path):
    with pytest.raises(AmbiguousInputError) as caught:
        read(tmp_path, text)
    assert (caught.value.option, answer in caught.value.answers) == (option, True)
    shots = read(tmp_path, text, **{option: answer}).wells[0].well.checkshots
    assert (shots.depth[-1], shots.twt[-1]) == last


def test_a_flag_for_many_files_does_not_overrule_what_one_states(tmp_path):
    text = "MD (m),TWT\n0,0\n1000,900\n"
    shots = read(tmp_path, text, depth_unit="ft", travel="one-way", shared=True).wells[0].well.checkshots
    assert (shots.depth[-1], shots.twt[-1]) == (1000, 900)


@pytest.mark.parametrize(
    "text",
    [
        "MD,INC,AZI\n50,0,\n100,10,45\n200,20,135\n",
        "MD,Dip,AZI\n50,0,45\n100,10,45\n200,20,135\n",
        "MD,Dip,AZI\n50,-90,45\n100,-80,45\n200,-70,135\n",
        "Azimuth,Measured depth,Inclination\n135,200,20\n45,100,10\n45,50,0\n",
        "MD,Incl (rad),Azim (rad)\n50,0,0.7853982\n100,0.1745329,0.7853982\n200,0.3490659,2.3561945\n",
        "MD,INC,AZI\n50,0,N45E\n100,10,N 45 E\n200,20,S45E\n",
        "MD;INC;AZI\n50;0°;45°00'\n100;10°00';45°\n200;19°60';135°0'0\"\n",
    ],
)
def test_surveys_in_any_form(text, tmp_path):
    survey = read(tmp_path, text).wells[0].well.deviation
    np.testing.assert_allclose(
        [survey.md, survey.inclination, survey.azimuth], [[50, 100, 200], [0, 10, 20], [45, 45, 135]], atol=1e-4
    )


def test_a_survey_that_is_impossible_or_holds_two_wells_is_stopped(tmp_path):
    with pytest.raises(AmbiguousInputError, match="line 3: inclination 270"):
        read(tmp_path, "MD,INC,AZI\n0,0,0\n100,270,5\n")
    with pytest.raises(AmbiguousInputError, match="line 7: the depths start again"):
        read(tmp_path, "MD,INC,AZI\n" + "".join(f"{md},1,5\n" for md in range(0, 500, 100)) * 2)


def test_a_survey_with_coordinates_is_turned_to_grid_north_and_checked_against_its_tvd(tmp_path):
    east, north = np.sin(np.radians(92)) / 2, np.cos(np.radians(92)) / 2
    rows = [f"{md},30,90,{5e5 + md * east},{6e6 + md * north},{md * 0.75**0.5}" for md in (0, 500, 1000)]
    text = "\n".join(["KB: 25", "MD,INC,AZI,X,Y,TVD", *rows])
    reading = read(tmp_path, text, "A.csv")
    path = merge_wells(reading.wells).wells["A"].path
    np.testing.assert_allclose(path.at(1000), [5e5 + 1000 * east, 6e6 + 1000 * north, 866.025 - 25], atol=0.01)
    assert not reading.notes
    assert "differs from the file's own TVD" in said(read(tmp_path, text.replace(",30,", ",35,")).notes)


def test_a_survey_of_offsets_gives_the_path_through_them(tmp_path):
    text = "X: 1000\nY: 2000\nKB: 10\nMD DX DY TVD\n0 0 0 0\n100 0 0 100\n230 30 -40 220\n"
    path = merge_wells(read(tmp_path, text, "A.txt").wells).wells["A"].path
    np.testing.assert_allclose(path.at([100, 230]), [[1000, 1030], [2000, 1960], [90, 210]], atol=0.001)


def test_the_path_agrees_with_the_contractors_own():
    reading = read_file(shared_data("formats/table/deviation_colorado.csv"))
    (well,) = merge_wells(reading.wells).wells.values()
    md, tvd, x, y = (reading.source.find(name).numbers for name in ("MD", "TVD", "X", "Y"))
    ours = well.path.at(md * 0.3048)
    assert np.abs(ours[2] + well.head.kb - tvd * 0.3048).max() < 0.01
    assert np.hypot(ours[0] - x, ours[1] - y).max() * 0.3048 < 0.1
    assert well.head.kb == pytest.approx(4974.7 * 0.3048)


def test_heads_in_feet_without_a_place_or_listed_twice(tmp_path):
    text = "Well,X (ft),Y (ft),KB (ft)\nA,900000,800000,100\nB,,,90\nC,0,0,90\nA,900000,800000,100\n"
    reading = read(tmp_path, text)
    assert [(name, well.head.kb, well.head.map_unit) for name, well in wells_of(reading).items()] == [
        ("A", 30.48, "ft")
    ]
    assert "no X and Y for B, C" in said(reading.notes)
    with pytest.raises(AmbiguousInputError, match="line 6: well A is listed again"):
        read(tmp_path, text + "A,900500,800000,100\n")


def test_values_beside_the_heads_come_as_points_too(tmp_path):
    reading = read(tmp_path, "Well,X,Y,KB,Net\nA,1,2,30,5.5\nB,30,40,35,7\n")
    assert (reading.role, reading.data.quantity, list(reading.data.values)) == ("heads", "Net", [5.5, 7])


@pytest.mark.parametrize(
    "text",
    [
        "Well,Top,MD\nA,Brent,100\nA,Base 2,150\nB,Brent,110\n",
        "Well\tTop\tMD\nA\tBrent\t100\n\tBase 2\t150\n\tBrent\t400\nB\tBrent\t110\nB\tBase 2\t\n",
        "Well,Brent,Base 2\nA,100,150\nB,110,\n",
        "A\tBrent\t100\nA\tBase 2\t150\nB\tBrent\t110\n",
        "Well Top MD\nA Brent 100\nA Base 2 150\nB Brent 110\n",
    ],
)
def test_tops_in_any_form(text, tmp_path):
    tops = {name: well.tops for name, well in wells_of(read(tmp_path, text, "tops.txt")).items()}
    assert tops == {"A": {"Brent": 100, "Base 2": 150}, "B": {"Brent": 110}}
