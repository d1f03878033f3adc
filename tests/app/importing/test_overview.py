import ast
from pathlib import Path

import numpy as np
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QComboBox

import interwell.core.formats
from interwell.app.dialogs.system_editor import systems_like
from interwell.app.importing import remedies
from interwell.core.model import Frame
from interwell.core.model.units import Measure
from tests.app.importing.steps import button, card, choose, correct, enter_system, finish, open_cell, select, settle
from tests.core.formats.saved import las

HEADS = "Well,X,Y,KB\nA,1000,2000,9\nB,3000,4000,9\n"
SHOTS = "Depth,Time\n0,0\n1000,450\n2000,800\n"
# On the central meridian of UTM zone 31, where the easting is 500 km by definition.
DEGREES = "Well,Longitude,Latitude,KB\nA,3,58,9\nB,3.01,58.01,9\n"
GRID = "DSAA\n2 2\n1000 3000\n2000 4000\n1500 1800\n1500 1600\n1700 1800\n"


def lines(table):
    rows = table.rows
    return [[rows.index(row, column).data() for column in range(rows.columnCount())] for row in range(rows.rowCount())]


def test_a_question_is_asked_once_and_answered_for_one_file_or_for_all(driver, drop):
    dialog = drop({"heads.csv": HEADS + "C,5000,4000,9\n"} | {f"{well}_td.csv": SHOTS for well in "ABC"})
    asking = card(dialog.overview.attention, "one-way or two-way")
    assert (len(dialog.overview.attention.cards), asking.more.text()) == (1, "2 more alike")
    select(driver, dialog, asking.scope, "B_td.csv")
    driver.click(button(asking.answers, "Two-way"))
    settle(driver, dialog)
    driver.click(button(card(dialog.overview.attention, "one-way or two-way").answers, "One-way"))
    settle(driver, dialog)
    assert dialog.overview.heading.text() == "Ready to import"
    assert [well.checkshots.twt[-1] for well in finish(driver, dialog).values()] == [1600, 800, 1600]


def test_an_assumption_stands_apart_with_the_control_that_overrules_it(driver, drop):
    dialog = drop({"heads.csv": HEADS} | {f"{name}.las": las(well=name, index="DEPT. :") for name in "AB"})
    assert not dialog.overview.attention.cards
    dialog.overview.tabs.setCurrentWidget(dialog.overview.assumed)
    assumed = card(dialog.overview.assumed, "no unit of depth")
    select(driver, dialog, assumed.scope, "B.las")
    select(driver, dialog, assumed.editor, "Feet")
    assert [well.curves[0].md[0] for well in finish(driver, dialog).values()] == [1, 0.3048]


def test_each_well_has_a_line_and_what_is_not_used_is_named(drop):
    heads = "Well,X,Y,KB,Rig\nA,1000,2000,9,North\nB,3000,4000,,South\n"
    dialog = drop({"heads.csv": heads, "a.las": las(well="a"), "c.las": las(well="C"), "odd.txt": "p q\nr s\n"})
    assert [line[:7] for line in lines(dialog.overview.wells)] == [
        ["C", "", "no position", "—", "—", "—", "—"],
        ["A", "a", "1000, 2000", "9.0", "vertical", "—", "—"],
        ["B", "", "3000, 4000", "no KB", "vertical", "—", "—"],
    ]
    for words in ("odd.txt", "Rig", "uses them: C."):
        assert card(dialog.overview.unused, words)


def test_a_name_that_was_matched_can_be_kept_apart(driver, drop):
    dialog = drop({"heads.csv": HEADS, "log.las": las(well="a")})
    open_cell(driver, dialog.overview.wells, 0, 1)
    QTest.keyClick(dialog.overview.wells.findChild(QComboBox), Qt.Key.Key_Down)
    settle(driver, dialog)
    assert sorted(finish(driver, dialog)) == ["A", "B", "a"]


def test_the_map_keeps_a_misplaced_file_in_sight(drop):
    dialog = drop({"heads.csv": HEADS, "top.grd": GRID, "far.csv": "X,Y,V\n90000,70000,1\n90100,70200,2\n"})
    left, right, low, high = dialog.overview.map.drawing.limits
    assert left < 1000 and right > 90100 and low < 2000 and high > 70200
    edge = dialog.overview.map.drawing.marks[0].places
    assert {*map(tuple, edge[np.isfinite(edge[:, 0])])} == {(1000, 2000), (3000, 2000), (3000, 4000), (1000, 4000)}


def test_a_later_file_is_shown_among_the_projects_wells(driver, drop):
    finish(driver, drop({"heads.csv": HEADS}))
    drawing = drop({"more.csv": "Well,X,Y,KB\nC,9000,9000,9\n"}, "later").overview.map.drawing
    assert drawing.marks[0].places.tolist() == [[1000, 2000], [3000, 4000]]


def test_a_proposed_system_is_shown_and_can_be_changed(driver, drop):
    dialog = drop({"heads.csv": DEGREES})
    bar = dialog.frame_bar
    assert bar.system.line.text() == "WGS 84 / UTM zone 31N (EPSG:32631)"
    enter_system(driver, dialog, bar.system, "EPSG:4326")
    assert dialog.isVisible() and "not a map projection" in bar.basis.text()
    driver.type(bar.system.line, "ed50 utm 32n")
    popup = bar.system.completer.popup()
    driver.wait(lambda: popup.isVisible() and "zone 32N" in popup.model().index(0, 0).data())
    driver.click(popup.viewport(), popup.visualRect(popup.model().index(0, 0)).center())
    settle(driver, dialog)
    # Six degrees west of the meridian, at 59.1 km a degree.
    assert finish(driver, dialog)["A"].head.x == pytest.approx(500_000 - 6 * 59_100, abs=1000)
    assert driver.session.contents.frame == Frame("EPSG:23032")


