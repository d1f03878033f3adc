import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

from tests.app.importing.steps import button, card, choose, click_row, correct, finish, open_cell, settle
from tests.core.formats.saved import las
from tests.core.formats.segy import segy_files
from tests.support import shared_data


def test_a_whole_field_comes_in_with_one_click(driver):
    dialog = driver.drop(shared_data("channels"))
    assert dialog.overview.heading.text() == "Ready to import"
    assert len(dialog.overview.map.scene.wells.names) == 20
    dialog.files.choose(next(at for at, entry in enumerate(dialog.plan.entries) if entry.name == "top.xyz"))
    settle(driver, dialog)
    scale = dialog.page.pictures.views[0].scene.scale
    assert (scale.reverse, scale.unit) == (True, "ms")
    assert (len(finish(driver, dialog)), driver.clicks, driver.warning) == (24, 1, "")
    assert "wells: 20" in driver.window.statusBar().currentMessage()


def test_one_answer_settles_every_file_that_asks_the_same(driver, drop):
    shots = "Depth,Time\n0,0\n1000,450\n2000,800\n"
    dialog = drop({"heads.csv": "Well,X,Y,KB\nA,1,2,9\nB,300,400,9\n", "A_td.csv": shots, "B_td.csv": shots})
    choose(driver, dialog, "A_td.csv")
    assert "one-way or two-way" in dialog.page.question.text.text()
    assert "unless settled: 2" in dialog.verdict.text()
    driver.click(button(dialog.page.question.answers, "One-way"))
    settle(driver, dialog)
    assert not dialog.page.question.isVisible()
    assert [well.checkshots.twt[-1] for well in finish(driver, dialog).values()] == [1600, 1600]


def test_role_columns_and_units_can_be_corrected(driver, drop):
    dialog = drop({"a.csv": "Name,X,Y,P,Q\nA,100,200,5,1000\nB,300,400,6,2000\n"})
    assert dialog.plan.entries[0].role == "points"
    for option, text in (("role", "Well heads"), ("columns.kb", "Q"), ("depth_unit", "Feet")):
        correct(driver, dialog, option, text)
    assert any("KB elevation" in heading and heading.startswith("Q") for heading in dialog.page.table.table.columns)
    assert finish(driver, dialog)["B"].head.kb == pytest.approx(609.6)


def test_a_correction_of_a_group_goes_to_all_its_files(driver, drop):
    dialog = drop({f"{name}.las": las(well=name, index="DEPT. :") for name in "AB"})
    click_row(driver, dialog, dialog.files.row(0).parent())
    correct(driver, dialog, "depth_unit", "Feet")
    assert [well.curves[0].md[0] for well in finish(driver, dialog).values()] == [0.3048, 0.3048]


def test_a_name_can_be_matched_by_hand(driver, drop):
    dialog = drop({"heads.csv": "Well,X,Y,KB\n7,1,2,9\n", "log.las": las(well="007")})
    table = dialog.overview.wells
    assert table.rows.index(0, 2).data() == "no position"
    open_cell(driver, table, 0, 0)
    box = table.findChild(QComboBox)
    box.setEditText("7")
    QTest.keyClick(box, Qt.Key.Key_Return)
    driver.wait(lambda: dialog.is_settled and list(dialog.plan.wells.wells) == ["7"])
    assert finish(driver, dialog)["7"].curves


def test_seismic_gets_its_bytes_domain_and_corners_by_hand(driver, drop, tmp_path):
    segy_files.write(tmp_path / "field" / "cube.sgy", xy=())
    dialog = drop({})
    editors = dialog.page.options.editors
    assert (editors["segy.inline_byte"].value(), "no usable coordinates" in dialog.page.notes.text()) == (189, True)
    assert dialog.page.pictures.views[0].scene.images[0].values.shape == (42, 40)
    for boxes, bin_ in zip(editors["segy.corners"].boxes, [(10, 200), (15, 200), (10, 206)], strict=True):
        for box, value in zip(boxes, (*bin_, *segy_files.place(*bin_)), strict=True):
            driver.type(box, str(value))
    settle(driver, dialog)
    correct(driver, dialog, "segy.domain", "Depth")
    cube = finish(driver, dialog)["cube"]
    segy_files.assert_holds(cube, segy_files.rectangle())
    assert cube.survey.vertical.unit == "m"


def test_an_unticked_file_stays_out_and_a_broken_one_is_in_the_summary(driver, drop):
    dialog = drop({"a.csv": "X,Y,V\n1,2,3\n", "b.csv": "X,Y,V\n1,2,4\n", "&cut.las": las("")})
    assert card(dialog.overview.attention, "cut short").cause.kind == "fault"
    choose(driver, dialog, "a.csv")
    dialog.files.setCurrentItem(dialog.files.currentItem(), 0)
    QTest.keyClick(dialog.files, Qt.Key.Key_Space)
    settle(driver, dialog)
    items = finish(driver, dialog)
    np.testing.assert_array_equal([points.values for points in items.values()], [[4]])
    assert "point tables: 1" in driver.warning
    assert "&cut.las has no rows" in driver.warning


def test_a_file_of_every_role_can_be_previewed_and_cancel_changes_nothing(driver):
    dialog = driver.drop(shared_data("formats"))
    for at, entry in {entry.role: (at, entry) for at, entry in enumerate(dialog.plan.entries) if entry.role}.values():
        dialog.files.choose(at)
        settle(driver, dialog)
        assert dialog.page.pictures.views or entry.role == "tops", entry.name
        dialog.page.grab()
    QTest.keyClick(dialog, Qt.Key.Key_Escape)
    assert not (driver.session.is_open and driver.session.contents.items)


def test_a_folder_without_data_says_so(drop):
    dialog = drop({"README.md": "Nothing here"})
    assert (dialog.verdict.text(), dialog.run_button.isEnabled()) == ("No data files were found.", False)
