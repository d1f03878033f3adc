import numpy as np
import pytest

from interwell.core.errors import AmbiguousInputError
from interwell.core.formats.inputs import read_wells
from interwell.core.formats.options import ReadOptions
from interwell.core.formats.wells.names import name_key
from tests.core.formats.saved import las, said, save


@pytest.fixture
def gather(tmp_path):
    """Reads files given as {name: text}, by role."""

    def read(options=None, **roles):
        paths = {role: [save(tmp_path, name, text) for name, text in files.items()] for role, files in roles.items()}
        wells, notes = read_wells(**paths, options=options)
        return {well.name: well for well in wells}, said(notes)

    return read


def heads(*names):
    return {"heads.csv": "Well,X,Y,KB\n" + "".join(f"{name},{100 * at + 100},0,30\n" for at, name in enumerate(names))}


@pytest.mark.parametrize(("one", "other"), [("12Р", "12P"), ("w 01", "W-01"), ("15/9-F-1", "15_9 F1"), ("СК-1", "ck1")])
def test_spellings_of_one_name_are_matched_and_reported(one, other, gather):
    wells, notes = gather(heads=heads(one, "spare"), logs={"log.las": las(well=other)})
    assert list(wells) == [one]
    assert wells[one].is_located
    assert f"{other} → {one}" in notes


@pytest.mark.parametrize(("one", "other"), [("007", "7"), ("1-23", "12-3"), ("12Б", "12B"), ("A-1", "A-1A")])
def test_different_names_stay_apart(one, other):
    assert name_key(one) != name_key(other)


def test_a_near_miss_is_suggested_and_matched_only_on_request(gather):
    files = {"heads": heads("7"), "logs": {"log.las": las(well="007")}}
    wells, notes = gather(**files)
    assert not wells["007"].is_located
    assert "were not matched: 007 → 7" in notes
    assert gather(ReadOptions(same_wells={"007": "7"}), **files)[0]["7"].curves


def test_look_alikes_that_the_heads_tell_apart_are_two_wells(gather):
    wells, _ = gather(heads=heads("12Р", "12P"), logs={"a.las": las(well="12Р"), "b.las": las(well="12P")})
    assert (wells["12Р"].head.x, wells["12P"].head.x) == (100, 200)


def test_a_log_is_found_by_its_uwi_or_its_file_name(gather):
    table = {"heads.csv": "Well,UWI,X,Y\nA,100123,1,2\nB,100124,3,4\n"}
    logs = {
        "x.las": las(well="Long name", header="UWI. 100123 : UNIQUE WELL ID\nEKB.M 41 :"),
        "B.las": las(well="Other"),
    }
    wells, notes = gather(heads=table, logs=logs)
    assert {name: well.head.kb for name, well in wells.items()} == {"A": 41, "B": 0}
    assert "Long name → A, Other → B" in notes
    assert "No file gives the KB of B" in notes


@pytest.mark.parametrize(
    "name", ["W-1_TD.txt", "checkshots w1.txt", "W-1_final_edited.txt", "W-1/vsp.txt", "W-1/data.txt"]
)
def test_a_file_without_names_goes_to_the_well_it_is_named_after(name, gather):
    logs = {"a.las": las(well="W-1"), "b.las": las(well="W-10")}
    wells, _ = gather(heads=heads("W-1", "W-10"), logs=logs, checkshots={name: "0 0\n1000 900\n"})
    assert [well.checkshots is not None for well in wells.values()] == [True, False]


@pytest.mark.parametrize("name", ["W-1_ST2.txt", "W-1 бис.txt", "checkshots.txt"])
def test_a_file_of_no_known_well_is_a_question(name, gather):
    files = {"heads": heads("W-1"), "logs": {"a.las": las(well="W-1")}, "checkshots": {name: "0 0\n1000 900\n"}}
    with pytest.raises(AmbiguousInputError, match="which well"):
        gather(**files)
    assert gather(ReadOptions(well="W-1", shared=True), **files)[0]["W-1"].checkshots