def test_a_later_file_gets_its_own_system_and_the_projects_stays(driver, drop):
    finish(driver, drop({"heads.csv": DEGREES}))
    dialog = drop({"more.csv": "Well,X,Y,KB\nC,145500,6444000,9\n"}, "later")
    assert not dialog.frame_bar.system.isEnabled()
    choose(driver, dialog, "more.csv")
    enter_system(driver, dialog, dialog.page.options.editors["crs"], "nonsense")
    assert "not a known coordinate system" in dialog.page.question.text.text()
    enter_system(driver, dialog, dialog.page.options.editors["crs"], "32632")
    assert finish(driver, dialog)["C"].head.x == pytest.approx(500_000, abs=1000)


def test_logs_that_give_only_degrees_are_placed_and_their_datum_can_be_corrected(driver, drop):
    dialog = drop({f"{name}.las": las(well=name, header="LATI. 58.0 :\nLONG. 3.0 :") for name in "AB"})
    enter_system(driver, dialog, card(dialog.overview.attention, "WGS 84 was assumed").editor, "4230")
    assert not any("WGS 84 was assumed" in each.text.text() for each in dialog.overview.attention.cards)
    assert [well.head.x for well in finish(driver, dialog).values()] == pytest.approx([500_000] * 2, abs=1)


def test_long_controls_push_no_card_out_of_sight(driver, drop):
    dialog = drop({f"{name}.las": las("1 -999.25\n2 -9999\n3 5\n", well=name) for name in "ABC"})
    dialog.resize(900, 600)
    settle(driver, dialog)
    cards = dialog.overview.attention
    assert any(each.editor for each in cards.cards)
    assert all(each.width() <= cards.viewport().width() for each in cards.cards)


def test_the_map_unit_can_be_given(driver, drop):
    dialog = drop({"heads.csv": HEADS})
    select(driver, dialog, dialog.frame_bar.unit, "Feet")
    assert (finish(driver, dialog)["B"].head.x, driver.session.contents.frame) == (3000, Frame(None, "ft"))


@pytest.mark.parametrize(
    ("typed", "first"),
    [("wgs84 utm 12n", "EPSG:32612"), ("26912", "EPSG:26912"), ("СК-42 Гаусса-Крюгера зона 13", "EPSG:28413")],
)
def test_a_system_is_found_by_its_words(typed, first):
    assert first in systems_like(typed, with_degrees=False)[0]


def test_what_a_grids_values_are_can_be_said(driver, drop):
    dialog = drop({"a.grd": GRID, "b.grd": GRID})
    dialog.overview.tabs.setCurrentWidget(dialog.overview.assumed)
    guess = card(dialog.overview.assumed, "taken to hold")
    assert guess.editor.box.currentText() == "Times or depths: not known"
    select(driver, dialog, guess.editor, "Elevations, negative below sea level")
    choose(driver, dialog, "b.grd")
    correct(driver, dialog, "measure.length_unit", "Feet")
    driver.type(dialog.page.options.editors["measure.quantity"].line, "Coal")
    settle(driver, dialog)
    grids = finish(driver, dialog)
    assert [grids[name].measure for name in "ab"] == [
        Measure("", "m", "depth", "up"),
        Measure("Coal", "ft", "depth", "up"),
    ]
    np.testing.assert_array_equal(grids["b"].values, [[1500, 1600], [1700, 1800]])


def test_a_change_to_a_well_is_shown_first_and_can_be_declined(driver, drop):
    finish(driver, drop({"heads.csv": HEADS, "tops.csv": "Well,Top,MD\nA,Sand,100\nB,Sand,200\n"}))
    dialog = drop({"tops.csv": "Well,Top,MD\nA,Sand,110\nB,Sand,230\n"}, "later")
    (changes,) = dialog.overview.attention.cards
    assert changes.isVisible() and "Sand 200.0 → 230.0" in changes.list.item(1).text()
    driver.click(changes.keep)
    settle(driver, dialog)
    dialog.overview.attention.cards[0].list.item(1).setCheckState(Qt.CheckState.Checked)
    settle(driver, dialog)
    assert [well.tops["Sand"] for well in finish(driver, dialog).values()] == [100, 230]


def test_every_phrase_that_sorts_a_note_is_in_some_readers_sentence():
    formats = Path(interwell.core.formats.__file__).parent
    sources = [*formats.rglob("*.py"), *(formats.parent / "project" / "importing").glob("*.py")]
    nodes = (node for source in sources for node in ast.walk(ast.parse(source.read_text(encoding="utf-8"))))
    calls = (node for node in nodes if getattr(getattr(node, "func", None), "id", "") in ("message", "translatable"))
    said = "\n".join(call.args[0].value for call in calls if isinstance(call.args[0], ast.Constant))
    phrases = [*remedies.OPTIONS_BY_PHRASE, *remedies.KINDS_BY_PHRASE, remedies.CHANGES_PHRASE]
    assert [phrase for phrase in phrases if phrase not in said] == []
