import os

import numpy as np
import openpyxl
import pytest

from interwell.core.formats.options import ReadOptions
from interwell.core.progress import CancelledError, Progress
from interwell.core.project.importing import entries as import_entries
from interwell.core.project.importing.importer import import_files
from interwell.core.project.importing.plan import find_entries, without_imported
from interwell.core.project.project import Project
from tests.core.formats.saved import las, said, save
from tests.core.formats.segy import segy_files
from tests.support import shared_data

X, Y = segy_files.place(12, 203)
HEADS = f"Well,X,Y,KB\nA,{X},{Y},20\n"


@pytest.fixture
def project(tmp_path):
    with Project.create(tmp_path / "project") as project:
        yield project


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "поле 1").mkdir()
    return tmp_path / "поле 1"


def roles(project):
    return {item.name: item.role for item in project.contents.items}


def load(project, name):
    return next(project.contents.load(item.id) for item in project.contents.items if item.name == name)


def test_channels_comes_in_with_no_correction(project):
    summary = import_files(project, [shared_data("channels")])
    wells = {f"W-{number:02}": "well" for number in range(1, 21)}
    assert roles(project) == {"seismic": "seismic", "truth": "cube", "top": "horizon", "base": "horizon", **wells}
    assert summary.left_out == ["well_bins.csv"]
    vertical, left_out = map(str, summary.notes)
    assert "taken as vertical: W-01, W-02" in vertical
    assert left_out == "well_bins.csv was left out. Its columns do not show what it is for."
    assert [name for name, role in roles(project).items() if role == "horizon"] == ["top", "base"]
    assert load(project, "seismic").survey.vertical.domain == "time"
    assert [name for name in wells if load(project, name).deviation] == ["W-05", "W-10", "W-15", "W-20"]
    assert all(load(project, name).checkshots and load(project, name).curve("PHIT") for name in wells)


def test_teapot_is_taken_as_depth_and_says_so(project):
    summary = import_files(project, [shared_data("teapot")])
    assert summary.counts == {"seismic": 1, "horizon": 2, "well": 13}
    assert load(project, "seismic").survey.vertical.unit == "m"
    assert "taken as depth" in said(summary.notes)


def test_the_f3_wells_come_in_as_they_are(project):
    summary = import_files(project, [shared_data("f3-wells")])
    assert (list(roles(project)), summary.notes) == (["F02-1", "F03-2", "F03-4", "F06-1"], [])
    well = load(project, "F02-1")
    assert well.path.at(1030) == (606554, 6080126, 1000)
    assert (well.tops["Truncation 1"], well.checkshots.twt[-1], len(well.curves)) == (1025.42, 3234, 6)


def test_every_sample_of_a_format_imports_in_its_role(project):
    summary = import_files(project, [shared_data("formats")])
    counts = summary.counts
    assert (summary.failures, len(summary.items)) == ({}, 58)
    assert (counts["seismic"] + counts["cube"], counts["surface"], counts["horizon"], counts["lines"]) == (14, 13, 4, 4)


def test_one_bad_file_does_not_stop_the_rest_and_one_undo_takes_all_back(project, folder):
    files = {"heads.csv": HEADS, "A.las": las(), "B.las": las("1 2 3\n"), "README.txt": "1 2", "notes.txt": "Ask Ivan"}
    for name, text in files.items():
        save(folder, name, text)
    save(folder, "Licence boundary.xyz", "1000 1000 0\n2000 2000 0\n999 999 999\n")
    summary = import_files(project, [folder, folder / "gone.csv"])
    assert roles(project) == {"Licence boundary": "lines", "A": "well"}
    assert [path.name for path in summary.failures] == ["B.las", "gone.csv"]
    assert "B.las, line" in str(summary.notes[0])
    project.undo()
    assert not project.contents.items


def test_parts_that_arrive_later_join_their_well_and_a_repeat_changes_nothing(project, folder):
    summary = import_files(project, [save(folder, "a.las", las(well="12Р"))])
    assert "without a position: 12Р" in said(summary.notes)
    import_files(project, [save(folder, "heads.csv", "Well,X,Y,KB\n12p,5,6,20\n")])
    import_files(project, [save(folder, "12P_markers.txt", "2.5\tBrent\n3\tBase\n")])
    (item,) = project.contents.items
    well = load(project, "12Р")
    assert (well.head.kb, well.tops["Brent"], well.curves[0].name, len(item.source.splitlines())) == (20, 2.5, "GR", 3)
    import_files(project, [folder])
    assert project.contents.items[0].revision == item.revision