def test_rows_of_one_well_in_two_spellings_are_joined(gather):
    wells, _ = gather(heads=heads("A-1"), checkshots={"c.csv": "Well,MD,TWT\nA-1,0,0\nA-1,500,480\na 1,900,800\n"})
    assert list(wells["A-1"].checkshots.depth) == [0, 500, 900]


def test_runs_are_joined_and_repeats_kept_apart(gather):
    logs = {"1.las": las(), "2.las": las("10 1\n11 2\n12 3\n"), "3.las": las("1 7\n2 8\n3 9\n")}
    first, second = gather(logs=logs)[0]["A"].curves
    np.testing.assert_array_equal(first.values, [10, 20, 30, np.nan, 1, 2, 3])
    assert (second.name, list(second.values)) == ("GR_2", [7, 8, 9])


def test_vertical_depths_are_measured_along_the_path(gather):
    wells, _ = gather(
        heads=heads("A"),
        deviation={"A.csv": "MD,INC,AZI\n0,60,0\n100,60,0\n"},
        tops={"t.csv": "Well,Top,TVDSS\nA,Brent,-470\n"},
        checkshots={"c.csv": "Well,TVD,TWT\nA,30,0\nA,530,480\n"},
        logs={"A.las": las("100 1\n200 2\n", index="TVD.M :")},
    )
    assert wells["A"].tops["Brent"] == pytest.approx(1000)
    np.testing.assert_allclose(wells["A"].curves[0].md, [200, 400])
    assert (list(wells["A"].checkshots.depth), wells["A"].checkshots.against) == ([0, 500], "tvdss")


def test_disagreements_between_files_are_reported(gather):
    _, notes = gather(heads=heads("A", "B"), logs={"B.las": las(well="A", header="EKB.M 45 :")})
    assert "disagree on the KB, and the first figure was used: A (30; B.las: 45)" in notes
    assert "which was trusted: B.las (B) → A" in notes


def test_a_folder_of_logs_may_hold_other_files_and_a_track_serves_as_a_head(tmp_path):
    for name, text in {"A.las": las(), "README.md": "Logs", "A.track": "10 20 -30 0\n10 20 70 100\n"}.items():
        save(tmp_path, name, text)
    (well,), _ = read_wells(logs=[tmp_path], heads=[tmp_path / "A.track"])
    assert well.path.at(50) == (10, 20, 20)


FEET_LOG = {"A.las": las("6000 1\n6500 2\n", index="DEPT.F :")}


@pytest.mark.parametrize(
    ("tables", "kb"),
    [
        ({"checkshots": {"A.csv": "MD,TWT\n0,0\n3500,900\n7000,1700\n"}}, 9.144),
        ({"checkshots": {"A.csv": "MD,TWT\n0,0\n1000,900\n2100,1700\n"}}, 30),
        ({"deviation": {"A.csv": "MD,INC,AZI\n0,0,0\n6600,5,9\n"}}, 9.144),
        ({"deviation": {"A.csv": "MD,INC,AZI\n0,0,0\n2000,5,9\n"}}, 30),
    ],
)
def test_beside_logs_in_feet_the_data_shows_the_unit_of_the_tables(tables, kb, gather):
    wells, notes = gather(heads=heads("A"), logs=FEET_LOG, **tables)
    assert wells["A"].head.kb == pytest.approx(kb)
    assert "logs" in notes


def test_beside_logs_in_feet_a_bare_kb_is_a_question(gather):
    with pytest.raises(AmbiguousInputError, match="the logs are in feet"):
        gather(heads=heads("A"), logs=FEET_LOG)
    assert gather(ReadOptions(depth_unit="m", shared=True), heads=heads("A"), logs=FEET_LOG)[0]["A"].head.kb == 30