def test_a_file_imported_again_replaces_its_item_and_is_offered_only_if_it_changed(project, folder):
    path = save(folder, "por.csv", "X,Y,Por\n1,2,3\n40,50,6\n")
    (first,) = import_files(project, [path]).added
    assert without_imported(find_entries([folder], Progress()), project.contents)[0].left_out
    save(folder, "por.csv", "X,Y,Por\n1,2,3\n40,50,7\n")
    os.utime(path, (0, path.stat().st_mtime + 5))
    assert not without_imported(find_entries([folder], Progress()), project.contents)[0].left_out
    assert import_files(project, [path]).added == (first,)
    assert load(project, "por").values[1] == 7


@pytest.mark.parametrize(
    ("name", "top", "others", "domain"),
    [
        ("cube.sgy", 130, {}, "depth"),
        ("cube.sgy", 130, {"A_td.txt": "0 0\n1000 900\n"}, "time"),
        ("cube.sgy", 1300, {}, "time"),
        ("cube_psdm.sgy", 1300, {}, "depth"),
    ],
)
def test_the_domain_of_seismic_follows_the_evidence(name, top, others, domain, project, folder):
    segy_files.write(folder / name)
    for file, text in {"heads.csv": HEADS, "A.las": las(f"{top} 1\n{top + 33} 2\n"), **others}.items():
        save(folder, file, text)
    summary = import_files(project, [folder])
    assert load(project, name.removesuffix(".sgy")).survey.vertical.domain == domain
    assert any("taken as vertical" not in str(note) for note in summary.notes) == (not others)


def test_what_lies_within_the_seismic_is_a_horizon(project, folder):
    segy_files.write(folder / "cube.sgy")
    bins = segy_files.rectangle()
    places = [segy_files.place(*bin_) for bin_ in bins[::8]]
    save(folder, "top_j1.csv", "X,Y,Z\n" + "".join(f"{x},{y},140\n" for x, y in places))
    save(folder, "top_porosity.csv", "X,Y,Z\n" + "".join(f"{x},{y},0.14\n" for x, y in places))
    save(folder, "picks.txt", "".join(f"{inline} {crossline} 150.5\n" for inline, crossline in bins))
    import_files(project, [folder])
    assert roles(project) == {"cube": "seismic", "picks": "horizon", "top_j1": "horizon", "top_porosity": "points"}
    picks = load(project, "picks")
    np.testing.assert_allclose([picks.x, picks.y], segy_files.place(*np.array(bins).T), rtol=0, atol=0.05)


def test_wells_with_x_and_y_swapped_are_noticed_and_can_be_mended(project, folder):
    segy_files.write(folder / "cube.sgy")
    heads = save(folder, "heads.csv", f"Well,X,Y,KB\nA,{Y},{X},20\n")
    assert "only the other way round" in said(import_files(project, [folder]).notes)
    (note,) = import_files(project, [heads], options={heads: ReadOptions(swap_xy=True)}).notes
    assert "the head moves" in str(note)


def test_a_large_cube_is_only_previewed_until_it_is_imported(project, folder, monkeypatch):
    monkeypatch.setattr(import_entries, "_MOST_TRACES_SURVEYED", 10)
    (entry,) = find_entries([segy_files.write(folder / "cube.sgy")], Progress())
    assert (entry.reading, entry.role) == (None, "seismic")
    import_files(project, [folder])
    segy_files.assert_holds(load(project, "cube"), segy_files.rectangle())


def test_each_sheet_of_a_workbook_comes_in_its_own_role(project, folder):
    book = openpyxl.Workbook()
    sheets = {
        "Heads": [["Well", "X", "Y"], ["A", 1, 2]],
        "A": [["MD", "INC", "AZI"], [0, 0, 0], [90, 5, 9]],
        "Tops": [["Well", "Top", "MD"], ["A", "J1", 50]],
    }
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(folder / "field.xlsx")
    import_files(project, [folder / "field.xlsx"])
    well = load(project, "A")
    assert (well.head.y, well.deviation.inclination[-1], well.tops) == (2, 5, {"J1": 50})


def test_a_cancelled_import_leaves_the_project_as_it_was(project, folder):
    segy_files.write(folder / "cube.sgy")
    save(folder, "heads.csv", HEADS)
    progress = Progress(lambda fraction, label: progress.cancel() if label == "Wells" else None)
    with pytest.raises(CancelledError):
        import_files(project, [folder], progress)
    assert not project.contents.items


def test_tables_follow_logs_in_feet_where_their_numbers_show_it(project, folder):
    save(folder, "heads.csv", HEADS)
    save(folder, "A.las", las("6000 1\n6500 2\n", index="DEPT.F :"))
    assert "the logs are in feet" in str(import_files(project, [folder]).failures[folder / "heads.csv"])
    save(folder, "A_td.csv", "MD,TWT\n0,0\n3500,900\n7000,1700\n")
    assert not import_files(project, [folder]).failures
    assert (load(project, "A").head.kb, load(project, "A").checkshots.depth[-1]) == pytest.approx((6.096, 2133.6))
